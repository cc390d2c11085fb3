"""Compiles a tree to plain float code.

The code is built as a Python syntax tree from our own nodes. It holds numbers and names that we
make up; a pack's symbols are handed to it as data.

A formula has no value if any part of it has no finite real one. The code then raises, or gives inf or NaN.
"""

import ast
import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import count
from operator import itemgetter
from types import CodeType, FunctionType
from typing import Any

from .functions import FUNCTIONS, Figures
from .tree import Expression, Name, Number, Operation, Series, Word, apply, number

Values = Mapping[str, Any]  # by symbol: a float in SI, or an option word
Compiled = Callable[[Values], float]
UNDEFINED = (ArithmeticError, ValueError)  # what compiled code raises where it has no real value

_OPERATORS: dict[str, ast.operator] = {"+": ast.Add(), "-": ast.Sub(), "*": ast.Mult(), "/": ast.Div()}
_AT: dict[str, Any] = {
    "lineno": 1,
    "col_offset": 0,
}  # given to each node, as filling it in afterwards is slow
CANCELLED = 1e-13
# These never make a finite value of an infinite or undefined one.
_PRESERVING = frozenset(
    (
        "+",
        "-",
        "*",
        "neg",
        "abs",
        "sqrt",
        "cbrt",
        "ln",
        "sin",
        "cos",
        "tan",
        "ramp",
        "step",
        "cancelled",
        "net",
    )
)


def net(*terms: Figures) -> Figures:
    """Their sum, or zero if they cancel."""
    total = sum(terms)
    return total * (abs(total) >= CANCELLED * sum(map(abs, terms))) + 0.0


_PLAIN: dict[str, Callable[..., float]] = {
    **{name: function.call for name, function in FUNCTIONS.items()},
    "^": math.pow,
    "cancelled": lambda value, size: 0.0 if abs(value) < CANCELLED * size else value,
    "net": net,
}


@lru_cache(maxsize=16384)
def compiled(tree: Expression) -> Compiled:
    match tree:
        case Name(symbol, None):
            return itemgetter(symbol)
        case Number(value):
            return lambda values: float(value)
    symbols: dict[str, int] = {}
    function = _compiled_shape(_shape(tree, symbols))
    # A pack's symbols reach the code as data, so one compilation serves every copy of a formula.
    names = list(symbols)
    scope = {key: names[held] if type(held) is _Slot else held for key, held in function.__globals__.items()}
    return FunctionType(function.__code__, scope)


class _Slot(int):
    """Stands for the symbol at this position."""


def _shape(tree: Expression, symbols: dict[str, int]) -> Any:
    if type(tree) is Operation:
        return tree.name, *[_shape(operand, symbols) for operand in tree.operands]
    if type(tree) is Name:
        return None, symbols.setdefault(tree.symbol, len(symbols)), tree.scale
    return tree.value if type(tree) is Number else tree


@lru_cache(maxsize=16384)
def _compiled_shape(shape: Any) -> Any:
    def tree(node: Any) -> Any:
        if type(node) is not tuple:
            return Number(node, "") if isinstance(node, int | float) else node
        slot: Any = _Slot(node[1]) if node[0] is None else None
        return Name(slot, node[2]) if node[0] is None else apply(node[0], *map(tree, node[1:]))

    return compiled_with(tree(shape), _PLAIN)


