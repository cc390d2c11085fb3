"""Writes out the functions that a pack defines for itself."""

import re
from collections.abc import Container, Mapping
from itertools import islice

from .. import limits
from ..expressions.parser import BUILT_IN, RESERVED, SYMBOL, parse_value
from ..expressions.summing import is_total
from ..expressions.tree import (
    Expression,
    Name,
    Operation,
    Word,
    apply,
    is_operation,
    rewrite,
    symbols_in,
    walk,
)
from ..messages import AlreadyReportedError, Faults, TextError, listed, quoted
from ..reading.nodes import Entries, Items, entries_at, place_of, text_at
from .model import Variable

_HEAD = re.compile(rf"({SYMBOL})\s*\(\s*({SYMBOL}(?:\s*,\s*{SYMBOL})*)\s*\)")


def read_definition(head: str, formula: str) -> tuple[str, Entries]:
    """Its name and its entry."""
    if not (found := _HEAD.fullmatch(head.strip())):
        raise TextError(f"{quoted(head)} does not name a function. Write it as in area(d): pi*d^2/4.")
    name, parameters = found[1], re.split(r"\s*,\s*", found[2])
    if name in BUILT_IN or len(set(parameters).difference(RESERVED)) < len(parameters):
        raise TextError(f"A name in {quoted(head)} is already taken. Choose another.")
    place = place_of(head)
    return text_at(name, place), entries_at({"formula": formula, "parameters": Items(parameters)}, place)


class Definitions:
    def __init__(self, written: Mapping[str, Entries], variables: Mapping[str, Variable], faults: Faults):
        self.written = written
        self.variables = variables
        self.faults = faults
        self._bodies: dict[str, Expression | None] = {}
        self._open: list[str] = []

    def written_out(self, tree: Expression) -> Expression:
        has_calls = any(is_operation(node, "call", "peak") for node in walk(tree))
        return _limited(rewrite(tree, self._call)) if has_calls else tree

    def body(self, name: str) -> Expression:
        if name in self._open or len(self._open) > limits.NESTING:
            raise TextError(
                f"Functions go round in a cycle, or too deep: {' -> '.join((*self._open, name))}."
            )
        if name not in self._bodies:
            self._open.append(name)
            self._bodies[name] = self._read(name)
            self._open.pop()
        if (tree := self._bodies[name]) is None:
            raise AlreadyReportedError
        return tree

    def _read(self, name: str) -> Expression | None:
        entry = self.written[name]
        with self.faults.catching(entry.place, f"function {name[:60]}: "):
            if taken := [one for one in entry["parameters"] if one in self.variables]:
                raise TextError(f"A variable has the symbol {listed(taken)}. Give the parameter another.")
            return self.written_out(parse_value(entry["formula"], self.written))
        return None

    def _call(self, node: Expression) -> Expression:
        match node:
            case Operation("call", (Word(name), *arguments)):
                return self._applied(name, arguments)
            case Operation("peak", (Name(name), start, end)) if name in self.written:
                # The search takes the place of `along`, whose operand only lends it a dimension.
                curve = self._applied(name, [apply("along", apply("-", end, start))])
                if not any(is_operation(n, "peak") for part in (curve, start, end) for n in walk(part)):
                    return apply("peak", curve, start, end)
        if is_operation(node, "peak"):
            raise TextError(
                "peak() takes the name of one of the pack's functions and two ends, and does not nest. "
                "Write it as in peak(sag, 0, L)."
            )
        return node

    def _applied(self, name: str, arguments: list[Expression]) -> Expression:
        parameters = self.written[name]["parameters"]
        if len(arguments) != len(parameters):
            raise TextError(
                f"{name}() takes {len(parameters)} value(s), not {len(arguments)}. Check the commas."
            )
        given = dict(zip(parameters, arguments, strict=True))
        of_rows = {parameter for parameter, argument in given.items() if self._reads_rows(argument)}
        return _limited(_substituted(self.body(name), given, of_rows, 0))

    def _reads_rows(self, tree: Expression) -> bool:
        return any(self.variables[s].row_of for s in symbols_in(tree) if s in self.variables)


def _limited(tree: Expression) -> Expression:
    if any(islice(walk(tree), limits.FUNCTION_TERMS, None)) or _depth(tree) > limits.EXPRESSION_DEPTH:
        raise TextError(
            f"With its functions written out, it is over the limit of {limits.FUNCTION_TERMS:,} terms or "
            f"{limits.EXPRESSION_DEPTH} levels. Give a part of it a variable."
        )
    return tree


def _substituted(
    tree: Expression, given: Mapping[str, Expression], of_rows: Container[str], depth: int
) -> Expression:
    """An argument keeps to the caller's row, however many sums it is put into."""
    if isinstance(tree, Name) and tree.symbol in given:
        argument = given[tree.symbol]
        for _ in range(depth if tree.symbol in of_rows else 0):
            argument = apply("this", argument)
        return argument
    if not isinstance(tree, Operation):
        return tree
    depth += is_total(tree) - (tree.name == "this")
    return apply(tree.name, *(_substituted(operand, given, of_rows, depth) for operand in tree.operands))


def _depth(tree: Expression) -> int:
    return 1 + max(map(_depth, tree.operands), default=0) if isinstance(tree, Operation) else 0
