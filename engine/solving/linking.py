"""Joins a spec's links to its pack. A linked word is copied, as only numbers are solved for."""

from collections.abc import Mapping
from typing import Any

from ..expressions.parser import parse_value
from ..expressions.tree import Name
from ..messages import Faults, TextError
from ..packs.links import Link, reaches, source_of, with_links
from ..packs.model import Pack
from .stated import Stated


def linked(
    pack: Pack, stated: Mapping[str, Stated], absent: frozenset[str], faults: Faults
) -> tuple[Pack, dict[str, Stated]]:
    links = {
        s: Link(s, str(one.text), one.place, one.scope) for s, one in stated.items() if one.origin == "linked"
    }
    words = {}
    for symbol in [symbol for symbol in links if pack.variables[symbol].options]:
        with faults.catching(links[symbol].place, f"The link of {pack.variables[symbol].name}: ", symbol):
            if word := _word(pack, symbol, links, stated, absent):
                words[symbol] = Stated(word, word, links[symbol].place)
    pack, messages = with_links(pack, tuple(link for s, link in links.items() if s not in words), absent)
    faults.messages += messages
    return pack, {**stated, **words}


def _word(
    pack: Pack, symbol: str, links: Mapping[str, Link], stated: Mapping[str, Stated], absent: frozenset[str]
) -> str | None:
    source = pack.variables[symbol]
    for _ in links:
        tree = parse_value(links[source.symbol].text[1:])
        if reaches(links[source.symbol], tree, absent):
            return None
        if (
            not isinstance(tree, Name)
            or not (source := source_of(pack, links[source.symbol], tree.symbol)).options
        ):
            raise TextError("It is a choice of words. Link it to one other such choice.")
        if source.symbol not in links:
            word: Any = stated[source.symbol].value if source.symbol in stated else source.default
            if word is None:
                raise TextError(
                    f"{source.name} is not stated, and only a stated word can be linked. State it."
                )
            return pack.variables[symbol].option(word)
    raise TextError("The links go round in a circle that determines nothing. State one of them.")
