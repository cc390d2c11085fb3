"""Spells a cell's formula as it would be typed in a calculation. It is not worked out here."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ... import limits
from ..grid import column_letters
from .model import ILLEGIBLE

_CELL = r"\$?([A-Z]{1,3})\$?([0-9]{1,7})"
_REFERENCE = re.compile(rf"(?<![\w.])(?:'([^']+)'!|(\w+)!)?{_CELL}(?::{_CELL})?(?![\w(])")
_INNERMOST = re.compile(r"(?<![\w.])([A-Za-z][\w.]*+)?\(([^()]*)\)")
# Brackets that have been dealt with are held as control characters until the end.
_REWRITTEN = {
    ("PI", 1): "pi",
    ("POWER", 2): "\1\1{0}\2^\1{1}\2\2",
    ("RADIANS", 1): "\1\1{0}\2*pi/180\2",
    ("DEGREES", 1): "\1\1{0}\2*180/pi\2",
    ("LOG", 1): "log10\1{0}\2",
}
_LONGEST_RANGE = 100


class Address(NamedTuple):
    sheet: str
    line: int
    column: int


def spelled(formula: str, sheet: str, cells: Mapping[Address, str], otherwise: str | None = None) -> str:
    """With `cells` in place of references. If one is missing, `otherwise` stands for the whole."""

    def referred(found: re.Match[str]) -> str:
        title = (found[1] or found[2] or sheet) if sheet else ""
        columns = range(_column(found[3]), _column(found[5] or found[3]) + 1)
        lines = range(int(found[4]), int(found[6] or found[4]) + 1)
        if len(columns) * len(lines) > _LONGEST_RANGE:
            return ILLEGIBLE
        texts = [cells.get(Address(title, line, column), "") for line in lines for column in columns]
        return ", ".join(f"({t})" if re.search("^-|%", t) else t for t in texts if t) or ILLEGIBLE

    if len(formula) > limits.EXPRESSION_CHARACTERS:
        return ILLEGIBLE
    text = _REFERENCE.sub(referred, formula.lstrip("+"))
    for _ in range(limits.EXPRESSION_DEPTH):
        text = _INNERMOST.sub(_call, text)
    text = text.replace("\1", "(").replace("\2", ")").replace("\3", ", ")
    return otherwise if otherwise is not None and ILLEGIBLE in text else text


def moved(formula: str, origin: str, line: int, column: int) -> str:
    """A formula written for the cell `origin`, as it reads when filled into another."""
    from openpyxl.formula.translate import Translator

    try:
        return str(Translator(f"={formula}", origin).translate_formula(f"{column_letters(column)}{line}"))[1:]
    except Exception:  # a damaged formula can make it raise anything
        return ILLEGIBLE


def _call(found: re.Match[str]) -> str:
    name, arguments = (found[1] or "").upper(), [one.strip() for one in re.split("[,;]", found[2])]
    if (name, len(arguments)) in _REWRITTEN:
        return _REWRITTEN[name, len(arguments)].format(*arguments)
    if name == "SUM":
        return f"\1{' + '.join(arguments)}\2"
    return name.lower() + "\1" + ("\3".join(arguments) if name else found[2]) + "\2"


def _column(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters))) - 1
