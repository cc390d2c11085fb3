"""Chooses the smallest standard sizes that pass. Each is judged, since bigger is not always safer."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any

from .. import limits
from ..expressions.compiling import evaluate
from ..expressions.tree import symbols_in
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.findings import Caution, Size, Sizing
from ..judging.result import CheckResult, Status
from ..messages import InputError, Message, listed
from ..solving.givens import Givens
from .cautions import Cautions, cautions_of, is_unchanged, is_within_reach
from .explaining import avoided, explained_size, plain_size
from .request import Request
from .targets import targets_in

Choice = tuple[Any, ...]
Rank = tuple[int, int, int, float]  # the standing, checks unknown, warnings, and objective or shortfall
_PASSES, _UNSETTLED, _FAILS, _FAILS_A_COUNT, _CONTRADICTS = range(5)
_SAMPLES = 7
_AS_TARGET = "is read as what the size must reach or better."


def size(
    givens: Givens, request: Request, checker: DesignChecker
) -> tuple[CheckedDesign, Sizing, DesignChecker]:
    """The checker that is returned also holds a design to the spec's targets."""
    if math.prod(map(len, request.candidates.values())) > limits.SIZE_COMBINATIONS:
        raise InputError.at(
            request.place,
            f"There are over {limits.SIZE_COMBINATIONS:,} combinations, the limit. "
            "Narrow one down, as in size: {NAME: 18..30}.",
        )
    sizer = _Sizer(givens, request, checker)
    return *sizer.run(), sizer.checker


