"""Words what a verdict covers, and what it leaves out."""

from collections.abc import Sequence

from ..judging.modes import OUTSIDE
from ..judging.result import Result, Unchecked, Waiver
from ..messages import listed


def coverage_sentences(result: Result) -> list[str]:
    """What every format says beside the verdict."""
    sentences = (_holds_sentence(result), unchecked_sentence(result.unchecked))
    return [*filter(None, sentences), *map(waiver_sentence, result.waived)]


def unchecked_sentence(unchecked: Sequence[Unchecked]) -> str:
    return f"Not checked: {unchecked_text(unchecked)}." if unchecked else ""


def unchecked_text(unchecked: Sequence[Unchecked]) -> str:
    """Modes that share a reason stand together, and those that an input would check come first."""
    titles: dict[str, list[str]] = {}
    for one in sorted(unchecked, key=lambda one: (not one.raised, one.reason == OUTSIDE)):
        titles.setdefault(one.reason, []).append(one.title)
    return "; ".join(f"{listed(names)} ({reason})" for reason, names in titles.items())


def waiver_sentence(waiver: Waiver) -> str:
    return f"Waived: {waiver.title} ({waiver.reason.rstrip('.')}). {waiver.remark}".strip()


def _holds_sentence(result: Result) -> str:
    if result.verdict != "pass" or not result.pack:
        return ""
    passed = {c.mode for c in result.checks if c.status == "pass" and not c.is_quiet}
    passed -= {one.mode for one in result.unchecked} | {w.mode for w in result.waived if not w.remark}
    passed -= {check.mode for check in result.checks if check.status == "fail"} - {
        check.mode for check in result.checks if check.decides and not check.is_quiet
    }
    titles = [mode.title for mode in result.pack.modes if mode.id in passed]
    return f"Checked: {listed(titles)}." if titles else ""
