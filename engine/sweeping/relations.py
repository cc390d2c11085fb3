"""A plan's ways and relations on arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.optimize.elementwise import find_root

from ..expressions.compiling import Values, magnitude
from ..expressions.conditions import compare
from ..expressions.tree import Name, walk
from ..packs.bounds import Bounds
from ..packs.model import Equation, Lookup, Relation
from ..packs.tables import INTERPOLATING
from ..planning.ways import Formula, Way, with_cancelling
from .arrays import on_arrays
from .lookups import read_arrays


class NotOnArraysError(Exception):
    """These points must be checked one by one."""


def in_bounds(value: Any, bounds: Bounds) -> Any:
    if bounds.low < np.min(value, initial=np.inf) and np.max(value, initial=-np.inf) < bounds.high:
        return np.True_
    return np.asarray(bounds.covers(value))


def at_points(values: Values, points: Any, symbols: frozenset[str]) -> dict[str, Any]:
    return {s: values[s][points] if np.ndim(values[s]) else values[s] for s in symbols & values.keys()}


def formula_values(way: Way, formula: Formula, values: Values) -> Any:
    relation = way.relation
    if isinstance(relation, Lookup):
        return _reading(relation, values) if way.forward else _backward_reading(relation, way.symbol, values)
    if not isinstance(relation, Equation) or formula.tree is None:
        raise NotOnArraysError
    scale = next(n.scale for n in walk(relation.tree) if isinstance(n, Name) and n.symbol == way.symbol)
    value = on_arrays(with_cancelling(formula.tree))(values)
    return scale.to_si(value) if scale else value


def imbalance(relation: Relation, values: Values) -> Any:
    """Left less right, as a share of the size of their terms."""
    if isinstance(relation, Lookup):
        left, right = values[relation.result], _reading(relation, values)
        if isinstance(left, str):
            return np.where(right == left, 0.0, 1.0)
        size = np.abs(left) + np.abs(right)
    elif isinstance(relation, Equation):
        left, right = (on_arrays(side)(values) for side in relation.tree.operands)
        size = sum(on_arrays(magnitude(side))(values) for side in relation.tree.operands)
    else:
        raise NotOnArraysError
    return (left - right) / (size + 1e-300)


def roots_between(function: Callable[[Any, Any], Any], low: Any, high: Any, points: Any) -> Any:
    """`function` takes the trial values, and the points that they belong to."""
    of_trials: Any = lambda trials, at: function(trials, at.astype(np.intp))  # noqa: E731
    found = find_root(of_trials, (low, high), args=(points,))
    return np.where(found.success, found.x, np.nan)


def _reading(lookup: Lookup, values: Values) -> Any:
    return read_arrays(lookup.table, lookup.column, [values[symbol] for symbol in lookup.inputs])


def _backward_reading(lookup: Lookup, symbol: str, values: Values) -> Any:
    axis = lookup.inputs.index(symbol)
    if lookup.table.between[axis] not in INTERPOLATING:
        raise NotOnArraysError
    keys, wanted = np.array(lookup.table.keys(axis)), values[lookup.result]
    count = max(np.size(values[other]) for other in lookup.symbols - {symbol})

    def excess(key: Any, points: Any) -> Any:
        some = at_points(values, points, lookup.symbols - {symbol})
        return _reading(lookup, {**some, symbol: key}) - some[lookup.result]

    everywhere = np.arange(count)
    low, high = np.zeros(count, np.intp), np.full(count, len(keys) - 1)
    first, last = excess(keys[low], everywhere), excess(keys[high], everywhere)
    while (high - low > 1).any():
        middle = (low + high) // 2
        same_side = (excess(keys[middle], everywhere) > 0) == (first > 0)
        low, high = np.where(same_side, middle, low), np.where(same_side | (middle == low), high, middle)
    found = roots_between(excess, keys[low], keys[high], everywhere)
    return np.where(
        compare("==", first + wanted, wanted),
        keys[0],
        np.where(compare("==", last + wanted, wanted), keys[-1], found),
    )
