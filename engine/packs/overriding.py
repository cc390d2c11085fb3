"""How a pack's own entry takes the place of an inherited one."""

from dataclasses import dataclass, field

from ..messages import Faults, TextError, did_you_mean, quoted
from ..reading.nodes import Entries, Items, as_list, entries_at, is_yes, place_of, text_at
from ..reading.units import conversion, read_unit
from .flattening import RIVALS, Key
from .parts import Copy, Use, copies, report_stray_names, uses_in


@dataclass(frozen=True, eq=False)
class Held:
    node: Entries
    replaces: frozenset["Held"] = frozenset()


@dataclass
class Merged:
    own: Entries
    entries: dict[Key, Held] = field(default_factory=dict)
    complete: bool = True  # false if a pack that it extends could not be read
    shipped: frozenset[str] = frozenset()  # the shipped packs that a house pack extends

    def section(self, name: str) -> dict[str, Entries]:
        return {key: held.node for (section, key), held in self.entries.items() if section == name}

    @property
    def uses(self) -> list[Use]:
        return uses_in({key: held.node for key, held in self.entries.items()})

    def override(self, key: Key, node: Entries) -> None:
        old = self.entries.get(key)
        if old and key[0] == "variables":
            node = _amended(old.node, node) if "name" not in node else node
            if "name" in old.node or "unit" in old.node:
                self._keep_table_units(key[1], old.node.get("unit", ""), node.get("unit", ""))
        elif old and key[0] in ("uses", "modes"):
            node = _added_to(old.node, node)
        elif "add_rows" in node:
            node = _with_added_rows(old, node)
        elif old and key[0] == "checks":
            node = _in_mode_of(old.node, node)
        if old and "heading" in old.node:
            node = entries_at({"heading": old.node["heading"], **node}, node.place)
        self.entries[key] = Held(node, old.replaces | {old} if old else frozenset())

    def written_out(self, faults: Faults) -> "Merged":
        """With each part's entries replaced by their copies."""
        uses = self.uses
        if not is_yes(self.own.get("part")):
            self._report_unmatched_parts(uses, faults)
        report_stray_names([use for use in uses if use.members], self.own.place.file, faults)
        made: dict[Key, list[Copy]] = {}
        for copy in copies(uses):
            made.setdefault(copy.original, []).append(copy)
        keys = {copy.key for group in made.values() for copy in group}
        flat = Merged(self.own, complete=self.complete, shipped=self.shipped)
        for key, held in self.entries.items():
            if "in_part" not in held.node and key not in keys and key[0] not in ("uses", "dropped"):
                flat.entries[key] = held
            for copy in (copy for copy in made.get(key, ()) if self._keeps(copy, keys)):
                first = flat.entries.setdefault(copy.key, Held(copy.node))
                if first.node is not copy.node and not copy.is_shared:
                    text = f"Two uses give {quoted(copy.key[1])}. Give one another suffix, symbol or id."
                    faults.add(copy.use.node.place, text)
        for key, held in self.entries.items():
            if key in keys:
                with faults.catching(held.node.place, f"{key[1]}: "):
                    flat.override(key, held.node)
        return flat

    def _report_unmatched_parts(self, uses: list[Use], faults: Faults) -> None:
        """The entries of a part that nothing uses would vanish unseen."""
        parts = {held.node["in_part"] for held in self.entries.values() if "in_part" in held.node}
        for use in (use for use in uses if not use.members and (self.complete or "pack" not in use.node)):
            advice = did_you_mean(use.part, parts) or " Name one under part, or a pack under pack."
            faults.add(use.node.place, f"uses: {use.name}: There is no part {quoted(use.part)}.{advice}")
        used = {use.part for use in uses}
        for part in sorted(parts - used):
            advice = did_you_mean(part, used) or " Add one under uses."
            faults.add(place_of(part), f"The part {quoted(part)} has no use.{advice}")

    def _keeps(self, copy: Copy, keys: set[Key]) -> bool:
        """False if it was dropped, or an entry of another kind or for all its cases took its place."""
        kind, name = copy.key
        kinds = {kind, RIVALS.get(kind, kind)}
        names = [one for one in (name, copy.node.get("limit_of")) if one]
        if any(("dropped", f"{kind}/{one}") in self.entries for one in names):
            return False
        rivals = {(other, one) for other in kinds for one in (name, copy.node.get("family", name))} - keys
        return rivals.isdisjoint(self.entries)

    def _keep_table_units(self, symbol: str, old_text: str, new_text: str) -> None:
        """An inherited table's rows stay in the unit that they were typed in."""
        if old_text == new_text:
            return
        old, new = read_unit(old_text), read_unit(new_text)
        if conversion(old, new) != old.scale:
            raise TextError(
                f"Inherited formulas read it in {quoted(old_text)}. Keep to a unit of the same kind."
            )
        symbol = symbol.rpartition("/")[2]
        for key, held in self.entries.items():
            columns = [*as_list(held.node.get("inputs")), *as_list(held.node.get("outputs"))]
            if key[0] == "tables" and symbol in columns:
                units = Entries({symbol: text_at(old_text, held.node.place), **held.node.get("units", {})})
                node = entries_at({**held.node, "units": units}, held.node.place)
                self.entries[key] = Held(node, held.replaces | {held})


def _amended(old: Entries, changes: Entries) -> Entries:
    """A variable that is restated without its name keeps what it does not restate."""
    is_whole = "name" in old or "unit" in old  # not itself a change to a part's copy
    if is_whole and changes.get("unit", old.get("unit")) != old.get("unit"):
        raise TextError("To change an inherited variable's unit, restate it in full, with its name.")
    node = entries_at({**old, **changes}, changes.place)
    for key in ("add_options", "aliases"):
        if key in changes:
            node[key] = Items([*as_list(old.get(key)), *as_list(changes[key])])
    return node


def _added_to(old: Entries, changes: Entries) -> Entries:
    node = entries_at({**old, **changes}, changes.place)
    for key in old.keys() & changes.keys():
        if isinstance(changes[key], dict):
            node[key] = Entries({**old[key], **changes[key]})
        elif key in ("shared", "without", "raised_by"):
            node[key] = Items([*as_list(old[key]), *as_list(changes[key])])
    return node


def _with_added_rows(old: Held | None, node: Entries) -> Entries:
    if not old or set(node) - {"id", "add_rows", "source", "heading", "in_part"}:
        raise TextError("add_rows adds to an inherited table, and takes only its id and a source.")
    changes = {"add_rows": Items([*old.node.get("add_rows", []), *node["add_rows"]])}
    sources = [source for entry in (old.node, node) if (source := entry.get("source"))]
    return entries_at({**old.node, **changes, "source": "; ".join(sources)}, old.node.place)


def _in_mode_of(old: Entries, node: Entries) -> Entries:
    """A check that names no mode must be settled wherever it applies, but still covers the old one's."""
    if "mode" in node or "mode" not in old or any(is_yes(node.get(key)) for key in ("optional", "sanity")):
        return node
    return entries_at({**node, "mode": old["mode"], "insists": "yes"}, node.place)
