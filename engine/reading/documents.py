"""Reads YAML documents from the parser's events.

Building the tree here, with no recursion, lets the limits refuse a file before it does harm,
keeps each scalar as the text that was typed, and catches a key written twice.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from .. import limits
from ..messages import InputError, Place, quoted
from .nodes import Abutting, Entries, Items, Node, Text, text_at
from .syntax_errors import TOO_DEEP, explain_syntax_error

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# Lines that carry no data: YAML's directives, and the fences round text pasted from Markdown.
_WRAPPING = re.compile(r"^(?:%(?:YAML|TAG)\b.*|```\w* *)$", re.MULTILINE)
_SURROGATE_PAIR = re.compile(r"\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_COMMA_IN_DIGITS = re.compile("[0-9],(?=[0-9])")
_JSON = re.compile(r'[\s[]*\{\s*"')
_PLAIN_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")}
# Word processors and web pages put these where a space, or nothing, was meant.
_INVISIBLE = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\ufeff\u200b"))


def read_designs(text: str, file: str | None) -> list[Node | InputError]:
    """Each design in YAML, JSON or JSON Lines text. A document that is a list holds a design in each item."""
    if file and file.lower().endswith(".jsonl"):
        lines = enumerate(text.split("\n"), 1)
        documents = [found for number, line in lines for found in read_documents(line, file, number)]
    else:
        documents = read_documents(text, file)
    designs: list[Node | InputError] = []
    for document in documents:
        is_list = isinstance(document, Items) and document and all(isinstance(i, Entries) for i in document)
        designs += document if is_list else [document]  # type: ignore[arg-type]
    return designs or [InputError.at(Place(file, 1), "There is no design here. Write rules and given.")]


def read_documents(text: str, file: str | None, line: int = 1) -> list[Node | InputError]:
    """Each document, or the fault in it. A broken document does not hide the next."""
    found: list[Node | InputError] = []
    for chunk, first_line in _chunks(text if text.isascii() else text.translate(_INVISIBLE), line):
        try:
            found.extend(_Builder(file, first_line).documents(chunk))
        except InputError as error:
            found.append(error)
        except yaml.YAMLError as error:
            found.append(explain_syntax_error(error, chunk, file, first_line))
        except UnicodeError:
            found.append(InputError.at(Place(file, first_line), "The text is not valid Unicode. Retype it."))
    return found


def _chunks(text: str, line: int) -> Iterator[tuple[str, int]]:
    if "%" in text or "```" in text:
        text = _WRAPPING.sub("", text)
    if "\\ud" in text.lower() and text.lstrip().startswith(("{", "[")):
        # JSON escapes a character beyond U+FFFF as two halves, which YAML refuses.
        text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    start = 0
    for marker in re.finditer(r"^---(?=\s|$)", text, re.MULTILINE):
        yield text[start : marker.start()], line
        line += text.count("\n", start, marker.start())
        start = marker.start()
    yield text[start:], line


def _after_commas(text: str) -> set[int]:
    """Where digits follow what may be a decimal comma. JSON has none."""
    if "," not in text or _JSON.match(text):
        return set()
    return {found.end() for found in _COMMA_IN_DIGITS.finditer(text)}


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end is still to come."""

    node: Items | Entries
    anchor: str | None
    nodes_before: int
    key: Text | None = None


class _Builder:
    def __init__(self, file: str | None, first_line: int) -> None:
        self.file = file
        self.first_line = first_line
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def documents(self, text: str) -> Iterator[Node]:
        place = Place(self.file)
        after_commas = _after_commas(text)
        for event in iter(_LOADER(text).get_event, None):
            node: Node | None
            if type(event) is yaml.ScalarEvent and not (event.tag or event.anchor):  # most are
                self.count += 1
                line = self.first_line + event.start_mark.line  # type: ignore[union-attr]
                abuts = after_commas and event.start_mark.index in after_commas  # type: ignore[union-attr]
                node = (Abutting if abuts else Text)(event.value.strip())
                node.place = place = place if line == place.line else Place(self.file, line)
                if self.count > limits.DOCUMENT_NODES:
                    self._count(0, node.place)
            else:
                node = self._finished_node(event)
            if node is None:
                continue
            if self.open:
                self._attach(self.open[-1], node)
                if len(self.open) == 1 and not self.anchors and type(self.open[0].node) is Items:
                    self.count = 0  # each design in a list has the limit to itself
            elif node != "":
                yield node

    def _finished_node(self, event: Any) -> Node | None:
        if isinstance(event, yaml.CollectionEndEvent):
            closed = self.open.pop()
            if isinstance(closed.node, Entries) and "<<" in closed.node:
                _merge(closed.node)
            if closed.anchor:
                self.anchors[closed.anchor] = (closed.node, self.count - closed.nodes_before)
            return closed.node
        if not isinstance(event, yaml.NodeEvent):
            return None
        place = Place(self.file, self.first_line + event.start_mark.line)  # type: ignore[union-attr]
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), place)
        return self._start(event, place)

    def _start(self, event: Any, place: Place) -> Node | None:
        self._count(1, place)
        if event.tag and event.tag not in _PLAIN_TAGS:
            raise InputError.at(place, f"The YAML tag {quoted(event.tag)} is not allowed. Remove it.")
        if isinstance(event, yaml.ScalarEvent):
            text = text_at(event.value.strip(), place)
            if event.anchor:
                self.anchors[event.anchor] = (text, 1 + len(text) // 100)
            return text
        if len(self.open) >= limits.NESTING:
            raise InputError.at(place, TOO_DEEP)
        node = Entries() if isinstance(event, yaml.MappingStartEvent) else Items()
        node.place = place
        self.open.append(_Open(node, event.anchor, self.count - 1))
        return None

    def _alias(self, anchor: str, place: Place) -> Node:
        if anchor not in self.anchors:
            raise InputError.at(
                place, f"*{anchor} refers to no finished &{anchor} above it. If it is text, put it in quotes."
            )
        node, size = self.anchors[anchor]
        self._count(size, place)
        return node

    def _count(self, nodes: int, place: Place) -> None:
        self.count += nodes
        if self.count > limits.DOCUMENT_NODES:
            raise InputError.at(
                place,
                f"With its aliases expanded, the document is over the limit of "
                f"{limits.DOCUMENT_NODES:,} values. Make it smaller.",
            )

    @staticmethod
    def _attach(parent: _Open, node: Node) -> None:
        if isinstance(parent.node, Items):
            parent.node.append(node)
        elif parent.key is not None:
            parent.node[parent.key] = node
            parent.key = None
        elif not isinstance(node, Text):
            raise InputError.at(node.place, "A key must be a word, not a list or mapping. Write name: value.")
        elif node in parent.node:
            first = next(key for key in parent.node if key == node)
            assert isinstance(first, Text)
            raise InputError.at(
                node.place,
                f"{quoted(node)} is written twice, on lines {first.place.line} and {node.place.line}. "
                "Keep one.",
            )
        else:
            parent.key = node


def _merge(entries: Entries) -> None:
    """Applies YAML's `<<` key: the mapping's own keys win."""
    merged = entries.pop("<<")
    for source in merged if isinstance(merged, Items) else [merged]:
        if not isinstance(source, Entries):
            raise InputError.at(entries.place, "<< takes a mapping. Write for example <<: *common.")
        for key, value in source.items():
            entries.setdefault(key, value)
