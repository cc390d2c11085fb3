"""Strings, lists and dicts that remember where they were written. Every scalar stays text."""

from collections.abc import Mapping
from numbers import Real
from typing import Any

from .. import limits
from ..messages import NOWHERE, InputError, Place


class Text(str):
    place: Place = NOWHERE


class Numeral(Text):
    """A number that came from a program, so its point is a decimal point."""


class Abutting(Text):
    """An item that only a comma parts from the figure before it, as the 5 in [2,5]."""


class Items(list[Any]):
    place: Place = NOWHERE


class Entries(dict[str, Any]):
    place: Place = NOWHERE


Node = Text | Items | Entries


def text_at(value: str, place: Place) -> Text:
    text = Text(value)
    text.place = place
    return text


def entries_at(values: Mapping[str, Any], place: Place) -> Entries:
    entries = Entries(values)
    entries.place = place
    return entries


def place_of(node: object) -> Place:
    return getattr(node, "place", NOWHERE)


def is_yes(word: str | None) -> bool:
    return word is not None and word.lower() in ("true", "yes")


def as_list(node: Any) -> list[Any]:
    """The items of a key that takes one value or several."""
    if isinstance(node, list):
        return node
    return [node] if node else []


def from_python(value: object) -> Node:
    """The nodes for data that a program built."""
    count = 0

    def convert(item: object, depth: int) -> Node:
        nonlocal count
        count += 1
        if depth > limits.NESTING or count > limits.DOCUMENT_NODES:
            raise InputError.at(NOWHERE, "The data is too large or too deeply nested to be a spec.")
        if isinstance(item, Node):
            return item
        if isinstance(item, dict | Mapping):
            count += len(item)
            return Entries(
                {
                    str(k): Text(v.strip()) if type(v) is str else convert(v, depth + 1)
                    for k, v in item.items()
                }
            )
        if isinstance(item, list | tuple):
            return Items(convert(entry, depth + 1) for entry in item)
        if isinstance(item, bool):
            return Text("yes" if item else "no")
        if isinstance(item, float | int | Real):
            return Numeral(item)
        return Text("" if item is None else str(item).strip())

    return convert(value, 0)
