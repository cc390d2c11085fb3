"""Finds the stated results that the rest of a design does not bear out."""

from functools import cached_property, lru_cache

from ..expressions.tree import COMPARISONS, Operation, symbols_in, walk
from ..packs.model import Check, Relation
from ..planning.missing import reachable
from ..planning.planner import in_order
from ..solving.solution import Solution


class Evidence:
    """A result is borne out if it could be worked out again from the design alone."""

    def __init__(self, solution: Solution) -> None:
        self.solution, self.pack = solution, solution.pack
        self.marked = {
            symbol
            for symbol in solution.written
            if (variable := self.pack.variables[symbol]).is_result and not variable.lock
        }

    def unfounded(self, check: Check) -> list[str]:
        if check.automatic or check.sanity or check.severity != "error":
            return []
        compared = {s for s in check.symbols & self.solution.written if self._is_unmarked_result(s)}
        compared = compared and compared & _subjects(check)
        stated = compared | (self.marked and self.marked & self.solution.lineage(check.symbols))
        return sorted(s for s in stated if not reachable(self.pack, self._design - {s}, self._relations, {s}))

    def _is_unmarked_result(self, symbol: str) -> bool:
        variable = self.pack.variables[symbol]
        if variable.is_result is not None or variable.lock or symbol in self.pack.inputs:
            return False
        return symbol in self._calculated

    @cached_property
    def _calculated(self) -> set[str | None]:
        # A total may be stated in place of its rows.
        unlisted = {s for s, other in self.pack.variables.items() if other.is_list} - self.solution.known
        formulas = (r for r in self.solution.applying if not (r.estimate or r.is_copy))
        return {formula.output for formula in formulas if unlisted.isdisjoint(formula.symbols)}

    @cached_property
    def _relations(self) -> list[Relation]:
        replaced = (r for r in self.pack.relations if r.estimate and r.output in self.solution.written)
        return in_order({*self.solution.applying, *self.solution.end.used, *replaced})

    @cached_property
    def _design(self) -> set[str]:
        """What was stated or worked back to, results aside, and what turned out not to matter."""
        solution = self.solution
        idle = (
            f.block.unknowns for f in solution.failures if f.cause == "indeterminate" and not f.block.is_loop
        )
        return set(solution.known - self.marked).union(filter(self._is_choice, self._worked_back), *idle)

    @cached_property
    def _worked_back(self) -> set[str]:
        return {step.symbol for step in self.solution.steps if step.relation.output != step.symbol}

    def _is_choice(self, symbol: str) -> bool:
        """Whether a value that was worked back to is one that a designer could choose."""
        variable, variables = self.pack.variables[symbol], self.pack.variables
        behind = self.solution.lineage([symbol])
        sets_material = any(variables[s].is_material for s in behind & self._worked_back)
        # A stated safety factor is a target, from which the material that is needed may be found.
        if sets_material and any(variables[s].unit.dimension for s in behind & self.marked):
            return False
        has_formula = any(relation.output == symbol for relation in self.pack.relations)
        return not variable.is_result and (symbol in self.pack.inputs or has_formula)


@lru_cache(maxsize=16384)
def _subjects(check: Check) -> frozenset[str]:
    """What it tests, as against the limits."""
    sides = (n.operands for n in walk(check.require) if isinstance(n, Operation) and n.name in COMPARISONS)
    return frozenset().union(*(symbols_in(left) or symbols_in(right) for left, right in sides))
