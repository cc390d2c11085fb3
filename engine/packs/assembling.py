"""The pack of an assembly that a spec writes out: its elements, and the values that they share."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from ..expressions.renaming import words_in
from ..expressions.tree import symbols_in
from ..messages import Faults, TextError, did_you_mean, quoted
from ..reading.elements import is_link
from ..reading.names import folded
from ..reading.nodes import Entries, place_of
from ..reading.numbers import read_number
from ..reading.units import read_unit
from .model import Check, Entry, Mode, Pack, Relation, Variable
from .variables import check_symbol

ASSEMBLY = "assembly"
_FIGURES = re.compile(r"\s*(?:±|\+/-|\.{2,3}|…|/\s*[-+−]|\s[-+−](?=\s*[0-9]))\s*")
Kind = TypeVar("Kind", bound=Entry)


def assembly_document(paths: Mapping[str, Path]) -> Entries:
    """As if the assembly had been saved as a pack."""
    elements = Entries({name: Entries({"rules": str(path.absolute())}) for name, path in paths.items()})
    return Entries(
        {
            "pack": ASSEMBLY,
            "title": f"An assembly of {len(paths)} element{'s' * (len(paths) != 1)}",
            "elements": elements,
        }
    )


@lru_cache(maxsize=64)
def leaving_out(pack: Pack, absent: frozenset[str]) -> Pack:
    """A saved assembly without these elements, and without those of its own rules that read them."""

    def stays(name: str) -> bool:
        return name.partition(".")[0] not in absent or (name in pack.variables and "." not in name)

    def kept(entries: Iterable[Kind]) -> tuple[Kind, ...]:
        return tuple(entry for entry in entries if all(map(stays, _names_in(entry))))

    return replace(
        pack,
        variables={symbol: variable for symbol, variable in pack.variables.items() if stays(symbol)},
        elements={name: one for name, one in pack.elements.items() if stays(f"{name}.")},
        presets=tuple(preset for preset in pack.presets if stays(preset.key)),
        design=pack.design and frozenset(filter(stays, pack.design)),
        relations=kept(pack.relations),
        checks=kept(pack.checks),
        notes=kept(pack.notes),
        modes=kept(pack.modes),
        conventions=kept(pack.conventions),
        figures=(),
    )


def _names_in(entry: Entry) -> set[str]:
    names = {entry.id, *symbols_in(entry.when), *symbols_in(entry.valid)}
    if isinstance(entry, Mode):
        return names.union(
            entry.raised_by, entry.needs, *map(symbols_in, (entry.raised_when, entry.ruled_out))
        )
    return names.union(entry.symbols if isinstance(entry, Relation | Check) else ())


def with_shared_values(
    pack: Pack, given: Mapping[str, Any], sized: Iterable[str], faults: Faults, *, strict: bool
) -> Pack:
    """Declares each name that stands in no element. It is like the first variable linked straight to it.

    With `strict`, some link must read it.
    """
    names = [name for name in dict.fromkeys((*given, *sized)) if "." not in name]
    links = list(_links(pack, given, None)) if names else []
    read = {folded(word) for _, text in links for word in words_in(text)}
    shared = []
    for name in names:
        with faults.catching(place_of(name), f"{name[:60]}: "):
            if folded(name) not in read and strict:
                advice = did_you_mean(name, (variable.name for variable in pack.variables.values()))
                raise TextError(
                    f"No link reads this shared value.{advice or f' Link to it with = {name}, or remove it.'}"
                )
            check_symbol(name)
            like = next((v for v, text in links if v and folded(text[1:]) == folded(name)), None)
            shared.append((str(name), like, "" if like else _unit_of(given.get(name))))
    return _with_variables(pack, tuple(shared)) if shared else pack


def _links(pack: Pack, given: Mapping[str, Any], row_of: str | None) -> Iterator[tuple[Variable | None, str]]:
    for key, node in given.items():
        variable = pack.find(key, row_of)
        if is_link(node):
            yield variable, node
        elif variable and isinstance(node, list):
            yield from (
                link for row in node if isinstance(row, dict) for link in _links(pack, row, variable.symbol)
            )


def _unit_of(written: object) -> str:
    if isinstance(written, str) and not is_link(written):
        with suppress(TextError):
            # The first unit is the value's own, and a later one that of its tolerance.
            unit = next(filter(None, (read_number(part, ".").rest for part in _FIGURES.split(written))), "")
            read_unit(unit)
            return unit
    raise TextError(
        f"Its kind cannot be told from {quoted(str(written or ''))}. Link a variable straight to it."
    )


@lru_cache(maxsize=256)
def _with_variables(pack: Pack, shared: tuple[tuple[str, Variable | None, str], ...]) -> Pack:
    variables = {}
    for name, like, unit in shared:
        kind = like or Variable(name, name, read_unit(unit))
        kept = (
            "unit",
            "us_unit",
            "bounds",
            "options",
            "synonyms",
            "case_sensitive",
            "series",
            "is_result",
            "is_material",
        )
        variables[name] = Variable(name, name, is_input=True, **{key: getattr(kind, key) for key in kept})
    designed = {name for name, like, _ in shared if like and pack.design and like.symbol in pack.design}
    extended = replace(
        pack, variables={**variables, **pack.variables}, design=pack.design and pack.design | designed
    )
    vars(extended)["about_rows"] = pack.about_rows  # its entries are the same, and this is slow to find
    return extended
