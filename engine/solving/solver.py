"""Solves a design, and chooses among its solutions where it has several."""

import math
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from .. import limits
from ..packs.model import Pack, Relation, Variable
from ..planning.planner import depth_of
from .attempt import AGREEMENT, Attempt
from .searching import EVALUATIONS, Budget
from .solution import Solution
from .stages import first_stage

_DISTINCT = 1e-6


def solve(
    pack: Pack,
    known: Mapping[str, Any],
    written: frozenset[str],
    relations: frozenset[Relation] | None = None,
    near: Mapping[str, float] | None = None,
    steps: int | None = None,
) -> Solution:
    """Of several solutions it takes the one closest to `near`, or else the smallest."""
    first = Attempt(
        first_stage(pack, known, written, relations), known, (), Budget(steps) if steps else Budget()
    )
    solution = first.run()
    if not first.forks:
        return solution
    others = _other_attempts(first, known)
    attempts = [solution, *islice(others, limits.ROOT_COMBINATIONS - 1)]
    limit = EVALUATIONS if first.budget.steps < 0 else ""
    if next(others, None):
        limit = f"{limits.ROOT_COMBINATIONS} combinations of roots"
    least = min(map(_discord, attempts))
    agreeing = [attempt for attempt in attempts if _discord(attempt) <= max(least, (False, False, AGREEMENT))]
    if near:
        closest = min(_distance(attempt, near) for attempt in agreeing)
        agreeing = [attempt for attempt in agreeing if _distance(attempt, near) <= closest + _DISTINCT]
    other_roots = {}
    valid = [attempt for attempt in agreeing if not attempt.outside_validity()] or agreeing
    while lead := _lead_variable(pack, agreeing):
        roots = [attempt.values[lead] for attempt in agreeing]
        vouched_for = [attempt.values[lead] for attempt in agreeing if attempt in valid]
        chosen = _preferred(pack.variables[lead], vouched_for or roots)
        other_roots[lead] = sorted({f"{r:.6g}": r for r in roots if _apart(r, chosen) > _DISTINCT}.values())
        agreeing = [attempt for attempt in agreeing if _apart(attempt.values[lead], chosen) <= _DISTINCT / 2]
    agreeing[0].other_roots, agreeing[0].has_rivals, agreeing[0].limit = other_roots, True, limit
    return agreeing[0]


def _preferred(variable: Variable, roots: list[float]) -> float:
    """A negative diameter is no answer, even where the pack forgot to give it a range."""
    if variable.prefer:
        return max(roots) if variable.prefer == "largest" else min(roots)
    is_size = bool(variable.unit.dimension or variable.unit.radians)

    def is_suspect(root: float) -> bool:
        unbounded = variable.bounds.low == -math.inf
        return root < 0 and unbounded and (is_size or any(math.isclose(-root, other) for other in roots))

    return min(roots, key=lambda root: (is_suspect(root), root))


def _distance(solution: Solution, near: Mapping[str, float]) -> float:
    return sum(_apart(solution.values.get(symbol, math.inf), wanted) for symbol, wanted in near.items())


def _other_attempts(attempt: Attempt, known: Mapping[str, Any]) -> Iterator[Solution]:
    """One for each further combination of roots."""
    while attempt.budget.steps >= 0:
        choices = [*attempt.choices, *[0] * (len(attempt.forks) - len(attempt.choices))]
        while choices and choices[-1] + 1 >= attempt.forks[len(choices) - 1]:
            choices.pop()
        if not choices:
            return
        choices[-1] += 1
        attempt = Attempt(attempt.solution.start, known, choices, attempt.budget)
        yield attempt.run()


def _discord(solution: Solution) -> tuple[bool, bool, float]:
    """How badly a solution sits with the givens."""
    mismatches = [leftover.mismatch for leftover in solution.leftovers if not math.isnan(leftover.mismatch)]
    return (
        any(failure.contradicts for failure in solution.failures),
        any(failure.cause == "not-real" for failure in solution.failures),
        max(mismatches, default=0.0),
    )


def _lead_variable(pack: Pack, solutions: list[Solution]) -> str | None:
    """Of the variables in which the solutions differ, the one that a designer would choose."""
    shared = [
        s
        for s in solutions[0].values
        if pack.variables[s].is_number and all(s in o.values for o in solutions)
    ]
    differing = [
        s for s in shared if any(_apart(o.values[s], solutions[0].values[s]) > _DISTINCT for o in solutions)
    ]

    def rank(symbol: str) -> tuple[bool, bool, bool, int, str]:
        variable = pack.variables[symbol]
        return (
            not variable.prefer,
            symbol not in pack.inputs,
            variable.whole,
            depth_of(pack, symbol),
            variable.name,
        )

    return min(differing, key=rank, default=None)


def _apart(a: float, b: float) -> float:
    if math.isinf(a):
        return 2.0
    return abs(a - b) / max(abs(a), abs(b)) if a != b else 0.0
