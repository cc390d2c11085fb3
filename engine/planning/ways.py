"""The compiled forms of a relation: a way to each of its variables, and its two sides."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from typing import Any

from ..caching import remembered
from ..expressions.compiling import Values, compiled, magnitude
from ..expressions.conditions import compare
from ..expressions.tree import Expression, Name, Operation, apply, is_operation, symbols_in, walk
from ..packs.model import Equation, Lookup, Pack, Relation
from ..packs.tables import INTERPOLATING, OffTableError
from .bracketing import root_between
from .piecewise import Piecewise

_MANY_SYMBOLS = 10
Sides = Callable[[Values], tuple[float, float, float]]  # left, right, and the size of their terms


@dataclass(frozen=True)
class Formula:
    function: Callable[[Values], Any]
    tree: Expression | None = None  # none for a table
    principal: bool = True


@dataclass(frozen=True, eq=False)
class Way:
    """Gives one variable of a relation from the others, with no search."""

    relation: Relation
    symbol: str
    formulas: tuple[Formula, ...]
    forward: bool  # as the pack wrote it, so it needs no verifying

    def __reduce__(self) -> tuple[Callable[..., "Way | None"], tuple[Relation, str]]:
        return way_to, (self.relation, self.symbol)  # compiled code does not pickle

    @property
    def cost(self) -> int:
        if self.forward:
            return 1
        return 30 if isinstance(self.relation, Lookup) else 1 + len(self.formulas)


def can_give(pack: Pack, relation: Relation, symbol: str) -> bool:
    """Whether the relation can settle the variable, directly or by a search."""
    if isinstance(relation, Piecewise):
        return any(symbol in m.symbols and can_give(pack, m, symbol) for m in relation.members)
    if isinstance(relation, Lookup) and symbol != relation.result:
        # A step table maps a whole band of inputs to one output.
        between = relation.table.between[relation.inputs.index(symbol)]
        numbers = pack.variables[symbol].is_number and pack.variables[relation.result].is_number
        return numbers and between in ("exact", *INTERPOLATING)
    return not pack.variables[symbol].is_list


@lru_cache(maxsize=16384)
def is_forward(relation: Relation, symbol: str) -> bool:
    if symbol != relation.output:
        return False
    if isinstance(relation, Piecewise):
        return symbol not in relation.tested and all(is_forward(m, symbol) for m in relation.members)
    if isinstance(relation, Equation):
        return not all(symbol in symbols_in(side) for side in relation.tree.operands)
    return True


@lru_cache(maxsize=16384)
def way_to(relation: Relation, symbol: str) -> Way | None:
    forward = is_forward(relation, symbol)
    formulas: list[Formula] = []
    if isinstance(relation, Equation):
        formulas = _equation_formulas(relation, symbol, forward)
    elif isinstance(relation, Lookup):
        formulas = [Formula(_reader(relation))] if forward else _backward_reading(relation, symbol)
    elif isinstance(relation, Piecewise) and forward:
        ways = {member: way.formulas[0] for member in relation.members if (way := way_to(member, symbol))}
        formulas = [Formula(lambda values: ways[relation.member_for(values)].function(values))]
    return Way(relation, symbol, tuple(formulas), forward) if formulas else None


@lru_cache(maxsize=16384)
def sides_of(relation: Relation) -> Sides:
    if isinstance(relation, Piecewise):
        return lambda values: sides_of(relation.member_for(values))(values)
    if isinstance(relation, Lookup):
        read = _reader(relation)

        def table_sides(values: Values) -> tuple[float, float, float]:
            held, found = values[relation.result], read(values)
            if isinstance(found, str):
                return 1.0, float(held == found), 1.0
            return held, found, abs(held) + abs(found)

        return table_sides
    assert isinstance(relation, Equation)
    left, right = map(compiled, relation.tree.operands)
    left_size, right_size = (compiled(magnitude(side)) for side in relation.tree.operands)

    def sides(values: Values) -> tuple[float, float, float]:
        a, b = left(values), right(values)
        # The terms are never smaller than their sum, so sides that agree by this measure need no other.
        size = abs(a) + abs(b)
        return a, b, size if abs(a - b) < 1e-14 * size else left_size(values) + right_size(values)

    return sides


def _equation_formulas(equation: Equation, symbol: str, forward: bool) -> list[Formula]:
    unknown = next(node for node in walk(equation.tree) if isinstance(node, Name) and node.symbol == symbol)
    if forward:
        left, right = equation.tree.operands
        return [_formula(right if left == unknown else left, unknown, principal=True)]
    return [_formula(tree, unknown, principal) for tree, principal in _inverses(equation.tree, unknown)]


@remembered
def _inverses(equation: Operation, unknown: Name) -> list[tuple[Expression, bool]]:
    from ..expressions.symbolic import isolate

    return [(inverse.tree, inverse.principal) for inverse in isolate(equation, unknown)]


def with_cancelling(tree: Expression) -> Expression:
    """Terms that cancel give zero, not the dust of their rounding."""
    if not is_operation(tree, "+", "-"):
        return tree
    # The magnitude of a long sum would take longer to compile than the sum itself.
    is_long = len(symbols_in(tree)) > _MANY_SYMBOLS
    return apply("net", *_signed_terms(tree)) if is_long else apply("cancelled", tree, magnitude(tree))


def _signed_terms(tree: Expression, negated: bool = False) -> list[Expression]:
    if isinstance(tree, Operation) and tree.name in ("+", "-"):
        left, right = tree.operands
        return [*_signed_terms(left, negated), *_signed_terms(right, negated != (tree.name == "-"))]
    return [apply("neg", tree) if negated else tree]


def _formula(tree: Expression, unknown: Name, principal: bool) -> Formula:
    function = compiled(with_cancelling(tree))
    if scale := unknown.scale:
        return Formula(lambda values: scale.to_si(function(values)), tree, principal)
    return Formula(function, tree, principal)


def _reader(lookup: Lookup) -> Callable[[Values], Any]:
    read, column, inputs = lookup.table.read, lookup.column, lookup.inputs
    if len(inputs) == 1:
        return lambda values: read(column, (values[inputs[0]],))
    pick = itemgetter(*inputs)
    return lambda values: read(column, pick(values))


def _backward_reading(lookup: Lookup, symbol: str) -> list[Formula]:
    axis = lookup.inputs.index(symbol)
    keys = lookup.table.keys(axis)

    def reader(values: Values) -> Callable[[float], float]:
        inputs = [values.get(other) for other in lookup.inputs]

        def read(key: float) -> float:
            inputs[axis] = key
            return float(lookup.table.read(lookup.column, tuple(inputs)))

        return read

    def matching_row(values: Values) -> float:
        read, wanted, matches = reader(values), values[lookup.result], []
        for key in keys:
            try:
                matches += [key] if math.isclose(read(key), wanted, rel_tol=1e-4) else []
            except OffTableError as error:
                if error.axis < axis:
                    raise
        if len(matches) > 1:
            raise ZeroDivisionError  # like 0/0: any of them would do
        if not matches:
            raise OffTableError(len(lookup.inputs), wanted, ())
        return float(matches[0])

    def interpolated(values: Values) -> float:
        read, wanted = reader(values), values[lookup.result]
        low, high = 0, len(keys) - 1
        at_low, at_high = read(keys[low]), read(keys[high])
        if compare("==", at_low, wanted) or compare("==", at_high, wanted):
            return float(keys[low] if compare("==", at_low, wanted) else keys[high])
        if (at_low > wanted) == (at_high > wanted):
            raise OffTableError(len(lookup.inputs), wanted, sorted((at_low, at_high)))
        while high - low > 1:
            middle = (low + high) // 2
            if ((found := read(keys[middle])) > wanted) == (at_low > wanted):
                low, at_low = middle, found
            else:
                high, at_high = middle, found
        if wanted in (at_low, at_high):
            return float(keys[low] if wanted == at_low else keys[high])
        return root_between(
            lambda key: read(key) - wanted, keys[low], at_low - wanted, keys[high], at_high - wanted
        )

    if lookup.table.between[axis] == "exact":
        return [Formula(matching_row)]
    return [Formula(interpolated)] if lookup.table.is_monotonic(lookup.column, axis) else []
