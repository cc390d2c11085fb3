"""What the probe reports."""

from typing import Literal, NamedTuple

from .trial import Trial

Kind = Literal["vanishing", "default", "inert", "backwards", "extreme"]
KINDS: tuple[Kind, ...] = ("vanishing", "default", "inert", "backwards", "extreme")


class Sighting(NamedTuple):
    kind: Kind
    symbol: str  # of the input
    about: str  # the check concerned, if any. One sighting is kept for each.
    text: str
    remedy: str
    trial: Trial  # the design that shows it
