"""Copies a part's entries for each of its uses, under that use's symbols, names and ids."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from .. import limits
from ..expressions.parser import RESERVED
from ..expressions.renaming import with_series, with_symbols
from ..messages import Faults, TextError, did_you_mean, quoted
from ..reading.nodes import Entries, Items, as_list, entries_at, is_yes, place_of, text_at
from .flattening import RULES, Key, guard, within
from .renaming import mentioned, placed_like, renamed

_PROSE = ("description", "advice", "source", "text", "title", "heading", "no_limit")
_ROWS = ("rows", "file", "columns", "between", "add_rows")
_MARK, _SUFFIX, _ANY_USE = "<use>", "<suffix>", "_i"


class Copy(NamedTuple):
    key: Key
    node: Entries
    original: Key  # the part's entry
    use: "Use"

    @property
    def is_shared(self) -> bool:
        """Its use asked for this symbol, so another may well have it too."""
        symbol = self.original[1].removeprefix(f"{self.use.part}/")
        is_named = symbol in self.use.shared or symbol in self.use.node.get("symbols", ())
        return is_named and self.key[0] in ("variables", "lock")


class Use:
    def __init__(self, name: str, node: Entries, members: Mapping[Key, Entries]) -> None:
        """`members` are the part's entries, keyed without the part's name."""
        self.name, self.node, self.members = str(name), node, members
        self.part = part_of(node)
        self.is_plain = is_yes(node.get("plain"))
        self.is_element = "element" in node
        self.shared = set(as_list(node.get("shared")))
        self.left_out = set(as_list(node.get("without")))

    def symbol(self, symbol: str) -> str:
        if self.is_element:
            return (
                symbol
                if symbol in RESERVED or (symbol == "is" and symbol not in self.declared)
                else f"{self.name}.{symbol}"
            )
        stem = symbol.rstrip("'")
        if symbol in self.node.get("symbols", ()):
            return str(self.node["symbols"][symbol])
        if symbol in self.shared:
            return stem.removesuffix(_ANY_USE) + symbol[len(stem) :]
        if symbol in self.declared or stem.endswith(_ANY_USE):
            suffix = "" if self.is_plain else self.node.get("suffix", f"_{self.name.replace('-', '_')}")
            return f"{stem.removesuffix(_ANY_USE)}{suffix}{symbol[len(stem) :]}"
        is_named = any((kind, symbol) in self.members for kind in ("conditions", "functions", "lists"))
        return self._prefixed(symbol, "_") if is_named else symbol

    def id(self, name: str) -> str:
        return str(self.node.get("ids", {}).get(name) or self._prefixed(name, "-"))

    @cached_property
    def declared(self) -> set[str]:
        lists = (node["variables"] for (kind, _), node in self.members.items() if kind == "lists")
        return {name for kind, name in self.members if kind == "variables"}.union(*lists)

    def takes(self, kind: str, name: str) -> bool:
        node = self.members[kind, name]
        return self.left_out.isdisjoint(
            (name, f"{kind}/{name}", *map(node.get, ("family", "limit_of", "symbol")))
        )

    def copy(self, kind: str, name: str, holder_of: Callable[[str], "Use | None"]) -> tuple[Key, Entries]:
        """`holder_of` gives the use whose copy of a table holds the rows."""
        original = self.members[kind, name]

        def table(written: str) -> str:
            holder = holder_of(written)
            return written if not holder else (self if self.takes("tables", written) else holder).id(written)

        node = renamed(original, self.symbol, table)
        node |= {key: self._filled(node[key]) for key in _PROSE if key in node}
        if kind in ("elements", "presets"):
            scope = {"scope": f"{self.name}.{original['scope']}"} if kind == "presets" else {}
            return (kind, placed_like(name, self.id(name))), entries_at({**node, **scope}, node.place)
        if kind == "notation":
            return (kind, f"{self.name}/{name}"), self._notation(node)
        self._rename_series(node)
        if kind in ("variables", "lists", "conditions", "functions", "lock", "design"):
            return (kind, text_at(self.symbol(name), place_of(name))), self._declaration(
                kind, name, node, table
            )
        new_id = f"{self.id(node['limit_of'])}-limit" if "limit_of" in node else self.id(name)
        node.setdefault("written_id", name)
        node["id"] = text_at(new_id, node.place)
        node |= {key: self.id(node[key]) for key in ("family", "limit_of") if key in node}
        if ("modes", node.get("mode")) in self.members or _MARK in node.get("mode", ""):
            node["mode"] = self.id(node["mode"])
        if kind in ("modes", "figures") and not self.is_plain:
            title = node.get("title", name.replace("-", " "))
            node["title"] = (
                title
                if _MARK in original.get("title", "")
                else f"{self.name}{':' * (kind == 'figures')} {title}"
            )
        if node.pop("optional_elsewhere", None) and not self.is_plain:
            node["optional"] = "yes"
        if kind == "notes" and self.is_element:
            node["text"] = f"{self.name}: {node['text']}"
        if kind == "tables" and "rows_from" not in node:
            if (holder := holder_of(name) or self) is self:
                node["headings"] = self._headings(original)
            else:
                node = entries_at({k: v for k, v in node.items() if k not in _ROWS}, node.place)
                node["rows_from"] = holder.id(name)
        if kind in (*RULES, "conventions", "figures") and "when" in self.node:
            node = within(node, guard(self.node["when"]))
        return (kind, node["id"]), node

    def _notation(self, node: Entries) -> Entries:
        words = (word.replace(_MARK, "" if self.is_plain else self.name) for word in node["words"])
        marked = (word.replace(_SUFFIX, self.node.get("suffix", "")) for word in words)
        changes = {"symbol": self.symbol(node["symbol"]), "words": Items(" ".join(w.split()) for w in marked)}
        return entries_at({**node, **changes}, node.place)

    def _rename_series(self, node: Entries) -> None:
        def series(name: str) -> str:
            return self.id(name) if ("series", name) in self.members else name

        node |= {
            key: placed_like(node[key], with_series(node[key], series))
            for key in ("equation", "require", "formula")
            if key in node
        }
        if isinstance(node.get("series"), str):
            node["series"] = series(node["series"])

    def _declaration(self, kind: str, symbol: str, node: Entries, table: Callable[[str], str]) -> Entries:
        if kind == "conditions":
            node["value"] = placed_like(node["value"], with_symbols(node["value"], self.symbol))
        elif kind == "lists":
            members = {
                placed_like(s, self.symbol(s)): renamed(one, self.symbol, table)
                for s, one in node["variables"].items()
            }
            for member in members.values():
                self._rename_series(member)
            node["variables"] = members
        elif kind == "variables" and symbol not in self.shared and not (self.is_element and "list" in node):
            if "name" in node:
                node["name"] = self.node.get("names", {}).get(symbol) or self._prefixed(node["name"], "_")
            node["aliases"] = Items(self._prefixed(alias, "_") for alias in as_list(node.get("aliases")))
        return node

    def _headings(self, table: Entries) -> dict[str, list[str]]:
        """What a CSV file may call each column, besides the copy's own names."""
        columns = (*as_list(table.get("inputs")), *as_list(table.get("outputs")))
        names = {s: as_list(self.members.get(("variables", s), Entries()).get("name")) for s in columns}
        return {self.symbol(s): [s, *names[s], *table.get("headings", {}).get(s, ())] for s in columns}

    def _prefixed(self, name: str, joiner: str) -> str:
        if self.is_element:
            return f"{self.name}.{name}"
        if self.is_plain:
            return re.sub(f"{_MARK}[-_]|[-_]{_MARK}", "", name)
        prefix = re.sub("[-_]", joiner, self.name)
        return name.replace(_MARK, prefix) if _MARK in name else f"{prefix}{joiner}{name}"

    def _filled(self, text: str) -> str:
        plain = text.replace(f"{_MARK}_", "") if self.is_plain else text
        return placed_like(text, plain.replace(_MARK, self.name))


