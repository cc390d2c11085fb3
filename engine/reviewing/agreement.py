"""Decides whether a written figure is the same as a calculated one."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..reading.units import ZERO_CELSIUS
from ..solving.attempt import AGREEMENT, AGREEMENT_KELVIN
from ..solving.solution import Solution
from ..solving.stated import Stated

MOST_ROUNDING = 0.05


@dataclass(frozen=True)
class Agreement:
    solution: Solution
    tolerance: float = AGREEMENT

    def tolerance_of(self, symbol: str) -> float:
        """Wider where the value rests on a chart."""
        return max(
            self.tolerance, self.solution.pack.variables[symbol].tolerance, self._charts.get(symbol, 0)
        )

    def holds(self, symbol: str, claim: Stated, value: Any, tolerance: float | None = None) -> bool:
        variable = self.solution.pack.variables[symbol]
        if variable.options:
            return bool(claim.value == value)
        tolerance = self.tolerance_of(symbol) if tolerance is None else tolerance
        gap, size = abs(claim.value - value), abs(value)
        allowed = tolerance * size
        if variable.unit.is_temperature:
            # A share of a temperature depends on the scale, so it is always taken of degrees Celsius.
            size = abs(value - ZERO_CELSIUS)
            allowed = max(tolerance * size, AGREEMENT_KELVIN * tolerance / AGREEMENT)
        elif variable.whole:
            allowed = min(allowed, 0.5)
        rounded = min(claim.rounding, MOST_ROUNDING * size)
        return bool(gap <= max(allowed, rounded) * (1 + 1e-9) + 1e-12 * variable.unit.scale.factor)

    @cached_property
    def _charts(self) -> dict[str, float]:
        solution, found = self.solution, {}
        charted = {step.symbol: step.relation.tolerance for step in solution.steps if step.relation.tolerance}
        for symbol in solution.step_of if charted else ():
            found[symbol] = max(charted.get(behind, 0) for behind in solution.lineage([symbol]))
        return found
