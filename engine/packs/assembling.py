"""The pack of an assembly that a spec writes out: its elements, and the values that they share."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..expressions.renaming import words_in
from ..messages import Faults, TextError, did_you_mean, quoted
from ..reading.elements import is_link
from ..reading.names import folded
from ..reading.nodes import Entries, place_of
from ..reading.numbers import read_number
from ..reading.units import read_unit
from .model import Pack, Variable
from .variables import check_symbol

ASSEMBLY = "assembly"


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
            unit = read_number(written.replace("±", "..").split("..")[-1], ".").rest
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
    return replace(
        pack, variables={**variables, **pack.variables}, design=pack.design and pack.design | designed
    )
