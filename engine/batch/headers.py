"""Finds the header of a table that has a design in each row. It may take several rows."""

from dataclasses import dataclass
from itertools import zip_longest

from ..packs.model import Variable
from ..reading.grid import Row, is_copy
from ..reading.names import folded
from ..reading.units import possible_units
from .accounting import is_comment
from .columns import bare_unit, is_figure, is_unit, is_unit_heading, is_unit_row, read_column
from .labels import Vocabulary, is_rules, is_value, suits_variable

LOOKAHEAD = 12  # rows


@dataclass(frozen=True)
class Table:
    line: int
    headings: tuple[str, ...]
    units: tuple[str, ...]
    depth: int  # how many rows its header takes
    variables: tuple[Variable | None, ...]  # by column

    @property
    def names(self) -> set[str]:
        return {variable.name for variable in self.variables if variable}


def table_at(rows: list[Row], words: Vocabulary, *, is_named: bool = True) -> Table | None:
    """The table whose header begins with the first of these rows.

    In a file that was only found in a folder, one bare symbol is too little to go by.
    """
    (line, cells), depth = rows[0], 1
    if len(rows) > 1 and rows[1][0] == line + 1 and (stacked := _stacked(cells, rows[1][1], words)):
        cells, depth = stacked, 2
    paired = {at for pair in words.pairs(cells) for at in range(pair.label, pair.value)}
    labels = {at: label for at, cell in enumerate(cells) if at not in paired and (label := words.label(cell))}
    has_rules = any(is_rules(cell) and at not in paired for at, cell in enumerate(cells))
    if not (labels or has_rules) or (cells[0].startswith("#") and not any(cells[1:])):
        return None
    table = with_subheadings(line, cells, rows[depth:], depth, words)
    below = [row for _, row in rows[table.depth :] if not is_comment(row)]
    names = {label.variable.name for label in labels.values() if not label.is_symbol}
    is_upright = any(pair.is_sure for row in below[:2] for pair in words.pairs(row))
    if any(_is_name(_first_in(below, at), words) for at in labels if not labels[at].is_symbol):
        return None  # a label with no value, in a column of labels
    if has_rules:
        at = next(at for at, cell in enumerate(cells) if is_rules(cell))
        is_table = not _is_name(_first_in(below, at), words)
    elif not names and is_upright:
        is_table = False  # designs in columns, with names such as A and B
    else:
        has_name = "name" in map(folded, cells)
        has_values = any(is_value(_first_in(below, at), label.variable) for at, label in labels.items())
        is_plain = not paired and not any(map(is_value, cells)) and not is_upright
        is_table = (has_values or (is_plain and len(names) + has_name > 1)) and (
            is_named or bool(names) or len(labels) + has_name > 1
        )
    return table if is_table else None


def doubtful_table(top: list[Row], words: Vocabulary, *, is_named: bool) -> Table | None:
    """The likeliest header where none is sure. Its rows will say what is wrong with it."""

    def score(cells: list[str]) -> int:
        columns = [[read_column(cell, "", pack) for cell in cells] for pack in words.packs]
        meant = max(
            (sum(bool(c.variable or c.near_miss or c.unit) for c in one) for one in columns), default=0
        )
        is_heading = not any(map(is_value, cells)) and not (is_comment(cells) and not any(cells[1:]))
        return is_heading and meant and meant + ("name" in map(folded, cells))

    def has_figures(at: int) -> bool:
        meant = [c for c, cell in enumerate(top[at][1]) if score([cell])]
        return any(is_figure(row[c]) for _, row in top[at + 1 :] for c in meant if c < len(row))

    scores = [
        (found, -at) for at, (_, cells) in enumerate(top) if (found := score(cells)) and has_figures(at)
    ]
    best, at = max(scores, default=(0, 0))
    if best < (1 if is_named else 2):
        return None
    return with_subheadings(*top[-at], top[1 - at :], 1, words)


