"""Finds the smallest change to each design variable that makes a failing design pass."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from ..display import digits
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.findings import Remedy
from ..packs.model import Variable
from ..solving.givens import Givens, Stated
from .candidates import boundary, design_variables, standard_values

_GROWTH, _STEPS, _ROUNDINGS = 1.03, 60, 60  # which reaches nearly six times, or a sixth of, the value


def remedies_for(givens: Givens, checker: DesignChecker) -> tuple[Remedy, ...]:
    """Each is verified by checking the changed design. The smallest relative change comes first."""
    found = []
    for variable in design_variables(givens.pack):
        stated = givens.stated.get(variable.symbol)
        if stated and stated.origin in ("given", "sized"):
            changer = _Changer(givens, variable, checker)
            passing = [value for way in (1, -1) if (value := changer.first_passing(way)) is not None]
            found += [min(map(changer.remedy, passing), key=lambda pair: pair[0])] if passing else []
    return tuple(remedy for _, remedy in sorted(found, key=lambda pair: (pair[0], pair[1].name)))


class _Changer:
    def __init__(self, givens: Givens, variable: Variable, checker: DesignChecker) -> None:
        self.givens = givens
        self.variable = variable
        self.checker = checker
        self.stated = givens.stated[variable.symbol]
        self.unit, self.scale = checker.display.unit(variable)

    def first_passing(self, way: int) -> Any:
        """The nearest value above (1) or below (-1) the present one."""
        old, sizes = self.stated.value, standard_values(self.variable)
        if self.variable.options:
            return self._first(sizes[sizes.index(old) :: way][1:])
        if sizes:
            return self._first(size for size in sizes[::way] if (size - old) * way > 1e-9 * abs(old))
        figure = self.scale.from_si(old)
        inside, started = old, self._examine(old).holds_between_sizes
        for step in range(_STEPS + 1):
            value = self.scale.to_si(figure * _GROWTH ** (step * way * math.copysign(1, figure)))
            if started or self._holds(value):
                # Rounding away from the limit keeps to its safe side. A count may need a few steps more.
                limit = value if started else boundary(self._holds, value, inside)
                return self._first(self._round_figures(self.scale.from_si(limit), way))
            inside = value
        return None

    def remedy(self, value: Any) -> tuple[float, Remedy]:
        """With the size of the change, for ordering."""
        old, governing = self.stated.value, self._examine(value).governing
        before, after = (v if isinstance(v, str) else self.scale.from_si(v) for v in (old, value))
        if isinstance(before, str) or isinstance(after, str):
            options = self.variable.options
            change, shown, written = 10.0 + abs(options.index(value) - options.index(old)), before, after
        else:
            change = abs(math.log(after / before)) if after * before > 0 else 1
            shown, written = digits(before, 5), self._written(value)
        text = f"{self.variable.name} {shown} → {written}"
        outcome = (governing.id, governing.margin) if governing else (None, None)
        return change, Remedy(self.variable.name, before, after, self.unit.text, str(written), text, *outcome)

    def _written(self, value: float) -> str:
        span = self._moved(value).span
        figures = [digits(self.scale.from_si(end), 7) for end in span or [value]]
        return f"{'..'.join(figures)} {self.scale.label}".strip()

    def _moved(self, value: Any) -> Stated:
        """A tolerance moves with its value."""
        span, shift = self.stated.span, 0 if isinstance(value, str) else value - self.stated.value
        return Stated(value, span=span and (span[0] + shift, span[1] + shift))

    def _examine(self, value: Any, *, nominal: bool = False) -> CheckedDesign:
        changed = self.givens._replace(
            stated={**self.givens.stated, self.variable.symbol: self._moved(value)}
        )
        return self.checker.check(changed, nominal=nominal)

    def _is_possible(self, value: Any) -> bool:
        return isinstance(value, str) or all(
            end in self.variable.bounds for end in self._moved(value).span or [value]
        )

    def _holds(self, value: float) -> bool:
        return self._is_possible(value) and all(
            self._examine(value, nominal=n).holds_between_sizes for n in self._looks
        )

    def _first(self, values: Iterable[Any]) -> Any:
        possible = filter(self._is_possible, values)
        return next(
            (v for v in possible if all(self._examine(v, nominal=n).verdict == "pass" for n in self._looks)),
            None,
        )

    @property
    def _looks(self) -> tuple[bool, ...]:
        """The nominal design first, since the worst case takes far longer."""
        return (True, False) if self.givens.spans else (True,)

    def _round_figures(self, limit: float, way: int) -> Iterator[float]:
        step = 10.0 ** math.floor(math.log10(abs(limit) / 2 or 1) - 1)
        first = math.ceil(limit / step - 1e-7) if way > 0 else math.floor(limit / step + 1e-7)
        return (self.scale.to_si(float(f"{(first + way * at) * step:.9g}")) for at in range(_ROUNDINGS))
