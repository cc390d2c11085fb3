"""Merges a pack with the packs that it extends, and with those that it uses as parts."""

from pathlib import Path

from ..expressions.renaming import with_symbols
from ..messages import Place, TextError, quoted
from ..reading.names import folded
from ..reading.nodes import Entries, as_list, entries_at, is_yes, place_of, text_at
from .dropping import family_key, leave_out
from .examples import read_examples
from .files import PackFiles
from .flattening import RIVALS, RULES, Key, flattened, part_key
from .joining import joined_to_parts
from .locating import Locator, is_shipped
from .modes import EVERY_MODE
from .overriding import Held, Merged
from .parts import copies
from .renaming import renamed
from .yielding import give_up_names, with_room_made

_COPIED = (
    "variables",
    "lists",
    "conditions",
    "functions",
    "modes",
    "lock",
    "series",
    "figures",
    "design",
    "elements",
    "presets",
    "notation",
    "conventions",
    *RULES,
)


class Merger:
    def __init__(self, files: PackFiles, locator: Locator) -> None:
        self.files = files
        self.faults = files.faults
        self.locator = locator
        self.done: dict[Path, Merged] = {}
        self.examples: dict[
            Place, tuple[tuple[str, ...], ...]
        ] = {}  # the keys that each pack's examples give

    def merged(self, path: Path, chain: tuple[Path, ...] = (), document: Entries | None = None) -> Merged:
        """Its parts are not yet written out, so that a pack which extends it can still change them."""
        resolved = path.resolve()
        if resolved in chain:
            names = " -> ".join(link.stem for link in (*chain[chain.index(resolved) :], resolved))
            raise TextError(f"extends goes round in a cycle: {names}. Remove one of these links.")
        if resolved not in self.done:
            pack = Merged(document or self.files.document(path))
            own = flattened(pack.own, self.faults)
            for reference in as_list(pack.own.get("extends")):
                if parent := self._other(pack, reference, path, chain):
                    self._inherit(pack, parent, own, reference)
                    pack.shipped |= _shipped(parent) if not is_shipped(path) else set()
            for (kind, name), use in list(own.items()):
                if (
                    kind == "uses"
                    and "pack" in use
                    and (other := self._other(pack, use["pack"], path, chain))
                ):
                    own |= self._as_part(pack, other, name, use)
            leave_out(pack, self.faults)
            own = with_room_made(own, pack)
            self._apply(pack, joined_to_parts(_under_current_ids(own, pack), pack))
            self.done[resolved] = pack
        return self.done[resolved]

    def written_out(self, pack: Merged) -> Merged:
        flat = pack.written_out(self.faults)
        give_up_names(flat)
        return flat

    def _other(self, pack: Merged, reference: str, path: Path, chain: tuple[Path, ...]) -> Merged | None:
        other, resolved = None, path.resolve()
        with self.faults.catching(place_of(reference)):
            found = self.locator.find(reference, path.parent, resolved)
            self.files.links[str(reference), path.parent, resolved] = found
            other = self.merged(found, (*chain, resolved))
        pack.complete &= other is not None and other.complete
        return other

    def _as_part(self, pack: Merged, other: Merged, name: str, use: Entries) -> dict[Key, Entries]:
        """Gives the record of an element."""
        part = use["pack"]
        if all(held.node.get("in_part") != part for held in pack.entries.values()):
            _add_as_part(pack, self.written_out(other), part)
        if "element" not in use:
            return {}
        if is_yes(other.own.get("part")):
            self.faults.add(
                place_of(part), f"{other.own['pack']} is a part for other packs to extend. Name a full pack."
            )
        record = entries_at({"pack": other.own.get("pack", part)}, other.own.place)
        if other.own.place not in self.examples:
            examples = read_examples(other.own, self.files)
            self.examples[other.own.place] = tuple(tuple(map(str, one["given"])) for one in examples)
        record["examples"] = self.examples[other.own.place]
        if objective := other.section("settings").get("objective"):
            record["objective"] = with_symbols(objective["value"], lambda symbol: f"{name}.{symbol}")
        return {("elements", name): record}

    def _inherit(self, pack: Merged, parent: Merged, own: dict[Key, Entries], reference: str) -> None:
        for key, held in parent.entries.items():
            other = pack.entries.setdefault(key, held)
            if other in held.replaces:
                pack.entries[key] = held
            elif held.node == other.node or held in other.replaces:
                continue
            elif key[0] == "modes":  # two packs may well describe one mode each in its own words
                pack.override(key, held.node)
            elif key not in own:
                self.faults.add(
                    place_of(reference),
                    f"{quoted(key[1])} under {key[0]} differs between {other.node.place} and "
                    f"{held.node.place}. State here the one that you want.",
                )

    def _apply(self, pack: Merged, own: dict[Key, Entries]) -> None:
        relations = {key: node for key, node in own.items() if key[0] in RIVALS}
        inherited = {name for kind, name in pack.entries if kind in RIVALS}
        # An id that several cases share stands for them all, unless one of them bears it too.
        families = {family_key(node) for node in relations.values()} - {None}
        families |= {name for _, name in relations} - inherited
        for key, held in list(pack.entries.items()):
            is_rival = key[0] in RIVALS and (RIVALS[key[0]], key[1]) in own
            is_replaced = key[0] in RIVALS and not families.isdisjoint((key[1], family_key(held.node)))
            if key not in own and (is_rival or is_replaced):
                del pack.entries[key]
        # Variables first: a change of unit must reach the inherited tables only.
        for key, node in sorted(own.items(), key=lambda item: item[0][0] != "variables"):
            with self.faults.catching(place_of(node), f"{key[1]}: "):
                pack.override(key, node)


def _shipped(pack: Merged) -> frozenset[str]:
    path = Path(pack.own.place.file or "")
    return frozenset([path.stem]) if is_shipped(path) else pack.shipped


def _under_current_ids(own: dict[Key, Entries], pack: Merged) -> dict[Key, Entries]:
    retired = {old: node["value"] for old, node in pack.section("retired").items() if node["value"] != "none"}
    if not retired:
        return own
    living = {*pack.entries, *(copy.key for copy in copies(pack.uses))}

    def current(kind: str, name: str) -> str:
        is_living = (kind, name) in living or (RIVALS.get(kind), name) in living
        return name if is_living or kind not in RULES else retired.get(name, name)

    found = {}
    for (kind, name), node in own.items():
        if {"rows_from", "options_from"} & set(node) and "in_part" not in node:
            node = renamed(node, str, lambda table: current("tables", table))
        if (new := current(kind, name)) != name and (kind, new) not in own:
            name, node = new, entries_at({**node, "id": text_at(new, node.place)}, node.place)
        found[kind, name] = node
    return found


def _add_as_part(pack: Merged, other: Merged, part: str) -> None:
    variables = other.section("variables")
    symbols = {
        folded(name): symbol
        for symbol, node in variables.items()
        for name in (*as_list(node.get("name")), *as_list(node.get("aliases")))
    }
    required = other.section("require")
    entries = {key: held.node for key, held in other.entries.items() if key[0] in _COPIED}
    designed = as_list(other.section("settings").get("design", Entries()).get("value"))
    entries |= {("design", name): entries_at({}, place_of(name)) for name in designed}
    for (kind, name), original in entries.items():
        if kind in ("lock", "design") and name not in variables:
            name = symbols.get(folded(name), name)
        node = entries_at({**original, "in_part": part}, original.place)
        node.pop("keep_given", None)
        if kind == "modes" and {name, EVERY_MODE} & required.keys():
            node["required"] = "yes"
        pack.entries.setdefault((kind, part_key(part, name)), Held(node))
