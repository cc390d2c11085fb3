"""Refuses formulas whose dimensions balance but which would not mean what their author meant."""

import math
from collections.abc import Mapping, Sequence

from ..messages import TextError, listed
from ..reading.units import TEMPERATURE, Scale, Unit
from .compiling import evaluate
from .dimensions import dimension_of
from .functions import AGGREGATES, INVERSE_TRIGONOMETRIC, SELECTIONS, TRIGONOMETRIC
from .printing import as_text
from .tree import COMPARISONS, Expression, Name, Number, Operation, is_operation, symbols_in, terms_of, walk

_ROUNDING = ("round", "floor", "ceil", "whole", "gcd")
_KEEPING_KIND = ("+", "-", "neg", "abs", "min", "max", *AGGREGATES)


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


def is_scaled(unit: Unit) -> bool:
    """An angle or a percentage, whose figure is not the number that formulas see."""
    is_share = unit.sole_name == "percent"
    return not unit.dimension and unit.scale.factor != 1 and bool(unit.radians or is_share)


def check_rounding(tree: Expression, units: Mapping[str, Unit], scales: Mapping[str, Scale]) -> None:
    """Refuses round(phi) and mod(phi, 90), which would round radians, and likewise for a percentage."""

    def unit_of(node: Expression) -> Unit | None:
        """Of a value that is still the angle or percentage that it was declared as."""
        match node:
            case Name(symbol) if symbol not in scales and is_scaled(units[symbol]):
                return units[symbol]
            case Number(_, _, unit) if unit and is_scaled(unit):
                return unit
            case Operation(name, operands) if name in _KEEPING_KIND:
                return next(filter(None, map(unit_of, operands)), None)
            case Operation("/", (value, Number(step, _, None))) if step == round(step):
                return unit_of(value)
            case Operation("*", (Number(times, _, None), value) | (value, Number(times, _, None))):
                # A hundred times a share is its percentage, and 57.3 times an angle its degrees.
                return unit_of(value) if 2 * times == round(2 * times) and times <= 10 else None
        return None

    for node in (node for node in walk(tree) if isinstance(node, Operation)):
        suspects = node.operands if node.name in _ROUNDING else ()
        if node.name == "mod" and isinstance(step := node.operands[1], Number) and not step.unit:
            suspects = node.operands[:1] if step.value >= 1 and step.value == round(step.value) else ()
        if node.name == "==" and any(is_operation(side, *_ROUNDING) for side in node.operands):
            suspects = node.operands
        if unit := next(filter(None, map(unit_of, suspects)), None):
            seen = "radians" if unit.radians else "a fraction of one"
            raise TextError(
                f"{as_text(node)} would round {seen}, not {unit.label}. List the variables under units, "
                f"or give the step its unit, as in round(x/1 [{unit.text}])*1 [{unit.text}]."
            )


def check_temperatures(comparison: Operation, units: Mapping[str, Unit]) -> None:
    """Refuses a rise of 40 K that is written, or declared, as 40 degC, which is 313 K."""
    readings = sorted(symbol for symbol in symbols_in(comparison) if units[symbol].is_temperature)
    if readings:
        one, other = (_possible_readings(side, units) for side in comparison.operands)
        if one and other and not any(math.isclose(a, b, abs_tol=1e-6) for a in one for b in other):
            raise _temperature_error(comparison, readings)
    if not any(
        isinstance(node, Number) and node.unit and node.unit.scale.offset for node in walk(comparison)
    ):
        return
    left, right = (thermometers(side, units) for side in comparison.operands)
    if left is not None and right is not None and not math.isclose(left, right, abs_tol=1e-9):
        raise _temperature_error(comparison)


def _possible_readings(tree: Expression, units: Mapping[str, Unit]) -> set[float]:
    """As `thermometers`, but a value in kelvins may be either kind. Empty if it cannot be told."""
    match tree:
        case Name(symbol):
            return _readings_in(units[symbol])
        case Number(_, _, unit) if unit:
            return _readings_in(unit)
        case Operation(name, operands):
            counts = [_possible_readings(operand, units) for operand in operands]
            if name in ("+", "-"):
                return {a + b * (1 if name == "+" else -1) for a in counts[0] for b in counts[1]}
            if name in ("min", "max", "largest", "smallest", "abs"):
                return set().union(*counts) if all(counts) else set()
            for at in (0, 1) if name == "*" else (0,) if name == "/" else ():
                factor = operands[1 - at]
                if counts[at] == {0} and not dimension_of(factor, units):
                    return {0}
                if counts[at] and not symbols_in(factor) and not dimension_of(factor, units):
                    times = evaluate(factor, {})
                    # 1.1*T may be a temperature as well as T is.
                    scaled = {c * times if name == "*" else c / (times or math.nan) for c in counts[at]}
                    return scaled | (counts[at] & {1})
            is_plain = not any(units[symbol].is_temperature for symbol in symbols_in(tree))
            return {0, 1} if is_plain and dimension_of(tree, units) == TEMPERATURE else set()
    return set()


def _readings_in(unit: Unit) -> set[float]:
    if unit.is_temperature:
        return {1} if unit.scale.offset else {0, 1}
    if unit.dimension != TEMPERATURE:
        return set()
    return {0} if (unit.sole_name or "").startswith("delta") else {0, 1}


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


def _temperature_error(tree: Expression, readings: Sequence[str] = ()) -> TextError:
    declared = f" If {listed(readings, 'or')} is a difference, declare it with unit: K." if readings else ""
    return TextError(
        f"In {as_text(tree)}, a temperature stands for a temperature difference, or the reverse. "
        f"Write a difference in [K] and a temperature in [degC].{declared}"
    )
