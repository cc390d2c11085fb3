"""Finds a margin that improves as a load rises or a strength falls."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...packs.model import Check
from ...planning.ways import is_forward
from .announcing import is_said_to_be_skipped
from .finding import Sighting
from .pushing import Push
from .roles import HARM, role_of
from .trial import Trial

_NOTICEABLE = 0.02  # fitted curves seldom meet more closely than this
_HALVINGS = 7
_REMEDY = (
    "Check the formula and the sense of the comparison. If this input is no load or strength, "
    "or truly helps here, say so under probe."
)


def backward_margins(push: Push) -> Iterator[Sighting]:
    if push.role not in ("load", "strength"):
        return
    harming, easing = (push.up, push.down) if HARM[push.role] > 0 else (push.down, push.up)
    designs = [
        trial for trial in (*reversed(easing[:3]), push.at(push.start), *harming) if trial.result.solved
    ]
    for pair in pairwise(designs):
        for milder, harsher in dict.fromkeys((pair, _at_the_change(push, *pair))):
            figures = " to ".join(trial.given[push.symbol] for trial in (milder, harsher))
            for check, _ in milder.checks.values():
                if (gain := _gain(check, milder, harsher)) and not _is_resized(push, check, milder, harsher):
                    text = f"As it {'rises' if push.role == 'load' else 'falls'} from {figures}, {gain}."
                    yield Sighting("backwards", push.symbol, check.id, text, _REMEDY, harsher)


def _gain(check: Check, milder: Trial, harsher: Trial) -> str:
    before, after = milder.rooms.get(check.id), harsher.rooms.get(check.id)
    if before is None or after is None:
        is_cured = check in milder.failures and harsher.verdict == "pass"
        if is_cured and not check.sanity and not is_said_to_be_skipped(check, harsher):
            return f"the design stops failing {check.id}, and passes"
        return ""
    # Of the two, one is the ratio of the check's sides.
    if after - before <= _NOTICEABLE * min(abs(1 - before), abs(1 + before)) + 1e-6:
        return ""
    if milder.checks[check.id][1].margin is None:
        return f"the room to spare in {check.id} grows"
    return f"the margin of {check.id} improves from {100 * before:.4g} % to {100 * after:.4g} %"


def _at_the_change(push: Push, milder: Trial, harsher: Trial) -> tuple[Trial, Trial]:
    """Closes in on where another formula takes over, since a long stride would hide a jump there."""
    for _ in range(_HALVINGS if _formulas(milder) != _formulas(harsher) else 0):
        ends = [trial.solution.values[push.symbol] for trial in (milder, harsher)]
        middle = math.sqrt(math.prod(ends)) if min(ends) > 0 else sum(ends) / 2
        trial = push.at(round(middle) if push.variable.whole else float(f"{middle:.5g}"))
        if not trial.result.solved:
            break
        milder, harsher = (trial, harsher) if _formulas(trial) == _formulas(milder) else (milder, trial)
    return milder, harsher


def _formulas(trial: Trial) -> object:
    return {step.relation for step in trial.solution.steps}


def _is_resized(push: Push, check: Check, milder: Trial, harsher: Trial) -> bool:
    """Where a size is solved for, a greater load makes a greater part, and rightly gains some margins."""
    solution = harsher.solution
    for symbol in harsher.behind(check) & solution.step_of.keys():
        is_solved_for = (
            not is_forward(solution.step_of[symbol].relation, symbol) and symbol in solution.pack.inputs
        )
        has_moved = not _are_same(milder.solution.values.get(symbol), solution.values[symbol])
        if is_solved_for and has_moved and role_of(harsher.variables[symbol], solution.pack) != push.role:
            return True
    return False


def _are_same(a: object, b: object) -> bool:
    return math.isclose(a, b) if isinstance(a, float) and isinstance(b, float) else a == b
