"""Finds the smallest change to each design variable that makes a failing design pass."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from ..display import digits
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.findings import Remedy
from ..packs.model import Variable
from ..solving.givens import Givens
from ..solving.stated import Stated
from .candidates import boundary, design_variables, standard_values
from .cautions import caused_or_worsened, cautions_of, is_within_reach
from .evasion import evades

Offer = tuple[
    tuple[bool, int, float], Remedy
]  # with what orders it: its warnings, and the size of its change
_WAYS = {None: (1, -1), "larger": (1,), "smaller": (-1,)}
_GROWTH, _STEPS, _ROUNDINGS = 1.03, 60, 60  # which reaches nearly six times, or a sixth of, the value


def remedies_for(givens: Givens, checker: DesignChecker) -> tuple[Remedy, ...]:
    """Each is verified by checking the changed design. The fewest warnings, then the least change, first."""
    # The nominal design comes first, since the worst case takes far longer.
    before = {look: checker.check(givens, nominal=look) for look in (True, False)[: 1 + bool(givens.spans)]}
    found = []
    for variable in design_variables(givens.pack):
        stated = givens.stated.get(variable.symbol)
        if stated and stated.origin in ("given", "sized"):
            changer = _Changer(givens, variable, checker, before)
            offers = [offer for way in _WAYS[variable.remedy] if (offer := changer.offer(way))]
            found += [min(offers, key=lambda offer: offer[0])] if offers else []
    return tuple(remedy for _, remedy in sorted(found, key=lambda offer: (offer[0], offer[1].name)))


class _Changer:
    def __init__(
        self,
        givens: Givens,
        variable: Variable,
        checker: DesignChecker,
        before: Mapping[bool, CheckedDesign],
        *,
        clean: bool = False,
    ) -> None:
        """`before` is the failing design, by whether it is nominal. `clean` allows no further warning."""
        self.givens = givens
        self.variable = variable
        self.checker = checker
        self.before = before
        self.present = before[not givens.spans]
        self.clean = clean
        self.stated = givens.stated[variable.symbol]
        self.unit, self.scale = checker.display.unit(variable)

    def offer(self, way: int) -> Offer | None:
        if (value := self.first_passing(way)) is None:
            return None
        offer = self._offer(value)
        if offer[1].warnings:
            choosy = _Changer(self.givens, self.variable, self.checker, self.before, clean=True)
            further = choosy.first_passing(way)
            if further is not None and is_within_reach(self.variable, value, further):
                return self._offer(further)
        return offer

    def first_passing(self, way: int) -> Any:
        """The nearest value above (1) or below (-1) the present one."""
        old, sizes = self.stated.value, standard_values(self.variable)
        if self.variable.options:
            return self._first(sizes[sizes.index(old) :: way][1:])
        if sizes:
            return self._first(size for size in sizes[::way] if (size - old) * way > 1e-9 * abs(old))
        figure = self.scale.from_si(old)
        inside, started = old, self.present.holds_between_sizes
        for step in range(_STEPS + 1):
            value = self.scale.to_si(figure * _GROWTH ** (step * way * math.copysign(1, figure)))
            if started or self._holds(value):
                # Rounding away from the limit keeps to its safe side. A count may need a few steps more.
                limit = value if started else boundary(self._holds, value, inside)
                return self._first(self._round_figures(self.scale.from_si(limit), way))
            inside = value
        return None

    def _offer(self, value: Any) -> Offer:
        old, checked = self.stated.value, self._examine(value)
        governing, cautions = checked.governing, cautions_of(checked)
        warnings = caused_or_worsened(cautions_of(self.present), cautions)
        before, after = (v if isinstance(v, str) else self.scale.from_si(v) for v in (old, value))
        if isinstance(before, str) or isinstance(after, str):
            options = self.variable.options
            change, shown, written = 10.0 + abs(options.index(value) - options.index(old)), before, after
        else:
            change = abs(math.log(after / before)) if after * before > 0 else 1
            shown, written = digits(before, 5), self._written(value)
        text = f"{self.variable.name} {shown} → {written}"
        check, margin = (governing.id, governing.margin) if governing else (None, None)
        return (bool(warnings), len(cautions), change), Remedy(
            self.variable.name, before, after, self.unit.text, str(written), text, check, margin, warnings
        )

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
        return self._will_do(value, lambda checked: checked.holds_between_sizes)

    def _first(self, values: Iterable[Any]) -> Any:
        return next((v for v in values if self._will_do(v, lambda checked: checked.verdict == "pass")), None)

    def _will_do(self, value: Any, passes: Callable[[CheckedDesign], bool]) -> bool:
        return self._is_possible(value) and all(
            passes(after := self._examine(value, nominal=nominal))
            and not evades(before, after)
            and not (self.clean and caused_or_worsened(cautions_of(before), cautions_of(after)))
            for nominal, before in self.before.items()
        )

    def _round_figures(self, limit: float, way: int) -> Iterator[float]:
        step = 10.0 ** math.floor(math.log10(abs(limit) / 2 or 1) - 1)
        first = math.ceil(limit / step - 1e-7) if way > 0 else math.floor(limit / step + 1e-7)
        return (self.scale.to_si(float(f"{(first + way * at) * step:.9g}")) for at in range(_ROUNDINGS))
