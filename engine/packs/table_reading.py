"""Turns a table's written rows into values, and reports what is wrong with them."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from .. import limits
from ..messages import Faults, TextError, listed, quoted
from ..reading.nodes import Abutting, Entries, Items
from ..reading.numbers import DecimalMark, decimal_marks, sole_mark
from ..reading.quantities import read_quantity
from ..reading.units import Scale
from .formulas import Scope
from .model import Variable
from .table_rows import WrittenTable
from .tables import INTERPOLATING, LOG_INPUT, LOG_OUTPUT, Cell, Table

_BLANKS = ("", "-", "–", "—", "~", "null")


def read_table(entry: Entries, written: WrittenTable, scope: Scope, faults: Faults) -> Table:
    prefix = f"table {quoted(entry['id'])}: "
    symbols = written.inputs + written.outputs
    scope.require_declared(frozenset(symbols))
    variables = [scope.variables[symbol] for symbol in symbols]
    between = _between(entry.get("between", "exact"), variables, len(written.inputs))
    scales = scope.scales({**entry.get("units", {}), **written.header_units})
    for row, length in written.ragged:
        is_split = len(row) > length and any(isinstance(cell, Abutting) for cell in row)
        remedy = (
            "A decimal comma is ambiguous in a list: write a point." if is_split else "Write - for a blank."
        )
        text = f"This row is ragged: it has {len(row)} values and needs {length}. {remedy}"
        faults.add(row.place, prefix + text)
    cells = (cell for row in written.rows for cell, v in zip(row, variables, strict=True) if v.is_number)
    mark = sole_mark(decimal_marks(cells))
    read: dict[tuple[Cell, ...], tuple[tuple[Cell, ...], Items]] = {}
    for index, row in enumerate([*written.rows, *written.added]):
        with faults.catching(row.place, prefix):
            values = _values(row, variables, between, scales, mark if index < len(written.rows) else None)
            if earlier := read.get(values[: len(between)]):
                raise TextError(f"This row is a duplicate of the one at {earlier[1].place}. Keep one.")
            read[values[: len(between)]] = (values, row)
    original = {id(row) for row in written.rows}
    for row, symbol in _unsorted(
        [pair for pair in read.values() if id(pair[1]) in original], between, symbols
    ):
        faults.add(row.place, f"{prefix}The rows are not sorted by {symbol} here. Check this row's figures.")
    return Table(between, tuple(values for values, _ in read.values()))


def _between(written: str | Mapping[str, str], variables: list[Variable], count: int) -> tuple[str, ...]:
    inputs, outputs = variables[:count], variables[count:]
    if count > limits.TABLE_INPUTS:
        raise TextError(f"The table is over the limit of {limits.TABLE_INPUTS} inputs. Split it.")
    if any(variable.is_list for variable in variables):
        raise TextError("A list cannot be a column. Use one of its variables.")
    if isinstance(written, str):
        written = {variable.symbol: written for variable in inputs if variable.is_number}
    if strays := sorted(set(written) - {variable.symbol for variable in inputs if variable.is_number}):
        raise TextError(f"between names {listed(strays)}, which is not a numeric input. Remove it.")
    between = tuple(str(written.get(variable.symbol, "exact")) for variable in inputs)
    if set(between) & set(INTERPOLATING) and (words := [v.symbol for v in outputs if v.options]):
        raise TextError(f"{listed(words)} is a word and cannot be interpolated. Use next-higher or exact.")
    return between


def _values(
    row: Items,
    variables: list[Variable],
    between: tuple[str, ...],
    scales: Mapping[str, Scale],
    mark: DecimalMark,
) -> tuple[Cell, ...]:
    values: list[Cell] = []
    for index, (text, variable) in enumerate(zip(row, variables, strict=True)):
        mode = between[index] if index < len(between) else None
        if text in _BLANKS and mode is None:
            values.append(None)
        elif variable.options:
            values.append(variable.option(text))
        elif text.lstrip("-").lower() in ("inf", ".inf", "∞") and mode in ("next-higher", "next-lower"):
            values.append(-math.inf if text.startswith("-") else math.inf)
        else:
            quantity = read_quantity(text, variable.unit, variable.symbol, mark, unit_optional=True)
            value = quantity.value
            if quantity.bare and variable.symbol in scales:
                value = scales[variable.symbol].to_si(quantity.scale.from_si(value))
            if value <= 0 and (mode in LOG_INPUT if mode else set(between) & set(LOG_OUTPUT)):
                raise TextError(f"{variable.symbol} = {text} has no logarithm. Use between: linear.")
            values.append(value)
    return tuple(values)


def _unsorted(
    rows: list[tuple[tuple[Cell, ...], Items]], between: tuple[str, ...], symbols: list[str]
) -> list[tuple[Items, str]]:
    """The first row out of order in each run, rising or falling. Such a row is usually a typing slip."""
    found = []
    for axis in (axis for axis, mode in enumerate(between) if mode != "exact"):
        runs: dict[tuple[Cell, ...], dict[Any, Items]] = {}
        for values, row in rows:
            runs.setdefault(values[:axis], {}).setdefault(values[axis], row)
        for run in runs.values():
            keys = list(run)
            rising = sum(a < b for a, b in pairwise(keys)) * 2 >= len(keys) - 1
            found += [(run[b], symbols[axis]) for a, b in pairwise(keys) if (a < b) != rising][:1]
    return found
