"""Finds the pack's own figure wherever a given replaced an estimate."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..expressions.compiling import UNDEFINED
from ..expressions.conditions import Condition, condition
from ..expressions.tree import given_in, is_operation, walk
from ..memory import BoundedCache
from ..packs.model import Pack, Relation
from ..planning.ways import Way, way_to
from ..reading.units import ZERO_CELSIUS
from ..solving.solution import Solution
from ..solving.stages import Stage


class Replaced(NamedTuple):
    symbol: str
    estimate: Any
    relation: Relation
    stated: frozenset[str]  # the givens that took its place
    zero: float = 0.0  # from where "twice as much" is reckoned


class Displaced(NamedTuple):
    """An estimate that would apply, if its condition held, but for these givens."""

    way: Way
    applies: Condition
    written: frozenset[str]  # what to test the condition on
    stated: frozenset[str]


_DISPLACED: BoundedCache[Stage, list[Displaced]] = BoundedCache(1024)


def replaced_estimates(solution: Solution) -> list[Replaced]:
    found = {}
    for way, applies, written, stated in displaced_estimates(solution):
        try:
            estimate = (
                way.formulas[0].function(solution.values) if applies(solution.values, written) else None
            )
        except UNDEFINED:
            continue
        if isinstance(estimate, str) or (estimate is not None and math.isfinite(estimate)):
            found[way.symbol] = as_replaced(solution.pack, way, estimate, stated)
    return list(found.values())


def as_replaced(pack: Pack, way: Way, estimate: Any, stated: frozenset[str]) -> Replaced:
    zero = ZERO_CELSIUS if pack.variables[way.symbol].unit.is_temperature else 0.0
    return Replaced(way.symbol, estimate, way.relation, stated, zero)


def displaced_estimates(solution: Solution) -> list[Displaced]:
    found = _DISPLACED.get(solution.end)
    return _DISPLACED.keep(solution.end, list(_displaced(solution))) if found is None else found


def _displaced(solution: Solution) -> Iterator[Displaced]:
    estimated = {
        relation.output for relation in solution.applying if relation.estimate and not relation.is_copy
    }
    for relation in solution.pack.relations:
        output = relation.output
        if not (relation.estimate and output and relation.symbols <= solution.values.keys()):
            continue
        # Would it apply if the spec stated nothing in its place, as Y in place of y?
        rivals = (_guards(relation) | {output}) & solution.written
        in_its_place = rivals and rivals & solution.lineage([output])
        # If its inputs were worked back from the given, it would only echo that.
        echoes = output in solution.lineage(relation.symbols - {output})
        way = way_to(relation, output) if in_its_place and output not in estimated and not echoes else None
        if way and way.forward:
            written = solution.written - in_its_place
            yield Displaced(way, condition(relation.when), written, frozenset(in_its_place))


def _guards(relation: Relation) -> frozenset[str]:
    """The x of each `not given(x)` in its condition."""
    negated = [node for node in walk(relation.when) if is_operation(node, "not")] if relation.when else []
    return frozenset().union(*map(given_in, negated))
