"""The range of values that a variable can take."""

import math
import re
from dataclasses import dataclass
from typing import Any

from ..expressions.conditions import compare
from ..expressions.functions import Figures
from ..messages import TextError, quoted
from ..reading.quantities import read_quantity
from ..reading.units import Unit

_FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


@dataclass(frozen=True, slots=True)
class Bounds:
    low: float = -math.inf
    high: float = math.inf
    low_included: bool = False
    high_included: bool = False

    def __contains__(self, value: float) -> bool:
        return self.low < value < self.high or bool(self.covers(value))

    def covers(self, value: Figures) -> Any:
        above = value >= self.low - 1e-12 * abs(self.low) if self.low_included else value > self.low
        below = value <= self.high + 1e-12 * abs(self.high) if self.high_included else value < self.high
        return above & below

    @property
    def is_closed(self) -> bool:
        return math.isfinite(self.low) and math.isfinite(self.high)

    def describe(self, unit: Unit) -> str:
        ends = (
            ("at least" if self.low_included else "above", self.low),
            ("at most" if self.high_included else "below", self.high),
        )
        return " and ".join(
            f"{word} {unit.scale.from_si(end):.6g} {unit.label}".strip()
            for word, end in ends
            if math.isfinite(end)
        )


def read_bounds(written: str | list[str], unit: Unit) -> Bounds:
    """Reads "> 0", "0 < x <= 1", "> 0 and < 90", "1..6" or [1, 6]."""
    low, high = (0.0 if unit.is_temperature else -math.inf), math.inf
    low_included = high_included = False
    for sign, text in _limits(written):
        value = read_quantity(text, unit, "range", ".", unit_optional=True).value
        if sign.startswith(">"):
            low, low_included = value, sign == ">="
        else:
            high, high_included = value, sign == "<="
    if math.isfinite(low) and math.isfinite(high) and compare(">=", low, high):
        raise TextError("The range holds no values. Put the lower limit first.")
    return Bounds(low, high, low_included, high_included)


def _limits(written: str | list[str]) -> list[tuple[str, str]]:
    if not written:
        return []
    text = " and ".join(written) if isinstance(written, list) else written
    text = text[:200].replace("≤", "<=").replace("≥", ">=")
    limits: list[tuple[str, str]] = []
    if not re.search("[<>]", text):
        ends = written if isinstance(written, list) else re.split(r"\.\.\.?|\sto\s", text)
        limits = list(zip((">=", "<="), ends, strict=True)) if len(ends) == 2 else []
    else:
        for clause in re.split(r"\sand\s|,\s|,(?=[<>])", text):
            match [part.strip() for part in re.split("([<>]=?)", clause)]:
                case [first, sign, name, other, last] if name.isidentifier():
                    limits += [(_FLIPPED[sign], first), (other, last)]
                case [name, sign, last] if not name or name.isidentifier():
                    limits.append((sign, last))
                case [first, sign, name] if name.isidentifier():
                    limits.append((_FLIPPED[sign], first))
                case _:
                    limits = []
                    break
    if not limits or len({sign[0] for sign, _ in limits}) < len(limits):
        raise TextError(f'The range {quoted(text)} cannot be read. Write for example "> 0" or "0 < x <= 1".')
    return [(sign, re.sub(r"[\[\]]", "", end).strip()) for sign, end in limits]
