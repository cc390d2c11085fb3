"""Strings the glyphs of a PDF page into lines, and tells sub- and superscripts by their position."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise

from ...messages import Place
from .model import CELL_BREAK, ILLEGIBLE, LineKind, WrittenLine
from .pdf_glyphs import Glyph, Upright
from .plain import without_bullet
from .typography import scripts

# All are shares of the type size.
_SPACE = 0.15
_CELL_GAP = 0.95
_SHIFT = 0.1  # from the baseline, beyond which a smaller glyph is a script
_PAGE_NUMBER = re.compile(r"(?:Page |- )?\d{1,3}(?: ?(?:of|/) ?\d{1,3}| -)?")
_EQUATION_NUMBER = re.compile(r" \| \(\d+(?:\.\d+)?[a-z]?\)$")
_ACCENTS = {"˙": "dot", "\u0307": "dot", "¯": "bar", "ˆ": "hat"}
_ACCENTED = re.compile(f"([^\\W\\d])([{''.join(_ACCENTS)}])|([{''.join(_ACCENTS)}])([^\\W\\d])")


def page_lines(glyphs: list[Glyph], uprights: list[Upright], place: Place) -> Iterator[WrittenLine]:
    usual = Counter(round(glyph.size) for glyph in glyphs).most_common(1)
    rows = [row for column in _columns(_rows(glyphs)) for row in column]
    for number, row in enumerate(rows, 1):
        text = without_bullet(_in_cells(row, uprights).replace("•" + CELL_BREAK, "•"))
        is_apart = number > 1 and rows[number - 2][0].baseline - row[0].baseline > 2.4 * row[0].size
        if number == len(rows) and is_apart and _PAGE_NUMBER.fullmatch(text):
            return
        text = _EQUATION_NUMBER.sub("", text) if "=" in text else text
        kind: LineKind = "heading" if row[0].size > 1.15 * usual[0][0] else "prose"
        if "=" in text or kind == "heading":
            text = text.replace(CELL_BREAK, "    ")
        elif CELL_BREAK in text:
            kind = "row"
        yield WrittenLine(text, place._replace(line=number), kind)


def _in_cells(row: list[Glyph], uprights: list[Upright]) -> str:
    if any(glyph.text == "=" for glyph in row):  # a step, perhaps with a box round its result
        return text_of(row)
    borders = sorted(one.across for one in uprights if one.bottom < row[0].baseline + 2 < one.top)
    cells = groupby(sorted(row, key=lambda g: g.middle), key=lambda glyph: bisect(borders, glyph.middle))
    return CELL_BREAK.join(filter(None, (text_of(list(cell)) for _, cell in cells)))


def _rows(glyphs: list[Glyph]) -> list[list[Glyph]]:
    """From the top. Each row's first glyph is of its largest type, and on its baseline."""
    rows: list[list[Glyph]] = []
    for piece in sorted(_pieces(glyphs), key=lambda piece: (-round(piece[0].size), -len(piece))):
        first = piece[0]
        near = (row for row in rows if abs(row[0].baseline - first.baseline) < 2.5 * row[0].size)
        fits = [(distance, row) for row in near if (distance := _distance(piece, row)) is not None]
        if fits:
            min(fits, key=lambda fit: fit[0])[1].extend(piece)
        elif any(glyph.text.strip() for glyph in piece):
            rows.append(piece)
    return sorted(rows, key=lambda row: -row[0].baseline)


def _pieces(glyphs: list[Glyph]) -> Iterator[list[Glyph]]:
    """Stretches of one size on one baseline."""

    def level(glyph: Glyph) -> tuple[int, int]:
        return round(2 * glyph.baseline), round(glyph.size)

    for _, (first, *others) in groupby(sorted(glyphs, key=lambda g: (level(g), g.left)), key=level):
        piece = [first]
        for glyph in others:
            if glyph.left - piece[-1].right > 0.6 * glyph.size:
                yield piece
                piece = []
            piece.append(glyph)
        yield piece


