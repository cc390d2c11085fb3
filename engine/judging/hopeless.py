"""Tells when a check that lacks inputs would fail whatever plausible values they had."""

import math
from functools import lru_cache
from itertools import product

from ..expressions.substituting import formula_for, substituted
from ..expressions.tree import Expression, apply, joined, number, symbols_in, values_needed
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
        tree = substituted(tree, {unbounded[0]: formula_for(unbounded[0], formula.tree)})
    if unbounded or len(ranges) > _MOST_INPUTS or not symbols_in(tree) - ranges.keys():
        return None
    middle = [math.sqrt(b.low * b.high) if b.low > 0 else (b.low + b.high) / 2 for b in ranges.values()]
    trials = dict.fromkeys([*product(*((b.high, b.low) for b in ranges.values())), tuple(middle)])
    tests = (substituted(tree, dict(zip(ranges, map(number, trial), strict=True))) for trial in trials)
    return joined("and", [apply("not", test) for test in tests])
