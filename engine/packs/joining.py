"""Finds which of a pack's entries belong to an inherited part, so that they reach every use of it."""

import re
from collections.abc import Mapping
from contextlib import suppress

from ..expressions.renaming import with_symbols
from ..messages import TextError
from ..reading.nodes import Entries, entries_at, is_yes, text_at
from .flattening import RIVALS, RULES, Key, none_given, part_key, sides_of, within
from .overriding import Merged
from .parts import Use, copies
from .renaming import mentioned, renamed


def joined_to_parts(own: Mapping[Key, Entries], inherited: Merged) -> dict[Key, Entries]:
    """The same entries, with those that belong to a part keyed and worded as its own."""
    uses = inherited.uses
    moved: dict[Key, tuple[Key, Entries]] = {}
    loose = {key: node for key, node in own.items() if "in_part" not in node and key not in inherited.entries}
    for copy in copies(uses) if loose else ():
        # Rows are shared by every copy of a table, whichever of them they are added to.
        if "add_rows" in loose.get(copy.key, ()):
            moved[copy.key] = (copy.original, loose[copy.key])
    for use in uses:
        rules = {key: node for key, node in loose.items() if key[0] in RULES and key not in moved}
        if use.is_plain:
            others = [other for other in uses if other.part == use.part and other is not use]
            moved |= _PlainJoiner(use, others, own, inherited).joined(rules)
        else:
            for key, node in rules.items():
                if _is_member(key, use) and ("add_rows" in node or _in_part_symbols(node, use, inherited)):
                    moved[key] = _in_part(use, key, node)
    return dict(moved.get(key, (key, node)) for key, node in own.items())


def _is_member(key: Key, use: Use) -> bool:
    kinds = (key[0], RIVALS.get(key[0]))
    return any(kind in kinds and key[1] in (name, n.get("family")) for (kind, name), n in use.members.items())


def _in_part_symbols(node: Entries, use: Use, inherited: Merged) -> bool:
    symbols = mentioned(node) - inherited.section("variables").keys()
    return any(symbol.rstrip("'").endswith("_i") for symbol in symbols) or (
        not symbols.isdisjoint(use.declared) and not any(other.is_plain for other in inherited.uses)
    )


def _in_part(use: Use, key: Key, node: Entries) -> tuple[Key, Entries]:
    return (key[0], part_key(use.part, key[1])), entries_at({**node, "in_part": use.part}, node.place)


