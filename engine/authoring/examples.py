"""Runs a pack's examples."""

from dataclasses import dataclass

from ..checking import SpecChecker
from ..judging.result import Result
from ..messages import Faults, Message, Place
from ..packs.model import Pack
from ..reading.nodes import Entries, entries_at
from ..reading.numbers import DecimalMark, sole_mark
from ..reading.spec import marks_in
from ..solving.givens import read_givens
from .expectations import Expectation, expectations_of

_SPEC_KEYS = ("given", "claimed", "size", "waive")


@dataclass(frozen=True)
class ExampleRun:
    name: str
    example: Entries
    result: Result
    expectations: tuple[Expectation, ...]

    @property
    def place(self) -> Place:
        return self.example.place

    @property
    def holds(self) -> bool:
        return all(expectation.holds for expectation in self.expectations)


def run_examples(pack: Pack) -> list[ExampleRun]:
    return [
        run_example(pack, example, str(example.get("name", f"Example {number}")))
        for number, example in enumerate(pack.examples, 1)
    ]


def run_example(pack: Pack, example: Entries, name: str) -> ExampleRun:
    spec = entries_at({key: example[key] for key in _SPEC_KEYS if key in example}, example.place)
    result = SpecChecker(pack, terse=True).document(spec, name, _mark(example))
    return ExampleRun(name, example, result, tuple(expectations_of(example, result)))


def example_faults(pack: Pack) -> list[Message]:
    """The givens of examples that name no variable, or cannot be read."""
    faults = Faults()
    for example in pack.examples:
        if example["expect"].get("verdict") != "error":
            read_givens(pack, example["given"], _mark(example), faults)
    return [Message("warning", f"example: {fault.text}", fault.place) for fault in faults.messages]


def _mark(example: Entries) -> DecimalMark:
    return sole_mark(marks_in(example))
