"""Spells the quantities of LaTeX's siunitx package as they are printed."""

import re

from .latex_macros import Tokens

UNIT_COMMANDS = ("SI", "qty", "si", "unit", "num", "ang")
_PREFIXES = {"giga": "G", "mega": "M", "kilo": "k", "centi": "c", "milli": "m", "micro": "µ", "nano": "n"}
_UNITS = {
    "metre": "m", "meter": "m", "newton": "N", "pascal": "Pa", "watt": "W", "joule": "J", "gram": "g",
    "kilogram": "kg", "second": "s", "minute": "min", "hour": "h", "hertz": "Hz", "kelvin": "K", "litre": "L",
    "liter": "L", "radian": "rad", "degree": "°", "celsius": "°C", "degreeCelsius": "°C", "percent": "%",
    "%": "%", "um": "µm", "revolution": "rev", "inch": "in",
}  # fmt: skip
_POWERS_AFTER = {"squared": "^2", "cubed": "^3"}
_POWERS_BEFORE = {"square": "^2", "cubic": "^3"}
_PIECE = re.compile(r"\\tothe\{([^{}]*)\}|\\([A-Za-z]+|.)|([^\\\s.~]+)")


def quantity_text(command: str, tokens: Tokens) -> str:
    tokens.option()
    first = tokens.argument()
    if command in ("si", "unit"):
        return f" {_unit(first)}"
    if command == "ang":
        return f"{first}°"
    has_unit = command != "num" and tokens.peek() == "{"
    return f"{first} {_unit(tokens.argument())}" if has_unit else first


def _unit(source: str) -> str:
    text, joint, prefix, power = "", "", "", ""
    for exponent, name, literal in _PIECE.findall(source):
        if exponent or name in _POWERS_AFTER:
            text += _POWERS_AFTER.get(name) or f"^{{{exponent}}}"
        elif name in _PREFIXES:
            prefix = _PREFIXES[name]
        elif name in _POWERS_BEFORE:
            power = _POWERS_BEFORE[name]
        elif name == "per" or literal == "/":
            joint = "/" if text else "1/"
        elif literal or name not in ("cdot", ",", " ", ";"):
            joint = "" if literal[:1] in ("/", "^") or text.endswith("/") else joint
            text += f"{joint}{prefix}{literal or _UNITS.get(name, name)}{power}"
            joint, prefix, power = "·", "", ""
    return text