class _Sizer:
    def __init__(self, givens: Givens, request: Request, checker: DesignChecker) -> None:
        self.request = request
        self.variables = list(request.candidates)
        self.choices = list(product(*request.candidates.values()))
        givens = givens.without({variable.symbol for variable in self.variables})
        samples = [
            self._values(choice) for choice in self.choices[:: math.ceil(len(self.choices) / _SAMPLES)]
        ]
        targets = targets_in(givens, samples, checker)
        self.givens = givens.without(targets.symbols)
        remarks = [
            Message("info", f"{givens.pack.variables[s].name} = {stated.text} {_AS_TARGET}", stated.place)
            for s, stated in givens.stated.items()
            if s in targets.symbols
        ]
        self.checker = checker._replace(
            least_margins=targets.least_margins, opening=[*checker.opening, *remarks]
        )

    def run(self) -> tuple[CheckedDesign, Sizing]:
        ranks = {choice: self._rank(self._examine(choice, nominal=True)) for choice in self.choices}
        in_order = sorted(self.choices, key=lambda choice: ranks[choice])  # ties go to the smaller
        best: tuple[Rank, Choice, CheckedDesign] | None = None
        # The worst case takes far longer, so it is tried only until one size keeps its standing.
        for choice in (choice for choice in in_order if ranks[choice][0] <= _UNSETTLED):
            rank = self._rank(checked := self._examine(choice))
            if rank[0] <= _UNSETTLED and (best is None or rank < best[0]):
                best = (rank, choice, checked)
            if rank[0] == ranks[choice][0]:
                break
        if best is None:
            return self._missed([choice for choice in in_order if ranks[choice][0] < _CONTRADICTS])
        (standing, *_), choice, checked = best
        if standing == _UNSETTLED:
            failing = [other for other in in_order if ranks[other][0] == _FAILS]
            return self._cannot_tell(choice, checked, failing) or self._chosen(choice, checked)
        if len(choice) == 1 and (cleaner := self._cleaner(choice, checked, ranks, in_order)):
            return self._chosen(*cleaner, passed_over=(choice, checked))
        return self._chosen(choice, checked)

    def _values(self, choice: Choice) -> dict[str, Any]:
        return {variable.symbol: value for variable, value in zip(self.variables, choice, strict=True)}

    def _examine(self, choice: Choice, *, nominal: bool = False) -> CheckedDesign:
        return self.checker.check(self.givens.changed(self._values(choice), "sized"), nominal=nominal)

    def _examine_along(
        self, choice: Choice, axis: int, value: Any, *, nominal: bool = False
    ) -> CheckedDesign:
        return self._examine((*choice[:axis], value, *choice[axis + 1 :]), nominal=nominal)

    def _along(self, choice: Choice, axis: int) -> Iterator[CheckedDesign]:
        """The nominal design at every other size of one variable that is possible."""
        for value in self.request.candidates[self.variables[axis]]:
            if value != choice[axis]:
                other = self._examine_along(choice, axis, value, nominal=True)
                if not other.point.errors:
                    yield other

    def _rank(self, checked: CheckedDesign) -> Rank:
        """Passing sizes by their objective, then those that leave least unknown, then the nearest misses."""
        verdict, governing = checked.verdict, checked.governing
        if verdict == "error":
            return _CONTRADICTS, 0, 0, 0
        if verdict == "fail":
            awkward = any(c.status == "fail" and c.decides and c.is_about_steps for c in checked.checks)
            shortfall = -governing.margin if governing and governing.margin else 0
            return _FAILS_A_COUNT if awkward else _FAILS, 0, 0, shortfall
        # Left free, an objective drives several sizes to proportions that only warnings forbid.
        warnings = len(cautions_of(checked)) if len(self.variables) > 1 else 0
        standing = _PASSES if verdict == "pass" else _UNSETTLED
        return standing, len(_unknown(checked)), warnings, self._objective(checked)

    def _cleaner(
        self, first: Choice, checked: CheckedDesign, ranks: Mapping[Choice, Rank], in_order: Sequence[Choice]
    ) -> tuple[Choice, CheckedDesign] | None:
        """The next size within reach that passes with no warning, but for those that no size changes."""
        own, nominal = cautions_of(checked), cautions_of(self._examine(first, nominal=True))
        for choice in in_order[in_order.index(first) + 1 :] if own else ():
            if (
                ranks[choice][0] == _PASSES
                and is_within_reach(self.variables[0], first[0], choice[0])
                and _only_keeps(cautions_of(self._examine(choice, nominal=True)), nominal)
                and (other := self._examine(choice)).verdict == "pass"
                and _only_keeps(left := cautions_of(other), own)
                and len(left) < len(own)
            ):
                return choice, other
        return None

    def _objective(self, checked: CheckedDesign) -> float:
        objective, values = self.request.objective, checked.point.solved.solution.values
        if objective is None:
            return 0
        if not symbols_in(objective) <= values.keys():
            if checked.verdict != "pass":
                return math.inf
            text = f"The givens do not determine the objective, {self.request.objective_text}. Name another."
            raise InputError.at(self.request.place, text)
        value = evaluate(objective, values)
        return math.inf if math.isnan(value) else float(f"{value:.10g}")

    def _chosen(
        self, choice: Choice, checked: CheckedDesign, passed_over: tuple[Choice, CheckedDesign] | None = None
    ) -> tuple[CheckedDesign, Sizing]:
        if idle := self._idle(choice):
            reason = (
                f"No check that could be settled depends on {listed(idle)}, so the value shown is no choice. "
                "Give the loads and limits that bear on it."
            )
            return self._not_found(checked, "unknown", reason)
        sizes = [self._explained(choice, axis) for axis in range(len(choice))]
        if passed_over:
            first, warnings = self._plain(passed_over[0])[0].text, avoided(passed_over[1], checked)
            remark = f"{sizes[0].remark} The first to pass is {first}, which {warnings}"
            sizes[0] = sizes[0]._replace(remark=remark.strip())
        objective = self.request.objective_text
        if len(choice) > 1:
            objective = f"fewest warnings, then {objective or 'the order listed'}"
        found, warnings_left = checked.verdict == "pass", self._cautions(choice, checked)
        return checked, Sizing(
            found, tuple(sizes), sizes[0].governing, len(self.choices), objective, warnings_left
        )

    def _cautions(self, choice: Choice, checked: CheckedDesign) -> tuple[Caution, ...]:
        """Those that the sizes bear on."""
        own = cautions_of(checked)
        fixed = dict(cautions_of(self._examine(choice, nominal=True)))
        others = (other for axis in range(len(choice)) for other in self._along(choice, axis))
        while fixed and (other := next(others, None)):
            theirs = cautions_of(other)
            fixed = {key: caution for key, caution in fixed.items() if is_unchanged(caution, theirs.get(key))}
        return tuple(caution for key, caution in own.items() if key not in fixed)

    def _cannot_tell(
        self, choice: Choice, checked: CheckedDesign, failing: Sequence[Choice]
    ) -> tuple[CheckedDesign, Sizing] | None:
        """A size is not recommended if it only leaves unknown a check that other sizes fail."""
        unknown = _unknown(checked)
        for other in failing:
            checks = self._examine(other, nominal=True).checks
            if failed := [check.id for check in checks if check.id in unknown and check.status == "fail"]:
                reason = (
                    f"None of the {len(self.choices):,} standard values is shown to pass. "
                    f"{self._named(choice)} fails no check, but leaves {listed(unknown)} unknown. "
                    f"{self._named(other)} fails {listed(failed)}."
                )
                return self._not_found(checked, "unknown", reason, self._plain(choice))
        return None

    def _idle(self, choice: Choice) -> list[str]:
        return [variable.name for axis, variable in enumerate(self.variables) if self._is_idle(choice, axis)]

    def _is_idle(self, choice: Choice, axis: int) -> bool:
        """Whether the checks come out the same at every other size that is possible."""
        own, compared = {check.id: check for check in self._examine(choice, nominal=True).checks}, False
        for other in self._along(choice, axis):
            if any(_differ(own[check.id], check) for check in other.checks if check.id in own):
                return False
            compared = True
        return compared

    def _missed(self, usable: Sequence[Choice]) -> tuple[CheckedDesign, Sizing]:
        names = listed(variable.name for variable in self.variables)
        reason = f"None of the {len(self.choices):,} standard values of {names} passes."
        if not usable:
            checked = self.checker.check(self.givens, nominal=True)
            if checked.point.errors:
                raise InputError(*checked.point.errors)
            example = self._examine(self.choices[0]).point.errors[0].text
            return self._not_found(checked, "fail", f"{reason} Each contradicts the givens. {example}")
        checked = self._examine(usable[0])
        if len(self._idle(usable[0])) == len(self.variables):
            reason += f" No check that could be settled depends on {names}: change something else."
            return self._not_found(checked, "fail", reason)
        reason += f" The nearest miss is {self._named(usable[0])}."
        return self._not_found(checked, "fail", reason, self._plain(usable[0]))

    def _not_found(
        self, checked: CheckedDesign, status: Status, reason: str, sizes: tuple[Size, ...] = ()
    ) -> tuple[CheckedDesign, Sizing]:
        governing = checked.governing.id if checked.governing and (sizes or status == "fail") else None
        checks = (*checked.checks, CheckResult("size", status, reason=reason, automatic=True))
        return checked._replace(checks=checks), Sizing(False, sizes, governing, len(self.choices))

    def _plain(self, choice: Choice) -> tuple[Size, ...]:
        return tuple(map(partial(plain_size, display=self.checker.display), self.variables, choice))

    def _named(self, choice: Choice) -> str:
        return listed(f"{size.name} = {size.text}" for size in self._plain(choice))

    def _explained(self, choice: Choice, axis: int) -> Size:
        variable = self.variables[axis]
        values, examine = self.request.candidates[variable], partial(self._examine_along, choice, axis)
        return explained_size(variable, values, values.index(choice[axis]), examine, self.checker.display)


def _unknown(checked: CheckedDesign) -> list[str]:
    return [check.id for check in checked.checks if check.decides and check.status == "unknown"]


def _only_keeps(cautions: Cautions, earlier: Cautions) -> bool:
    """Whether each was there before: a check by just as much, or a message with any figures."""
    return all(
        key in earlier and (caution.check is None or is_unchanged(caution, earlier[key]))
        for key, caution in cautions.items()
    )


def _differ(a: CheckResult, b: CheckResult) -> bool:
    if not a.decides or {a.status, b.status} - {"pass", "fail"}:
        return False
    return a.status != b.status or not math.isclose(a.margin or 0, b.margin or 0, abs_tol=1e-7)
