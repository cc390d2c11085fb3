"""Writes one file's sections, cases and outer limits out as single entries.

An entry's `within` holds the conditions that it gains on the way. A part's entries are keyed `part/id`.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from ..expressions.parser import parse_equation
from ..expressions.renaming import words_in
from ..expressions.tree import symbols_in
from ..messages import Faults, TextError, listed, quoted
from ..reading.elements import check_names, gathered
from ..reading.nodes import Entries, Items, as_list, entries_at, is_yes, place_of, text_at
from .definitions import read_definition

Key = tuple[str, str]  # section, and the id or symbol within it
RULES = ("tables", "equations", "checks", "notes")
RIVALS = {"equations": "tables", "tables": "equations"}  # one may replace the other
OWN_LIMIT = "This project's own limit"
_BLOCKS = ("variables", "lists", "modes", "uses")
_VALUES = ("conditions", "lock", "retired")
_SETTINGS = ("design", "objective")


def flattened(pack: Entries, faults: Faults) -> dict[Key, Entries]:
    own: dict[Key, Entries] = {}
    for group in (pack, *pack.get("sections", ())):
        section = Entries() if group is pack else group
        for kind, name, node in _entries(group, section, faults):
            key = (kind, name)
            if part := section.get("part"):
                key, node = (kind, part_key(part, name)), entries_at({**node, "in_part": part}, node.place)
            if first := own.get(key):
                faults.add(
                    node.place,
                    f"The {'symbol' if kind == 'variables' else 'id'} {quoted(name)} is used twice under "
                    f"{kind}, on lines {first.place.line} and {node.place.line}. Rename one.",
                )
            else:
                own[key] = node
    for key_name in (name for name in _SETTINGS if name in pack):
        own["settings", key_name] = entries_at({"value": pack[key_name]}, place_of(pack[key_name]))
    if "elements" in pack:
        own |= _elements(pack)
    # These add up from pack to pack, so each has a key of its own.
    for mode in as_list(pack.get("require")):
        own["require", mode] = entries_at({"value": mode}, place_of(mode))
    for exception in pack.get("probe", ()):
        own["probe", str(exception)] = exception
    return own


def _elements(pack: Entries) -> Iterator[tuple[Key, Entries]]:
    """Each is a use of a whole pack, under its name and a dot."""
    check_names(pack["elements"])
    for name, element in pack["elements"].items():
        if "rules" in element:
            yield ("uses", name), entries_at({"pack": element["rules"], "element": "yes"}, place_of(name))
    for key, node in gathered(pack, "given").items():
        yield ("presets", key), entries_at({"node": node, "scope": ""}, place_of(key))


def part_key(part: str, name: str) -> str:
    return text_at(f"{part}/{name}", place_of(name))


def within(node: Entries, *conditions: Entries) -> Entries:
    return entries_at({**node, "within": Items([*conditions, *node.get("within", ())])}, node.place)


def guard(text: str, units: Mapping[str, str] | None = None, *, negated: bool = False) -> Entries:
    return Entries({"when": text, "units": Entries(units or {}), "negated": negated})


def none_given(symbols: list[str], node: Entries) -> Entries:
    return guard(text_at(f"given({', '.join(symbols)})", node.place), negated=True)


def sides_of(node: Entries) -> tuple[list[str], list[str]]:
    """The symbols that an equation or a table gives, and those that it reads."""
    if "equation" not in node:
        return as_list(node.get("outputs")), as_list(node.get("inputs"))
    left, right = parse_equation(node["equation"], words_in(node["equation"])).operands
    return sorted(symbols_in(left)), sorted(symbols_in(right))


def _entries(group: Entries, section: Entries, faults: Faults) -> Iterator[tuple[str, str, Entries]]:
    for kind in (*_BLOCKS, *_VALUES):
        for name, node in group.get(kind, {}).items():
            yield kind, name, entries_at({"value": node} if kind in _VALUES else node, place_of(name))
    for head, formula in group.get("functions", {}).items():
        with faults.catching(place_of(head), "functions: "):
            yield "functions", *read_definition(head, formula)
    yield from (("series", node["id"], node) for node in group.get("series", ()))
    for node in group.get("figures", ()):
        yield "figures", node["id"], within(node, guard(section["when"])) if "when" in section else node
    # Notation adds up from pack to pack, so its words are part of its key.
    for symbol, words in group.get("notation", {}).items():
        node = entries_at({"symbol": symbol, "words": Items(as_list(words))}, place_of(symbol))
        yield "notation", f"{symbol}: {', '.join(node['words'])}", node
    for node in group.get("conventions", ()):
        yield "conventions", node["id"], _in_section("conventions", node, section)
    for kind in RULES:
        for node in group.get(kind, ()):
            with faults.catching(node.place, f"{kind[:-1]} {quoted(node.get('id', ''))}: "):
                for final_kind, entry in list(_written_out(kind, _in_section(kind, node, section))):
                    yield final_kind, entry["id"], entry


def _in_section(kind: str, node: Entries, section: Entries) -> Entries:
    keys = ("heading", *(() if kind == "notes" else ("source",)), *(("mode",) if kind == "checks" else ()))
    node = entries_at({**{key: section[key] for key in keys if key in section}, **node}, node.place)
    return within(node, guard(section["when"])) if "when" in section else node


def _written_out(kind: str, node: Entries) -> Iterator[tuple[str, Entries]]:
    if kind == "checks":
        yield from ((kind, check) for check in _with_limit(node))
    elif kind == "notes":
        yield kind, node
    elif kind == "tables":
        yield kind, _giving_way(node)
    elif len({"equation", "cases", "whichever"} & set(node)) != 1:
        raise TextError("It needs the key equation, or else cases or whichever. Write one of them.")
    else:
        alternatives = (
            _cases(node) if "cases" in node else _whichever(node) if "whichever" in node else [node]
        )
        for entry in alternatives:
            yield "equations" if "equation" in entry else "tables", _giving_way(entry)


def _alternatives(node: Entries, key: str) -> list[Entries]:
    shared: dict[str, Any] = {k: v for k, v in node.items() if k not in ("id", "when", key)}
    if "when" in node:
        shared["within"] = Items([*node.get("within", ()), guard(node["when"], node.get("units"))])
    found = []
    for number, case in enumerate(node[key], 1):
        if ("equation" in case) == ("outputs" in case):
            raise TextError(
                f"Item {number} of {key} needs an equation, or else a table's outputs. Write one."
            )
        named = {"id": text_at(f"{node['id']}-{number}", case.place), "family": node["id"]}
        found.append(entries_at({**shared, **named, **case}, case.place))
    return found


def _cases(node: Entries) -> Iterator[Entries]:
    cases = _alternatives(node, "cases")
    if any("when" not in case for case in cases[:-1]) or any("from" in case for case in cases):
        raise TextError("Each case but the last needs a when, and none takes from. Correct them.")
    for at, case in enumerate(cases):
        yield within(case, *(guard(c["when"], c.get("units"), negated=True) for c in cases[:at]))


def _whichever(node: Entries) -> Iterator[Entries]:
    alternatives = _alternatives(node, "whichever")
    earlier: list[Entries] = []
    for entry in alternatives:
        gives, reads = sides_of(entry)
        if entry is alternatives[-1] and "from" not in entry:
            yield within(entries_at({"estimate": "yes", **entry}, entry.place), *earlier)
            return
        if "from" not in entry and len(reads) != 1:
            raise TextError(f"Say with from which of {listed(reads) or 'the variables'} must be stated.")
        test = f"given({', '.join(as_list(entry.get('from')) or reads)})"
        stated = text_at(test, entry.place)
        yields = [] if _is_estimate(entry) else [none_given(gives, entry)]
        yield within(entry, guard(stated), *yields, *earlier)
        chosen = text_at(f"{test} and ({entry['when']})", entry.place) if "when" in entry else stated
        earlier.append(guard(chosen, entry.get("units"), negated=True))


def _is_estimate(node: Entries) -> bool:
    return is_yes(node.get("estimate")) or node.get("estimate") == "stricter"


def _giving_way(node: Entries) -> Entries:
    return within(node, none_given(as_list(node["unless"]), node)) if "unless" in node else node


def _with_limit(check: Entries) -> list[Entries]:
    if "limit" not in check:
        return [check]
    if check.get("severity") != "warning":
        raise TextError("Only a warning has an outer limit. Add severity: warning, or remove limit.")
    kept = {k: check[k] for k in ("when", "within", "units", "mode", "heading", "advice") if k in check}
    place = place_of(check["limit"])
    outer = {
        "id": text_at(f"{check['id']}-limit", place),
        "require": check["limit"],
        "source": check.get("limit_source", OWN_LIMIT),
        "description": "Beyond this, the method does not hold.",
        "sanity": "yes",
        "limit_of": check["id"],
    }
    return [check, entries_at({**kept, **outer}, place)]
