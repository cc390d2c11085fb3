"""Puts blocks of figures together as designs, and as the data that designs have in common."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from ..messages import Place, listed, quoted
from ..reading.grid import Row, column_letters, place_in
from ..reports.summary import Notice
from .blocks import EVERY, Block, BlockReader
from .labels import Vocabulary, is_rules
from .rows import Field
from .totals import TOTALS, Totals

COMMON = re.compile(r"\W*(?:common|shared|(?:for )?all(?: designs| variants| cases|\W*$))\b.*", re.I | re.S)
_DESIGN = re.compile(
    r".*\b(?:design|variant|case|option|alternative)\b\W*(?:no\W*)?\w{1,3}\b(?! data).*", re.I
)


@dataclass(frozen=True)
class Design:
    name: str
    place: Place
    fields: list[Field]
    doubts: list[Notice]


class Upright(NamedTuple):
    common: list[Field]
    designs: list[Design]
    notices: list[Notice]


def read_upright(rows: list[Row], words: Vocabulary, sheet: tuple[str, str]) -> Upright:
    reader = BlockReader(words, sheet)
    blocks = [_with_parts_joined(block, words) for block in reader.blocks(rows)]
    shared = [block for block in blocks if _width(block) == 1 and _is_common(block, blocks)]
    groups = _grouped([block for block in blocks if not any(block is one for one in shared)])
    common = [one for block in shared for fields in block.fields.values() for one in fields]
    notices = [*reader.notices, *(doubt for block in shared for doubt in block.doubts)]
    designs = []
    for group in groups:
        totals = Totals(list(range(1, len(rows) + 1)), None)
        for design in _designs(group, groups, words, sheet):
            if totals.is_total(
                [design.name or "-", *(one.cell for one in design.fields if words.variable(one.heading))]
            ):
                notices.append(Notice(design.place, TOTALS))
            else:
                designs.append(design)
    for group in (group for group in groups if len(group) > 1):
        text = f"The blocks at lines {listed(str(block.line) for block in group)} are read together."
        notices.append(Notice(place_in(*sheet, group[0].line), text, is_passed_over=False))
    return Upright(common, designs, notices)


def _width(block: Block) -> int:
    return max(1, len(block.names))


def _with_parts_joined(block: Block, words: Vocabulary) -> Block:
    """Columns headed Pinion and Gear, or with an assembly's elements, are one design. Common is for all."""
    for column in [column for column, name in block.names.items() if COMMON.fullmatch(name)]:
        if len(block.names) > 1:
            block.fields.setdefault(EVERY, []).extend(block.fields.pop(column))
            del block.names[column]
    labels = ([words.key_of(one.heading) for one in block.fields[column]] for column in block.names)
    if any(len(set(keys)) > 1 for keys in zip(*labels, strict=True)):
        filled = (one for fields in block.fields.values() for one in fields if one.cell)
        once = {(one.heading, one.unit, one.cell): one for one in filled}
        block.names, block.fields, block.has_own_names = {}, {EVERY: list(once.values())}, False
    return block


def _is_common(block: Block, blocks: list[Block]) -> bool:
    """By its title, or since it stands before or beside several designs, none of which gives its figures."""
    if not block.variables:
        return True  # it only names the pack
    if any(map(COMMON.fullmatch, (*block.titles, *block.names.values()))):
        return len(blocks) > 1
    others = [other for other in blocks if other is not block]
    if any(block.variables & other.variables for other in others):
        return False
    if any(_width(other) > 1 for other in others):
        return True
    given = Counter(name for other in others for name in other.variables)
    repeating = [
        other for other in others if _is_new_design(other) or any(given[name] > 1 for name in other.variables)
    ]
    return bool(repeating) and block.line < repeating[0].line and not _is_new_design(block)


def _is_new_design(block: Block) -> bool:
    return block.has_own_names or any(map(_DESIGN.fullmatch, block.titles))


def _grouped(blocks: list[Block]) -> list[list[Block]]:
    """A block goes on with the one before it, unless it repeats a variable or bears a design's name."""
    groups: list[list[Block]] = []
    for block in blocks:
        group = groups[-1] if groups else []
        repeats = any(block.variables & other.variables for other in group)
        is_wide = bool(group) and _width(group[0]) > 1
        is_same = bool(group) and list(block.names.values()) == list(group[0].names.values())
        goes_on = block.names.items() <= group[0].names.items() if is_wide else _width(block) == 1
        is_new = any(map(_DESIGN.fullmatch, block.titles)) or (block.has_own_names and not is_same)
        if group and goes_on and not repeats and not (is_new and not is_wide):
            group.append(block)
        else:
            groups.append([block])
    return groups


def _designs(
    group: list[Block], groups: list[list[Block]], words: Vocabulary, sheet: tuple[str, str]
) -> list[Design]:
    first, doubts = group[0], [doubt for block in group for doubt in block.doubts]
    doubts += _lacking(group, groups, sheet)
    if _width(first) == 1:
        fields = [one for block in group for column in block.fields.values() for one in column]
        titles = [title for title in first.titles if _DESIGN.fullmatch(title)] or first.titles
        title = titles[-1] if titles and (len(groups) > 1 or len(group) == 1) else ""
        name = "".join(first.names.values()) or title or (f"row {first.line}" if len(groups) > 1 else "")
        return [Design(name, place_in(*sheet, first.line), fields, doubts)]
    columns = {
        column: [one for block in group for key in (column, EVERY) for one in block.fields.get(key, ())]
        for column in first.names
    }
    leading, *others = ({one.heading: one for one in fields if one.cell} for fields in columns.values())
    lone = [one for key, one in leading.items() if not any(key in other for other in others)]
    for one in (one for one in lone if words.key_of(one.heading) and not is_rules(one.heading)):
        text = f"{quoted(one.heading)} is given for the first design only. If it is for all, repeat it."
        doubts.append(Notice(one.place, text, is_warning=True, is_passed_over=False))
    designs = []
    for column, fields in columns.items():
        own = {words.key_of(one.heading) for one in fields if one.cell and _is_in(one, column)} - {""}
        fields = [one for one in fields if _is_in(one, column) or words.key_of(one.heading) not in own]
        name = first.names[column] or f"column {column_letters(column)}"
        designs.append(Design(name, place_in(*sheet, first.line, column), fields, doubts))
    return designs


def _is_in(one: Field, column: int) -> bool:
    return bool(re.search(rf"[ !]{column_letters(column)}[0-9]+$", one.place.cell))


def _lacking(group: list[Block], groups: list[list[Block]], sheet: tuple[str, str]) -> list[Notice]:
    """The blocks of other designs that may have been meant for this one too."""
    given = {name for block in group for name in block.variables}
    text = (
        "This block is read as part of one design only, and another gives none of its figures. "
        "If it is for all, put the title Common data above it."
    )
    return [
        Notice(place_in(*sheet, block.line), text, is_warning=True, is_passed_over=False)
        for other in (groups[0], groups[-1])
        if other is not group and len(other) > 1
        for block in other
        if not block.variables & given
    ]
