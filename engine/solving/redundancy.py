"""Tests givens that say the same thing twice.

The given that stands furthest down the calculation is left out, recomputed from the others, and compared.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..expressions.compiling import evaluate, magnitude
from ..expressions.tree import Expression, Operation, apply, symbols_in, terms_of
from ..packs.model import Equation, Relation
from ..planning.planner import depth_of
from .attempt import AGREEMENT, AGREEMENT_KELVIN
from .givens import Givens
from .solution import Leftover, Solution
from .solver import solve
from .stages import relations_for

_EXACT = 1e-9
_SMALL_TERM = 0.1


@dataclass(frozen=True)
class Conflict:
    involved: frozenset[str]  # the givens that cannot all be true
    relation: Relation
    suspect: str | None = None  # the one that was recomputed from the others
    recomputed: float | None = None


@dataclass(frozen=True)
class Reconciled:
    conflicts: list[Conflict] = field(default_factory=list)
    recomputed: Mapping[str, float] = field(default_factory=dict)  # givens that agree, but not exactly
    exact: Solution | None = None  # the solution with those recomputed


_NOTHING_REDUNDANT = Reconciled()


def reconcile(givens: Givens, solution: Solution) -> Reconciled:
    if not any(leftover.mismatch > _EXACT for leftover in solution.leftovers):
        return _NOTHING_REDUNDANT
    relations = relations_for(givens.pack, solution.known, solution.written)
    suspects: dict[str, Relation] = {}
    conflicts: list[Conflict] = []
    settled: set[Relation] = set()
    exact = solution
    while open_tests := [t for t in exact.leftovers if t.mismatch > _EXACT and t.relation not in settled]:
        test = open_tests[0]
        involved = frozenset(exact.lineage(exact.uses(test.relation)) & exact.known)
        for suspect in _suspects(givens, involved)[:3]:
            near = {symbol: givens.stated[symbol].value for symbol in (*suspects, suspect)}
            known = {symbol: value for symbol, value in givens.values.items() if symbol not in near}
            retry = solve(givens.pack, known, givens.written, relations, near)
            if near.keys() <= retry.values.keys():
                if _hides_in_a_sum(test, exact, givens.stated[suspect].rounding):
                    conflicts.append(Conflict(involved, test.relation, suspect, retry.values[suspect]))
                suspects[suspect], exact = test.relation, retry
                break
        else:
            settled.add(test.relation)
            conflicts += [Conflict(involved, test.relation)] if test.mismatch > AGREEMENT else []
    for suspect, relation in suspects.items():
        if not _agrees(givens, exact, suspect) and all(suspect != other.suspect for other in conflicts):
            others = exact.lineage([suspect]) & exact.known
            conflicts.append(
                Conflict(frozenset({suspect, *others}), relation, suspect, exact.values[suspect])
            )
    return Reconciled(conflicts, {s: exact.values[s] for s in suspects}, exact if suspects else None)


def _suspects(givens: Givens, involved: frozenset[str]) -> list[str]:
    pack = givens.pack

    def rank(symbol: str) -> tuple[bool, bool, bool, int, str]:
        is_default = givens.stated[symbol].origin == "default"
        return (
            is_default,
            symbol in pack.inputs,
            pack.variables[symbol].whole,
            -depth_of(pack, symbol),
            symbol,
        )

    free = (s for s in involved if pack.variables[s].is_number and givens.stated[s].origin != "locked")
    return sorted(free, key=rank)


def _agrees(givens: Givens, exact: Solution, symbol: str) -> bool:
    stated, recomputed = givens.stated[symbol].value, exact.values[symbol]
    if givens.pack.variables[symbol].unit.is_temperature:
        return bool(abs(stated - recomputed) <= AGREEMENT_KELVIN + 1e-9)
    allowed = AGREEMENT * abs(recomputed) * (1 + 1e-9)
    step = exact.step_of[symbol]
    if step.tree and (stated == 0 or recomputed == 0):
        # A share of nothing is nothing, so near zero the yardstick is the terms that cancel.
        allowed = max(allowed, 0.1 * AGREEMENT * _size(step.tree, exact))
    return bool(abs(stated - recomputed) <= allowed)


def _size(tree: Expression, solution: Solution) -> float:
    size = evaluate(magnitude(tree), solution.values)
    return 0.0 if math.isnan(size) else size


def _hides_in_a_sum(test: Leftover, solution: Solution, rounding: float) -> bool:
    """Catches D = d + c with c twice what D and d allow, although D is then off by far less than 1 %."""
    equation = test.relation
    if not isinstance(equation, Equation):
        return False
    difference = apply("-", *equation.tree.operands)
    terms = terms_of(difference)
    is_plain_sum = all(len(symbols_in(term)) <= 1 and _is_linear(term) for term in terms)
    if not is_plain_sum or any(solution.pack.variables[s].unit.is_temperature for s in equation.symbols):
        return False
    sizes = [size for term in terms if symbols_in(term) and (size := abs(evaluate(term, solution.values)))]
    gap = abs(evaluate(difference, solution.values))
    smallest = min(sizes, default=0.0)
    # The rounding of a large figure excuses the gap only while that stays a small part of the small one.
    excused = max(AGREEMENT * smallest, min(rounding, _SMALL_TERM * smallest))
    return bool(sizes) and smallest < _SMALL_TERM * max(sizes) and gap > excused


def _is_linear(term: Expression) -> bool:
    if not isinstance(term, Operation) or not symbols_in(term):
        return True
    return term.name in ("*", "/") and all(map(_is_linear, term.operands))
