"""Tears a loop: picks as few unknowns to guess as will give all the others in turn."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations

from .. import limits
from ..packs.model import Lookup, Pack, Relation
from ..packs.tables import INTERPOLATING
from .blocks import Block
from .ways import Way, can_give, way_to

_MOST_FOR_PAIRS = 16
_MOST_FOR_ALL, _LIKELIEST = 80, 12  # in a larger loop, only the likeliest guesses are tried


def tear(pack: Pack, pairs: Sequence[tuple[Relation, str]]) -> Block:
    relations = [relation for relation, _ in pairs]
    unknowns = sorted(symbol for _, symbol in pairs)
    numbers = [symbol for symbol in unknowns if pack.variables[symbol].is_number]
    untorn = Block(tuple(pairs), guesses=tuple(unknowns), residuals=tuple(relations))
    if len(unknowns) > limits.LOOP_UNKNOWNS:
        return untorn

    def torn(guesses: Sequence[str]) -> Block:
        ways = _follow(pack, relations, set(unknowns) - set(guesses))
        used = {way.relation for way in ways}
        symbols = dict.fromkeys([*guesses, *(way.symbol for way in ways), *unknowns])
        order = {symbol: at for at, symbol in enumerate(symbols)}
        return Block(
            tuple(sorted(pairs, key=lambda pair: order[pair[1]])),
            tuple(ways),
            tuple(guesses),
            tuple(relation for relation in relations if relation not in used),
        )

    def is_complete(block: Block) -> bool:
        return len(block.ways) + len(block.guesses) == len(unknowns)

    def candidates(block: Block) -> list[str]:
        if len(numbers) <= _MOST_FOR_ALL:
            return [symbol for symbol in numbers if symbol not in block.guesses]
        uses = Counter(symbol for relation in block.residuals for symbol in relation.symbols)
        still_open = set(numbers) - {*block.guesses, *(way.symbol for way in block.ways)}
        return sorted(still_open, key=lambda symbol: (-uses[symbol], symbol))[:_LIKELIEST]

    block = torn(())
    for count in (1, 2) if len(numbers) <= _MOST_FOR_PAIRS else (1,):
        if complete := list(filter(is_complete, map(torn, combinations(candidates(block), count)))):
            return min(complete, key=lambda block: _cost(pack, block))
    while not is_complete(block) and (others := candidates(block)):
        if len(block.guesses) > limits.LOOP_GUESSES:
            return untorn
        block = max((torn((*block.guesses, other)) for other in others), key=lambda option: len(option.ways))
    return block


def _follow(pack: Pack, relations: Sequence[Relation], unknown: set[str]) -> list[Way]:
    ways: list[Way] = []
    while True:
        ready = [
            way
            for relation in relations
            if len(open_symbols := relation.symbols & unknown) == 1
            and can_give(pack, relation, symbol := next(iter(open_symbols)))
            and (way := way_to(relation, symbol))
        ]
        if not ready:
            return ways
        ways.append(min(ready, key=lambda way: way.cost))
        unknown.remove(ways[-1].symbol)


def _cost(pack: Pack, block: Block) -> float:
    """Favours a cheap round, a guess with known limits, and a residual with no jumps."""
    cost = float(sum(way.cost for way in block.ways))
    for guess in block.guesses:
        cost += 0 if pack.variables[guess].bounds.is_closed else 4
    tables = [relation for relation in block.residuals if isinstance(relation, Lookup)]
    cost += 100 * sum(not set(lookup.table.between) & set(INTERPOLATING) for lookup in tables)
    # A guess cannot land on a row of a table that has nothing between its rows.
    for lookup in (relation for relation in block.relations if isinstance(relation, Lookup)):
        modes = zip(lookup.inputs, lookup.table.between, strict=True)
        cost += 50 * sum(
            symbol in block.unknowns and symbol not in block.guesses and mode == "exact"
            for symbol, mode in modes
        )
    return cost
