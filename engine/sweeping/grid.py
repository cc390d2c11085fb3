"""Runs a sweep over the grid of its axes, a batch of points at a time."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..expressions.conditions import condition
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.result import VERDICTS
from ..messages import Message
from ..packs.model import Variable
from ..solving.givens import Givens
from .following import Follower
from .relations import NotOnArraysError
from .verdicts import judge_arrays

BATCH = 1 << 16  # points: enough to pay for the single check that each batch follows
_WORTH_ARRAYS = 8


class Axis(NamedTuple):
    variable: Variable
    values: list[Any]


class Batch(NamedTuple):
    """Arrays with an entry for each of some consecutive points. The last axis runs fastest."""

    positions: tuple[Any, ...]  # along each axis
    verdict: Any  # positions in VERDICTS
    governing: Any  # positions in Sweep.check_ids; -1 for none
    margins: dict[int, Any]  # by position in Sweep.check_ids; NaN for none
    values: dict[str, Any]  # of the symbols asked for; NaN where unknown


@dataclass
class Sweep:
    name: str
    givens: Givens
    axes: Sequence[Axis]
    checker: DesignChecker
    shown: Sequence[Variable] = ()
    first_error: Message | None = field(default=None, init=False)

    @property
    def count(self) -> int:
        return math.prod(len(axis.values) for axis in self.axes)

    @property
    def check_ids(self) -> list[str]:
        return [*(check.id for check in self.givens.pack.checks), "solution"]

    def measured_checks(self) -> list[int]:
        """The checks that may apply, by position."""
        pack, varied = self.givens.pack, {axis.variable.symbol for axis in self.axes}
        options = {s: v for s, v in self.givens.values.items() if isinstance(v, str) and s not in varied}
        applies = (condition(check.when)(options, self.givens.written | varied) for check in pack.checks)
        return [
            at
            for at, may in enumerate(applies)
            if may is not False and pack.checks[at].has_margin and not pack.checks[at].automatic
        ]

    def batches(self) -> Iterator[Batch]:
        shape = [len(axis.values) for axis in self.axes]
        numbers = {at: np.array(axis.values) for at, axis in enumerate(self.axes) if axis.variable.is_number}
        for start in range(0, self.count, BATCH):
            size = min(BATCH, self.count - start)
            batch = Batch(
                np.unravel_index(np.arange(start, start + size), shape),
                np.empty(size, np.int8),
                np.empty(size, np.int16),
                {},
                {variable.symbol: np.full(size, np.nan) for variable in self.shown},
            )
            with np.errstate(all="ignore"):
                self._fill(batch, numbers)
            yield batch

    def _fill(self, batch: Batch, numbers: dict[int, Any]) -> None:
        """Checks one point in the ordinary way, and then at once all that are solved as it is."""
        pending = np.ones(len(batch.verdict), bool)
        followed: set[object] = set()
        point = 0
        while pending[point := point + int(pending[point:].argmax())]:
            chosen = {
                axis.variable.symbol: axis.values[at[point]]
                for axis, at in zip(self.axes, batch.positions, strict=True)
            }
            checked = self.checker.check(self.givens.changed(chosen))
            solution = checked.point.solved.solution
            manner = (
                solution.end,
                *((f.block, f.cause) for f in solution.failures),
                *solution.outside_validity(),
            )
            if manner not in followed and not checked.point.solved.givens.spans:
                followed.add(manner)
                self._follow(batch, numbers, pending, point, checked)
            self._enter_one(batch, point, checked)
            pending[point] = False

    def _follow(
        self, batch: Batch, numbers: dict[int, Any], pending: Any, point: int, checked: CheckedDesign
    ) -> None:
        words = (at == at[point] for axis, at in enumerate(batch.positions) if axis not in numbers)
        points = np.flatnonzero(reduce(np.logical_and, words, pending))
        if (
            len(points) < _WORTH_ARRAYS
            or checked.point.reconciled.exact
            or checked.point.reconciled.conflicts
        ):
            return
        among = slice(None) if len(points) == len(pending) else points
        varied = {
            self.axes[axis].variable.symbol: values[batch.positions[axis][among]]
            for axis, values in numbers.items()
        }
        follower = Follower(checked.point.solved.solution, varied, len(points))
        try:
            follower.run()
        except NotOnArraysError:
            return
        judgement = judge_arrays(checked.point, follower.values, follower.varying)
        alike = np.broadcast_to(follower.alike, points.shape)
        is_everything = len(points) == len(pending) and alike.all()
        where = slice(None) if is_everything else points[alike]

        def enter(target: Any, found: Any) -> None:
            target[where] = found[alike] if np.ndim(found) and not is_everything else found

        enter(batch.verdict, judgement.verdict)
        enter(batch.governing, judgement.governing)
        for at, margin in judgement.margins.items():
            if is_everything and np.ndim(margin):
                batch.margins[at] = margin
            else:
                enter(_margins(batch, at), margin)
        for symbol in batch.values.keys() & follower.values.keys() if not checked.point.errors else ():
            enter(batch.values[symbol], follower.values[symbol])
        pending[where] = False

    def _enter_one(self, batch: Batch, point: int, checked: CheckedDesign) -> None:
        errors, governing, ids = checked.point.errors, checked.governing, self.check_ids
        self.first_error = self.first_error or next(iter(errors), None)
        batch.verdict[point] = VERDICTS.index(checked.verdict)
        batch.governing[point] = ids.index(governing.id) if governing else -1
        for at, check in enumerate(checked.checks):
            if check.margin is not None:
                _margins(batch, at)[point] = check.margin
        for symbol, target in batch.values.items() if not errors else ():
            target[point] = checked.point.solved.solution.values.get(symbol, np.nan)


def _margins(batch: Batch, at: int) -> Any:
    if at not in batch.margins:
        batch.margins[at] = np.full(len(batch.verdict), np.nan)
    return batch.margins[at]
