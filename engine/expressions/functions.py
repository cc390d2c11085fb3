"""The functions that a pack may call. There are no others."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

ROUNDING = 1e-9  # the relative difference that float arithmetic alone can cause
Figures = (
    Any  # one float, or an array of them. A rule that takes these uses only operators, so it serves both.
)
_WHOLE_RELATIVE, _WHOLE_ABSOLUTE = 0.002, 0.09
_STANDARD_RELATIVE = 0.001
_PEAK_INTERVALS, _PEAK_HALVINGS = 32, 16


@dataclass(frozen=True)
class Function:
    call: Callable[..., float]
    # plain: takes and gives plain numbers. same: keeps its operands' dimension.
    # ratio: takes operands of one dimension and gives a plain number. A number: that power.
    dimension: Literal["plain", "same", "ratio"] | float = "plain"
    fewest: int = 1
    most: int = 1


def is_whole(value: Figures) -> Any:
    """Allows for a count calculated from rounded inputs, such as 21 teeth times a ratio of 3.33."""
    size = abs(value)
    fraction = size % 1
    off = abs(fraction - (fraction > 0.5))
    return (off <= _WHOLE_ABSOLUTE) & (off <= _WHOLE_RELATIVE * size)


def is_standard(value: Figures, series: tuple[float, ...]) -> Any:
    found = False
    for size in series:
        found = found | (abs(value - size) <= _STANDARD_RELATIVE * abs(size))
    return found


def ramp(value: Figures) -> Figures:
    """Macaulay's bracket."""
    return (value + abs(value)) / 2


def step(value: Figures) -> Figures:
    return (value > 0) + (value - value)


def peak(curve: Callable[[Figures], Figures], start: Figures, end: Figures) -> Figures:
    """The greatest of evenly spaced samples, closed in on by halving."""
    best, best_at = curve(start), 0.0

    def tried(share: Figures) -> tuple[Figures, Figures]:
        value = curve(start + (end - start) * share)
        is_better = value > best
        return best + is_better * (value - best), best_at + is_better * (share - best_at)

    for sample in range(1, _PEAK_INTERVALS + 1):
        best, best_at = tried(sample / _PEAK_INTERVALS)
    for halving in range(1, _PEAK_HALVINGS + 1):
        reach = 1 / _PEAK_INTERVALS / 2**halving
        for share in (ramp(best_at - reach), 1 - ramp(1 - best_at - reach)):
            best, best_at = tried(share)
    return best


def _round_up(value: float, series: tuple[float, ...]) -> float:
    index = bisect_left(series, value - ROUNDING * abs(value))
    if index == len(series):
        raise ValueError("beyond the series")
    return series[index]


def _round_down(value: float, series: tuple[float, ...]) -> float:
    index = bisect_right(series, value + ROUNDING * abs(value))
    if index == 0:
        raise ValueError("beyond the series")
    return series[index - 1]


def _snapped(value: float) -> float:
    return round(value) if abs(value - round(value)) <= ROUNDING * max(1, abs(value)) else value


def _common_divisor(a: float, b: float) -> float:
    if not (is_whole(a) and is_whole(b)):
        raise ValueError("not whole numbers")
    return float(math.gcd(round(a), round(b)))


FUNCTIONS = {
    **{
        name: Function(getattr(math, name))
        for name in (
            *("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh"),
            *("atanh", "exp", "log10", "log2", "degrees", "radians"),
        )
    },
    "cot": Function(lambda x: 1 / math.tan(x)),
    "sec": Function(lambda x: 1 / math.cos(x)),
    "csc": Function(lambda x: 1 / math.sin(x)),
    "ln": Function(math.log),
    "log": Function(math.log, most=2),
    "sqrt": Function(math.sqrt, 1 / 2),
    "cbrt": Function(math.cbrt, 1 / 3),
    "atan2": Function(math.atan2, "ratio", 2, 2),
    "sign": Function(lambda x: math.copysign(1, x) if abs(x) > 0 else x, "ratio"),
    "abs": Function(abs, "same"),
    "ramp": Function(ramp, "same"),
    "step": Function(step, "ratio"),
    "peak": Function(peak, "same", 3, 3),
    "hypot": Function(math.hypot, "same", 2, 20),
    "min": Function(min, "same", 2, 20),
    "max": Function(max, "same", 2, 20),
    "mod": Function(lambda x, y: (x / y - math.floor(_snapped(x / y))) * y, "same", 2, 2),
    "gcd": Function(_common_divisor, fewest=2, most=2),
    "floor": Function(lambda x: float(math.floor(_snapped(x)))),
    "ceil": Function(lambda x: float(math.ceil(_snapped(x)))),
    "round": Function(lambda x: float(math.floor(_snapped(x + 0.5)))),
    "round_up": Function(_round_up, "same", 2, 2),
    "round_down": Function(_round_down, "same", 2, 2),
}
OTHER_SPELLINGS = {
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "ceiling": "ceil",
    "Abs": "abs",
    "Min": "min",
    "Max": "max",
}
TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sec", "csc")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")
# These run over the rows of a list, and are written out before anything is compiled.
AGGREGATES = {"sum": "+", "largest": "max", "smallest": "min"}
# The rows that each takes, by how far they stand after the present one.
SELECTIONS: dict[str, Callable[[int], bool]] = {
    "others": lambda gap: gap != 0,
    "before": lambda gap: gap < 0,
    "after": lambda gap: gap > 0,
    "previous": lambda gap: gap == -1,
    "next": lambda gap: gap == 1,
}