def part_of(use: Entries) -> str:
    return str(use.get("part") or use.get("pack", ""))


def uses_in(entries: Mapping[Key, Entries]) -> list[Use]:
    nodes = {name: node for (kind, name), node in entries.items() if kind == "uses"}
    members: dict[str, dict[Key, Entries]] = {part_of(node): {} for node in nodes.values()}
    for (kind, name), node in entries.items():
        if (part := node.get("in_part")) in members:
            members[part][kind, text_at(name.removeprefix(f"{part}/"), place_of(name))] = node
    return [Use(name, node, members[part_of(node)]) for name, node in nodes.items()]


def copies(uses: list[Use]) -> Iterator[Copy]:
    if sum(len(use.members) for use in uses) > 2 * limits.PACK_ENTRIES * _allowances(uses):
        raise TextError(f"The uses make over {limits.PACK_ENTRIES:,} entries, the limit. Remove some.")
    for use in uses:

        def holder_of(table: str, part: str = use.part) -> Use | None:
            having = (u for u in uses if u.part == part and ("tables", table) in u.members)
            return next((other for other in having if other.takes("tables", table)), None)

        for kind, name in (key for key in use.members if use.takes(*key)):
            yield Copy(*use.copy(kind, name, holder_of), (kind, f"{use.part}/{name}"), use)


def _allowances(uses: list[Use]) -> int:
    """Each element may be as large as a pack, elements within elements too."""
    count = sum(use.is_element + sum(kind == "elements" for kind, _ in use.members) for use in uses)
    if count > limits.ELEMENTS:
        raise TextError(f"The assembly is over the limit of {limits.ELEMENTS} elements. Split it.")
    return 1 + count


def report_stray_names(uses: list[Use], file: str | None, faults: Faults) -> None:
    """A misspelt exception would otherwise be ignored. Another file's may name what was dropped since."""
    for use in (use for use in uses if not use.is_element):
        names = {name for _, name in use.members} | {f"{kind}/{name}" for kind, name in use.members}
        names |= {node["family"] for node in use.members.values() if "family" in node}
        names |= {word for node in use.members.values() for word in mentioned(node)}
        for key in ("symbols", "names", "ids", "shared", "without"):
            written = use.node.get(key)
            for name in written if isinstance(written, dict) else as_list(written):
                if name not in names and place_of(name).file == file:
                    advice = did_you_mean(name, names) or " Remove it."
                    faults.add(place_of(name), f"The part {use.part} has no {quoted(name)}.{advice}")
