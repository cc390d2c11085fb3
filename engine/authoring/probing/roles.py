"""Guesses which inputs are loads and which are strengths. The words and units are data, in rules/."""

import csv
import re
from functools import cache
from typing import Literal, NamedTuple, cast

from ...expressions.tree import Name, Operation, walk
from ...judging.margins import DIRECTIONS
from ...packs.locating import SHIPPED
from ...packs.model import Check, Pack, Variable
from ...reading.unit_names import Dimension
from ...reading.units import read_unit

Role = Literal["load", "strength", "duty", "factor", "incidental", "other"]
HARM: dict[Role, int] = {"load": 1, "duty": 1, "strength": -1}  # the way in which each makes a design worse


class _Row(NamedTuple):
    role: Role
    dimensions: tuple[Dimension, ...]
    name: re.Pattern[str]


def role_of(variable: Variable, pack: Pack) -> Role:
    if not variable.is_number:
        return "other"
    if variable.harm:
        return "load" if variable.harm == "rising" else "strength"
    role, is_named = _by_name(variable)
    is_compared = any(variable.symbol in check.symbols for check in pack.checks if not check.automatic)
    is_worked_with = any(variable.symbol in relation.symbols for relation in pack.relations)
    if role == "load" and not is_worked_with and any(sets_a_floor(c, variable, pack) for c in pack.checks):
        return "other"  # a limit, whatever it is called
    # A factor that the pack calculates is a result, and rightly helps as it rises.
    if role == "load" and not variable.unit.dimension and variable.symbol not in pack.inputs:
        return "other"
    if not is_named and is_compared and variable.symbol in pack.inputs:
        return "strength" if variable.unit.dimension in _dimensions_of("strength") else "other"
    return role


def _by_name(variable: Variable) -> tuple[Role, bool]:
    """The role, and whether the name had a say in it."""
    words = re.sub("[-_.]", " ", variable.name.rpartition("]")[2].lower())
    for role, dimensions, name in _rows():
        if (not dimensions or variable.unit.dimension in dimensions) and name.search(words):
            return role, bool(name.pattern)
    return "other", False


def sets_a_floor(check: Check, load: Variable, pack: Pack) -> bool:
    """The load stands alone on the larger side of a comparison, and not by a slip against a strength."""
    signs = (node for node in walk(check.require) if isinstance(node, Operation) and node.name in DIRECTIONS)
    larger = (node.operands[DIRECTIONS[node.name] < 0] for node in signs)
    return any(isinstance(side, Name) and side.symbol == load.symbol for side in larger) and all(
        _by_name(pack.variables[symbol])[0] != "strength" for symbol in check.symbols
    )


def _dimensions_of(role: Role) -> set[Dimension]:
    return {dimension for row in _rows() if row.role == role for dimension in row.dimensions}


@cache
def _rows() -> list[_Row]:
    lines = (SHIPPED / "input-roles.csv").read_text(encoding="utf-8").splitlines()
    return [
        _Row(
            cast(Role, row["role"]),
            tuple(read_unit(unit).dimension for unit in row["units"].split()),
            re.compile(row["name"]),
        )
        for row in csv.DictReader(line for line in lines if not line.startswith("#"))
    ]
