"""Opens a CSV file or a workbook, by what it holds rather than by its name."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from typing import BinaryIO

from .. import limits
from ..messages import InputError, Place
from .code_pages import GUESSED, blanked, is_untold, remarks_on
from .delimited import delimited_cells, find_delimiter
from .grid import Row, Sheet
from .text import encoding_of, opened_for_reading

SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
WORKBOOK_MARKS = _ZIP, _OLD_EXCEL = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@contextmanager
def opened_sheets(path: str, shown: str) -> Iterator[list[Sheet]]:
    place = Place(shown)
    with opened_for_reading(path, place) as file, ExitStack() as stack:
        mark, size = file.read(4), file.seek(0, io.SEEK_END)
        file.seek(0)
        if size > limits.SHEET_BYTES:
            raise InputError.at(
                place, f"The file is over the limit of {limits.SHEET_BYTES:,} bytes. Split it."
            )
        if mark not in WORKBOOK_MARKS:
            yield [_delimited_sheet(path, shown, encoding_of(file, place))]
            return
        with _workbook_errors(place):
            sheets = _zipped_sheets(file, place, stack) if mark == _ZIP else _old_sheets(file, place)
        yield [
            replace(sheet, title=sheet.title * (len(sheets) > 1), rows=partial(_guarded_rows, sheet, place))
            for sheet in sheets
        ]


def _delimited_sheet(path: str, shown: str, encoding: str) -> Sheet:
    with open(path, encoding=encoding, newline="") as file:  # noqa: PTH123
        delimiter = find_delimiter(file.read(1 << 16))
        file.seek(0)
        remarks = remarks_on(file, shown) if encoding == GUESSED else ()

    def rows() -> Iterator[Row]:
        with open(path, encoding=encoding, newline="") as file:  # noqa: PTH123
            yield from delimited_cells(map(blanked, file) if is_untold(remarks) else file, delimiter)

    return Sheet("", rows, delimiter, remarks=remarks)


def _zipped_sheets(file: BinaryIO, place: Place, stack: ExitStack) -> list[Sheet]:
    archive = stack.enter_context(zipfile.ZipFile(file))
    if sum(member.file_size for member in archive.infolist()) > limits.SHEET_BYTES:
        raise InputError.at(
            place, f"Unpacked, it is over the limit of {limits.SHEET_BYTES:,} bytes. Split it."
        )
    if "content.xml" in archive.namelist():
        from .ods import ods_sheets

        return ods_sheets(archive, place)
    from .xlsx import xlsx_sheets

    return xlsx_sheets(file, archive)


def _old_sheets(file: BinaryIO, place: Place) -> list[Sheet]:
    from .xls import xls_sheets

    content = file.read()
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError.at(place, "This workbook has a password. Save it without one.")
    return xls_sheets(content)


def _guarded_rows(sheet: Sheet, place: Place) -> Iterator[Row]:
    rows = sheet.rows()
    while True:
        with _workbook_errors(place):
            row = next(rows, None)
        if row is None:
            return
        yield row


@contextmanager
def _workbook_errors(place: Place) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which we do not read
            yield
    except InputError:
        raise
    except Exception as error:  # a damaged file can make a reader raise anything
        raise InputError.at(
            place, f"The workbook cannot be read ({error}). Save it again as .xlsx."
        ) from None
