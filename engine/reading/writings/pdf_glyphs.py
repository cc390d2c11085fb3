"""The characters of a PDF page, each with its position. Heights run upwards, in points."""

import re
from collections.abc import Sequence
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
_TEX_BULLET = "(cid:136)"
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


def glyphs_of(marks: Sequence[list[Any]]) -> list[Glyph]:
    glyphs = {}
    for text, left, right, baseline, size, font, code in marks:
        if _TALL_FONT.search(font) and code in _TALL:
            text, height = _TALL[code]
            baseline -= (height / 2 - 0.04 + AXIS) * size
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
