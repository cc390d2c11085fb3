"""Reads values from a table of any number of inputs. It never extrapolates."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from ..expressions.functions import ROUNDING

Cell = float | str | None
INTERPOLATING = ("linear", "log", "log-x", "log-y")
LOG_INPUT, LOG_OUTPUT = ("log", "log-x"), ("log", "log-y")
EXACT = 1e-4  # so that 0.984252 in finds the row for 25 mm


class OffTableError(ValueError):
    """No row covers an input. With no keys, the table leaves the cell blank."""

    def __init__(self, axis: int, value: float | str, keys: Sequence[Any]) -> None:
        super().__init__(axis, value, keys)
        self.axis, self.value, self.keys = axis, value, keys


@dataclass(frozen=True, slots=True)
class _Level:
    """The rows that share their earlier inputs, by the next input."""

    keys: list[Any]
    children: list[Any]  # further levels, or rows of outputs
    last: list[Any]  # the value last looked for, and where it lay; shared by levels with the same keys


@dataclass(eq=False)
class Table:
    between: tuple[str, ...]  # for each input
    rows: tuple[tuple[Cell, ...], ...]  # inputs, then outputs, in SI
    _last: tuple[object, Sequence[Cell]] = (None, ())  # a row's columns are usually read one after another

    def read(self, column: int, inputs: tuple[Any, ...]) -> Any:
        asked, row = self._last
        if asked != inputs:
            row = self._outputs(self._root, 0, inputs)
            self._last = (inputs, row)
        if row[column] is None:
            raise OffTableError(0, inputs[0], ())
        return row[column]

    def keys(self, axis: int) -> list[Any]:
        return sorted({row[axis] for row in self.rows})

    def is_monotonic(self, column: int, axis: int) -> bool:
        """Whether the output rises, or falls, throughout a full grid as this input rises."""
        count, keys = len(self.between), self.keys(axis)
        lines: dict[tuple[Cell, ...], list[Any]] = {}
        for row in self.rows:
            lines.setdefault(row[:axis] + row[axis + 1 : count], []).append((row[axis], row[count + column]))
        if any(len(line) != len(keys) or any(out is None for _, out in line) for line in lines.values()):
            return False
        steps = {(b[1] > a[1]) - (b[1] < a[1]) for line in lines.values() for a, b in pairwise(sorted(line))}
        return steps in ({1}, {-1})

    @cached_property
    def _root(self) -> _Level:
        return self._level(self.rows, 0, {})

    def _level(self, rows: Sequence[tuple[Cell, ...]], axis: int, lasts: dict[object, list[Any]]) -> _Level:
        groups: dict[Any, list[tuple[Cell, ...]]] = {}
        for row in rows:
            groups.setdefault(row[axis], []).append(row)
        keys, last = sorted(groups), axis == len(self.between) - 1
        children = [
            groups[key][0][axis + 1 :] if last else self._level(groups[key], axis + 1, lasts) for key in keys
        ]
        return _Level(keys, children, lasts.setdefault((axis, *keys), [(None, 0, 0.0)]))

    def _outputs(self, level: Any, axis: int, inputs: tuple[Any, ...]) -> Any:
        """Interpolation runs over the innermost input first, so each group of rows may have its own keys."""
        asked, at, share = level.last[0]
        if asked != (value := inputs[axis]):
            at, share = _position(level.keys, value, self.between[axis], axis)
            level.last[0] = (value, at, share)
        is_last = axis + 1 == len(inputs)
        lows = level.children[at] if is_last else self._outputs(level.children[at], axis + 1, inputs)
        if not share:
            return lows
        highs = level.children[at + 1] if is_last else self._outputs(level.children[at + 1], axis + 1, inputs)
        if self.between[axis] in LOG_OUTPUT:
            return [a and b and a * (b / a) ** share for a, b in zip(lows, highs)]  # noqa: B905
        return [None if a is None or b is None else a + (b - a) * share for a, b in zip(lows, highs)]  # noqa: B905


def _position(keys: list[Any], value: Any, between: str, axis: int) -> tuple[int, float]:
    """The row at or before the value, and how far the value lies towards the next."""
    above = bisect_left(keys, value)
    if above < len(keys) and keys[above] == value:
        return above, 0.0
    if type(value) is str:
        raise OffTableError(axis, value, keys)
    reach = (EXACT if between == "exact" else ROUNDING) * abs(value) + 1e-18
    if above < len(keys) and keys[above] - value <= reach:
        return above, 0.0
    if above and value - keys[above - 1] <= reach:
        return above - 1, 0.0
    if between == "exact" or not 0 < above < len(keys):
        raise OffTableError(axis, value, keys)
    if between not in INTERPOLATING:
        return above - (between == "next-lower"), 0.0
    start, end = keys[above - 1], keys[above]
    if between in LOG_INPUT:
        return above - 1, math.log(value / start) / math.log(end / start)
    return above - 1, (value - start) / (end - start)
