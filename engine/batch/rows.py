"""Checks a sheet's designs, each as a row of cells under headings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import NamedTuple

from ..checking import SpecChecker
from ..judging.result import Result, refusal
from ..messages import Faults, InputError, Message, Place, quoted
from ..packs.model import Pack, Variable
from ..reading.grid import Figure, Row, Unreadable, column_letters, is_copy, place_in
from ..reading.nodes import Entries, Numeral, Text, text_at
from ..reading.numbers import DecimalMark
from ..reading.quantities import scale_for
from ..reading.spec import Spec
from ..reading.units import possible_units
from ..reports.summary import Notice
from .accounting import as_warning, cell_name, own_fits, unread_figures, unread_text
from .columns import (
    Column,
    bare_unit,
    fitting,
    is_figure,
    is_unit_heading,
    read_column,
    read_columns,
    written_unit,
)
from .labels import is_rules

_PLAIN_FIGURE = re.compile(r"[-0-9.,]+")
_PROSE = re.compile(r"(?:[0-9]+[.)] |[*(-] ?)?[^\W\d]\S* +\S|(?:notes?|remarks?)\b", re.IGNORECASE)
_OTHER_SEPARATOR = re.compile(r"[^;\t|,]*([;\t|,])[0-9][0-9.,]*(?:\1.*)?")


class Field(NamedTuple):
    """A cell with a heading of its own."""

    heading: str
    unit: str
    cell: str
    place: Place


@dataclass(frozen=True)
class Header:
    file: str
    sheet: str
    line: int
    headings: tuple[str, ...]
    units: tuple[str, ...] = ()
    mark: DecimalMark = None
    is_delimited: bool = False
    common: tuple[Field, ...] = ()  # a design's own figure takes the place of one of these
    remarks: tuple[Message, ...] = ()  # for every design
    places: tuple[Place, ...] = ()  # of the cells, where they do not stand in a row

    def place(self, line: int, column: int | None = None) -> Place:
        if self.places and column is not None:
            return self.places[column]
        return place_in(self.file, self.sheet, line, column)

    def of_fields(self, fields: Sequence[Field]) -> "tuple[Header, Row]":
        headings, units, cells, places = zip(*fields, strict=True) if fields else ((),) * 4
        header = replace(self, headings=headings, units=units, places=places, is_delimited=False)
        return header, (self.line, list(cells))


@dataclass(frozen=True)
class Rows:
    """A piece of work: some rows under one header, and what was passed over among them."""

    header: Header
    rows: list[Row | Notice]
    hidden: frozenset[int] = frozenset()
    name: str = ""  # of a design that is written down the page
    own_place: Place | None = None

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def place(self) -> Place:
        first = self.rows[0]
        return first.place if isinstance(first, Notice) else self.own_place or self.header.place(first[0])

    def split(self) -> list["Rows"]:
        return [replace(self, rows=[row]) for row in self.rows] if self.size > 1 else []

    def results(self, checker: SpecChecker) -> Iterator[Result | Notice]:
        rows = _RowChecker(self, checker)
        yield from (row if isinstance(row, Notice) else rows.checked(row) for row in self.rows)
        yield from rows.notices


@dataclass(slots=True)
class _Reading:
    spec: Entries
    faults: Faults
    carried: dict[str, str] = field(default_factory=dict)
    unread: list[tuple[int, tuple[str, ...]]] = field(default_factory=list)  # a column, and what it would fit


class _RowChecker:
    def __init__(self, piece: Rows, checker: SpecChecker) -> None:
        self.piece, self.header, self.checker = piece, piece.header, checker
        self.notices: dict[Notice, None] = {}
        self.rules = [at for at, heading in enumerate(self.header.headings) if is_rules(heading)]
        common = (one for one in self.header.common if is_rules(one.heading))
        self.common_rules = next((text_at(one.cell, one.place) for one in common), None)
        self.packs: dict[str, tuple[Pack, list[Column]]] = {}  # by the name that a row gives
        self.common: dict[Pack | None, _Reading] = {}

    def checked(self, row: Row) -> Result | Notice:
        header, (line, cells), pack = self.header, row, None
        place, faults = self.piece.own_place or header.place(line), Faults()
        named = [text_at(cells[at], header.place(line, at)) for at in self.rules if any(cells[at : at + 1])]
        key = str(named[0]) if named else ""
        try:
            if key not in self.packs:
                found = self.checker.pack_for(Spec(place, named[0] if named else self.common_rules))
                self.packs[key] = found, read_columns(header.headings, header.units, found)
            pack, columns = self.packs[key]
        except InputError as error:
            faults.messages += error.messages
            columns = read_columns(header.headings, header.units, None)
        reading = self._read(header, row, columns, pack, faults)
        spec = reading.spec
        spec.place = place
        has_figures = "given" in spec or "claimed" in spec
        if not named and (remark := self._as_remark(row, columns, reading, pack, has_figures)):
            return remark
        if header.is_delimited and len(cells) != len(header.headings):
            self._check_length(row, columns, faults)
        for at, names in reading.unread:
            what = quoted(header.headings[at]) if any(header.headings[at : at + 1]) else "An unheaded figure"
            text = unread_text(what, names, spec.get("given", ()))
            faults.add(header.place(line, at), text, "warning" if has_figures else "error")
            self.notices[Notice(header.place(header.line, at), text, is_warning=True)] = None
        if header.common:
            self._add_common(spec, pack, faults)
        if line in self.piece.hidden:
            faults.add(place, "This row is hidden, and is checked like any other.", "info")
            self.notices[Notice(place, faults.messages[-1].text, is_passed_over=False)] = None
        name = self.piece.name or f"{header.sheet} row {line}".strip()
        result = None
        if not any(message.level == "error" for message in faults.messages):
            result = self.checker.document(spec, name, header.mark, [*header.remarks, *faults.messages])
            if not has_figures and result.verdict == "pass":
                faults.add(place, "This gives no figure of its own. If it is only a remark, begin it with #.")
                result = None
        if result is None:
            told = sorted([*faults.messages, *header.remarks], key=lambda message: message.level != "error")
            refused = refusal(told, spec.get("name", name), place)
            result = replace(refused, rules=pack.name if pack else None, pack=pack)
        result.columns, result.name = reading.carried, str(result.name)
        return result

    def _as_remark(
        self, row: Row, columns: list[Column], reading: _Reading, pack: Pack | None, has_figures: bool
    ) -> Notice | None:
        """A row with no figure is passed over, and so is a line of words across the table."""
        place = reading.spec.place
        if has_figures:
            first = next(filter(None, row[1]))
            if not _PROSE.match(first) or any(cell != first for cell in row[1] if cell) or self.header.places:
                return None
            under = [column.variable for column, cell in zip(columns, row[1], strict=False) if cell]
            is_across = len(under) > 1 and any(map(is_copy, row[1]))
            is_amid = sum(bool(c.variable) for c in columns) > 1 and all(v and v.is_number for v in under)
            if isinstance(first, Unreadable) or not (is_across or is_amid):
                return None
        elif (
            any(m.level == "error" and m.place.cell.startswith("cell") for m in reading.faults.messages)
            or (pack is None and any(map(is_figure, row[1])))
            or reading.unread
        ):
            return None
        elif self.header.is_delimited and not any(row[1][1:]) and _OTHER_SEPARATOR.fullmatch(row[1][0]):
            reading.faults.add(place, "This row has another separator than the header. Use the same.")
            return None
        if pack and not self.header.places:
            sheet = (self.header.file, self.header.sheet)
            prose = (row[0], [cell if " " in cell else "" for cell in row[1]])
            self.notices |= dict.fromkeys(unread_figures(prose, [], [pack], sheet, in_prose=True))
        return Notice(place, "It gives no figure of its own.")

    def _check_length(self, row: Row, columns: list[Column], faults: Faults) -> None:
        (line, cells), place = row, self.header.place(row[0])
        if any(cells[len(self.header.headings) :]):
            text = (
                "This row has more cells than the header. Put quotes round any cell that holds the separator."
            )
            faults.add(place, text)
        elif any(column.variable for column in columns[len(cells) :]):
            text = "This row ends before the last variable's column. Check that it is whole."
            faults.add(place, text, "warning")
            self.notices[Notice(self.header.place(line), text, True, is_passed_over=False)] = None

    def _add_common(self, spec: Entries, pack: Pack | None, faults: Faults) -> None:
        if pack not in self.common:
            header, row = self.header.of_fields(self.header.common)
            columns = read_columns(header.headings, header.units, pack)
            found = self.common[pack] = self._read(header, row, columns, pack, Faults())
            for at, names in found.unread:
                notice = Notice(header.places[at], unread_text(quoted(header.headings[at]), names), True)
                self.notices[notice] = None
                found.faults.messages.append(as_warning(notice))
        common = self.common[pack]
        faults.messages += common.faults.messages
        for key, shared in common.spec.items():
            if isinstance(shared, Entries):
                own = spec.get(key, {})
                spec[key] = Entries({**{name: v for name, v in shared.items() if name not in own}, **own})
            elif key == "rules":
                spec.setdefault(key, shared)

    def _read(
        self, header: Header, row: Row, columns: list[Column], pack: Pack | None, faults: Faults
    ) -> _Reading:
        line, cells = row
        reading, filled = _Reading(Entries(), faults), dict[tuple[str, str], int]()
        spec = reading.spec
        for at, (column, cell) in enumerate(zip_longest(columns, cells)):
            if column is None or column.role == "carried":
                _carry(header, row, at, column, pack, reading)
                continue
            if not cell or column.role == "unit":
                continue
            place, key = header.place(line, at), column.variable.name if column.variable else column.role
            if (first := filled.setdefault((column.role, key), at)) != at:
                if not (is_copy(cell) and cell == cells[first] and column.unit == columns[first].unit):
                    where = (
                        cell_name(header.places[first])
                        if header.places
                        else f"column {column_letters(first)}"
                    )
                    faults.add(place, f"{key} is also given in {where}. Keep one.")
            elif isinstance(cell, Unreadable) and (column.role != "name" or cell[0] in "=#"):
                faults.add(place, f"{key} holds {cell.fault}")
            elif column.variable:
                if column.role not in spec:
                    spec[column.role] = Entries()
                unit = column.unit
                if at + 1 < len(columns) and columns[at + 1].role == "unit" and at + 1 < len(cells):
                    unit = bare_unit(cells[at + 1]) or unit
                if isinstance(cell, Figure) and cell.unit:
                    cell = self._as_shown(cell, column.variable, unit, place, faults)
                spec[column.role][text_at(key, place)] = _with_unit(cell, unit)
            else:
                spec[key] = text_at(cell, place)
        return reading

    def _as_shown(self, cell: Figure, variable: Variable, unit: str, place: Place, faults: Faults) -> str:
        """The unit in a number format wins over the heading's. Other words in it are left out."""
        shown, text = scale_for(cell.unit, variable.unit), ""
        if shown and variable.is_number:
            headed = scale_for(unit, variable.unit) if unit else shown
            if headed and (headed.factor, headed.offset) != (shown.factor, shown.offset):
                text = f"{variable.name} is read in {cell.unit}, as its cell shows, not in {unit}. Keep one."
        elif not (variable.unit.dimension and possible_units(cell.unit)):
            if variable.unit.dimension:
                text = f"The {quoted(cell.unit)} that this cell shows is not a known unit, and is left out."
            cell = Figure(cell.removesuffix(cell.unit).strip())
        if text:
            faults.add(place, text, "warning")
            self.notices[Notice(place, text, True, is_passed_over=False)] = None
        return cell


