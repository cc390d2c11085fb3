"""Checks a sheet's rows, each as one design."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

from ..checking import SpecChecker
from ..judging.result import Result, refusal
from ..messages import Faults, InputError, Place, TextError
from ..packs.model import Pack
from ..reading.nodes import Entries, Numeral, Text, text_at
from ..reading.numbers import DecimalMark, read_number
from ..reading.sheets import Row, Unreadable, column_letters
from ..reading.spec import Spec
from .columns import Column, is_figure, read_column

_PLAIN_FIGURE = re.compile(r"[-0-9.,]+")


@dataclass(frozen=True)
class Header:
    file: str
    sheet: str
    headings: tuple[str, ...]
    units: tuple[str, ...] = ()
    mark: DecimalMark = None
    is_delimited: bool = True

    def place(self, line: int, column: int | None = None) -> Place:
        sheet = f"{self.sheet}!" if self.sheet else ""
        if column is None:
            return Place(self.file, line, f"sheet {self.sheet}" if self.sheet else "")
        return Place(self.file, line, f"cell {sheet}{column_letters(column)}{line}")


@lru_cache(maxsize=256)
def columns_of(header: Header, pack: Pack | None) -> list[Column]:
    pairs = zip_longest(header.headings, header.units[: len(header.headings)], fillvalue="")
    return [read_column(heading, unit, pack) for heading, unit in pairs]


def pack_of_row(header: Header, row: Row, checker: SpecChecker) -> Pack:
    line, cells = row
    roles = zip(columns_of(header, None), cells, strict=False)
    named = [
        text_at(cell, header.place(line, at))
        for at, (column, cell) in enumerate(roles)
        if cell and column.role == "rules"
    ]
    return checker.pack_for(Spec(header.place(line), named[0] if named else None))


@dataclass(frozen=True)
class Rows:
    """A piece of work: some rows of one sheet."""

    header: Header
    rows: list[Row]

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def place(self) -> Place:
        return self.header.place(self.rows[0][0])

    def split(self) -> list["Rows"]:
        return [replace(self, rows=[row]) for row in self.rows] if self.size > 1 else []

    def results(self, checker: SpecChecker) -> Iterator[Result]:
        return (_check_row(self.header, row, checker) for row in self.rows)


def _check_row(header: Header, row: Row, checker: SpecChecker) -> Result:
    line, cells = row
    faults, place, pack = Faults(), header.place(line), None
    try:
        pack = pack_of_row(header, row, checker)
    except InputError as error:
        faults.messages += error.messages
    spec, carried = _read_row(header, row, columns_of(header, pack), faults)
    name = f"{header.sheet} row {line}".strip()
    if header.is_delimited and len(cells) != len(header.headings):
        if any(cells[len(header.headings) :]):
            text = (
                "This row has more cells than the header. Put quotes round any cell that holds the separator."
            )
            faults.add(place, text)
        elif any(column.variable for column in columns_of(header, pack)[len(cells) :]):
            faults.add(
                place, "This row ends before the last variable's column. Check that it is whole.", "warning"
            )
    if "given" not in spec and "claimed" not in spec:
        faults.add(place, "This row gives no figures. If it is only a remark, begin it with #.", "warning")
    if errors := [message for message in faults.messages if message.level == "error"]:
        result = replace(
            refusal(errors, spec.get("name", name), place), rules=pack.name if pack else None, pack=pack
        )
    else:
        result = checker.document(spec, name, header.mark, faults.messages)
    result.columns, result.name = carried, str(result.name)
    return result


def _read_row(
    header: Header, row: Row, columns: list[Column], faults: Faults
) -> tuple[Entries, dict[str, str]]:
    line, cells = row
    spec, carried, filled = Entries(), {}, dict[tuple[str, str], int]()
    spec.place = header.place(line)
    for at, (column, cell) in enumerate(zip_longest(columns, cells)):
        if column is None or column.role == "carried":
            heading = header.headings[at] if column else ""
            is_own = heading and heading not in carried
            if cell or heading:
                carried[heading if is_own else f"{heading} column {column_letters(at)}".strip()] = str(
                    cell or ""
                )
            if column and cell and column.near_miss and (not column.near_miss_if_numeric or is_figure(cell)):
                faults.add(header.place(line, at), column.near_miss)
            continue
        if not cell:
            continue
        place, key = header.place(line, at), column.variable.name if column.variable else column.role
        if (first := filled.setdefault((column.role, key), at)) != at:
            faults.add(place, f"{key} is also given in column {column_letters(first)}. Keep one.")
        elif isinstance(cell, Unreadable):
            faults.add(place, f"{key} holds {cell.fault}")
        elif column.variable:
            if column.role not in spec:
                spec[column.role] = Entries()
            spec[column.role][text_at(key, place)] = _with_unit(cell, column.unit)
        else:
            spec[key] = text_at(cell, place)
    return spec, carried


def _with_unit(cell: str, unit: str) -> Text:
    """A unit in the cell itself wins over the column's."""
    if unit and (_PLAIN_FIGURE.fullmatch(cell) or _lacks_unit(cell)):
        return Numeral(f"{cell} {unit}") if isinstance(cell, Numeral) else Text(f"{cell} {unit}")
    return cell if isinstance(cell, Numeral) else Text(cell)


def _lacks_unit(cell: str) -> bool:
    try:
        return not read_number(cell, ".").rest
    except TextError:
        return False
