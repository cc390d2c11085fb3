"""Finds the dimension of an expression, and refuses one that does not balance."""

from collections.abc import Mapping

from ..messages import TextError
from ..reading.quantities import describe_dimension, si_symbols
from ..reading.unit_names import Dimension
from ..reading.units import Unit, combine
from .compiling import evaluate
from .functions import FUNCTIONS
from .printing import as_text
from .tree import COMPARISONS, Expression, Name, Number, Operation, Series, symbols_in

_REMEDY = (
    "Check it against the source. Give a constant its unit, as in 5 [mm], "
    "or if the formula holds only in certain units, list them under units."
)


def dimension_of(tree: Expression, units: Mapping[str, Unit]) -> Dimension | None:
    """None for a bare zero, which suits any dimension."""
    match tree:
        case Number(value, _, None):
            return () if value else None
        case Number(_, _, unit) | Series(_, _, unit) if unit:
            return unit.dimension
        case Name(symbol):
            return units[symbol].dimension
        case Operation("*" | "/" as name, (left, right)):
            a, b = dimension_of(left, units), dimension_of(right, units)
            return None if a is None else combine([(a, 1), (b or (), 1 if name == "*" else -1)])
        case Operation("^", (base, exponent)):
            return _power(base, exponent, units)
        case Operation("peak", (curve, _, _)):
            return dimension_of(curve, units)
        case Operation(name, operands):
            rule = FUNCTIONS[name].dimension if name in FUNCTIONS else "plain" if name == "whole" else "same"
            if rule == "plain":
                for operand in operands:
                    _require_plain(operand, f"{name}() takes a plain number or an angle", units)
                return ()
            shared = _shared(tree, units)
            if isinstance(rule, float):
                return combine([(shared or (), rule)])
            return shared if rule == "same" else ()
    return ()


def _shared(tree: Operation, units: Mapping[str, Unit]) -> Dimension | None:
    found = [(operand, dimension_of(operand, units)) for operand in tree.operands]
    fixed = [(operand, dimension) for operand, dimension in found if dimension is not None]
    for operand, dimension in fixed[1:]:
        if dimension != fixed[0][1]:
            parts = "sides" if tree.name in COMPARISONS else "terms"
            raise TextError(
                f"The dimensions of two {parts} do not balance: {_described(*fixed[0])}, "
                f"but {_described(operand, dimension)}. {_REMEDY}"
            )
    return fixed[0][1] if fixed else None


def _power(base: Expression, exponent: Expression, units: Mapping[str, Unit]) -> Dimension:
    _require_plain(exponent, "An exponent must be a plain number", units)
    if symbols_in(exponent):
        _require_plain(base, "Only a plain number can be raised to a variable power", units)
        return ()
    return combine([(dimension_of(base, units) or (), evaluate(exponent, {}))])


def _require_plain(tree: Expression, rule: str, units: Mapping[str, Unit]) -> None:
    if dimension := dimension_of(tree, units):
        raise TextError(f"{rule}, but the dimensions differ: {_described(tree, dimension)}. {_REMEDY}")


def _described(tree: Expression, dimension: Dimension) -> str:
    kind, symbols = describe_dimension(dimension), si_symbols(dimension)
    return f"{as_text(tree)} is {kind}" + (f" ({symbols})" if dimension and symbols not in kind[9:] else "")
