"""Decides conditions in three-valued logic: true, false, or None where it cannot be told.

The tests are written with operators alone, so that another `Logic` can run them on arrays.
"""

from collections.abc import Callable, Container
from functools import lru_cache
from math import inf
from typing import Any, NamedTuple

from .compiling import UNDEFINED, Compiled, Values, compiled
from .functions import ROUNDING, Figures, is_standard, is_whole
from .tree import Expression, Name, Operation, Series, symbols_in

Condition = Callable[[Values, Container[str]], bool | None]  # takes the values, and the symbols stated
Test = Callable[[Values, Container[str]], Any]  # the same, in any logic

# Whether a comparison holds, from left less right. Sides within the slack, which float rounding alone can
# cause, are equal.
HOLDS: dict[str, Callable[[Figures, Figures], Any]] = {
    "<": lambda gap, slack: gap < -slack,
    "<=": lambda gap, slack: gap <= slack,
    ">": lambda gap, slack: gap > slack,
    ">=": lambda gap, slack: gap >= -slack,
    "==": lambda gap, slack: abs(gap) <= slack,
    "!=": lambda gap, slack: abs(gap) > slack,
}


class Logic(NamedTuple):
    """How formulas are run, and how the three outcomes are held."""

    compiled: Callable[[Expression], Compiled]
    outcome: Callable[[Any, Any], Any]  # from whether a test holds, and whether it can be told
    negation: Callable[[Test], Test]
    junction: Callable[[list[Test], bool], Test]  # takes the outcome of one part that decides the whole


def compare(sign: str, left: Figures, right: Figures) -> Any:
    return HOLDS[sign](left - right, ROUNDING * abs(right))


@lru_cache(maxsize=16384)
def condition(tree: Expression | None) -> Condition:
    return condition_in(_FLOATS, tree)


@lru_cache(maxsize=16384)
def condition_in(logic: Logic, tree: Expression | None) -> Test:
    """No condition at all is always true."""
    true, false = logic.outcome(True, True), logic.outcome(False, True)
    match tree:
        case None:
            return lambda values, stated: true
        case Operation("given", (Name(symbol),)):
            return lambda values, stated: true if symbol in stated else false
        case Operation("not", (operand,)):
            return logic.negation(condition_in(logic, operand))
        case Operation("and" | "or" as name, operands):
            return logic.junction([condition_in(logic, operand) for operand in operands], name == "or")
        case Operation("whole", (operand,)):
            return _test(logic, operand, is_whole)
        case Operation("standard", (operand, Series(_, sizes))):
            return _test(logic, operand, lambda value: is_standard(value, sizes))
        case Operation(sign, (left, right)):
            return _comparison(logic, sign, left, right)
    raise AssertionError(tree)


def _test(logic: Logic, operand: Expression, test: Callable[[Figures], Any]) -> Test:
    needed, function, outcome = symbols_in(operand), logic.compiled(operand), logic.outcome
    unknown = outcome(False, False)

    def decide(values: Values, stated: Container[str]) -> Any:
        if not values.keys() >= needed:
            return unknown
        try:
            value = function(values)
        except UNDEFINED:
            return unknown
        return outcome(test(value), abs(value) < inf)

    return decide


def _comparison(logic: Logic, sign: str, left: Expression, right: Expression) -> Test:
    needed, holds, outcome = symbols_in(left) | symbols_in(right), HOLDS[sign], logic.outcome
    sides: list[Compiled] = []  # compiled when first needed, as most conditions never have their values
    unknown, if_same, if_other = (
        outcome(False, False),
        outcome(sign == "==", True),
        outcome(sign != "==", True),
    )

    def decide(values: Values, stated: Container[str]) -> Any:
        if not values.keys() >= needed:
            return unknown
        if not sides:
            sides[:] = map(logic.compiled, (left, right))
        try:
            a, b = sides[0](values), sides[1](values)
        except UNDEFINED:
            return unknown
        if isinstance(a, str):
            return if_same if a == b else if_other
        gap = a - b
        return outcome(holds(gap, ROUNDING * abs(b)), (gap > -inf) & (gap < inf))

    return decide


def _negation(inner: Condition) -> Condition:
    def decide(values: Values, stated: Container[str]) -> bool | None:
        outcome = inner(values, stated)
        return None if outcome is None else not outcome

    return decide


def _junction(parts: list[Condition], deciding: bool) -> Condition:
    def decide(values: Values, stated: Container[str]) -> bool | None:
        outcome: bool | None = not deciding
        for part in parts:
            found = part(values, stated)
            if found is deciding:
                return deciding
            if found is None:
                outcome = None
        return outcome

    return decide


_FLOATS = Logic(compiled, lambda holds, known: bool(holds) if known else None, _negation, _junction)
