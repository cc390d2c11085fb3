"""The characters of a PDF page, each with its position. Heights run upwards, in points."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from .model import ILLEGIBLE
from .typography import from_symbol_font, plain_letters

AXIS = 0.26  # the height of a fraction's rule above the baseline, as a share of the type size
# TeX's font of tall signs, by code: the sign, and its height as a share of the type size. They hang down.
_TALL = {
    **{code: (sign, 1.2) for code, sign in zip((0, 1, 2, 3, 8, 9, 14, 112), "()[]()/√", strict=True)},
    **{code: (sign, 1.8) for code, sign in zip((16, 17, 104, 105, 110, 111, 113), "()[]()√", strict=True)},
    **{code: (sign, 2.4) for code, sign in zip((18, 19, 20, 21, 26, 27, 114), "()[]()√", strict=True)},
    **{code: (sign, 3.0) for code, sign in zip((32, 33, 34, 35, 40, 41, 115), "()[]()√", strict=True)},
}
_TALL_FONT = re.compile("CMEX|MathExtension", re.I)
_SYMBOL_FONT = re.compile(r"(?:^|\+)Symbol(?:MT)?$")
_TEX_BULLET = "(cid:136)"
_MOST_UPRIGHTS = 2_000
_SAME_SIGN = str.maketrans("∆\u2126∗◦\u00a0", "ΔΩ*∘ ")


class Glyph(NamedTuple):
    text: str  # one character, or a whole fraction or root
    left: float
    right: float
    baseline: float
    size: float
    above: float = 0  # how far a fraction's own baselines reach from this one
    below: float = 0

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


class Upright(NamedTuple):
    """A vertical rule: the side of a table's cell, or of a box."""

    across: float
    bottom: float
    top: float


def uprights_of(shapes: Sequence[Sequence[float]]) -> list[Upright]:
    found = (Upright((x0 + x1) / 2, y0, y1) for x0, y0, x1, y1 in shapes if x1 - x0 < 1.6 and y1 - y0 > 6)
    return list(islice(found, _MOST_UPRIGHTS))


def glyphs_of(marks: Sequence[list[Any]]) -> list[Glyph]:
    glyphs = {}
    for text, left, right, baseline, size, font, code in marks:
        if _TALL_FONT.search(font) and code in _TALL:
            text, height = _TALL[code]
            baseline -= (height / 2 - 0.04 + AXIS) * size
        if font == "Symbol" and code < 256:  # a standard font, whose codes pdfminer takes for Latin letters
            text = from_symbol_font(chr(code), True)
        elif _SYMBOL_FONT.search(font) and text.isascii() and text.isalpha():
            text = from_symbol_font(text, True)
        # A font's own small digits may be raised or lowered, and their position does not say which.
        if re.fullmatch("[02-9]", text) and right - left < 0.37 * size:
            text = ILLEGIBLE
        text = "•" if text == _TEX_BULLET else text
        text = ILLEGIBLE if text.startswith("(cid:") else plain_letters(from_symbol_font(text, False))
        if size > 0 and text:
            # Some programs make bold type by printing a letter twice.
            key = (text, round(left), round(baseline))
            glyphs[key] = Glyph(text.translate(_SAME_SIGN), left, right, baseline, size)
    return list(glyphs.values())
