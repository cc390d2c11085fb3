"""Finds the entries that no example reaches, and the margins that none pins."""

from collections.abc import Iterator, Mapping, Sequence

from ..expressions.tree import is_operation, walk
from ..judging.margins import DIRECTIONS
from ..packs.model import Check, Entry, Pack, Relation
from .examples import ExampleRun
from .spots import Spot, by_spot, spot_of


class Coverage:
    """What the examples of any number of packs have shown."""

    def __init__(self, runs: Mapping[Pack, Sequence[ExampleRun]]) -> None:
        self.entries = by_spot(entry for pack in runs for entry in testable_entries(pack))
        self.shown: dict[Spot, set[str]] = {spot: set() for spot in self.entries}
        for run in (run for group in runs.values() for run in group):
            for entry, outcome in outcomes_of(run):
                self.shown.setdefault(spot_of(entry), set()).add(outcome)

    def gaps(self, pack: Pack) -> list[str]:
        """Of the entries in the pack's own file. What it inherits is tested where it is written."""
        own = pack.path.resolve()
        return [
            gap
            for spot, (entry, *_) in self.entries.items()
            if spot.file == own
            for gap in _gaps(entry, self.shown[spot])
        ]


def testable_entries(pack: Pack) -> list[Entry]:
    return [*pack.relations, *(check for check in pack.checks if not check.automatic)]


def relations_reached(run: ExampleRun) -> list[Relation]:
    if not run.result.solved:
        return []
    solution = run.result.solved.solution
    return [step.relation for step in solution.steps] + [test.relation for test in solution.leftovers]


def outcomes_of(run: ExampleRun) -> Iterator[tuple[Entry, str]]:
    """Each entry that the example reaches, with "used", "pass", "fail" or "pinned"."""
    yield from ((relation, "used") for relation in relations_reached(run))
    checks = run.result.solved.solution.pack.checks if run.result.solved else ()
    statuses = {check.id: check.status for check in run.result.checks}
    for check in (check for check in checks if statuses.get(check.id) in ("pass", "fail")):
        yield check, statuses[check.id]
        if check.id in run.example["expect"].get("margins", ()):
            yield check, "pinned"


def _gaps(entry: Entry, shown: set[str]) -> Iterator[str]:
    if not shown:
        yield f"No example reaches the {entry.label}."
    elif isinstance(entry, Check):
        yield from (f"No example makes the {entry.label} {o}." for o in ("pass", "fail") if o not in shown)
        if "pinned" not in shown and any(is_operation(node, *DIRECTIONS) for node in walk(entry.require)):
            yield f"No example pins the margin of the {entry.label}. Expect it under margins."
