"""Tells the cells that name variables from those that hold their values."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from ..checking import SpecChecker
from ..messages import InputError, Place, TextError
from ..packs.model import Pack, Variable
from ..reading.grid import Row, Unreadable
from ..reading.nodes import text_at
from ..reading.quantities import scale_for
from ..reading.spans import may_be_span
from ..reading.spec import Spec
from ..reading.units import possible_units
from .columns import bare_unit, is_unit, variable_column, written_unit

_MOST_PACKS = 10


class Label(NamedTuple):
    variable: Variable
    unit: str
    is_symbol: bool  # and no more, so it may as well be a design's name or a revision letter
    is_whole: bool = True  # in an assembly, it says which element


class Pair(NamedTuple):
    """The columns of a label and of the first value to its right."""

    label: int
    value: int
    is_sure: bool


class Vocabulary:
    """The variables of the packs that a sheet may be for."""

    def __init__(self, packs: Sequence[Pack], pack_names: frozenset[str] = frozenset()) -> None:
        self.packs, self.pack_names = packs, pack_names
        self.label = lru_cache(maxsize=4096)(self._label)
        variables = [variable for pack in packs for variable in pack.variables.values()]
        names = [name for one in variables for name in (one.name, *one.aliases) if one.is_loose(name)]
        names += [f"{one.symbol}{bracket}" for one in variables for bracket in "(["]
        self._openings: dict[str, tuple[str, ...]] = {}  # by their first two letters
        for text in {_squeezed(form) for name in names for form in (name, name.rpartition(".")[2])}:
            self._openings[text[:2]] = (*self._openings.get(text[:2], ()), text)

    def may_be_label(self, cell: str) -> bool:
        """A quick first test, for each row of a long table."""
        text = _squeezed(cell)
        return text.startswith(self._openings.get(text[:2], ()))

    def _label(self, cell: str) -> Label | None:
        if not cell or cell.startswith("#") or len(cell) > 200:
            return None
        for pack in self.packs:
            for prefix in ("", *(f"{element}." for element in pack.elements)):
                column = variable_column(prefix + cell, "", pack)
                if column and (found := column.variable):
                    symbol = found.symbol.rpartition(".")[2]
                    is_symbol = len(symbol) <= 3 and re.split(r"[ (\[:]", cell)[0] == symbol != found.name
                    is_symbol = is_symbol and not suits_variable(column.unit, found)
                    return Label(found, column.unit, is_symbol, not prefix)
        return None

    def variable(self, heading: str) -> Variable | None:
        label = self.label(heading)
        return label.variable if label and label.is_whole else None

    def key_of(self, heading: str) -> str:
        """The same for every heading that means the same, and empty for one that names no variable."""
        variable = self.variable(heading)
        return "claimed " * ("claimed" in heading.lower()) + variable.name if variable else ""

    def joined(self, group: str, heading: str) -> str:
        """One heading from "Pinion" and "speed (rpm)", in either order. Empty if they name no variable."""
        for outer, inner in ((group, heading), (heading, group)):
            name, unit = _split_unit(outer)
            text = f"{name} {inner} {unit}".strip()
            found = self.variable(text) if name and inner else None
            if found and self.key_of(text) not in (self.key_of(outer), self.key_of(inner)):
                return text
        return ""

    def pairs(self, cells: list[str]) -> list[Pair]:
        found, at = [], 0
        while at < len(cells):
            pair = self._pair(cells, at)
            found += [pair] if pair else []
            at = pair.value + 1 if pair else at + 1
        return found

    def _pair(self, cells: list[str], at: int) -> Pair | None:
        if is_rules(cells[at]):
            named = next((c for c in range(at + 1, len(cells)) if cells[c]), at)
            return Pair(at, named, True) if cells[named] in self.pack_names else None
        label = self.label(cells[at])
        if not (label := label or (self.label(self.joined(cells[at - 1], cells[at])) if at else None)):
            return None
        for column in range(at + 1, len(cells)):
            if is_value(cells[column], label.variable):
                units = (written_unit(cells[column]) or "", *cells[at + 1 : column + 3])
                suits = any(suits_variable(unit, label.variable) for unit in units)
                return Pair(at, column, not label.is_symbol or suits)
            other = self.label(cells[column])
            if other and not other.is_symbol and (other.variable is not label.variable or label.is_symbol):
                break
        return None


def vocabulary_of(top: list[Row], checker: SpecChecker, file: str, rules: Sequence[str] = ()) -> Vocabulary:
    """The run's pack, and those named below or beside a cell that says rules."""
    packs: dict[str, Pack] = {}
    place = Place(file, 1)
    for name in list(dict.fromkeys([*rules, *_pack_names(top)]))[: 5 * _MOST_PACKS]:
        with suppress(InputError):
            packs[name] = checker.pack_for(Spec(place, text_at(name, place)))
    if checker.rules is not None or (checker.base and (checker.base.rules or checker.base.elements)):
        try:
            packs[""] = checker.pack_for(Spec(place, None))
        except InputError:
            if not packs:
                raise
    names = {name for name in packs if checker.rules is None or re.search("[-./]", name)}
    return Vocabulary(list(dict.fromkeys(packs.values()))[-_MOST_PACKS:], frozenset(names - {""}))


def _pack_names(top: list[Row]) -> Iterator[str]:
    for at, (_, cells) in enumerate(top):
        for column in (column for column, cell in enumerate(cells) if is_rules(cell)):
            below = [row[column] for _, row in top[at + 1 :] if column < len(row)]
            yield from filter(None, (*below[:1], *cells[column + 1 : column + 4], *below))


def is_rules(cell: str) -> bool:
    return cell.rstrip(" :").lower() == "rules"


def is_value(cell: str, variable: Variable | None = None) -> bool:
    """A figure, bare or with a unit or tolerance, or one of the variable's options."""
    if not cell or isinstance(cell, Unreadable):
        return bool(cell)
    if variable and variable.options:
        try:
            return bool(variable.option(cell))
        except TextError:
            return False
    unit = written_unit(cell)
    if unit is None or is_unit(cell):
        return cell.startswith("=") and len(cell) > 1
    return not unit or bool(possible_units(unit)) or may_be_span(cell)


def suits_variable(unit: str, variable: Variable) -> bool:
    return bool((text := bare_unit(unit)) and is_unit(text) and scale_for(text, variable.unit))


def _split_unit(heading: str) -> tuple[str, str]:
    parts = re.fullmatch(r"(.*?) ?(\(.*\)|\[.*\])?", heading.rstrip(" :"), re.DOTALL)
    return (parts[1], parts[2] or "") if parts else (heading, "")


def _squeezed(name: str) -> str:
    return name.lower().replace(" ", "").replace("_", "").replace("-", "").replace(".", "")
