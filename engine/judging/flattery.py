"""Finds the stated figures without which a design would fail on the pack's own estimates."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..expressions.conditions import compare, condition
from ..messages import listed
from ..solving.attempt import AGREEMENT
from ..solving.givens import Givens
from ..solving.solution import Solution
from ..solving.solver import solve
from .doubts import Doubt
from .estimates import Replaced
from .result import Solved
from .rules import RuleChecker

TWOFOLD = 2.0


def flattering(solved: Solved, replaced: Sequence[Replaced], trials: list[Solution]) -> Iterator[Doubt]:
    """Each suspect is tried alone, since a harsh figure could hide a kind one, and then all together.

    The solution of each try is added to `trials`.
    """
    solution = solved.solution
    suspects = [
        one
        for one in replaced
        if is_suspect(one, solution.values[one.symbol])
        and condition(one.relation.valid)(solution.values, solution.written)
        and all(solved.givens.stated[s].origin in ("given", "linked") for s in one.stated)
        and solved.givens.terms.vouched_for.keys().isdisjoint(one.stated)
    ]
    blamed = [(one, failed) for one in suspects if (failed := _failing_without(solved, [one], trials))]
    if not blamed and len(suspects) > 1 and (failed := _failing_without(solved, suspects, trials)):
        blamed = [(one, failed) for one in suspects]
    for one, failed in blamed:
        variable, display = solution.pack.variables[one.symbol], solved.display
        text = (
            f"{display.stating(variable, solution.values[one.symbol])}, but the pack's own figure is "
            f"{display.text(variable, one.estimate)}, with which the design fails {listed(failed, most=4)}."
        )
        yield Doubt("flattering", solution.pack.variables[min(one.stated)], text)


def is_suspect(replaced: Replaced, value: Any) -> Any:
    """It uses operators alone, so it serves arrays too."""
    if isinstance(value, str):
        return replaced.estimate != value
    value, estimate = value - replaced.zero, replaced.estimate - replaced.zero
    allowed, own, other = (
        1 + AGREEMENT / 10 if replaced.relation.stricter else TWOFOLD,
        abs(value),
        abs(estimate),
    )
    return (value * estimate < 0) | compare(">", own, allowed * other) | compare(">", other, allowed * own)


def _failing_without(solved: Solved, suspects: Sequence[Replaced], trials: list[Solution]) -> list[str]:
    givens = _as_built(solved).without({symbol for one in suspects for symbol in one.stated})
    rules = RuleChecker(solve(givens.pack, givens.values, givens.written), solved.display)
    trials.append(rules.solution)
    known = rules.solution.end.known
    deciding = (check for check in givens.pack.checks if check.severity == "error" and not check.automatic)
    return [
        check.id
        for check in deciding
        if check.symbols <= known
        and not check.sanity
        and rules.result(check).status == "fail"
        and not rules.doubt_about(check.symbols)
    ]


def _as_built(solved: Solved) -> Givens:
    """A size that was solved from a stated result is held, or it would only grow to suit the estimate."""
    solution, givens = solved.solution, solved.givens
    targets = {symbol for symbol in solution.written if solution.pack.variables[symbol].is_result}
    sizes = {
        step.symbol: solution.values[step.symbol]
        for step in solution.steps
        if step.symbol in solution.pack.inputs
        and step.relation.output != step.symbol
        and not targets.isdisjoint(solution.lineage([step.symbol]))
    }
    return givens.without(targets).changed(sizes) if sizes else givens
