"""Gives a parsed formula its meaning in a pack: names, option words, units and dimensions."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ..expressions.compiling import evaluate
from ..expressions.dimensions import dimension_of
from ..expressions.functions import FUNCTIONS
from ..expressions.parser import parse_condition, parse_value
from ..expressions.pitfalls import check_bare_numbers, check_degrees, check_rounding, check_temperatures
from ..expressions.printing import as_text
from ..expressions.summing import RowWriter
from ..expressions.tree import (
    ARITHMETIC,
    COMPARISONS,
    LOGIC,
    QUANTIFIERS,
    Expression,
    Name,
    Number,
    Operation,
    Series,
    Word,
    apply,
    is_condition,
    rewrite,
    symbols_in,
    walk,
)
from ..messages import AlreadyReportedError, TextError, did_you_mean, listed, quoted
from ..reading.names import folded
from ..reading.quantities import kind_of, scale_for
from ..reading.units import Scale, Unit, conversion
from .conditions import Conditions
from .definitions import Definitions
from .model import Variable


@dataclass(frozen=True)
class Scope:
    """What the names in a pack's formulas mean."""

    variables: Mapping[str, Variable]
    series: Mapping[str, Series]
    broken: frozenset[str]
    conditions: Conditions
    functions: Definitions

    @cached_property
    def _parts(self) -> dict[Expression, Expression]:
        return {}

    @cached_property
    def rows(self) -> RowWriter:
        return RowWriter({symbol: one.row_of for symbol, one in self.variables.items() if one.row_of})

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {symbol: variable.unit for symbol, variable in self.variables.items()}

    def require_declared(self, symbols: frozenset[str]) -> None:
        if undeclared := sorted(symbols - self.variables.keys() - self.broken):
            raise TextError(" ".join(self._undeclared(symbol) for symbol in undeclared[:10]))
        if symbols & self.broken:
            raise AlreadyReportedError

    def scales(self, written: Mapping[str, str]) -> dict[str, Scale]:
        """The meaning of an entry's `units`."""
        self.require_declared(frozenset(written))
        scales = {}
        for symbol, text in written.items():
            variable = self.variables[symbol]
            if not (scale := scale_for(str(text), variable.unit)) or not variable.is_number:
                raise TextError(
                    f"units gives {symbol} in {quoted(text)}, but it is {kind_of(variable.unit)}. "
                    f"Use a unit like {quoted(variable.unit.label)}."
                )
            scales[str(symbol)] = scale
        return scales

    def bind(self, tree: Expression, scales: Mapping[str, Scale], *, must_cover: bool = False) -> Expression:
        """With `must_cover`, `scales` must name every dimensioned variable if it names any."""
        tree = self._bound(self.functions.written_out(tree), scales, must_cover)
        if self.rows.homes:
            # Equal parts become one object, so that each is stored, and written out, once.
            tree = rewrite(tree, lambda node: self._parts.setdefault(node, node))
        self.rows.list_of(tree)
        return tree

    def value(self, text: str) -> Expression:
        """For a formula that stands in no entry, and so has no `units`."""
        return self.bind(parse_value(text, self.functions.written), {})

    def test(self, text: str) -> Expression:
        return self.bind(parse_condition(text, self.functions.written), {})

    def _bound(self, tree: Expression, scales: Mapping[str, Scale], must_cover: bool) -> Expression:
        if not symbols_in(tree) <= self.variables.keys():
            tree = rewrite(tree, self._by_symbol)
        self.require_declared(symbols_in(tree))
        if isinstance(tree, Operation) and tree.name in (*LOGIC, *QUANTIFIERS):
            return apply(tree.name, *(self._bound(part, scales, must_cover) for part in tree.operands))
        match tree:
            case Operation("given", _):
                return tree
            case Operation("named", (Word(name),)):
                return self.conditions.named(name, self.test)
            case Operation("said", (subject, test)):
                return self.conditions.said(subject, self._bound(test, {}, False))
            case Operation("listed", (subject, Word(table))):
                return self.conditions.listed(subject, table)
        if isinstance(tree, Operation) and tree.name in COMPARISONS and self._compares_options(tree):
            return self._option_comparison(tree)
        tree = rewrite(tree, self._with_series)
        self._check_numeric(tree)
        uncovered = sorted(s for s in symbols_in(tree) - scales.keys() if self.units[s].dimension)
        has_unit = any(isinstance(node, Number | Series) and node.unit for node in walk(tree))
        if scales and not has_unit and (must_cover or not uncovered):
            return self._in_handbook_units(tree, scales, uncovered)
        tree = rewrite(tree, self._constant_like_variable)
        dimension_of(tree, self.units)
        check_bare_numbers(tree, self.units, {})
        check_rounding(tree, self.units, {})
        if isinstance(tree, Operation) and tree.name in COMPARISONS:
            check_temperatures(tree, self.units)
        return tree

    @cached_property
    def _in_elements(self) -> dict[str, str]:
        own = (variable for variable in self.variables.values() if "." in variable.symbol)
        listed_in = {v: f"{v.row_of}." if v.row_of else "" for v in own}
        return {
            folded(rows + name): v.symbol for v, rows in listed_in.items() for name in (v.name, *v.aliases)
        }

    def _by_symbol(self, node: Expression) -> Expression:
        """An element's variable may be written by its name, as in stage.module."""
        if isinstance(node, Name) and node.symbol not in self.variables:
            return Name(self._in_elements.get(folded(node.symbol), node.symbol))
        return node

    def _undeclared(self, symbol: str) -> str:
        by_name = {variable.name: variable.symbol for variable in self.variables.values()}
        if symbol.endswith("_i"):
            return f"{symbol} is a part's symbol. Put this entry in a section that names the part."
        if symbol in by_name:
            return f"{symbol} is undeclared: formulas use the symbol. Write {by_name[symbol]}."
        if any(symbol in variable.options for variable in self.variables.values()):
            return f'{symbol} is undeclared. Put an option word in quotes: "{symbol}".'
        return f"{symbol} is undeclared.{did_you_mean(symbol, self.variables)} Declare it under variables."

    def _is_option(self, node: Expression) -> bool:
        return isinstance(node, Name) and bool(self.variables[node.symbol].options)

    def _compares_options(self, comparison: Operation) -> bool:
        return any(map(self._is_option, comparison.operands))

    def _option_comparison(self, comparison: Operation) -> Expression:
        name, other = sorted(comparison.operands, key=lambda side: not self._is_option(side))
        assert isinstance(name, Name)
        if comparison.name in ("==", "!="):
            if isinstance(other, Word | Number):
                return apply(comparison.name, name, Word(self.variables[name.symbol].option(other.text)))
            if self._is_option(other):
                return comparison
        raise TextError(f'{name.symbol} is a choice of words. Test it as in {name.symbol} == "word".')

    def _with_series(self, node: Expression) -> Expression:
        match node:
            case Operation("standard", (Name(symbol) as name,)):
                if not (series := self.variables[symbol].series):
                    raise TextError(f"standard({symbol}) needs a series. Give {symbol} one.")
                return apply("standard", name, series)
            case Operation("round_up" | "round_down", (value, Word(text))) if text in self.series:
                return apply(node.name, value, self.series[text])
            case Operation("round_up" | "round_down", _):
                known = listed(map(quoted, self.series), "or") or "Declare one under series"
                raise TextError(f"{node.name}() takes a value and the id of a series, in quotes. {known}.")
        return node

    def _check_numeric(self, tree: Expression) -> None:
        for node in walk(tree):
            if isinstance(node, Word) or self._is_option(node):
                raise TextError(
                    f"{as_text(node)} is a word, which has no place in arithmetic. "
                    "Test options in when, or look a number up in a table."
                )
        for node in walk(tree):
            constant = isinstance(node, Operation) and not is_condition(node) and not symbols_in(node)
            if constant and _can_be_worked(node) and math.isnan(evaluate(node, {})):
                raise TextError(f"The constant {as_text(node)} overflows or has no real value. Check it.")

    def _in_handbook_units(
        self, tree: Expression, scales: Mapping[str, Scale], uncovered: list[str]
    ) -> Expression:
        if uncovered:
            raise TextError(f"units must cover every dimensioned variable. Add {listed(uncovered)}.")
        check_degrees(tree, self.units, scales)
        check_bare_numbers(tree, self.units, scales)
        check_rounding(tree, self.units, scales)
        return rewrite(tree, lambda n: Name(n.symbol, scales.get(n.symbol)) if isinstance(n, Name) else n)

    def _constant_like_variable(self, node: Expression) -> Expression:
        """In n <= 300 [rad/s] or dT <= 20 [degC], the constant is read as a spec's value for it would be."""
        if not isinstance(node, Operation) or node.name not in (*COMPARISONS, "min", "max"):
            return node
        names = [side for side in node.operands if isinstance(side, Name)]
        if not names:
            return node
        return apply(node.name, *(_read_as(side, self.units[names[0].symbol]) for side in node.operands))


def _can_be_worked(constant: Expression) -> bool:
    """Not if it waits for a row, or for the search of a peak()."""
    return all(
        n.name in FUNCTIONS or n.name in ARITHMETIC for n in walk(constant) if isinstance(n, Operation)
    )


def _read_as(side: Expression, declared: Unit) -> Expression:
    if not isinstance(side, Number) or not side.unit or not (scale := conversion(side.unit, declared)):
        return side
    value = scale.to_si(float(side.text))
    if side.unit.is_temperature != declared.is_temperature:
        return Number(value, f"{declared.scale.from_si(value):.12g}", declared)
    return replace(side, value=value)
