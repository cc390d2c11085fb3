"""Renames the symbols in a formula's text, for the copies of a part."""

import re
from collections.abc import Callable

from .parser import BUILT_IN, PATH, TOKEN, typed_plainly

_TABLE = re.compile(r"""\btable\(\s*["']([^"']*)["']""")
_SERIES = re.compile(r"""(?<=,)\s*["']([^"']*)["'](?=\s*\))""")
_GIVEN = re.compile(r"(\bgiven\s*\([^()]*\))")


def with_symbols(text: str, rename: Callable[[str], str], *, keep_given: bool = False) -> str:
    """Built-in functions, units and words stay. With `keep_given`, so does what `given()` asks about."""

    def renamed(token: re.Match[str]) -> str:
        name = token["name"]
        if not name or (name in BUILT_IN and token.string[token.end() :].lstrip().startswith("(")):
            return token[0]
        return token[0].removesuffix(name) + rename(name)

    pieces = _GIVEN.split(typed_plainly(text)) if keep_given else [typed_plainly(text)]
    return "".join(piece if at % 2 else TOKEN.sub(renamed, piece) for at, piece in enumerate(pieces))


def with_tables(text: str, rename: Callable[[str], str]) -> str:
    return _TABLE.sub(lambda found: f'table("{rename(found[1])}"', text)


def with_series(text: str, rename: Callable[[str], str]) -> str:
    return _SERIES.sub(lambda found: f' "{rename(found[1])}"', text) if "round_" in text else text


def words_in(text: str) -> set[str]:
    """What may be symbols, even in a formula that cannot be parsed."""
    return set(re.findall(PATH, re.sub(r'"[^"]*"|(?<=[0-9 ])\[[^]]*\]', "", text)))
