"""Isolates an unknown with sympy, by undoing operations one at a time, or cancels it.

`sympy.solve` can hang, so it is never called. Whatever does not hold the unknown is hidden from sympy
behind a placeholder. That keeps its work small, and keeps the author's own form in the answer.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from .compiling import evaluate
from .tree import Expression, Name, Number, Operation, apply, number, symbols_in, walk

_INVERSES = {
    "asin": "sin",
    "acos": "cos",
    "atan": "tan",
    "sinh": "asinh",
    "asinh": "sinh",
    "tanh": "atanh",
    "atanh": "tanh",
    "acosh": "cosh",
    "exp": "ln",
    "ln": "exp",
    "log": "exp",
    "degrees": "radians",
    "radians": "degrees",
}
_MOST_NODES, _MOST_OCCURRENCES, _MOST_POWERS, _MOST_BRANCHES = 120, 6, 4, 12
_MOST_CANCELLED = 40  # nodes; multiplying out more could take sympy very long


@dataclass(frozen=True)
class Inverse:
    """One formula for the unknown. It may be spurious: callers verify it in the equation."""

    tree: Expression
    principal: bool = True  # false for the further angles that have the same sine, cosine or tangent


def isolate(equation: Operation, unknown: Name) -> list[Inverse]:
    """The formulas that give the unknown, or none if it must be found numerically."""
    if sum(node == unknown for node in walk(equation)) > _MOST_OCCURRENCES:
        return []
    bridge = _Bridge(unknown)
    left, right = map(bridge.to_sympy, equation.operands)
    if bridge.nodes > _MOST_NODES:
        return []
    if not left.has(bridge.x):
        left, right = right, left
    if right.has(bridge.x):
        left, right = left - right, sympy.Integer(0)
    try:
        found = _undo(left, right, bridge, principal=True)
        inverses = [Inverse(bridge.to_tree(value), principal) for value, principal in found]
    except _NotInvertibleError:
        return []
    return inverses if len(inverses) <= _MOST_BRANCHES else []


def cancel(tree: Expression, unknown: Name, is_positive: bool) -> Expression | None:
    """The same formula without the unknown, if that cancels out of it."""
    bridge = _Bridge(unknown, is_positive)
    value = bridge.to_sympy(tree)
    for simplified in (sympy.factor_terms, sympy.cancel) if bridge.nodes <= _MOST_CANCELLED else ():
        value = simplified(value) if value.has(bridge.x) else value
    try:
        return None if value.has(bridge.x) else bridge.to_tree(value)
    except _NotInvertibleError:
        return None


class _NotInvertibleError(Exception):
    pass


class _Bridge:
    """Carries expressions between our tree and sympy, under names of our own."""

    def __init__(self, unknown: Name, is_positive: bool = False) -> None:
        self.unknown = unknown
        self.x = sympy.Symbol("x", positive=is_positive or None)
        self.hidden: dict[Expression, Any] = {unknown: self.x}
        self.nodes = self.powers = 0

    def hide(self, tree: Expression) -> Any:
        return self.hidden.setdefault(tree, sympy.Symbol(f"k{len(self.hidden):03}"))

    def to_sympy(self, tree: Expression) -> Any:
        self.nodes += 1
        if not isinstance(tree, Operation) or self.unknown.symbol not in symbols_in(tree):
            return self.hide(tree)
        if tree.name == "^" and (exponent := self._small_exponent(tree.operands[1])) is not None:
            return self.to_sympy(tree.operands[0]) ** exponent
        operands = [self.to_sympy(operand) for operand in tree.operands]
        match tree.name, operands:
            case "+", [a, b]:
                return a + b
            case "-", [a, b]:
                return a - b
            case "*", [a, b]:
                return a * b
            case "/", [a, b]:
                return a / b
            case "neg", [a]:
                return -a
            case "sqrt" | "cbrt", [a]:
                return a ** sympy.Rational(1, 2 if tree.name == "sqrt" else 3)
        # An undefined function, so that sympy rewrites nothing behind our back.
        return sympy.Function(f"f_{tree.name}")(*operands)

    def _small_exponent(self, tree: Expression) -> Any:
        """Only a few small exponents are shown to sympy, which would work out 9^9^9 in full."""
        value = math.nan if symbols_in(tree) else evaluate(tree, {})
        if not 0 < abs(value) <= 8 or self.powers >= _MOST_POWERS:
            return None
        fraction = Fraction(value).limit_denominator(4)
        if abs(fraction - value) > 1e-12:
            return None
        self.powers += 1
        return sympy.Rational(fraction.numerator, fraction.denominator)

    def call(self, name: str, *operands: Any) -> Any:
        return self.hide(apply(name, *map(self.to_tree, operands)))

    def to_tree(self, value: Any) -> Expression:
        if value.is_Symbol:
            return next(tree for tree, symbol in self.hidden.items() if symbol == value)
        if value == sympy.pi:
            return Number(math.pi, "pi")
        if value.is_Add:
            first, *others = sorted(value.as_ordered_terms(), key=_is_negative)
            tree = self.to_tree(first)
            for term in others:
                negative = _is_negative(term)
                tree = apply("-" if negative else "+", tree, self.to_tree(-term if negative else term))
            return tree
        if _is_negative(value):
            return apply("neg", self.to_tree(-value))
        if value.is_Integer:
            return number(float(value))
        above, below = sympy.fraction(value)
        if below != 1:
            return apply("/", self.to_tree(above), self.to_tree(below))
        if value.is_Mul:
            return reduce(lambda a, b: apply("*", a, b), map(self.to_tree, value.as_ordered_factors()))
        if value.is_Pow:
            return apply("^", *map(self.to_tree, value.args))
        raise _NotInvertibleError


def _is_negative(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def _undo(side: Any, value: Any, bridge: _Bridge, principal: bool) -> list[tuple[Any, bool]]:
    """Solves side = value, where only `side` holds the unknown."""
    if side == bridge.x:
        return [(value, principal)]
    holders = [operand for operand in side.args if operand.has(bridge.x)]
    if len(holders) != 1:
        return _undo(*_gathered(side, value, bridge.x), bridge, principal)
    found: list[tuple[Any, bool]] = []
    for inner, is_principal in _one_step(side, holders[0], value, bridge):
        found += _undo(holders[0], inner, bridge, principal and is_principal)
        if len(found) > _MOST_BRANCHES:
            raise _NotInvertibleError
    return found


def _gathered(side: Any, value: Any, x: Any) -> tuple[Any, Any]:
    """The same equation with the unknown in one place: a*x^2 + b*x^2, or (x + a)/(x + b)."""
    constant, varying = side.as_independent(x, as_Add=True)
    factored = sympy.factor_terms(varying)
    if factored.count(x) == 1:
        return factored, value - constant
    if side.has(x) and all(power.exp in (1, -1) for power in side.atoms(sympy.Pow) if power.has(x)):
        top = (side - value).as_numer_denom()[0]
        if top.is_polynomial(x) and sympy.count_ops(top) < 60:
            slope = sympy.expand(top.diff(x))
            if slope != 0 and not slope.has(x):
                return x, -top.subs(x, 0) / slope
    raise _NotInvertibleError


def _one_step(side: Any, holder: Any, value: Any, bridge: _Bridge) -> list[tuple[Any, bool]]:
    """The values of `holder` for which side = value."""
    if side.is_Add:
        return [(value - side.as_independent(bridge.x, as_Add=True)[0], True)]
    if side.is_Mul:
        return [(value / side.as_independent(bridge.x, as_Add=False)[0], True)]
    if side.is_Pow:
        return [(root, True) for root in _roots(value, side.exp, bridge)]
    name, call, pi = side.func.__name__.removeprefix("f_"), bridge.call, sympy.pi
    match name, side.args:
        case "^", (base, exponent) if holder == base:
            root = call("^", call("abs", value), 1 / exponent)
            return [(root, True), (-root, True)]
        case "^", (base, _):
            return [(call("ln", value) / call("ln", base), True)]
        case "log10" | "log2", _:
            return [(call("^", sympy.Integer(name[3:]), value), True)]
        case "abs" | "cosh", _:
            size = value if name == "abs" else call("acosh", value)
            return [(size, True), (-size, True)]
        case "sin", _:
            angle = call("asin", value)
            return [(angle, True), *((other, False) for other in (pi - angle, -pi - angle, angle + 2 * pi))]
        case "cos", _:
            angle = call("acos", value)
            return [(angle, True), (-angle, False), (2 * pi - angle, False)]
        case "tan", _:
            angle = call("atan", value)
            return [(angle, True), *((angle + turns * pi, False) for turns in (-1, 1, 2))]
        case _, (_,) if name in _INVERSES:
            return [(call(_INVERSES[name], value), True)]
    raise _NotInvertibleError


def _roots(value: Any, exponent: Any, bridge: _Bridge) -> list[Any]:
    if exponent < 0:
        value, exponent = 1 / value, -exponent
    if exponent == 1:
        return [value]
    if exponent in (2, 3):
        root = bridge.call("sqrt" if exponent == 2 else "cbrt", value)
        return [root, -root] if exponent == 2 else [root]
    if exponent.is_odd:
        return [bridge.call("^", value, 1 / exponent), -bridge.call("^", -value, 1 / exponent)]
    root = bridge.call("^", value, 1 / exponent)
    return [root, -root] if exponent.is_even else [root]
