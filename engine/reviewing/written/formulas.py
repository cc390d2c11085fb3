"""Compares an author's formula with the pack's, by sympy, to say which factor is missing or astray."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from ...expressions.tree import Expression, Name, Number, Operation, walk
from ...solving.solution import Solution
from .arithmetic import gap
from .edits import CLOSE, factor_between
from .items import Item

_MOST_NODES, _MOST_DEPTH = 40, 3


class _NotComparableError(Exception):
    pass


def difference_of(
    item: Item, symbol: str, symbols: Mapping[Item, str], true: Solution, expected: float
) -> str | None:
    """None unless the two differ by one factor, and that accounts for the whole gap."""
    model, step = item.model, true.step_of.get(symbol)
    if not model or model.unknown or not step or not step.tree or len(list(walk(model.tree))) > _MOST_NODES:
        return None
    if not all(use.item in symbols for use in model.uses.values()):
        return None
    import sympy

    def named(name: str) -> Any:
        return sympy.Symbol(name, positive=True)

    own = {name: symbols[use.item] for name, use in model.uses.items()}

    def built(tree: Expression, depth: int | None) -> Any:
        """With a depth, the tree is the pack's, and is written out in the author's variables."""
        if isinstance(tree, Number):
            return sympy.pi if gap(tree.value, math.pi) < 1e-3 else sympy.Float(tree.value)
        if isinstance(tree, Name):
            name = own[tree.symbol] if depth is None else tree.symbol
            inner = true.step_of.get(name)
            if depth and name not in own.values() and name not in symbols.values() and inner and inner.tree:
                return built(inner.tree, depth - 1)
            return named(name)
        if not isinstance(tree, Operation):
            raise _NotComparableError
        if tree.name == "^":
            power = tree.operands[1]
            if not isinstance(power, Number) or abs(power.value) > 8:
                raise _NotComparableError
            return built(tree.operands[0], depth) ** sympy.Rational(
                Fraction(power.value).limit_denominator(10)
            )
        parts = [built(operand, depth) for operand in tree.operands]
        match tree.name:
            case "*":
                return parts[0] * parts[1]
            case "/":
                return parts[0] / parts[1]
            case "+" | "-":
                return parts[0] + (parts[1] if tree.name == "+" else -parts[1])
            case "sqrt":
                return sympy.sqrt(parts[0])
        return sympy.Function(f"f_{tree.name}")(*parts)

    try:
        _, ratio = (built(step.tree, _MOST_DEPTH) / built(model.tree, None)).as_independent(
            *map(named, true.values), as_Add=False
        )
    except _NotComparableError:
        return None
    if ratio == 1:
        return factor_between(item.value, expected, CLOSE)
    base, power = ratio.as_base_exp()
    if (
        not base.is_Symbol
        or not power.is_Rational
        or not isinstance(value := true.values.get(base.name), float)
    ):
        return None
    variable = true.pack.variables[base.name]
    off = (
        math.log10(abs(item.value * abs(value) ** float(power) / expected))
        if value and expected and item.value
        else 0.5
    )
    if abs(off - 3 * round(off / 3)) > CLOSE:
        return None
    factor = variable.name if abs(power) == 1 else f"{variable.name}^{abs(power)}"
    if base.name in own.values():
        return f"the power of {variable.name} is too {'low' if power > 0 else 'high'} by {abs(power)}"
    return f"the {'factor' if power > 0 else 'divisor'} {factor} is missing"
