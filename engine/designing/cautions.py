"""The warnings that come with a piece of advice, be they checks, messages or unchecked modes."""

import math
import re
from collections.abc import Mapping
from typing import Any

from ..judging.design import CheckedDesign
from ..judging.findings import Caution
from ..judging.result import CheckResult
from ..packs.model import Variable
from ..presenting.check_phrases import check_lines, margin_text

Cautions = Mapping[str, Caution]  # by what each is about, whatever its figures
_FIGURES = re.compile(r"(?<![\w-])-?\d[\d.]*(e[-+]?\d+)?")
_SAME = 1e-7
_FURTHEST, _FURTHEST_OPTIONS = 3.0, 4


def cautions_of(checked: CheckedDesign) -> Cautions:
    found = {c.id: Caution(c.id, breach_text(c), c.margin) for c in checked.checks if c.word == "warn"}
    texts = [message.text for message in checked.point.messages if message.level == "warning"]
    texts += [f"{mode.title.capitalize()} is not checked." for mode in checked.open_modes]
    return found | {_FIGURES.sub("#", text): Caution(None, text) for text in texts}


def breach_text(check: CheckResult) -> str:
    margin = margin_text(check)
    return f"{check.id}: {check_lines(check)[0]}{margin and f' ({margin})'}."


def is_unchanged(caution: Caution, other: Caution | None) -> bool:
    if other is None or caution.margin is None or other.margin is None:
        return other is not None and caution.text == other.text
    return math.isclose(caution.margin, other.margin, abs_tol=_SAME)


def caused_or_worsened(before: Cautions, after: Cautions) -> tuple[Caution, ...]:
    """With no margin to tell better from worse, any change of its figures counts."""
    found = []
    for key, caution in after.items():
        if (old := before.get(key)) is None:
            found.append(caution)
        elif not is_unchanged(caution, old) and (
            caution.margin is None or old.margin is None or caution.margin < old.margin
        ):
            found.append(caution._replace(new=False, old_margin=old.margin))
    return tuple(found)


def is_within_reach(variable: Variable, first: Any, other: Any) -> bool:
    """Whether being rid of a warning is worth going from the first value that passes to another."""
    if variable.options:
        return abs(variable.options.index(other) - variable.options.index(first)) <= _FURTHEST_OPTIONS
    near, far = sorted((abs(first), abs(other)))
    return bool(far <= _FURTHEST * near * (1 + _SAME) or not near)
