"""Text that is not Unicode is read as Windows-1252. This says so, and blanks what cannot be that."""

import re
from collections.abc import Iterable

from ..messages import Message, Place

GUESSED = "cp1252"
_SIGNS = "°µ²³±×÷·½¼¾Øø€£§©®™–—‘’“”„«»•…º\u00a0"
# The letters of German, French, Spanish, Portuguese, Italian, Dutch and the Nordic languages.
_ALPHABETS = ("äöüßé", "àâæçéèêëîïôœùûü", "áéíñóúüªº", "áâãàçéêíóôõúªº", "àèéìòù", "éëïöü", "åäöé", "æøåé")
_WORD = re.compile(r"[A-Za-z\x80-\uffff]+")
_FOREIGN = re.compile(r"(?<![^\x00-\x7f])[°µ±](?![^\x00-\x7f])|([^\x00-\x7f])")
_REMEDY = "Save the file as UTF-8."


class Guessed(str):
    """Text whose file does not say how it is encoded."""


def flagged(text: str, file: str | None) -> tuple[str, tuple[Message, ...]]:
    """The text as it can be shown, and what must be said of its encoding."""
    remarks = remarks_on(text.split("\n"), file) if isinstance(text, Guessed) else ()
    return blanked(text) if is_untold(remarks) else text, remarks


def remarks_on(lines: Iterable[str], file: str | None) -> tuple[Message, ...]:
    found: tuple[Message, ...] = ()
    for line, text in enumerate(lines, 1):
        for word in () if text.isascii() else _WORD.findall(text):
            if not _is_western(word):
                fault = (
                    "The text is not UTF-8, and its code page cannot be told, so its letters show as \ufffd."
                )
                return (Message("warning", f"{fault} {_REMEDY}", Place(file, line)),)
            if not (found or word.strip(_SIGNS).isascii()):
                guess = "The text is not UTF-8, so its encoding is taken for the code page Windows-1252."
                found = (Message("info", f"{guess} {_REMEDY}", Place(file, line)),)
    return found


def is_untold(remarks: Iterable[Message]) -> bool:
    return any(remark.level == "warning" for remark in remarks)


def blanked(text: str) -> str:
    """Most code pages share the signs for degree, micro and plus-or-minus, so a lone one stays."""
    return _FOREIGN.sub(lambda found: "\ufffd" if found[1] else found[0], text)


def _is_western(word: str) -> bool:
    """Other alphabets come out as runs of accents, accents that no language mixes, or signs within words."""
    for part in re.split("[’–—·×°…\u00a0]", word):
        letters = part.strip(_SIGNS).lower()
        accents = {letter for letter in letters if not letter.isascii()}
        if re.search("[^\x00-\x7f]{3}", letters) or re.match("[£³][a-z]{2}", part):
            return False
        if accents and not any(accents <= set(alphabet) for alphabet in _ALPHABETS):
            return False
    return True
