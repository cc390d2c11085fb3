"""Measures a requirement: the two sides of each comparison, and the room between them."""

import math
from collections.abc import Callable
from functools import lru_cache

from ..display import Display
from ..expressions.compiling import UNDEFINED, Values, compiled
from ..expressions.conditions import are_equal, outcomes
from ..expressions.dimensions import dimension_of
from ..expressions.pitfalls import thermometers
from ..expressions.tree import (
    COMPARISONS,
    OPPOSITES,
    Expression,
    Name,
    Number,
    Operation,
    apply,
    symbols_in,
    walk,
)
from ..packs.model import Pack
from ..reading.quantities import si_symbols
from ..reading.units import TEMPERATURE, ZERO_CELSIUS, Scale, read_unit
from .result import Comparison

DIRECTIONS = {"<": -1, "<=": -1, ">": 1, ">=": 1}
LEAST_DEGREES = 20.0  # a limit near 0 °C is no yardstick
Measure = Callable[[Values], tuple[float | None, list[Comparison]]]


@lru_cache(maxsize=8192)
def measure(pack: Pack, tree: Expression, display: Display, negated: bool = False) -> Measure:
    """A function that gives the margin and the comparisons that can be evaluated."""
    match tree:
        case Operation("not", (operand,)):
            return measure(pack, operand, display, not negated)
        case Operation("and" | "or" as name, operands):
            parts = [measure(pack, operand, display, negated) for operand in operands]
            return _joined(parts, min if (name == "and") != negated else max)
        case Operation(sign, sides) if sign in COMPARISONS:
            if not any(pack.variables[symbol].options for symbol in symbols_in(tree)):
                return _comparison(pack, apply(OPPOSITES[sign] if negated else sign, *sides), display)
    return lambda values: (None, [])


def _joined(parts: list[Measure], choose: Callable[..., float]) -> Measure:
    def joined(values: Values) -> tuple[float | None, list[Comparison]]:
        margin, comparisons = None, []
        for part in parts:
            own, some = part(values)
            comparisons += some
            if own is not None:
                margin = own if margin is None else choose(margin, own)
        return margin, comparisons

    return joined


def _comparison(pack: Pack, tree: Operation, display: Display) -> Measure:
    first, second = map(compiled, tree.operands)
    entered, shown = comparison_scales(pack, tree, display)
    direction = DIRECTIONS.get(tree.name, 0)
    # In 0.5 <= x the limit is on the left.
    limit_first = not symbols_in(tree.operands[0])
    spare_unit = "K" if shown.offset and shown.factor == 1 else shown.label
    names = tuple(
        pack.variables[side.symbol].name if isinstance(side, Name) else "" for side in tree.operands
    )

    if_equal, if_greater, if_less = outcomes(tree.name)
    (factor, offset), (shown_factor, shown_offset) = (
        (entered.factor, entered.offset),
        (shown.factor, shown.offset),
    )

    def measured(values: Values) -> tuple[float | None, list[Comparison]]:
        try:
            a, b = first(values), second(values)
        except (KeyError, *UNDEFINED):
            return None, []
        if not (math.isfinite(a) and math.isfinite(b)):
            return None, []
        left, right = a * factor + offset, b * factor + offset
        equal = are_equal(a, b)
        room = 0.0 if equal else direction * (left - right)
        limit = abs(left if limit_first else right)
        if shown_offset:
            limit = max(abs(limit - ZERO_CELSIUS), LEAST_DEGREES)
        margin = room / limit if direction and limit and math.isfinite(room / limit) else None
        spare = room / shown_factor if direction and (shown_offset or margin is None) else None
        holds = if_equal if equal else if_greater if a > b else if_less
        left, right = (left - shown_offset) / shown_factor, (right - shown_offset) / shown_factor
        return margin, [Comparison(tree, left, right, shown.label, holds, margin, spare, spare_unit, names)]

    return measured


def comparison_scales(pack: Pack, tree: Operation, display: Display) -> tuple[Scale, Scale]:
    """The unit in which the sides come out, and the unit to show them in."""
    for name in (side for side in tree.operands if isinstance(side, Name)):
        return name.scale or Scale(), display.unit(pack.variables[name.symbol])[1]
    if _is_handbook(tree):
        return Scale(), Scale()
    units = {symbol: pack.variables[symbol].unit for symbol in symbols_in(tree)}
    dimension = dimension_of(tree, units) or ()
    if dimension == TEMPERATURE:
        is_reading = 1 in (thermometers(side, units) for side in tree.operands)
        return Scale(), display.scale(read_unit("degC" if is_reading else "K"))
    for side in tree.operands:
        if isinstance(side, Number) and side.unit:
            return Scale(), display.scale(side.unit)
    for node in walk(tree) if dimension else ():
        if isinstance(node, Name) and units[node.symbol].dimension == dimension:
            return Scale(), display.unit(pack.variables[node.symbol])[1]
    return Scale(), Scale(label=si_symbols(dimension) if dimension else "")


def _is_handbook(tree: Expression) -> bool:
    return any(isinstance(node, Name) and node.scale for node in walk(tree))
