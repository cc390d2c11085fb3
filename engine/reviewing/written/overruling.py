"""What a reviewer says a symbol means, against our own reading of it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...messages import NOWHERE, Faults, InputError, Place, quoted
from ...packs.library import PathLike
from ...packs.model import Pack
from ...reading.text import read_text
from .items import Item
from .likeness import scale_of
from .plain import plain
from .symbols import key_of


class Overrule(NamedTuple):
    written: str  # a symbol, a figure such as "45 kW", or the name of an option variable
    meaning: str  # a variable, "none", or an option
    place: Place = NOWHERE


class Overrules(NamedTuple):
    rules: tuple[Overrule, ...] = ()

    def for_items(self, items: Sequence[Item], pack: Pack) -> dict[Item, str]:
        """The symbol of each item's variable, or empty text where it is to have none."""
        faults, found = Faults(), dict[Item, str]()
        for rule in self.rules:
            if _is_about_an_option(rule, pack):
                continue
            with faults.catching(rule.place, "--read: "):
                variable = None if rule.meaning.lower() == "none" else pack.variable(rule.meaning)
                meant = [item for item in items if _names(rule, item)]
                suited = [
                    item
                    for item in meant
                    if not variable or (variable.is_number and scale_of(item, variable))
                ]
                if meant and not suited:
                    text = f"{quoted(meant[0].statement.text)} has no unit that suits {rule.meaning}."
                    faults.add(rule.place, f"--read: {text} Name another variable.")
                found |= dict.fromkeys(suited, variable.symbol if variable else "")
        faults.raise_errors()
        return found

    def options(self, pack: Pack) -> dict[str, str]:
        faults, found = Faults(), {}
        for rule in (rule for rule in self.rules if _is_about_an_option(rule, pack)):
            with faults.catching(rule.place, "--read: "):
                variable = pack.variable(rule.written)
                found[variable.symbol] = variable.option(rule.meaning)
        faults.raise_errors()
        return found

    def idle(self, items: Sequence[Item], pack: Pack | None) -> list[Overrule]:
        return [
            rule
            for rule in self.rules
            if not (pack and (_is_about_an_option(rule, pack) or any(_names(rule, item) for item in items)))
        ]


def read_overrules(said: Iterable[str] | Mapping[str, str] = (), file: PathLike | None = None) -> Overrules:
    """Each is SYMBOL=variable. A file has one to a line, and may have comments after #."""
    lines = [] if file is None else read_text(file).splitlines()
    texts = [(line.partition("#")[0].strip(), Place(str(file), at)) for at, line in enumerate(lines, 1)]
    pairs = [f"{key}={value}" for key, value in said.items()] if isinstance(said, Mapping) else said
    rules = []
    for text, place in [*(one for one in texts if one[0]), *((pair, NOWHERE) for pair in pairs)]:
        written, _, meaning = (piece.strip() for piece in text.partition("=" if "=" in text else ":"))
        if not (written and meaning):
            raise InputError.at(
                place, f"{quoted(text)} is not a reading. Write for example Pt=tangential_load."
            )
        rules.append(Overrule(written, meaning, place))
    return Overrules(tuple(rules))


def _is_about_an_option(rule: Overrule, pack: Pack) -> bool:
    variable = pack.find(rule.written)
    other = pack.find(rule.meaning)
    return bool(variable and variable.options and not (other and other.is_number))


def _names(rule: Overrule, item: Item) -> bool:
    key = key_of(plain(rule.written))
    return key in (item.key, key_of(item.figure.text), key_of(item.name), *item.names)
