"""Finds the points that are judged as one checked point is.

A verdict depends on figures only through the outcomes of conditions. So where every condition comes out as it
does at a point that was checked in the ordinary way, that point's statuses and verdict hold too.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ..display import Display
from ..expressions.conditions import condition
from ..expressions.tree import Expression, values_needed
from ..judging.design import CheckedDesign
from ..judging.margins import measure
from ..packs.model import Check
from ..solving.solution import Solution
from .arrays import OUTCOMES, margins, outcomes
from .following import Follower


class Matcher:
    """For the points that a follower has solved."""

    def __init__(self, follower: Follower, display: Display) -> None:
        self.follower = follower
        self.pack = follower.model.pack
        self.display = display
        self._least: dict[tuple[str, ...], Any] = {}

    @cached_property
    def margins(self) -> dict[Check, Any]:
        """Those that vary."""
        values, written = self.follower.values, self.follower.model.written
        return {
            check: margins(self.pack, check.require, self.display, values)
            for check in self.pack.checks
            if check.has_margin and self._varies(check.require) and self._may_hold(check.when, written)
        }

    def judged_as(self, solution: Solution) -> Any:
        """Where every condition, and the sign of every margin, is as in this solution."""
        alike = self.follower.alike
        for tree, found in self._outcomes.items():
            alike = alike & (found == OUTCOMES[condition(tree)(solution.values, solution.written)])
        for check, signs in self._signs.items():
            margin = measure(self.pack, check.require, self.display)(solution.values)[0]
            alike = alike & (signs == _sign(np.nan if margin is None else margin))
        return alike

    def governing(self, checked: CheckedDesign) -> tuple[list[str], Any]:
        """The checks that could govern the points judged as this one is, and which of them does at each."""
        own = checked.governing
        if own is None or own.margin is None:
            return [own.id] if own else [], 0
        rivals = {
            check.id: check.margin
            for check in checked.checks
            if check.decides and check.status == own.status and check.margin is not None
        }
        key = tuple(rivals)
        if key not in self._least:
            varying = {check.id: margin for check, margin in self.margins.items()}
            self._least[key] = _position_of_least([varying.get(*rival) for rival in rivals.items()])
        return list(rivals), self._least[key]

    @cached_property
    def _outcomes(self) -> dict[Expression, Any]:
        values, written = self.follower.values, self.follower.model.written
        trees = dict.fromkeys(tree for tree in self._conditions() if tree and self._varies(tree))
        return {tree: _plain(outcomes(tree, values, written)) for tree in trees}

    @cached_property
    def _signs(self) -> dict[Check, Any]:
        return {check: _plain(_sign(margin)) for check, margin in self.margins.items()}

    def _conditions(self) -> Iterator[Expression | None]:
        for check in self.pack.checks:
            yield check.when
            if self._may_hold(check.when, self.follower.model.written):
                yield from (check.require, check.valid)

    def _varies(self, tree: Expression) -> bool:
        return not self.follower.varying.isdisjoint(values_needed(tree))

    def _may_hold(self, tree: Expression | None, written: frozenset[str]) -> bool:
        fixed = {s: value for s, value in self.follower.values.items() if s not in self.follower.varying}
        return condition(tree)(fixed, written) is not False


def _sign(margin: Any) -> Any:
    """A code for each of above, at and below zero, and for NaN."""
    return np.asarray(margin >= 0, np.int8) * 2 + (margin <= 0)


def _plain(codes: Any) -> Any:
    """One code in place of an array that holds no other."""
    return low if (low := np.min(codes)) == np.max(codes) else codes


def _position_of_least(figures: list[Any]) -> Any:
    least = figures[0]
    position: Any = 0
    for at, figure in enumerate(figures[1:], 1):
        position, least = np.where(figure < least, np.int16(at), position), np.minimum(figure, least)
    return position
