"""Rows of cells as CSV or a workbook, in which a user's text is never a formula."""

import io
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ...messages import printable
from ..output import replacing

Cell = str | float | int | None
EXCEL_ROWS, EXCEL_COLUMNS = 1 << 20, 1 << 14


def safe_text(text: str) -> str:
    """A spreadsheet takes a cell that begins with one of these signs for a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def csv_line(cells: Iterable[Cell]) -> str:
    return ",".join([repr(cell) if type(cell) is float else _csv_cell(cell) for cell in cells]) + "\n"


def _csv_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else str(cell)
    text = safe_text(printable(cell))
    # A semicolon is quoted too, since it separates cells for some spreadsheets.
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text or ";" in text else text


def write_workbook(
    sheets: dict[str, tuple[Sequence[str], Iterable[Sequence[Cell]]]], output: Path | None
) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def text_cell(sheet: Any, text: str, bold: bool = False) -> Any:
        cell = WriteOnlyCell(sheet, printable(text)[:32000])
        cell.data_type = "s"  # never a formula, whatever it begins with
        if bold:
            cell.font = Font(bold=True)
        if safe_text(text) != text:
            cell.quotePrefix = True
        return cell

    workbook = Workbook(write_only=True)
    for title, (headings, rows) in sheets.items():
        sheet = workbook.create_sheet(title)
        sheet.freeze_panes = "A2"
        for at, heading in enumerate(headings, 1):
            sheet.column_dimensions[get_column_letter(at)].width = (
                30 if heading in ("file", "name", "item") else max(12, len(heading) + 2)
            )
        sheet.append([text_cell(sheet, heading, bold=True) for heading in headings])
        for row in rows:
            sheet.append(
                [
                    (text_cell(sheet, cell) if cell else None) if isinstance(cell, str) else cell
                    for cell in row
                ]
            )
    if output is None:
        workbook.save(buffer := io.BytesIO())
        sys.stdout.buffer.write(buffer.getvalue())
    else:
        with replacing(output) as draft, draft.open("wb") as file:
            workbook.save(file)
