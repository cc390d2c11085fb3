"""Judges a pack's checks on a solution. Whatever is in doubt does not pass."""

from collections.abc import Set
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..display import Display
from ..expressions.conditions import Condition, condition
from ..expressions.tree import is_operation, values_needed
from ..messages import listed
from ..packs.model import Check, Pack, Relation
from ..planning.missing import Standing, missing_inputs, reachable
from ..planning.piecewise import as_piecewise, members_of
from ..solving.solution import Solution
from ..solving.stages import Stage
from .margins import Measure, measure
from .result import CheckResult, Status


class _Prepared(NamedTuple):
    """All that can be known of a check before there are figures."""

    blank: CheckResult
    fixed: CheckResult | None = None  # its result, where no figure can change that
    when: Condition | None = None  # none where the options and what is given settle it
    require: Condition | None = None  # none where it is one comparison, which measuring decides
    measure: Measure = lambda values: (None, [])
    stated: tuple[str, ...] = ()  # the values that it compares as stated, though the pack can calculate them


class RuleChecker:
    def __init__(self, solution: Solution, display: Display, terse: bool = False) -> None:
        """If `terse`, it names the values that a check lacks, not the inputs that would give them."""
        self.terse = terse
        self.solution = solution
        self.pack = solution.pack
        self.values = solution.values
        self.display = display
        self.outside_validity = solution.outside_validity()
        self.prepared = _prepared(solution.start, solution.end, display)

    def __reduce__(self) -> tuple[type, tuple[Solution, Display, bool]]:
        return RuleChecker, (self.solution, self.display, self.terse)  # its compiled checks do not pickle

    def results(self) -> list[CheckResult]:
        return [prepared.fixed or self.result(check) for check, prepared in self.prepared.items()]

    def result(self, check: Check) -> CheckResult:
        blank, fixed, when, require, measured, stated = self.prepared[check]
        if fixed:
            return fixed
        values, written = self.values, self.solution.written
        applies = when(values, written) if when else True
        margin, comparisons = measured(values) if applies else (None, [])
        if require is None:
            holds = comparisons[0].holds if comparisons else None
        else:
            holds = require(values, written) if applies else None
        if applies is False or (check.automatic and holds is None):
            doubt = "" if check.sanity else self.doubt_about(values_needed(check.when))
            return blank._replace(status="unknown", reason=doubt) if doubt else blank
        if holds is None:
            lacks_inputs = _can_wait(check) and self._lacks_inputs(check)
            return blank._replace(lacking=True) if lacks_inputs else self.unknown(check)
        status: Status = "pass" if holds else "fail"
        reason = f"{listed(stated)} is stated, not calculated." if stated else ""
        if check.automatic:
            symbol = min(check.symbols)
            reason = "" if holds else self.display.stating(self.pack.variables[symbol], values[symbol])
        elif (check.valid or (self.outside_validity and not check.sanity)) and (
            doubt := self._own_doubt(check) or self.doubt_about(check.symbols)
        ):
            reason, status, margin = doubt, "unknown" if holds else "fail", None if holds else margin
        # The signs differ where a part of the requirement that has no margin decided it.
        if not check.has_margin or (margin and (margin > 0) != holds):
            margin = None
        found = (margin, (), blank.requirement, tuple(comparisons), reason, stated)
        about = (check.advice, check.source, check.automatic, check.sanity, check.mode)
        return CheckResult(check.id, status, check.severity, *found, *about)

    def unknown(self, check: Check) -> CheckResult:
        blank, wanted = self.prepared[check].blank, self.wanted(check)
        if not wanted:
            return blank._replace(status="unknown", reason="It has no finite real value for these figures.")
        missing, reason = self.missing(wanted)
        return blank._replace(status="unknown", missing=missing, reason=reason)

    def wanted(self, check: Check) -> frozenset[str]:
        """The values that it waits for."""
        applies = condition(check.when)(self.values, self.solution.written)
        return (check.symbols | values_needed(None if applies else check.when)).difference(self.values)

    def missing(self, wanted: Set[str]) -> tuple[tuple[str, ...], str]:
        """The inputs that would settle these variables, and the reason in words."""
        solution, known = self.solution, frozenset(self.values)
        absent = frozenset(wanted) - known
        if self.terse:
            return tuple(self.pack.names(absent)), "It lacks values."
        if self._is_blocked(absent):
            failed = {f.relation for f in solution.failures if f.cause != "indeterminate"}
            estimates = {
                m.output for relation in failed for m in members_of(relation) if m.estimate and m.output
            }
            usable = self._relations - failed
            helpful = [s for s in sorted(estimates) if reachable(self.pack, known | {s}, usable, absent)]
            names = listed(self.pack.names(absent))
            return tuple(self.pack.names(set(helpful[:1]))), f"{names} cannot be found; see the messages."
        standing = self._standing
        # Where one input would settle every check, each check should ask for that one.
        for_all = missing_inputs(self.pack, standing, self._unsettled) if self._unsettled else None
        inputs = missing_inputs(self.pack, standing, absent, for_all or frozenset())
        needed = tuple(self.pack.names(inputs or absent))
        return needed, f"Give {listed(needed)}."

    def doubt_about(self, symbols: frozenset[str]) -> str:
        if not self.outside_validity:
            return ""
        steps = self.solution.step_of
        behind = {steps[symbol].relation for symbol in self.solution.lineage(symbols) if symbol in steps}
        labels = dict.fromkeys(f"the {r.label}" for r in self.outside_validity if r in behind)
        return f"It rests on {listed(labels)}, used outside its stated validity." if labels else ""

    def _own_doubt(self, check: Check) -> str:
        if check.valid is None or condition(check.valid)(self.values, self.solution.written):
            return ""
        return f"The check is valid only where {check.valid_text}."

    def _lacks_inputs(self, check: Check) -> bool:
        wanted = self.wanted(check)
        return bool(wanted) and (check.sanity or not self._is_blocked(wanted))

    def _is_blocked(self, absent: frozenset[str]) -> bool:
        """The inputs are all there, but something on the way to these values has failed."""
        failed = any(failure.cause != "indeterminate" for failure in self.solution.failures)
        return failed and reachable(self.pack, self.values.keys(), self._relations - self._repeated, absent)

    @cached_property
    def _relations(self) -> frozenset[Relation]:
        solution = self.solution
        return solution.applying | as_piecewise(self.pack, solution.undecided, solution.written)

    @cached_property
    def _standing(self) -> Standing:
        solution, known = self.solution, frozenset(self.values)
        options = frozenset(item for item in self.values.items() if isinstance(item[1], str))
        return Standing(
            known, solution.written, options, solution.applying, solution.undecided, self._repeated
        )

    @cached_property
    def _repeated(self) -> frozenset[Relation]:
        return frozenset(f.relation for f in self.solution.failures if f.cause == "indeterminate")

    @cached_property
    def _unsettled(self) -> frozenset[str]:
        """What the checks that every design must settle are waiting for."""
        required = {None, *(mode.id for mode in self.pack.modes if mode.required)}
        deciding = (
            check
            for check in self.pack.checks
            if check.severity == "error"
            and not (check.automatic or check.optional)
            and check.mode in required
        )
        applying = (check for check in deciding if condition(check.when)(self.values, self.solution.written))
        return frozenset().union(*(check.symbols for check in applying)).difference(self.values)


