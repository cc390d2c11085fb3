"""A written calculation as lines of text, whatever kind of file it came from."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...messages import Message, Place

LineKind = Literal["prose", "heading", "row", "code"]
CELL_BREAK = " | "
ILLEGIBLE = "\ufffd"  # stands for a sign or an object that could not be read


class WrittenLine(NamedTuple):
    text: str  # as the author wrote it: mathematics may be LaTeX, and other markup is gone
    place: Place
    kind: LineKind = "prose"


@dataclass(frozen=True)
class Writing:
    file: str
    lines: tuple[WrittenLine, ...]
    gaps: tuple[Message, ...] = ()  # parts that could not be read, and probably hold steps
    remarks: tuple[Message, ...] = ()  # other parts that were left out, such as pictures
