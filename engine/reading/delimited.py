"""Reads CSV text as spreadsheets save it: with commas, semicolons or tabs."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice

from ..messages import InputError, Place
from .grid import BrokenRow, Row
from .nodes import Items, text_at

_DELIMITERS = ("\t", ";", "|", ",")
_BLANK = " \t\r\n\u00a0\u202f\ufeff\u200b\x1a"
_FIGURE = re.compile(r" *[-+]?[0-9][0-9.,]* ?\S{0,12} *")
_OPEN_QUOTE = "A quote opens on this line and swallows the rows below. Close it, or remove it."


def read_delimited(text: str, file: str) -> Iterator[Items]:
    """Each row that is not empty, with its cells trimmed."""
    return delimited_rows(io.StringIO(text), find_delimiter(text), file)


def find_delimiter(sample: str) -> str:
    if declared := re.match(r'"?sep=(.)"?\r?\n', sample):
        return declared[1]

    def rows_split(delimiter: str) -> int:
        """How many rows share the commonest number of cells, if that is more than one."""
        try:
            widths = [
                len(row) for row in islice(csv.reader(io.StringIO(sample, None), delimiter=delimiter), 50)
            ]
        except csv.Error:
            return 0
        return max((widths.count(width) for width in widths if width > 1), default=0)

    # The comma comes last, so that it loses a tie: it may be a decimal comma.
    best = max(_DELIMITERS, key=rows_split)
    return best if rows_split(best) else ","


def delimited_rows(lines: Iterable[str], delimiter: str, file: str) -> Iterator[Items]:
    for line, cells in delimited_cells(lines, delimiter):
        place = Place(file, line)
        if isinstance(cells[0], BrokenRow):
            raise InputError.at(place, cells[0])
        row = Items(text_at(cell, place) for cell in cells)
        row.place = place
        yield row


def delimited_cells(lines: Iterable[str], delimiter: str) -> Iterator[Row]:
    """A line that cannot be read becomes a `BrokenRow`, and the lines that it swallowed are read again."""
    source, again, taken, line = iter(lines), deque[str](), list[str](), 1

    def recorded() -> Iterator[str]:
        while text := again.popleft() if again else next(source, ""):
            taken.append(text)
            yield text
        taken.append("")  # a row that asks for more at the end has a quote open

    while True:
        try:
            for cells in csv.reader(recorded(), delimiter=delimiter, skipinitialspace=True):
                if len(taken) > 1 and _swallows_rows(taken, delimiter):
                    raise csv.Error
                row = [cell.strip(_BLANK) for cell in cells]
                if any(row) and not (line == 1 and row[0].startswith("sep=")):
                    yield line, row
                line += len(taken)
                taken.clear()
            return
        except csv.Error as error:
            fault = _OPEN_QUOTE if len(taken) > 1 else f"This is not valid CSV ({error}). Check its quotes."
        yield line, [BrokenRow(fault)]
        again.extendleft(filter(None, reversed(taken[1:])))
        line += 1
        taken.clear()


def _swallows_rows(lines: list[str], delimiter: str) -> bool:
    """Whether the lines of one record are rows of their own, rather than a cell with line breaks."""
    if not lines[-1]:
        return any(text.strip(_BLANK) for text in lines[1:])
    first, *others = ([cell.strip('"\r\n') for cell in text.split(delimiter)] for text in lines)
    figures = [at for at, cell in enumerate(first) if _FIGURE.fullmatch(cell)]

    def is_like_first(cells: list[str]) -> bool:
        is_prose = all(cell.startswith(" ") for cell in cells[1:]) and not first[-1].startswith(" ")
        alike = [cells[at] for at in figures if at < len(cells)]
        return not is_prose and any(alike) and all(_FIGURE.fullmatch(cell) for cell in alike if cell)

    def is_whole_row(cells: list[str]) -> bool:
        return len(cells) >= len(first) > 1 and any(map(_FIGURE.fullmatch, cells[1:]))

    # A cell with line breaks ends at a delimiter. One that a stray quote closes runs on, or spans whole rows.
    try:
        list(csv.reader([text.rstrip() + "\n" for text in lines], delimiter=delimiter, strict=True))
    except csv.Error:
        if any(map(is_whole_row, others)):
            return True
    return any(len(cells) >= max(2, len(first) - 1) and is_like_first(cells) for cells in others)
