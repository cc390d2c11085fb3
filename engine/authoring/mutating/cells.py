"""Changes each figure that a table gives by a tenth."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...display import Display
from ...packs.model import Lookup, Pack, Relation
from ...packs.tables import EXACT, Cell, Table
from ..spots import Spot, spot_of
from .mutant import STEP, Mutant, Witness

Reached = Sequence[tuple[Witness, Lookup]]  # each example that reads the rows, through any entry
Row = tuple[Cell, ...]


def changed_cells(pack: Pack, columns: Sequence[Lookup], reached: Reached) -> Iterator[Mutant]:
    """`columns` are the outputs of the entry that holds the rows."""
    owner, count = columns[0], len(columns[0].inputs)
    readers: dict[tuple[Row, int], dict[Witness, None]] = {}
    for witness, lookup in sorted(reached, key=lambda pair: pair[1].result not in pair[0].pinned):
        inputs = [witness.solution.values[symbol] for symbol in lookup.inputs]
        for row in _rows_about(lookup.table.rows, inputs, lookup.table.between):
            readers.setdefault((row[:count], lookup.column), {})[witness] = None
    for row in owner.table.rows:
        name = ", ".join(
            Display().text(pack.variables[s], cell) for s, cell in zip(owner.inputs, row, strict=False)
        )
        for lookup in columns:
            if isinstance(cell := row[count + lookup.column], float):
                zero = pack.variables[lookup.result].unit.scale.offset
                step = STEP * (cell - zero or _largest(lookup))
                change = partial(_applied, spot_of(owner), row[:count], count + lookup.column, cell + step)
                witnesses = list(readers.get((row[:count], lookup.column), ()))
                yield Mutant("cell", owner.place, owner.label, name, change, witnesses)


def _largest(lookup: Lookup) -> float:
    cells = (row[len(lookup.inputs) + lookup.column] for row in lookup.table.rows)
    return max(abs(cell) for cell in cells if isinstance(cell, float)) or 1.0


def _rows_about(
    rows: Sequence[Row], inputs: Sequence[Any], between: Sequence[str], axis: int = 0
) -> list[Row]:
    """The rows on which a reading may rest: those that match, or else those on either side."""
    if axis == len(inputs):
        return list(rows)
    value = inputs[axis]
    keys: set[Any] = {row[axis] for row in rows}
    if value in keys or isinstance(value, str):
        near = [value]
    elif between[axis] == "exact":
        near = [key for key in keys if math.isclose(key, value, rel_tol=2 * EXACT)]
    else:
        near = [
            max((k for k in keys if k < value), default=None),
            min((k for k in keys if k > value), default=None),
        ]
    groups = ([row for row in rows if row[axis] == key] for key in near)
    return [row for group in groups for row in _rows_about(group, inputs, between, axis + 1)]


def _applied(spot: Spot, key: Row, at: int, value: float, pack: Pack) -> Pack:
    lookups = [relation for relation in pack.relations if isinstance(relation, Lookup)]
    tables = {
        table: Table(
            table.between,
            tuple(
                (*row[:at], value, *row[at + 1 :]) if row[: len(key)] == key else row for row in table.rows
            ),
        )
        for table in {lookup.table for lookup in lookups if spot_of(lookup) == spot}
    }
    changed: dict[Relation, Relation] = {
        r: replace(r, table=tables[r.table]) for r in lookups if r.table in tables
    }
    return replace(pack, relations=tuple(changed.get(relation, relation) for relation in pack.relations))
