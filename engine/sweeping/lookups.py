"""Reads tables on arrays. A reading off the table is NaN."""

from collections.abc import Sequence
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from ..packs.tables import INTERPOLATING, OffTableError, Table, blend, locate


class _Place(NamedTuple):
    is_covered: Any
    first: Any  # the rows on either side, which are one row where nothing is blended
    second: Any
    share: Any


def read_arrays(table: Table, column: int, inputs: Sequence[Any]) -> Any:
    """A number for each point. For a column of words, an array of objects."""
    if not any(np.ndim(value) for value in inputs):
        return _one(
            table, column, tuple(value if isinstance(value, str) else float(value) for value in inputs)
        )
    words = tuple(value if isinstance(value, str) else None for value in inputs)
    numbers = [value for value in inputs if not isinstance(value, str)]
    if grid := _grid(table, column, words):
        modes = [mode for mode, word in zip(table.between, words, strict=True) if word is None]
        places = [
            _place(keys, value, mode) for keys, value, mode in zip(grid[0], numbers, modes, strict=True)
        ]
        found = _blended(grid[1], places, modes, ())
        covered = reduce(np.logical_and, (place.is_covered for place in places))
        return found if covered.all() else np.where(covered, found, np.nan)
    # Where the rows do not make a full grid, each distinct point is read in the ordinary way.
    distinct, which = np.unique(np.column_stack(np.broadcast_arrays(*numbers)), axis=0, return_inverse=True)
    points = (iter(point) for point in distinct.tolist())
    cells = [_one(table, column, tuple(word or next(point) for word in words)) for point in points]
    return np.array(cells, object if any(isinstance(cell, str) for cell in cells) else float)[which.ravel()]


def _one(table: Table, column: int, inputs: tuple[Any, ...]) -> Any:
    try:
        return table.read(column, inputs) if all(value == value for value in inputs) else np.nan
    except OffTableError:
        return np.nan


@lru_cache(maxsize=1024)
def _grid(table: Table, column: int, words: tuple[str | None, ...]) -> tuple[list[Any], Any] | None:
    """The keys of each numeric input and the outputs over them, if the rows for these words fill a grid."""
    rows: list[Any] = [
        row for row in table.rows if all(w is None or w == c for w, c in zip(words, row, strict=False))
    ]
    axes = [axis for axis, word in enumerate(words) if word is None]
    keys = [np.array(sorted({row[axis] for row in rows})) for axis in axes]
    cells = [row[len(words) + column] for row in sorted(rows, key=lambda row: [row[axis] for axis in axes])]
    if (
        not rows
        or len(rows) != np.prod([len(each) for each in keys])
        or any(isinstance(c, str) for c in cells)
    ):
        return None
    return keys, np.array(cells, dtype=float).reshape([len(each) for each in keys])


def _place(keys: Any, value: Any, mode: str) -> _Place:
    above, fenced = np.searchsorted(keys, value), np.concatenate(([np.nan], keys, [np.nan]))
    is_covered, takes_end, is_blended, share = locate(value, fenced[above], fenced[above + 1], mode, np.log)
    first = above - 1 + takes_end
    return _Place(is_covered, first, first + is_blended, np.where(is_blended, share, 0.0))


def _blended(grid: Any, places: list[_Place], modes: list[str], index: tuple[Any, ...]) -> Any:
    if len(index) == len(places):
        return grid[index]
    place, mode = places[len(index)], modes[len(index)]
    low = _blended(grid, places, modes, (*index, place.first))
    if mode not in INTERPOLATING:
        return low
    return blend([low], [_blended(grid, places, modes, (*index, place.second))], place.share, mode)[0]
