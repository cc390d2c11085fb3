"""Reads a number with its unit for a variable whose unit is known."""

import math
import re
from functools import cache
from typing import NamedTuple

from ..messages import TextError, did_you_mean, quoted
from .numbers import DecimalMark, read_number
from .unit_names import AMBIGUOUS, Dimension, familiar_names
from .units import Scale, Unit, conversion, possible_units, read_unit

_KINDS = {
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "kg": "a mass",
    "s": "a time",
    "N": "a force",
    "N*m": "a torque or energy",
    "Pa": "a stress or pressure",
    "W": "a power",
    "m/s": "a velocity",
    "1/s": "a rotational speed or frequency",
    "K": "a temperature",
    "N/m": "a force per length",
    "Pa*s": "a viscosity",
    "m^2/s": "a kinematic viscosity",
    "m^3/s": "a flow",
    "kg/m^3": "a density",
}
_MOST_SPELLINGS = 500
_SI_SYMBOLS = {"length": "m", "mass": "kg", "time": "s", "temperature": "K", "current": "A"}


class Quantity(NamedTuple):
    value: float  # as equations see it
    rounding: float  # half a unit in the last place written, on the same scale
    scale: Scale  # of the unit written
    bare: bool = False  # no unit was written


def read_quantity(
    text: str, declared: Unit, name: str, mark: DecimalMark = None, *, unit_optional: bool = False
) -> Quantity:
    """With `unit_optional`, as inside a pack, a bare number is in the declared unit."""
    try:
        number = read_number(text, mark)
    except TextError as error:
        raise TextError(f"{name}: {error}") from None
    if number.rest:
        scale = declared.spellings.get(number.rest) or _written_scale(number.rest, declared, name, text)
        if scale.label in ("mPa", "Mm", "mW", "MPa·s"):
            _refuse_likely_slip(scale, number.value, declared, name, text)
    elif unit_optional or not (declared.dimension or declared.radians):
        scale = declared.scale if unit_optional else Scale()
    else:
        raise TextError(
            f"{name} is {kind_of(declared)}, but {quoted(text)} has no unit. "
            f'Write for example "{text} {declared.label}".'
        )
    value = scale.to_si(number.value)
    if not math.isfinite(value):
        raise TextError(f"{name}: {quoted(text)} overflows. Check the figure.")
    if declared.is_temperature and value < 0:
        raise TextError(f"{name}: {quoted(text)} is below absolute zero. Check the figure.")
    return Quantity(value, number.rounding * scale.factor, scale, not number.rest)


def scale_for(unit_text: str, declared: Unit) -> Scale | None:
    """The first meaning of the unit that suits the declared one."""
    if unit_text not in declared.spellings:
        if len(declared.spellings) > _MOST_SPELLINGS:
            declared.spellings.clear()
        declared.spellings[unit_text] = _first_suitable(unit_text, declared)
    return declared.spellings[unit_text]


def _first_suitable(unit_text: str, declared: Unit) -> Scale | None:
    scales = [scale for unit in possible_units(unit_text) if (scale := conversion(unit, declared))]
    if declared.dimension == read_unit("Pa*s").dimension and "MPa" not in unit_text:
        scales.sort(key=lambda scale: "MPa" in scale.label)
    return scales[0] if scales else None


def kind_of(unit: Unit) -> str:
    if not unit.dimension and unit.radians:
        return "an angle"
    return describe_dimension(unit.dimension)


def describe_dimension(dimension: Dimension) -> str:
    if not dimension:
        return "a plain number"
    return _kinds().get(dimension) or f"a quantity in {si_symbols(dimension)}"


def si_symbols(dimension: Dimension) -> str:
    powers = ((_SI_SYMBOLS.get(name, name), power) for name, power in dimension)
    return "·".join(symbol if power == 1 else f"{symbol}^{power:.4g}" for symbol, power in powers) or "1"


@cache
def _kinds() -> dict[Dimension, str]:
    return {read_unit(unit).dimension: kind for unit, kind in _KINDS.items()}


def _written_scale(unit_text: str, declared: Unit, name: str, text: str) -> Scale:
    if scale := scale_for(unit_text, declared):
        return scale
    remedy = (
        f"Write one number and a unit such as {declared.label}." if declared.label else "Write one number."
    )
    if units := possible_units(unit_text):
        if units[0].dimension == declared.dimension and kind_of(units[0]) == kind_of(declared):
            raise TextError(f"{name}: {quoted(text)} does not convert beyond doubt. {remedy}")
        raise TextError(f"{name} is {kind_of(declared)}, but {quoted(text)} is {kind_of(units[0])}. {remedy}")
    for word in re.findall(r"\w+", unit_text.lower()):
        if word in AMBIGUOUS:
            raise TextError(f"{name}: {AMBIGUOUS[word]}")
    if re.search("[Â¡Ã\ufffd]", unit_text):
        raise TextError(f"{name}: {quoted(text)} looks garbled. Retype it, and save the file as UTF-8.")
    suitable = [unit for unit in familiar_names() if scale_for(unit, declared)]
    raise TextError(
        f"{name}: in {quoted(text)}, {quoted(unit_text)} is not a known unit."
        f"{did_you_mean(unit_text, suitable)} {remedy}"
    )


def _refuse_likely_slip(scale: Scale, figure: float, declared: Unit, name: str, text: str) -> None:
    """Milli and mega differ by one shift key and by a factor of a billion."""
    likely = None
    if scale.label == "mPa" != declared.label:
        likely = "MPa"
    elif scale.label == "Mm" != declared.label:
        likely = "mm"
    elif scale.label == "mW" and declared.scale.factor > 1:
        likely = "MW"
    elif scale.label == "MPa·s" != declared.label and abs(figure) >= 0.01:
        likely = "mPa·s"
    if likely:
        raise TextError(
            f"{name}: {quoted(text)} is probably a slip for {likely}, a billion times different. "
            f"Write {likely}, or if you do mean {scale.label}, give the figure in {declared.label}."
        )
