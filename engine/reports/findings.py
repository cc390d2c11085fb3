"""A result as a list of findings, each with its rule and its place, for continuous integration."""

from collections.abc import Iterator
from typing import NamedTuple

from ..designing.sensitivity import Sensitivity
from ..judging.point import CheckedPoint
from ..judging.result import CheckResult, Result
from ..messages import Place
from ..presenting.check_phrases import check_lines, margin_text, shown_checks
from ..presenting.coverage_phrases import unchecked_sentence, unused_sentence, waiver_sentence
from ..presenting.review_phrases import claim_remark, masking_sentence, slip_sentences


class Rule(NamedTuple):
    id: str
    summary: str
    description: str
    help: str


class Finding(NamedTuple):
    rule: Rule
    level: str  # error, warning or note
    text: str
    place: Place
    margin: float | None = None  # of a check that fails


_GENERAL = {
    "masked-failure": (
        "A slip hides a failure",
        "Correct the first wrong figure, and check the design again.",
    ),
    "claim-wrong": ("A claimed figure is wrong", "Rework the step, and those that follow from it."),
    "claim-unread": ("A step or claimed figure cannot be read", "Write it as symbol = figure and unit."),
    "claim-unchecked": ("A claimed figure cannot be checked", "Give the inputs that it was worked from."),
    "input": ("The input needs attention", "Correct the line or the cell as the message says."),
    "incomplete": ("The design cannot be judged in full", "Give the inputs that the message names."),
    "unchecked": (
        "A failure mode is not checked",
        "Give its inputs, or say under waive why it cannot occur.",
    ),
    "waived": ("The spec waives a failure mode or a doubt", "See that the reason given holds."),
    "unused": ("Nothing rests on a given", "Give what goes with it, or remove it."),
}


def _general(rule: str) -> Rule:
    summary, remedy = _GENERAL[rule]
    return Rule(rule, summary, f"{summary}.", remedy)


def findings(result: Result, *, pointed: bool = False) -> Iterator[Finding]:
    """Everything that stands between a design and a clean pass, and what the verdict does not cover.

    With `pointed`, a check's finding lies at the given that matters most to it, at the cost of more solving.
    """
    own = Place(result.file, result.line)
    if result.masked:
        yield Finding(_general("masked-failure"), "error", masking_sentence(result), own)
    checks = [check for check in shown_checks(result) if check.status != "pass"]
    places = _places(result, checks) if pointed and checks else {}
    for check in checks:
        parts = [f"{check.id} {'fails' if check.status == 'fail' else 'is unknown'}:", *check_lines(check)]
        parts += [f"({margin})"] if (margin := margin_text(check)) else []
        parts += [check.advice] if check.status == "fail" else []
        yield Finding(
            _rule_of(check, result),
            "error" if check.decides else "warning",
            " ".join(parts).strip(),
            places.get(check.id, own),
            (check.margin or 0) if check.status == "fail" else None,
        )
    for claim in (claim for claim in result.claims if claim.status in ("wrong", "unchecked", "unread")):
        text = " ".join(
            [
                f"{claim.name} = {claim.written}: {claim_remark(claim, result)}.",
                *slip_sentences(claim, result),
            ]
        )
        yield Finding(
            _general(f"claim-{claim.status}"), "error", text, Place(result.file, claim.line or result.line)
        )
    for message in (message for message in result.messages if message.level != "info"):
        text = f"{message.place.cell}: {message.text}" if message.place.cell else message.text
        yield Finding(_general("input"), message.level, text, message.place if message.place.file else own)
    if result.verdict == "incomplete" and not any(
        check.status == "unknown" and check.decides for check in result.checks
    ):
        yield Finding(_general("incomplete"), "error", result.reason, own)
    if result.unchecked:
        yield Finding(_general("unchecked"), "note", unchecked_sentence(result.unchecked), own)
    yield from (Finding(_general("waived"), "note", waiver_sentence(waiver), own) for waiver in result.waived)
    if result.unused:
        yield Finding(_general("unused"), "note", unused_sentence(result), own)


def _rule_of(check: CheckResult, result: Result) -> Rule:
    needs = f"It requires {check.requirement}." if check.requirement else "It must be settled for a pass."
    source = f" Source: {check.source.rstrip('.')}." if check.source else ""
    remedy = check.advice or "Change the design, or give the inputs that the message names."
    summary = f"The {check.id} check of {result.rules}"
    return Rule(f"{result.rules}/{check.id}", summary, f"{summary}. {needs}{source}", remedy)


def _places(result: Result, checks: list[CheckResult]) -> dict[str, Place]:
    """Empty for a design in a sheet, or on one line: its own place says all."""
    if not result.solved:
        return {}
    stated, sensitivity = result.solved.givens.stated, Sensitivity(result.solved, result.file)
    places = {symbol: stated[symbol].place for symbol in sensitivity.written}
    if all(place.cell or place.line == result.line for place in places.values()):
        return {}
    doubts = result.details.doubts if isinstance(result.details, CheckedPoint) else ()
    symbols: dict[str, str | None] = {doubt.as_check().id: doubt.variable.symbol for doubt in doubts}
    symbols |= {check.id: sensitivity.weightiest(check) for check in checks if check.status == "fail"}
    return {check: places[symbol] for check, symbol in symbols.items() if symbol in places}
