"""Reads a Jupyter notebook: its text, its code and what that printed. Nothing is run."""

import json
from collections.abc import Iterator
from typing import Any

from ... import limits
from ...messages import InputError, Message, Place
from .markdown import markdown_at
from .model import Writing, WrittenLine


def read_notebook(text: str, file: str) -> Writing:
    try:
        pieces = [
            (Place(file, None, f"{part} {number}"), kind, "".join(source))
            for number, cell in enumerate(json.loads(text)["cells"], 1)
            for part, kind, source in _pieces(cell)
        ]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError.at(Place(file), "This is not a notebook that can be read. Save it again.") from None
    if sum(len(source) for _, _, source in pieces) > limits.WRITING_CHARACTERS:
        most = limits.WRITING_CHARACTERS
        raise InputError.at(Place(file), f"The text is over the limit of {most:,} characters. Split it.")
    lines: list[WrittenLine] = []
    remarks: list[Message] = []
    for place, kind, source in pieces:
        if kind == "markdown":
            cell = markdown_at(source, place)
            lines += cell.lines
            remarks += cell.remarks
        elif kind == "picture":
            remarks.append(Message("warning", "A picture was not read.", place._replace(line=1)))
        else:
            lines += [
                WrittenLine(row, place._replace(line=number), "code" if kind == "code" else "prose")
                for number, row in enumerate(source.split("\n"), 1)
            ]
    return Writing(file, tuple(lines), remarks=tuple(remarks))


def _pieces(cell: dict[str, Any]) -> Iterator[tuple[str, str, Any]]:
    yield "cell", cell["cell_type"], cell["source"]
    for output in cell.get("outputs", ()):
        data = output.get("data", {})
        if typeset := data.get("text/markdown") or data.get("text/latex"):
            yield "output of cell", "markdown", typeset
        elif any(kind.startswith("image/") for kind in data):
            yield "output of cell", "picture", ""
        else:
            yield "output of cell", "text", output.get("text") or data.get("text/plain", "")
