"""Runs a pack's examples, and finds the entries that none of them reaches."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from ..checking import SpecChecker
from ..display import figure_text
from ..judging.result import Result
from ..messages import Faults, Message, Place, TextError, did_you_mean, quoted
from ..packs.model import Check, Entry, Pack, Variable
from ..reading.nodes import Entries, entries_at, place_of
from ..reading.numbers import DecimalMark, read_number, sole_mark
from ..reading.quantities import read_quantity
from ..reading.spec import marks_in
from ..solving.givens import read_givens

TOLERANCE = 0.005
Spot = tuple[Path, int | None]  # where an entry is written, whichever pack inherits it


@dataclass(frozen=True)
class Expectation:
    subject: str
    expected: str
    found: str
    holds: bool
    place: Place


@dataclass(frozen=True)
class ExampleRun:
    name: str
    place: Place
    result: Result
    expectations: tuple[Expectation, ...]

    @property
    def holds(self) -> bool:
        return all(expectation.holds for expectation in self.expectations)


def run_examples(pack: Pack) -> list[ExampleRun]:
    runs = []
    for number, example in enumerate(pack.examples, 1):
        name = str(example.get("name", f"Example {number}"))
        spec = entries_at(
            {key: example[key] for key in ("given", "claimed", "size") if key in example}, example.place
        )
        result = SpecChecker(pack).document(spec, name, _mark(example))
        runs.append(ExampleRun(name, example.place, result, tuple(_expectations(example, result))))
    return runs


def example_faults(pack: Pack) -> list[Message]:
    """The givens of examples that name no variable, or cannot be read."""
    faults = Faults()
    for example in pack.examples:
        if example["expect"].get("verdict") != "error":
            read_givens(pack, example["given"], _mark(example), faults)
    return [Message("warning", f"example: {fault.text}", fault.place) for fault in faults.messages]


class Coverage:
    """What the examples of any number of packs have reached."""

    def __init__(self, runs: Iterable[ExampleRun]) -> None:
        self.outcomes: dict[tuple[Spot, str], set[str]] = {}
        for run in runs:
            if run.result.solved:
                solution = run.result.solved.solution
                relations = [step.relation for step in solution.steps] + [
                    t.relation for t in solution.leftovers
                ]
                for relation in relations:
                    self.outcomes[_key(relation)] = {"pass", "fail"}
                for check, result in zip(solution.pack.checks, run.result.checks, strict=False):
                    self.outcomes.setdefault(_key(check), set()).add(result.status)

    def gaps(self, pack: Pack) -> list[str]:
        """Of the pack's own entries. What it inherits is for its parents' examples to reach."""
        entries: list[Entry] = [*pack.relations, *(check for check in pack.checks if not check.automatic)]
        found = []
        for entry in (entry for entry in entries if _key(entry)[0][0] == pack.path.resolve()):
            lacking = {"pass", "fail"} - self.outcomes.get(_key(entry), set())
            if len(lacking) == 2:
                found.append(f"No example reaches the {entry.label}.")
            elif lacking and isinstance(entry, Check):
                found.append(f"No example makes the {entry.label} {lacking.pop()}.")
        return list(dict.fromkeys(found))


def _key(entry: Entry) -> tuple[Spot, str]:
    return (Path(entry.place.file or "").resolve(), entry.place.line), entry.id.partition("[")[0]


def _mark(example: Entries) -> DecimalMark:
    return sole_mark(marks_in(example))


def _expectations(example: Entries, result: Result) -> Iterator[Expectation]:
    expect = example["expect"]
    if not any(expect.values()):
        yield Expectation(
            "expect", "a value, a check or a verdict", "nothing is expected", False, example.place
        )
    if "verdict" in expect or result.verdict == "error":
        wanted = str(expect.get("verdict", "no error"))
        place = place_of(expect["verdict"]) if "verdict" in expect else example.place
        yield Expectation("verdict", wanted, result.verdict, wanted == result.verdict, place)
    if result.verdict == "error" and expect.get("verdict") != "error":
        return
    for name, text in expect.get("values", {}).items():
        try:
            found, holds = _compared(name, text, result)
        except TextError as error:
            found, holds = str(error), False
        yield Expectation(str(name), str(text), found, holds, place_of(name))
    statuses = {
        "checks": {check.id: str(check.status) for check in result.checks},
        "claims": {claim.name: str(claim.status) for claim in result.claims},
    }
    for section, known in statuses.items():
        for name, wanted in expect.get(section, {}).items():
            found = known.get(name, f"There is no {quoted(name)} under {section}.{did_you_mean(name, known)}")
            yield Expectation(f"{section[:-1]} {name}", str(wanted), found, wanted == found, place_of(name))


def _compared(name: str, text: str, result: Result) -> tuple[str, bool]:
    """What was found, in the unit expected, and whether it is near enough."""
    if not result.solved:
        return "no value", False
    variable = result.solved.solution.pack.variable(name)
    found = result.solved.solution.values.get(variable.symbol)
    if found is None:
        return "no value: the givens do not determine it", False
    if variable.options:
        return found, variable.option(text) == found
    figure, _, within = re.sub(r"\+/?-", "±", text).partition("±")
    expected = read_quantity(figure.strip(), variable.unit, variable.name, ".")
    allowed = _allowance(
        within.strip(), expected.value - expected.scale.offset, expected.scale.factor, variable
    )
    return figure_text(found, expected.scale, 5), abs(found - expected.value) <= allowed


def _allowance(within: str, size: float, factor: float, variable: Variable) -> float:
    if not within:
        return TOLERANCE * abs(size) or 1e-9 * factor
    number = read_number(within, ".")
    if number.rest == "%":
        return number.value / 100 * abs(size)
    return number.value * (
        read_quantity(within, variable.unit, "±", ".").scale.factor if number.rest else factor
    )
