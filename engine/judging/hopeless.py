"""Tells when a check that lacks inputs would fail whatever plausible values they had."""

import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import product

from ..expressions.tree import Expression, Name, apply, joined, number, rewrite, symbols_in, values_needed
from ..packs.model import Check, Equation
from ..planning.planner import in_order
from ..planning.ways import is_forward
from ..solving.stages import Stage

_MOST_INPUTS, _MOST_FORMULAS = 4, 12


@lru_cache(maxsize=4096)
def fails_at_any_plausible_value(check: Check, end: Stage) -> Expression | None:
    """A condition on the known values, or None if a missing one has no plausible range."""
    tree, variables = check.require, end.pack.variables
    formulas = {
        relation.output: relation
        for relation in reversed(in_order(end.applying))
        if isinstance(relation, Equation) and relation.output and is_forward(relation, relation.output)
    }
    for _ in range(_MOST_FORMULAS):
        absent = sorted(values_needed(tree) - end.known)
        ranges = {s: bounds for s in absent if (bounds := variables[s].plausible) and bounds.is_closed}
        if not (unbounded := [symbol for symbol in absent if symbol not in ranges]):
            break
        if not (formula := formulas.pop(unbounded[0], None)):
            return None
        tree = _with_formula(tree, unbounded[0], formula)
    if unbounded or len(ranges) > _MOST_INPUTS or not symbols_in(tree) - ranges.keys():
        return None
    middle = [math.sqrt(b.low * b.high) if b.low > 0 else (b.low + b.high) / 2 for b in ranges.values()]
    trials = dict.fromkeys([*product(*((b.high, b.low) for b in ranges.values())), tuple(middle)])
    tests = (_put_in(tree, dict(zip(ranges, map(number, trial), strict=True))) for trial in trials)
    return joined("and", [apply("not", test) for test in tests])


def _with_formula(tree: Expression, symbol: str, equation: Equation) -> Expression:
    alone, formula = sorted(equation.tree.operands, key=lambda side: symbol not in symbols_in(side))
    if isinstance(alone, Name) and alone.scale:
        formula = apply("+", apply("*", formula, number(alone.scale.factor)), number(alone.scale.offset))
    return _put_in(tree, {symbol: formula})


def _put_in(tree: Expression, values: Mapping[str, Expression]) -> Expression:
    """`values` are in SI."""

    def replaced(node: Expression) -> Expression:
        if not isinstance(node, Name) or node.symbol not in values:
            return node
        if not node.scale:
            return values[node.symbol]
        return apply(
            "/", apply("-", values[node.symbol], number(node.scale.offset)), number(node.scale.factor)
        )

    return rewrite(tree, replaced)
