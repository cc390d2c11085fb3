"""JUnit XML, SARIF and GitHub annotations, for continuous integration."""

import json
from collections import Counter
from collections.abc import Iterable
from pathlib import Path, PurePath
from typing import Any, NamedTuple
from urllib.parse import quote
from xml.sax.saxutils import escape, quoteattr

from ...judging.result import Result
from ...messages import printable
from ...version import VERSION
from ..findings import Finding, Rule, findings
from ..output import opened
from ..summary import Entry, Tally, spooled
from . import Format

_SARIF_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
_SARIF_CHARACTERS = 1024  # of a rule's description, as GitHub allows
_ANNOTATIONS_SHOWN = 10  # of each level, in one step of GitHub Actions
_LEVELS = ("error", "warning", "note")


class JunitFormat(Format):
    def report(self, result: Result) -> str:
        """All that follows the test's name."""
        text = escape("\n".join(printable(f"{found.place}: {found.text}") for found in findings(result)))
        body = f"<system-out>{text}</system-out>" if text else ""
        if result.verdict != "pass":
            # An incomplete design is a failure: as a skipped test it would leave the build green.
            kind = "error" if result.verdict == "error" else "failure"
            reason = quoteattr(printable(result.reason))
            body = f'<{kind} type="{result.verdict}" message={reason}>{text}</{kind}>'
        attributes = {"classname": result.file, "file": result.file, "line": result.line}
        written = " ".join(
            f"{key}={quoteattr(printable(str(text)))}" for key, text in attributes.items() if text
        )
        return f"{written}>{body}</testcase>\n"

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream, spooled(entries) as spool:
            failures = tally.verdicts["fail"] + tally.verdicts["incomplete"]
            errors = tally.verdicts["error"]
            counts = f'name="mechcheck" tests="{tally.total}" failures="{failures}" errors="{errors}"'
            stream.write(
                f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {counts}>\n<testsuite {counts}>\n'
            )
            taken: Counter[str] = Counter()
            stream.writelines(
                f"<testcase name={quoteattr(_unique_name(entry, taken))} {entry.report}" for entry in spool
            )
            stream.write("</testsuite>\n</testsuites>\n")


def _unique_name(entry: Entry, taken: Counter[str]) -> str:
    """GitLab drops a test whose name it has seen."""
    name = printable(entry.name)
    if name in taken:
        name = placed = printable(f"{name} ({entry.where})")
        while name in taken:
            taken[placed] += 1
            name = f"{placed} {taken[placed]}"
    taken[name] += 1
    return name


class SarifFormat(Format):
    def report(self, result: Result) -> list[tuple[Rule, str]]:
        return [(one.rule, json.dumps(_sarif_result(one, result))) for one in findings(result, pointed=True)]

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream, spooled(entries) as spool:
            rules: dict[str, Rule] = {}
            stream.write(f'{{"$schema": "{_SARIF_SCHEMA}", "version": "2.1.0", "runs": [{{"results": [')
            for at, (rule, text) in enumerate(pair for entry in spool for pair in entry.report):
                rules.setdefault(rule.id, rule)
                stream.write(f"{',' * bool(at)}\n{text}")
            driver = {"name": "mechcheck", "version": VERSION, "rules": [*map(_sarif_rule, rules.values())]}
            stream.write(f'\n], "tool": {json.dumps({"driver": driver})}}}]}}\n')


class _Annotation(NamedTuple):
    level: int
    is_no_failure: bool
    margin: float
    line: str


class GithubFormat(Format):
    def report(self, result: Result) -> list[_Annotation]:
        return [_annotation(found, result) for found in findings(result, pointed=True)]

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        """By level, and within it the check that fails by most comes first."""
        with opened(output) as stream:
            annotations = sorted((one for entry in entries for one in entry.report), key=lambda one: one[:3])
            closing = []
            for level, word in enumerate(_LEVELS):
                lines = [one.line for one in annotations if one.level == level]
                if len(lines) > _ANNOTATIONS_SHOWN:
                    closing.append(
                        f"GitHub shows only the first {_ANNOTATIONS_SHOWN} of these {len(lines)} {word}s. "
                        "The worst come first, and the log has them all."
                    )
                    lines[_ANNOTATIONS_SHOWN - 1] += f"%0A{closing[-1]}"
                stream.writelines(f"{line}\n" for line in lines)
            stream.writelines(f"{line}\n" for line in (*closing, tally.headline))


def _annotation(found: Finding, result: Result) -> _Annotation:
    def data(text: str) -> str:
        return printable(text).replace("%", "%25")

    def setting(text: str) -> str:
        return data(text).replace(":", "%3A").replace(",", "%2C")

    line = (
        f"::{found.level.replace('note', 'notice')} "
        f"file={setting(found.place.file or '')},line={found.place.line or 1},"
        f"title={setting(result.name)}::{data(found.text)}"
    )
    return _Annotation(_LEVELS.index(found.level), found.margin is None, found.margin or 0, line)


def _sarif_rule(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "name": rule.id[:255],
        "shortDescription": {"text": _sarif_text(rule.summary)[:_SARIF_CHARACTERS]},
        "fullDescription": {"text": _sarif_text(rule.description)[:_SARIF_CHARACTERS]},
        "help": {"text": _sarif_text(f"{rule.description} {rule.help}")},
    }


def _sarif_text(text: str) -> str:
    """In SARIF's plain text, [a](b) is a link and {0} a placeholder."""
    return text.replace("](", "\\](").replace("{", "{{").replace("}", "}}")


def _sarif_result(found: Finding, result: Result) -> dict[str, Any]:
    path = PurePath(found.place.file or "")
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
    location = {"artifactLocation": {"uri": uri}, "region": {"startLine": found.place.line or 1}}
    return {
        "ruleId": found.rule.id,
        "level": found.level,
        "message": {"text": _sarif_text(f"{result.name}: {found.text}")},
        "locations": [{"physicalLocation": location}],
    }