def _distance(piece: list[Glyph], row: list[Glyph]) -> float | None:
    """How well a piece fits a row, or None if it is no part of it."""
    first, size = piece[0], row[0].size
    shift = (first.baseline - row[0].baseline) / size
    if abs(shift) < 0.3:
        return abs(shift)
    touched = [g for g in row if min(abs(first.left - g.right), abs(g.left - piece[-1].right)) < 0.45 * size]
    if not touched:
        return None
    if first.size < 0.9 * size:
        is_tall = any(glyph.text in ")]}" or glyph.above for glyph in touched)
        reach = max(glyph.above for glyph in row) / size + 0.1 if is_tall else 0
        return abs(shift) if -0.55 < shift < 0.7 + reach else None
    is_sign = all(glyph.text in "√()[]" for glyph in piece)
    return abs(shift) if abs(shift) < (0.95 if is_sign else 0.5) else None


def _columns(rows: list[list[Glyph]]) -> list[list[list[Glyph]]]:
    """A page in two columns has a gutter near its middle, with steps on both sides that are not level."""
    shown = [glyph for row in rows for glyph in row if glyph.text.strip()]
    if len(rows) < 12:
        return [rows]
    middle = (min(glyph.left for glyph in shown) + max(glyph.right for glyph in shown)) / 2
    crossing = [row for row in rows if any(g.left - 3 < middle < g.right + 3 and g.text.strip() for g in row)]
    last = max((at for at, row in enumerate(rows[: len(rows) // 3]) if row in crossing), default=-1)
    body = [glyph for row in rows[last + 1 :] for glyph in row]
    sides = [_rows([glyph for glyph in body if (glyph.middle > middle) == side]) for side in (False, True)]
    has_steps = all(sum(any(g.text == "=" for g in row) for row in side) >= 3 for side in sides)
    is_split = sum(row in crossing for row in rows[last + 1 : -1]) == 0
    return [rows[: last + 1], *sides] if has_steps and is_split else [rows]


def text_of(glyphs: list[Glyph]) -> str:
    """Of one line, or of one part of a formula."""
    ordered = sorted(glyphs, key=lambda glyph: glyph.left)
    shown = [glyph for glyph in ordered if glyph.text.strip()]
    if not shown:
        return ""
    letters = [glyph for glyph in shown if glyph.text not in "()[]√"] or shown
    largest = max(glyph.size for glyph in letters)
    levels = Counter(round(glyph.baseline, 1) for glyph in letters if glyph.size > 0.9 * largest)
    baseline = levels.most_common(1)[0][0]

    def is_script(glyph: Glyph) -> bool:
        if glyph.text in "()[]√" and glyph.size > 0.9 * largest:
            return False
        return abs(glyph.baseline - baseline) > (_SHIFT if glyph.size < 0.9 * largest else 0.28) * largest

    text, right = "", shown[0].left
    for are_scripts, (*group,) in groupby(shown, key=is_script):
        for part in [group] if are_scripts else ([glyph] for glyph in group):
            gap = (part[0].left - right) / largest
            if are_scripts:
                text += _scripts(part, baseline) if gap < 0.5 and text else f" {ILLEGIBLE}{_inline(part)}"
            else:
                text += (CELL_BREAK if gap > _CELL_GAP else " " if gap > _SPACE else "") + part[0].text
            right = max(right, *(glyph.right for glyph in part))
    return _ACCENTED.sub(lambda found: rf"\{_ACCENTS[found[2] or found[3]]}{{{found[1] or found[4]}}}", text)


def _inline(glyphs: list[Glyph]) -> str:
    gaps = (after.left - before.right > _SPACE * after.size for before, after in pairwise(glyphs))
    return "".join(" " * gap + glyph.text for gap, glyph in zip((False, *gaps), glyphs, strict=True))


def _scripts(glyphs: list[Glyph], baseline: float) -> str:
    below = text_of([glyph for glyph in glyphs if glyph.baseline < baseline])
    above = text_of([glyph for glyph in glyphs if glyph.baseline >= baseline])
    return scripts(below, above)
