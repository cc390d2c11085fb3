"""CSV and .xlsx: one design a row, with its margins and its values."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from math import ceil
from pathlib import Path
from typing import Any

from ...judging.point import shown_variables
from ...judging.result import Result
from ...memory import BoundedCache
from ...messages import NOWHERE, InputError
from ...presenting.coverage_phrases import unchecked_text
from ...presenting.design_phrases import remedy_text
from ..output import opened
from ..summary import Entry, Spool, Tally, spooled
from ..writers.cells import EXCEL_COLUMNS, EXCEL_ROWS, Cell, csv_line, write_workbook
from . import Format

Layout = tuple[tuple[str, ...], ...]  # the headings of the carried columns, the margins and the values
_CELL = re.compile(r'((?:"[^"]*")+|[^,"]*),')
HEADINGS = (
    *("file", "line", "name", "rules", "verdict", "governing_check", "margin"),
    *("failed", "unknown", "warnings", "slips", "remedies", "messages", "pack_digest"),
    *("unchecked", "waived", "unused"),
)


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
    has_summary = True

    def report(self, result: Result) -> tuple[Layout, list[Cell]]:
        return self.row(result)

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        if output is None and sys.stdout.isatty():
            raise InputError.at(NOWHERE, "A workbook cannot be shown here. Add --output results.xlsx.")
        with _gathered(entries) as (headings, places, spool):
            if len(headings) > EXCEL_COLUMNS:
                text = f"The results need {len(headings):,} columns, and Excel has {EXCEL_COLUMNS:,}."
                raise InputError.at(
                    NOWHERE, f"{text} Use --format csv, or check fewer kinds of design at once."
                )
            reports = (entry.report for entry in spool)
            rows = (
                _spread(cells, place, len(headings)) if (place := places[at]) else cells
                for at, cells in reports
            )
            totals: list[Sequence[Cell]] = [*tally.verdicts.items(), *tally.findings()]
            room = EXCEL_ROWS - 1
            sheets: dict[str, tuple[Sequence[str], Iterable[Sequence[Cell]]]] = {
                f"Designs {at + 1}" if at else "Designs": (headings, islice(rows, room))
                for at in range(ceil(spool.count / room))
            }
            write_workbook({**sheets, "Summary": (["item", "count"], totals)}, output)
