"""Reads OpenDocument spreadsheets, with the units that their cells show, merged cells and hidden rows."""

import re
import zipfile
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from .. import limits
from ..messages import InputError, Place
from .grid import Merge, Row, Sheet, date, failed, figure, figure_in, row_of, uncalculated, with_merges

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_SHOWN = re.compile(r"[^0-9]*([0-9](?:[0-9.,']|(?:E[-+]?|/|\s(?!1/[a-z]))(?=[0-9]))*)(.*)", re.DOTALL)
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")


class _Table(NamedTuple):
    rows: list[Row]
    merges: dict[int, list[Merge]]
    hidden_lines: set[int]
    hidden_columns: set[int]


def ods_sheets(archive: zipfile.ZipFile, place: Place) -> list[Sheet]:
    reader = _Reader(place)
    for name in ("styles.xml", "content.xml"):
        if name in archive.namelist():
            with archive.open(name) as xml:
                for _, element in iterparse(xml):
                    reader.take(element)
    return reader.sheets


class _Reader:
    def __init__(self, place: Place) -> None:
        self.place = place
        self.sheets: list[Sheet] = []
        self.hidden_styles: set[str | None] = set()
        self.data_styles: dict[str | None, str | None] = {}  # by cell style
        self.formats: dict[str | None, str] = {}  # by data style, as Excel would write them
        self.cells = 0
        self._begin_table()

    def _begin_table(self) -> None:
        self.table = _Table([], {}, set(), set())
        self.column_styles: list[str | None] = []
        self.line = 1

    def take(self, element: Element) -> None:
        if element.tag == f"{_TABLE}table-row":
            self._row(element)
            element.clear()
        elif element.tag == f"{_TABLE}table-column":
            first, count = len(self.column_styles), _count(element, "columns-repeated")
            count = min(count, max(0, limits.SHEET_COLUMNS - first))
            self.column_styles += [element.get(f"{_TABLE}default-cell-style-name")] * count
            self.table.hidden_columns.update(range(first, first + count) if _is_hidden(element) else ())
        elif element.tag == f"{_TABLE}table":
            self._end_table(element)
        elif element.tag == f"{_STYLE}style":
            name = element.get(f"{_STYLE}name")
            self.data_styles[name] = element.get(f"{_STYLE}data-style-name")
            if any(setting.get(f"{_TABLE}display") == "false" for setting in element):
                self.hidden_styles.add(name)
        elif element.tag == f"{_NUMBER}number-style":
            self.formats[element.get(f"{_STYLE}name")] = "".join(map(_format_part, element))

    def _end_table(self, element: Element) -> None:
        rows, merges, hidden_lines, hidden_columns = self.table
        self.sheets.append(
            Sheet(
                element.get(f"{_TABLE}name", ""),
                lambda: with_merges(((line, [*cells]) for line, cells in rows), merges),
                is_hidden=element.get(f"{_TABLE}style-name") in self.hidden_styles,
                hidden_lines=hidden_lines,
                hidden_columns=hidden_columns,
            )
        )
        element.clear()
        self._begin_table()

    def _row(self, row: Element) -> None:
        filled, column, repeats = dict[int, str](), 0, _count(row, "rows-repeated")
        for cell in row:
            count = _count(cell, "columns-repeated")
            if cell.tag == f"{_TABLE}table-cell" and (text := self._text(cell, column)):
                self._spend((column + count - max(filled, default=0)) * repeats)
                filled |= dict.fromkeys(range(column, column + count), text)
                across, down = _count(cell, "columns-spanned"), _count(cell, "rows-spanned")
                if across * down > 1:
                    merge = Merge(column, column + across - 1, self.line + down - 1)
                    self.table.merges.setdefault(self.line, []).append(merge)
            column += count
        if filled:
            lines, cells = range(self.line, self.line + repeats), row_of(filled)
            self.table.rows.extend((line, cells) for line in lines)
            self.table.hidden_lines.update(lines if _is_hidden(row) else ())
        self.line += repeats

    def _spend(self, cells: int) -> None:
        """A few bytes can repeat a cell without end."""
        self.cells += cells
        if self.cells > limits.ODS_CELLS:
            text = f"The workbook is over the limit of {limits.ODS_CELLS:,} cells. Save it as .xlsx."
            raise InputError.at(self.place, text)

    def _text(self, cell: Element, column: int) -> str:
        kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
        shown = "\n".join(map(_paragraph, cell.iterfind(f"{_TEXT}p"))).strip()
        value = cell.get(f"{_OFFICE}value")
        if formula is not None:
            if _ERROR.fullmatch(shown):
                return failed(shown)
            if not len(cell) and kind != "string" and not float(value or 0):
                return uncalculated(formula.partition("=")[2])
        if kind in ("date", "time"):
            return date(cell.get(f"{_OFFICE}date-value", shown).removesuffix("T00:00:00"))
        if kind == "boolean":
            return "yes" if cell.get(f"{_OFFICE}boolean-value") == "true" else "no"
        if value is None or kind == "string":
            return shown or cell.get(f"{_OFFICE}string-value", "").strip()
        if kind == "percentage":
            return figure(float(value), "0%")
        default = self.column_styles[column] if column < len(self.column_styles) else None
        if number_format := self.formats.get(self.data_styles.get(cell.get(f"{_TABLE}style-name", default))):
            return figure(float(value), number_format)
        parts = _SHOWN.fullmatch(shown)
        return figure_in(float(value), parts[2]) if parts else figure(float(value))


def _format_part(part: Element) -> str:
    if part.tag == f"{_NUMBER}text":
        return "".join(f"\\{sign}" for sign in part.text or "")
    thousands = part.get(f"{_NUMBER}display-factor", "").count("000")
    return "0" + "," * thousands if part.tag.startswith(_NUMBER) else ""


def _paragraph(element: Element) -> str:
    gap = " " if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break") else ""
    return gap + (element.text or "") + "".join(_paragraph(part) + (part.tail or "") for part in element)


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"
