"""Reads values from a table of any number of inputs. It never extrapolates.

`locate` and `blend` are the rules for reading between rows. They serve arrays too.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from ..expressions.functions import ROUNDING, Figures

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
    fenced: list[Any]  # the keys, with NaN before and after them
    children: list[Any]  # further levels, or rows of outputs with NaN for a blank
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
        if (cell := row[column]) != cell:
            raise OffTableError(0, inputs[0], ())
        return cell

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
            [math.nan if cell is None else cell for cell in groups[key][0][axis + 1 :]]
            if last
            else self._level(groups[key], axis + 1, lasts)
            for key in keys
        ]
        return _Level(
            keys, [math.nan, *keys, math.nan], children, lasts.setdefault((axis, *keys), [(None, 0, 0.0)])
        )

    def _outputs(self, level: Any, axis: int, inputs: tuple[Any, ...]) -> Any:
        """Interpolation runs over the innermost input first, so each group of rows may have its own keys."""
        asked, at, share = level.last[0]
        if asked != (value := inputs[axis]):
            at, share = _position(level, value, self.between[axis], axis)
            level.last[0] = (value, at, share)
        is_last = axis + 1 == len(inputs)
        lows = level.children[at] if is_last else self._outputs(level.children[at], axis + 1, inputs)
        if not share:
            return lows
        highs = level.children[at + 1] if is_last else self._outputs(level.children[at + 1], axis + 1, inputs)
        return blend(lows, highs, share, self.between[axis])


def _position(level: _Level, value: Any, between: str, axis: int) -> tuple[int, float]:
    """The row at or before the value, and how far the value lies towards the next."""
    above = bisect_left(level.keys, value)
    start, end = level.fenced[above], level.fenced[above + 1]
    if end == value:
        return above, 0.0
    if type(value) is not str:
        is_covered, takes_end, is_blended, share = locate(value, start, end, between, math.log)
        if is_covered:
            return above - 1 + takes_end, share if is_blended else 0.0
    raise OffTableError(axis, value, level.keys)


def locate(
    value: Figures, start: Figures, end: Figures, between: str, log: Callable[[Figures], Figures]
) -> tuple[Any, Any, Any, Figures]:
    """Where a value lies, given the keys below it and at or above it, with NaN for one that is not there.

    Whether the table covers it; whether it takes the row of `end`, and not that of `start`; whether it
    is blended from both; and, if it is, how far it lies towards `end`.
    """
    reach = (EXACT if between == "exact" else ROUNDING) * abs(value) + 1e-18
    on_end = end - value <= reach
    on_row = on_end | (value - start <= reach)
    if between == "exact":
        return on_row, on_end, False, 0.0
    is_between = (end - value > reach) & (value - start > reach)
    if between not in INTERPOLATING:
        return on_row | is_between, on_end | (is_between & (between == "next-higher")), False, 0.0
    share = log(value / start) / log(end / start) if between in LOG_INPUT else (value - start) / (end - start)
    return on_row | is_between, on_end, is_between, share


def blend(lows: Sequence[Figures], highs: Sequence[Figures], share: Figures, between: str) -> list[Figures]:
    """Each column, this share of the way from one row to the next."""
    if between in LOG_OUTPUT:
        return [a * (b / a) ** share for a, b in zip(lows, highs)]  # noqa: B905
    return [a + (b - a) * share for a, b in zip(lows, highs)]  # noqa: B905
