"""Joins equations so that an unknown which cancels out of them need not be given."""

import math
import random
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..caching import remembered
from ..expressions.compiling import evaluate
from ..expressions.substituting import formula_for, substituted
from ..expressions.tree import Expression, Name, apply, joined, symbols_in, walk
from ..messages import listed
from ..packs.model import Equation, Pack, Relation
from .planner import in_order
from .ways import is_forward

_MOST_JOINED = 6


class _Chain(NamedTuple):
    """Equations that lead from the unknown to one value."""

    equations: tuple[Equation, ...]  # each before those that read it
    others: frozenset[str]  # the other unknowns that they read
    occurrences: int  # of the unknown, once they are written as one


@lru_cache(maxsize=4096)
def eliminations(pack: Pack, known: frozenset[str], relations: frozenset[Relation]) -> frozenset[Relation]:
    """The joined equations that have one unknown left."""
    formulas = [
        relation
        for relation in in_order(relations)
        if isinstance(relation, Equation)
        and not (relation.shortcut or relation.symbols <= known)
        and is_forward(relation, relation.output or "")
    ]
    readers: dict[str, list[Equation]] = {}
    for equation in formulas:
        for symbol in equation.symbols - known - {equation.output}:
            readers.setdefault(symbol, []).append(equation)
    found = (
        _without(pack, symbol, chain.equations)
        for symbol in sorted(readers)
        for chain in _chains(symbol, readers, known)
        if chain.occurrences > 1 and len(chain.others | ({chain.equations[-1].output} - known)) == 1
    )
    return frozenset(equation for equation in found if equation and len(equation.symbols - known) == 1)


def _chains(unknown: str, readers: dict[str, list[Equation]], known: frozenset[str]) -> Iterator[_Chain]:
    reached = {unknown: _Chain((), frozenset(), 1)}
    pending = list(readers[unknown])
    for equation in pending:  # grows as it is read
        output = equation.output or ""
        names = [
            node.symbol for node in walk(equation.tree) if isinstance(node, Name) and node.symbol != output
        ]
        behind = [reached[name] for name in names if name in reached]
        earlier = dict.fromkeys(one for chain in behind for one in chain.equations)
        others = frozenset(names).difference(known, reached).union(*(chain.others for chain in behind))
        is_circular = output in others or output == unknown or any(one.output == output for one in earlier)
        if len(others) > 1 or len(earlier) >= _MOST_JOINED or is_circular:
            continue
        chain = _Chain((*earlier, equation), others, sum(chain.occurrences for chain in behind))
        yield chain
        is_first = output not in reached
        if output not in known and (is_first or len(others) < len(reached[output].others)):
            reached[output] = chain
            pending += readers.get(output, ())


@lru_cache(maxsize=4096)
def _without(pack: Pack, unknown: str, equations: tuple[Equation, ...]) -> Equation | None:
    formulas: dict[str, Expression] = {unknown: Name(unknown)}
    for equation in equations:
        output = equation.output or ""
        formulas[output] = substituted(formula_for(output, equation.tree), formulas)
    variable, last = pack.variables[unknown], equations[-1]
    is_free = _seems_free_of(formulas[output], unknown)
    if not (formula := is_free and _cancelled(formulas[output], unknown, variable.bounds.low >= 0)):
        return None
    limits = [equation.valid for equation in equations if equation.valid]
    return Equation(
        id=last.id,
        place=last.place,
        source=f"{listed(equation.id for equation in equations)} together, as {variable.name} cancels",
        valid=joined("and", limits) if limits else None,
        shortcut=True,
        tolerance=max(equation.tolerance for equation in equations),
        tree=apply("==", Name(output), formula),
    )


def _seems_free_of(tree: Expression, unknown: str) -> bool:
    """A trial with arbitrary figures, which spares sympy the many formulas in which nothing cancels."""
    chance = random.Random(0)
    for _ in range(4):
        values = {symbol: chance.uniform(0.2, 1.2) for symbol in sorted(symbols_in(tree))}
        first, second = (evaluate(tree, {**values, unknown: values.get(unknown, 1) * k}) for k in (1, 0.7))
        if not math.isnan(first + second):
            return math.isclose(first, second, rel_tol=1e-9)
    return False


@remembered
def _cancelled(tree: Expression, unknown: str, is_positive: bool) -> Expression | None:
    from ..expressions.symbolic import cancel

    return cancel(tree, Name(unknown), is_positive)
