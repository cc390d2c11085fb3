"""Loosens each comparison of a check by a tenth."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from statistics import median

from ...display import Display
from ...expressions.compiling import evaluate
from ...expressions.printing import as_text
from ...expressions.tree import Expression, Number, Operation, apply, is_operation, number, symbols_in
from ...judging.margins import DIRECTIONS, LEAST_DEGREES, comparison_scales
from ...packs.model import Check, Pack
from ...reading.units import ZERO_CELSIUS, Scale, read_unit
from ..spots import Spot, spot_of
from .mutant import STEP, Mutant, Route, Witness, changed_at, node_at, nodes_of

Reached = Sequence[tuple[Witness, Check]]  # each example that settles a copy of the check, with that copy


def loosened_limits(pack: Pack, check: Check, reached: Reached) -> Iterator[Mutant]:
    pinning_first = sorted(reached, key=lambda pair: pair[1].id not in pair[0].expected("margins"))
    witnesses = list(dict.fromkeys(witness for witness, _ in pinning_first))
    for route, node in nodes_of(check.require):
        if not (isinstance(node, Operation) and node.name in DIRECTIONS):
            continue
        side = 1 if symbols_in(node.operands[0]) else 0
        negations = sum(is_operation(node_at(check.require, route[:n]), "not") for n in range(len(route)))
        is_upper = (DIRECTIONS[node.name] < 0) == ((1 - side + negations) % 2 == 0)
        limit, step, how = node.operands[side], None, f"its limit a tenth {'higher' if is_upper else 'lower'}"
        entered, shown = comparison_scales(pack, node, Display())
        if shown.offset:
            step = _tenth_in_celsius((*route, side), entered, reached)
        elif not symbols_in(limit) and evaluate(limit, {}) == 0:
            side, is_upper, how = 1 - side, not is_upper, "a tenth more room"  # zero has no tenth
        change = partial(_applied, spot_of(check), (*route, side), partial(_moved, is_upper, step))
        yield Mutant("limit", check.place, check.label, f"{as_text(node)}, with {how}", change, witnesses)


def _tenth_in_celsius(route: Route, entered: Scale, reached: Reached) -> Number:
    limits = [(node_at(check.require, route), witness.solution.values) for witness, check in reached]
    figures = [evaluate(limit, values) for limit, values in limits if symbols_in(limit) <= values.keys()]
    degrees = [abs(entered.to_si(figure) - ZERO_CELSIUS) for figure in figures if math.isfinite(figure)]
    step = STEP * max(median(degrees or [0]), LEAST_DEGREES) / entered.factor
    return Number(step, f"{step:.4g}", read_unit("K"))


def _moved(upwards: bool, step: Number | None, side: Expression) -> Expression:
    return apply("+" if upwards else "-", side, step or apply("*", number(STEP), apply("abs", side)))


def _applied(spot: Spot, route: Route, move: Callable[[Expression], Expression], pack: Pack) -> Pack:
    checks = [
        replace(check, require=changed_at(check.require, route, move)) if spot_of(check) == spot else check
        for check in pack.checks
    ]
    return replace(pack, checks=tuple(checks))
