"""Works out the points of a pack's figures for one design."""

import math
from dataclasses import dataclass
from typing import Any

from ..expressions.compiling import Values, evaluate
from ..expressions.conditions import condition
from ..expressions.printing import as_text
from ..expressions.tree import Expression, Name, apply, symbols_in
from ..judging.margins import comparison_scales
from ..judging.result import Solved
from ..packs.model import Figure
from ..reading.units import Scale
from ..solving.solution import Solution
from ..solving.solver import solve

Point = tuple[float, float]
_SAMPLES = 48


@dataclass(frozen=True)
class Plot:
    title: str
    x_label: str
    y_label: str
    curves: dict[str, list[Point]]  # by label; a NaN breaks the line
    point: Point | None = None  # the design's own
    log_x: bool = False
    caption: str = ""
    passing: tuple[float, ...] | None = None  # where every check passes, in a plot of margins
    ceiling: float = math.inf  # what lies further from zero runs off the plot


def plots(solved: Solved) -> list[Plot]:
    """The figures that apply to the design and can be worked out."""
    true = solved.solution
    drawn = (
        _plot(figure, solved)
        for figure in true.pack.figures
        if condition(figure.when)(true.values, true.written)
    )
    return [plot for plot in drawn if plot]


def design_inputs(solution: Solution) -> dict[str, Any]:
    """What defines the design, even where the spec gave results and the inputs were solved for."""
    pack = solution.pack
    overrides = {relation.output for relation in pack.relations if relation.estimate}
    stated = (
        s
        for s in solution.known
        if s in pack.inputs or s in overrides or pack.variables[s].default is not None
    )
    found = (
        step.symbol
        for step in solution.steps
        if step.symbol in pack.inputs and step.relation.output != step.symbol
    )
    return {
        symbol: solution.values[symbol]
        for symbol in (*stated, *found, *(pack.linked & solution.values.keys()))
    }


def _plot(figure: Figure, solved: Solved) -> Plot | None:
    true = solved.solution
    start, end, *point = (_value(tree, true.values) for tree in (*figure.ends, *figure.point))
    if not math.isfinite(start + end + point[0] + point[1]) or start == end:
        return None
    held = (
        design_inputs(true)
        if figure.hold is None
        else {s: true.values[s] for s in figure.hold & true.values.keys()}
    )
    written = frozenset({*held, figure.vary} - (true.known - true.written))
    positions = {start + (end - start) * step / _SAMPLES for step in range(_SAMPLES + 1)}
    if min(start, end) < (own := true.values.get(figure.vary, math.nan)) < max(start, end):
        positions.add(own)
    samples = [solve(true.pack, {**held, figure.vary: at}, written).values for at in sorted(positions)]
    across, up = (
        _scale(solved, figure.x),
        _scale(solved, figure.point[1], *(curve.y for curve in figure.curves)),
    )
    curves = {
        curve.label: [
            (across.from_si(_value(figure.x, at)), up.from_si(_value(curve.y, at))) for at in samples
        ]
        for curve in figure.curves
        if condition(curve.when)(true.values, true.written)
    }
    curves = {
        label: points for label, points in curves.items() if sum(math.isfinite(x + y) for x, y in points) > 1
    }
    x_name = (
        true.pack.variables[figure.x.symbol].name.replace("_", " ")
        if isinstance(figure.x, Name)
        else as_text(figure.x)
    )
    labels = (
        f"{name}, {scale.label}".rstrip(", ") for name, scale in ((x_name, across), (figure.y_label, up))
    )
    marked = (across.from_si(point[0]), up.from_si(point[1]))
    return (
        Plot(figure.title, next(labels), next(labels), curves, marked, figure.log_x, figure.description)
        if curves
        else None
    )


def _value(tree: Expression, values: Values) -> float:
    return evaluate(tree, values) if symbols_in(tree) <= values.keys() else math.nan


def _scale(solved: Solved, *trees: Expression) -> Scale:
    return comparison_scales(solved.solution.pack, apply("==", *trees), solved.display)[1]
