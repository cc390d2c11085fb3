"""Cuts the designs in a CSV file or a workbook into pieces of work, and accounts for the rest."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, compress, islice
from pathlib import Path

from ..checking import SpecChecker
from ..messages import InputError, Message, Place, listed, quoted
from ..reading.grid import Row, Sheet, column_letters, place_in
from ..reading.numbers import DecimalMark, decimal_marks, sole_mark
from ..reading.sheets import opened_sheets
from ..reports.summary import Notice
from .accounting import as_warning, cell_name, note_of, unread_figures
from .headers import Table
from .labels import Vocabulary, is_rules, vocabulary_of
from .layout import TOP_ROWS, Common, Item, Layout, fields_of
from .own_results import is_result_header
from .rows import Field, Header, Rows
from .totals import TOTALS, Totals, is_named_as_total
from .upright import COMMON, Design
from .work import Piece, Unreadable

_ROWS_IN_A_PIECE = 100
_NOTES = re.compile(
    r"(?:notes?|read ?me|rev(?:isions?|\.)?|history|change ?log|changes|cover)(?: \w+)?", re.I
)


def sheet_pieces(path: str, shown: str, checker: SpecChecker, *, named: bool) -> Iterator[Piece]:
    """A file that was `named` must hold designs. One that only lies in a folder need not."""
    with opened_sheets(path, shown) as sheets:
        readers = [_SheetReader(sheet, shown, checker, named) for sheet in sheets]
        shared = {reader: fields for reader in readers if (fields := reader.common_fields())}
        others = [reader for reader in readers if reader not in shared]
        common = [one for fields in shared.values() for one in fields]
        doubts = [as_warning(doubt) for reader in shared for doubt in reader.doubts if doubt.is_warning]
        for reader in others:
            yield from reader.pieces(common, doubts)
        for reader in shared:
            if any(other.designs for other in others):
                text = "Its figures are common data for the other sheets."
                yield reader.said(Notice(reader.place, text, is_passed_over=False), *reader.doubts)
            else:
                yield from reader.pieces([], [])
    if any(reader.has_table for reader in readers):
        text = "This sheet is checked as a design. If its figures are for the other sheets, name it Common."
        lone = (reader for reader in readers if reader.designs == 1 and not reader.has_table)
        yield from (reader.said(Notice(reader.place, text, True, is_passed_over=False)) for reader in lone)
    if named and not any(reader.designs for reader in readers):
        if checker.rules is None and not (checker.base and (checker.base.rules or checker.base.elements)):
            remedy = (
                "Add a column headed rules, or use --rules, and put one design in each row below the header."
            )
        else:
            remedy = "Head each column with a variable's name, and put one design in each row below."
        raise InputError.at(Place(shown, 1), f"No designs were found in this sheet. {remedy}")


class _SheetReader:
    def __init__(self, sheet: Sheet, file: str, checker: SpecChecker, is_named: bool) -> None:
        self.sheet, self.checker, self.is_named = sheet, checker, is_named
        self.where = (file, sheet.title)
        self.place = place_in(*self.where)
        self.top = list(islice(sheet.rows(), TOP_ROWS))
        self.designs, self.has_table = 0, False
        self.doubts: list[Notice] = []
        self.words = Vocabulary([])

    def said(self, *notices: Notice) -> Rows:
        return Rows(Header(*self.where, 1, ()), [*notices])

    def common_fields(self) -> list[Field]:
        """What a sheet called Common gives the others."""
        if not COMMON.fullmatch(self.sheet.title):
            return []
        self.words = vocabulary_of(self.top, self.checker, self.where[0])
        table, found, count = None, list[Field](), 0
        for item in self._items():
            if isinstance(item, Table):
                table = item
            elif isinstance(item, Notice):
                self.doubts.append(item)
            elif isinstance(item, Design | Common):
                found, count = [*found, *item.fields], count + isinstance(item, Design)
                self.doubts += item.doubts if isinstance(item, Design) else ()
            elif table and not isinstance(item, InputError) and count < 2:
                found, count = [*found, *fields_of(table, item, self.where)], count + 1
            else:
                return []
        return [one for one in found if one.cell] if count == 1 else []

    def pieces(self, common: list[Field], doubts: list[Message]) -> Iterator[Piece]:
        if self.top and is_result_header(self.top[0][1]):
            yield self.said(Notice(self.place, "The results of an earlier run."))
            return
        rules = [one.cell for one in common if is_rules(one.heading)]
        self.words = vocabulary_of(self.top, self.checker, self.where[0], rules)
        mark, has_totals, kinds = self._survey()
        if _NOTES.fullmatch(self.sheet.title) and Table not in kinds:
            found = (unread_figures(row, [], self.words.packs, self.where) for row in self.top)
            yield self.said(Notice(self.place, "A sheet of notes, by its name."), *chain(*found))
            return
        remarks = self._remarks() if kinds & {Table, Design} else []
        header = Header(*self.where, 1, (), mark=mark, remarks=(*remarks, *doubts))
        if remarks:
            yield self.said(*map(note_of, remarks))
        yield from self._pieces(self._with_common(header, common), has_totals)
        if not kinds & {Table, Design, InputError}:
            reason = "No heading or label in it names a variable." if self.top else "It is empty."
            if self.top and not self.words.packs:
                reason = "It names no pack. Add a column headed rules, or use --rules or --base."
            yield self.said(Notice(self.place, "It is hidden. " * self.sheet.is_hidden + reason))

    def _items(self) -> Iterator[Item]:
        is_whole = len(self.top) < TOP_ROWS
        rows = iter(self.top) if is_whole else self.sheet.rows()
        try:
            yield from Layout(rows, self.words, self.where, self.is_named).items()
        except InputError as error:
            yield error

    def _survey(self) -> tuple[DecimalMark, bool, set[type]]:
        """The decimal mark, whether a row is called a total, and what the sheet holds.

        Remarks and part numbers have no say in the mark.
        """
        marks, has_totals, kinds, numeric = set[str](), False, set[type](), list[bool]()
        for item in self._items():
            if isinstance(item, tuple):
                has_totals = has_totals or is_named_as_total(item[1])
                figures = compress(item[1], numeric)
                if doubtful := [c for c in figures if "," in c or ("." in c and "." not in marks)]:
                    marks |= decimal_marks(doubtful)
                continue
            kinds.add(type(item))
            if isinstance(item, Table):
                numeric = [bool(variable and variable.is_number) for variable in item.variables]
            elif isinstance(item, Design | Common):
                labelled = ((self.words.variable(one.heading), one.cell) for one in item.fields)
                marks |= decimal_marks(cell for variable, cell in labelled if variable and variable.is_number)
        if self.sheet.delimiter == ";":
            return "european" if marks == {","} else "." if marks == {"."} else "doubtful", has_totals, kinds
        return sole_mark(marks) if len(marks) < 2 else "doubtful", has_totals, kinds

    def _remarks(self) -> list[Message]:
        remarks = [*self.sheet.remarks]
        if self.sheet.is_hidden:
            remarks.append(
                Message("info", "This sheet is hidden, and is checked like any other.", self.place)
            )
        used = {at for _, cells in self.top for at, cell in enumerate(cells) if cell}
        if hidden := sorted(self.sheet.hidden_columns & used):
            text = f"Hidden columns are read like any other: {listed(map(column_letters, hidden))}."
            remarks.append(Message("info", text, self.place))
        return remarks

    def _with_common(self, header: Header, fields: list[Field]) -> Header:
        """Later figures take the place of earlier ones."""

        def key(one: Field) -> str:
            return self.words.key_of(one.heading) or one.heading.lower()

        replaced = set(map(key, fields))
        return replace(header, common=(*(one for one in header.common if key(one) not in replaced), *fields))

    def _field_remarks(self, header: Header, fields: list[Field]) -> list[Message]:
        remarks = []
        if shared := [one for one in header.common if self.words.label(one.heading)]:
            cells = listed(f"{quoted(one.heading)} in {cell_name(one.place)}" for one in shared)
            text = f"Common data, for each design that does not give its own: {cells}."
            remarks.append(Message("info", text, shared[0].place))
        if lines := sorted({one.place.line or 0 for one in (*shared, *fields)} & self.sheet.hidden_lines):
            text = f"Hidden rows are read like any other: {listed(map(str, lines))}."
            remarks.append(Message("info", text, self.place))
        return remarks

    def _pieces(self, base: Header, has_totals: bool) -> Iterator[Piece]:
        header, waiting, totals, doubts = base, list[Row | Notice](), None, list[Message]()
        for item in self._items():
            if isinstance(item, tuple):
                is_total = totals and totals.is_total(item[1])
                self.designs += not is_total
                waiting.append(Notice(header.place(item[0]), TOTALS) if is_total else item)
            elif isinstance(item, Notice):
                waiting.append(item)
                doubts += [as_warning(item)] if item.is_warning else []
            is_row = isinstance(item, tuple | Notice)
            if waiting and (len(waiting) >= _ROWS_IN_A_PIECE or not is_row):
                yield self._rows(header, waiting)
                waiting = []
            if is_row:
                continue
            if isinstance(item, InputError):
                self.designs += 1
                yield Unreadable(self.where[0], item.messages)
            elif isinstance(item, Common):
                base = self._with_common(base, item.fields)
            elif isinstance(item, Design):
                yield self._design(base, item, doubts)
            elif isinstance(item, Table):
                self.has_table, is_repeat = True, item.headings == header.headings
                remarks = [*self._field_remarks(base, []), *self._figures_in_header(item)]
                waiting += map(note_of, remarks)
                header = replace(base, line=item.line, headings=item.headings, units=item.units)
                remarks = [*base.remarks, *doubts, *remarks]
                header = replace(header, remarks=tuple(remarks), is_delimited=bool(self.sheet.delimiter))
                numeric = [
                    at for at, variable in enumerate(item.variables) if variable and variable.is_number
                ]
                totals = totals if is_repeat or not has_totals else Totals(numeric, base.mark)
        if waiting:
            yield self._rows(header, waiting)

    def _figures_in_header(self, table: Table) -> list[Message]:
        text = "This figure stands in the header, and is not read. If it is common data, move it above."
        pairs = self.words.pairs(list(table.headings))
        places = (place_in(*self.where, table.line, pair.value) for pair in pairs if pair.is_sure)
        return [Message("warning", text, place) for place in places]

    def _rows(self, header: Header, rows: list[Row | Notice]) -> Rows:
        lines = (row[0] for row in rows if isinstance(row, tuple))
        return Rows(header, rows, frozenset(self.sheet.hidden_lines.intersection(lines)))

    def _design(self, base: Header, design: Design, doubts: list[Message]) -> Rows:
        self.designs += 1
        remarks = self._field_remarks(base, design.fields)
        own = [as_warning(doubt) for doubt in design.doubts if doubt.is_warning]
        header = replace(base, line=design.place.line or 1, remarks=(*base.remarks, *doubts, *own, *remarks))
        header, row = header.of_fields(design.fields)
        name = design.name or self.sheet.title or Path(self.where[0]).stem
        if self.sheet.title and re.fullmatch("row [0-9]+|column [A-Z]+", name):
            name = f"{self.sheet.title} {name}"
        return Rows(header, [row, *design.doubts, *map(note_of, remarks)], name=name, own_place=design.place)
