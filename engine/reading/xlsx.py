"""Reads .xlsx. openpyxl opens the workbook; its cells are read here, with their formulas, in one pass."""

import re
import zipfile
from collections.abc import Iterator
from functools import cached_property
from typing import Any, BinaryIO
from xml.etree.ElementTree import Element, XMLPullParser

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel

from .grid import Cell, Merge, Row, Sheet, date, failed, figure, row_of, uncalculated, with_merges

_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")
_EMPTY_CELLS = re.compile(rb'(?:<c r="[A-Z0-9]+"[^<>/]*(?:/>|></c>))+')
_EMPTY_ROW = re.compile(rb'<row r="[0-9]+"[^<>/]*(?:/>|></row>)')
# A program that writes formulas and cannot work them out stores 0, and asks for a calculation on opening.
_NOT_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcCompleted=["'](?:0|false)""")
_CANNOT_BE_ZERO = re.compile(r"(?:[0-9.]*[1-9][0-9.]*+|[*/+^() ]|PI\(\))++")
_YES = ("1", "true")


def xlsx_sheets(file: BinaryIO, archive: zipfile.ZipFile) -> list[Sheet]:
    book = openpyxl.load_workbook(file, read_only=True, keep_links=False)
    settings = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
    is_stale = any(map(_NOT_CALCULATED.search, settings))
    return [_Worksheet(source, is_stale).sheet for source in book.worksheets]


class _Worksheet:
    def __init__(self, source: Any, is_stale: bool) -> None:
        self.source, self.is_stale = source, is_stale
        self.formats: dict[str, tuple[str, bool]] = {}
        self.shared_formulas: dict[str, tuple[str, str]] = {}
        self.sheet = Sheet(source.title, self.rows, is_hidden=source.sheet_state != "visible")

    def rows(self) -> Iterator[Row]:
        yield from with_merges(self._plain_rows(), self._merges)

    @cached_property
    def _merges(self) -> dict[int, list[Merge]]:
        ranges, tail = set[bytes](), b""
        for piece in self._pieces():
            ranges.update(_MERGED.findall(tail + piece))
            tail = piece[-64:]
        merges: dict[int, list[Merge]] = {}
        for left, top, right, bottom in (range_boundaries(text.decode()) for text in sorted(ranges)):
            merges.setdefault(top or 0, []).append(Merge((left or 1) - 1, (right or 1) - 1, bottom or 0))
        return merges

    def _pieces(self) -> Iterator[bytes]:
        """The sheet's XML, cut between tags."""
        with self.source._get_source() as xml:
            rest = b""
            while piece := xml.read(1 << 17):
                whole, opening, last = (rest + piece).rpartition(b"<")
                rest = opening + last if opening else b""
                yield whole if opening else last
            yield rest

    def _plain_rows(self) -> Iterator[Row]:
        parser: Any = XMLPullParser(("start", "end"))
        line, parent = 0, Element("")
        for piece in self._pieces():
            parser.feed(_EMPTY_ROW.sub(b"", _EMPTY_CELLS.sub(b"", piece)))
            for event, element in parser.read_events():
                if event == "start":
                    parent = element if element.tag.endswith("}sheetData") else parent
                elif element.tag.endswith("}row"):
                    line = int(element.get("r", line + 1))
                    if filled := self._cells(element):
                        if element.get("hidden") in _YES:
                            self.sheet.hidden_lines.add(line)
                        yield line, row_of(filled)
                    parent.clear()
                elif element.tag.endswith("}col") and element.get("hidden") in _YES:
                    last = min(int(element.get("max")), 1 << 14)
                    self.sheet.hidden_columns.update(range(int(element.get("min")) - 1, last))
        parser.close()

    def _cells(self, row: Element) -> dict[int, str]:
        filled, column, space = {}, -1, row.tag.removesuffix("row")
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) - 1 if letters else column + 1
            if text := self._text(cell, space):
                filled[column] = text
                if (formula := cell.find(f"{space}f")) is not None and isinstance(text, Cell):
                    text.formula, text.formula_cell = self._formula(formula, cell)
        return filled

    def _formula(self, formula: Element, cell: Element) -> tuple[str, str]:
        """A formula that was filled down or across is stored only in its first cell."""
        if not formula.text:
            return self.shared_formulas.get(formula.get("si", ""), ("", ""))
        if "si" in formula.attrib:
            self.shared_formulas[formula.attrib["si"]] = (formula.text, cell.get("r", ""))
        return formula.text, ""

    def _text(self, cell: Element, space: str) -> str:
        kind, value, formula = cell.get("t", "n"), cell.findtext(f"{space}v"), cell.findtext(f"{space}f")
        if kind == "inlineStr":
            runs = (*cell.iterfind(f"{space}is/{space}t"), *cell.iterfind(f"{space}is/{space}r/{space}t"))
            return "".join(run.text or "" for run in runs).strip()
        if formula is not None and self._was_never_calculated(formula, kind, value):
            return uncalculated(formula)
        if not value:
            return ""
        if kind == "n":
            number_format, is_date = self._format(cell.get("s", "0"))
            return self._date(float(value)) if is_date else figure(float(value), number_format)
        if kind == "b":
            return "yes" if value in _YES else "no"
        if kind in ("e", "d"):
            return failed(value) if kind == "e" else date(value)
        return str(self.source._shared_strings[int(value)] if kind == "s" else value).strip()

    def _was_never_calculated(self, formula: str, kind: str, value: str | None) -> bool:
        if not value:
            return kind != "str" or value is None
        is_zero = kind != "s" and not value.strip("0.")
        return is_zero and (self.is_stale or bool(_CANNOT_BE_ZERO.fullmatch(formula)))

    def _format(self, style: str) -> tuple[str, bool]:
        if style not in self.formats:
            text = ReadOnlyCell(self.source, 1, 1, None, style_id=int(style)).number_format or ""
            self.formats[style] = (text, is_date_format(text))
        return self.formats[style]

    def _date(self, value: float) -> str:
        try:
            return date(from_excel(value, self.source.parent.epoch))
        except (OverflowError, ValueError):
            return date(value)
