"""Reads plain text and scripts, and mends sentences that were wrapped."""

import re
from collections.abc import Iterable

from ... import limits
from ...messages import Place
from .model import CELL_BREAK, Writing, WrittenLine

_BULLET = re.compile(r"^(\s*)[•◦▪●○■‣\uf0b7\uf0a7]\s*")
_RULE = re.compile(r"[\s|+:]*+[-=_─━]{3}[-=_─━\s|+:]*")
_WORD = re.compile(r"(?<![\w\\])[a-z]{2,}+(?![\w(])")
_OPENS_STEP = re.compile(r"(?:[^=.,;]|[.,](?=\d)|, (?=\S+ ?=))*+=|\(?\w{1,2}[.)]\s")
_OPENS_WITH_UNIT = re.compile(
    r"(?:[MGkmc]?(?:Pa|N|W|m|psi|si)|N-?mm?|kg|lbf?|kip|hp|rpm|rev|rad|deg|BHN|HB|°[CF]?|%)(?:[/·][a-z]+)?"
    r"(?:\^\{?\d\}?|[²³23])?(?:$|[,.;)](?:\s|$)| [a-z]{2,}\b(?! ?=))"
)
_UNFINISHED = (" and", " of", " the", " with", " at", " has")
_LEAST_WRAPPED = 60  # characters; no editor wraps sooner


def read_plain(text: str, file: str) -> Writing:
    lines = (_line(row, Place(file, number)) for number, row in enumerate(text.split("\n"), 1))
    return Writing(file, unwrapped(lines))


def read_script(text: str, file: str) -> Writing:
    rows = enumerate(text.split("\n"), 1)
    return Writing(file, tuple(WrittenLine(row, Place(file, number), "code") for number, row in rows))


def without_bullet(text: str) -> str:
    return _BULLET.sub(r"\1", text)


def _line(text: str, place: Place) -> WrittenLine:
    bare = text.strip()
    if _RULE.fullmatch(bare):
        return WrittenLine("", place)
    if bare.startswith("|") and bare.endswith("|") and bare.count("|") > 2 and "=" not in bare:
        return WrittenLine(CELL_BREAK.join(map(str.strip, bare[1:-1].split("|"))), place, "row")
    if "\t" in bare and "=" not in bare:
        return WrittenLine(CELL_BREAK.join(map(str.strip, bare.split("\t"))), place, "row")
    return WrittenLine(without_bullet(text).expandtabs(4), place)


def unwrapped(lines: Iterable[WrittenLine]) -> tuple[WrittenLine, ...]:
    """Joins a sentence that runs on, so that no figure is parted from its name or its unit."""
    joined: list[WrittenLine] = []
    last = ""
    for line in lines:
        if (
            joined
            and joined[-1].kind == line.kind == "prose"
            and len(joined[-1].text) + len(line.text) < limits.WRITING_LINE_CHARACTERS
            and _runs_on(last, line.text.strip())
        ):
            joined[-1] = joined[-1]._replace(text=f"{joined[-1].text.rstrip()} {line.text.strip()}")
        else:
            joined.append(line)
        last = line.text.strip()
    return tuple(joined)


def _runs_on(before: str, after: str) -> bool:
    if not after or len(before) < _LEAST_WRAPPED or before[-1] in ".:?!":
        return False
    if before[-1].isdigit() and _OPENS_WITH_UNIT.match(after):
        return True
    if before.endswith(_UNFINISHED) and not after.startswith("="):
        return True
    if before.endswith("="):
        return after[0].isdigit()
    is_sentence = len(_WORD.findall(before)) >= 6
    return is_sentence and (after[0].islower() or after[0].isdigit()) and not _OPENS_STEP.match(after)
