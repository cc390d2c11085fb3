"""The units and digits in which figures are shown."""

import math
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from .packs.model import Variable
from .reading.units import Scale, Unit, conversion, read_unit

UnitSystem = Literal["pack", "si", "us"]

_WHOLE_UNITS = {
    "us": {
        "N/mm^2": "psi",
        "N*m": "lbf*in",
        "m/s": "ft/min",
        "Pa*s": "microreyn",
        "mPa*s": "microreyn",
        "cP": "microreyn",
        "kg/m^3": "lb/in^3",
        "g/cm^3": "lb/in^3",
        "MPa*m/s": "psi*ft/min",
        "W/(m^2*K)": "Btu/(h*ft^2*delta_degF)",
        "W": "Btu/h",
    },
    "si": {
        "lbf*in": "N*m",
        "lbf*ft": "N*m",
        "ft/min": "m/s",
        "microreyn": "mPa*s",
        "reyn": "Pa*s",
        "Btu/h": "W",
    },
}
_PARTS = {
    "us": {
        **dict.fromkeys(("mm", "cm", "um"), "in"),
        **dict.fromkeys(("N", "kN", "kgf"), "lbf"),
        **dict.fromkeys(("Pa", "kPa", "MPa", "bar"), "psi"),
        **dict.fromkeys(("kW", "W", "metric_horsepower"), "hp"),
        **dict.fromkeys(("J", "kJ"), "Btu"),
        **dict.fromkeys(("K", "delta_degC"), "delta_degF"),
        **{"m": "ft", "GPa": "Mpsi", "kg": "lb", "degC": "degF", "L": "gallon"},
    },
    "si": {
        **dict.fromkeys(("psi", "ksi"), "MPa"),
        **dict.fromkeys(("in", "thou"), "mm"),
        **{"ft": "m", "lbf": "N", "kip": "kN", "Mpsi": "GPa", "hp": "kW", "Btu": "kJ", "lb": "kg"},
        **{"degF": "degC", "delta_degF": "K", "gallon": "L"},
    },
}


def digits(value: float, significant: int = 4) -> str:
    """Rounded for reading, with an exponent only for the very large and the very small."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value) if value == 0 else value:g}"
    power = math.floor(math.log10(abs(value)))
    if not -5 <= power < 7:
        mantissa, exponent = f"{value:.{significant - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{value:.{max(0, significant - 1 - power)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def figure_text(value: float, scale: Scale, significant: int = 4) -> str:
    return f"{digits(scale.from_si(value), significant)} {scale.label}".strip()


class Display(NamedTuple):
    system: UnitSystem = "pack"

    def unit(self, variable: Variable) -> tuple[Unit, Scale]:
        return _variable_unit(variable, self.system)

    def scale(self, unit: Unit) -> Scale:
        return _converted(unit, None, self.system)[1]

    def text(self, variable: Variable, value: Any, significant: int = 4) -> str:
        return value if isinstance(value, str) else figure_text(value, self.unit(variable)[1], significant)

    def stating(self, variable: Variable, value: Any) -> str:
        return f"{variable.name} = {self.text(variable, value)}"


@lru_cache(maxsize=16384)
def _variable_unit(variable: Variable, system: UnitSystem) -> tuple[Unit, Scale]:
    return _converted(variable.unit, variable.us_unit if system == "us" else None, system)


@lru_cache(maxsize=4096)
def _converted(declared: Unit, chosen: Unit | None, system: UnitSystem) -> tuple[Unit, Scale]:
    unit = chosen or declared
    if system != "pack" and not chosen:
        if whole := _WHOLE_UNITS[system].get(declared.text):
            unit = read_unit(whole)
        else:
            swaps = _PARTS[system]
            unit = Unit(
                tuple(
                    (read_unit(swaps[u.name]).parts[0][0] if u.name in swaps else u, p)
                    for u, p in declared.parts
                )
            )
    return unit, conversion(unit, declared) or declared.scale
