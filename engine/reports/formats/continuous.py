"""JUnit XML, SARIF and GitHub annotations, for continuous integration."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePath
from typing import Any, NamedTuple
from urllib.parse import quote
from xml.sax.saxutils import escape, quoteattr

from ...judging.result import Result
from ...messages import Place, listed, printable
from ...presenting.check_phrases import check_lines, margin_text, shown_checks
from ...presenting.coverage_phrases import unchecked_sentence, waiver_sentence
from ...presenting.review_phrases import claim_remark, masking_sentence, slip_sentences
from ...version import VERSION
from ..output import opened
from ..summary import Entry, Tally, spooled
from . import Format


class Finding(NamedTuple):
    rule: str
    level: str  # error, warning or note
    text: str
    place: Place


def findings(result: Result) -> Iterator[Finding]:
    """Everything that stands between a design and a clean pass, and what the verdict does not cover."""
    own = Place(result.file, result.line)
    if result.masked:
        yield Finding("masked-failure", "error", masking_sentence(result), own)
    for check in (check for check in shown_checks(result) if check.status != "pass"):
        parts = [f"{check.id} {'fails' if check.status == 'fail' else 'is unknown'}:", *check_lines(check)]
        parts += [f"({margin})"] if (margin := margin_text(check)) else []
        parts += [check.advice] if check.status == "fail" else []
        yield Finding(
            f"{result.rules}/{check.id}",
            "error" if check.decides else "warning",
            " ".join(parts).strip(),
            own,
        )
    for claim in (claim for claim in result.claims if claim.status in ("wrong", "unchecked")):
        text = " ".join(
            [
                f"{claim.name} = {claim.written}: {claim_remark(claim, result)}.",
                *slip_sentences(claim, result),
            ]
        )
        yield Finding(f"claim-{claim.status}", "error", text, Place(result.file, claim.line or result.line))
    for message in (message for message in result.messages if message.level != "info"):
        text = f"{message.place.cell}: {message.text}" if message.place.cell else message.text
        yield Finding("input", message.level, text, message.place if message.place.file else own)
    if result.verdict == "incomplete" and not any(
        check.status == "unknown" and check.decides for check in result.checks
    ):
        yield Finding("incomplete", "error", result.reason, own)
    if result.unchecked:
        yield Finding("unchecked", "note", unchecked_sentence(result.unchecked), own)
    yield from (Finding("waived", "note", waiver_sentence(waiver), own) for waiver in result.waived)
    if result.unused:
        yield Finding("unused", "note", f"Nothing rests on {listed(result.unused)}.", own)


class JunitFormat(Format):
    def report(self, result: Result) -> str:
        text = escape("\n".join(printable(f"{found.place}: {found.text}") for found in findings(result)))
        body = f"<system-out>{text}</system-out>" if text else ""
        if result.verdict != "pass":
            # An incomplete design is a failure: as a skipped test it would leave the build green.
            kind = "error" if result.verdict == "error" else "failure"
            reason = quoteattr(printable(result.reason))
            body = f'<{kind} type="{result.verdict}" message={reason}>{text}</{kind}>'
        attributes = {"name": result.name, "classname": result.file, "file": result.file, "line": result.line}
        written = " ".join(
            f"{key}={quoteattr(printable(str(text)))}" for key, text in attributes.items() if text
        )
        return f"<testcase {written}>{body}</testcase>\n"

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream, spooled(entries) as spool:
            failures = tally.verdicts["fail"] + tally.verdicts["incomplete"]
            errors = tally.verdicts["error"]
            counts = f'name="mechcheck" tests="{tally.total}" failures="{failures}" errors="{errors}"'
            stream.write(
                f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {counts}>\n<testsuite {counts}>\n'
            )
            stream.writelines(entry.report for entry in spool)
            stream.write("</testsuite>\n</testsuites>\n")


class SarifFormat(Format):
    def report(self, result: Result) -> list[tuple[str, str]]:
        return [(found.rule, json.dumps(_sarif_result(found, result))) for found in findings(result)]

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream, spooled(entries) as spool:
            rules: dict[str, None] = {}
            stream.write('{"version": "2.1.0", "runs": [{"results": [')
            for at, (rule, text) in enumerate(pair for entry in spool for pair in entry.report):
                rules[rule] = None
                stream.write(f"{',' * bool(at)}\n{text}")
            driver = {"name": "mechcheck", "version": VERSION, "rules": [{"id": rule} for rule in rules]}
            stream.write(f'\n], "tool": {json.dumps({"driver": driver})}}}]}}\n')


class GithubFormat(Format):
    streams = True

    def report(self, result: Result) -> str:
        def data(text: str) -> str:
            return printable(text).replace("%", "%25")

        def setting(text: str) -> str:
            return data(text).replace(":", "%3A").replace(",", "%2C")

        return "".join(
            f"::{found.level.replace('note', 'notice')} "
            f"file={setting(found.place.file or '')},line={found.place.line or 1},"
            f"title={setting(result.name)}::{data(found.text)}\n"
            for found in findings(result)
        )

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream:
            stream.writelines(entry.report for entry in entries)
            stream.write(tally.headline + "\n")


def _sarif_result(found: Finding, result: Result) -> dict[str, Any]:
    path = PurePath(found.place.file or "")
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
    location = {"artifactLocation": {"uri": uri}, "region": {"startLine": found.place.line or 1}}
    # In SARIF's plain text, [a](b) is a link and {0} a placeholder.
    text = f"{result.name}: {found.text}".replace("](", "\\](").replace("{", "{{").replace("}", "}}")
    return {
        "ruleId": found.rule,
        "level": found.level,
        "message": {"text": text},
        "locations": [{"physicalLocation": location}],
    }
