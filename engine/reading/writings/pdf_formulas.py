"""Finds the stacked fractions and the roots on a PDF page by their rules, and makes each one glyph."""

from collections.abc import Sequence
from typing import NamedTuple

from .model import ILLEGIBLE
from .pdf_glyphs import AXIS, Glyph, Upright, uprights_of
from .pdf_lines import text_of

_MOST_RULES = 600  # on one page; more belong to a drawing or a grid


class _Rule(NamedTuple):
    left: float
    right: float
    height: float


def with_formulas(glyphs: list[Glyph], shapes: Sequence[Sequence[float]]) -> list[Glyph]:
    rules = {
        _Rule(left, right, (bottom + top) / 2)
        for left, bottom, right, top in shapes
        if top - bottom < 1.6 and right - left > 2.5
    }
    # The shortest come first, as they lie within the others.
    ordered = sorted(rules, key=lambda rule: (rule.right - rule.left, rule))
    uprights = uprights_of(shapes)
    for rule in ordered[:_MOST_RULES]:
        if any(_meet(rule, upright) for upright in uprights):
            continue
        near = [
            glyph
            for glyph in glyphs
            if abs(glyph.baseline - rule.height) < 5 * glyph.size
            and rule.left - 3 * glyph.size < glyph.middle < rule.right + 3 * glyph.size
            and glyph.text.strip()
        ]
        if _is_underline(rule, near):
            continue
        is_roof = not any(_roofs(other, rule) for other in ordered[:_MOST_RULES])
        if found := (is_roof and _root(rule, near)) or _fraction(rule, near):
            whole, parts = found
            glyphs = [glyph for glyph in glyphs if glyph not in parts and not _is_gap_in(glyph, parts)]
            glyphs.append(whole)
        elif doubt := _unexplained(rule, near):
            glyphs = [*glyphs, doubt]
    return glyphs


def _meet(rule: _Rule, upright: Upright) -> bool:
    is_at_end = min(abs(upright.across - rule.left), abs(upright.across - rule.right)) < 1
    return is_at_end and upright.bottom - 1 < rule.height < upright.top + 1


def _is_underline(rule: _Rule, near: list[Glyph]) -> bool:
    """Text fills it from above, nothing is level with it, and no denominator of its own lies under it."""
    top, bottom = _beside(rule, near, 1), _beside(rule, near, -1)
    if not top or any(abs(margin) > 0.4 * _main(top).size for margin in _margins(rule, top)):
        return False
    lift = (_main(top).baseline - rule.height) / _main(top).size
    if lift > 0.36 or _level_with(rule, near):
        return False
    below = [g for g in near if bottom and abs(g.baseline - _main(bottom).baseline) < 0.5]
    return lift < 0.19 or (min(_margins(rule, below)) < -1 if below else True)


def _roofs(other: _Rule, rule: _Rule) -> bool:
    """Whether another rule lies just over the whole of this one, as a root's does over a fraction."""
    return (
        3 < other.height - rule.height < 18
        and -0.1 < rule.left - other.left < 2.5
        and -0.1 < other.right - rule.right < 2.5
    )


def _unexplained(rule: _Rule, near: list[Glyph]) -> Glyph | None:
    """A rule that is part of a formula, though we cannot say how, must not vanish from its line."""
    for glyph in _level_with(rule, near):
        if 0 <= max(rule.left - glyph.right, glyph.left - rule.right) < 0.6 * glyph.size:
            return Glyph(ILLEGIBLE, rule.left, rule.right, glyph.baseline, glyph.size)
    body = _beside(rule, near, -1)
    if body and all(abs(margin) < 0.2 * _main(body).size for margin in _margins(rule, body)):
        return Glyph(ILLEGIBLE, rule.left - 1, rule.left, _main(body).baseline, _main(body).size)
    return None


def _level_with(rule: _Rule, near: list[Glyph]) -> list[Glyph]:
    return [
        glyph
        for glyph in near
        if not rule.left < glyph.middle < rule.right
        and abs(glyph.baseline + AXIS * glyph.size - rule.height) < 0.15 * glyph.size
    ]


def _margins(rule: _Rule, glyphs: list[Glyph]) -> tuple[float, float]:
    return min(glyph.left for glyph in glyphs) - rule.left, rule.right - max(glyph.right for glyph in glyphs)


