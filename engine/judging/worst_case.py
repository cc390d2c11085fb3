"""Finds the worst case of each check within the tolerances of the givens."""

import math
import random
from collections.abc import Iterable, Iterator
from itertools import product

from .. import limits
from ..messages import InputError, listed
from .findings import Effect, Tolerances
from .modes import Coverage
from .point import CheckedPoint
from .result import CheckResult, governing_check

Point = tuple[float, ...]
_GRID = {1: 33, 2: 13, 3: 7, 4: 5}  # points along each range; with more ranges, scattered points instead
_SCATTERED, _ALONG, _ROUNDS, _NARROWINGS = 400, 9, 3, 7
_ORDER = {"fail": 0, "unknown": 1, "pass": 2, "not-applicable": 3}


def worst_case(nominal: CheckedPoint, strict: bool) -> tuple[tuple[CheckResult, ...], Tolerances]:
    search = _Search(nominal)
    search.explore()
    checks = [search.worst(check) for check in nominal.checks if check.id != "solution"]
    # A doubt or a raised mode may arise only away from the nominal values.
    listed_already = {"solution", *(check.id for check in checks)}
    checks += [search.worst(check) for check in list(search.met.values()) if check.id not in listed_already]
    nominal.elsewhere = list(search.coverages.values())
    checks += search.doubts()
    governing = governing_check(check._replace(strict=strict) for check in checks)
    return tuple(checks), search.tolerances(governing)


class _Search:
    def __init__(self, nominal: CheckedPoint) -> None:
        self.givens, self.display = nominal.solved.givens, nominal.solved.display
        self.spans = dict(sorted(self.givens.spans.items()))
        if len(self.spans) > limits.TOLERANCES:
            place = self.givens.stated[max(self.spans)].place
            raise InputError.at(
                place, f"Over {limits.TOLERANCES} givens have tolerances, the limit. Fix the least."
            )
        self.centre: Point = tuple(self.givens.stated[symbol].value for symbol in self.spans)
        self.found: dict[Point, dict[str, CheckResult]] = {
            self.centre: {check.id: check for check in nominal.checks}
        }
        self.met: dict[str, CheckResult] = {}
        self.coverages: dict[object, Coverage] = {}  # one for each way in which the modes come out
        self.trouble: tuple[Point, str] | None = None

    def explore(self) -> None:
        ranges, chance = list(self.spans.values()), random.Random(0)
        if count := _GRID.get(len(ranges)):
            inside: Iterable[Point] = product(*(_spread(*span, count) for span in ranges))
        else:
            inside = (tuple(chance.uniform(*span) for span in ranges) for _ in range(_SCATTERED))
        lines = (point for axis in range(len(ranges)) for point in self._line(self.centre, axis))
        for point in (*product(*ranges), *inside, *lines):
            self._at(point)

    def worst(self, check: CheckResult) -> CheckResult:
        """Counts and standard sizes belong to the nominal design."""
        if check.is_about_steps:
            return check
        point = min(self.found, key=lambda each: self._rank(each, check.id))
        for _ in range(_ROUNDS if self.found[point][check.id].margin is not None else 0):
            start = point
            for axis in range(len(self.spans)):
                point = self._lowest_along(point, axis, check.id)
            if point == start:
                break
        result = self.found[point][check.id]
        if result.margin is None and self._rank(point, check.id) == self._rank(self.centre, check.id):
            return result
        # Only the givens that move this check are named.
        moving = {
            axis
            for axis in range(len(point))
            if len({self._rank(other, check.id) for other in self._line(point, axis)}) > 1
        }
        named = self._named(point)
        return result._replace(worst_case=tuple(named[axis] for axis in sorted(moving)))

    def doubts(self) -> list[CheckResult]:
        unsolved = next((point for point, checks in self.found.items() if "solution" in checks), None)
        if trouble := self.trouble or (unsolved and (unsolved, "The givens cannot all be satisfied.")):
            return [
                CheckResult(
                    "solution",
                    "unknown",
                    reason=trouble[1],
                    automatic=True,
                    worst_case=self._named(trouble[0]),
                )
            ]
        return []

    def tolerances(self, governing: CheckResult | None) -> Tolerances:
        def margin(point: Point) -> float | None:
            check = self._at(point).get(governing.id if governing else "")
            return check.margin if check else None

        effects, nominal = [], margin(self.centre)
        for axis, symbol in enumerate(self.spans):
            margins = [
                found for point in self._line(self.centre, axis) if (found := margin(point)) is not None
            ]
            loss = max(0.0, nominal - min(margins)) if margins and nominal is not None else None
            effects.append(
                Effect(self.givens.pack.variables[symbol].name, self.givens.stated[symbol].text, loss)
            )
        count = _GRID.get(len(self.spans))
        inside = f"{count} values across each range" if count else f"{_SCATTERED} points scattered inside"
        searched = (
            f"{len(self.found):,} cases of {listed(effect.name for effect in effects)}: every corner, "
            f"{inside}, and a closer search round each check's worst."
        )
        effects.sort(key=lambda effect: -(effect.loss or 0))
        return Tolerances(searched, governing.id if governing else None, nominal, tuple(effects))

    def _at(self, point: Point) -> dict[str, CheckResult]:
        if point not in self.found:
            trial = CheckedPoint(self.givens.changed(dict(zip(self.spans, point, strict=True))), self.display)
            self.found[point] = {check.id: check for check in trial.checks}
            self.met |= self.found[point]
            if trial.errors:
                self.trouble = self.trouble or (point, trial.errors[0].text)
            else:
                self.coverages.setdefault(tuple(trial.coverage.open), trial.coverage)
        return self.found[point]

    def _rank(self, point: Point, check_id: str) -> tuple[int, float]:
        check = self._at(point).get(check_id)
        if check is None:
            return len(_ORDER), math.inf
        spare = next((one.spare for one in check.comparisons if one.spare is not None), math.inf)
        return _ORDER[check.status], spare if check.margin is None else check.margin

    def _line(self, through: Point, axis: int, span: tuple[float, float] | None = None) -> Iterator[Point]:
        low, high = span or list(self.spans.values())[axis]
        return ((*through[:axis], at, *through[axis + 1 :]) for at in _spread(low, high, _ALONG))

    def _lowest_along(self, point: Point, axis: int, check_id: str) -> Point:
        """Samples the range, then closes in for as long as the lowest point lies inside it."""
        low, high = whole = list(self.spans.values())[axis]
        for _ in range(_NARROWINGS):
            point = min(
                (point, *self._line(point, axis, (low, high))), key=lambda each: self._rank(each, check_id)
            )
            if (
                point[axis] in whole
                or len({self._rank(p, check_id) for p in self._line(point, axis, (low, high))}) == 1
            ):
                break
            step = (high - low) / (_ALONG - 1)
            low, high = max(whole[0], point[axis] - step), min(whole[1], point[axis] + step)
        return point

    def _named(self, point: Point) -> tuple[tuple[str, str], ...]:
        variables = (self.givens.pack.variables[symbol] for symbol in self.spans)
        return tuple((v.name, self.display.text(v, at, 5)) for v, at in zip(variables, point, strict=True))


def _spread(low: float, high: float, count: int) -> list[float]:
    return [*(low + (high - low) * at / (count - 1) for at in range(count - 1)), high]
