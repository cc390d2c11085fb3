"""Works out what a solution rests on: the givens that it uses, and the results that nothing bears out."""

from typing import NamedTuple

from ..expressions.conditions import condition
from ..expressions.tree import values_needed
from ..memory import BoundedCache
from ..packs.model import Check, Entry, Mode, Relation
from ..solving.solution import Solution
from ..solving.stages import Stage
from .evidence import Evidence


class Reliance(NamedTuple):
    """The same for every solution that ends at one stage."""

    relied_on: frozenset[str]  # by a check, a main result or a value that was solved for
    unused: tuple[str, ...]  # the givens that not even a sanity check reads
    ignored: tuple[str, ...]  # the givens that must be used, and are not
    unfounded: tuple[tuple[int, str], ...]  # a check's position, and a stated result that it takes on trust


_FOUND: BoundedCache[Stage, Reliance] = BoundedCache(1024)


def reliance_of(solution: Solution) -> Reliance:
    if found := _FOUND.get(solution.end):
        return found
    pack, used = solution.pack, _used(solution)
    guards = (check for check in pack.checks if check.sanity and check.symbols <= solution.end.known)
    guarded = set().union(*map(_reads, guards))
    idle = [symbol for symbol in pack.variables if symbol in solution.written and symbol not in used]
    evidence = Evidence(solution)
    found = Reliance(
        _relied_on(solution),
        tuple(s for s in idle if s not in guarded or pack.variables[s].must_be_used),
        tuple(symbol for symbol in idle if pack.variables[symbol].must_be_used),
        tuple((at, symbol) for at, check in enumerate(pack.checks) for symbol in evidence.unfounded(check)),
    )
    return _FOUND.keep(solution.end, found)


def _reads(entry: Entry) -> frozenset[str]:
    own = entry.symbols if isinstance(entry, Relation | Check) else frozenset()
    return own | values_needed(entry.when) | values_needed(entry.valid)


def _used(solution: Solution) -> frozenset[str]:
    """By a step, a test of the givens, a check or a choice of method."""
    pack, end = solution.pack, solution.end
    used = set().union(*map(_reads, end.unused), *(values_needed(mode.ruled_out) for mode in pack.modes))
    for check in (check for check in pack.checks if not (check.automatic or check.sanity)):
        if condition(check.when)(end.options, end.written) is False:
            used |= values_needed(check.when) & end.options.keys()  # an option turned it off
        elif check.symbols <= end.known:
            used |= _reads(check)
    # An option counts where it picks or rules out a formula that could be worked.
    workable = (r for r in pack.relations if r.when and r.symbols - {r.output} <= end.known)
    used |= end.options.keys() & set().union(
        *(values_needed(entry.when) for entry in (*workable, *pack.notes))
    )
    for step in reversed(solution.steps):
        if step.symbol in used or pack.variables[step.symbol].show or not step.relation.is_copy:
            used |= _reads(step.relation) - {step.symbol}
    lists = (symbol for symbol in end.known if pack.variables[symbol].is_list)
    return frozenset(used.union(lists))


def _relied_on(solution: Solution) -> frozenset[str]:
    pack, end = solution.pack, solution.end
    read = {
        step.symbol
        for step in solution.steps
        if pack.variables[step.symbol].show or step.relation.output != step.symbol
    }
    for check in (check for check in pack.checks if not (check.automatic or check.sanity)):
        if condition(check.when)(end.options, end.written) is not False:
            read.update(_reads(check) if check.symbols <= end.known else ())
        elif check.symbols <= end.known or not check.optional:
            read |= _switches(check, end)
    return frozenset(solution.lineage(read))


def _switches(check: Check, end: Stage) -> set[str]:
    """The options that keep a check off. A default that does so matters as much as one that a check reads."""
    return {
        symbol
        for symbol in values_needed(check.when) & end.options.keys()
        for word in end.pack.variables[symbol].options
        if condition(check.when)({**end.options, symbol: word}, end.written) is not False
    }


def awaited_by(mode: Mode, solution: Solution) -> set[str]:
    """The variables that point to a mode, or that its unsettled checks would read."""
    checks = (check for check in solution.pack.checks if check.mode == mode.id)
    found = list(set().union(*map(_reads, checks)))
    for symbol in found:  # grows as it is read
        for relation in () if symbol in solution.values else solution.applying | solution.undecided:
            found += _reads(relation).difference(found) if relation.output == symbol else ()
    return {*found, *mode.raised_by, *mode.needs, *values_needed(mode.raised_when)}
