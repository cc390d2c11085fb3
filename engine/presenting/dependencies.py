"""What rests on what in a solved design."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ..expressions.tree import values_needed
from ..judging.result import CheckResult, Result, Solved
from ..judging.rules import RuleChecker
from ..messages import TextError, did_you_mean, listed
from ..reading.names import folded


@dataclass(frozen=True)
class GraphNode:
    label: str
    detail: str
    kind: Literal["given", "calculated", "missing", "check"]
    status: str = ""  # of a check
    loop: int | None = None


@dataclass(frozen=True)
class Graph:
    nodes: list[GraphNode]
    edges: list[tuple[int, int]]  # from what is used to what uses it, by position


@dataclass(frozen=True)
class Explanation:
    """How one value or check was reached."""

    check: CheckResult | None
    symbol: str | None
    lineage: set[str]
    gap: str  # why a value could not be reached


def check_symbols(result: Result, solved: Solved) -> dict[CheckResult, frozenset[str]]:
    """The checks that apply, with the symbols that each reads."""
    return {
        outcome: check.symbols | values_needed(check.when)
        for check, outcome in zip(solved.solution.pack.checks, result.checks, strict=False)
        if outcome.status != "not-applicable" and not (outcome.is_quiet and outcome.status == "pass")
    }


def dependency_graph(
    result: Result, solved: Solved, only: Iterable[str] | None = None, *, deciding: bool = False
) -> Graph:
    """With `only`, just the checks and these values, with what they rest on. `deciding` drops warnings."""
    solution, pack = solved.solution, solved.solution.pack
    checks = {c: read for c, read in check_symbols(result, solved).items() if c.decides or not deciding}
    read = set().union(*checks.values())
    shown = solution.lineage(read.union(solution.step_of if only is None else only)) | read
    symbols = [
        *(symbol for symbol in solution.values if symbol in shown),
        *sorted(shown - solution.values.keys()),
    ]
    loops = solution.loop_numbers
    nodes = []
    for symbol in symbols:
        variable = pack.variables[symbol]
        if symbol in solution.values:
            detail = f"{symbol} = {solved.display.text(variable, solution.values[symbol])}"
            nodes.append(
                GraphNode(
                    variable.name,
                    detail,
                    "given" if symbol in solution.known else "calculated",
                    loop=loops.get(symbol),
                )
            )
        else:
            nodes.append(GraphNode(variable.name, f"{symbol} = ?", "missing"))
    at = {symbol: index for index, symbol in enumerate(symbols)}
    edges = [
        (at[used], at[step.symbol])
        for step in solution.steps
        if step.symbol in at
        for used in sorted(solution.uses(step.relation) - {step.symbol})
    ]
    for check, used in checks.items():
        edges += [(at[symbol], len(nodes)) for symbol in sorted(used)]
        nodes.append(GraphNode(check.id, check.requirement, "check", check.word))
    return Graph(nodes, edges)


def explanation(result: Result, solved: Solved, name: str) -> Explanation:
    solution, pack = solved.solution, solved.solution.pack
    outcomes = dict(zip(pack.checks, result.checks, strict=False))
    check = next((check for check in pack.checks if folded(check.id) == folded(name)), None)
    try:
        symbol = pack.variable(name).symbol
    except TextError as error:
        if check is None:
            ids = [check.id for check in pack.checks if not check.automatic]
            raise TextError(
                f"{error}{did_you_mean(name, ids) or f' The checks are {listed(ids)}.'}"
            ) from None
        symbol = None
    wanted = {symbol} if symbol else set()
    gap = (
        RuleChecker(solution, solved.display).missing(wanted)[1]
        if not wanted <= solution.values.keys()
        else ""
    )
    if check:
        wanted |= check.symbols | values_needed(check.when)
    return Explanation(outcomes[check] if check else None, symbol, solution.lineage(wanted), gap)
