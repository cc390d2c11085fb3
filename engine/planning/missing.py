"""Finds the fewest sensible inputs that would determine some variables."""

import hashlib
from collections.abc import Iterable, Set
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, combinations, islice

from ..caching import keep, recall
from ..expressions.conditions import condition
from ..expressions.tree import given_in
from ..packs.model import Pack, Relation
from . import graphs
from .piecewise import as_piecewise
from .planner import graph_rows, in_order
from .ways import can_give

_MOST_TRIALS = 400


def reachable(pack: Pack, known: Set[str], relations: Iterable[Relation], wanted: Set[str]) -> bool:
    """Whether there are enough relations to determine the wanted variables."""
    found, open_relations = set(known), list(relations)
    progress = True
    while progress and not wanted <= found:
        progress = False
        for relation in open_relations:
            unknown = relation.symbols - found
            if len(unknown) == 1 and can_give(pack, relation, min(unknown)):
                found |= unknown
                progress = True
        open_relations = [relation for relation in open_relations if not relation.symbols <= found]
    if wanted <= found:
        return True
    independent = _without_loose_ends([r for r in open_relations if not r.shortcut], found, wanted)
    if not wanted <= found.union(*(relation.symbols for relation in independent)):
        return False
    return wanted <= found.union(graphs.determined(graph_rows(pack, independent, found)))


@dataclass(frozen=True)
class Standing:
    """How far solving got. It holds no figures, so one answer serves every design that got as far."""

    known: frozenset[str]
    written: frozenset[str]
    options: frozenset[tuple[str, str]]
    applying: frozenset[Relation]
    undecided: frozenset[Relation]
    repeated: frozenset[Relation]  # found to say nothing new

    @cached_property
    def digest(self) -> str:
        relations = [
            sorted(r.rank for r in group) for group in (self.applying, self.undecided, self.repeated)
        ]
        content = (sorted(self.known), sorted(self.written), sorted(self.options), relations)
        return hashlib.sha256(repr(content).encode()).hexdigest()


@lru_cache(maxsize=4096)
def missing_inputs(
    pack: Pack, standing: Standing, wanted: frozenset[str], favoured: frozenset[str] = frozenset()
) -> frozenset[str] | None:
    """None if no inputs would do. Of equally short answers, one from `favoured` is taken."""
    key = repr(("missing", pack.digest, standing.digest, sorted(wanted), sorted(favoured)))
    if (found := recall(key)) is None:
        found = (_Inquiry(pack, standing, wanted).answer(favoured),)
        keep(key, found)
    inputs: frozenset[str] | None = found[0]
    return inputs


class _Inquiry:
    def __init__(self, pack: Pack, standing: Standing, wanted: frozenset[str]) -> None:
        self.pack = pack
        self.standing = standing
        self.wanted = wanted
        self.asking = [(r, asked) for r in pack.relations if (asked := given_in(r.when))]
        self.asked_about = frozenset().union(*(asked for _, asked in self.asking))
        self.in_force: dict[frozenset[str], list[Relation]] = {}

    def answer(self, favoured: frozenset[str]) -> frozenset[str] | None:
        pack, known, relations = self.pack, self.standing.known, self._relations(frozenset())
        near_first = _by_distance(self.wanted - known, known, relations)
        inputs = sorted(
            (s for s in near_first if s in pack.inputs),
            key=lambda s: (s not in favoured, s not in pack.usual),
        )
        # To be told to state the very figure that is to be checked is the last resort.
        calculated = self.wanted & {relation.output for relation in relations if not relation.estimate}
        for candidates in ([symbol for symbol in inputs if symbol not in calculated], inputs):
            if found := self._fewest(candidates):
                return found
        return None

    def _fewest(self, candidates: list[str]) -> frozenset[str]:
        every = frozenset(candidates)
        chosen = self._without_spare(every, candidates) if self._settles(every) else frozenset()
        # No one input can now be spared, but a different, smaller set may still do.
        vital = frozenset(
            symbol for symbol in chosen if len(chosen) > 1 and not self._settles(every - {symbol})
        )
        pairs = (pair for pair in combinations(candidates, 2) if vital.issubset(pair))
        smaller = (group for group in chain(zip(candidates), pairs) if len(group) < (len(chosen) or 3))
        return next(filter(self._settles, map(frozenset, islice(smaller, _MOST_TRIALS))), chosen)

    def _without_spare(self, chosen: frozenset[str], symbols: list[str]) -> frozenset[str]:
        """Drops what can be spared, the last first. Most can, so they are tried in halves."""
        if self._settles(fewer := chosen.difference(symbols)):
            return fewer
        if len(symbols) < 2:
            return chosen
        half = len(symbols) // 2
        return self._without_spare(self._without_spare(chosen, symbols[half:]), symbols[:half])

    def _settles(self, added: frozenset[str]) -> bool:
        # An estimate gives way to its output, so giving that output settles nothing behind it.
        relations = [
            r for r in self._relations(added & self.asked_about) if not (r.estimate and r.output in added)
        ]
        return reachable(self.pack, self.standing.known | added, relations, self.wanted)

    def _relations(self, added: frozenset[str]) -> list[Relation]:
        """Those in force once these are given too, which changes what `given()` says."""
        if added not in self.in_force:
            standing = self.standing
            written, options = standing.written | added, dict(standing.options)
            applying, undecided = set(standing.applying), set(standing.undecided)
            for relation in (relation for relation, asked in self.asking if not asked.isdisjoint(added)):
                now, before = (
                    condition(relation.when)(options, stated) for stated in (written, standing.written)
                )
                if now != before and not (relation.estimate and relation.output in standing.written):
                    applying.discard(relation)
                    undecided.discard(relation)
                    (applying if now else undecided if now is None else set()).add(relation)
            relations = (applying | as_piecewise(self.pack, undecided, written)) - standing.repeated
            open_relations = (r for r in relations if not (r.shortcut or r.symbols <= standing.known))
            self.in_force[added] = in_order(open_relations)
        return self.in_force[added]


def _by_distance(start: frozenset[str], known: frozenset[str], relations: list[Relation]) -> list[str]:
    """The unknowns that bear on `start`: first what it is calculated from, nearest first, then the rest."""
    found = sorted(start)
    for upstream_only in (True, False):
        for symbol in found:  # grows as it is read
            for relation in relations:
                if symbol == relation.output if upstream_only else symbol in relation.symbols:
                    found += sorted(relation.symbols - known - set(found))
    return found


def _without_loose_ends(relations: list[Relation], known: Set[str], wanted: Set[str]) -> list[Relation]:
    """Drops each relation with an unknown of its own that nothing asks for: it can settle nothing else."""
    while True:
        uses: dict[str, int] = dict.fromkeys(wanted, 2)
        for symbol in (symbol for relation in relations for symbol in relation.symbols - known):
            uses[symbol] = uses.get(symbol, 0) + 1
        kept = [relation for relation in relations if all(uses[s] > 1 for s in relation.symbols - known)]
        if len(kept) == len(relations):
            return kept
        relations = kept
