"""Explains a chosen size: what governs it, its continuous limits, and why the next smaller will not do."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from ..display import Display
from ..judging.design import CheckedDesign
from ..judging.findings import Size
from ..messages import listed
from ..packs.model import Variable
from .candidates import boundary, preferred_values
from .cautions import breach_text, cautions_of

Examine = Callable[[Any], CheckedDesign]  # takes a value of the one variable, with any other sizes held


def plain_size(variable: Variable, value: Any, display: Display) -> Size:
    unit, scale = display.unit(variable)
    shown = value if isinstance(value, str) else scale.from_si(value)
    return Size(variable.name, shown, unit.text, display.text(variable, value, 5))


def explained_size(
    variable: Variable, values: list[Any], at: int, examine: Examine, display: Display
) -> Size:
    size, chosen = plain_size(variable, values[at], display), examine(values[at])
    governing = chosen.governing.id if chosen.governing else None
    for value in reversed(values[:at]):
        # A catalogue row that contradicts the givens is no smaller size of the same thing.
        if not ((smaller := examine(value)).point.errors and variable.options):
            size = size._replace(smaller=f"{display.text(variable, value, 5)} {_why_not(smaller, chosen)}")
            governing = _ruling_out(smaller, chosen) or governing
            break
    size = size._replace(governing=governing)
    if variable.options or not chosen.holds_between_sizes:
        return size
    low, high = _limit(examine, values[at::-1]), _limit(examine, values[at:])
    remarks = []
    if low is not None:
        remarks.append(f"The checks are just met at {display.text(variable, low, 3)}.")
    if high is not None:
        remarks.append(f"They are no longer met above {display.text(variable, high, 3)}.")
        own = _limit(examine, values[at:], size.governing)
        if own and not math.isclose(own, high, rel_tol=1e-3):
            remarks.append(f"Above {display.text(variable, own, 3)}, {size.governing} itself fails again.")
    if values == preferred_values(variable):
        remarks.append("The pack has no series for it, so it is a preferred number (R40).")
    low, high = (end if end is None else display.unit(variable)[1].from_si(end) for end in (low, high))
    return size._replace(limit=low, upper_limit=high, remark=" ".join(remarks))


def _limit(examine: Examine, outwards: Sequence[float], only: str | None = None) -> float | None:
    """Where the checks, or only this one, stop holding on the way from the first value."""

    def holds(value: float) -> bool:
        checked = examine(value)
        checks = tuple(check for check in checked.checks if only in (None, check.id))
        return checked._replace(checks=checks).holds_between_sizes

    for inside, value in pairwise(outwards):
        if not holds(value):
            return boundary(holds, inside, value)
    return None


def avoided(other: CheckedDesign, chosen: CheckedDesign) -> str:
    """The warnings of another size that the chosen one is rid of, in words."""
    own = cautions_of(chosen)
    others = [caution for key, caution in cautions_of(other).items() if key not in own]
    checks = listed(caution.check for caution in others if caution.check)
    texts = " ".join(caution.text for caution in others if not caution.check)
    return f"warns of {checks}." if checks else texts and f"draws a warning: {texts}"


def _ruling_out(smaller: CheckedDesign, chosen: CheckedDesign) -> str | None:
    if smaller.verdict == "pass":
        own = cautions_of(chosen)
        return next((c.id for c in smaller.checks if c.word == "warn" and c.id not in own), None)
    check = smaller.governing
    return check.id if check and check.status == "fail" and not check.is_about_steps else None


def _why_not(smaller: CheckedDesign, chosen: CheckedDesign) -> str:
    if smaller.point.errors:
        return f"is impossible. {smaller.point.errors[0].text}"
    check = smaller.governing
    if check is None or check.status == "pass":
        return f"passes too, but {avoided(smaller, chosen) or 'is worse by the objective.'}"
    if check.status == "unknown":
        return f"leaves {check.id} unknown. {check.reason}"
    return f"fails {breach_text(check)} {check.reason}".strip()
