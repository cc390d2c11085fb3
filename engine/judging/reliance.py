"""Works out what a solution rests on: the givens that it uses, and the results that nothing bears out."""

from collections.abc import Iterator
from typing import NamedTuple

from ..expressions.conditions import condition
from ..expressions.tree import COMPARISONS, Name, Operation, symbols_in, values_needed, walk
from ..memory import BoundedCache
from ..packs.model import Check, Entry, Equation, Relation
from ..planning.planner import in_order
from ..solving.solution import Solution
from ..solving.stages import Stage


class Reliance(NamedTuple):
    """The same for every solution that ends at one stage."""

    used: frozenset[str]  # by a step, a test of the givens, a check or a choice of method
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
    grounds = _Grounds(solution)
    found = Reliance(
        used,
        tuple(s for s in idle if s not in guarded or pack.variables[s].must_be_used),
        tuple(symbol for symbol in idle if pack.variables[symbol].must_be_used),
        tuple((at, symbol) for at, check in enumerate(pack.checks) for symbol in grounds.unfounded(check)),
    )
    return _FOUND.keep(solution.end, found)


def is_copy(relation: Relation) -> bool:
    """As in HB1 = HB."""
    return isinstance(relation, Equation) and all(isinstance(side, Name) for side in relation.tree.operands)


def _reads(entry: Entry) -> frozenset[str]:
    own = entry.symbols if isinstance(entry, Relation | Check) else frozenset()
    return own | values_needed(entry.when) | values_needed(entry.valid)


def _used(solution: Solution) -> frozenset[str]:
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
        if step.symbol in used or pack.variables[step.symbol].show or not is_copy(step.relation):
            used |= _reads(step.relation) - {step.symbol}
    lists = (symbol for symbol in end.known if pack.variables[symbol].is_list)
    return frozenset(used.union(lists))


def _subjects(check: Check) -> frozenset[str]:
    """What it tests, as against the limits."""
    sides = (n.operands for n in walk(check.require) if isinstance(n, Operation) and n.name in COMPARISONS)
    return frozenset().union(*(symbols_in(left) or symbols_in(right) for left, right in sides))


class _Grounds:
    """Follows each value back through its own formula, whichever way that was solved."""

    def __init__(self, solution: Solution) -> None:
        self.solution, self.pack = solution, solution.pack
        replaced = {r for r in self.pack.relations if r.estimate and r.output in solution.known}
        self.formulas: dict[str | None, Relation] = {}
        # A formula that holds whatever its last unknown is has been tested all the same.
        repeated = {f.relation for f in solution.failures if f.cause == "indeterminate"}
        for relation in in_order(solution.applying) + in_order(replaced):
            if not relation.shortcut and (relation.symbols <= solution.end.known or relation in repeated):
                self.formulas.setdefault(relation.output, relation)
        unlisted = {s for s, variable in self.pack.variables.items() if variable.is_list} - solution.known
        self.outright = {
            relation.output
            for relation in solution.applying  # a total may be stated in place of its rows
            if not (relation.estimate or is_copy(relation)) and unlisted.isdisjoint(relation.symbols)
        }
        self.has_formula = {relation.output for relation in self.pack.relations}

    def unfounded(self, check: Check) -> list[str]:
        if check.automatic or check.sanity or check.severity != "error":
            return []
        blamed: set[str] = set()
        for symbol, is_loose in self._behind(check.symbols & self.solution.end.known):
            if is_loose and self._is_result(symbol, check):
                blamed |= self._stated_results(symbol) or {symbol}
            elif self.pack.variables[symbol].is_material and symbol not in self.solution.known:
                # A stated safety factor is a target, from which the material that is needed may be found.
                blamed |= {s for s in self._stated_results(symbol) if self.pack.variables[s].unit.dimension}
        return sorted(blamed)

    def _behind(self, symbols: frozenset[str]) -> Iterator[tuple[str, bool]]:
        """Each value, and whether its own formula lacks inputs."""
        found = sorted(symbols)
        for symbol in found:  # grows as it is read
            step = self.solution.step_of.get(symbol)
            is_derived = step and (symbol not in self.has_formula or step.relation.output == symbol)
            if formula := self.formulas.get(symbol) or (step.relation if step and is_derived else None):
                found += sorted((formula.symbols & self.solution.end.known).difference(found))
            yield symbol, formula is None

    def _is_result(self, symbol: str, check: Check) -> bool:
        variable = self.pack.variables[symbol]
        if variable.is_result is not None:
            return variable.is_result and variable.lock != "value"
        is_compared = symbol in _subjects(check) and symbol in self.solution.written and not variable.lock
        return is_compared and symbol in self.outright and symbol not in self.pack.inputs

    def _stated_results(self, symbol: str) -> set[str]:
        """The stated results that it was worked back from."""
        behind = self.solution.lineage([symbol]) & self.solution.written
        return {s for s in behind if self.pack.variables[s].is_result}
