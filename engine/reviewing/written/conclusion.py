"""Finds what the author concludes of the design."""

import re
from collections.abc import Sequence
from typing import Literal

from .passages import Passage

_GOOD = r"safe|satisfactory|acceptable|adequate|sufficient|suitable|ok|okay|fine|adopted"
_BAD = re.compile(
    rf"\b(?:(?:not|n't) (?:be |quite )?(?:{_GOOD})|unsafe|unsatisfactory|unacceptable|inadequate|insufficient"
    r"|(?<!not )(?<!never )(?:fails|will fail)|must be redesigned)\b",
    re.IGNORECASE,
)
_SOUND = re.compile(
    rf"(?:\b(?:is|are|be|so|hence|thus|therefore|design)|[→,.:(]|^)\s*(?:quite |also )?(?:{_GOOD})\b"
    r"(?! (?:stress|load|work|limit|value|thread|pitch|power|speed|pressure|shear))|\b(?:will|does) not fail",
    re.IGNORECASE,
)
_ASKING = re.compile(r"\b(?:whether|if|check that|find|determine)\b", re.IGNORECASE)


def conclusion_in(
    passages: Sequence[Passage], after: int
) -> tuple[Passage, Literal["safe", "unsafe"]] | None:
    """The last that is drawn, from the line `after` on."""
    for passage in reversed(passages):
        if passage.line >= after and not _ASKING.search(passage.text):
            if _BAD.search(passage.text):
                return passage, "unsafe"
            if _SOUND.search(passage.text):
                return passage, "safe"
    return None
