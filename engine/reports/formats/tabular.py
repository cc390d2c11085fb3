"""CSV and .xlsx: one design a row, with its margins and its values."""

import io
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...judging.point import shown_variables
from ...judging.result import Result
from ...memory import BoundedCache
from ...messages import NOWHERE, InputError, printable
from ...presenting.coverage_phrases import unchecked_text
from ...presenting.design_phrases import remedy_text
from ..output import opened, replacing
from ..summary import Entry, Spool, Tally, spooled
from . import Format

Cell = str | float | int | None
Layout = tuple[tuple[str, ...], ...]  # the headings of the carried columns, the margins and the values
_CELL = re.compile(r'((?:"[^"]*")+|[^,"]*),')
HEADINGS = (
    *("file", "line", "name", "rules", "verdict", "governing_check", "margin"),
    *("failed", "unknown", "warnings", "slips", "remedies", "messages", "pack_digest"),
    *("unchecked", "waived", "unused"),
)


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


_HEADINGS: BoundedCache[object, tuple[str, ...]] = BoundedCache(1024)


class _Tabular(Format):
    def row(self, result: Result) -> tuple[Layout, list[Cell]]:
        governing, checks = (
            result.governing,
            [check for check in result.checks if check.status != "not-applicable"],
        )
        cells: list[Cell] = [result.file, result.line, result.name, result.rules, result.verdict]
        cells += [governing.id, governing.margin] if governing else [None, None]
        cells += [
            " ".join([check.id for check in checks if check.word == word])
            for word in ("fail", "unknown", "warn")
        ]
        cells.append(" ".join([claim.name for claim in result.claims if claim.status == "wrong"]))
        cells.append(" | ".join(map(remedy_text, result.remedies or ())))
        cells.append(" | ".join([str(message) for message in result.messages if message.level != "info"]))
        cells += [result.pack.digest if result.pack else None, unchecked_text(result.unchecked)]
        cells.append(" | ".join([f"{waiver.mode}: {waiver.reason}" for waiver in result.waived]))
        cells += [" ".join(result.unused), *result.columns.values()]
        measured = [check for check in checks if not check.is_quiet]
        cells += [check.margin for check in measured]
        headings: tuple[str, ...] = ()
        if solved := result.solved:
            values, shown = solved.solution.values, shown_variables(solved)
            cells += [(values[symbol] - scale.offset) / scale.factor for symbol, _, scale, _, _ in shown]
            key = (solved.solution.end, solved.display)
            headings = _HEADINGS.get(key) or _HEADINGS.keep(
                key, tuple(f"{name} [{unit}]" if unit else name for _, name, _, unit, _ in shown)
            )
        return (tuple(result.columns), tuple([f"margin {check.id}" for check in measured]), headings), cells


@contextmanager
def _gathered(entries: Iterable[Entry]) -> Iterator[tuple[list[str], list[list[int] | None], Spool]]:
    """All the headings, where each layout's cells go, and the entries with their layouts numbered."""
    layouts: dict[Layout, int] = {}
    numbered = (
        e._replace(report=(layouts.setdefault(e.report[0], len(layouts)), e.report[1])) for e in entries
    )
    with spooled(numbered) as spool:
        columns = list(
            dict.fromkeys((part, name) for part in range(3) for layout in layouts for name in layout[part])
        )
        position = {column: len(HEADINGS) + at for at, column in enumerate(columns)}
        everything = list(range(len(HEADINGS) + len(columns)))
        places = [
            [*range(len(HEADINGS)), *(position[part, name] for part in range(3) for name in layout[part])]
            for layout in layouts
        ]
        taken = {*HEADINGS, *(name for part, name in columns if part)}
        names = [f"{name} (input)" if part == 0 and name in taken else name for part, name in columns]
        yield [*HEADINGS, *names], [None if place == everything else place for place in places], spool


def _spread(cells: Sequence[Any], places: list[int], width: int) -> list[Any]:
    row = [None] * width
    for place, cell in zip(places, cells, strict=True):
        row[place] = cell
    return row


class CsvFormat(_Tabular):
    def report(self, result: Result) -> tuple[Layout, str]:
        layout, cells = self.row(result)
        return layout, csv_line(cells)

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream, _gathered(entries) as (headings, places, spool):
            stream.write(csv_line(headings))
            for layout, line in (entry.report for entry in spool):
                if (place := places[layout]) is not None:
                    line = (
                        ",".join(
                            [
                                cell or ""
                                for cell in _spread(_CELL.findall(line[:-1] + ","), place, len(headings))
                            ]
                        )
                        + "\n"
                    )
                stream.write(line)


class WorkbookFormat(_Tabular):
    def report(self, result: Result) -> tuple[Layout, list[Cell]]:
        return self.row(result)

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        if output is None and sys.stdout.isatty():
            raise InputError.at(NOWHERE, "A workbook cannot be shown here. Add --output results.xlsx.")
        with _gathered(entries) as (headings, places, spool):
            reports = (entry.report for entry in spool)
            rows = (
                _spread(cells, place, len(headings)) if (place := places[at]) else cells
                for at, cells in reports
            )
            totals: list[Sequence[Cell]] = [*tally.verdicts.items(), *tally.findings()]
            write_workbook({"Designs": (headings, rows), "Summary": (["item", "count"], totals)}, output)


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