def _calculable(pack: Pack, symbols: frozenset[str]) -> set[str]:
    """Those that the pack would work out, requirements aside."""
    if not (symbols := symbols - pack.inputs):
        return set()
    limits = {relation.output for relation in pack.relations if relation.stricter}
    return {s for s in symbols if pack.variables[s].is_result is not False and s not in limits}


def _can_wait(check: Check) -> bool:
    """Whether it may go without its inputs."""
    return check.optional or (check.mode is not None and not check.insists)


@lru_cache(maxsize=1024)
def _prepared(start: Stage, end: Stage, display: Display) -> dict[Check, _Prepared]:
    return {check: _prepare(check, start.known, end, display) for check in end.pack.checks}


@lru_cache(maxsize=16384)
def _blank(check: Check) -> CheckResult:
    return CheckResult(
        check.id,
        "not-applicable",
        check.severity,
        requirement=check.requirement,
        advice=check.advice,
        source=check.source,
        automatic=check.automatic,
        sanity=check.sanity,
        mode=check.mode,
    )


def _prepare(check: Check, stated: frozenset[str], end: Stage, display: Display) -> _Prepared:
    pack, applies = end.pack, condition(check.when)(end.options, end.written)
    blank = _blank(check)
    if applies is False:
        return _Prepared(blank, blank)
    is_one_comparison = is_operation(check.require, "<", "<=", ">", ">=")
    is_out_of_reach = is_one_comparison and not check.symbols <= end.known
    if is_out_of_reach and (check.sanity or (_can_wait(check) and applies and not end.failed)):
        return _Prepared(blank, blank._replace(lacking=True))
    is_plain = check.automatic or check.sanity
    return _Prepared(
        blank,
        None,
        condition(check.when) if applies is None else None,
        None if is_one_comparison else condition(check.require),
        measure(pack, check.require, display),
        () if is_plain else tuple(pack.names(_calculable(pack, check.symbols & stated))),
    )
