"""Runs formulas, conditions and margins on arrays. Their rules are those for single figures."""

from collections.abc import Callable, Container
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from ..display import Display
from ..expressions.compiling import CANCELLED, UNDEFINED, Compiled, Values, compiled_with, net
from ..expressions.conditions import Logic, Test, condition_in
from ..expressions.functions import FUNCTIONS
from ..expressions.tree import Expression, Operation, symbols_in
from ..judging.margins import comparison_scales, gauge, over_comparisons
from ..packs.model import Pack

OUTCOMES = {True: 1, None: 0, False: -1}  # how an array holds those of a condition


def _one_by_one(name: str) -> Callable[..., Any]:
    """For the rare functions that NumPy lacks."""

    def safely(*operands: Any) -> float:
        try:
            return FUNCTIONS[name].call(*operands)
        except UNDEFINED:
            return float("nan")

    return np.vectorize(safely, otypes=[float], excluded={1} if name.startswith("round_") else None)


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: _one_by_one(name) for name in FUNCTIONS},
    **{
        name: getattr(np, name)
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt", "cbrt")
    },
    **{name: getattr(np, name) for name in ("log10", "log2", "degrees", "radians", "abs", "sign")},
    **{
        f"a{name}": getattr(np, f"arc{name}")
        for name in ("sin", "cos", "tan", "tan2", "sinh", "cosh", "tanh")
    },
    **{name: FUNCTIONS[name].call for name in ("ramp", "step", "peak")},
    "net": net,
    "ln": np.log,
    "log": np.log,
    "hypot": lambda *operands: reduce(np.hypot, operands),
    "min": lambda *operands: reduce(np.minimum, operands),
    "max": lambda *operands: reduce(np.maximum, operands),
    "^": lambda base, exponent: np.asarray(base) ** exponent,
    "cancelled": lambda value, size: np.where(np.abs(value) < CANCELLED * size, 0.0, value),
}


@lru_cache(maxsize=16384)
def on_arrays(tree: Expression) -> Compiled:
    """It gives NaN or infinity where the formula has no value."""
    function = compiled_with(tree, _FUNCTIONS)

    def evaluated(values: Values) -> Any:
        try:
            return function(values)
        except ZeroDivisionError:  # in a part that does not vary
            return np.float64(np.nan)

    return evaluated


def _outcome(holds: Any, known: Any) -> Any:
    signs = np.asarray(holds).view(np.int8) * 2 - 1
    return signs * np.asarray(known).view(np.int8)


def _junction(parts: list[Test], deciding: bool) -> Test:
    choose: Any = np.maximum if deciding else np.minimum

    def decide(values: Values, stated: Container[str]) -> Any:
        outcome = np.int8(OUTCOMES[not deciding])
        for part in parts:
            outcome = choose(outcome, part(values, stated))
            if (outcome == OUTCOMES[deciding]).all():
                break
        return outcome

    return decide


_ARRAYS = Logic(
    on_arrays,
    _outcome,
    lambda inner: lambda values, stated: -inner(values, stated),
    _junction,
)


def among(found: Any, chosen: Any) -> Any:
    """The entries for some points, of an array or of one value that stands for all."""
    return found[chosen] if np.ndim(found) else found


def outcomes(tree: Expression | None, values: Values, written: Container[str]) -> Any:
    """The condition's outcome at each point, as in OUTCOMES."""
    return condition_in(_ARRAYS, tree)(values, written)


def margins(pack: Pack, tree: Expression, display: Display, values: Values) -> Any:
    """The requirement's margin at each point; NaN for none."""

    def single(comparison: Operation) -> Any:
        if not symbols_in(comparison) <= values.keys():
            return np.nan
        gauged = gauge(comparison, *comparison_scales(pack, comparison, display))
        _, room, limit = gauged(*(on_arrays(side)(values) for side in comparison.operands))
        share = np.divide(room, limit)
        return share if (finite := np.isfinite(share)).all() else np.where(finite, share, np.nan)

    def joined(parts: list[Any], least: bool) -> Any:
        return reduce(np.fmin if least else np.fmax, parts) if parts else np.nan

    return over_comparisons(pack, tree, single, joined)
