"""Gathers the packs that a command is asked about, and those through which their parts are tested."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..messages import InputError
from ..packs.library import Library
from ..packs.locating import pack_files
from ..packs.model import Pack
from ..reading.text import read_text
from .coverage import Coverage, testable_entries
from .examples import ExampleRun, run_examples
from .spots import file_of


@dataclass(frozen=True)
class PackTest:
    pack: Pack
    runs: Sequence[ExampleRun]
    gaps: Sequence[str]

    def passes(self, *, strict: bool) -> bool:
        has_examples = bool(self.runs) or self.pack.is_part
        return has_examples and all(run.holds for run in self.runs) and not (strict and self.gaps)


class Suite:
    def __init__(self, named: Sequence[Pack], library: Library) -> None:
        self.named = list({pack.path.resolve(): pack for pack in named}.values())
        self.library = library

    @cached_property
    def runs(self) -> dict[Pack, list[ExampleRun]]:
        """Of the named packs, and of all that extend a named part."""
        return {pack: run_examples(pack) for pack in self.packs}

    @cached_property
    def packs(self) -> list[Pack]:
        packs = {pack.path.resolve(): pack for pack in self.named}
        for part in (pack for pack in self.named if pack.is_part):
            for path in _mentioning(part, self._neighbours(part)):
                # A pack that does not load is reported when it is named itself.
                with suppress(InputError):
                    if path.resolve() not in packs and draws_on(found := self.library.load(path), part):
                        packs[path.resolve()] = found
        return list(packs.values())

    def tests(self) -> list[PackTest]:
        coverage = Coverage(self.runs)
        return [PackTest(pack, self.runs[pack], coverage.gaps(pack)) for pack in self.named]

    def _neighbours(self, part: Pack) -> list[Path]:
        return [*self.library.locator.paths(), *(() if part.shipped else pack_files(part.path.parent))]


def draws_on(pack: Pack, other: Pack) -> bool:
    places = [entry.place for entry in testable_entries(pack)] + [v.place for v in pack.variables.values()]
    return other.path.resolve() in {file_of(place.file) for place in places}


def _mentioning(part: Pack, paths: Sequence[Path]) -> list[Path]:
    """The files that name the part, or name a file that does. Only these are worth building."""
    words = {}
    for path in paths:
        with suppress(InputError):
            words[path] = set(re.findall(r"[\w-]+", read_text(path).lower()))
    found, names = list[Path](), [part.name, part.path.stem]
    for name in names:  # grows as it is read
        for path in (
            p for p in words if p not in found and set(re.findall(r"[\w-]+", name.lower())) <= words[p]
        ):
            found.append(path)
            names.append(path.stem)
    return found
