"""Doubts about stated figures. Each keeps a design from passing until it is mended or waived."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..messages import listed
from ..packs.bounds import Bounds
from ..packs.model import Variable
from ..reading.elements import qualified
from ..solving.solution import Solution
from ..solving.stages import Stage
from .reliance import awaited_by, reliance_of
from .result import CheckResult, Solved


class Doubt(NamedTuple):
    kind: str
    variable: Variable
    text: str

    def as_check(self) -> CheckResult:
        name = self.variable.name
        reason = f"{self.text} If it is right as it stands, say why under waive: {name}."
        return CheckResult(qualified(self.kind, name), "unknown", reason=reason, automatic=True)


def doubts_about(solved: Solved, results: Sequence[CheckResult]) -> list[Doubt]:
    solution = solved.solution
    values, reliance = solution.values, reliance_of(solution)
    found = [
        _implausible(solved, variable, bounds)
        for variable, bounds in plausible_ranges(solution.end)
        if values[variable.symbol] not in bounds and _is_first_to_stray(solved, variable)
    ]
    if reliance.unfounded:
        found += _unfounded(solution, reliance.unfounded, results)
    # While a check waits for an input, it is no news that others are not yet used.
    if reliance.ignored and not any(check.status == "unknown" and check.decides for check in results):
        found += _ignored(solved, reliance.ignored)
    return found


@lru_cache(maxsize=1024)
def plausible_ranges(end: Stage) -> list[tuple[Variable, Bounds]]:
    return [(v, v.plausible) for v in end.pack.variables.values() if v.plausible and v.symbol in end.known]


def _is_first_to_stray(solved: Solved, variable: Variable) -> bool:
    """A pack's own default is not doubted, nor the copy of a figure that is doubted itself."""
    solution = solved.solution
    if variable.symbol in solution.known:
        return solved.givens.stated[variable.symbol].origin in ("given", "sized")
    relation = solution.step_of[variable.symbol].relation
    sources = (solution.pack.variables[s] for s in relation.symbols - {variable.symbol} if relation.is_copy)
    return not any(v.plausible and solution.values[v.symbol] not in v.plausible for v in sources)


def _implausible(solved: Solved, variable: Variable, bounds: Bounds) -> Doubt:
    figure = solved.display.stating(variable, solved.solution.values[variable.symbol])
    origin = "" if variable.symbol in solved.solution.known else ", as the givens make it,"
    within = bounds.describe(solved.display.unit(variable)[0])
    return Doubt("plausible", variable, f"{figure}{origin} is not plausible: it should be {within}.")


def _unfounded(
    solution: Solution, unfounded: Sequence[tuple[int, str]], results: Sequence[CheckResult]
) -> Iterator[Doubt]:
    resting: dict[str, list[str]] = {}
    for at, symbol in unfounded:
        if results[at].status == "pass":
            resting.setdefault(symbol, []).append(results[at].id)
    for symbol, ids in resting.items():
        variable = solution.pack.variables[symbol]
        text = (
            f"The pass of {listed(ids)} rests on {variable.name}, which nothing in the spec bears out. "
            "Give the design's own figures."
        )
        yield Doubt("borne-out", variable, text)


def _ignored(solved: Solved, symbols: Sequence[str]) -> Iterator[Doubt]:
    givens, solution = solved.givens, solved.solution
    waived = (awaited_by(mode, solution) for mode in givens.pack.modes if mode.id in givens.terms.waived)
    excused = set[str]().union(*waived)
    for symbol in symbols:
        stated, variable = givens.stated[symbol], givens.pack.variables[symbol]
        value = solution.values.get(symbol, math.nan)
        if stated.origin in ("given", "linked") and value != variable.default and symbol not in excused:
            text = (
                f"{variable.name} is stated, but nothing rests on it. Give what goes with it, or remove it."
            )
            yield Doubt("unused", variable, text)
