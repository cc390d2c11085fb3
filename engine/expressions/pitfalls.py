"""Refuses formulas whose dimensions balance but which would not mean what their author meant."""

import math
from collections.abc import Mapping

from ..messages import TextError, listed
from ..reading.units import Scale, Unit
from .compiling import evaluate
from .functions import AGGREGATES, INVERSE_TRIGONOMETRIC, SELECTIONS, TRIGONOMETRIC
from .printing import as_text
from .tree import COMPARISONS, Expression, Name, Number, Operation, is_operation, symbols_in, terms_of, walk


def check_bare_numbers(tree: Expression, units: Mapping[str, Unit], scales: Mapping[str, Scale]) -> None:
    """Refuses phi <= 30 and cos(20), which would mean radians."""
    for node in walk(tree):
        if not isinstance(node, Operation):
            continue
        terms = [term for operand in node.operands for term in terms_of(operand)]
        bare = [term for term in terms if isinstance(term, Number) and not term.unit and term.text != "pi"]
        names = [term.symbol for term in terms if isinstance(term, Name) and term.symbol not in scales]
        for constant in bare:
            if node.name in TRIGONOMETRIC and constant.value > math.tau:
                raise TextError(f"{as_text(node)} would be in radians. Write {constant.text} [deg].")
            for symbol in names if node.name in (*COMPARISONS, "+", "-", "min", "max") else ():
                if _is_ambiguous(constant.value, unit := units[symbol]):
                    raise TextError(
                        f"{symbol} is in {unit.label}, but formulas see SI values and radians. "
                        f"Give {constant.text} its unit, as in {constant.text} [{unit.text}]."
                    )


def _is_ambiguous(bare: float, unit: Unit) -> bool:
    if unit.is_temperature:
        return True
    if unit.dimension or unit.scale.factor == 1:
        return False
    return bare > 1 if unit.sole_name == "percent" else bare != 0


def check_degrees(tree: Expression, units: Mapping[str, Unit], scales: Mapping[str, Scale]) -> None:
    """Refuses sin(phi) in a formula that sees phi as a number of degrees."""
    degrees = {
        symbol
        for symbol in symbols_in(tree) & scales.keys()
        if units[symbol].radians and not units[symbol].dimension and scales[symbol].factor != 1
    }
    for node in walk(tree) if degrees else ():
        takes = is_operation(node, *TRIGONOMETRIC) and degrees & symbols_in(node) and not _converts(node)
        if takes or (is_operation(node, *INVERSE_TRIGONOMETRIC) and not _converts(tree)):
            raise TextError(
                f"{as_text(node)} works in radians. Leave {listed(sorted(degrees))} out of units, "
                "or convert with radians() and degrees()."
            )


def _converts(tree: Expression) -> bool:
    return any(
        is_operation(node, "radians", "degrees") or (isinstance(node, Number) and node.text == "pi")
        for node in walk(tree)
    )


def check_temperatures(comparison: Operation, units: Mapping[str, Unit]) -> None:
    """Refuses 40 [degC], which is 313 K, where a difference of 40 K was meant."""
    if not any(
        isinstance(node, Number) and node.unit and node.unit.scale.offset for node in walk(comparison)
    ):
        return
    left, right = (thermometers(side, units) for side in comparison.operands)
    if left is not None and right is not None and not math.isclose(left, right, abs_tol=1e-9):
        raise _temperature_error(comparison)


def thermometers(tree: Expression, units: Mapping[str, Unit]) -> float | None:
    """How many thermometer readings the value adds up: 1 for a temperature, 0 for a difference."""
    match tree:
        case Name(symbol):
            return float(units[symbol].is_temperature)
        case Number(_, _, unit):
            return float(bool(unit and unit.is_temperature))
        case Operation(name, operands):
            counts = [thermometers(operand, units) for operand in operands]
            if name in ("min", "max", "this", *AGGREGATES, *SELECTIONS):
                return counts[0] if len(set(counts)) == 1 else None
            if name in ("+", "-") and counts[0] is not None and counts[1] is not None:
                return counts[0] + counts[1] * (1 if name == "+" else -1)
            if name == "/" and counts[0] is not None and counts[1] == 0 and not symbols_in(operands[1]):
                return counts[0] / (evaluate(operands[1], {}) or math.nan)
            for operand, count in zip(operands, counts, strict=True):
                has_constant = any(isinstance(node, Number) and node.unit for node in walk(operand))
                if has_constant and count not in (None, 0, 1) and name != "*":
                    raise _temperature_error(operand)
            if name == "*" and any(
                isinstance(o, Number) and c for o, c in zip(operands, counts, strict=True)
            ):
                raise _temperature_error(tree)
            return 0.0 if all(count == 0 for count in counts) else None
    return 0.0


def _temperature_error(tree: Expression) -> TextError:
    return TextError(
        f"In {as_text(tree)}, a temperature stands for a temperature difference, or the reverse. "
        "Write a difference in [K] and a temperature in [degC]."
    )
