"""Reads how other books write a pack's variables, and how else they work them out."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from ..expressions.parser import parse_condition, parse_equation
from ..expressions.tree import Expression, Name, Operation, Word, symbols_in, walk
from ..messages import Faults, TextError, did_you_mean, quoted
from ..reading.nodes import Entries
from .entries import EntryReader
from .formulas import Scope
from .model import Convention, Variable
from .variables import read_tolerance


def with_notation(
    variables: Mapping[str, Variable], entries: Iterable[Entries], path: Path, faults: Faults
) -> dict[str, Variable]:
    """What is inherited for a variable that has since been dropped goes with it."""
    found = dict(variables)
    for entry in entries:
        if variable := found.get(symbol := entry["symbol"]):
            words = dict.fromkeys((*variable.notation, *map(str, entry["words"])))
            found[variable.symbol] = replace(variable, notation=tuple(words))
        elif _is_own(entry, path):
            advice = did_you_mean(symbol, variables) or " Remove it."
            faults.add(entry.place, f"notation: {quoted(symbol)} is not the symbol of a variable.{advice}")
    return found


def read_conventions(
    entries: Iterable[Entries], scope: Scope, path: Path, faults: Faults
) -> tuple[Convention, ...]:
    """An inherited one that no longer makes sense is left out: it could only have excused a figure."""
    found = []
    for entry in entries:
        heard = Faults()
        with heard.catching(entry.place, f"convention {quoted(entry['id'])}: "):
            convention = _convention(entry, EntryReader(scope, heard))
            found += [] if heard.messages else [convention]
        faults.messages += heard.messages if _is_own(entry, path) else []
    return tuple(found)


def _is_own(entry: Entries, path: Path) -> bool:
    return Path(entry.place.file or "") == path


def _convention(entry: Entries, reader: EntryReader) -> Convention:
    if ("equation" in entry) == ("band" in entry):
        raise TextError("It needs the key equation, or else band. Write one of them.")
    scales = reader.scope.scales(entry.get("units", {}))
    written = parse_equation(entry["equation"]) if "equation" in entry else parse_condition(entry["band"])
    tree = reader.scope.bind(written, scales, must_cover=True)
    subject, ends = _equation_sides(tree) if "equation" in entry else _band_sides(tree)
    if any(isinstance(node, Word) for node in walk(tree)) or not all(
        reader.scope.variables[symbol].is_number and not reader.scope.variables[symbol].row_of
        for symbol in symbols_in(tree)
    ):
        raise TextError("It relates numeric variables outside any list. Test an option in when.")
    return Convention(
        **reader.common(entry, "convention", scales),
        text=" ".join(entry["text"].split()).rstrip("."),
        tree=tree,
        subject=subject,
        ends=ends,
        tolerance=read_tolerance(entry),
    )


def _equation_sides(tree: Expression) -> tuple[Name, tuple[Expression, ...]]:
    match tree:
        case Operation(_, (Name() as subject, formula)):
            return subject, (formula,)
    raise TextError("Its variable must stand alone on the left. Rearrange it.")


def _band_sides(tree: Expression) -> tuple[Name, tuple[Expression, ...]]:
    match tree:
        case Operation("and", (Operation("<=", (low, Name() as one)), Operation("<=", (other, high)))) if (
            one == other
        ):
            return one, (low, high)
    raise TextError("A band has its variable between two ends. Write for example 0.4*S <= x <= 0.5*S.")
