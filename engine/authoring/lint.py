"""Finds every fault in a pack in one run.

Errors make results meaningless, so they also stop `check`. Warnings are faults that do not.
Notes are only worth a second look.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from ..expressions.conditions import condition
from ..expressions.tree import COMPARISONS, Operation, given_in, values_needed, walk
from ..messages import Faults, InputError, Message, Place, listed, quoted
from ..packs.library import Library
from ..packs.model import Check, Entry, Equation, Pack
from ..packs.overriding import Merged
from ..packs.renaming import mentioned
from ..packs.rows import with_rows
from ..planning.missing import reachable
from ..reading.nodes import Entries
from ..solving.givens import read_givens
from .examples import example_faults
from .situations import is_possible, situations

_LEVELS = ("error", "warning", "info")
_KINDS = {
    "equations": "equation",
    "tables": "table",
    "checks": "check",
    "series": "series",
    "conventions": "convention",
}
_DIFFERENCE_NAME = re.compile(
    r"(^|_)(rise|drop|diff|difference|increase|decrease|change|swing)$|^(delta|rise)_"
)
_DIFFERENCE_SYMBOL = re.compile(r"(d|D|Δ|[dD]elta_?)T|[dD]elta_?t")


def lint(reference: str, library: Library) -> list[Message]:
    try:
        built = library.build(reference)
    except InputError as error:
        return list(error.messages)
    found = list(built.faults)
    if built.merged:
        found += _missing_sources(built.merged)
    if built.pack and built.merged:
        found += _unused_names(built.pack, built.merged, built.unread)
        # With an entry left out for its own fault, more would seem out of reach than is.
        found += _logic_faults(with_rows(built.pack, _two_rows_each(built.pack)), whole=not built.faults)
        found += _differences_as_temperatures(built.pack)
        found += example_faults(built.pack) if not built.faults else []
        if (pack := built.pack).elements:
            # An element's pack answers for itself.
            found = [m for m in found if m.level == "error" or Path(m.place.file or "") == pack.path]
            found += _preset_faults(pack) if not built.faults else []
    return sorted(
        dict.fromkeys(found), key=lambda m: (_LEVELS.index(m.level), m.place.file or "", m.place.line or 0)
    )


def is_fault(message: Message) -> bool:
    return message.level != "info"


def _preset_faults(pack: Pack) -> list[Message]:
    """In what a saved assembly gives its elements, links included."""
    faults = Faults()
    with faults.catching(Place(str(pack.path))):
        read_givens(pack, Entries(), ".", faults)
    return faults.messages


def _two_rows_each(pack: Pack) -> dict[str, int]:
    return {symbol: 2 for symbol, variable in pack.variables.items() if variable.is_list}


def _missing_sources(merged: Merged) -> Iterator[Message]:
    for section, kind in _KINDS.items():
        for name, entry in merged.section(section).items():
            if not entry.get("source") and "rows_from" not in entry:
                text = f"{kind} {quoted(name)}: It has no source. Name the method, and where you read it."
                yield Message("warning", text, entry.place)


def _unused_names(pack: Pack, merged: Merged, unread: Sequence[Entries]) -> Iterator[Message]:
    """Goes by the text, so that a formula with a fault of its own still counts as a use."""
    entries = [held.node for key, held in merged.entries.items() if key[0] != "conventions"] + list(unread)
    texts = [str(entry.get(key, "")) for entry in entries for key in ("equation", "require", "when", "value")]
    used = set().union(*map(mentioned, entries))
    used |= (
        {v.symbol for word in used if (v := pack.find(word))} if pack.elements else set()
    )  # links use names
    for variable in pack.variables.values() if not pack.is_part else ():
        if (
            variable.symbol not in used
            and not variable.is_list
            and Path(variable.place.file or "") == pack.path
        ):
            text = f"variable {variable.symbol}: It is unused by any entry. Use it or remove it."
            yield Message("warning", text, variable.place)
    in_series = {variable.series.id for variable in pack.variables.values() if variable.series}
    for name, entry in merged.section("series").items() if not pack.is_part else ():
        if (
            name not in in_series
            and not any(name in text for text in texts)
            and Path(entry.place.file or "") == pack.path
        ):
            yield Message(
                "warning", f"series {quoted(name)}: It is unused. Use it or remove it.", entry.place
            )


def _differences_as_temperatures(pack: Pack) -> Iterator[Message]:
    """Only its name can tell that dT in H = m*c*dT is not like T in p*V = m*R*T."""
    for variable in pack.variables.values():
        is_difference = _DIFFERENCE_NAME.search(variable.name) or _DIFFERENCE_SYMBOL.match(variable.symbol)
        if is_difference and variable.unit.is_temperature and variable.unit.scale.offset:
            text = (
                f"It is named as a temperature difference, but {variable.unit.text} makes it a temperature, "
                "so that 20 °C is 293 K. Declare it with unit: K."
            )
            yield Message("warning", f"variable {variable.symbol}: {text}", variable.place)


def _logic_faults(pack: Pack, whole: bool) -> Iterator[Message]:
    entries: list[Entry] = [*pack.relations, *pack.checks, *pack.notes]
    for entry in entries:
        label = f"{entry.label}: "
        if entry.when and not is_possible(pack, entry.when, True):
            text = f"{entry.when_text} is never true, so no set of inputs can settle it. Correct when."
            yield Message("warning", label + text, entry.place)
        elif isinstance(entry, Check) and not entry.automatic:
            yield from (
                Message(m.level, label + m.text, entry.place) for m in _check_faults(pack, entry, whole)
            )
        tree = (
            entry.tree if isinstance(entry, Equation) else entry.require if isinstance(entry, Check) else None
        )
        if tree and any(
            isinstance(n, Operation) and n.name == "log" and len(n.operands) == 1 for n in walk(tree)
        ):
            text = (
                "log() is the natural logarithm, but in handbooks log often has base 10. Write ln or log10."
            )
            yield Message("info", label + text, entry.place)


def _check_faults(pack: Pack, check: Check, whole: bool) -> Iterator[Message]:
    comparisons = [
        node for node in walk(check.require) if isinstance(node, Operation) and node.name in COMPARISONS
    ]
    if any(node.operands[0] == node.operands[1] for node in comparisons):
        yield Message("warning", "It compares a value with itself. Correct one side.")
    elif not is_possible(pack, check.require, True):
        yield Message("warning", "No set of inputs in range can satisfy it. Correct the limits.")
    elif not is_possible(pack, check.require, False):
        yield Message("info", "It cannot fail for any value in range.")
    if whole and not pack.is_part and not _can_be_settled(pack, check):
        names = listed(pack.names((check.symbols | values_needed(check.when)) - pack.inputs))
        yield Message(
            "warning",
            f"No set of inputs can settle it: where it applies, the equations do not give {names}. "
            "Add an equation, or mark the variable input: true.",
        )


def _can_be_settled(pack: Pack, check: Check) -> bool:
    fixed = {symbol for symbol, variable in pack.variables.items() if variable.default is not None}
    for values, written in islice(situations(pack, check.when, True), 200):
        # Only an option can rule a relation out for certain.
        options = {symbol: value for symbol, value in values.items() if isinstance(value, str)}
        usable = [
            relation
            for relation in pack.relations
            if condition(relation.when)(options, written) is not False or given_in(relation.when)
        ]
        if reachable(pack, pack.inputs | fixed | written, usable, check.symbols | values_needed(check.when)):
            return True
    return False
