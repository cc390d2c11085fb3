"""Tells where an entry is written, so that all its copies count as one."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from ..packs.model import Entry

AnyEntry = TypeVar("AnyEntry", bound=Entry)


class Spot(NamedTuple):
    """The same for each use of a part, each row of a list, and each pack that inherits the entry."""

    file: Path
    line: int
    kind: str
    id: str


def spot_of(entry: Entry) -> Spot:
    return Spot(file_of(entry.place.file), entry.place.line or 0, type(entry).__name__, entry.written_id)


@lru_cache(maxsize=256)
def file_of(name: str | None) -> Path:
    return Path(name or "").resolve()


def by_spot(entries: Iterable[AnyEntry]) -> dict[Spot, list[AnyEntry]]:
    """Each entry's copies, in the order of the files."""
    copies: dict[Spot, list[AnyEntry]] = {}
    for entry in entries:
        copies.setdefault(spot_of(entry), []).append(entry)
    return dict(sorted(copies.items()))