def with_subheadings(line: int, cells: list[str], below: list[Row], depth: int, words: Vocabulary) -> Table:
    """Takes in the rows of symbols and of units."""
    headings, units = [str(cell) for cell in cells], tuple[str, ...]()
    variables = [words.variable(heading) for heading in headings]
    for at, (_, row) in enumerate(below[:2]):
        own = [
            "" if is_copy(cell) and cell == above else cell for cell, above in zip(row, cells, strict=False)
        ]
        under = [(cell, variable) for cell, variable in zip(own, variables, strict=False) if variable]
        figures = [cell for cell, variable in under if variable.is_number] if under else own
        following = below[at + 1][1] if at + 1 < len(below) else []
        if not units and _are_symbols(under, following, variables):
            depth += 1
        elif not units and is_unit_row(figures) and (under or _are_units(own)):
            units, depth = tuple(map(str, own)), depth + 1
        elif units and _are_symbols(under, [], variables):
            depth += 1
        else:
            break
    first = next((row for _, row in below if not is_comment(row) and any(map(is_value, row))), [])
    for at in range(1, min(len(headings), len(first))):
        before = variables[at - 1]
        is_shared = not headings[at] or (is_copy(cells[at]) and headings[at] == headings[at - 1])
        if before and is_shared and is_figure(first[at - 1]) and suits_variable(first[at], before):
            headings[at], variables[at] = "Unit", None
    return Table(line, tuple(headings), units, depth, tuple(variables))


def _are_symbols(
    under: list[tuple[str, Variable]], following: list[str], variables: list[Variable | None]
) -> bool:
    filled = [(cell, variable) for cell, variable in under if cell]
    if not filled or any(is_value(cell, variable) or len(cell) > 8 for cell, variable in filled):
        return False
    are_units = all(suits_variable(c, v) or not bare_unit(c) for c, v in filled if v.is_number)
    next_units = any(v and suits_variable(c, v) for c, v in zip(following, variables, strict=False))
    is_own = any(cell == variable.symbol.rpartition(".")[2] for cell, variable in filled)
    return (is_own and (next_units or not are_units)) or (next_units and not are_units)


def _are_units(cells: list[str]) -> bool:
    return all(possible_units(bare_unit(cell)) for cell in cells)


def _stacked(upper: list[str], lower: list[str], words: Vocabulary) -> list[str] | None:
    """One row of headings from two, if some variables are named only by both together, or in each."""
    if any(is_value(cell) for cell in (*upper, *lower)) or is_comment(lower) or words.pairs(lower):
        return None
    headings, group, is_joined, from_upper, from_lower = [], "", False, False, False
    for above, below in zip_longest(upper, lower, fillvalue=""):
        # A CSV file keeps only the first cell of a merged heading.
        group, below = above or group, "" if is_copy(below) and below == above else below
        label = words.label(below)
        is_own = bool(label and label.is_whole and not label.is_symbol)
        joined = words.joined(group, below) if above or not is_own else ""
        if joined and not _is_unit_for(below, group, words):
            headings.append(joined)
            is_joined = True
        elif (words.variable(above) or folded(above) in ("name", "rules")) and not is_own:
            headings.append(f"{above} ({bare_unit(below)})" if _is_unit_for(below, above, words) else above)
            from_upper = from_upper or not below
            if below and words.variable(above) and not _is_unit_for(below, above, words):
                headings[-1] = f"{above} {below}" if bare_unit(below) else above
        else:
            is_whole = is_own or not above or folded(below) in ("name", "rules") or is_unit_heading(below)
            own = f"({bare_unit(below)})" if is_unit(bare_unit(below)) and below else below
            headings.append(below if is_whole else f"{above} {own}".strip())
            from_lower = from_lower or is_own
    is_one_header = from_upper and from_lower and len(set(filter(None, upper))) > 1
    return headings if is_joined or is_one_header else None


def _is_unit_for(cell: str, heading: str, words: Vocabulary) -> bool:
    label = words.label(heading)
    return bool(label and (suits_variable(cell, label.variable) or cell == label.variable.symbol))


def _first_in(rows: list[list[str]], column: int) -> str:
    return next((row[column] for row in rows if column < len(row) and row[column]), "")


def _is_name(cell: str, words: Vocabulary) -> bool:
    label = words.label(cell)
    return bool(label and not label.is_symbol and cell not in words.pack_names)
