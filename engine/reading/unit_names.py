"""What one word of a unit can stand for. Pint supplies the definitions; it never sees an expression."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ..caching import remembered

Dimension = tuple[tuple[str, float], ...]


@dataclass(frozen=True, slots=True)
class BaseUnit:
    name: str  # a spelling that Pint parses
    factor: float  # to SI, with a radian and a revolution each counted as one
    dimension: Dimension = ()
    radians: int = 0
    turns: int = 0


_PER_SECOND: Dimension = (("time", -1),)
_TEMPERATURE: Dimension = (("temperature", 1),)

# Pint counts a revolution as 2 pi, a degree Celsius with its offset, and has no hardness scale.
_OWN = {
    unit.name: unit
    for unit in (
        BaseUnit("rad", 1, radians=1),
        BaseUnit("revolution", 1, turns=1),
        BaseUnit("kilorevolution", 1e3, turns=1),
        BaseUnit("megarevolution", 1e6, turns=1),
        BaseUnit("krpm", 1e3 / 60, _PER_SECOND, turns=1),
        BaseUnit("rpm", 1 / 60, _PER_SECOND, turns=1),
        BaseUnit("rps", 1, _PER_SECOND, turns=1),
        BaseUnit("Hz", 1, _PER_SECOND, turns=1),
        BaseUnit("kHz", 1e3, _PER_SECOND, turns=1),
        BaseUnit("degC", 1, _TEMPERATURE),
        BaseUnit("degF", 5 / 9, _TEMPERATURE),
        BaseUnit("BHN", 1),
        BaseUnit("count", 1),
        BaseUnit("kilocount", 1e3),
        BaseUnit("megacount", 1e6),
    )
}
_ANGLES = {"deg", "mrad", "arcmin", "arcsec"}

# Known in any letter case. None differs from another unit of its dimension by case alone,
# except MPa and mm, whose twins `quantities` refuses.
_COMMON = """
    m mm cm km in ft s min h day kg g N kN daN lbf kgf kip Pa kPa MPa GPa bar psi ksi W kW hp J kJ Btu
    kcal K degC degF degR deg rad mrad arcmin arcsec rpm rps Hz kHz cP cSt poise reyn L mL BHN
    delta_degC delta_degF
