"""Words what a verdict covers, and what it leaves out."""

from functools import lru_cache

from ..judging.modes import OUTSIDE
from ..judging.result import Result, Unchecked, Waiver
from ..messages import listed
from ..reading.elements import element_of


def coverage_sentences(result: Result) -> list[str]:
    """What every format says beside the verdict."""
    if result.elements:  # each element's own modes stand beside its verdict
        own = tuple(one for one in result.unchecked if element_of(one.mode) not in result.elements)
        return [*filter(None, [unchecked_sentence(own)]), *map(waiver_sentence, result.waived)]
    return [*filter(None, [_checked_sentence(result)]), *gap_sentences(result)]


def gap_sentences(result: Result) -> list[str]:
    return [*filter(None, [unchecked_sentence(result.unchecked)]), *map(waiver_sentence, result.waived)]


def unchecked_rows(result: Result) -> list[tuple[str, str, str]]:
    about = {mode.id: mode.description for mode in result.pack.modes} if result.pack else {}
    return [
        (one.title, about[one.mode], f"{one.reason[0].upper()}{one.reason[1:]}. {one.advice}".strip())
        for one in result.unchecked
    ]


def unchecked_sentence(unchecked: tuple[Unchecked, ...]) -> str:
    return f"Not checked: {unchecked_text(unchecked)}." if unchecked else ""


@lru_cache(maxsize=1024)
def unchecked_text(unchecked: tuple[Unchecked, ...]) -> str:
    """Modes that share a reason stand together, and those that an input would check come first."""
    titles: dict[str, list[str]] = {}
    for one in sorted(unchecked, key=lambda one: (not one.raised, one.reason == OUTSIDE)):
        titles.setdefault(one.reason, []).append(one.title)
    return "; ".join(f"{listed(names)} ({reason})" for reason, names in titles.items())


def unused_sentence(result: Result) -> str:
    return f"Nothing rests on {listed(result.unused)}."


def waiver_sentence(waiver: Waiver) -> str:
    return f"Waived: {waiver.title} ({waiver.reason.rstrip('.')}). {waiver.remark}".strip()


def _checked_sentence(result: Result) -> str:
    if result.verdict != "pass" or not result.pack:
        return ""
    # An optional check is a screen or a rule of practice, and covers no mode.
    covering = {check.id for check in result.pack.checks if not check.optional}
    settled = {c.mode for c in result.checks if c.status == "pass" and c.id.partition("[")[0] in covering}
    settled -= {one.mode for one in result.unchecked} | {w.mode for w in result.waived if not w.remark}
    titles = [mode.title for mode in result.pack.modes if mode.id in settled]
    return f"Checked: {listed(titles)}." if titles else ""
