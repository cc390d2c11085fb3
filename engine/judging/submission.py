"""The record of a written calculation: its lines, and how they were read."""

from typing import Literal, NamedTuple

from ..messages import Place


class MarkedLine(NamedTuple):
    text: str
    place: Place
    kind: str  # prose, heading, row or code
    claims: tuple[int, ...] = ()  # the steps that end on it, as positions in the result's claims


class Reading(NamedTuple):
    """What one of the author's symbols, figures or words was taken for."""

    symbol: str  # as the author wrote it; empty for a figure or word that stands alone
    variable: str | None  # the pack's name for it
    role: Literal["given", "chosen", "step"]
    written: str
    line: int | None
    because: str = ""  # the evidence, or why it has no variable


class Conclusion(NamedTuple):
    text: str
    line: int | None
    says: Literal["safe", "unsafe"]
    holds: bool | None  # none where the checks do not settle it


class Submission(NamedTuple):
    lines: tuple[MarkedLine, ...]
    readings: tuple[Reading, ...] = ()
    conclusion: Conclusion | None = None
    pack_choice: str = ""  # a sentence, where the pack was chosen from the evidence or none fitted
