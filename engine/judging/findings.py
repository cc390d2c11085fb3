"""What sizing, tolerancing and the search for remedies add to a result."""

from typing import NamedTuple


class Effect(NamedTuple):
    name: str
    span: str  # as written
    loss: float | None  # the most that it takes off the governing margin, varied alone


class Tolerances(NamedTuple):
    searched: str
    check: str | None  # the governing check
    nominal_margin: float | None
    effects: tuple[Effect, ...]  # the greatest first


class Caution(NamedTuple):
    """A warning that a size or a remedy brings with it."""

    check: str | None  # none for a message
    text: str
    margin: float | None = None
    new: bool = True  # false if the design had it already, and it is now worse
    old_margin: float | None = None


class Size(NamedTuple):
    name: str
    value: float | str  # figures are in `unit`
    unit: str
    text: str
    limit: float | None = None  # where the checks are just met, if any size could be had
    upper_limit: float | None = None  # where a larger size fails again
    smaller: str = ""  # why the next smaller size does not pass
    remark: str = ""  # both limits in words
    governing: str | None = None  # the check that rules out the next smaller size, or else is closest


class Sizing(NamedTuple):
    found: bool  # false if these are only the nearest miss
    sizes: tuple[Size, ...]
    governing: str | None
    tried: int
    objective: str = ""
    warnings: tuple[Caution, ...] = ()  # those that other sizes would change


class Remedy(NamedTuple):
    name: str
    old: float | str  # figures are in `unit`
    new: float | str
    unit: str
    written: str  # what to put in the spec
    text: str
    governing: str | None  # of the changed design
    margin: float | None
    warnings: tuple[Caution, ...] = ()  # those that it causes or worsens
