"""What the shipped packs have gained since the first release gives way to a house pack's own names."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from ..expressions.renaming import with_symbols
from ..messages import TextError
from ..reading.names import folded
from ..reading.nodes import Entries, Items, as_list, entries_at, place_of, text_at
from .flattening import RIVALS, Key, sides_of
from .locating import SHIPPED, is_shipped
from .overriding import Held, Merged
from .parts import copies
from .renaming import mentioned, renamed

_SYMBOL, _NAME, _ID = "{}_std", "standard_{}", "own-{}"


def with_room_made(own: Mapping[Key, Entries], pack: Merged) -> dict[Key, Entries]:
    """Renames what `pack` has inherited, or else the entries of `own`, where the two only share a word."""
    if not pack.shipped or not all(_released(name) for name in pack.shipped):
        return dict(own)
    inherited = _inherited(pack)
    loose = {key: node for key, node in own.items() if "in_part" not in node}
    for symbol, node in ((name, node) for (kind, name), node in loose.items() if kind == "variables"):
        for word in dict.fromkeys((symbol, *_names(symbol, node))):
            old = inherited.get(("variables", word)) or (
                word == symbol and inherited.get(("conditions", word))
            )
            if (
                old
                and _is_new(pack, old, "variable", word)
                and (word != symbol or _differs(symbol, node, old))
            ):
                _rename(pack, word, _SYMBOL.format(word.rstrip("'")) + "'" * word.count("'"))
                inherited = _inherited(pack)
    ids = {
        name: _ID.format(name)
        for (kind, name), node in loose.items()
        if kind in RIVALS and _only_shares_an_id(pack, name, node, inherited)
    }
    if not ids:
        return dict(own)
    found = {}
    for (kind, name), node in own.items():
        if (kind, name) in loose and kind in (*RIVALS, "variables"):
            node = renamed(node, str, lambda table: ids.get(table, table))
            if kind in RIVALS and name in ids:
                name = node["id"] = text_at(ids[name], node.place)
        found[kind, name] = node
    return found


def give_up_names(pack: Merged) -> None:
    """In a pack that is written out, a new name or alias is left to the house variable that has it."""
    if not pack.shipped or not all(_released(name) for name in pack.shipped):
        return
    variables = pack.section("variables")
    house = {s: node for s, node in variables.items() if _is_own(node) and _is_own(node.get("name", node))}
    taken = {folded(name) for symbol, node in house.items() for name in _names(symbol, node)}
    for symbol, node in ((symbol, node) for symbol, node in variables.items() if symbol not in house):
        names = (name for name in _names(symbol, node) if folded(name) in taken or name in house)
        if clashes := [name for name in names if _is_new(pack, name, "name", name)]:
            changes = {"aliases": Items(a for a in as_list(node.get("aliases")) if a not in clashes)}
            name = {"name": _NAME.format(node["name"])} if node.get("name") in clashes else {}
            pack.entries["variables", symbol] = Held(entries_at({**node, **changes, **name}, node.place))


@cache
def _released(pack: str) -> frozenset[tuple[str, str]]:
    """Each symbol, name and id that a shipped pack had."""
    found = set[tuple[str, str]]()
    for line in (SHIPPED / "names-1.txt").read_text(encoding="utf-8").splitlines():
        name, kind, entries = line.split(" ", 2)
        for first, *rest in (entry.split(":") for entry in entries.split("|")) if name == pack else ():
            found.add(("relation" if kind in RIVALS else kind, first))
            found.update([("name", rest[0])] if kind in ("variable", "alias") else ())
    return frozenset(found)


def _is_own(node: object) -> bool:
    """It was written in a pack that is not shipped."""
    file = place_of(node).file
    return file is not None and not is_shipped(Path(file))


def _is_new(pack: Merged, node: object, kind: str, word: str) -> bool:
    return not _is_own(node) and all((kind, word) not in _released(name) for name in pack.shipped)


def _names(symbol: str, node: Entries) -> list[str]:
    return [*as_list(node.get("name", symbol if len(symbol) > 3 else None)), *as_list(node.get("aliases"))]


def _differs(symbol: str, node: Entries, old: Entries) -> bool:
    """It is another variable, and neither a change to the inherited one nor the same restated."""
    if "value" in old or any(key in node and key not in old for key in ("unit", "options")):
        return True
    return "name" in node and folded(node["name"]) not in map(folded, (*_names(symbol, old), symbol))


def _only_shares_an_id(pack: Merged, name: str, node: Entries, inherited: Mapping[Key, Entries]) -> bool:
    """It bears a new entry's id, but gives none of that entry's variables."""
    old = [
        one for (kind, key), one in inherited.items() if kind in RIVALS and name in (key, one.get("family"))
    ]
    if not old or not all(_is_new(pack, one, "relation", name) for one in old):
        return False
    try:
        gives = set(sides_of(node)[0])
    except TextError:  # a faulty formula is reported when it is built
        return False
    return bool(gives) and gives.isdisjoint(set().union(*map(mentioned, old)))


def _inherited(pack: Merged) -> dict[Key, Entries]:
    loose = {key: held.node for key, held in pack.entries.items()}
    return loose | {copy.key: copy.node for copy in copies(pack.uses)}


def _rename(pack: Merged, old: str, new: str) -> None:
    def symbol(word: str) -> str:
        return new if word == old else word

    uses, entries = {use.name: use for use in pack.uses}, {}
    for (kind, name), held in pack.entries.items():
        node = held.node
        if "in_part" not in node:
            node = renamed(node, symbol)
            node |= {k: text_at(symbol(node[k]), node.place) for k in ("symbol",) if k in node}
            if kind in ("conditions", "settings") and isinstance(text := node["value"], str):
                node["value"] = text_at(with_symbols(text, symbol), place_of(text))
            elif kind == "settings":
                node["value"] = Items(map(symbol, node["value"]))
            elif kind == "tables" and new in mentioned(node):
                node["headings"] = {new: [old], **node.get("headings", {})}
            elif kind == "uses":
                words = uses[name].declared.union(*map(mentioned, uses[name].members.values()))
                changed = {word: new for word in words if uses[name].symbol(word) == old}
                node["symbols"] = Entries({**node.get("symbols", {}), **changed})
        key = (kind, symbol(name) if kind in ("variables", "conditions", "lock") else name)
        entries[key] = held if node == held.node else Held(node, held.replaces | {held})
    pack.entries = entries
