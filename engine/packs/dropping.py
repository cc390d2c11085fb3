"""Leaves out the inherited entries that a pack names under `without`."""

from ..messages import Faults, did_you_mean, quoted
from ..reading.nodes import Entries, as_list, entries_at, place_of
from .flattening import RIVALS, Key
from .overriding import Held, Merged
from .parts import copies

# These are meant only where nothing else bears the name, so that a new mode never makes an id ambiguous.
_SECONDARY = ("modes", "conditions", "functions", "uses", "require", "presets", "conventions")
_KEPT = ("lock", "retired", "dropped", "probe", "design", "elements")


def leave_out(pack: Merged, faults: Faults) -> None:
    names = as_list(pack.own.get("without"))
    made = {copy.key: copy for copy in copies(pack.uses)} if names else {}
    known = {key: copy.node for key, copy in made.items()} | {
        k: held.node for k, held in pack.entries.items()
    }
    retired, dropped = pack.section("retired"), set[Key]()
    for name in names:
        keys = _called(name, known, faults)
        if not keys and (successor := retired.get(name) or retired.get(name.partition("/")[2])):
            keys = _called(successor["value"], known, faults)
        elif not keys and pack.complete:
            advice = did_you_mean(name, (key[1] for key in known)) or " Remove it."
            faults.add(place_of(name), f"No inherited entry is called {quoted(name)}.{advice}")
        dropped.update(keys)
    dropped |= {key for key in known if key[1].endswith("-limit") and _is_limit_of(key, known[key], dropped)}
    for key in dropped:
        pack.entries.pop(key, None)
        if (copy := made.get(key)) and copy.use.is_plain and key[0] in RIVALS:
            pack.entries.pop(copy.original, None)
        elif copy:
            pack.entries["dropped", "/".join(key)] = Held(Entries())
    _release_modes(pack, {known[key]["mode"] for key in dropped if "mode" in known[key]})


def _called(name: str, known: dict[Key, Entries], faults: Faults) -> list[Key]:
    keys = [key for key in known if key[1] == name and key[0] not in _KEPT + _SECONDARY]
    if len(keys) > 1:
        choices = " or ".join(map("/".join, keys))
        faults.add(place_of(name), f"{quoted(name)} is ambiguous. Write {choices}.")
    return (
        keys
        or [key for key in known if "/".join(key) == name]
        or [key for key, node in known.items() if name in (family_key(node), f"{key[0]}/{family_key(node)}")]
        or [key for key in known if key[1] == name and key[0] in _SECONDARY]
    )


def family_key(node: Entries) -> str | None:
    """The id that a case shares with its fellows."""
    if "family" not in node:
        return None
    return f"{node['in_part']}/{node['family']}" if "in_part" in node else str(node["family"])


def _is_limit_of(key: Key, node: Entries, dropped: set[Key]) -> bool:
    return "limit_of" in node and ("checks", key[1].removesuffix("-limit")) in dropped


def _release_modes(pack: Merged, modes: set[str]) -> None:
    """A mode whose checks have all been dropped is listed as unchecked, but no longer raised."""
    checks = pack.written_out(Faults()).section("checks").values() if modes else ()
    left = {check.get("mode") for check in checks if not {"optional", "sanity", "limit"} & set(check)}
    for key in (("modes", mode) for mode in modes - left):
        if held := pack.entries.get(key):
            kept = {k: v for k, v in held.node.items() if k in ("title", "description", "ruled_out")}
            pack.entries[key] = Held(entries_at(kept, held.node.place), held.replaces | {held})
