"""Gives each claimed figure its status, so that a slip is blamed once."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..judging.result import ClaimStatus
from ..packs.model import Convention, Lookup
from ..solving.stated import Stated
from .agreement import Agreement
from .differing import other_convention
from .replay import replay
from .routes import routes_to


@dataclass(frozen=True)
class Trace:
    status: ClaimStatus
    slips: frozenset[str] = frozenset()  # the wrong figures behind it; a wrong one is its own
    rests_on: frozenset[str] = frozenset()  # the figures that it follows from
    conventions: tuple[Convention, ...] = ()  # those of other books, in it or behind it
    held: Mapping[str, Any] = field(default_factory=dict)  # what later steps start from, in the pack's terms


def trace_claims(claims: Mapping[str, Stated], agreement: Agreement) -> dict[str, Trace]:
    """A figure in other terms that is then used as though it were the pack's own is the slip after all."""
    literal = frozenset[str]()
    traces = _traced(claims, literal, agreement)
    for symbol, claim in claims.items():
        slips = [name for name, trace in traces.items() if trace.status == "wrong"]
        if slips and traces[symbol].held.get(symbol, claim.value) != claim.value:
            other = _traced(claims, literal | {symbol}, agreement)
            if any(other[name].status == "carried" and symbol in other[name].slips for name in slips):
                traces, literal = other, literal | {symbol}
    return traces


def _traced(claims: Mapping[str, Stated], literal: frozenset[str], agreement: Agreement) -> dict[str, Trace]:
    """No convention is tried for the figures in `literal`."""
    true = agreement.solution
    traces: dict[str, Trace] = {}
    earlier: dict[str, Any] = {}
    for symbol, claim in claims.items():
        trace = _trace(symbol, claim, earlier, traces, agreement)
        if trace.status == "wrong" and symbol not in literal:
            found = other_convention(symbol, claim, earlier, agreement)
            trace = _following(found.rests_on, (found.convention,), found.held, traces) if found else trace
        traces[symbol] = trace
        earlier |= traces[symbol].held
    for symbol in claims:
        if traces[symbol].status == "wrong" and symbol in true.loop_numbers:
            _excuse_within_loop(symbol, claims, traces, agreement)
    return traces


def _trace(
    symbol: str, claim: Stated, earlier: Mapping[str, Any], traces: Mapping[str, Trace], agreement: Agreement
) -> Trace:
    true, held = agreement.solution, {symbol: claim.value}
    if symbol not in true.values:
        return Trace("unchecked")
    if agreement.holds(symbol, claim, true.values[symbol]):
        return Trace("agrees", held=held)
    for route in routes_to(symbol, true, earlier) if symbol not in true.known else ():
        if agreement.holds(symbol, claim, route.value):
            return _following(route.rests_on, (), held, traces)
    return Trace("wrong", frozenset([symbol]), held=held)


def _following(
    rests_on: frozenset[str],
    own: tuple[Convention, ...],
    held: Mapping[str, Any],
    traces: Mapping[str, Trace],
) -> Trace:
    behind = [trace for trace in traces.values() if not rests_on.isdisjoint(trace.held)]
    slips = frozenset[str]().union(*(trace.slips for trace in behind))
    conventions = tuple(dict.fromkeys((*own, *(one for trace in behind for one in trace.conventions))))
    if conventions and not slips:
        return Trace("differs", slips, frozenset() if own else rests_on, conventions, held)
    return Trace("carried", slips, rests_on, conventions, held)


def _excuse_within_loop(
    symbol: str, claims: Mapping[str, Stated], traces: dict[str, Trace], agreement: Agreement
) -> None:
    """In a loop that was iterated to the end, a slip further down also moves the figures above it.

    The slip is then the figure that does not follow from the one before it round the loop.
    """
    true = agreement.solution
    figures = {name: trace.held[name] for name, trace in traces.items() if name in trace.held}

    def follows(name: str) -> bool:
        value = replay(
            true, {other: figure for other, figure in figures.items() if other != name}
        ).values.get(name)
        return value is not None and agreement.holds(name, claims[name], value)

    def runs_as_written(name: str) -> bool:
        relation = true.step_of[name].relation
        return relation.output == name or isinstance(relation, Lookup)

    later = list(figures)[list(figures).index(symbol) + 1 :]
    members = [
        name for name in later if name in true.step_of[symbol].block.unknowns and runs_as_written(name)
    ]
    if not members or not runs_as_written(symbol) or not follows(symbol):
        return
    slips = frozenset(
        name for name in members if traces[name].status not in ("agrees", "differs") and not follows(name)
    )
    for name, trace in traces.items() if slips else ():
        if name in slips:
            traces[name] = Trace("wrong", frozenset([name]), held=trace.held)
        elif symbol in trace.slips:
            traces[name] = Trace(
                "carried", trace.slips - {symbol} | slips, trace.rests_on or slips, held=trace.held
            )
