"""Reviews the claims of one design."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..judging.result import CheckResult, ClaimResult, Side, Solved
from ..judging.rules import RuleChecker
from ..solving.stated import Stated
from .agreement import Agreement
from .causes import likely_causes
from .replay import replay
from .tracing import Trace, trace_claims

_CAUSE_TOLERANCE = 0.003  # tight, since among many tried causes one could come near by chance
_MARGIN_NOISE = 1e-6


def _convention_remark(trace: Trace) -> str:
    texts = "; ".join(convention.text for convention in trace.conventions)
    return f"It follows {'from a figure by ' if trace.rests_on else ''}another convention: {texts}."


class Review:
    def __init__(
        self, claims: Mapping[str, Stated], solved: Solved, checks: Sequence[CheckResult], tolerance: float
    ) -> None:
        self.claims = claims
        self.solved = solved
        self.true = solved.solution
        self.checks = list(zip(self.true.pack.checks, checks, strict=False))
        self.agreement = Agreement(self.true, tolerance)
        self.traces = trace_claims(claims, self.agreement)

    def results(self) -> tuple[ClaimResult, ...]:
        results, earlier = [], dict[str, Any]()
        for symbol, trace in self.traces.items():
            result = self._result(symbol, trace)
            results.append(self._diagnosed(result, earlier) if trace.status == "wrong" else result)
            earlier |= trace.held
        return tuple(results)

    def masked_checks(self) -> tuple[str, ...]:
        """The checks that fail, but pass on the submitter's figures."""
        failing = [check for check, result in self.checks if result.status == "fail" and result.decides]
        figures = {symbol: value for trace in self.traces.values() for symbol, value in trace.held.items()}
        if not failing or not figures:
            return ()
        judge = RuleChecker(replay(self.true, figures), self.solved.display)
        return tuple(check.id for check in failing if judge.result(check).status == "pass")

    def _result(self, symbol: str, trace: Trace) -> ClaimResult:
        pack, claim = self.true.pack, self.claims[symbol]
        variable = pack.variables[symbol]

        def in_working_order(symbols: frozenset[str]) -> tuple[str, ...]:
            return tuple(pack.variables[other].name for other in self.claims if other in symbols)

        return ClaimResult(
            variable.name,
            trace.status,
            symbol,
            claim.text,
            claim.place.line,
            self._shown(symbol, claim.value),
            self._shown(symbol, self.true.values.get(symbol)),
            self.solved.display.unit(variable)[0].text,
            self.agreement.tolerance_of(symbol),
            carries=in_working_order(trace.slips - {symbol}),
            follows_from=in_working_order(trace.rests_on),
            remark=_convention_remark(trace) if trace.status == "differs" else "",
        )

    def _diagnosed(self, result: ClaimResult, earlier: Mapping[str, Any]) -> ClaimResult:
        symbol, claim = result.symbol, self.claims[result.symbol]
        true_value = self.true.values[symbol]
        expected = replay(self.true, earlier).values.get(symbol, true_value)
        on_top = not self.agreement.holds(symbol, Stated(expected), true_value, self.agreement.tolerance)
        alone = claim.value
        if on_top and not isinstance(alone, str) and expected:
            alone = claim.value * true_value / expected  # this slip, without those before it

        def matches(value: Any) -> bool:
            return self.agreement.holds(symbol, claim, value, _CAUSE_TOLERANCE)

        side, flatters = self.side(symbol, alone)
        return replace(
            result,
            expected=self._shown(symbol, expected) if on_top else None,
            causes=tuple(likely_causes(symbol, self.true, earlier, matches)),
            side=side,
            flatters=flatters,
        )

    def side(self, symbol: str, value: Any) -> tuple[Side, tuple[str, ...]]:
        """Which way the slip moves the checks, and those that it makes look better than they are."""
        judge = RuleChecker(replay(self.true, {symbol: value}), self.solved.display)
        changes: dict[str, float | None] = {}
        for check, true in self.checks:
            if true.decides and not true.automatic:
                slipped = judge.result(check)
                if true.margin is not None and slipped.margin is not None:
                    changes[check.id] = slipped.margin - true.margin
                elif "unknown" in (true.status, slipped.status):
                    changes[check.id] = None
                else:
                    changes[check.id] = float((slipped.status != "fail") - (true.status != "fail"))
        if flattered := tuple(name for name, change in changes.items() if change and change > _MARGIN_NOISE):
            return "unsafe", flattered
        if any(change and change < -_MARGIN_NOISE for change in changes.values()):
            return "safe", ()
        return "unknown" if None in changes.values() or not changes else "neutral", ()

    def _shown(self, symbol: str, value: Any) -> Any:
        scale = self.solved.display.unit(self.true.pack.variables[symbol])[1]
        return scale.from_si(value) if isinstance(value, float) else value
