"""One pass through a design, taking a set choice wherever there are several roots."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..expressions.compiling import UNDEFINED
from ..expressions.tree import Expression, Name
from ..packs.model import Equation, Pack, Relation
from ..packs.tables import OffTableError
from ..planning.blocks import Block
from ..planning.piecewise import has_lapsed, members_of, resolved
from ..planning.ways import sides_of
from .direct import backward_values, forward_value
from .searching import Budget, holds, search
from .solution import Failure, Leftover, Solution
from .stages import Stage
from .step import Step

AGREEMENT = 0.01  # redundant givens must agree within this share
AGREEMENT_KELVIN = 0.5
_NEAR_ZERO = 0.01  # a value under this share of the terms that make it is judged against that share


class Attempt:
    def __init__(
        self, start: Stage, known: Mapping[str, Any], choices: Sequence[int], budget: Budget
    ) -> None:
        self.pack = start.pack
        self.values = dict(known)
        self.solution = Solution(start.pack, start.known, start.written, self.values, start, start)
        self.choices = choices
        self.budget = budget
        self.forks: list[int] = []  # how many roots there were at each choice

    def run(self) -> Solution:
        solution, values = self.solution, self.values
        stage = solution.start.decided(values)
        while stage.plan:
            stage = self._run_stage(stage).decided(values)
        solution.end = stage
        solution.leftovers = [leftover(self.pack, relation, values) for relation in stage.unused]
        # Where another route gave the value, the relation that failed is now judged as a leftover.
        if solution.failures:
            solution.failures = [f for f in solution.failures if not stage.known.issuperset(f.block.unknowns)]
        return solution

    def _run_stage(self, stage: Stage) -> Stage:
        values, steps = self.values, self.solution.steps
        taken: tuple[Relation, ...] = ()
        for block, quick in stage.actions:
            if quick:
                symbol, function, low, high, step, verify = quick
                try:
                    value = values[symbol] = function(values)
                    if low < value < high and (verify is None or holds(verify, values)):
                        steps.append(step)
                        continue
                except UNDEFINED:
                    pass
                values.pop(symbol, None)
            try:
                self._solve(block)
            except Failure as failure:
                if any(has_lapsed(relation, values, stage.known) for relation in block.relations):
                    return stage.after(stage.plan.index(block), taken, ())
                self.solution.failures.append(failure)
                blamed = (failure.relation,) if failure.cause == "indeterminate" else block.relations
                failed = tuple(member for relation in blamed for member in members_of(relation))
                return stage.after(stage.plan.index(block), taken, failed)
            taken += tuple([step.relation for step in steps[-len(block.pairs) :] if step.relation.when])
        return stage.after(len(stage.plan), taken, ())

    def _solve(self, block: Block) -> None:
        tree: Expression | None = None
        if block.guesses:
            roots = search(self.pack, block, self.values, self.budget)
            roots.sort(key=lambda root: _positive_first(root[block.guesses[0]]))
            self.values.update(roots[self._choose(len(roots))])
        elif (way := block.ways[0]).forward:
            self.values[way.symbol] = forward_value(self.pack, block, self.values)
            tree = way.formulas[0].tree
        else:
            contradicted = any(failure.contradicts for failure in self.solution.failures)
            found = backward_values(self.pack, block, self.values, self.budget, contradicted=contradicted)
            found.sort(key=lambda root: _positive_first(root[0]))
            self.values[way.symbol], tree = found[self._choose(len(found))]
        for relation, symbol in block.pairs:
            self.solution.steps.append(Step(symbol, resolved(relation, self.values), tree, block))

    def _choose(self, count: int) -> int:
        if count == 1:
            return 0
        self.forks.append(count)
        return self.choices[len(self.forks) - 1] if len(self.forks) <= len(self.choices) else 0


def leftover(pack: Pack, relation: Relation, values: Mapping[str, Any]) -> Leftover:
    try:
        left, right, size = sides_of(relation)(values)
    except OffTableError as miss:
        return Leftover(relation, math.nan, miss)
    except UNDEFINED:
        return Leftover(relation, math.nan)
    if abs(left - right) <= 1e-12 * size:
        return Leftover(relation, 0.0)
    if relation.output and pack.variables[relation.output].unit.is_temperature:
        names = relation.tree.operands if isinstance(relation, Equation) else ()
        factor = next((n.scale.factor for n in names if isinstance(n, Name) and n.scale), 1.0)
        return Leftover(relation, abs(left - right) * factor / AGREEMENT_KELVIN * AGREEMENT)
    yardstick = max(abs(left), abs(right), _NEAR_ZERO * size * (left == 0 or right == 0))
    return Leftover(relation, abs(left - right) / yardstick)


def _positive_first(value: float) -> tuple[bool, float]:
    return value < 0, abs(value)
