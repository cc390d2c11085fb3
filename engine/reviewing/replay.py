"""Solves a design again with some figures held at the submitter's values."""

from collections.abc import Mapping
from typing import Any

from ..solving.solution import Solution
from ..solving.solver import solve
from ..solving.stages import relations_for


def replay(true: Solution, held: Mapping[str, Any]) -> Solution:
    """The relation that gave each held figure is set aside, so that the figure flows on from there."""
    pack, used = true.pack, {step.relation for step in true.steps}
    defining = {true.step_of[symbol].relation for symbol in held if symbol in true.step_of}
    # Alternatives for a figure go too, or a changed condition would bring one in against it.
    outputs = {relation.output for relation in defining if relation.when} - {None}
    spare = {test.relation for test in true.leftovers}
    relations = frozenset(
        relation
        for relation in relations_for(pack, true.known, true.written) - defining - spare
        if relation in used or not (relation.shortcut or relation.output in outputs)
    )
    known = {symbol: true.values[symbol] for symbol in true.known} | dict(held)
    near = {symbol: true.values[symbol] for symbol in true.other_roots}
    return solve(pack, known, true.written, relations, near)
