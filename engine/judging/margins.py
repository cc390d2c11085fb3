"""Measures a requirement: the two sides of each comparison, and the room between them."""

from collections.abc import Callable
from functools import lru_cache
from math import inf
from typing import Any, TypeVar

from ..display import Display
from ..expressions.compiling import UNDEFINED, Values, compiled
from ..expressions.conditions import HOLDS
from ..expressions.dimensions import dimension_of
from ..expressions.functions import ROUNDING, Figures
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
Part = TypeVar("Part")


@lru_cache(maxsize=8192)
def measure(pack: Pack, tree: Expression, display: Display) -> Measure:
    """A function that gives the margin and the comparisons that can be evaluated."""
    return over_comparisons(pack, tree, lambda one: _comparison(pack, one, display), _joined)


def over_comparisons(
    pack: Pack,
    tree: Expression,
    single: Callable[[Operation], Part],
    joined: Callable[[list[Part], bool], Part],
    negated: bool = False,
) -> Part:
    """Builds a measure from those of the comparisons. `joined` is told whether the least margin counts."""
    match tree:
        case Operation("not", (operand,)):
            return over_comparisons(pack, operand, single, joined, not negated)
        case Operation("and" | "or" as name, operands):
            parts = [over_comparisons(pack, operand, single, joined, negated) for operand in operands]
            return joined(parts, (name == "and") != negated)
        case Operation(sign, sides) if sign in COMPARISONS:
            if not any(pack.variables[symbol].options for symbol in symbols_in(tree)):
                return single(apply(OPPOSITES[sign] if negated else sign, *sides))
    return joined([], True)


def gauge(
    tree: Operation, entered: Scale, shown: Scale
) -> Callable[[Figures, Figures], tuple[Any, Any, Any]]:
    """From the sides: whether it holds, the room in SI, and what the margin is a share of (0 for none)."""
    holds, differ, direction = HOLDS[tree.name], HOLDS["!="], DIRECTIONS.get(tree.name, 0)
    # In 0.5 <= x the limit is on the left.
    limit_first = not symbols_in(tree.operands[0])
    factor, offset, is_temperature = entered.factor, entered.offset, bool(shown.offset)
    safe_way, is_si = direction * factor, not direction or (factor == 1 and not offset)

    def gauged(a: Figures, b: Figures) -> tuple[Any, Any, Any]:
        gap, slack = a - b, ROUNDING * abs(b)
        limit = 0.0 if not direction else a if limit_first else b
        limit = abs(limit if is_si else limit * factor + offset)
        if is_temperature and direction:
            limit = abs(limit - ZERO_CELSIUS)
            limit += (LEAST_DEGREES - limit) * (limit < LEAST_DEGREES)
        return holds(gap, slack), gap * safe_way * differ(gap, slack), limit

    return gauged


def _joined(parts: list[Measure], least: bool) -> Measure:
    choose = min if least else max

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
    gauged, is_directed = gauge(tree, entered, shown), tree.name in DIRECTIONS
    spare_unit = "K" if shown.offset and shown.factor == 1 else shown.label
    names = tuple(
        pack.variables[side.symbol].name if isinstance(side, Name) else "" for side in tree.operands
    )
    (factor, offset), (shown_factor, shown_offset) = (
        (entered.factor, entered.offset),
        (shown.factor, shown.offset),
    )

    def measured(values: Values) -> tuple[float | None, list[Comparison]]:
        try:
            a, b = first(values), second(values)
        except (KeyError, *UNDEFINED):
            return None, []
        if not -inf < a - b < inf:
            return None, []
        holds, room, limit = gauged(a, b)
        room += 0.0  # never minus zero
        margin = room / limit if limit and -inf < room / limit < inf else None
        spare = room / shown_factor if is_directed and (shown_offset or margin is None) else None
        left = (a * factor + offset - shown_offset) / shown_factor
        right = (b * factor + offset - shown_offset) / shown_factor
        return margin, [
            Comparison(tree, left, right, shown.label, bool(holds), margin, spare, spare_unit, names)
        ]

    return measured


def comparison_scales(pack: Pack, tree: Operation, display: Display) -> tuple[Scale, Scale]:
    """The unit in which the sides come out, and the unit to show them in."""
    for name in (side for side in tree.operands if isinstance(side, Name)):
        return name.scale or Scale(), display.unit(pack.variables[name.symbol])[1]
    # The name of a list stands in for the variables of rows that the spec lacks, so it has no one dimension.
    if _is_handbook(tree) or any(pack.variables[symbol].is_list for symbol in symbols_in(tree)):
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
