"""One run of `mechcheck review`."""

import glob
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..judging.result import Result, refusal
from ..messages import Message, Place
from ..reading.writings import WRITING_SUFFIXES, writing_from_text
from ..reports.formats import Format
from ..reports.summary import Tally
from ..submissions import WritingReviewer
from .overwriting import refuse_overwriting
from .workers import Job


def run_reviews(
    arguments: Sequence[str],
    reviewer: WritingReviewer,
    report: Format,
    output: Path | None,
    also_read: Path | None,
) -> int:
    """Returns the exit status."""
    checker, tally = reviewer.checker, Tally()
    checker.base  # noqa: B018 - a faulty problem is reported once, not for every calculation
    found = {argument: _paths(argument) for argument in arguments}
    if output:
        inputs = [checker.base_file, also_read, *(path for paths in found.values() for path in paths)]
        refuse_overwriting(output, inputs, checker.rules_path)

    def results() -> Iterator[Result]:
        for argument, paths in found.items():
            if argument == "-":
                yield reviewer.guarded(lambda: writing_from_text(sys.stdin.read(), "stdin", "md"), "stdin")
            elif not paths:
                text = f"No calculation was found here. Name files that end in {', '.join(WRITING_SUFFIXES)}."
                yield refusal([Message("error", text)], argument, Place(argument))
            else:
                yield from map(reviewer.file, paths)

    job = Job(checker, report.entry)
    report.write((tally.count(job.rendered(result)) for result in results()), tally, output)
    return tally.exit_status


def _paths(argument: str) -> list[str]:
    if Path(argument).is_dir():
        inside = (path for path in Path(argument).rglob("*") if path.suffix.lower() in WRITING_SUFFIXES)
        return sorted(str(path) for path in inside if not path.name.startswith((".", "~$")))
    if Path(argument).exists() or not any(sign in argument for sign in "*?["):
        return [argument]
    return sorted(glob.glob(argument, recursive=True))  # noqa: PTH207
