"""Recognises what an earlier run wrote, should it lie among the designs."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..messages import InputError
from ..reading.sheets import SHEET_SUFFIXES, opened_sheets

_HEADINGS = ["file", "line", "name", "rules", "verdict"]
_OPENING = re.compile(
    rb'\{"format": \d+, "mechcheck"|\{"file": .*"verdict": |\{("\$schema": "[^"]*", )?"version": "2\.1\.0"'
    rb"|file,line,name,rules,verdict|(PASS|FAIL|INCOMPLETE|ERROR)  |  Verdict +Design |\Z"
)


def is_result_header(cells: Sequence[str]) -> bool:
    return list(cells[: len(_HEADINGS)]) == _HEADINGS


def is_own_result(path: Path) -> bool:
    """An empty file counts, since nothing is lost with it."""
    with suppress(InputError, OSError):
        with path.open("rb") as file:
            if _OPENING.match(file.read(1 << 14)):
                return True
        if path.name.lower().endswith(SHEET_SUFFIXES):
            with opened_sheets(str(path), str(path)) as sheets:
                tops = {sheet.title: next(sheet.rows(), (0, []))[1] for sheet in sheets}
            return bool(tops) and all(
                is_result_header(top) or top == ["item", "count"] for top in tops.values()
            )
    return False
