"""Judges one set of givens in full: at its worst case, if it has tolerances."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..display import Display
from ..messages import Message
from ..packs.model import Mode
from ..reading.elements import element_of, mentions
from ..solving.givens import Givens
from .findings import Tolerances
from .point import CheckedPoint
from .result import CheckResult, Verdict, governing_check
from .verdict import strictly, verdict_on

_SLACK = 1e-9


class CheckedDesign(NamedTuple):
    point: CheckedPoint  # at the nominal values
    checks: tuple[CheckResult, ...]
    tolerances: Tolerances | None = None

    @property
    def verdict(self) -> Verdict:
        return "error" if self.point.errors else verdict_on(self.checks)[0]

    @property
    def governing(self) -> CheckResult | None:
        return governing_check(self.checks)

    @property
    def open_modes(self) -> dict[Mode, bool]:
        """The failure modes that are unchecked anywhere within its tolerances, and whether each is raised."""
        found: dict[Mode, bool] = {}
        for coverage in () if self.point.errors else (self.point.coverage, *self.point.elsewhere):
            for one in coverage.open:
                found[one.mode] = found.get(one.mode, False) or bool(one.raised)
        return found

    @property
    def holds_between_sizes(self) -> bool:
        """Whether it would pass if counts could be fractional, and any size could be had."""
        measured = [check for check in self.checks if check.decides and not check.is_about_steps]
        return not self.point.errors and all(check.status == "pass" for check in measured)


class DesignChecker(NamedTuple):
    display: Display
    strict: bool = False
    opening: Sequence[Message] = ()
    least_margins: Mapping[str, float] | None = None  # what the spec asks of a check beyond passing
    terse: bool = False
    only: frozenset[str] | None = None  # the elements of an assembly whose checks count

    def check(self, givens: Givens, *, nominal: bool = False) -> CheckedDesign:
        point = CheckedPoint(givens, self.display, self.opening, terse=self.terse)
        checks, tolerances = point.checks, None
        if not (nominal or point.errors) and givens.spans:
            from .worst_case import worst_case

            checks, tolerances = worst_case(point, self.strict)
        if self.only is not None:
            checks = tuple(c for c in checks if element_of(c.id) in self.only or c.id == "solution")
        if self.least_margins:
            checks = tuple(_held_to(check, self.least_margins.get(check.id)) for check in checks)
        if self.strict and checks:
            checks = strictly(checks, [message for message in point.messages if self._counts(message)])
        return CheckedDesign(point, checks, tolerances)

    def _counts(self, message: Message) -> bool:
        return self.only is None or any(mentions(message.text, name) for name in self.only if name)


def _held_to(check: CheckResult, least: float | None) -> CheckResult:
    if least is None or check.status != "pass" or check.margin is None or check.margin >= least - _SLACK:
        return check
    reason = "It meets the pack's limit, but falls short of the figure that the spec states."
    return check._replace(status="fail", margin=(check.margin - least) / (1 + abs(least)), reason=reason)
