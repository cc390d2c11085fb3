"""Pushes one input of a design up and down, by steps."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ...expressions.tree import values_needed
from ...packs.model import Check, Entry, Relation, Variable
from ...planning.ways import is_forward
from ...reading.units import ZERO_CELSIUS
from .roles import HARM, Role, role_of
from .trial import Trial, are_same, base_symbol

FAR = 1000.0
_FACTORS = (1.3, 2, 5, 30, FAR)
_FINE_FACTORS = (1.1, 1.3, 1.6, 2, 3, 5, 10, 30, FAR)  # in the way that harms
_MOST_OPTIONS = 8
_KELVIN_PER_DECADE = 250.0  # a temperature is pushed by steps of this, in place of factors of ten
_COLDEST = ZERO_CELSIUS - 200


@dataclass(frozen=True, eq=False)
class Push:
    base: Trial
    symbol: str
    _made: dict[float, Trial] = field(default_factory=dict)

    @property
    def variable(self) -> Variable:
        return self.base.variables[self.symbol]

    @property
    def start(self) -> Any:
        return self.base.solution.values[self.symbol]

    @cached_property
    def role(self) -> Role:
        role = role_of(self.variable, self.base.solution.pack)
        # A negative load may be the relieving one, or the lower end of a cycle.
        return "other" if role in HARM and self.start < 0 else role

    @cached_property
    def feeds(self) -> set[tuple[type, str]]:
        """The formulas and the settled checks that rest on the input."""
        solution, fed, entries = self.base.solution, {self.symbol}, set[Entry]()
        for step in solution.steps:
            if any(not fed.isdisjoint(_values_read(relation)) for relation in step.block.relations):
                fed.add(step.symbol)
                entries.add(step.relation)
        settled = (check for check, found in self.base.checks.values() if found.status in ("pass", "fail"))
        entries.update(check for check in settled if not fed.isdisjoint(_values_read(check)))
        return {(type(entry), base_symbol(entry.id)) for entry in entries}

    @cached_property
    def up(self) -> list[Trial]:
        return self._way(1)

    @cached_property
    def down(self) -> list[Trial]:
        return self._way(-1)

    @cached_property
    def trials(self) -> list[Trial]:
        """The mildest first. For a choice of words, the other options."""
        if not self.variable.options:
            steps = sorted([*enumerate(self.up), *enumerate(self.down)], key=lambda step: step[0])
            return [trial for _, trial in steps]
        others = [option for option in self.variable.options if option != self.start]
        stride = math.ceil(len(others) / _MOST_OPTIONS) or 1
        return [self.base.stating(self.symbol, option) for option in others[::stride]]

    def extreme(self, way: int, factor: float = FAR) -> Trial | None:
        """None if the variable's range keeps it from going so far."""
        value = self._pushed(way, factor)
        if value not in self.variable.bounds or value == self.start or (self.variable.whole and value < 1):
            return None
        return self.at(value)

    def at(self, value: float) -> Trial:
        return self._made.setdefault(value, self.base.stating(self.symbol, value))

    def resizes(self, before: Trial, after: Trial, symbols: Iterable[str]) -> bool:
        """Whether one of these was solved to suit the input, as a diameter grows with its load."""
        solution, pack = after.solution, after.solution.pack
        for step in (solution.step_of[symbol] for symbol in symbols if symbol in solution.step_of):
            symbol, relation = step.symbol, step.relation
            if is_forward(relation, symbol) or are_same(
                before.solution.values.get(symbol), solution.values[symbol]
            ):
                continue
            holds_a_target = relation.output in after.given and relation.output != self.symbol
            roles = {self.role, role_of(pack.variables[symbol], pack)}
            is_restated = roles <= {"load", "duty"} or roles == {"strength"}  # as a power is, by its torque
            if (symbol in pack.inputs or holds_a_target) and not is_restated:
                return True
        return False

    def _way(self, way: int) -> list[Trial]:
        """Once the design is worse, the steps short of the last tell little, unless margins are followed."""
        is_followed = self.role in ("load", "strength") and HARM[self.role] == way
        pushed = (self._pushed(way, factor) for factor in (_FINE_FACTORS if is_followed else _FACTORS))
        values = [v for v in dict.fromkeys(map(self._within_range, pushed)) if v not in (None, self.start)]
        trials = []
        for value in values:
            trials.append(trial := self.at(value))
            if trial.verdict == "error":
                break
            if trial.troubles > self.base.troubles and not is_followed and value != values[-1]:
                return [*trials, self.at(values[-1])]
        return trials

    def _pushed(self, way: int, factor: float) -> float:
        variable, start = self.variable, self.start
        if variable.unit.is_temperature:
            value = max(start + way * _KELVIN_PER_DECADE * math.log10(factor), min(start, _COLDEST))
        elif start:
            value = start * factor ** (way if start > 0 else -way)
        else:
            value = way * self._like_size() * (factor - 1)
        figure = variable.unit.scale.from_si(value)
        return variable.unit.scale.to_si(round(figure) if variable.whole else float(f"{figure:.4g}"))

    def _like_size(self) -> float:
        """For a figure of zero: the smallest of the design's other figures of its kind."""
        unit, values = self.variable.unit, self.base.solution.values
        alike = (
            s for s, v in self.base.variables.items() if v.is_number and v.unit.dimension == unit.dimension
        )
        sizes = [abs(values[s]) for s in alike if values.get(s)]
        return float(min(sizes)) if sizes and unit.dimension else unit.scale.factor

    def _within_range(self, value: float) -> Any:
        """The value, or else one at the end of the range, or else None."""
        bounds, whole = self.variable.bounds, self.variable.whole
        if value not in bounds:
            end = bounds.high if value > self.start else bounds.low
            inside = end - math.copysign(1, end - self.start) if whole else end + (self.start - end) / 100
            value = end if end in bounds else inside
        return value if value in bounds else None


def _values_read(entry: Relation | Check) -> frozenset[str]:
    return entry.symbols | values_needed(entry.when)
