"""What is kept of a sweep for its summary and its plot, in bounded memory."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..judging.result import VERDICTS, Unchecked
from ..presenting.coverage_phrases import unchecked_text, waiver_sentence
from ..presenting.plotting import Plot
from .grid import Axis, Batch, Sweep

_MOST_CELLS, _MOST_SAMPLES = 120, 600  # along one side of a map, and along a curve
_PASS = VERDICTS.index("pass")


class Overview:
    """With more than two axes, a cell of the map shows the best point behind it."""

    def __init__(self, sweep: Sweep) -> None:
        self.sweep = sweep
        self.counts = dict.fromkeys(VERDICTS, 0)
        self.gap_counts = Counter[int]()  # by position in Sweep.gaps
        most = _MOST_SAMPLES if len(sweep.axes) == 1 else _MOST_CELLS
        self.strides = [math.ceil(len(axis.values) / most) for axis in sweep.axes[:2]]
        self.axes = [
            Axis(a.variable, a.values[::stride]) for a, stride in zip(sweep.axes, self.strides, strict=False)
        ]
        shape = [len(axis.values) for axis in self.axes]
        self.verdict, self.governing = np.full(shape, -1), np.full(shape, -1)
        self.score = np.full(shape, -np.inf)
        self.margins: dict[int, Any] = {}

    def watching(self) -> Iterator[Batch]:
        for batch in self.sweep.batches():
            for verdict, count in zip(VERDICTS, np.bincount(batch.verdict, minlength=4), strict=True):
                self.counts[verdict] += int(count)
            self.gap_counts.update(dict(enumerate(np.bincount(batch.unchecked).tolist())))
            self._sample(batch)
            yield batch

    @property
    def headline(self) -> str:
        counts = ", ".join(f"{count:,} {verdict}" for verdict, count in self.counts.items() if count)
        return f"{self.sweep.count:,} points: {counts}"

    def coverage(self, *, numbered: bool = False) -> list[str]:
        """What the verdicts leave out. The numbers are those that the table's rows refer to."""
        counts = Counter[str]()
        for gap, at in self.sweep.gaps.items():
            counts[unchecked_text(gap)] += self.gap_counts[at]
        sentences = []
        for number, (text, count) in enumerate(counts.items()):
            if text and count:
                where = "" if count == self.sweep.count else f" at {count:,} of the points"
                sentences.append(f"{f'[{number}] ' * numbered}Not checked{where}: {text}.")
        return [*sentences, *map(waiver_sentence, self.sweep.waived.values())]

    def note_on(self, gap: tuple[Unchecked, ...]) -> str | None:
        """The number of its sentence. Gaps that read the same share one."""
        texts = list(dict.fromkeys(map(unchecked_text, self.sweep.gaps)))
        return f"[{texts.index(unchecked_text(gap))}]" if gap else None

    def unchecked(self) -> Counter[Unchecked]:
        """At how many points each mode is unchecked."""
        counts = Counter[Unchecked]()
        for gap, at in self.sweep.gaps.items():
            counts.update(dict.fromkeys(gap, self.gap_counts[at]))
        return +counts

    def label(self, axis: Axis) -> str:
        unit = self.sweep.checker.display.unit(axis.variable)[1].label
        return f"{axis.variable.name.replace('_', ' ')}, {unit}".rstrip(", ")

    def figures(self, axis: Axis) -> list[Any]:
        scale = self.sweep.checker.display.unit(axis.variable)[1]
        return [value if isinstance(value, str) else scale.from_si(value) for value in axis.values]

    def margin_plot(self) -> Plot:
        """For a sweep of one numeric variable: the deciding checks' margins."""
        axis, checks = self.axes[0], self.sweep.givens.pack.checks
        across = self.figures(axis)
        curves = {
            checks[at].id: list(zip(across, (100 * margins).tolist(), strict=True))
            for at, margins in sorted(self.margins.items())
            if at < len(checks) and checks[at].severity == "error" and np.isfinite(margins).any()
        }
        passing = tuple(x for x, verdict in zip(across, self.verdict, strict=True) if verdict == _PASS)
        is_wide = min(across) > 0 and max(across) > 20 * min(across)
        return Plot(
            self.sweep.name,
            self.label(axis),
            "margin, %",
            curves,
            log_x=is_wide,
            passing=passing,
            ceiling=300,
        )

    def _sample(self, batch: Batch) -> None:
        pairs = list(zip(batch.positions, self.strides, strict=False))
        points = np.flatnonzero(np.logical_and.reduce([at % stride == 0 for at, stride in pairs]))
        margin = np.nan_to_num(governing_margin(batch)[points], nan=-1e3)
        # A pass beats a failure, which beats the rest; then the margin decides. The best is written last.
        score = np.clip(margin, -1e3, 1e3) - 1e4 * batch.verdict[points]
        points, score = points[order := np.argsort(score, kind="stable")], score[order]
        cells = tuple(at[points] // stride for at, stride in pairs)
        better = score > self.score[cells]
        points, cells = points[better], tuple(cell[better] for cell in cells)
        self.score[cells], self.verdict[cells] = score[better], batch.verdict[points]
        self.governing[cells] = batch.governing[points]
        for at, margins in batch.margins.items():
            self.margins.setdefault(at, np.full(self.score.shape, np.nan))[cells] = margins[points]


def governing_margin(batch: Batch) -> Any:
    margin = np.full(len(batch.verdict), np.nan)
    for at, margins in batch.margins.items():
        margin = np.where(batch.governing == at, margins, margin)
    return margin
