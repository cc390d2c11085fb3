"""A written calculation as a marker would hand it back: each line, with what was found in its margin."""

from collections.abc import Iterator
from typing import NamedTuple

from ..judging.result import ClaimResult, Result
from ..judging.submission import Conclusion, Reading, Submission
from .legible import Pieces, legible, pieces_of
from .review_phrases import claim_remark, slip_sentences, slip_step
from .working import WorkedStep

_GRAVEST_FIRST = ("wrong", "unread", "carried", "differs", "unchecked", "agrees")
_ROLES = {"given": "given", "chosen": "chosen", "step": "worked out"}


class Note(NamedTuple):
    status: str
    written: str  # the figure that it is about
    remark: str
    sentences: list[str]
    step: WorkedStep | None  # the true working of a slip


class MarkedRow(NamedTuple):
    number: str  # empty where the file has no lines that a reader could count
    part: str  # the page, cell or sheet that begins here
    kind: str
    text: str
    pieces: Pieces
    status: str  # the gravest of its steps, if it has any
    notes: list[Note]


def marked_rows(result: Result, submission: Submission) -> Iterator[MarkedRow]:
    placed = {at for line in submission.lines for at in line.claims}
    part = ""
    for line in submission.lines:
        claims = [result.claims[at] for at in line.claims]
        pieces = (line.text,) if line.kind == "code" else pieces_of(line.text)
        yield MarkedRow(
            str(line.place.line or ""),
            line.place.cell if line.place.cell != part else "",
            line.kind,
            line.text if line.kind == "code" else legible(line.text),
            pieces,
            min((claim.status for claim in claims), key=_GRAVEST_FIRST.index, default=""),
            [_note(claim, result) for claim in claims if _needs_note(claim, claims)],
        )
        part = line.place.cell
    for claim in (claim for at, claim in enumerate(result.claims) if at not in placed):
        text = claim.text or f"{claim.name} = {claim.written}"
        yield MarkedRow("", "", "prose", legible(text), pieces_of(text), claim.status, [_note(claim, result)])


def _needs_note(claim: ClaimResult, on_line: list[ClaimResult]) -> bool:
    return claim.status != "agrees" or bool(claim.remark) or any(one.status != "agrees" for one in on_line)


def _note(claim: ClaimResult, result: Result) -> Note:
    if claim.status == "agrees" and claim.remark:
        return Note(claim.status, legible(claim.written), claim.remark.removesuffix("."), [], None)
    found = claim_remark(claim, result), slip_sentences(claim, result), slip_step(claim, result)
    return Note(claim.status, legible(claim.written), *found)


def conclusion_finding(conclusion: Conclusion) -> tuple[str, str]:
    """Its status, and a sentence."""
    said = f"The author concludes that the design is {'safe' if conclusion.says == 'safe' else 'not safe'}"
    if conclusion.holds is None:
        return "unchecked", f"{said}, which the checks do not settle."
    if conclusion.holds:
        return "agrees", f"{said}, and the checks agree."
    return "wrong", f"{said}, but the checks say otherwise."


def reading_rows(submission: Submission) -> list[tuple[str, ...]]:
    return [
        (
            legible(reading.symbol) or "(no symbol)",
            legible(reading.written),
            str(reading.line or ""),
            reading.variable or "no variable",
            _ROLES[reading.role],
            reading.because,
        )
        for reading in submission.readings
    ]


def reading_gist(submission: Submission) -> list[tuple[str, str]]:
    """Tagged lines, for a terminal."""
    inputs = [reading for reading in submission.readings if reading.role != "step"]
    steps = [reading for reading in submission.readings if reading.role == "step"]
    groups = {
        "given": [
            f"{_stated(one)} as {one.variable}" for one in inputs if one.variable and one.role == "given"
        ],
        "chosen": [
            f"{_stated(one)} as {one.variable}" for one in inputs if one.variable and one.role == "chosen"
        ],
        "steps": [f"{_named(one)} as {one.variable}" for one in steps if one.variable],
        "unmatched": [
            _named(one) if one in steps else _stated(one) for one in (*inputs, *steps) if not one.variable
        ],
    }
    return [(tag, "; ".join(dict.fromkeys(items))) for tag, items in groups.items() if items]


def _named(reading: Reading) -> str:
    return legible(reading.symbol or reading.written)


def _stated(reading: Reading) -> str:
    return legible(" = ".join(filter(None, (reading.symbol, reading.written))))
