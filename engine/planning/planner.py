"""Orders relations into blocks for a set of known variables. Each plan is made once."""

from collections.abc import Iterable, Set
from functools import lru_cache

from ..packs.model import Pack, Relation
from . import graphs
from .blocks import Block, direct_block, searched_block
from .tearing import tear
from .ways import can_give, is_forward, way_to

Plan = tuple[Block, ...]


@lru_cache(maxsize=4096)
def plan_for(pack: Pack, known: frozenset[str], relations: frozenset[Relation]) -> Plan:
    return _plan(pack, set(known), in_order(relations))


def in_order(relations: Iterable[Relation]) -> list[Relation]:
    return sorted(relations, key=lambda r: (r.shortcut, r.id, r.output or "", sorted(r.symbols)))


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
    blocks: list[Block] = []
    while True:
        relations = [relation for relation in relations if not relation.symbols <= known]
        block = _next_single(pack, known, relations) or _next_loop(pack, known, relations)
        if block is None:
            return tuple(blocks)
        blocks.append(block)
        known.update(block.unknowns)


def _next_single(pack: Pack, known: set[str], relations: list[Relation]) -> Block | None:
    """Reads relations as written while it can, and then turns round the one nearest the inputs."""
    ready = [
        (relation, symbol)
        for relation in relations
        if len(unknown := relation.symbols - known) == 1 and can_give(pack, relation, symbol := min(unknown))
    ]
    ready.sort(key=lambda pair: (pair[0].shortcut, not is_forward(*pair), depth_of(pack, pair[0].output)))
    for relation, symbol in ready:
        if way := way_to(relation, symbol):
            return direct_block(way)
    return searched_block(*ready[0]) if ready else None


def _next_loop(pack: Pack, known: set[str], relations: list[Relation]) -> Block | None:
    # A shortcut repeats what other equations say, so it would only make a loop look solvable.
    independent = [relation for relation in relations if not relation.shortcut]
    loop = graphs.first_loop(graph_rows(pack, independent, known)) if independent else []
    if not loop:
        return None
    members = [independent[index] for index, _ in sorted(loop)]
    natural = graphs.natural_pairs(graph_rows(pack, members, known), [member.output for member in members])
    return tear(pack, [(members[index], symbol) for index, symbol in natural])
