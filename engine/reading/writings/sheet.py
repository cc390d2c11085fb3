"""Reads a calculation sheet, whose rows hold a label, a symbol, a value or formula, and a unit."""

import re
from collections import ChainMap
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ... import limits
from ...messages import InputError, Message, Place
from ..grid import BrokenRow, Cell, Unreadable, is_copy, place_in
from ..sheets import opened_sheets
from .model import CELL_BREAK, ILLEGIBLE, Writing, WrittenLine
from .sheet_formulas import Address, moved, spelled

_HEADINGS = {
    "label": "label|description|quantity|parameter|item|name|variable name|step",
    "symbol": "symbol|sym\\.?|notation|variable",
    "formula": "formula|equation|expression|working|calculation",
    "value": "value|result|answer",
    "unit": "units?",
}
_FIGURE = re.compile(r"[-−+]?(?:\d[\d.,]*|\.\d+)(?:[eE][-+]?\d+)?(?: ?[^\s\d=*+(/^-][^=]{0,15})?")
_SYMBOL = re.compile(
    r"(?![A-Za-z][a-z]{4,}$)[^\W\d][\w'′{}]{0,11}|(?:sigma|omega|alpha|delta|theta|gamma)\w*"
)
_NO_UNIT = ("-", "–", "—", "1", "none", "dimensionless")


class _Entry(NamedTuple):
    column: int  # of its value
    label: str = ""
    symbol: str = ""
    formula: str = ""  # typed out for the reader
    value: str = ""
    unit: str = ""
    rest: str = ""


def read_sheet(path: str, file: str) -> Writing:
    rows: list[tuple[str, int, list[str], _Entry | None]] = []
    remarks: list[Message] = []
    gaps: list[Message] = []
    with opened_sheets(path, file) as sheets:
        for sheet in sheets:
            columns: dict[str, int] = {}
            remarks += sheet.remarks
            for line, cells in islice(sheet.rows(), limits.WRITING_LINES + 1 - len(rows)):
                cells = [_own(cell, line, at) for at, cell in enumerate(cells)]
                if isinstance(cells[0], BrokenRow):
                    gaps.append(Message("warning", cells[0], place_in(file, sheet.title, line)))
                elif header := _header(cells):
                    columns = header
                else:
                    rows.append((sheet.title, line, cells, _by_header(cells, columns) or _by_look(cells)))
                if len(rows) > limits.WRITING_LINES:
                    most = limits.WRITING_LINES
                    raise InputError.at(Place(file), f"It is over the limit of {most:,} rows. Split it.")
    return Writing(file, tuple(_lines(rows, file)), tuple(gaps), tuple(remarks))


def _own(cell: str, line: int, column: int) -> str:
    """What the cell says for itself, with its formula as it applies here."""
    if is_copy(cell):
        return ""
    if isinstance(cell, Cell) and cell.formula_cell:
        cell.formula, cell.formula_cell = moved(cell.formula, cell.formula_cell, line, column), ""
    return f"{ILLEGIBLE}{cell}" if isinstance(cell, Unreadable) and not cell.startswith("=") else cell


def _header(cells: list[str]) -> dict[str, int]:
    columns = {
        role: at
        for at, cell in reversed(list(enumerate(cells)))
        for role, words in _HEADINGS.items()
        if re.fullmatch(words, cell, re.I)
    }
    return columns if len(columns) > 1 and columns.keys() & {"value", "formula"} else {}


def _by_header(cells: list[str], columns: dict[str, int]) -> _Entry | None:
    found = {role: cells[at] for role, at in columns.items() if at < len(cells) and cells[at]}
    if not found.keys() & {"value", "formula"} or not found.keys() & {"label", "symbol"}:
        return None
    others = [cell for at, cell in enumerate(cells) if cell and at not in columns.values()]
    if any(map(_formula_in, others)):
        return None
    if "value" not in found and _is_value(found["formula"]):
        found["value"] = found.pop("formula")
        return _Entry(columns["formula"], rest="; ".join(others), **found)
    return _Entry(columns.get("value", -1), rest="; ".join(others), **found)


def _by_look(cells: list[str]) -> _Entry | None:
    values = [at for at, cell in enumerate(cells) if _is_value(cell)]
    if len(values) != 1 or not (before := [cell for cell in cells[: values[0]] if cell not in ("", "=")]):
        return None
    formula = before.pop() if len(before) > 1 and re.search(r"[*/^+=]", before[-1]) else ""
    symbol = before.pop().rstrip(" =") if _SYMBOL.fullmatch(before[-1].rstrip(" =")) else ""
    after = [cell for cell in cells[values[0] + 1 :] if cell]
    unit = after.pop(0) if after and len(after[0]) <= 12 else ""
    return _Entry(values[0], " ".join(before), symbol, formula, cells[values[0]], unit, "; ".join(after))


def _is_value(cell: str) -> bool:
    return bool(_formula_in(cell) or _FIGURE.fullmatch(cell) or cell.startswith(ILLEGIBLE))


def _formula_in(cell: str) -> str:
    return (cell.formula if isinstance(cell, Cell) else "") or cell[1:] * cell.startswith("=")


def _lines(rows: list[tuple[str, int, list[str], _Entry | None]], file: str) -> Iterator[WrittenLine]:
    figures = {
        Address(title, line, at): found[0]
        for title, line, cells, _ in rows
        for at, cell in enumerate(cells)
        if (found := re.match(r"-?[\d.,]+(?:[eE][-+]?\d+)?(?: %)?", cell))
    }
    symbols = {Address(title, line, e.column): e.symbol for title, line, _, e in rows if e and e.symbol}
    for title, line, cells, entry in rows:
        place = place_in(file, title, line)
        if entry:
            yield _stated(entry, title, place, figures, symbols)
            continue
        filled = [cell for cell in cells if cell]
        working = (
            f"{spelled(formula, title, ChainMap(symbols, figures))} = {ILLEGIBLE if cell[0] == '=' else cell}"
            if (formula := _formula_in(cell))
            else " ".join(cell.split())
            for cell in filled
        )
        yield WrittenLine(CELL_BREAK.join(working), place, "row" if len(filled) > 1 else "prose")


def _stated(
    entry: _Entry, title: str, place: Place, figures: dict[Address, str], symbols: dict[Address, str]
) -> WrittenLine:
    label, unit = entry.label.rstrip(" :="), entry.unit.strip("[]")
    if not unit and (found := re.fullmatch(r"(.+) \[(.{1,12})\]|(.+) \((\S{1,9})\)", label)):
        label, unit = found[1] or found[3], found[2] or found[4]
    if unit.lower() in _NO_UNIT or (unit and entry.value.endswith(unit)):
        unit = ""
    forms = [entry.formula.lstrip("'= ").removeprefix(f"{entry.symbol} =").strip()]
    if formula := _formula_in(entry.value):
        names = ChainMap(symbols, figures)
        forms += [spelled(formula, title, names), spelled(formula, title, figures, otherwise="")]
    working = [form for form in dict.fromkeys(forms) if form]
    if not entry.value or entry.value.startswith("="):  # it was never calculated, so it is a script's line
        note = " ".join(filter(None, (unit, label)))
        name = entry.symbol or re.sub(r"\W+", "_", label)
        return WrittenLine(f"{name} = {forms[bool(formula)]}  # {note}", place, "code")
    name = f"{label}: {entry.symbol}" if label and entry.symbol else label or entry.symbol
    text = " = ".join((name, *working, f"{entry.value} {unit}".strip())) + f"  ({entry.rest})" * bool(
        entry.rest
    )
    return WrittenLine(" ".join(text.split()), place)
