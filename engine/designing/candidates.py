"""The variables that a designer chooses, and the values that one may be given when it is sized or swept."""

import math
import re
from collections.abc import Callable, Sequence
from typing import Any

from .. import limits
from ..expressions.tree import COMPARISONS, Operation, is_operation, symbols_in, walk
from ..messages import TextError, quoted
from ..packs.model import Pack, Variable
from ..reading.figure_lists import refuse_split_figures
from ..reading.numbers import DecimalMark, read_number
from ..reading.quantities import read_quantity
from ..reading.spans import read_span
from ..solving.givens import read_value

MOST_COUNTED = 200  # a count with no upper limit is tried up to here
_HALVINGS = 34
_LIMIT_WORDS = re.compile("allow|permi|requir|limit|safety|factor|rating|^m(in|ax)", re.IGNORECASE)
# Renard's R40 series, in its rounded form.
_PREFERRED = (
    *(100, 105, 110, 120, 125, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 240, 250, 260, 280, 300),
    *(320, 340, 360, 380, 400, 420, 450, 480, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950),
)


def design_variables(pack: Pack) -> list[Variable]:
    """Those that the pack lists. If it lists none: its dimensions and counts, but nothing like a limit."""
    if pack.design is not None:
        return [variable for variable in pack.variables.values() if variable.symbol in pack.design]
    comparisons = [
        node for check in pack.checks for node in walk(check.require) if is_operation(node, *COMPARISONS)
    ]
    in_equations = {symbol for relation in pack.relations for symbol in relation.symbols}
    limits = {
        s for node in comparisons if isinstance(node, Operation) for s in symbols_in(node.operands[1])
    } - in_equations
    return [
        variable
        for variable in pack.variables.values()
        if variable.symbol in pack.inputs - limits
        and (variable.series or variable.whole or variable.unit.dimension == (("length", 1),))
        and not _LIMIT_WORDS.search(variable.name)
    ]


def standard_values(variable: Variable) -> list[Any]:
    """Its series, its options or the whole numbers, smallest first. Empty if it has none of these."""
    if variable.options:
        return list(variable.options)
    if variable.series:
        return [size for size in variable.series.values if size in variable.bounds]
    start = math.ceil(variable.bounds.low) if math.isfinite(variable.bounds.low) else 1
    counts = map(float, range(start, start + MOST_COUNTED)) if variable.whole else ()
    return [count for count in counts if count in variable.bounds]


def preferred_values(variable: Variable) -> list[float]:
    """For a variable with no series: preferred numbers from 0.001 to 95,000 of its own unit."""
    figures = (float(f"{figure}e{power}") for power in range(-5, 3) for figure in _PREFERRED)
    values = () if variable.unit.is_temperature else map(variable.unit.scale.to_si, figures)
    return [value for value in values if value in variable.bounds]


def listed_values(variable: Variable, texts: Sequence[str], mark: DecimalMark = ".") -> list[Any]:
    """One unit at the end serves the whole list."""
    if not variable.options:
        refuse_split_figures(texts)
    unit = "" if variable.options else read_number(texts[-1], ".").rest
    full = (
        text if variable.options or read_number(text, ".").rest else f"{text} {unit}".strip()
        for text in texts
    )
    return [_in_range(variable, read_value(variable, text, mark=mark).value, text) for text in full]


def stepped_values(
    variable: Variable, text: str, points: int | None, mark: DecimalMark = "."
) -> list[float] | None:
    """The values of "30..60 mm step 5". With no step, `points` of them, or else the standard ones."""
    written, *step_text = re.split(r"\s+(?:step|by)\s+", text, maxsplit=1)
    span = read_span(written, variable.unit, variable.name, mark) if variable.is_number else None
    if span is None:
        return None
    low, high = (_in_range(variable, end, text) for end in (span.low, span.high))
    if step_text:
        number = read_number(step_text[0], mark)
        unit = number.rest or read_number(re.split(r"\.\.+|±", written)[-1], ".").rest
        step = number.value * read_quantity(f"300 {unit}".strip(), variable.unit, variable.name).scale.factor
        if not step > 0 or (high - low) / step > limits.SWEEP_VALUES:
            raise TextError(f"{variable.name}: the step in {quoted(text)} is too small. Make it larger.")
        return [low + at * step for at in range(int((high - low) / step + 1e-9) + 1)]
    if variable.whole and high - low <= limits.SWEEP_VALUES:
        return list(map(float, range(math.ceil(low), math.floor(high) + 1)))
    if points is None:
        return [size for size in standard_values(variable) if low * (1 - 1e-9) <= size <= high * (1 + 1e-9)]
    return [*(low + (high - low) * at / (points - 1) for at in range(points - 1)), high]


def boundary(holds: Callable[[float], bool], inside: float, outside: float) -> float:
    """The last value that holds, on the way from one that does to one that does not."""
    for _ in range(_HALVINGS):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def _in_range(variable: Variable, value: Any, text: str) -> Any:
    if not variable.options and value not in variable.bounds:
        raise TextError(
            f"{variable.name} must be {variable.bounds.describe(variable.unit)}. Check {quoted(text)}."
        )
    return value