"""
_SPELLINGS = {
    "degC": "°c c celsius centigrade oc",
    "degF": "°f f fahrenheit",
    "degR": "°r rankine",
    "K": "°k kelvin degk",
    "deg": "° degree degrees degs",
    "rad": "radian radians rads",
    "revolution": "r rev revs revolution revolutions turn turns cycle cycles",
    "kilorevolution": "krev krevs kcycle kcycles",
    "megarevolution": "mrev mrevs mcycle mcycles",
    "krpm": "krpm",
    "rpm": "cpm revolutions_per_minute",
    "rps": "revolutions_per_second",
    "Hz": "cps hertz",
    "count": "teeth tooth coil coils turn turns cycle cycles link links pitches pcs",
    "kilocount": "thousand thousands kcycle kcycles",
    "megacount": "million millions mio mcycle mcycles",
    "percent": "% percent pct",
    "BHN": "hb hbw brinell",
    "in": 'inch inches ins " ″',
    "ft": "foot feet",
    "thou": "mil mils thou",
    "um": "um µm μm micron microns",
    "m": "metre metres meter meters",
    "s": "sec secs second seconds sus ssu",
    "min": "mins minute minutes",
    "h": "hr hrs hour hours",
    "kh": "kh khr khrs",
    "year": "yr yrs",
    "yard": "yd yds",
    "uin": "uin µin μin microinch microinches",
    "kg": "kgs",
    "klb": "klb klbs kilopound kilopounds",
    "lb": "lb lbs lbm pound pounds",
    "lbf": "lb lbs pound pounds",
    "oz": "oz",
    "ozf": "oz ozf",
    "kgf": "kg kgs kp",
    "tonne": "t tonne tonnes",
    "force_metric_ton": "t tf tonne tonnes",
    "kip": "kips klb klbs klbf kilopound kilopounds",
    "ksi": "kpsi",
    "Mpsi": "mpsi msi",
    "hp": "bhp shp ihp whp horsepower",
    "metric_horsepower": "ps cv",
    "kBtu": "kbtu",
    "megaBtu": "mmbtu",
    "ampere": "amp amps",
    "cP": "centipoise cps",
    "cSt": "cs centistoke centistokes",
    "poise": "p",
    "microreyn": "microreyn microreyns ureyn µreyn μreyn",
    "N": "newton newtons",
    "W": "watt watts",
    "L": "litre litres liter liters",
    "cc": "cc",
    "gallon": "gal",
    "mph": "mph",
}
_ABBREVIATIONS = {
    **dict.fromkeys(("fpm", "sfm", "sfpm"), (("ft", 1), ("min", -1))),
    **dict.fromkeys(("kph", "kmph", "kmh", "kmhr"), (("km", 1), ("h", -1))),
    **dict.fromkeys(("pli", "ppi"), (("lbf", 1), ("in", -1))),
    "fps": (("ft", 1), ("s", -1)),
    "ips": (("in", 1), ("s", -1)),
    "ipm": (("in", 1), ("min", -1)),
    "mpm": (("m", 1), ("min", -1)),
    "rph": (("revolution", 1), ("h", -1)),
    "gpm": (("gallon", 1), ("min", -1)),
    "gph": (("gallon", 1), ("h", -1)),
    "lps": (("L", 1), ("s", -1)),
    "lpm": (("L", 1), ("min", -1)),
    "lph": (("L", 1), ("h", -1)),
    "cfm": (("ft", 3), ("min", -1)),
    "cfs": (("ft", 3), ("s", -1)),
    "psf": (("lbf", 1), ("ft", -2)),
    "ksf": (("kip", 1), ("ft", -2)),
    "plf": (("lbf", 1), ("ft", -1)),
    "klf": (("kip", 1), ("ft", -1)),
    "btuh": (("Btu", 1), ("h", -1)),
    "tpi": (("in", -1),),
}
AMBIGUOUS = {
    **dict.fromkeys(
        ("ton", "tons", "ton_force", "force_ton"),
        "a ton may be short, long or metric. Write tonne, kN or lbf.",
    ),
    "mbtu": "the M of MBtu may be a thousand or a million. Write kBtu or MMBtu.",
    "mlb": "the M of Mlb may be a thousand or a million. Write klb or lb.",
    "th": "th may be a thou or a thermie. Write thou or kcal.",
    "mhp": "mhp may be metric horsepower or a thousandth of one. Write PS or W.",
}
# Pint knows these words as measures of land, type and the sky, which no engineer means by them.
_FAR_FETCHED = {
    "link",
    "rod",
    "chain",
    "hand",
    "pica",
    "point",
    "pixel",
    "dot",
    "parsec",
    "are",
    "cup",
    "pint",
}
# Pint puts any prefix on any name, and so finds kilo-mph in kmph and a pico-inch in a pin.
_PREFIXES = {
    "pico",
    "nano",
    "micro",
    "milli",
    "centi",
    "deci",
    "deca",
    "hecto",
    "kilo",
    "mega",
    "giga",
    "tera",
}
_METRIC = """
    meter gram metric_ton second newton force_gram force_metric_ton pond dyne pascal bar meter_Hg meter_H2O
    watt joule watt_hour calorie erg electron_volt liter poise stokes meter_per_second mole volt ampere
    volt_ampere ampere_hour ohm siemens coulomb farad henry tesla weber
