"""Writes out the tests that depend on the rest of a pack: named conditions, `is`, and `in table()`."""

import math
from collections.abc import Callable, Mapping
from itertools import islice

from .. import limits
from ..expressions.tree import Expression, Name, Number, Operation, Word, apply, joined, walk
from ..messages import AlreadyReportedError, Faults, TextError, did_you_mean, quoted
from ..reading.nodes import Entries
from .model import Lookup, Variable


class Conditions:
    def __init__(self, written: Mapping[str, Entries], variables: Mapping[str, Variable], faults: Faults):
        self.written = written
        self.variables = variables
        self.faults = faults
        self.tables: dict[str, Lookup | None] = {}  # by id, once their rows are read; None if faulty
        self._bound: dict[str, Expression | None] = {}
        self._open: list[str] = []

    def named(self, name: str, bind: Callable[[str], Expression]) -> Expression:
        if name not in self.written:
            advice = did_you_mean(name, self.written) or " Write a comparison, as in a <= b."
            raise TextError(f"{quoted(name)} is neither true nor false, and names no condition.{advice}")
        if name in self._open or len(self._open) > limits.NESTING:
            raise TextError(
                f"Conditions go round in a cycle, or too deep: {' -> '.join((*self._open, name))}."
            )
        if name not in self._bound:
            self._bound[name] = self._read(name, bind)
        if (tree := self._bound[name]) is None:
            raise AlreadyReportedError
        return tree

    def _read(self, name: str, bind: Callable[[str], Expression]) -> Expression | None:
        entry = self.written[name]
        self._open.append(name)
        try:
            with self.faults.catching(entry.place, f"condition {name[:60]}: "):
                tree = bind(entry["value"])
                if any(islice(walk(tree), limits.CONDITION_TERMS, None)):
                    raise TextError(f"It is over the limit of {limits.CONDITION_TERMS:,} terms. Simplify it.")
                return tree
        finally:
            self._open.pop()
        return None

    def said(self, subject: Expression, test: Expression) -> Expression:
        """`x is "word"`: false, rather than undecided, where the option is left out."""
        if not isinstance(subject, Name) or not (variable := self.variables[subject.symbol]).options:
            raise TextError('"is" tests a choice of words, as in duty is "shock". Compare numbers with ==.')
        is_derived = any(
            lookup and subject.symbol in lookup.columns[len(lookup.inputs) :]
            for lookup in self.tables.values()
        )
        return (
            test
            if variable.default is not None or is_derived
            else apply("and", apply("given", subject), test)
        )

    def listed(self, subject: Expression, table: str) -> Expression:
        if table not in self.tables:
            raise TextError(
                f"There is no table {quoted(table)}.{did_you_mean(table, self.tables) or ' Add it.'}"
            )
        if (lookup := self.tables[table]) is None:
            raise AlreadyReportedError
        if not isinstance(subject, Name):
            raise TextError('Test one variable, as in oil in table("iso-oils").')
        variable = self.variables[subject.symbol]
        axis = lookup.inputs.index(subject.symbol) if subject.symbol in lookup.inputs else 0
        column, keys = self.variables[lookup.inputs[axis]], lookup.table.keys(axis)
        if variable.is_number != column.is_number or variable.unit.dimension != column.unit.dimension:
            raise TextError(f"The table is read by {column.symbol}, and {subject.symbol} is of another kind.")
        if variable.options:
            return joined("or", [apply("==", subject, Word(key)) for key in keys])

        def compared(sign: str, key: float) -> Operation:
            unit = variable.unit
            return apply(
                sign, subject, Number(key, f"{unit.scale.from_si(key):g}", unit if unit.label else None)
            )

        if lookup.table.between[axis] == "exact":
            return joined("or", [compared("==", key) for key in keys])
        ends = [
            compared(sign, key) for sign, key in ((">=", keys[0]), ("<=", keys[-1])) if math.isfinite(key)
        ]
        return joined("and", ends) if ends else apply("==", subject, subject)