def compiled_with(tree: Expression, functions: Mapping[str, Callable[..., Any]]) -> Compiled:
    """With these in place of the functions for floats."""
    scope: dict[str, object] = {"__builtins__": {}}
    temporaries = (f"t{at}" for at in count())

    def held(thing: object) -> ast.expr:
        name = f"k{len(scope)}"
        scope[name] = thing
        return ast.Name(name, ast.Load(), **_AT)

    def code(node: Expression) -> ast.expr:
        match node:
            case Number(value):
                return ast.Constant(float(value), **_AT)
            case Word(text):
                return held(text)
            case Series(_, values):
                return held(values)
            case Name(symbol, None):
                return ast.Subscript(ast.Name("values", ast.Load(), **_AT), held(symbol), ast.Load(), **_AT)
            case Name(symbol, scale) if scale:
                above_zero = code(
                    apply("-", Name(symbol), number(scale.offset)) if scale.offset else Name(symbol)
                )
                return ast.BinOp(above_zero, ast.Div(), ast.Constant(float(scale.factor), **_AT), **_AT)
            case Operation("neg", (operand,)):
                return ast.UnaryOp(ast.USub(), code(operand), **_AT)
            case Operation("log", (operand, base)):
                return code(apply("/", apply("ln", operand), apply("ln", base)))
            case Operation("along", _):
                return ast.Name("along", ast.Load(), **_AT)
            case Operation("peak", (curve, *ends)):
                parts = [_function_of("along", code(curve)), *map(code, ends)]
                return ast.Call(held(functions["peak"]), parts, [], **_AT)
            case Operation(name, operands):
                return operation(name, operands)
        raise AssertionError(node)

    def operation(name: str, operands: tuple[Expression, ...]) -> ast.expr:
        parts = [code(operand) for operand in operands]
        watched = {at: next(temporaries) for at in _could_be_absorbed(name, operands)}
        for at, temporary in watched.items():
            parts[at] = ast.NamedExpr(ast.Name(temporary, ast.Store(), **_AT), parts[at], **_AT)
        result: ast.expr = (
            ast.BinOp(parts[0], _OPERATORS[name], parts[1], **_AT)
            if name in _OPERATORS
            else ast.Call(held(functions[name]), parts, [], **_AT)
        )
        # t - t is nothing if t is finite, and NaN if not. It costs less than a test, and serves arrays too.
        for temporary in watched.values():
            kept = ast.Name(temporary, ast.Load(), **_AT)
            result = ast.BinOp(result, ast.Add(), ast.BinOp(kept, ast.Sub(), kept, **_AT), **_AT)
        return result

    module = ast.Expression(_function_of("values", code(tree)))
    body = next(item for item in compile(module, "<formula>", "eval").co_consts if isinstance(item, CodeType))
    return FunctionType(body, scope)


def _function_of(parameter: str, body: ast.expr) -> ast.expr:
    return ast.Lambda(ast.arguments([], [ast.arg(parameter, **_AT)], None, [], [], None, []), body, **_AT)


def _could_be_absorbed(name: str, operands: tuple[Expression, ...]) -> list[int]:
    """The operands that might be infinite or undefined and yet give a finite result, as in 1/(1/0)."""
    last = operands[-1]
    if name in _PRESERVING or (name == "^" and isinstance(last, Number) and last.value > 0):
        return []
    return [at for at in range(name == "/", len(operands)) if isinstance(operands[at], Operation)]


def evaluate(tree: Expression, values: Values) -> float:
    """The tree's value, or NaN where it has no finite real one."""
    return attempt(compiled(tree), values)


def attempt(function: Compiled, values: Values) -> float:
    try:
        value = function(values)
    except UNDEFINED:
        return math.nan
    return value if math.isfinite(value) else math.nan


@lru_cache(maxsize=16384)
def magnitude(tree: Expression) -> Expression:
    """The size that the value would have if no terms cancelled: the yardstick for rounding error."""
    match tree:
        case Operation("+" | "-", (left, right)):
            return apply("+", magnitude(left), magnitude(right))
        case Operation("*", (left, right)):
            return apply("*", magnitude(left), magnitude(right))
        case Operation("/", (left, right)):
            return apply("/", magnitude(left), apply("abs", right))
        case Operation("neg" | "abs", (operand,)):
            return magnitude(operand)
        case Operation("sin" | "cos" | "tan" | "ln" | "log" | "log10", _):
            return apply("+", apply("abs", tree), number(1e-5))
    return apply("abs", tree)