"""
# The few multiples of other units that are in use.
_CUSTOMARY = {
    "kilo": ("foot", "force_pound", "hour", "gallon", "british_thermal_unit", "horsepower"),
    "mega": ("force_pound", "pound_force_per_square_inch"),
    "giga": ("pound_force_per_square_inch",),
    "milli": ("torr", "reyn"),
    "micro": ("inch", "torr", "reyn"),
    "nano": ("reyn",),
}
_PREFIXED = {prefix + base for prefix in "GMkhdcmuµμn" for base in ("m", "g", "s", "N", "W", "J", "V", "A")}

Reading = tuple[tuple[BaseUnit, int], ...]


@lru_cache(maxsize=4096)
def readings(word: str) -> tuple[Reading, ...]:
    """Every product of units that the word may mean, the likeliest first."""
    lower = word.lower()
    if lower in AMBIGUOUS:
        return ()
    if lower in _ABBREVIATIONS:
        return (tuple((base_unit(name), power) for name, power in _ABBREVIATIONS[lower]),)
    found: list[Reading] = [((unit, 1),) for unit in _single(word)]
    if found and word[0] == "M" and not _familiar(word):  # mega, as in MN, and never a metre
        return tuple(found)
    if word in ("mNm", "cNm", "dNm", "MNm"):
        found.append(((base_unit(word[:2]), 1), (base_unit("m"), 1)))
    if lower in ("mpa", "mpas"):
        found.append(((base_unit("mPa"), 1), *([(base_unit("s"), 1)] if lower == "mpas" else [])))
    # Nm, kNm, lbin, Pas. The longer first part comes first, so that Nmm is N*mm.
    for cut in range(len(word) - 1, 0, -1):
        pairs = ((a, b) for a in _familiar(word[:cut]) for b in _familiar(word[cut:]))
        found += [((a, 1), (b, 1)) for a, b in pairs if (a.dimension, b.dimension) in _run_together()]
    return tuple(dict.fromkeys(found))


def familiar_names() -> list[str]:
    return _COMMON.split()


@cache
def base_unit(name: str) -> BaseUnit:
    return _OWN.get(name) or _defined(name)


@remembered
def _defined(name: str) -> BaseUnit:
    definition = _registry().Quantity(1.0, _registry().UnitsContainer({_registry().get_name(name): 1}))
    dimension = sorted((key.strip("[]"), float(power)) for key, power in definition.dimensionality.items())
    factor = float(f"{definition.to_base_units().magnitude:.15g}")
    return BaseUnit(name, factor, tuple(dimension), radians=int(name in _ANGLES))


def _single(word: str) -> list[BaseUnit]:
    familiar = _familiar(word)
    if word == "Nm" or (familiar and word not in ("mPa", "Mm", "Mg")):
        return familiar
    if word not in _PREFIXED and word not in ("V", "A", "St") and not (len(word) > 2 and word.isidentifier()):
        return []
    if len(word) > 40 or not _is_in_use(word):
        return []
    try:
        unit = base_unit(word)
    except (TypeError, ValueError, AttributeError, ArithmeticError):  # a prefix on an offset or log unit
        return []
    # Bare numbers, offsets and rotation rates that we do not list would be converted wrongly.
    unsafe = unit.dimension in ((), _PER_SECOND, _TEMPERATURE) or word.startswith("dB")
    return [] if unsafe else [unit]


def _familiar(word: str) -> list[BaseUnit]:
    return [base_unit(name) for name in _by_lower_case().get(word.lower(), ())]


@cache
def _run_together() -> set[tuple[Dimension, Dimension]]:
    """The kinds of unit that people write with nothing between them."""
    pairs = (pair.split("*") for pair in ("N*m", "m*N", "N*s", "Pa*s", "kg*m", "W*s", "m*s", "m*K", "kg*K"))
    return {(base_unit(first).dimension, base_unit(second).dimension) for first, second in pairs}


@cache
def _by_lower_case() -> dict[str, list[str]]:
    names = {name.lower(): [name] for name in familiar_names()}
    for name, spellings in _SPELLINGS.items():
        names.setdefault(name.lower(), [name])
        for spelling in spellings.split():
            names[spelling] = list(dict.fromkeys([*names.get(spelling, ()), name]))
    return names


@remembered
def _is_in_use(word: str) -> bool:
    """Whether Pint's reading of the word is one that an engineer could mean."""
    for prefix, name, _ in _registry().parse_unit_name(word)[:1]:
        if not prefix:
            return name not in _FAR_FETCHED
        return (prefix in _PREFIXES and name in _METRIC.split()) or name in _CUSTOMARY.get(prefix, ())
    return False


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
