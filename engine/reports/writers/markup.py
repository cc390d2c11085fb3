"""Markdown in which a user's text stays text."""

import re
from collections.abc import Iterable, Sequence

from ...messages import printable

_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;", "@": "&#64;"}


def escaped(text: str) -> str:
    """With no emphasis, link, image, HTML, mention or table cell left in it."""
    # An underscore inside a word cannot start emphasis, and a comparison with spaces is no tag.
    signs = r"[\\`*\[\]|~$#@&]|<(?![= ])|(?<!\w)_|_(?![^\W_])|:(?=//)|(?<=www)\.|^>|^[-+](?= )"
    return re.sub(signs, lambda sign: _ENTITIES.get(sign[0], f"\\{sign[0]}"), printable(text))


def code(text: str) -> str:
    plain = printable(text)
    return escaped(plain) if not plain or re.search(r"[`|]|<[^ =]", plain) else f"`{plain}`"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    """The cells must be escaped already."""
    return [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)]
