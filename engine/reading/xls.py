"""Reads the .xls workbooks of Excel 97 to 2003, with their number formats, merged cells and hidden rows."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from .grid import Merge, Row, Sheet, date, failed, figure, row_of, uncalculated, with_merges


def xls_sheets(content: bytes) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [_sheet(source) for source in book.sheets()]


def _sheet(source: Any) -> Sheet:
    merges: dict[int, list[Merge]] = {}
    for top, bottom, left, right in source.merged_cells:
        merges.setdefault(top + 1, []).append(Merge(left, right - 1, bottom))
    return Sheet(
        source.name,
        lambda: with_merges(_rows(source), merges),
        is_hidden=bool(source.visibility),
        hidden_lines={at + 1 for at, row in source.rowinfo_map.items() if row.hidden},
        hidden_columns={at for at, column in source.colinfo_map.items() if column.hidden},
    )


def _rows(source: Any) -> Iterator[Row]:
    for at in range(source.nrows):
        cells = source.row(at)
        if any(cell.value != "" for cell in cells):
            texts = ((column, _text(cell, source.book)) for column, cell in enumerate(cells))
            if filled := {column: text for column, text in texts if text}:
                yield at + 1, row_of(filled)


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return figure(cell.value, (number_format and number_format.format_str) or "")
    if cell.ctype == xlrd.XL_CELL_DATE:
        is_possible = 0 <= cell.value < 2_900_000
        return date(xlrd.xldate_as_datetime(cell.value, book.datemode) if is_possible else cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "yes" if cell.value else "no"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return failed(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:
        return uncalculated("")  # which this format cannot tell from a formula that gives empty text
    return str(cell.value).strip()
