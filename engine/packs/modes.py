"""Reads a pack's failure modes."""

from ..expressions.tree import Expression
from ..messages import TextError, did_you_mean, quoted
from ..reading.nodes import Entries, as_list, is_yes
from .formulas import Scope
from .model import Mode

EVERY_MODE = "all"


def read_mode(name: str, entry: Entries, scope: Scope, required: set[str]) -> Mode:
    """`required` are the modes that the pack, or one that it extends, lists under `require`."""

    def test(key: str) -> Expression | None:
        return scope.test(entry[key]) if key in entry else None

    def symbols(key: str) -> tuple[str, ...]:
        written = tuple(map(str, as_list(entry.get(key))))
        scope.require_declared(frozenset(written))
        return written

    if name == EVERY_MODE:
        raise TextError(f"{quoted(name)} stands for every mode. Rename it.")
    return Mode(
        id=str(name),
        place=entry.place,
        title=str(entry.get("title", name.replace("-", " "))),
        description=str(entry.get("description", "")),
        advice=str(entry.get("advice", "")),
        required=is_yes(entry.get("required")) or not required.isdisjoint((name, EVERY_MODE)),
        raised_by=frozenset(symbols("raised_by")),
        raised_when=test("raised_when"),
        ruled_out=test("ruled_out"),
        needs=symbols("needs"),
    )


def no_such_mode(name: str, known: list[str]) -> str:
    return f"There is no mode {quoted(name)}.{did_you_mean(name, known) or ' Declare it under modes.'}"
