"""Judges a pack's checks on a solution. Whatever is in doubt does not pass."""

from collections.abc import Set
from functools import cached_property
from typing import NamedTuple

from ..display import Display
from ..expressions.conditions import Condition, condition
from ..expressions.printing import as_text
from ..expressions.tree import is_operation, values_needed
from ..memory import BoundedCache
from ..messages import listed
from ..packs.model import Check
from ..planning.missing import Standing, missing_inputs, reachable
from ..planning.piecewise import as_piecewise, members_of
from ..solving.solution import Solution
from .margins import Measure, measure
from .result import CheckResult, Status


class _Prepared(NamedTuple):
    """All that can be known of a check before there are figures."""

    blank: CheckResult
    when: Condition | None  # none where the options and what is given settle it
    applies: bool | None
    require: Condition | None  # none where it is one comparison, which measuring decides
    measure: Measure
    stated: tuple[str, ...]  # the values that it compares as stated, though the pack can calculate them


_PREPARED: BoundedCache[object, dict[Check, _Prepared]] = BoundedCache(1024)


class RuleChecker:
    def __init__(self, solution: Solution, display: Display) -> None:
        self.solution = solution
        self.pack = solution.pack
        self.values = solution.values
        self.display = display
        self.outside_validity = solution.outside_validity()
        key = (solution.start, display)
        self.prepared = _PREPARED.get(key) or _PREPARED.keep(
            key, {check: self._prepare(check) for check in self.pack.checks}
        )

    def results(self) -> list[CheckResult]:
        return [p.blank if p.applies is False else self.result(check) for check, p in self.prepared.items()]

    def result(self, check: Check) -> CheckResult:
        blank, when, applies, require, measured, stated = self.prepared[check]
        values, written = self.values, self.solution.written
        applies = when(values, written) if when else applies
        margin, comparisons = measured(values) if applies else (None, [])
        if require is None:
            holds = comparisons[0].holds if comparisons else None
        else:
            holds = require(values, written) if applies else None
        if applies is False or (check.automatic and holds is None):
            doubt = self.doubt_about(values_needed(check.when))
            return blank._replace(status="unknown", reason=doubt) if doubt else blank
        if holds is None:
            return self._unknown(blank, check.symbols | values_needed(None if applies else check.when))
        status: Status = "pass" if holds else "fail"
        reason = f"{listed(stated)} is stated, not calculated." if stated else ""
        if check.automatic:
            symbol = min(check.symbols)
            reason = "" if holds else self.display.stating(self.pack.variables[symbol], values[symbol])
        elif (check.valid or self.outside_validity) and (
            doubt := self._own_doubt(check) or self.doubt_about(check.symbols)
        ):
            reason, status, margin = doubt, "unknown" if holds else "fail", None if holds else margin
        # The signs differ where a part of the requirement that has no margin decided it.
        if not check.has_margin or (margin and (margin > 0) != holds):
            margin = None
        found = (margin, (), blank.requirement, tuple(comparisons), reason, stated)
        return CheckResult(
            check.id, status, check.severity, *found, check.advice, check.source, check.automatic
        )

    def _prepare(self, check: Check) -> _Prepared:
        pack, known = self.pack, self.solution.known
        applies = condition(check.when)(self.solution.start.options, self.solution.written)
        blank = CheckResult(
            check.id,
            "not-applicable",
            check.severity,
            requirement=as_text(check.require),
            advice=check.advice,
            source=check.source,
            automatic=check.automatic,
        )
        if applies is False:
            return _Prepared(blank, None, False, condition(None), lambda values: (None, []), ())
        is_one_comparison = is_operation(check.require, "<", "<=", ">", ">=")
        return _Prepared(
            blank,
            condition(check.when) if applies is None else None,
            applies,
            None if is_one_comparison else condition(check.require),
            measure(pack, check.require, self.display),
            () if check.automatic else tuple(pack.names((check.symbols & known) - pack.inputs)),
        )

    def _own_doubt(self, check: Check) -> str:
        if check.valid is None or condition(check.valid)(self.values, self.solution.written):
            return ""
        return f"The check is valid only where {as_text(check.valid)}."

    def missing(self, wanted: Set[str]) -> tuple[tuple[str, ...], str]:
        """The inputs that would settle these variables, and the reason in words."""
        solution, known = self.solution, frozenset(self.values)
        absent = frozenset(wanted) - known
        relations = solution.applying
        if solution.failures:
            relations |= as_piecewise(self.pack, solution.undecided, solution.written)
        repeated = {f.relation for f in solution.failures if f.cause == "indeterminate"}
        failed = [f for f in solution.failures if f.cause != "indeterminate"]
        names = listed(self.pack.names(absent))
        if failed and reachable(self.pack, known, relations - repeated, absent):
            estimates = {m.output for f in failed for m in members_of(f.relation) if m.estimate and m.output}
            helpful = [
                s
                for s in sorted(estimates)
                if reachable(self.pack, known | {s}, relations - {f.relation for f in failed}, absent)
            ]
            return tuple(self.pack.names(set(helpful[:1]))), f"{names} cannot be found; see the messages."
        options = frozenset(item for item in self.values.items() if isinstance(item[1], str))
        standing = Standing(
            known, solution.written, options, solution.applying, solution.undecided, frozenset(repeated)
        )
        # Where one input would settle every check, each check should ask for that one.
        for_all = missing_inputs(self.pack, standing, self._unsettled) if self._unsettled else None
        inputs = missing_inputs(self.pack, standing, absent, for_all or frozenset())
        needed = tuple(self.pack.names(inputs or absent))
        return needed, f"Give {listed(needed)}."

    @cached_property
    def _unsettled(self) -> frozenset[str]:
        deciding = (check for check in self.pack.checks if check.severity == "error" and not check.automatic)
        applying = (check for check in deciding if condition(check.when)(self.values, self.solution.written))
        return frozenset().union(*(check.symbols for check in applying)).difference(self.values)

    def _unknown(self, blank: CheckResult, wanted: frozenset[str]) -> CheckResult:
        if wanted <= self.values.keys():
            return blank._replace(status="unknown", reason="It has no finite real value for these figures.")
        missing, reason = self.missing(wanted)
        return blank._replace(status="unknown", missing=missing, reason=reason)

    def doubt_about(self, symbols: frozenset[str]) -> str:
        if not self.outside_validity:
            return ""
        steps = self.solution.step_of
        behind = {steps[symbol].relation for symbol in self.solution.lineage(symbols) if symbol in steps}
        labels = dict.fromkeys(f"the {r.label}" for r in self.outside_validity if r in behind)
        return f"It rests on {listed(labels)}, used outside its stated validity." if labels else ""
