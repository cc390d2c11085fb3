"""Follows the solution of one point on arrays, and finds which other points are solved the same way."""

import math
from typing import Any

import numpy as np

from ..expressions.compiling import Values
from ..expressions.conditions import condition
from ..expressions.tree import values_needed
from ..packs.model import Lookup
from ..planning.blocks import Block
from ..planning.piecewise import Piecewise
from ..planning.ways import Way, way_to
from ..solving.scanning import SOLVED
from ..solving.solution import Failure, Solution
from ..solving.step import Step
from .arrays import OUTCOMES, outcomes
from .loops import solve_loop
from .relations import NotOnArraysError, formula_values, imbalance, in_bounds

_AGREED = 1e-11


def manner_of(solution: Solution) -> object:
    """What the points that are solved the same way have in common."""
    return (
        solution.end,
        solution.has_rivals,
        *((failure.block, failure.cause) for failure in solution.failures),
        *solution.outside_validity(),
        *(math.isnan(test.mismatch) for test in solution.leftovers),
        *(value for value in solution.values.values() if isinstance(value, str)),
    )


def followed(model: Solution, varied: Values, count: int) -> "Follower | None":
    """None where the points must be checked one by one."""
    if model.has_rivals:
        return None  # which root is taken may depend on any figure
    follower = Follower(model, varied, count)
    try:
        follower.run()
    except NotOnArraysError:
        return None
    return follower


class Follower:
    """`alike` marks the points at which every step, condition and failure is as in the model solution."""

    def __init__(self, model: Solution, varied: Values, count: int) -> None:
        self.model = model
        self.count = count
        self.values = {symbol: model.values[symbol] for symbol in model.known} | dict(varied)
        self.varying = set(varied)
        self.alike: Any = np.True_

    def run(self) -> None:
        model = self.model
        for step in model.steps:
            if step.symbol not in self.values:
                self._take(step)
        for relation in (relation for relation in model.start.undecided if relation.when):
            self._require_same(relation.when)
        for relation in model.end.with_validity:
            self._require_same(relation.valid)
        for test in (test for test in model.leftovers if not self.varying.isdisjoint(test.relation.symbols)):
            if test.mismatch > _AGREED:
                raise NotOnArraysError  # redundant givens are reconciled one point at a time
            found = imbalance(test.relation, self.values)
            self._require(~np.isfinite(found) if np.isnan(test.mismatch) else np.abs(found) <= _AGREED)
        for failure in model.failures:
            self._require_failure(failure)

    def _require(self, holds: Any) -> None:
        if not np.all(holds):
            self.alike = self.alike & holds

    def _require_same(self, tree: Any) -> None:
        if not self.varying.isdisjoint(values_needed(tree)):
            outcome = condition(tree)(self.model.values, self.model.written)
            self._require(outcomes(tree, self.values, self.model.written) == OUTCOMES[outcome])

    def _is_constant(self, block: Block) -> bool:
        return all(self.varying.isdisjoint(relation.symbols) for relation in block.relations)

    def _take(self, step: Step) -> None:
        block, variable = step.block, self.model.pack.variables[step.symbol]
        if self._is_constant(block):
            self.values |= {symbol: self.model.values[symbol] for symbol in block.unknowns}
            return
        if block.guesses:
            solved, plain = solve_loop(self.model.pack, block, self.values, self.count)
            self.values |= solved
            self._require(plain)
        elif variable.options:
            word = self.values[step.symbol] = self.model.values[step.symbol]
            self._require(formula_values(block.ways[0], block.ways[0].formulas[0], self.values) == word)
            return
        else:
            way = (
                way_to(step.relation, step.symbol)
                if isinstance(block.relations[0], Piecewise)
                else block.ways[0]
            )
            assert way
            value, roots = self._roots(way)
            self.values[step.symbol] = value
            self._require(roots if roots.dtype == bool else roots == 1)
        self.varying.update(block.unknowns)

    def _roots(self, way: Way) -> tuple[Any, Any]:
        """A value in range for each point, and how many there are."""
        bounds = self.model.pack.variables[way.symbol].bounds
        chosen: Any = np.nan
        roots: Any = 0
        for formula in (formula for formula in way.formulas if formula.principal or bounds.is_closed):
            value = formula_values(way, formula, self.values)
            good = in_bounds(value, bounds)
            if not way.forward and not isinstance(way.relation, Lookup):
                good = good & (np.abs(imbalance(way.relation, {**self.values, way.symbol: value})) <= SOLVED)
            if len(way.formulas) == 1:
                return value, good
            chosen, roots = np.where(good, value, chosen), roots + good.astype(int)
        return chosen, np.asarray(roots)

    def _require_failure(self, failure: Failure) -> None:
        block = failure.block
        if self._is_constant(block):
            return
        is_direct = not block.guesses and len(block.ways[0].formulas) == 1
        if not is_direct or failure.cause not in ("off-table", "out-of-range"):
            raise NotOnArraysError
        way = block.ways[0]
        value = formula_values(way, way.formulas[0], self.values)
        if failure.cause == "off-table":
            self._require(value != value)
        else:
            self._require(
                np.isfinite(value) & ~in_bounds(value, self.model.pack.variables[way.symbol].bounds)
            )
