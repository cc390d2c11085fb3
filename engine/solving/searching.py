"""Solves a block that needs a search: a loop, or an equation that cannot be turned round."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, product
from typing import Any

from .. import limits
from ..expressions.compiling import UNDEFINED
from ..packs.model import Lookup, Pack, Relation, Variable
from ..packs.tables import INTERPOLATING, OffTableError
from ..planning.blocks import Block
from ..planning.piecewise import Piecewise, members_of
from ..planning.ways import Formula, sides_of
from .scanning import SOLVED, sample_points, scan, spaced
from .solution import Failure

Root = dict[str, Any]
_DENSITY, _FINE_DENSITY = 6, 48
EVALUATIONS = f"{limits.SOLVER_STEPS:,} evaluations in one design"
_ENOUGH_ROWS = 10  # of a long, smooth table, for a first look


class _ExhaustedError(Exception):
    pass


@dataclass
class Budget:
    steps: int = limits.SOLVER_STEPS


def holds(relation: Relation, values: Root, within: float = SOLVED) -> bool:
    try:
        left, right, size = sides_of(relation)(values)
    except UNDEFINED:
        return False
    return math.isfinite(size) and abs(left - right) <= within * size


def search(pack: Pack, block: Block, values: Root, budget: Budget) -> list[Root]:
    """Every solution in range, each verified in every relation. Raises Failure if there is none."""
    if len(block.pairs) > limits.LOOP_UNKNOWNS:
        raise _stopped(block, f"{limits.LOOP_UNKNOWNS} unknowns in one loop")
    if len(block.guesses) > limits.LOOP_GUESSES:
        raise _stopped(block, f"{limits.LOOP_GUESSES} guesses in one loop")
    if len(block.guesses) != len(block.residuals):
        raise Failure("not-found", block, block.residuals[0])
    finder = _Search(pack, block, values, budget)
    try:
        roots = finder.roots(_DENSITY)
        if not roots and finder.repeated is None and len(block.guesses) == 1:
            roots = finder.roots(_FINE_DENSITY)
    except _ExhaustedError:
        raise _stopped(block, EVALUATIONS) from None
    if roots:
        return roots
    raise finder.failure()


def _stopped(block: Block, limit: str) -> Failure:
    return Failure("not-found", block, block.residuals[0], limit=limit)


class _Search:
    def __init__(self, pack: Pack, block: Block, values: Root, budget: Budget) -> None:
        self.pack = pack
        self.block = block
        self.budget = budget
        self.trial = dict(values)
        self.guessed = [pack.variables[symbol] for symbol in block.guesses]
        self.sides = [sides_of(relation) for relation in block.residuals]
        self.chain: list[tuple[str, Any, Any, Relation]] = []
        self.repeated: Relation | None = None
        self.miss: tuple[Relation, OffTableError] | None = None

    def roots(self, density: int) -> list[Root]:
        found: list[Root] = []
        # Each choice among the ways' formulas is a continuous function of its own.
        for formulas in branches_of(self.pack, self.block):
            self.chain = [
                (way.symbol, formula.function, self.pack.variables[way.symbol].bounds, way.relation)
                for way, formula in zip(self.block.ways, formulas, strict=True)
            ]
            for guess in self._one_guess(density) if len(self.guessed) == 1 else self._several_guesses():
                if self._balances(guess) and all(
                    holds(r, self.trial, 100 * SOLVED) for r in self.block.relations
                ):
                    root = {symbol: self.trial[symbol] for symbol in self.block.unknowns}
                    found += [] if any(_same(root, other) for other in found) else [root]
        return found

    def failure(self) -> Failure:
        block = self.block
        if self.repeated:
            return Failure("indeterminate", block, self.repeated)
        tables = [m for relation in block.relations for m in members_of(relation) if isinstance(m, Lookup)]
        if self.miss:
            relation, miss = self.miss
            return Failure("off-table", block, relation, miss=miss)
        if any(set(lookup.inputs) & set(block.unknowns) for lookup in tables):
            return Failure("off-table", block, tables[0])
        if math.prod(map(len, _choices(self.pack, block))) > limits.LOOP_BRANCHES:
            return _stopped(block, f"{limits.LOOP_BRANCHES} combinations of roots in one loop")
        certain = len(self.guessed) == 1 and not any(isinstance(r, Piecewise) for r in block.relations)
        return Failure("no-solution" if certain else "not-found", block, block.residuals[0])

    def _one_guess(self, density: int) -> list[Sequence[float]]:
        result = scan(self._residual, _points(self.block, self.guessed[0], density))
        if result.flat:
            self.repeated = self.block.residuals[0]
        return [(root,) for root in result.roots]

    def _several_guesses(self) -> list[Sequence[float]]:
        from .systems import solve_system

        bounds = [variable.bounds for variable in self.guessed]
        result = solve_system(self._balances, bounds, [_typical(variable) for variable in self.guessed])
        if result.dependent is not None:
            self.repeated = self.block.residuals[result.dependent]
        return list(result.roots)

    def _residual(self, guess: float) -> float:
        balances = self._balances((guess,))
        if not balances:
            return math.nan
        left, right, size = balances[0]
        return (left - right) / size if size else 0.0

    def _balances(self, guess: Sequence[float]) -> list[tuple[float, float, float]] | None:
        """Goes once round the loop. None where a value is undefined or out of its range."""
        self.budget.steps -= len(self.block.pairs)
        if self.budget.steps < 0:
            raise _ExhaustedError
        trial = self.trial
        trial.update(zip(self.block.guesses, guess, strict=True))
        relation = self.block.residuals[0]
        try:
            for symbol, function, bounds, relation in self.chain:  # noqa: B007
                value = trial[symbol] = function(trial)
                if type(value) is not str and not bounds.low < value < bounds.high and value not in bounds:
                    return None
            relation = self.block.residuals[0]
            return [sides(trial) for sides in self.sides]
        except OffTableError as miss:
            # An input that the search does not move is off the table whatever is guessed.
            if (
                isinstance(relation, Lookup)
                and (*relation.inputs, relation.result)[miss.axis] not in self.block.unknowns
            ):
                self.miss = (relation, miss)
        except UNDEFINED:
            pass
        return None


def _choices(pack: Pack, block: Block) -> list[list[Formula]]:
    choices = []
    for way in block.ways:
        closed = pack.variables[way.symbol].bounds.is_closed
        choices.append([formula for formula in way.formulas if formula.principal or closed])
    return choices


@lru_cache(maxsize=1024)
def branches_of(pack: Pack, block: Block) -> list[tuple[Formula, ...]]:
    choices = _choices(pack, block)
    # Fewest departures from the first formulas come first, in case the list is cut short.
    ranked = sorted(
        islice(product(*map(enumerate, choices)), 4096), key=lambda picks: sum(at > 0 for at, _ in picks)
    )
    return [tuple(formula for _, formula in branch) for branch in ranked[: limits.LOOP_BRANCHES]]


def first_samples(block: Block, variable: Variable) -> list[float]:
    return _points(block, variable, _DENSITY)


@lru_cache(maxsize=1024)
def _points(block: Block, variable: Variable, density: int) -> list[float]:
    """Where to sample the guess: over its range, and on and beside each row of a table that it enters."""
    points = sample_points(variable.bounds, _typical(variable), density)
    if variable.unit.is_temperature:
        points += [200 + step * 120 / density for step in range(4 * density)]
    for relation in block.relations:
        for lookup in members_of(relation):
            if isinstance(lookup, Lookup) and variable.symbol in lookup.inputs:
                axis = lookup.inputs.index(variable.symbol)
                keys = [key for key in lookup.table.keys(axis) if math.isfinite(key)]
                if lookup.table.between[axis].startswith("next"):
                    points += [key * (1 + side) for key in keys for side in (-1e-8, 1e-8)]
                elif lookup is relation:
                    points = [point for point in points if keys[0] < point < keys[-1]]
                    if density == _DENSITY and len(keys) > 2 * _ENOUGH_ROWS and _is_smooth(lookup, axis):
                        rows = [*keys[:-1][:: len(keys) // _ENOUGH_ROWS], keys[-1]]
                        return [key for key in rows if key in variable.bounds]
                points += keys
    return spaced(point for point in points if point in variable.bounds)


def _is_smooth(lookup: Lookup, axis: int) -> bool:
    return lookup.table.between[axis] in INTERPOLATING and lookup.table.is_monotonic(lookup.column, axis)


def _typical(variable: Variable) -> float:
    return 300.0 if variable.unit.is_temperature else variable.unit.scale.factor


def _same(a: Root, b: Root) -> bool:
    return all(
        a[s] == b[s] or (not isinstance(a[s], str) and math.isclose(a[s], b[s], rel_tol=1e-6)) for s in a
    )
