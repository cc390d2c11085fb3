"""Tells when a changed design owes its pass to a check or a failure mode that the change turned off."""

from ..expressions.conditions import condition
from ..judging.design import CheckedDesign


def evades(before: CheckedDesign, after: CheckedDesign) -> bool:
    """A check that no longer applies must still be met, or be taken over by another of its mode."""
    solution = after.point.solved.solution
    old, new = ({check.id for check in design.checks if check.decides} for design in (before, after))
    covering = [check for check in solution.pack.checks if check.id in new and not check.optional]
    taken_over = {check.mode for check in covering if check.mode and check.id not in old}
    if any(
        check.mode not in taken_over and not condition(check.require)(solution.values, solution.written)
        for check in solution.pack.checks
        if check.id in old and check.id not in new
    ):
        return True
    was_open, is_open = before.open_modes, after.open_modes
    raised = {mode.id for mode, is_raised in was_open.items() if is_raised}
    return not (is_open.keys() <= was_open.keys() and raised <= {check.mode for check in covering})
