"""Units: reading their text, and converting between them."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice, product

from ..messages import TextError, did_you_mean, quoted
from .numbers import plain_signs
from .unit_names import BaseUnit, Dimension, familiar_names, readings

TEMPERATURE: Dimension = (("temperature", 1),)
ZERO_CELSIUS = 273.15
_ZERO_IN_KELVIN = {"degC": ZERO_CELSIUS, "degF": 459.67 * 5 / 9, "degR": 0.0}
_LABELS = {
    "degC": "°C",
    "degF": "°F",
    "degR": "°R",
    "delta_degC": "°C",
    "delta_degF": "°F",
    "percent": "%",
    "revolution": "rev",
    "kilorevolution": "krev",
    "megarevolution": "Mrev",
    "kilocount": "thousand",
    "megacount": "million",
    "megaBtu": "MMBtu",
    "uin": "µin",
    "rps": "rev/s",
    "um": "µm",
    "microreyn": "µreyn",
    "metric_horsepower": "PS",
    "count": "",
}
_TOKEN = re.compile(
    r"""(?P<word>°?[^\W\d]+|[°%"″])(?P<suffix>[2-4](?![0-9])|-[1-3](?![0-9]))?"""
    r"|\s*(?:\^|\*\*)\s*(?:\((?P<ratio>-?[0-9.]+(?:/[0-9]+)?)\)|(?P<power>[-+]?[0-9]+(?:\.[0-9]+)?))"
    r"|\s*(?P<sign>[*/×])\s*|(?P<open>\(\s*)|(?P<close>\s*\))|(?P<join>\s*[-.·⋅]\s*|\s+)|(?P<one>1(?![0-9]))"
)
_REWRITES = (
    (r"\br\.p\.([ms])\.?", r"rp\1"),
    (r"\b(?:b\.)?h\.p\.?", "hp"),
    (r"\b(k?m|k)\.p\.h\.?", r"\1ph"),
    (r"\bp\.s\.i\.?", "psi"),
    (r"(?:^|\s)per\s+", "/"),
    (r"(?:°|\bdeg(?:rees?)?)[ _.]*(?=[CFKR]\b|celsius|fahrenheit)([CFKR])[a-z]*", r"°\1"),
    (r"(?<=[a-z])√", " √"),
    (r"(?:√|\bsqrt|\broot\b) *(\((?:[^()]|\([^()]*\))*\)|[a-z]+)", r"\1^0.5"),
    (r"\^ 1/2", "^0.5"),
    (r"\bsq(?:uare)?\.? *([a-z]+)", r"\1^2"),
    (r"\bcu(?:bic +|[. ] *|(?=in\b|ft\b))([a-z]+)", r"\1^3"),
    (r"^(?:10\^6|1e6) +", "million "),
    (r"^(?:10\^3|1e3) +", "thousand "),
    (r"\b(million|thousand)s? +of\b", r"\1"),
    (r"\b(?:millions?|mio\.?|(?-i:M)) +rev[a-z]*", "Mrev"),
    (r"\.$", ""),
)
_SIGNS = str.maketrans({"º": "°", "˚": "°", "℃": "°C", "℉": "°F", "”": '"'})


@dataclass(frozen=True, slots=True)
class Scale:
    """How a figure in some unit becomes the value that equations see."""

    factor: float = 1.0
    offset: float = 0.0
    label: str = ""

    def to_si(self, figure: float) -> float:
        return figure * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


@dataclass(frozen=True)
class Unit:
    parts: tuple[tuple[BaseUnit, float], ...] = ()

    @cached_property
    def spellings(self) -> dict[str, Scale | None]:
        """How each unit text that has been read for this unit converts to it."""
        return {}

    @cached_property
    def dimension(self) -> Dimension:
        return combine((unit.dimension, power) for unit, power in self.parts)

    @cached_property
    def radians(self) -> float:
        return sum(unit.radians * power for unit, power in self.parts)

    @cached_property
    def turns(self) -> float:
        return sum(unit.turns * power for unit, power in self.parts)

    @cached_property
    def sole_name(self) -> str | None:
        return self.parts[0][0].name if len(self.parts) == 1 and self.parts[0][1] == 1 else None

    @cached_property
    def is_temperature(self) -> bool:
        """True for a reading on a thermometer, false for a difference."""
        return self.sole_name in _ZERO_IN_KELVIN

    @cached_property
    def scale(self) -> Scale:
        factor = math.prod(unit.factor**power for unit, power in self.parts)
        return Scale(factor, _ZERO_IN_KELVIN.get(self.sole_name or "", 0.0), self.label)

    @cached_property
    def label(self) -> str:
        """For people."""
        return _join([(_LABELS.get(unit.name, unit.name), power) for unit, power in self.parts], "·")

    @cached_property
    def text(self) -> str:
        """For programs: Pint parses it."""
        names = {"BHN": "", "count": ""}
        if not self.is_temperature:
            names |= {"degC": "delta_degC", "degF": "delta_degF"}
        return _join([(names.get(unit.name, unit.name), power) for unit, power in self.parts], "*")


def combine(factors: Iterable[tuple[Dimension, float]]) -> Dimension:
    """The dimension of a product of powers."""
    powers: dict[str, float] = {}
    for dimension, power in factors:
        for name, own_power in dimension:
            powers[name] = powers.get(name, 0) + own_power * power
    return tuple(sorted((name, round(power, 9)) for name, power in powers.items() if abs(power) > 1e-6))


def read_unit(text: str) -> Unit:
    """The likeliest meaning of a unit, where nothing says what to expect."""
    units = possible_units(text)
    if not units:
        raise TextError(f"{quoted(text)} is not a known unit.{did_you_mean(text, familiar_names())}")
    return units[0]


@lru_cache(maxsize=4096)
def possible_units(text: str) -> tuple[Unit, ...]:
    """Every unit that the text may mean, the likeliest first."""
    typed = plain_signs(text.translate(_SIGNS))
    if typed in ("", "-", "1", "dimensionless"):
        return (Unit(),)
    if len(typed) > 60:
        return ()
    for pattern, replacement in _REWRITES:
        typed = re.sub(pattern, replacement, typed, flags=re.IGNORECASE)
    units: list[Unit] = []
    # J/kg K puts K below the line, and N/mm^2*m/s does not put m there; try the other way second.
    for divisor_runs_over in (("join",), ("join", "*"), ()):
        try:
            units += _meanings(_words(typed, divisor_runs_over))
        except (ValueError, ZeroDivisionError):
            return ()
    return tuple(dict.fromkeys(units))


def conversion(unit: Unit, declared: Unit) -> Scale | None:
    """How figures in `unit` enter a variable declared in `declared`; None if they cannot."""
    if unit.dimension != declared.dimension or (unit.sole_name == "BHN" != declared.sole_name):
        return None
    factor, offset = unit.scale.factor, unit.scale.offset
    if declared.is_temperature and (unit.sole_name or "").startswith("delta"):
        return None
    if unit.radians + unit.turns == declared.radians + declared.turns:
        factor *= math.tau ** (unit.turns - declared.turns)
    elif unit.radians or (unit.turns and not declared.dimension):
        return None
    elif declared.radians:
        if unit.text != "1/min" or declared.radians != 1:
            return None
        factor *= math.tau
    return Scale(factor, offset if declared.is_temperature else 0.0, unit.label)


def _words(text: str, divisor_runs_over: tuple[str, ...]) -> list[tuple[str, float]]:
    """The words of a unit with their powers. Raises ValueError for anything else."""
    words: list[tuple[str, float]] = []
    groups: list[tuple[int, int, int]] = []
    outer, side, last, position = 1, 1, None, 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            raise ValueError(text)
        position = token.end()
        if token["word"] or token["one"]:
            if token["one"] and last is not None:
                raise ValueError(text)
            last = len(words)
            if token["word"]:
                words.append((token["word"], outer * side * float(token["suffix"] or 1)))
        elif token["open"]:
            groups.append((outer, side, len(words)))
            outer, side, last = outer * side, 1, None
        elif token["close"] and groups:
            outer, side, last = groups.pop()
        elif (token["power"] or token["ratio"]) and last is not None:
            top, _, bottom = (token["power"] or token["ratio"]).partition("/")
            words[last:] = [(word, power * float(top) / float(bottom or 1)) for word, power in words[last:]]
        elif token["sign"] == "/" and (last is not None or token.start() == 0):
            side, last = -1, None
        elif (token["sign"] or token["join"]) and last is not None:
            side, last = side if ("join" if token["join"] else "*") in divisor_runs_over else 1, None
        else:
            raise ValueError(text)
    if groups or last is None or len(words) > 8 or not all(0 < abs(power) <= 6 for _, power in words):
        raise ValueError(text)
    return words


def _meanings(words: list[tuple[str, float]]) -> Iterator[Unit]:
    for choice in islice(product(*(readings(word) for word, _ in words)), 200):
        parts: list[tuple[BaseUnit, float]] = []
        for reading, (_, power) in zip(choice, words, strict=True):
            # In kgm2 the power belongs to the metre alone, but in fpm^2 to the whole.
            *leading, (final, final_power) = reading
            shared = math.copysign(1, power) if final_power == 1 else power
            parts += [(unit, own * shared) for unit, own in leading]
            parts.append((final, final_power * power))
        if 1e-60 < math.exp(max(-200, min(200, sum(math.log(u.factor) * p for u, p in parts)))) < 1e60:
            yield Unit(tuple(parts))


def _join(parts: list[tuple[str, float]], times: str) -> str:
    def side(sign: int) -> list[str]:
        powers = [(name, power * sign) for name, power in parts if name and power * sign > 0]
        return [name if power == 1 else f"{name}^{power:.12g}" for name, power in powers]

    above, below = times.join(side(1)), side(-1)
    if not below:
        return above
    return f"{above or 1}/{below[0] if len(below) == 1 else f'({times.join(below)})'}"
