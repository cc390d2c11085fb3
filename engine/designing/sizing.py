"""Chooses the smallest standard sizes that pass. Each is judged, since bigger is not always safer."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import product
from typing import Any

from ..expressions.compiling import evaluate
from ..expressions.tree import symbols_in
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.findings import Size, Sizing
from ..judging.result import CheckResult
from ..messages import InputError, Message, listed
from ..solving.givens import Givens
from .explaining import explained_size, plain_size
from .request import Request
from .targets import targets_in

Choice = tuple[Any, ...]
_PASSES, _WANTS_INPUT, _FAILS, _FAILS_A_COUNT, _OFF_LIMITS, _CONTRADICTS = range(6)
_SAMPLES = 7
_AS_TARGET = "is read as what the size must reach or better."


def size(
    givens: Givens, request: Request, checker: DesignChecker
) -> tuple[CheckedDesign, Sizing, DesignChecker]:
    """The checker that is returned also holds a design to the spec's targets."""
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
        choices = self.choices
        ranks = {choice: self._rank(self._examine(choice, nominal=True)) for choice in choices}
        in_order = sorted(choices, key=lambda choice: ranks[choice])  # stable, so ties go to the smaller
        for choice in (choice for choice in in_order if ranks[choice][0] <= _WANTS_INPUT):
            if self._rank(checked := self._examine(choice))[0] <= ranks[choice][0]:
                return self._chosen(choice, checked, len(choices))
        usable = [choice for choice in in_order if ranks[choice][0] < _CONTRADICTS]
        return self._missed(usable, choices)

    def _values(self, choice: Choice) -> dict[str, Any]:
        return {variable.symbol: value for variable, value in zip(self.variables, choice, strict=True)}

    def _examine(self, choice: Choice, *, nominal: bool = False) -> CheckedDesign:
        return self.checker.check(self.givens.changed(self._values(choice), "sized"), nominal=nominal)

    def _examine_along(
        self, choice: Choice, axis: int, value: Any, *, nominal: bool = False
    ) -> CheckedDesign:
        return self._examine((*choice[:axis], value, *choice[axis + 1 :]), nominal=nominal)

    def _rank(self, checked: CheckedDesign) -> tuple[int, int, float]:
        """Passing sizes by their objective, then those that lack only an input, then the nearest misses."""
        verdict, governing = checked.verdict, checked.governing
        if verdict == "error":
            return _CONTRADICTS, 0, 0
        unknown = [check for check in checked.checks if check.decides and check.status == "unknown"]
        if verdict == "fail":
            awkward = any(c.status == "fail" and c.decides and c.is_about_steps for c in checked.checks)
            return (
                _FAILS_A_COUNT if awkward else _FAILS,
                0,
                -governing.margin if governing and governing.margin else 0,
            )
        if not all(check.missing and check.reason.startswith("Give") for check in unknown):
            return _OFF_LIMITS, 0, 0
        # Left free, an objective drives several sizes to proportions that only warnings forbid.
        warnings = sum(check.word == "warn" for check in checked.checks) if len(self.variables) > 1 else 0
        return _PASSES if verdict == "pass" else _WANTS_INPUT, warnings, self._objective(checked)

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

    def _chosen(self, choice: Choice, checked: CheckedDesign, tried: int) -> tuple[CheckedDesign, Sizing]:
        if idle := self._idle(choice):
            reason = (
                f"No check that could be settled depends on {listed(idle)}, so the value shown is no choice. "
                "Give the loads and limits that bear on it."
            )
            unsettled = CheckResult("size", "unknown", reason=reason, automatic=True)
            return checked._replace(checks=(*checked.checks, unsettled)), Sizing(False, (), None, tried)
        sizes = tuple(self._explained(choice, axis) for axis in range(len(choice)))
        objective = self.request.objective_text
        if len(choice) > 1:
            objective = f"fewest warnings, then {objective or 'the order listed'}"
        return checked, Sizing(checked.verdict == "pass", sizes, sizes[0].governing, tried, objective)

    def _idle(self, choice: Choice) -> list[str]:
        return [variable.name for axis, variable in enumerate(self.variables) if self._is_idle(choice, axis)]

    def _is_idle(self, choice: Choice, axis: int) -> bool:
        """Whether the checks come out the same at every other size that is possible."""
        own, compared = self._examine(choice, nominal=True).checks, False
        for value in self.request.candidates[self.variables[axis]]:
            other = self._examine_along(choice, axis, value, nominal=True).checks
            if any(map(_differ, own, other)):
                return False
            compared |= bool(other) and value != choice[axis]
        return compared

    def _missed(self, usable: Sequence[Choice], choices: Sequence[Choice]) -> tuple[CheckedDesign, Sizing]:
        names = listed(variable.name for variable in self.variables)
        reason = f"None of the {len(choices):,} standard values of {names} passes."
        if usable and len(self._idle(usable[0])) == len(self.variables):
            checked, sizes = self._examine(usable[0]), tuple[Size, ...]()
            reason += f" No check that could be settled depends on {names}: change something else."
        elif usable:
            checked = self._examine(usable[0])
            sizes = tuple(map(partial(plain_size, display=self.checker.display), self.variables, usable[0]))
            reason += f" The nearest miss is {listed(f'{size.name} = {size.text}' for size in sizes)}."
        else:
            checked, sizes = self.checker.check(self.givens, nominal=True), ()
            if checked.point.errors:
                raise InputError(*checked.point.errors)
            example = self._examine(choices[0]).point.errors[0].text
            reason += f" Each contradicts the givens. {example}"
        governing = checked.governing.id if checked.governing else None
        failed = CheckResult("size", "fail", reason=reason, automatic=True)
        return checked._replace(checks=(*checked.checks, failed)), Sizing(
            False, sizes, governing, len(choices)
        )

    def _explained(self, choice: Choice, axis: int) -> Size:
        variable = self.variables[axis]
        values, examine = self.request.candidates[variable], partial(self._examine_along, choice, axis)
        return explained_size(variable, values, values.index(choice[axis]), examine, self.checker.display)


def _differ(a: CheckResult, b: CheckResult) -> bool:
    if not a.decides or {a.status, b.status} - {"pass", "fail"}:
        return False
    return a.status != b.status or not math.isclose(a.margin or 0, b.margin or 0, abs_tol=1e-7)
