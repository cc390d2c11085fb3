"""Turns an assembly's links into equations of its pack."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ..expressions.functions import AGGREGATES
from ..expressions.parser import parse_value
from ..expressions.tree import (
    Expression,
    Name,
    Number,
    Operation,
    apply,
    is_operation,
    number,
    rewrite,
    symbols_in,
    walk,
)
from ..messages import Faults, Message, Place, TextError, did_you_mean, listed, quoted
from ..reading.elements import element_of, is_within
from ..reading.quantities import kind_of
from ..reading.units import TEMPERATURE, conversion, read_unit
from .conditions import Conditions
from .definitions import Definitions
from .formulas import Scope
from .model import Equation, Pack, Variable

_RATE = (("time", -1),)


class Link(NamedTuple):
    symbol: str
    text: str  # with its equals sign
    place: Place
    scope: str = ""  # the element whose saved assembly it was written in, with a dot


@lru_cache(maxsize=256)
def with_links(pack: Pack, links: tuple[Link, ...], absent: frozenset[str]) -> tuple[Pack, list[Message]]:
    """A link to one of the `absent` elements still counts as given, but determines nothing."""
    faults, variables, relations = Faults(), dict(pack.variables), list(pack.relations)
    for link in links:
        variable = pack.variables[link.symbol]
        variables[link.symbol] = replace(variable, default=None, is_input=False)
        with faults.catching(link.place, f"The link of {variable.name}: ", link.symbol):
            if variable.is_number and not reaches(link, tree := parse_value(link.text[1:].strip()), absent):
                relations.append(_equation(pack, link, tree))
    linked = frozenset(link.symbol for link in links)
    return replace(pack, variables=variables, relations=tuple(relations), linked=linked), faults.messages


def linked_elements(pack: Pack) -> list[tuple[str, str]]:
    """From the element, or the shared value, that a link reads to the one that it gives."""

    def home(symbol: str) -> str:
        return element_of(symbol) or symbol

    links = (relation for relation in pack.relations if relation.is_link)
    pairs = ((home(source), home(link.output or "")) for link in links for source in sorted(link.symbols))
    return [(source, target) for source, target in dict.fromkeys(pairs) if source != target]


def reaches(link: Link, tree: Expression, elements: Iterable[str]) -> bool:
    return any(is_within(link.scope + name, element) for element in elements for name in symbols_in(tree))


def source_of(pack: Pack, link: Link, name: str) -> Variable:
    """A name means the assembly's variable or another element's first, and else one of the same element."""
    element = element_of(link.symbol)
    scopes = dict.fromkeys((link.scope, f"{element}." if element else ""))
    if found := next(filter(None, (pack.find(scope + name) for scope in scopes)), None):
        return found
    wanted, names = link.scope + name, [variable.name for variable in pack.variables.values()]
    owner = element_of(wanted)
    if owner and (rows := pack.find(owner)) and rows.is_list:
        raise TextError(
            f"{rows.name} is a list. Name one row, as in {rows.name}[1]{wanted.removeprefix(owner)}."
        )
    if owner and owner not in pack.elements:
        advice = did_you_mean(owner, pack.elements) or f" The elements are {listed(pack.elements) or 'none'}."
        raise TextError(f"There is no element {quoted(owner)}.{advice}")
    rows = pack.find(wanted.partition("[")[0]) if "[" in wanted else None
    if rows and rows.is_list and not any(one.startswith(wanted.partition("]")[0] + "]") for one in names):
        raise TextError(f"{rows.name} has no such row. Rows count from 1.")
    advice = did_you_mean(wanted, (one for one in names if element_of(one) == owner))
    raise TextError(
        f"{quoted(name)} is not a variable.{advice or ' Write it as ELEMENT.NAME, or state it under given.'}"
    )


def _equation(pack: Pack, link: Link, tree: Expression) -> Equation:
    target = pack.variables[link.symbol]
    sources = {name: source_of(pack, link, name) for name in sorted(symbols_in(tree))}
    if not sources:
        raise TextError("It names no variable. Write the figure without the equals sign.")
    if target in sources.values():
        raise TextError("It is linked to itself, which determines nothing. Name another variable.")
    if word := next((source for source in sources.values() if source.options), None):
        raise TextError(f"It is a number, but {word.name} is a choice of words. Link it to another variable.")
    if any(source.is_list for source in sources.values()) or any(
        is_operation(n, "this", *AGGREGATES) for n in walk(tree)
    ):
        raise TextError("A link reads single numbers. Name one row's figure, as in shaft.loads[1].mass.")
    if isinstance(tree, Name) and not _is_alike(source := sources[tree.symbol], target):
        raise TextError(
            f"It is {_kind(target)}, but {source.name} is {_kind(source)}, so the dimensions "
            "differ. Link it to another variable."
        )
    has_pi = any(isinstance(node, Number) and node.text == "pi" for node in walk(tree))
    if not has_pi:
        _check_turns(target, list(sources.values()), tree)
    seen = {name: Name(one.symbol) if has_pi else _as_seen_by(target, one) for name, one in sources.items()}
    tree = rewrite(tree, lambda node: seen[node.symbol] if isinstance(node, Name) else node)
    bound = _scope(pack).bind(apply("==", Name(target.symbol), tree), {})
    assert isinstance(bound, Operation)
    return Equation(id=f"{target.name} link", place=link.place, source="A link", tree=bound, is_link=True)


def _is_alike(source: Variable, target: Variable) -> bool:
    return source.unit.dimension == target.unit.dimension and _kind(source) == _kind(target)


def _kind(variable: Variable) -> str:
    is_difference = variable.unit.dimension == TEMPERATURE and not variable.unit.is_temperature
    return "a temperature difference" if is_difference else kind_of(variable.unit)


def _check_turns(target: Variable, sources: list[Variable], tree: Expression) -> None:
    """Refuses `= power/speed`, which is out by 2*pi. A constant of that size may stand in for pi."""
    rates = [one for one in (target, *sources) if one.unit.dimension == _RATE]
    if (
        len(rates) != 1
        or not rates[0].unit.turns
        or any(isinstance(n, Number) and n.value > 2 for n in walk(tree))
    ):
        return
    if {one.unit.dimension for one in (target, *sources)} >= {read_unit(u).dimension for u in ("W", "N*m")}:
        raise TextError(
            f"Formulas see {rates[0].name} in turns per second, not radians. "
            "Write the factor 2*pi, as in = power/(2*pi*speed)."
        )


def _as_seen_by(target: Variable, source: Variable) -> Expression:
    """A speed in rpm enters formulas as turns, and one in rad/s as radians."""
    is_rate = _is_alike(source, target) and target.unit.dimension == _RATE
    scale = conversion(source.unit, target.unit) if is_rate else None
    factor = scale.factor / source.unit.scale.factor if scale else 1.0
    return Name(source.symbol) if abs(factor - 1) < 1e-9 else apply("*", number(factor), Name(source.symbol))


@lru_cache(maxsize=16)
def _scope(pack: Pack) -> Scope:
    variables: Mapping[str, Variable] = pack.variables
    faults = Faults()
    return Scope(
        variables, {}, frozenset(), Conditions({}, variables, faults), Definitions({}, variables, faults)
    )
