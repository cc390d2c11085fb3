"""What a piece of work is, and the piece that stands for a file which cannot be read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from ..checking import SpecChecker
from ..judging.result import Result, refusal
from ..messages import Message, Place
from ..reports.summary import Notice


class Piece(Protocol):
    """Designs that one worker checks in one go."""

    @property
    def size(self) -> int: ...
    @property
    def place(self) -> Place: ...
    def split(self) -> Sequence["Piece"]: ...
    def results(self, checker: SpecChecker) -> Iterator[Result | Notice]: ...


@dataclass(frozen=True)
class Unreadable:
    file: str
    messages: Sequence[Message]
    size: int = 1

    @property
    def place(self) -> Place:
        first = self.messages[0].place
        return Place(self.file, first.line if first.file == self.file else None)

    def split(self) -> list[Piece]:
        return []

    def results(self, checker: SpecChecker) -> Iterator[Result]:
        yield refusal(self.messages, Path(self.file).stem or self.file, self.place)
