"""Finds what a result takes on trust: defaults, replaced estimates, and givens that had no effect."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from ..expressions.compiling import UNDEFINED
from ..expressions.conditions import Condition, condition
from ..expressions.tree import given_in, is_operation, symbols_in, walk
from ..memory import BoundedCache
from ..messages import Message, listed
from ..packs.model import Check, Entry, Pack, Relation
from ..planning.ways import Way, way_to
from ..solving.givens import Stated
from ..solving.solution import Solution
from ..solving.stages import Stage
from .result import CheckResult, Solved

FAR_APART = 0.1
FAR_APART_KELVIN = 5.0
_DISPLACED: BoundedCache[Stage, list[tuple[Way, Condition, frozenset[str]]]] = BoundedCache(1024)


def replaced_estimates(solution: Solution) -> dict[str, Any]:
    """The pack's own figure wherever a given replaced an estimate, if that figure can be worked out."""
    if (displaced := _DISPLACED.get(solution.end)) is None:
        displaced = _DISPLACED.keep(solution.end, list(_displaced(solution)))
    found = {}
    for way, applies, written in displaced:
        try:
            estimate = (
                way.formulas[0].function(solution.values) if applies(solution.values, written) else None
            )
        except UNDEFINED:
            continue
        if isinstance(estimate, str) or (estimate is not None and math.isfinite(estimate)):
            found[way.symbol] = estimate
    return found


def _displaced(solution: Solution) -> Iterator[tuple[Way, Condition, frozenset[str]]]:
    """The estimates that a given may have displaced, each with its condition and what to test that on."""
    estimated = {relation.output for relation in solution.applying if relation.estimate}
    for relation in solution.pack.relations:
        output = relation.output
        if not (
            relation.estimate
            and output
            and output not in estimated
            and relation.symbols <= solution.values.keys()
        ):
            continue
        # Would it apply if the spec stated nothing in its place, as Y in place of y?
        step = solution.step_of.get(output)
        in_its_place = _guards(relation) & (step.relation.symbols if step else {output})
        # If its inputs were worked back from the given, it would only echo that.
        echoes = output in solution.lineage(relation.symbols - {output})
        if (in_its_place or not step) and not echoes and (way := way_to(relation, output)) and way.forward:
            yield way, condition(relation.when), solution.written - in_its_place


def estimate_messages(estimates: dict[str, Any], solved: Solved) -> Iterator[Message]:
    for symbol, estimate in estimates.items():
        variable = solved.solution.pack.variables[symbol]
        stated = solved.givens.stated.get(symbol) or Stated(solved.solution.values[symbol])
        if variable.options:
            far = stated.value != estimate
        elif variable.unit.is_temperature:
            far = abs(stated.value - estimate) > FAR_APART_KELVIN
        else:
            far = abs(stated.value - estimate) > FAR_APART * abs(estimate)
        text = (
            f"{variable.name} is taken as {solved.display.text(variable, stated.value)}, in place of the "
            f"pack's estimate of {solved.display.text(variable, estimate)}."
        )
        if far:
            yield Message(
                "warning", f"{text} They are far apart: check where the figure came from.", stated.place
            )
        else:
            yield Message("info", text, stated.place)


def stated_messages(checks: Iterable[CheckResult], solution: Solution) -> Iterator[Message]:
    for check in (check for check in checks if check.stated):
        text = f"The check {check.id} compares {listed(check.stated)} as stated, not calculated."
        # It is tied to the design if an equation that would normally give it was used or tested.
        relations = [
            *(step.relation for step in solution.steps),
            *(test.relation for test in solution.leftovers),
        ]
        tied = solution.pack.names({relation.output for relation in relations if relation.output})
        if set(check.stated) <= set(tied):
            yield Message("info", text)
        else:
            yield Message(
                "warning", f"{text} Nothing else in the spec bears it out: give the design's own figures."
            )


def used_symbols(solution: Solution, checks: Iterable[Entry]) -> set[str]:
    """The symbols that a step, a test of the givens or one of these checks reads."""
    entries = [
        *(step.relation for step in solution.steps),
        *(test.relation for test in solution.leftovers),
        *checks,
    ]
    return set().union(*map(_mentioned, entries))


def idle_givens(solved: Solved) -> Iterator[Message]:
    """A given that nothing in force reads often means that an option was forgotten."""
    pack = solved.solution.pack
    for symbol, options in _idle(solved.solution.end).items():
        stated = solved.givens.stated[symbol]
        if stated.origin == "given" and options:
            text = f"{pack.variables[symbol].name} has no effect on this result. Check {listed(options)}."
            yield Message("warning", text, stated.place)


@lru_cache(maxsize=1024)
def _idle(end: Stage) -> dict[str, list[str]]:
    pack = end.pack
    entries = [*end.applying, *end.undecided, *(check for check in pack.checks if not check.automatic)]
    read = set().union(
        *map(_mentioned, entries), *(symbols_in(e.when) for e in (*pack.relations, *pack.notes))
    )
    return {symbol: _awaited(pack, symbol) for symbol in sorted(end.written - read)}


def _awaited(pack: Pack, symbol: str) -> list[str]:
    """The variables that decide whether the relations that read this symbol apply."""
    readers = [relation for relation in pack.relations if symbol in relation.symbols]
    deciding = {s for r in readers for s in symbols_in(r.when)}
    options = {s for s in deciding if pack.variables[s].options}
    return pack.names((options or deciding) - {symbol})


@lru_cache(maxsize=16384)
def _mentioned(entry: Entry) -> frozenset[str]:
    own = entry.symbols if isinstance(entry, Relation | Check) else frozenset()
    return own | symbols_in(entry.when) | symbols_in(entry.valid)


def _guards(relation: Relation) -> frozenset[str]:
    """The x of each `not given(x)` in its condition."""
    negated = [node for node in walk(relation.when) if is_operation(node, "not")] if relation.when else []
    return frozenset().union(*map(given_in, negated))
