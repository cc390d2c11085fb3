"""Finds the header of a sheet, and cuts its rows into pieces of work."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import compress, islice

from .. import limits
from ..checking import SpecChecker
from ..messages import InputError, Place
from ..packs.model import Pack
from ..reading.names import folded
from ..reading.numbers import DecimalMark, decimal_marks, sole_mark
from ..reading.sheets import Row, Sheet, opened_sheets
from ..reading.spec import Spec
from ..reading.units import possible_units
from .columns import is_figure, is_unit_row
from .rows import Header, Rows, columns_of, pack_of_row

RESULT_HEADINGS = ("file", "line", "name", "rules", "verdict")
_HEADER_ROWS = 40  # how far down the header may stand
_ROWS_IN_A_PIECE = 100


def sheet_pieces(path: str, shown: str, checker: SpecChecker, *, named: bool) -> Iterator[Rows]:
    """A file that was not `named`, but only lies in a folder, is passed over unless it looks like designs."""
    found = False
    with opened_sheets(path, shown) as sheets:
        for sheet in sheets:
            if located := _locate_header(sheet, shown, checker, named):
                header, last_line, pack = located
                header = replace(header, mark=_decimal_mark(sheet, header, last_line, pack))
                rows = (row for row in sheet.rows() if _is_design(row, header, last_line))
                while piece := list(islice(rows, _ROWS_IN_A_PIECE)):
                    found = True
                    yield Rows(header, piece)
    if named and not found:
        if checker.rules is None and not (checker.base and checker.base.rules):
            remedy = (
                "Add a column headed rules, or use --rules, and put one design in each row below the header."
            )
        else:
            remedy = "Head each column with a variable's name, and put one design in each row below."
        raise InputError.at(Place(shown, 1), f"No designs were found in this sheet. {remedy}")


def _is_design(row: Row, header: Header, last_line: int) -> bool:
    line, cells = row
    is_comment = cells[0].startswith(("#", "```")) and not any(cells[1:])
    is_total = folded(next(filter(None, cells))).rstrip(":") in ("total", "totals", "sum", "average")
    return line > last_line and not (is_comment or is_total) and tuple(cells) != header.headings


def _locate_header(
    sheet: Sheet, shown: str, checker: SpecChecker, named: bool
) -> tuple[Header, int, Pack | None] | None:
    """The header, and the line on which it ends: the row that names most variables, with any row of units."""
    top = list(islice(sheet.rows(), _HEADER_ROWS))
    best: tuple[int, Header, int, Pack | None] | None = None
    for at, (line, cells) in enumerate(top):
        if len(cells) > limits.SHEET_COLUMNS:
            raise InputError.at(
                Place(shown, line), f"The row is over the limit of {limits.SHEET_COLUMNS:,} cells."
            )
        if tuple(cells[: len(RESULT_HEADINGS)]) == RESULT_HEADINGS:
            return None  # our own results
        if best and any(is_figure(cell) and not possible_units(cell) for cell in cells) and best[0] > 1:
            break
        header = Header(shown, sheet.title, tuple(map(str, cells)), is_delimited=bool(sheet.delimiter))
        has_rules = "rules" in map(folded, cells)
        pack = _first_pack(header, top[at + 1 :] if has_rules else [(line, [])], checker)
        score = (
            sum(column.role != "carried" or bool(column.near_miss) for column in columns_of(header, pack))
            if pack or has_rules
            else 0
        )
        if score > (best[0] if best else 0 if named or has_rules else 1):
            best = (score, header, at, pack)
    if best is None:
        return None
    _, header, at, pack = best
    for line, cells in top[at + 1 : at + 2]:
        pairs = zip(columns_of(header, pack), cells, strict=False)
        if is_unit_row([cell for column, cell in pairs if column.variable and column.variable.is_number]):
            return replace(header, units=tuple(map(str, cells))), line, pack
    return header, top[at][0], pack


def _first_pack(header: Header, rows: list[Row], checker: SpecChecker) -> Pack | None:
    if checker.rules is not None:
        return checker.pack_for(Spec(Place(header.file), None))
    for row in rows:
        with suppress(InputError):
            return pack_of_row(header, row, checker)
    return None


def _decimal_mark(sheet: Sheet, header: Header, last_line: int, pack: Pack | None) -> DecimalMark:
    """What the figures of the whole sheet show. Remarks and part numbers have no say."""
    numeric = [bool(c.variable and c.variable.is_number) for c in columns_of(header, pack)]
    marks: set[str] = set()
    for line, cells in sheet.rows():
        if line > last_line:
            figures = compress(cells, numeric)
            marks |= decimal_marks(
                [cell for cell in figures if "," in cell or ("." in cell and "." not in marks)]
            )
        if len(marks) == 2:
            break
    if sheet.delimiter == ";":
        return "european" if marks == {","} else "." if marks == {"."} else "doubtful"
    return sole_mark(marks) if len(marks) < 2 else "doubtful"
