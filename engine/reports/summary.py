"""What is kept of each design in a batch, and the totals."""

import pickle
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO, Any, NamedTuple

from ..judging.result import VERDICTS, Result, Verdict
from ..messages import Place, listed
from ..presenting.check_phrases import margin_text
from ..presenting.coverage_phrases import gap_sentences, unused_sentence

_COMMONEST = 5
_NOTICES_SHOWN = 20
_IN_MEMORY = 1 << 20


@dataclass(frozen=True, slots=True)
class Notice:
    """Something to be said of the input: that it was passed over, or how it was read."""

    place: Place
    text: str
    is_warning: bool = False
    is_passed_over: bool = True


class Entry(NamedTuple):
    """One design: its line in the summary, and its report in the format that was asked for."""

    verdict: Verdict
    name: str
    where: str
    governing: str
    margin: str
    remark: str  # the first error or slip, and what was not checked
    failures: tuple[str, ...]
    slips: tuple[str, ...]
    columns: tuple[str, ...]
    report: Any


def entry_for(result: Result, report: Any) -> Entry:
    governing = result.governing
    slips = tuple([claim.name for claim in result.claims if claim.status == "wrong"])
    remark = f"first slip at {slips[0]}" if slips else ""
    if result.sizing and not remark:
        sizes = ", ".join(f"{size.name} = {size.text}" for size in result.sizing.sizes)
        remark = sizes if result.sizing.found else "no size is shown to pass"
    if result.verdict == "error":
        remark = str(result.messages[0])
    elif result.verdict == "incomplete":
        remark = governing.reason if governing and governing.status == "unknown" else result.reason
    unused = [unused_sentence(result)] if result.unused and result.verdict == "pass" else []
    if gaps := [*gap_sentences(result), *unused]:
        remark = " ".join([f"{remark.rstrip('.')}.", *gaps] if remark else gaps)
    return Entry(
        result.verdict,
        result.name,
        f"{result.file}:{result.line}" if result.line else result.file or "",
        governing.id if governing else "",
        margin_text(governing) if governing else "",
        remark,
        tuple([check.id for check in result.checks if check.status == "fail" and check.decides]),
        slips,
        tuple(result.columns),
        report,
    )


class Tally:
    def __init__(self) -> None:
        self.verdicts = dict.fromkeys(VERDICTS, 0)
        self.failures: Counter[str] = Counter()
        self.slips: Counter[str] = Counter()
        self.columns: dict[str, None] = {}
        self.notices: dict[Notice, None] = {}

    def count(self, entry: Entry) -> Entry:
        self.verdicts[entry.verdict] += 1
        for counter, names in ((self.failures, entry.failures), (self.slips, entry.slips)):
            for name in names:
                counter[name] += 1
        self.columns.update(dict.fromkeys(entry.columns))
        return entry

    @property
    def total(self) -> int:
        return sum(self.verdicts.values())

    @property
    def exit_status(self) -> int:
        return 2 if self.verdicts["error"] else int(self.verdicts["pass"] < self.total)

    @property
    def headline(self) -> str:
        counts = ", ".join(f"{count} {verdict}" for verdict, count in self.verdicts.items() if count)
        return f"{self.total} design{'s' * (self.total != 1)}: {counts}"

    def findings(self) -> list[tuple[str, str]]:
        """The commonest failures and slips, and what was not read as a variable."""
        counted = {"Commonest failures": self.failures, "Commonest slips": self.slips}
        lines = {
            t: ", ".join(f"{name} ({n})" for name, n in c.most_common(_COMMONEST)) for t, c in counted.items()
        }
        lines["Columns carried through"] = ", ".join(self.columns)
        return [*((title, text) for title, text in lines.items() if text), *self.notice_lines()]

    def notice_lines(self) -> list[tuple[str, str]]:
        """Warnings first, and each reason once, with its places."""
        places: dict[tuple[str, str], list[Place]] = {}
        for notice in sorted(self.notices, key=lambda notice: not notice.is_warning):
            title = "Warning" if notice.is_warning else "Passed over" if notice.is_passed_over else "Note"
            places.setdefault((title, notice.text), []).append(notice.place)
        lines = [(title, f"{listed(map(str, at), most=10)}: {text}") for (title, text), at in places.items()]
        if more := len(lines[_NOTICES_SHOWN:]):
            return [*lines[:_NOTICES_SHOWN], ("Note", f"{more} more are listed by --format json.")]
        return lines


class Spool:
    """Entries put by on disk, for a format whose beginning depends on all of them."""

    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        self.count = 0

    def __iter__(self) -> Iterator[Entry]:
        self.file.seek(0)
        return (Entry(*pickle.load(self.file)) for _ in range(self.count))


@contextmanager
def spooled(entries: Iterable[Entry]) -> Iterator[Spool]:
    with tempfile.SpooledTemporaryFile(_IN_MEMORY) as file:
        spool = Spool(file)
        for entry in entries:
            file.write(pickle.dumps(tuple(entry)))
            spool.count += 1
        yield spool
