"""Finds the stated results that a size is to reach, such as `safety_factor: 2`.

Kept as a given, such a figure would contradict every standard size. It is read as the least that will do.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..judging.design import DesignChecker
from ..packs.model import Pack
from ..solving.givens import Givens
from ..solving.solution import Solution
from ..solving.solver import solve


class Targets(NamedTuple):
    symbols: frozenset[str]
    least_margins: dict[str, float]  # by check


def targets_in(givens: Givens, samples: Sequence[Mapping[str, Any]], checker: DesignChecker) -> Targets:
    """`givens` are without the sizes, and `samples` are a few sets of sizes."""
    pack = givens.pack
    results = {s for s, stated in givens.stated.items() if stated.origin == "given"}
    results -= pack.inputs | set(pack.design or ())
    measuring = {symbol: checks for symbol in results if (checks := _checks_measuring(symbol, pack))}

    def solutions(dropped: set[str]) -> list[Solution]:
        sized = (givens.without(dropped).changed(sample) for sample in samples)
        return [solve(pack, each.values, each.written) for each in sized]

    redundant = {symbol for symbol in measuring if any(symbol in s.values for s in solutions({symbol}))}
    following = {
        symbol
        for solution in (solutions(redundant) if redundant else ())
        for symbol in redundant
        if not solution.lineage([symbol]).isdisjoint(samples[0])
    }
    symbols, least = set(), dict[str, float]()
    for symbol in following:
        # Each is taken alone, since two targets seldom ask for the same size.
        for check in checker.check(givens.without(following - {symbol}), nominal=True).checks:
            if check.id in measuring[symbol] and check.margin is not None:
                symbols.add(symbol)
                least[check.id] = max(check.margin, least.get(check.id, check.margin))
    return Targets(frozenset(symbols), least)


def _checks_measuring(symbol: str, pack: Pack) -> set[str]:
    """Those that compare it, or a copy of it, or else all that it comes from: a stress and its limit."""
    checks = [c for c in pack.checks if c.severity == "error" and c.has_margin and not c.automatic]
    sources = [r.symbols - {symbol} for r in pack.relations if r.output == symbol and len(r.symbols) > 1]
    copies = {r.output for r in pack.relations if r.is_copy and symbol in r.symbols} - {None}
    direct = {check.id for check in checks if symbol in check.symbols}
    return (
        direct
        or {check.id for check in checks if not copies.isdisjoint(check.symbols)}
        or {check.id for check in checks if any(source <= check.symbols for source in sources)}
    )
