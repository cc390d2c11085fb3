"""The values that a variable takes by the other conventions that its pack recognises."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..expressions.compiling import evaluate
from ..expressions.conditions import condition
from ..expressions.tree import symbols_in
from ..packs.model import Convention, Pack


class Alternative(NamedTuple):
    """In SI. The two ends are equal unless it is a band, or has a tolerance."""

    convention: Convention
    low: float
    high: float

    def nearest(self, figure: float) -> float:
        """The value to compare a written figure with."""
        return min(max(figure, self.low), self.high)


def by_conventions(
    pack: Pack, symbol: str, values: Mapping[str, Any], written: frozenset[str] = frozenset()
) -> list[Alternative]:
    """Formulas come before bands. What the problem states (`written`) may be restated, but not replaced."""
    found = []
    for convention in pack.conventions:
        if convention.symbol != symbol or (symbol in written and not convention.restates):
            continue
        is_known = all(symbols_in(end) <= values.keys() for end in convention.ends)
        if not is_known or not condition(convention.when)(values, written):
            continue
        ends = [evaluate(end, values) for end in convention.ends]
        if not any(map(math.isnan, ends)):
            ends = list(map(scale.to_si, ends)) if (scale := convention.subject.scale) else ends
            low, high, slack = min(ends), max(ends), convention.tolerance
            found.append(Alternative(convention, low - slack * abs(low), high + slack * abs(high)))
    return sorted(found, key=lambda one: one.low != one.high)
