"""Orders relations into blocks for a set of known variables. Each plan is made once."""

from collections.abc import Iterable, Set
from functools import lru_cache
from operator import attrgetter

from ..packs.model import Pack, Relation
from . import graphs
from .blocks import Block, direct_block, searched_block
from .tearing import tear
from .ways import can_give, is_forward, way_to

Plan = tuple[Block, ...]
_Ready = tuple[tuple[bool, bool, int, int], Relation, str]  # its rank, a relation, and its one unknown


@lru_cache(maxsize=4096)
def plan_for(pack: Pack, known: frozenset[str], relations: frozenset[Relation]) -> Plan:
    return _plan(pack, set(known), in_order(relations))


def in_order(relations: Iterable[Relation]) -> list[Relation]:
    return sorted(relations, key=attrgetter("rank"))


def depth_of(pack: Pack, symbol: str | None) -> int:
    """How far down the pack's own line of calculation a variable stands. Plain inputs have 0."""
    return _depths(pack).get(symbol or "", 0)


@lru_cache(maxsize=256)
def _depths(pack: Pack) -> dict[str, int]:
    links = [
        (used, relation.output)
        for relation in pack.relations
        if relation.output and not relation.shortcut
        for used in sorted(relation.symbols)
    ]
    return graphs.depths(links)


def graph_rows(pack: Pack, relations: Iterable[Relation], known: Set[str]) -> list[graphs.Row]:
    unknowns = [(relation, sorted(relation.symbols - known)) for relation in relations]
    return [(symbols, [s for s in symbols if can_give(pack, relation, s)]) for relation, symbols in unknowns]


def _plan(pack: Pack, known: set[str], relations: list[Relation]) -> Plan:
    unknowns = [set(relation.symbols - known) for relation in relations]
    readers: dict[str, list[int]] = {}
    for at, symbols in enumerate(unknowns):
        for symbol in symbols:
            readers.setdefault(symbol, []).append(at)
    ready: dict[int, _Ready] = {}  # the relations with one unknown, by position
    changed: Iterable[int] = range(len(relations))
    blocks: list[Block] = []
    while True:
        for at in changed:
            relation, symbols = relations[at], unknowns[at]
            symbols -= symbols & known
            ready.pop(at, None)
            if len(symbols) == 1 and can_give(pack, relation, symbol := min(symbols)):
                backward, depth = not is_forward(relation, symbol), depth_of(pack, relation.output)
                ready[at] = ((relation.shortcut, backward, depth, at), relation, symbol)
        if ready:
            block: Block | None = _next_single(sorted(ready.values()))
        else:
            block = _next_loop(
                pack, known, [relation for at, relation in enumerate(relations) if unknowns[at]]
            )
        if block is None:
            return tuple(blocks)
        blocks.append(block)
        known.update(block.unknowns)
        changed = [at for symbol in block.unknowns for at in readers[symbol]]


def _next_single(ready: list[_Ready]) -> Block:
    """Reads relations as written while it can, and then turns round the one nearest the inputs."""
    for _, relation, symbol in ready:
        if way := way_to(relation, symbol):
            return direct_block(way)
    return searched_block(*ready[0][1:])


def _next_loop(pack: Pack, known: set[str], relations: list[Relation]) -> Block | None:
    # A shortcut repeats what other equations say, so it would only make a loop look solvable.
    independent = [relation for relation in relations if not relation.shortcut]
    loop = graphs.first_loop(graph_rows(pack, independent, known)) if independent else []
    if not loop:
        return None
    members = [independent[index] for index, _ in sorted(loop)]
    natural = graphs.natural_pairs(graph_rows(pack, members, known), [member.output for member in members])
    return tear(pack, [(members[index], symbol) for index, symbol in natural])
