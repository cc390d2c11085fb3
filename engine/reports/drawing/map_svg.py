"""Draws a sweep of two variables as a map, coloured by the governing check."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import Any

from markupsafe import Markup

from ...display import digits
from ...judging.result import VERDICTS
from ...sweeping.overview import Overview
from .axes import BOTTOM, COLOURS, LEFT, RIGHT, TOP, Axis, chart, fitted_axis, legend_notes

_HATCH = Markup(
    '<defs><pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" '
    'patternTransform="rotate(45)"><path d="M1 0v5" stroke="#666" stroke-width=".7"/></pattern></defs>'
)
_BOX = Markup('<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}" shape-rendering="crispEdges" {}/>')
Kind = tuple[str, int]  # the verdict, and the governing check


def map_svg(overview: Overview, notes: Sequence[str] = ()) -> Markup:
    """A passing cell is solid. A failing one is pale and hatched, so that colour is not the only sign."""
    first, *second = overview.axes
    columns, rows = overview.figures(first), overview.figures(second[0]) if second else [""]
    verdicts, governing = (
        cells.reshape(len(columns), len(rows)).T.tolist() for cells in (overview.verdict, overview.governing)
    )
    kinds = [
        [_kind(*cell) for cell in zip(*row, strict=True)] for row in zip(verdicts, governing, strict=True)
    ]
    present = sorted(
        {kind for row in kinds for kind in row}, key=lambda kind: (VERDICTS.index(kind[0]), kind[1])
    )
    checks = sorted({check for _, check in present if check >= 0})
    across, up = _axis(columns, LEFT, RIGHT, 13), _axis(rows, BOTTOM, TOP, 18)
    body = [_HATCH]
    for row, cells in enumerate(kinds):
        column = 0
        for kind, run in groupby(cells):
            end = column + len(list(run))
            top, left = up.at(row + 1), across.at(column)
            body.append(_patch(kind, checks, left, top, across.at(end) - left, up.at(row) - top))
            column = end
    legend = [(_patch(kind, checks, 0, 0, 28, 12), _meaning(kind, overview)) for kind in present]
    legend += legend_notes(notes)
    labels = (overview.label(first), overview.label(second[0]) if second else "")
    return chart(overview.sweep.name, across, up, labels, Markup().join(body), legend, grid=False)


def _kind(verdict: int, check: int) -> Kind:
    return VERDICTS[verdict], check if VERDICTS[verdict] in ("pass", "fail") else -1


def _axis(values: list[Any], start: float, end: float, most: int) -> Axis:
    """A cell for each value. Many evenly spaced values get round ticks, and others their own labels."""
    count = len(values)
    steps = [] if isinstance(values[0], str) else [b - a for a, b in pairwise(values)]
    if count > 12 and steps and min(steps) > 0.999 * max(steps) > 0:
        ticks = [
            ((tick - values[0]) / steps[0] + 0.5, label) for tick, label in fitted_axis(values, 0, 1).ticks
        ]
        return Axis(0, count, start, end, [tick for tick in ticks if 0 <= tick[0] <= count])
    labels = [value[:18] if isinstance(value, str) else digits(value) for value in values]
    room = most if start > end else most * 4 // max(4, *map(len, labels))
    every = math.ceil(count / max(1, room))
    return Axis(0, count, start, end, [(at + 0.5, labels[at]) for at in range(0, count, every)])


def _patch(kind: Kind, checks: list[int], *box: float) -> Markup:
    verdict, check = kind
    if check < 0:
        return _BOX.format(*box, Markup('fill="#cfcfcf"' if verdict == "incomplete" else 'fill="#f4f4f4"'))
    fill = Markup('fill="{}" fill-opacity="{}"').format(
        COLOURS[checks.index(check) % len(COLOURS)], 0.9 if verdict == "pass" else 0.2
    )
    return _BOX.format(*box, fill) + (
        _BOX.format(*box, Markup('fill="url(#hatch)"')) if verdict == "fail" else ""
    )


def _meaning(kind: Kind, overview: Overview) -> str:
    verdict, check = kind
    if check < 0:
        return "incomplete" if verdict == "incomplete" else "impossible"
    name = overview.sweep.check_ids[check]
    return f"passes, {name} governs" if verdict == "pass" else f"fails {name}"
