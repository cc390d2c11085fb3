"""Gives each claimed figure its status, so that a slip is blamed once."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..judging.result import ClaimStatus
from ..packs.model import Lookup
from ..solving.stated import Stated
from .agreement import Agreement
from .replay import replay
from .routes import Route, routes_to


@dataclass(frozen=True)
class Trace:
    status: ClaimStatus
    slips: frozenset[str] = frozenset()  # the wrong figures behind it; a wrong one is its own
    rests_on: frozenset[str] = frozenset()  # the figures that a carried one follows from


def trace_claims(claims: Mapping[str, Stated], agreement: Agreement) -> dict[str, Trace]:
    true = agreement.solution
    traces: dict[str, Trace] = {}
    earlier: dict[str, Any] = {}
    for symbol, claim in claims.items():
        if symbol not in true.values:
            traces[symbol] = Trace("unchecked")
            continue
        if agreement.holds(symbol, claim, true.values[symbol]):
            traces[symbol] = Trace("agrees")
        elif symbol not in true.known and (route := _best_route(symbol, claim, earlier, agreement)):
            traces[symbol] = Trace("carried", _slips_behind(route, traces), route.rests_on)
        else:
            traces[symbol] = Trace("wrong", frozenset([symbol]))
        earlier[symbol] = claim.value
    for symbol in claims:
        if traces[symbol].status == "wrong" and symbol in true.loop_numbers:
            _excuse_within_loop(symbol, claims, traces, agreement)
    return traces


def _best_route(symbol: str, claim: Stated, figures: Mapping[str, Any], agreement: Agreement) -> Route | None:
    routes = routes_to(symbol, agreement.solution, figures)
    return next((route for route in routes if agreement.holds(symbol, claim, route.value)), None)


def _slips_behind(route: Route, traces: Mapping[str, Trace]) -> frozenset[str]:
    return frozenset().union(*(traces[symbol].slips for symbol in route.rests_on))


def _excuse_within_loop(
    symbol: str, claims: Mapping[str, Stated], traces: dict[str, Trace], agreement: Agreement
) -> None:
    """In a loop that was iterated to the end, a slip further down also moves the figures above it.

    The slip is then the figure that does not follow from the one before it round the loop.
    """
    true = agreement.solution
    figures = {name: claims[name].value for name, trace in traces.items() if trace.status != "unchecked"}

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
    slips = frozenset(name for name in members if traces[name].status != "agrees" and not follows(name))
    for name, trace in traces.items() if slips else ():
        if name in slips:
            traces[name] = Trace("wrong", frozenset([name]))
        elif symbol in trace.slips:
            traces[name] = Trace("carried", trace.slips - {symbol} | slips, trace.rests_on or slips)
