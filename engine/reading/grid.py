"""A sheet as rows of cells, whatever kind of file it came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..messages import Message, Place
from .nodes import Numeral, Text

Row = tuple[int, list[str]]  # its line, and its cells
_WIDEST_MERGE = 500  # a banner may be merged right across a sheet
_FORMAT_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(General|E[-+]|.)', re.I)


class Cell(Text):
    """A cell of which more is known than its text."""

    is_copy = False  # it lies within a merged cell, and repeats the first
    formula = ""  # that gave it, without its equals sign
    formula_cell = ""  # for which the formula was written, if it was filled in from another


class Figure(Cell, Numeral):
    unit = ""  # what its number format shows after it, and so the end of its text


class Unreadable(Cell):
    """A cell that cannot be a variable's value."""

    fault = ""


class BrokenRow(Cell):
    """Stands alone for a line that cannot be cut into cells, and says why."""


class Merge(NamedTuple):
    first_column: int
    last_column: int
    last_line: int


@dataclass(frozen=True)
class Sheet:
    title: str  # of a worksheet, where the workbook has several
    rows: Callable[[], Iterator[Row]]  # those that are not empty, from the top each time
    delimiter: str = ""
    is_hidden: bool = False
    hidden_lines: set[int] = field(default_factory=set)  # both are filled as the rows are read
    hidden_columns: set[int] = field(default_factory=set)
    remarks: tuple[Message, ...] = ()  # on the file as a whole


def place_in(file: str, sheet: str, line: int | None = None, column: int | None = None) -> Place:
    if column is None:
        return Place(file, line or (1 if sheet else None), f"sheet {sheet}" if sheet else "")
    return Place(file, line, f"cell {sheet}{'!' * bool(sheet)}{column_letters(column)}{line}")


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def is_copy(cell: str) -> bool:
    return isinstance(cell, Cell) and cell.is_copy


def figure(value: float, number_format: str = "General") -> Figure:
    """The number at full precision, with the unit that its format shows."""
    factor, unit = _shown_as(number_format)
    cell = Figure(f"{value * factor:.15g} {unit}".rstrip())
    if unit:
        cell.unit = unit
    return cell


def figure_in(value: float, unit: str) -> Figure:
    return figure(value, f'0"{unit}"')


def date(shown: object) -> Unreadable:
    text = str(shown).removesuffix(" 00:00:00")
    return _unreadable(text, f"the date or time {text}. Format the cell as text, and type it again.")


def uncalculated(formula: str) -> Unreadable:
    fault = "a formula with no result. Open the workbook, recalculate it, and save it again."
    return _unreadable(f"={formula.lstrip('=')}", fault)


def failed(code: str) -> Unreadable:
    return _unreadable(code, f"the error {code}. Put its formula right.")


def _unreadable(text: str, fault: str) -> Unreadable:
    cell = Unreadable(text)
    cell.fault = fault
    return cell


@lru_cache(maxsize=1024)
def _shown_as(number_format: str) -> tuple[float, str]:
    """By what a format multiplies its number, and the text after the digits."""
    factor, after, follows_digit = 1.0, "", False
    for token in _FORMAT_TOKEN.finditer(number_format):
        sign = token[4] or ""
        if sign == ";":
            break
        if sign.lower() in ("0", "#", "?", "general", "@"):
            factor, after, follows_digit = 100 if "%" in after else 1, "%" * ("%" in after), True
        elif sign == "," and follows_digit:
            factor /= 1000  # unless more digits follow
        elif sign != ".":
            factor *= 100 if sign == "%" else 1
            after, follows_digit = after + (token[1] or token[2] or token[3] or sign), False
    unit = after.strip()
    return (factor, unit) if unit else (1.0, "")


def with_merges(rows: Iterable[Row], merges: Mapping[int, list[Merge]]) -> Iterator[Row]:
    """Repeats each merged cell over its range. `merges` is by first line."""
    spreading: list[tuple[Merge, Cell]] = []
    for line, cells in rows:
        spreading = [(merge, copy) for merge, copy in spreading if line <= merge.last_line]
        for merge, copy in spreading:
            _fill(cells, merge.first_column, merge, copy)
        for merge in merges.get(line, ()):
            if merge.first_column < len(cells) and (first := cells[merge.first_column]):
                copy = type(first)(first) if isinstance(first, Cell) else Cell(first)
                vars(copy).update(getattr(first, "__dict__", {}), is_copy=True)
                _fill(cells, merge.first_column + 1, merge, copy)
                spreading.append((merge, copy))
        yield line, cells


def _fill(cells: list[str], start: int, merge: Merge, copy: Cell) -> None:
    end = min(merge.last_column, merge.first_column + _WIDEST_MERGE) + 1
    cells += [""] * (end - len(cells))
    cells[start:end] = [copy] * (end - start)


def row_of(filled: Mapping[int, str]) -> list[str]:
    """From the cells that hold something, by column."""
    cells = [""] * (max(filled) + 1)
    for column, cell in filled.items():
        cells[column] = cell
    return cells
