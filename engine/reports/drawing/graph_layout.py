"""Lays a dependency graph out in rows, from the givens down to the checks."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from ...presenting.dependencies import Graph

Position = tuple[float, int]  # across, and the row
_GAP, _LANE, _SWEEPS = 10.0, 1.0, 8


@dataclass(frozen=True)
class Layout:
    nodes: list[Position]
    edges: list[list[Position]]  # each from its upper end, through a lane in every row that it passes
    width: float
    rows: int


def lay_out(graph: Graph, widths: list[float]) -> Layout:
    """The nodes must be in solving order. An edge against that order closes a loop."""
    count = len(graph.nodes)
    downward = [
        (min(edge), max(edge)) if graph.nodes[edge[0]].kind != "missing" else edge for edge in graph.edges
    ]
    row = _rows(count, downward)
    widths = list(widths)
    lanes: dict[tuple[int, int], int] = {}  # the edges from one node share a lane
    paths = []
    for upper, lower in downward:
        for level in range(row[upper] + 1, row[lower]):
            if (upper, level) not in lanes:
                lanes[upper, level] = len(row)
                row.append(level)
                widths.append(_LANE)
        paths.append([upper, *(lanes[upper, level] for level in range(row[upper] + 1, row[lower])), lower])
    across = _positions(row, widths, {link for path in paths for link in pairwise(path)})
    left = min((x - width / 2 for x, width in zip(across, widths, strict=True)), default=0)
    places = [(x - left, level) for x, level in zip(across, row, strict=True)]
    width = max((x + width / 2 for (x, _), width in zip(places, widths, strict=True)), default=0)
    return Layout(
        places[:count], [[places[node] for node in path] for path in paths], width, max(row, default=0) + 1
    )


def _rows(count: int, edges: list[tuple[int, int]]) -> list[int]:
    row = [0] * count
    for upper, lower in sorted(edges, key=lambda edge: edge[1]):
        row[lower] = max(row[lower], row[upper] + 1)
    # Each node then sinks to just above its first use, which keeps the edges short.
    for node in reversed(range(count)):
        row[node] = min((row[lower] - 1 for upper, lower in edges if upper == node), default=row[node])
    return row


def _positions(row: list[int], widths: list[float], links: set[tuple[int, int]]) -> list[float]:
    """Moves each node towards its neighbours, row by row, down and up in turn."""
    levels = [
        [node for node, level in enumerate(row) if level == wanted]
        for wanted in range(max(row, default=0) + 1)
    ]
    neighbours: list[list[int]] = [[] for _ in row]
    for upper, lower in sorted(links):
        neighbours[upper].append(lower)
        neighbours[lower].append(upper)
    across = [0.0] * len(row)
    for sweep in range(_SWEEPS):
        for level in levels if sweep % 2 == 0 else reversed(levels):
            wanted = {
                node: fmean([across[other] for other in neighbours[node]] or [across[node]]) for node in level
            }
            level.sort(key=wanted.__getitem__)
            for node, x in zip(
                level, _packed([wanted[n] * 0.8 for n in level], [widths[n] for n in level]), strict=True
            ):
                across[node] = x
    return across


def _packed(wanted: list[float], widths: list[float]) -> list[float]:
    """The nearest positions, in this order, at which nothing overlaps (pool adjacent violators)."""
    offsets = [0.0]
    for before, after in pairwise(widths):
        offsets.append(offsets[-1] + (before + after) / 2 + _GAP)
    pools: list[list[float]] = []
    for x, offset in zip(wanted, offsets, strict=False):
        pools.append([x - offset])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    return [
        start + offset for start, offset in zip((fmean(p) for p in pools for _ in p), offsets, strict=False)
    ]
