"""JSON and JSON Lines, for programs."""

import json
from collections.abc import Iterable
from pathlib import Path

from ...judging.result import Result
from ...version import VERSION
from ..output import opened
from ..summary import Entry, Notice, Tally, spooled
from ..writers.plain_data import result_as_dict
from . import Format

FORMAT = 1


class JsonLinesFormat(Format):
    streams = True

    def report(self, result: Result) -> str:
        return json.dumps(result_as_dict(result, steps=self.steps), allow_nan=False)

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream:
            stream.writelines(entry.report + "\n" for entry in entries)


class JsonFormat(JsonLinesFormat):
    streams = False
    has_summary = True

    def write(self, entries: Iterable[Entry], tally: Tally, output: Path | None) -> None:
        with opened(output) as stream, spooled(entries) as spool:
            opening = {"format": FORMAT, "mechcheck": VERSION, "summary": tally.verdicts}
            opening["passed_over"] = [_notice(one, "reason") for one in tally.notices if one.is_passed_over]
            opening["notes"] = [_notice(one, "text") for one in tally.notices if not one.is_passed_over]
            stream.write(json.dumps(opening)[:-1] + ',\n "designs": [\n')
            for at, entry in enumerate(spool, 1):
                stream.write(entry.report + (",\n" if at < spool.count else "\n"))
            stream.write("]}\n")


def _notice(notice: Notice, key: str) -> dict[str, object]:
    file, line, cell = notice.place
    where = {"place": str(notice.place), "file": file, "line": line, "cell": cell or None}
    return {**where, key: notice.text, "level": "warning" if notice.is_warning else "info"}
