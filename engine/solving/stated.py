"""One given, and where it came from."""

from typing import Any, Literal, NamedTuple

from ..messages import NOWHERE, Place


class Stated(NamedTuple):
    value: Any  # a float in SI, an option word, or a list's number of rows; None for a link
    text: str = ""
    place: Place = NOWHERE
    rounding: float = 0.0
    origin: Literal["given", "default", "locked", "sized", "linked"] = "given"
    span: tuple[float, float] | None = None  # its tolerance
    scope: str = ""  # of a link that a saved assembly holds