def _carry(
    header: Header, row: Row, at: int, column: Column | None, pack: Pack | None, into: _Reading
) -> None:
    line, cells = row
    heading, cell = header.headings[at] if column else "", cells[at] if at < len(cells) else ""
    if cell or heading:
        is_own = heading and heading not in into.carried
        into.carried[heading if is_own else f"{heading} column {column_letters(at)}".strip()] = str(cell)
    if not cell or pack is None or (column and column.is_remark):
        return
    if column and column.near_miss and (not column.near_miss_if_numeric or is_figure(cell)):
        into.faults.add(header.place(line, at), column.near_miss)
    elif cell[0] in "0123456789.,+-−" and not isinstance(cell, Unreadable):
        names = own_fits(cell, pack)
        if not names and column and column.unit and is_figure(cell):
            names = fitting(column.unit, pack)
        elif not (names or heading) and (beside := _beside(cells, at, pack)):
            names = beside
        elif not names and header.headings[at + 1 : at + 2] and is_unit_heading(header.headings[at + 1]):
            names = fitting(bare_unit("".join(cells[at + 1 : at + 2])), pack)
        into.unread += [(at, names)] if names else []


def _beside(cells: list[str], at: int, pack: Pack) -> tuple[str, ...]:
    """The variables that a label to the left, or a unit to the right, points to."""
    column = read_column(cells[at - 1] if at else "", "", pack)
    if column.variable and len(cells[at - 1]) > 3:
        return (column.variable.name,)
    return column.near or fitting(column.unit or bare_unit("".join(cells[at + 1 : at + 2])), pack)


def _with_unit(cell: str, unit: str) -> Text:
    """A unit in the cell itself wins over the column's."""
    if unit and (_PLAIN_FIGURE.fullmatch(cell) or written_unit(cell) == ""):
        return Numeral(f"{cell} {unit}") if isinstance(cell, Numeral) else Text(f"{cell} {unit}")
    return Numeral(cell) if isinstance(cell, Numeral) else Text(cell)
