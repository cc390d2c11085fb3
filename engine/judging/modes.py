"""Settles each failure mode: checked, ruled out, unchecked, raised or waived."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..expressions.conditions import Condition, condition
from ..expressions.tree import Expression, values_needed
from ..memory import BoundedCache
from ..messages import listed
from ..packs.model import Mode, Pack
from ..reading.elements import qualified
from ..solving.givens import Terms
from ..solving.stages import Stage
from .hopeless import fails_at_any_plausible_value
from .result import CheckResult, Unchecked, Waiver
from .rules import RuleChecker

OUTSIDE = "outside this method"
_UNCHECKED: BoundedCache[object, tuple[Unchecked, ...]] = BoundedCache(1024)


class _Members(NamedTuple):
    """A mode's checks, by their position in the pack."""

    mode: Mode
    covering: tuple[int, ...]  # it is checked when these are settled
    every: tuple[int, ...]


class _Open(NamedTuple):
    mode: Mode
    waiting: tuple[int, ...]  # the checks that are not settled
    raised: str  # why the design cannot pass without it, if it cannot


class Coverage:
    """Changes `results` in place: a raised mode's checks become unknown, and a waived one's do not apply."""

    def __init__(self, rules: RuleChecker, results: list[CheckResult], terms: Terms) -> None:
        self.rules, self.results, self.terms = rules, results, terms
        self.open: list[_Open] = []
        self.waived: list[Waiver] = []
        self.tested: list[Expression] = []  # the conditions that it went by, for a sweep to follow
        for members in _members(rules.pack):
            self._settle(*members)

    def unchecked(self) -> tuple[Unchecked, ...]:
        """Finding the missing inputs is slow, so it waits until they are asked for."""
        key = (self.rules.solution.end, *self.open)
        return _UNCHECKED.get(key) or _UNCHECKED.keep(key, tuple(self._unchecked()))

    def _unchecked(self) -> Iterator[Unchecked]:
        rules, pack = self.rules, self.rules.pack
        for mode, waiting, raised in self.open:
            checks = [pack.checks[at] for at in waiting]
            wanted = frozenset().union(*map(rules.wanted, checks))
            missing = rules.missing(wanted)[0] if wanted else () if checks else self._needs(mode)
            own = [check.id for check in pack.checks if check.mode == mode.id and not check.optional]
            reason = f"give {listed(missing)}" if missing else "see its checks" if checks else OUTSIDE
            ids = tuple([check.id for check in checks] or own)
            yield Unchecked(mode.id, ids, missing, reason, mode.title, bool(raised), mode.advice)

    def _settle(self, mode: Mode, covering: tuple[int, ...], every: tuple[int, ...]) -> None:
        results = self.results
        statuses = [results[at].status for at in covering]
        waiting = tuple([at for at in covering if results[at].lacking or results[at].status == "unknown"])
        is_checked = not waiting and statuses.count("not-applicable") < len(statuses)
        if mode.id in self.terms.waived:
            self._waive(mode, every, is_checked)
        elif not (is_checked or self._holds(mode.ruled_out)):
            raised = self._why_raised(mode, waiting)
            self.open.append(_Open(mode, waiting, raised))
            if raised:
                self._raise(mode, waiting, raised)

    def _waive(self, mode: Mode, every: tuple[int, ...], is_checked: bool) -> None:
        results, reason = self.results, self.terms.waived[mode.id]
        unknown = [at for at in every if results[at].status == "unknown"]
        for at in unknown:
            results[at] = results[at]._replace(
                status="not-applicable", missing=(), reason=f"Waived: {reason}"
            )
        if any(results[at].status == "fail" and results[at].decides for at in every):
            remark = "A failed check cannot be waived."
        else:
            remark = "It was checked all the same." if is_checked and not unknown else ""
        self.waived.append(Waiver(mode.id, reason, mode.title, "mode", remark))

    def _why_raised(self, mode: Mode, waiting: tuple[int, ...]) -> str:
        solution, pack = self.rules.solution, self.rules.pack
        if mode.required:
            return "The pack requires it."
        if mode.id in self.terms.required:
            return "It was required for this run."
        if not mode.raised_by.isdisjoint(solution.written):
            return f"The spec points to it with {listed(pack.names(mode.raised_by & solution.written))}."
        if self._holds(mode.raised_when):
            return "The spec's figures point to it."
        for at in waiting:
            if self.results[at].status == "unknown" and self.results[at].decides:
                return "Its checks cannot be settled."
            if self._holds(fails_at_any_plausible_value(pack.checks[at], solution.end)):
                return "It fails for any plausible value of what is missing."
        return ""

    def _raise(self, mode: Mode, waiting: tuple[int, ...], why: str) -> None:
        results = self.results
        for at in (at for at in waiting if results[at].lacking):
            found = self.rules.unknown(self.rules.pack.checks[at])
            results[at] = found if mode.required else found._replace(reason=f"{found.reason} {why}")
        if not any(results[at].decides for at in waiting):
            missing = self._needs(mode) if not waiting else results[waiting[0]].missing
            remedy = f"Give {listed(missing)}, or waive" if missing else "Check it elsewhere, and waive"
            reason = f"{mode.title.capitalize()} is not checked. {why} {remedy} {mode.id}. {mode.advice}"
            doubt = CheckResult(qualified("mode", mode.id), "unknown", reason=reason.strip(), automatic=True)
            results.append(doubt._replace(missing=missing, mode=mode.id))

    def _needs(self, mode: Mode) -> tuple[str, ...]:
        return tuple(self.rules.pack.names(set(mode.needs) - self.rules.solution.written or set(mode.needs)))

    def _holds(self, test: Expression | None) -> bool:
        if test is None:
            return False
        solution = self.rules.solution
        left = _left_to_figures(test, solution.end)
        if isinstance(left, bool):
            return left
        self.tested.append(test)
        return bool(left(solution.values, solution.written))


@lru_cache(maxsize=16384)
def _left_to_figures(test: Expression, end: Stage) -> bool | Condition:
    """Most tests are settled by the options and by what is stated, or read only values that are not known."""
    outcome = condition(test)(end.options, end.written)
    is_settled = outcome is not None or (values_needed(test) & end.known) <= end.options.keys()
    return bool(outcome) if is_settled else condition(test)


@lru_cache(maxsize=256)
def _members(pack: Pack) -> list[_Members]:
    found, positions = [], dict[str | None, list[int]]()
    for at, check in enumerate(pack.checks):
        positions.setdefault(check.mode, []).append(at)
    for mode in pack.modes:
        every = tuple(positions.get(mode.id, ()))
        counted = tuple(at for at in every if not pack.checks[at].optional)
        deciding = tuple(at for at in counted if pack.checks[at].severity == "error")
        found.append(_Members(mode, deciding or counted, every))
    return found
