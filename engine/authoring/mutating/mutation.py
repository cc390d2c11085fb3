"""Makes the mutants of the entries in each pack's own file, and finds those that survive."""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...packs.model import Check, Entry, Equation, Lookup, Pack, Variable
from ...packs.tables import Table
from ..coverage import outcomes_of, testable_entries
from ..spots import Spot, file_of, spot_of
from ..suite import Suite
from .cells import changed_cells
from .constants import changed_constants, changed_default, default_key
from .limits import loosened_limits
from .mutant import KINDS, Kind, Mutant, Witness


@dataclass(frozen=True)
class Mutation:
    pack: Pack
    tried: Sequence[Mutant]
    survivors: Sequence[Mutant]

    @property
    def passes(self) -> bool:
        return all(mutant.kind != "limit" for mutant in self.survivors)


def mutations(
    suite: Suite, *, limits_only: bool = False, sample: int | None = None, seed: int | None = None
) -> Iterator[Mutation]:
    """`sample` is the most changes of each kind to try, in all the packs together."""
    kinds = KINDS[:1] if limits_only else KINDS
    maker = _Maker(suite)
    made = {pack: list(maker.mutants(pack.path.resolve(), kinds)) for pack in suite.named}
    chosen = set()
    for kind in kinds:
        alike = [mutant for mutants in made.values() for mutant in mutants if mutant.kind == kind]
        chosen |= set(
            alike if sample is None else random.Random(seed or 0).sample(alike, min(sample, len(alike)))
        )
    for pack, mutants in made.items():
        tried = [mutant for mutant in mutants if mutant in chosen]
        yield Mutation(pack, tried, [mutant for mutant in tried if not mutant.is_noticed()])


class _Maker:
    def __init__(self, suite: Suite) -> None:
        self.entries: dict[Spot, tuple[Pack, Entry]] = {}
        self.defaults: dict[object, tuple[Pack, Variable]] = {}
        self.owners: dict[Table, Spot] = {}
        self.reached: dict[Spot, list[tuple[Witness, Any]]] = defaultdict(list)
        self.assuming: dict[object, dict[Witness, None]] = defaultdict(dict)
        for pack in suite.runs:
            self._add_entries(pack)
        for pack, runs in suite.runs.items():
            for run in runs:
                if run.holds and run.result.solved:
                    self._add_witness(Witness(pack, run, run.result.solved.solution))

    def mutants(self, file: Path, kinds: Sequence[Kind]) -> Iterator[Mutant]:
        for key, (pack, variable) in self.defaults.items():
            if file_of(variable.place.file) == file:
                yield changed_default(pack, variable, list(self.assuming[key]))
        for spot in sorted(spot for spot in self.entries if spot.file == file):
            (pack, entry), reached = self.entries[spot], self.reached[spot]
            if isinstance(entry, Check):
                yield from loosened_limits(pack, entry, reached)
            elif isinstance(entry, Equation) and "constant" in kinds:
                yield from changed_constants(entry, reached)
            elif isinstance(entry, Lookup) and "cell" in kinds and self.owners[entry.table] == spot:
                columns = [r for r in pack.relations if isinstance(r, Lookup) and r.id == entry.id]
                yield from changed_cells(pack, columns, reached)

    def _add_entries(self, pack: Pack) -> None:
        for entry in testable_entries(pack):
            self.entries.setdefault(spot_of(entry), (pack, entry))
        for variable in pack.variables.values():
            if isinstance(variable.default, float) and variable.default:
                self.defaults.setdefault(default_key(variable), (pack, variable))
        # Of the entries that share rows, the one that holds them is inherited, or else stands first.
        lookups = [relation for relation in pack.relations if isinstance(relation, Lookup)]
        for lookup in sorted(lookups, key=lambda r: (spot_of(r).file == pack.path.resolve(), spot_of(r))):
            self.owners.setdefault(lookup.table, spot_of(lookup))

    def _add_witness(self, witness: Witness) -> None:
        for entry in dict.fromkeys(entry for entry, _ in outcomes_of(witness.run)):
            spot = self.owners[entry.table] if isinstance(entry, Lookup) else spot_of(entry)
            self.reached[spot].append((witness, entry))
        solution = witness.solution
        for symbol in solution.known:
            if symbol not in solution.written or solution.pack.variables[symbol].lock:
                self.assuming[default_key(solution.pack.variables[symbol])][witness] = None
