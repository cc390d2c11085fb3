"""Writes a table's rows as statements: label symbol = formula = value unit."""

import re

from .figures import whole_figure, whole_unit
from .symbols import is_symbol


def row_as_prose(text: str, above: str) -> str:
    """`above` is the table's first row."""
    cells, heads = _cells(text), _cells(above)
    figures = [whole_figure(cell) for cell in cells]
    if len(heads) == len(cells) > 1 and all(figures) and not any(map(whole_figure, heads)):
        return "; ".join(_statement([head, cell]) for head, cell in zip(heads, cells, strict=True))
    if len(cells) > 2 and re.fullmatch(r"\d{1,2}\.?", cells[0]):
        cells = cells[1:]
    if len(cells) == 4 and figures[-1] and figures[-3] and not figures[-2] and not whole_unit(cells[2]):
        return f"{_statement(cells[:2])}; {_statement(cells[2:])}"
    return _statement([cell for cell in cells if cell not in ("", "-", "—")])


def _cells(text: str) -> list[str]:
    return [cell.strip() for cell in text.strip(" |").split("|")]


def _statement(cells: list[str]) -> str:
    at = max((at for at, cell in enumerate(cells) if at and whole_figure(cell.lstrip("=≈ "))), default=None)
    if at is None:
        is_worked = len(cells) > 1 and re.match(r"[\d=]", cells[-1]) and "=" in cells[-1]
        return (" = " if is_worked and "=" not in cells[-2] else ", ").join(cells).replace("= =", "=")
    before, value, after = cells[:at], cells[at].lstrip("=≈ "), cells[at + 1 :]
    unit = whole_unit(after.pop(0)) if after and whole_unit(after[0]) else ""
    if not unit and len(before) > 2 and whole_unit(before[-1]):
        unit = before.pop()
    names, working = before[:1], list[str]()
    for cell in before[1:]:
        if not working and (is_symbol(cell) or not re.search(r"[-+*/×·^=(√\d]", cell)):
            names.append(cell)
        else:
            working.append(cell.lstrip("= "))
    if len(names) > 1 and is_symbol(names[0]) and not is_symbol(names[-1]):
        names.reverse()
    if working and re.match(r"[\w']+\s*=", working[0]):
        return f"{', '.join(names)}, {' = '.join(working)} = {value} {unit}"
    if sum(map(bool, map(whole_figure, working))):
        return ", ".join(cells)  # several cases side by side
    return f"{' = '.join([', '.join(names), *working, value])} {unit}; {' '.join(after)}"
