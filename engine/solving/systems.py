"""Solves a loop that needs several guesses at once, from many starting points."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

from ..packs.bounds import Bounds
from .scanning import SOLVED

Vector = NDArray[np.float64]
Balances = Callable[[Sequence[float]], list[tuple[float, float, float]] | None]

_CANDIDATES, _STARTS = 1500, 36
_UNDEFINED = 1e6


@dataclass(frozen=True)
class SystemRoots:
    roots: list[tuple[float, ...]]
    dependent: int | None = None  # a residual that repeats the others, so that no root stands alone


def solve_system(balances: Balances, bounds: Sequence[Bounds], typical: Sequence[float]) -> SystemRoots:
    def point(free: Vector) -> list[float]:
        return [_into_range(float(u), *limits) for u, *limits in zip(free, bounds, typical, strict=True)]  # type: ignore[arg-type]

    def measured(free: Vector, measure: Callable[[int, float, float, float], float]) -> Vector:
        sides = balances(point(free)) or ()
        found = np.array([measure(at, *side) for at, side in enumerate(sides)])
        return found if len(found) and np.isfinite(found).all() else np.full(len(bounds), _UNDEFINED)

    def relative(free: Vector) -> Vector:
        return measured(free, lambda _, left, right, size: (left - right) / size if size else 0.0)

    def descend(start: Vector, by_ratio: bool) -> Vector | None:
        # Ratios suit power laws, and plain differences suit sums.
        sizes = [size or 1.0 for _, _, size in balances(point(start)) or ()]

        def measure(at: int, left: float, right: float, _: float) -> float:
            if by_ratio:
                return math.asinh(1e3 * left / sizes[at]) - math.asinh(1e3 * right / sizes[at])
            return (left - right) / sizes[at]

        try:
            rough = least_squares(measured, start, args=(measure,), max_nfev=60).x
            free = least_squares(relative, rough, xtol=1e-15, ftol=1e-15, gtol=None, max_nfev=20).x
        except ValueError:  # the search strayed beyond finite numbers, so this start has failed
            return None
        return np.asarray(free) if np.isfinite(free).all() else None

    spreads = np.repeat([1.0, 3.0, 7.0], _CANDIDATES // 3)[:, None]
    candidates = np.random.default_rng(0).normal(size=(_CANDIDATES, len(bounds))) * spreads
    scored = [
        (score, at) for at, c in enumerate(candidates) if (score := np.abs(relative(c)).sum()) < _UNDEFINED
    ]
    best = [at for _, at in sorted(scored)[: _STARTS // 2]]
    spread_out = [at for _, at in scored[:: max(1, 2 * len(scored) // _STARTS)]]
    roots: list[tuple[float, ...]] = []
    dependent = None
    with np.errstate(all="ignore"):
        for turn, at in enumerate(dict.fromkeys(best + spread_out)):
            free = descend(candidates[at], by_ratio=turn % 2 == 0)
            if free is None or np.abs(relative(free)).max() > SOLVED:
                continue
            if any(_same(point(free), root) for root in roots):
                continue
            if (repeated := _dependent_residual(relative, free)) is None:
                roots.append(tuple(point(free)))
            else:
                dependent = repeated
    return SystemRoots(roots, None if roots else dependent)


def _into_range(free: float, bounds: Bounds, typical: float) -> float:
    """Maps any real number into the variable's range, by ratios rather than by steps."""
    free = max(-60.0, min(60.0, free))
    if bounds.is_closed:
        return bounds.low + (bounds.high - bounds.low) / (1 + math.exp(-free))
    if math.isfinite(bounds.low):
        return bounds.low + typical * math.exp(free)
    if math.isfinite(bounds.high):
        return bounds.high - typical * math.exp(free)
    return typical * math.sinh(free)


def _same(a: Sequence[float], b: Sequence[float]) -> bool:
    return all(math.isclose(x, y, rel_tol=1e-6, abs_tol=1e-12) for x, y in zip(a, b, strict=True))


def _dependent_residual(relative: Callable[[Vector], Vector], root: Vector) -> int | None:
    steps = 1e-5 * np.eye(len(root))
    jacobian = np.array([(relative(root + step) - relative(root - step)) / 2e-5 for step in steps]).T
    left, strengths, _ = np.linalg.svd(jacobian)
    return int(np.argmax(np.abs(left[:, -1]))) if strengths[-1] < 1e-7 * max(1.0, strengths[0]) else None
