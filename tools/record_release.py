"""Prints every name in the shipped packs that a spec or a house pack can rely on.

At a release, save it among the rules, where tests/released holds later releases to it:

    python tools/record_release.py > rules/names-VERSION.txt
"""

from collections.abc import Iterator

from mechcheck.engine import Pack, load_pack
from mechcheck.engine.packs.locating import shipped_packs
from mechcheck.engine.packs.model import Lookup


def names(pack: Pack) -> Iterator[tuple[str, ...]]:
    for symbol, variable in pack.variables.items():
        yield "variable", symbol, variable.name, variable.unit.text
        yield from (("alias", symbol, alias) for alias in variable.aliases)
        yield from (("option", symbol, word) for word in (*variable.options, *variable.synonyms))
        yield from [("series", variable.series.id)] if variable.series else []
    yield from (("tables" if isinstance(one, Lookup) else "equations", one.id) for one in pack.relations)
    yield from (("checks", check.id) for check in pack.checks if not check.automatic)
    yield from (("notes", note.id) for note in pack.notes)
    yield from (("figures", figure.id) for figure in pack.figures)
    yield from (("modes", mode.id) for mode in getattr(pack, "modes", ()))


def lines() -> Iterator[str]:
    """A line for each pack and kind of name. Bars part the names, and colons their fields."""
    for (path,) in shipped_packs().values():
        kinds: dict[str, dict[str, None]] = {}
        for kind, *fields in names(load_pack(path.stem)):
            kinds.setdefault(kind, {})[":".join(fields)] = None
        yield from (f"{path.stem} {kind} {'|'.join(found)}" for kind, found in kinds.items())


if __name__ == "__main__":
    print(*lines(), sep="\n")
