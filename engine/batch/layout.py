"""Goes down a sheet, and says what each row is: a header, a design, common data, or something passed over."""

import re
from collections import deque
from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace
from itertools import compress, islice

from .. import limits
from ..messages import InputError
from ..reading.grid import BrokenRow, Row, is_copy, place_in
from ..reading.names import folded
from ..reports.summary import Notice
from .accounting import is_comment, passed_row, unread_figures
from .blocks import BlockReader
from .columns import read_column
from .headers import LOOKAHEAD, Table, doubtful_table, table_at
from .labels import Vocabulary, is_rules, is_value, suits_variable
from .rows import Field
from .upright import COMMON, Design, read_upright

TOP_ROWS = 200  # how far down the first heading or label may stand
_DOUBTFUL_ROWS = 40
_REVISION = re.compile(r"rev(?:ision|\.)?(?: no\.?)?|date|changed? by|(?:old|new|previous) value", re.I)


@dataclass(frozen=True)
class Common:
    """Figures for each design that follows."""

    fields: list[Field]


Item = Table | Design | Common | Notice | InputError | Row


class Layout:
    """Holds only a few rows at a time, except of designs that are written down the page."""

    def __init__(
        self, rows: Iterator[Row], words: Vocabulary, sheet: tuple[str, str], is_named: bool
    ) -> None:
        self.rest, self.words, self.sheet, self.is_named = rows, words, sheet, is_named
        self.ahead = deque[Row]()

    def items(self) -> Iterator[Item]:
        table = None
        while self._peek(1):
            lead = list[Row]()
            before, table = table, (yield from self._to_header(lead, is_first=table is None))
            yield from self._lead_items(lead, table, is_first=before is None)
            if table is None:
                return
            self._skip(table.depth)
            if before and before.headings == table.headings:
                yield Notice(place_in(*self.sheet, table.line), "It repeats the header.")
                table = replace(table, units=table.units or before.units)
            if self._is_common(table, lead):
                yield Common(fields_of(table, self.ahead.popleft(), self.sheet))
            else:
                yield table
                yield from self._rows_of(table)

    def _peek(self, count: int) -> list[Row]:
        self.ahead.extend(islice(self.rest, max(0, count - len(self.ahead))))
        return list(islice(self.ahead, count))

    def _skip(self, count: int) -> None:
        for _ in range(count):
            self.ahead.popleft()

    def _table_at(self, skipped: int = 0) -> Table | None:
        rows = self._peek(skipped + LOOKAHEAD)[skipped:]
        return table_at(rows, self.words, is_named=self.is_named) if rows else None

    def _has_label(self, cells: list[str]) -> bool:
        inline = BlockReader(self.words, self.sheet).inline
        is_labelled = any(pair.is_sure for pair in self.words.pairs(cells)) or any(map(inline, cells))
        return is_labelled and not is_comment(cells)

    def _to_header(self, lead: list[Row], is_first: bool) -> Generator[Item, None, Table | None]:
        """Moves the rows before the next header into `lead`."""
        has_labels, after_names = False, 0  # a bare symbol may be a design's name, under a misspelt header
        while self._peek(1) and (has_labels or not is_first or len(lead) < TOP_ROWS):
            line, cells = self.ahead[0]
            if len(cells) > limits.SHEET_COLUMNS or len(lead) >= limits.UPRIGHT_ROWS:
                limit = f"{limits.SHEET_COLUMNS:,} columns, or {limits.UPRIGHT_ROWS:,} rows with no header"
                raise InputError.at(place_in(*self.sheet, line), f"The sheet is over the limit of {limit}.")
            if isinstance(cells[0], BrokenRow):
                yield InputError.at(place_in(*self.sheet, self.ahead.popleft()[0]), cells[0])
            elif table := self._table_at():
                return table
            else:
                lead.append(self.ahead.popleft())
                if self._has_label(cells):
                    labels = [self.words.label(cells[pair.label]) for pair in self.words.pairs(cells)]
                    is_symbol = bool(labels) and all(label and label.is_symbol for label in labels)
                    has_labels, after_names = True, after_names if is_symbol else len(lead)
        top = lead[after_names:][:_DOUBTFUL_ROWS]
        if table := doubtful_table(top, self.words, is_named=self.is_named or has_labels):
            while lead and lead[-1][0] >= table.line:
                self.ahead.appendleft(lead.pop())
            return table
        return None

    def _lead_items(self, lead: list[Row], table: Table | None, is_first: bool) -> Iterator[Item]:
        labelled = [row for row in lead if self._has_label(row[1])]
        is_history = any(sum(bool(_REVISION.fullmatch(c)) for c in cells) > 1 for _, cells in lead) and any(
            len(self.words.pairs(cells)) == 1 and self.words.pairs(cells)[0].label > 0
            for _, cells in labelled
        )
        if not labelled or (is_history and table is None and is_first):
            above: list[str] = []
            for row in lead:
                if table or not is_first:
                    yield passed_row(row, self.sheet, "It stands above the header." if table else "A remark.")
                if not is_history:
                    yield from unread_figures(row, above, self.words.packs, self.sheet, in_prose=bool(table))
                above = above if any(map(is_value, row[1])) else row[1]
            return
        if not (table or is_first):
            text = (
                "These figures stand below a table, and may be common data or a design. "
                "Move them above the header, or to a sheet of their own."
            )
            yield InputError.at(place_in(*self.sheet, labelled[0][0]), text)
            return
        common, designs, notices = read_upright(lead, self.words, self.sheet)
        yield from notices
        if table and len(designs) == 1:
            yield from designs[0].doubts
            common, designs = [*common, *designs[0].fields], []
        if not (table or designs):
            designs, common = [Design("", place_in(*self.sheet, labelled[0][0]), common, [])], []
        yield from self._common_items(common)
        yield from designs

    def _common_items(self, fields: list[Field]) -> Iterator[Item]:
        """Leaves out the date, the author and the like."""
        kept = []
        for one in (one for one in fields if one.cell):
            columns = [read_column(one.heading, one.unit, pack) for pack in self.words.packs]
            is_slip = is_value(one.cell) and any(c.near_miss and not c.near_miss_if_numeric for c in columns)
            if is_rules(one.heading) or self.words.label(one.heading) or is_slip:
                kept.append(one)
                continue
            yield Notice(one.place, "It names no variable.")
            row = (0, [one.heading, one.cell, one.unit])
            unread = unread_figures(row, [], self.words.packs, self.sheet, in_prose=True)
            yield from (replace(notice, place=one.place) for notice in unread)
        if kept:
            yield Common(kept)

    def _is_common(self, table: Table, lead: list[Row]) -> bool:
        """One nameless row of figures, above a table that gives none of them."""
        is_titled = any(COMMON.fullmatch(cell) for _, cells in lead[-1:] for cell in cells)
        is_nameless = all(
            v or not h or is_rules(h) for h, v in zip(table.headings, table.variables, strict=True)
        )
        for at, (_, cells) in enumerate(self._peek(4)[1:] if is_titled or is_nameless else (), 1):
            if following := self._table_at(at):
                return is_titled or not following.names & table.names
            if any(map(is_value, cells)):
                break
        return False

    def _rows_of(self, table: Table) -> Iterator[Item]:
        """Up to the next header or label."""
        ahead, may_be_label = self.ahead, self.words.may_be_label
        is_number = [bool(variable and variable.is_number) for variable in table.variables]
        while row := ahead.popleft() if ahead else next(self.rest, None):
            line, cells = row
            first = cells[0] or next(filter(None, cells))
            has_figures = next(filter(None, compress(cells, is_number)), "")[:1].isdigit()
            if has_figures and first[0] != "#" and not may_be_label(first):
                yield row
            elif isinstance(first, BrokenRow):
                yield InputError.at(place_in(*self.sheet, line), first)
            elif self._is_comment(cells, table):
                yield Notice(place_in(*self.sheet, line), "It begins with #.")
            else:
                ahead.appendleft(row)
                if self._is_labelled(cells, table) or (not has_figures and self._begins_header(cells, table)):
                    return
                if tuple(cells) == table.headings:
                    yield Notice(place_in(*self.sheet, ahead.popleft()[0]), "It repeats the header.")
                else:
                    yield ahead.popleft()

    def _begins_header(self, cells: list[str], table: Table) -> bool:
        is_filled = any(is_value(cell, v) for cell, v in zip(cells, table.variables, strict=False) if v)
        return not is_filled and not self.words.pack_names.intersection(cells) and bool(self._table_at())

    def _is_comment(self, cells: list[str], table: Table) -> bool:
        at = next(at for at, cell in enumerate(cells) if cell)
        if not cells[at].startswith(("#", "```")) or tuple(cells) == table.headings:
            return False
        variable = table.variables[at] if at < len(table.variables) else None
        if variable and variable.options and is_value(cells[at], variable):
            return False
        is_first = not any(table.headings[:at]) or sum(bool(c) and not is_copy(c) for c in cells) == 1
        is_struck_out = bool(variable and variable.is_number and is_value(cells[at][1:].strip()))
        return is_first and (is_comment(cells) or is_struck_out) and not self._is_header(cells)

    def _is_header(self, cells: list[str]) -> bool:
        """Of a table whose first column, of row numbers, is headed #."""
        return cells[0] == "#" and any(map(self.words.variable, cells)) and not self.words.pairs(cells)

    def _is_labelled(self, cells: list[str], table: Table) -> bool:
        """Whether the row gives one variable, and is not a design named after what it changes."""
        at = next(at for at, cell in enumerate(cells) if cell)
        label = self.words.label(cells[at]) if self.words.may_be_label(cells[at]) else None
        if not label or label.is_symbol:
            return sum(map(bool, cells)) == 1 and self._has_label(cells)
        values = [cell for cell in cells[at + 1 :] if is_value(cell, label.variable)]
        is_named = at < len(table.headings) and folded(table.headings[at]) == "name"
        is_other = label.variable.name not in table.names and (len(table.names) > 1 or not is_named)
        has_unit = bool(label.unit) or any(suits_variable(cell, label.variable) for cell in cells[at + 1 :])
        return bool(values) and (has_unit or (len(values) == 1 and is_other))


def fields_of(table: Table, row: Row, sheet: tuple[str, str]) -> list[Field]:
    units = (*table.units, *[""] * len(table.headings))
    cells = enumerate(zip(table.headings, units, row[1], strict=False))
    return [Field(*parts, place_in(*sheet, row[0], at)) for at, parts in cells if parts[2]]
