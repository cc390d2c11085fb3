"""Finds a margin that improves as a load rises or a strength falls."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...packs.model import Check
from .announcing import is_said_to_be_skipped
from .finding import Sighting
from .pushing import Push
from .roles import HARM, role_of, sets_a_floor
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
        trial
        for trial in (*reversed(easing[:2]), push.at(push.start), *harming)
        if trial.result.solved and not trial.is_impossible
    ]
    exempt = {check.id for check, _ in push.base.checks.values() if _is_meant_to_gain(push, check)}
    for pair in pairwise(designs):
        for milder, harsher in dict.fromkeys((pair, _at_the_change(push, *pair))):
            figures = " to ".join(trial.given[push.symbol] for trial in (milder, harsher))
            for check in (check for check, _ in milder.checks.values() if check.id not in exempt):
                if (gain := _gain(check, milder, harsher)) and not push.resizes(
                    milder, harsher, harsher.behind(check)
                ):
                    text = f"As it {'rises' if push.role == 'load' else 'falls'} from {figures}, {gain}."
                    yield Sighting("backwards", push.symbol, check.id, text, _REMEDY, harsher)


def _is_meant_to_gain(push: Push, check: Check) -> bool:
    """It sets a least load, or only keeps two strengths in order."""
    pack = push.base.solution.pack
    if push.role == "load":
        return sets_a_floor(check, push.variable, pack)
    roles = {role_of(pack.variables[symbol], pack) for symbol in check.symbols}
    return roles == {"strength"} and len(check.symbols) > 1 and push.symbol in check.symbols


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