def _is_gap_in(glyph: Glyph, parts: set[Glyph]) -> bool:
    if glyph.text.strip():
        return False
    level = [part for part in parts if abs(part.baseline - glyph.baseline) < 0.5]
    return any(part.left < glyph.middle for part in level) and any(
        part.right > glyph.middle for part in level
    )


def _root(rule: _Rule, near: list[Glyph]) -> tuple[Glyph, set[Glyph]] | None:
    if not (body := _beside(rule, near, -1)):
        return None
    main = _main(body)
    signs = [
        glyph
        for glyph in near
        if glyph.text == "√"
        and abs(glyph.right - rule.left) < 0.25 * glyph.size
        and main.baseline - main.below - 0.6 * glyph.size < glyph.baseline < rule.height + 0.3 * glyph.size
    ]
    if not signs:
        return None
    sign = min(signs, key=lambda glyph: abs(glyph.baseline - rule.height))
    degree = [
        glyph
        for glyph in near
        if sign.left - 0.1 * sign.size < glyph.middle < sign.right
        and glyph.size < 0.8 * sign.size
        and main.baseline < glyph.baseline < rule.height
    ]
    text = rf"\sqrt{f'[{text_of(degree)}]' if degree else ''}{{{text_of(body)}}}"
    whole = main._replace(text=text, left=sign.left, right=rule.right)
    reach = rule.height - main.baseline - 0.7 * main.size
    return whole._replace(above=max(main.above, reach)), {sign, *degree, *body}


def _fraction(rule: _Rule, near: list[Glyph]) -> tuple[Glyph, set[Glyph]] | None:
    top, bottom = _beside(rule, near, 1), _beside(rule, near, -1)
    if not top or not bottom or any(glyph.text == "=" for glyph in (*top, *bottom)):
        return None
    size = max(glyph.size for glyph in (*top, *bottom))
    margins = [_margins(rule, top), _margins(rule, bottom)]
    # Both parts are centred and the longer fills the rule, as is not so of an underline or a table's rule.
    if any(abs(left - right) > 0.6 * size for left, right in margins) or min(map(sum, margins)) > 0.7 * size:
        return None
    level = _level_with(rule, near)
    neighbour = min(level, key=lambda g: max(rule.left - g.right, g.left - rule.right), default=None)
    baseline = neighbour.baseline if neighbour else rule.height - AXIS * size
    above = max(glyph.baseline + glyph.above for glyph in top) - baseline
    below = baseline - min(glyph.baseline - glyph.below for glyph in bottom)
    text = rf"\frac{{{text_of(top)}}}{{{text_of(bottom)}}}".replace(" | ", ILLEGIBLE)
    whole = Glyph(text, rule.left, rule.right, baseline, neighbour.size if neighbour else size, above, below)
    return whole, {*top, *bottom}


def _beside(rule: _Rule, near: list[Glyph], side: int) -> list[Glyph]:
    """The one line of glyphs that lies against a rule, above it (1) or below it (-1)."""

    def gap(glyph: Glyph) -> float:
        if side > 0:
            return glyph.baseline - glyph.below - rule.height
        return rule.height - glyph.baseline - glyph.above - 0.7 * glyph.size

    within = [g for g in near if rule.left < g.middle < rule.right and (g.baseline - rule.height) * side > 0]
    touching = [glyph for glyph in within if gap(glyph) < 0.85 * glyph.size]
    if not touching:
        return []
    nearest = min(touching, key=gap)
    main = _main([g for g in within if abs(g.baseline - nearest.baseline) < 0.62 * max(g.size, nearest.size)])
    return [
        glyph
        for glyph in within
        if abs(glyph.baseline - main.baseline) < 0.35 * main.size
        or (
            glyph.size < 0.9 * main.size
            and -0.45 * main.size < glyph.baseline - main.baseline < 0.65 * main.size + _reach(within, main)
        )
    ]


def _reach(glyphs: list[Glyph], main: Glyph) -> float:
    return max(glyph.above for glyph in glyphs if abs(glyph.baseline - main.baseline) < 0.35 * main.size)


def _main(glyphs: list[Glyph]) -> Glyph:
    return max(glyphs, key=lambda glyph: (round(glyph.size), glyph.text not in "()[]√", glyph.above))
