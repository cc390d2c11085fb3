"""Reads a block of figures written down the page: a label, perhaps a symbol and a unit, and values."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from ..packs.model import Variable
from ..reading.grid import Row, is_copy, place_in
from ..reading.units import possible_units
from ..reports.summary import Notice
from .accounting import is_comment, passed_row, unread_figures
from .columns import bare_unit, is_unit_heading, read_column
from .labels import Vocabulary, is_rules, is_value, suits_variable
from .rows import Field

_VALUE = re.compile(r"(?:input |given |design )?(?:values?|wert|valeur|valor)|input|given|data", re.I)
_SYMBOL = re.compile(r"sym(?:bols?|\.)?|notation|formelzeichen", re.I)
_REMARK = re.compile(r"#.*|(?:remark|comment|note|source|description|ref(?:erence|\.)?|formula|page)s?", re.I)
_CORNER = re.compile(
    r"(?:(?:design|load) )?(?:name|design|variant|case|option|alternative|parameter|quantity|variable|item)s?"
    r"(?: no\.?)?:?",
    re.I,
)
_RESULTS = re.compile(r"(?:results?|outputs?|calculated|computed)\b.*", re.I)
_PLACEHOLDER = re.compile(r"tb[acd]|\?+", re.I)
_INLINE = re.compile(r"([^:=]+?) *[:=] *(.+)")
EVERY = -1  # stands for the column of a figure that is for each design in its block


@dataclass
class Block:
    titles: list[str] = field(default_factory=list)
    names: dict[int, str] = field(default_factory=dict)  # what heads each column of values
    fields: dict[int, list[Field]] = field(default_factory=dict)  # by column
    variables: set[str] = field(default_factory=set)
    line: int = 0
    has_own_names: bool = False
    doubts: list[Notice] = field(default_factory=list)


@dataclass
class _Section:
    """The rows of a block, before its columns have a meaning."""

    titles: list[str] = field(default_factory=list)
    headings: dict[int, str] = field(default_factory=dict)
    kinds: dict[int, str] = field(default_factory=dict)  # value, symbol, unit or remark
    rows: list[Row] = field(default_factory=list)
    labels: dict[int, int] = field(default_factory=dict)  # by line, the column that names a variable
    inline: list[Field] = field(default_factory=list)
    heading_line: int = 0

    @property
    def has_figures(self) -> bool:
        return bool(self.labels or self.inline)


class BlockReader:
    def __init__(self, words: Vocabulary, sheet: tuple[str, str]) -> None:
        self.words, self.sheet = words, sheet
        self.notices: list[Notice] = []

    def blocks(self, rows: list[Row]) -> list[Block]:
        sections = [section for strip in self._strips(rows) for section in self._sections(strip)]
        for before, section in pairwise(sections):
            if not section.heading_line:
                section.kinds = before.kinds
                section.headings = before.headings if len(before.headings) > 1 else {}
        for section in (section for section in sections if not section.has_figures):
            for row in section.rows:
                self._pass_over(row, "It names no variable.")
        return [self._block(section) for section in sections if section.has_figures]

    def inline(self, cell: str) -> tuple[str, str] | None:
        """The two halves of "Power: 9 kW"."""
        parts = _INLINE.fullmatch(cell[:200])
        label = self.words.label(parts[1]) if parts and not is_copy(cell) else None
        return (parts[1], parts[2]) if parts and label and is_value(parts[2], label.variable) else None

    def _pass_over(self, row: Row, reason: str) -> None:
        self.notices.append(passed_row(row, self.sheet, reason))
        self.notices += unread_figures(row, [], self.words.packs, self.sheet, in_prose=True)

    def _strips(self, rows: list[Row]) -> list[list[Row]]:
        """Blocks that stand side by side, each with the others' cells blanked."""
        strips: dict[int, list[Row]] = {}
        for _, numbered in groupby(enumerate(rows), key=lambda pair: pair[1][0] - pair[0]):
            band = [row for _, row in numbered]
            pairs = (pair for _, cells in band if not is_comment(cells) for pair in self.words.pairs(cells))
            starts, values = [0], None
            for pair in sorted(pair for pair in pairs if pair.is_sure):
                if values is not None and pair.label > values:
                    starts, values = [*starts, pair.label], None
                values = pair.value if values is None else min(values, pair.value)
            for at, (start, end) in enumerate(zip(starts, [*starts[1:], None], strict=True)):
                cut = ((line, [""] * start + cells[start:end]) for line, cells in band)
                strips.setdefault(at, []).extend(row for row in cut if any(row[1]))
        return list(strips.values())

    def _sections(self, rows: list[Row]) -> Iterator[_Section]:
        section, last = _Section(), 0
        for line, cells in rows:
            follows, last = line == last + 1, line
            if is_comment(cells) and not any(map(_kind_of, cells[1:])):
                self.notices.append(passed_row((line, cells), self.sheet, ""))
                continue
            inline = {at: parts for at, cell in enumerate(cells) if (parts := self.inline(cell))}
            spans = {cells[at] for at in inline}
            cells = ["" if cell in spans else cell for cell in cells]
            filled = [cell for cell in cells if cell and not is_copy(cell)]
            label = self._label_in(cells)
            label = self._shortened_label_in(cells, section) if label is None else label
            is_title = label is None and len(filled) == 1 and not inline and not is_value(filled[0])
            is_heading = label is None and len(filled) > 0 and self._is_heading(cells, section)
            if section.has_figures and (is_title or is_heading or not follows):
                yield section
                section = _Section()
            section.inline += [
                Field(name, "", value, place_in(*self.sheet, line, at))
                for at, (name, value) in inline.items()
            ]
            if is_heading:
                self._take_headings(section, line, cells)
            elif is_title:
                section.titles.append(filled[0])
                self._pass_over((line, cells), "A title or remark.")
            elif filled:
                section.rows.append((line, cells))
                section.labels |= {} if label is None else {line: label}
        yield section

    def _label_in(self, cells: list[str]) -> int | None:
        """A label counts with a faulty value, or with none but a unit or symbol."""
        if pairs := self.words.pairs(cells):
            first = next((at for at, cell in enumerate(cells) if self._is_name(cell)), len(cells))
            is_sure = pairs[0].is_sure or len(list(filter(None, cells[: pairs[0].label]))) == 0
            return first if first < pairs[0].value else pairs[0].label if is_sure else None
        filled = [at for at, cell in enumerate(cells) if cell and not is_copy(cell)]
        is_heading = any(_kind_of(cells[at]) in ("value", "symbol", "unit") for at in filled)
        named = (at for at in filled[:-1][:2] if self._is_name(cells[at]) or is_rules(cells[at]))
        return None if is_heading else next(named, None)

    def _shortened_label_in(self, cells: list[str], section: _Section) -> int | None:
        """One that needs its title, its column's heading or the cell before it to name a variable."""
        value = next((at for at, cell in enumerate(cells) if at and is_value(cell)), 0)
        for at in range(value):
            groups = (*section.titles[-1:], *section.headings.values(), *cells[max(0, at - 1) : at])
            if any(self.words.joined(group, cells[at]) for group in groups):
                return at
        return None

    def _is_name(self, cell: str) -> bool:
        label = self.words.label(cell)
        return bool(label and not label.is_symbol)

    def _is_heading(self, cells: list[str], section: _Section) -> bool:
        filled = [cell for cell in cells if cell and not is_copy(cell)]
        if len(filled) > 1 and (_CORNER.fullmatch(filled[0]) or any(map(_VALUE.fullmatch, filled))):
            return True
        if any(is_value(cell) and not cell.isdigit() for cell in filled) or len(filled) < 2:
            return False
        if any(_kind_of(cell) in ("symbol", "unit") for cell in filled):
            return True
        is_first = not (section.has_figures or section.heading_line)
        if section.heading_line and not (section.has_figures or section.rows):
            return not cells[0] or is_copy(cells[0])  # the names, under a heading that they share
        if is_value(filled[0]):
            return is_first and all(map(is_value, filled))
        return is_first and not any(map(is_value, filled)) and (len(filled) > 2 or not cells[0])

    def _take_headings(self, section: _Section, line: int, cells: list[str]) -> None:
        section.heading_line = line
        for at, cell in enumerate(cells):
            if kind := _kind_of(cell):
                section.kinds[at] = kind
            elif bare_unit(cell) and not (
                _CORNER.fullmatch(cell) or (is_copy(cell) and cells[at - 1] == cell)
            ):
                section.headings[at] = str(cell)
                section.kinds.pop(at, None)  # a design's name, below a heading such as Values

    def _block(self, section: _Section) -> Block:
        values, units = self._columns(section)
        label_column = min(section.labels.values(), default=0)
        block = Block(section.titles, {at: section.headings.get(at, "") for at in values})
        block.line = section.heading_line or min(
            [*section.labels, *(one.place.line or 0 for one in section.inline)]
        )
        block.has_own_names = bool(section.heading_line) and any(block.names.values())
        block.fields = {at: [] for at in values} | ({EVERY: section.inline} if section.inline else {})
        for line, cells in section.rows:
            cells = cells + [""] * (max([*values, *units, label_column]) + 1 - len(cells))
            first = min(values, default=len(cells))
            texts = [at for at in range(first) if cells[at] and not is_value(cells[at]) and at not in units]
            at = section.labels.get(line, label_column if label_column in texts else next(iter(texts), None))
            if at is None or not values:
                self._pass_over((line, cells), "It has no label." if at is None else "It gives no figure.")
                continue
            for column in values:
                heading = self._heading(cells, at, section, block.names[column])
                unit = cells[near] if (near := _unit_column(column, values, units)) is not None else ""
                place = place_in(*self.sheet, line, column)
                block.fields[column].append(Field(heading, unit, cells[column], place))
            if line in section.labels and is_rules(cells[at]):
                continue
            others = [cell if c <= at or c not in values else "" for c, cell in enumerate(cells)]
            others = ["" if c < at or section.kinds.get(c) == "remark" else x for c, x in enumerate(others)]
            block.doubts += unread_figures((line, others), [], self.words.packs, self.sheet)
            block.doubts += self._symbol_doubts(line, cells, at, first)
        self._account_for_columns(section, values, units)
        headings = (one.heading for fields in block.fields.values() for one in fields if one.cell)
        block.variables = {key for heading in headings if (key := self.words.key_of(heading))}
        return block

    def _heading(self, cells: list[str], at: int, section: _Section, column_name: str) -> str:
        """The label, with whatever says whose it is: "Pinion" above it, beside it, or over its column."""
        label, title = str(cells[at]), "".join(section.titles[-1:])
        for group in (column_name, *cells[max(0, at - 1) : at], title):
            if not (self.words.variable(label) and group is title) and (
                joined := self.words.joined(group, label)
            ):
                return joined
        variable, packs = self.words.variable(label), self.words.packs
        if variable and _RESULTS.fullmatch(title) and not any(variable.symbol in p.inputs for p in packs):
            return label if "claimed" in label.lower() else f"claimed {label}"
        return label

    def _symbol_doubts(self, line: int, cells: list[str], at: int, first_value: int) -> Iterator[Notice]:
        """A row that is known only by its symbol, where the label points elsewhere."""
        label = self.words.label(cells[at])
        words = next((cell for cell in reversed(cells[:at]) if cell and not is_value(cell)), "")
        if label and label.is_symbol and words and at < first_value:
            text = f'"{words}" is read as {label.variable.name}, by its symbol {cells[at]}.'
            near = [name for pack in self.words.packs for name in read_column(words, "", pack).near]
            is_doubtful = bool(near) and label.variable.name not in near
            text += f" If it is {near[0]}, write that." if is_doubtful else ""
            yield Notice(place_in(*self.sheet, line, at), text, is_doubtful, is_passed_over=False)

    def _columns(self, section: _Section) -> tuple[list[int], list[int]]:
        """Those that hold values, and those that hold units."""
        found: dict[int, list[tuple[str, Variable | None]]] = {}
        for line, cells in section.rows:
            if (at := section.labels.get(line)) is not None:
                label = self.words.label(cells[at])
                for column in (c for c in range(at + 1, len(cells)) if cells[c]):
                    found.setdefault(column, []).append((cells[column], label.variable if label else None))
        values, units, words = list[int](), list[int](), list[int]()
        for column, cells_in in sorted(found.items()):
            kind = section.kinds.get(column) or self._kind_by_content(cells_in, column - 1 in values)
            is_repeat = column - 1 in values and column not in section.headings
            if kind == "value" and not (is_repeat and all(is_copy(cell) for cell, _ in cells_in)):
                values.append(column)
            elif kind == "unit":
                units.append(column)
            elif not kind:
                words.append(column)  # faulty values, if there are no others
        headed = [column for column in values if section.kinds.get(column) == "value"]
        amid = [
            c for c in words if c in section.headings and min(values, default=c) < c < max(values, default=c)
        ]
        return headed or sorted(values + amid) or words[:1], units

    def _kind_by_content(self, cells: list[tuple[str, Variable | None]], follows_values: bool) -> str:
        figures = [
            cell for cell, variable in cells if is_value(cell, variable) or cell in self.words.pack_names
        ]
        suitable = [cell for cell, variable in cells if variable and suits_variable(cell, variable)]
        if all(_PLACEHOLDER.fullmatch(cell) for cell, _ in cells):
            return "value"
        if figures and not (suitable and set(figures) == {"1"}):
            return "value"
        if any(variable and cell == variable.symbol.rpartition(".")[2] for cell, variable in cells):
            return "symbol"
        known = [cell for cell, _ in cells if possible_units(bare_unit(cell))]
        is_units = 2 * len(suitable) >= len([cell for cell, _ in cells if bare_unit(cell)]) and bool(suitable)
        return "unit" if is_units or (follows_values and len(known) == len(cells)) else ""

    def _account_for_columns(self, section: _Section, values: list[int], units: list[int]) -> None:
        last_label = max(section.labels.values(), default=0)
        for column in sorted({*section.headings, *section.kinds} if section.heading_line else ()):
            if column > last_label and column not in (*values, *units):
                kind = section.kinds.get(column)
                if kind not in ("symbol", "unit") and column > min(values, default=0):
                    place = place_in(*self.sheet, section.heading_line, column)
                    reason = (
                        "A column of remarks." if kind == "remark" else "No design is read from this column."
                    )
                    self.notices.append(Notice(place, reason))


def _kind_of(heading: str) -> str:
    kinds = {"value": _VALUE, "symbol": _SYMBOL, "remark": _REMARK}
    if re.match("# ?[0-9]", heading):
        return ""
    if heading.lower() in ("unit", "units") or (is_unit_heading(heading) and " " not in heading):
        return "unit"
    return next((kind for kind, pattern in kinds.items() if pattern.fullmatch(heading)), "")


def _unit_column(column: int, values: list[int], units: list[int]) -> int | None:
    if units and units[0] < values[0]:
        return max(unit for unit in units if unit < column)
    return min((unit for unit in units if unit > column), default=units[-1] if units else None)