class _PlainJoiner:
    """A plain use's copies bear the ids and symbols that a house pack knows."""

    def __init__(self, use: Use, others: list[Use], own: Mapping[Key, Entries], inherited: Merged) -> None:
        self.use, self.others, self.own, self.inherited = use, others, own, inherited
        self.symbols = {use.symbol(symbol): symbol for symbol in use.declared - use.shared}
        written = [
            name for (_, key), node in use.members.items() for name in (key, node.get("family")) if name
        ]
        self.ids = {use.id(name): name for name in written}

    def joined(self, rules: Mapping[Key, Entries]) -> dict[Key, tuple[Key, Entries]]:
        chosen = {key for key, node in rules.items() if self._replaces(key, node) or self._is_new_rule(node)}
        added = {
            key for key, node in rules.items() if key[0] == "checks" and self._is_new_check(node, rules)
        } - chosen
        chosen |= added
        chosen |= {key for key, node in rules.items() if ("checks", node.get("limit_of")) in chosen}
        helpers = self._helpers(rules, set().union(*(mentioned(rules[key]) for key in chosen)))
        chosen |= {key for key, node in rules.items() if helpers.intersection(_outputs(node))}
        moved = {key: self._moved(key, rules[key]) for key in chosen}
        for key in added:
            moved[key][1]["optional_elsewhere"] = "yes"  # another use may not work out all that it reads
        for key in (("variables", symbol) for symbol in helpers):
            moved[key] = _in_part(self.use, key, self.own[key])
        return moved

    def _replaces(self, key: Key, node: Entries) -> bool:
        names = (self.ids.get(name) for name in (key[1], node.get("family", "")))
        return any(name and _is_member((key[0], name), self.use) and self._takes(name) for name in names)

    def _takes(self, name: str) -> bool:
        return name not in self.use.left_out

    def _is_new_rule(self, node: Entries) -> bool:
        """It gives one of the part's variables, whose other copies have no rule of their own."""
        gives = [self.symbols[symbol] for symbol in _outputs(node) if symbol in self.symbols]
        twins = {other.symbol(symbol) for other in self.others for symbol in gives} - self.symbols.keys()
        if not twins:
            return False
        nodes = [*self.own.values(), *(held.node for held in self.inherited.entries.values())]
        return all(twins.isdisjoint(_outputs(other)) for other in nodes if "in_part" not in other)

    def _is_new_check(self, node: Entries, rules: Mapping[Key, Entries]) -> bool:
        """It reads what differs from use to use, and does not itself name another use's copy."""
        read = mentioned(node)
        twins = {other.symbol(symbol) for other in self.others for symbol in self.symbols.values()}
        twins -= self.symbols.keys()
        varies = not read.isdisjoint(self.symbols) or bool(self._helpers(rules, read))
        # A pack that has sections of this part, or uses of its own, says for itself what belongs to it.
        is_deliberate = any(
            kind == "uses" or own.get("in_part") == self.use.part for (kind, _), own in self.own.items()
        )
        return (
            bool(twins)
            and varies
            and read.isdisjoint(twins)
            and "when" not in self.use.node
            and not is_deliberate
        )

    def _helpers(self, rules: Mapping[Key, Entries], wanted: set[str]) -> set[str]:
        """The pack's new variables that stand between the part's variables and the joined entries."""
        new = {name for kind, name in self.own if kind == "variables"} - self.symbols.keys()
        new -= self.inherited.section("variables").keys()
        reads = {s: set[str]() for s in new}
        for node in rules.values():
            for symbol in new.intersection(_outputs(node)):
                reads[symbol] |= mentioned(node)
        varying, needed = set(self.symbols), wanted & new
        for _ in new:
            varying |= {symbol for symbol in new if reads[symbol] & varying}
            needed |= new.intersection(one for symbol in needed for one in reads[symbol])
        return needed & varying if self.others else set()

    def _moved(self, key: Key, node: Entries) -> tuple[Key, Entries]:
        if "when" in node and "when" in self.use.node:
            node = self._without_own_guard(node)
        # Specs state the plain use's figures, so that is what given() goes on asking about.
        if is_yes(node.get("estimate")) and len(gives := _outputs(node)) == 1:
            node = within(node, none_given(gives, node))
        node = renamed(
            entries_at({**node, "keep_given": "yes"}, node.place), lambda s: self.symbols.get(s, s)
        )
        node |= {name: self.ids.get(node[name], node[name]) for name in ("id", "family") if name in node}
        return _in_part(self.use, (key[0], node["id"]), node)

    def _without_own_guard(self, node: Entries) -> Entries:
        """The plain use supplies its own `when`, which would keep the other copies from ever applying."""
        conditions = self.inherited.section("conditions")

        def spelt_out(text: str) -> str:
            return "".join(
                with_symbols(text, lambda word: conditions.get(word, {"value": word})["value"]).split()
            )

        terms = re.split(r"\s+and\s+(?![^(]*\))", node["when"])
        kept = [term for term in terms if spelt_out(term) != spelt_out(self.use.node["when"])]
        if len(kept) == len(terms) or " or " in re.sub(r"\(.*\)", "", node["when"]):
            return node
        when = {"when": text_at(" and ".join(kept), node.place)} if kept else {}
        return entries_at(
            {**{key: value for key, value in node.items() if key != "when"}, **when}, node.place
        )


def _outputs(node: Entries) -> list[str]:
    with suppress(TextError):  # a faulty formula is reported when it is built
        if "equation" in node or "outputs" in node:
            gives = sides_of(node)[0]
            return gives if len(gives) == 1 or "outputs" in node else []
    return []
