"""Gives the plain text that special fonts and raised or lowered type stand for."""

import re
import unicodedata

from .model import ILLEGIBLE

_SYMBOL = str.maketrans(
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-*@\\\xa2\xa3\xa4\xa5\xae\xb2\xb3\xb4\xb7\xb8\xb9\xbb\xd6\xd7\xde",
    "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιϕκλμνοπθρστυϖωξψζ−*≅∴′≤/∞→″≥×•÷≠≈√·⇒",
)
_PRIVATE = re.compile("[\ue000-\uf8ff]")
_STYLED = re.compile("[\U0001d400-\U0001d7ff\ufb00-\ufb06ℎ]")


def from_symbol_font(text: str, is_symbol: bool) -> str:
    """The Symbol font shows "s" as sigma. Its signs are also stored from U+F020 on."""
    return _PRIVATE.sub(_private, text.translate(_SYMBOL) if is_symbol else text)


def _private(found: re.Match[str]) -> str:
    code = ord(found[0]) - 0xF000
    is_known = code in _SYMBOL or 0x20 <= code < 0x7F or code in (0xB0, 0xB1)
    return chr(code).translate(_SYMBOL) if is_known else ILLEGIBLE


def plain_letters(text: str) -> str:
    """Mathematical italics and ligatures as ordinary letters."""
    return _STYLED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)


def scripts(below: str, above: str) -> str:
    """In LaTeX. A raised prime or ring is a sign of its own, and no power."""
    above = above if re.fullmatch("['′″°]*", above) else "°" if above in ("∘", "o", "º") else f"^{{{above}}}"
    return (f"_{{{below}}}" if below else "") + above
