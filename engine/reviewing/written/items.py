"""The givens and steps of a calculation, and the arithmetic that ties each step to earlier ones."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from ...expressions.functions import FUNCTIONS, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from ...expressions.tree import Expression, Name, Number, Operation
from ...judging.result import StepTest
from ...reading.unit_names import Dimension
from ..agreement import MOST_ROUNDING
from .figures import Figure, unit_of
from .statements import Statement

_OPERATORS: dict[str, Callable[..., float]] = {
    **{name: function.call for name, function in FUNCTIONS.items()},
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    "^": math.pow,
    "neg": operator.neg,
}
_ROOT_STEPS = 40


@dataclass(eq=False)
class Item:
    statement: Statement
    figure: Figure
    role: Literal["given", "step", "unread"]
    key: str = ""  # its symbol, in one spelling
    model: "Model | None" = None  # how it follows from earlier items, by its author's own method
    failed: StepTest | None = None
    remark: str = ""
    is_uncertain: bool = False  # the fault may lie in our reading
    chosen_for: "Item | None" = None  # the step whose result it rounds to a size
    is_superseded: bool = False  # its symbol is given another value later
    is_choice: bool = False  # the words about it speak of choosing
    is_rounded_on: bool = False  # it takes an earlier result up to a round figure, without saying so
    is_late: bool = False  # it comes after the first step
    solves: "Item | None" = None  # the step that gave a power or multiple of it
    names: list[str] = field(default_factory=list)  # further symbols that formulas use for it

    @property
    def value(self) -> float:
        return self.figure.value

    @property
    def name(self) -> str:
        statement = self.statement
        return statement.symbol or statement.label[-40:] or (statement.left or statement.parts[0]).text[:40]

    @property
    def dimension(self) -> Dimension:
        unit = unit_of(self.figure.unit)
        return unit.dimension if unit else ()

    @property
    def inputs(self) -> list["Item"]:
        return list(dict.fromkeys(use.item for use in self.model.uses.values())) if self.model else []

    @cached_property
    def ancestors(self) -> frozenset["Item"]:
        return frozenset(self.inputs).union(*(item.ancestors for item in self.inputs))

    def is_near(self, value: float, tolerance: float, slack: float = 0.0) -> bool:
        """Whether its figure is this value, rounded or cut short."""
        rounding = self.figure.rounding * (
            2 if abs(self.value) < abs(value) and "." in self.figure.text else 1
        )
        if self.figure.significant > 1 or abs(self.value) >= 10:
            rounding = min(rounding, MOST_ROUNDING * abs(value))
        elif abs(self.value) >= 1:
            rounding = min(rounding, 2 * MOST_ROUNDING * abs(value))
        return abs(self.value - value) <= max(tolerance * abs(value), rounding + slack) * (1 + 1e-9) + 1e-15


class Use(NamedTuple):
    item: Item
    factor: float  # takes its figure into the unit in which the formula has it


class Model(NamedTuple):
    tree: Expression
    uses: Mapping[str, Use] = {}
    in_degrees: bool = False
    out: float = 1.0  # takes the formula's value into the unit of the result
    unknown: tuple[str, float] | None = (
        None  # the tree is then zero at the result, which lies near this figure
    )

    def value(self, others: Mapping[Item, float] | None = None) -> float:
        """From the figures as written, or from these in their place. NaN if there is none."""
        values = {
            name: (others or {}).get(item, item.value) * factor for name, (item, factor) in self.uses.items()
        }
        if not self.unknown:
            return worked(self.tree, values, self.in_degrees) * self.out
        name, near = self.unknown
        return root_near(lambda x: worked(self.tree, {**values, name: x / self.out}, self.in_degrees), near)


def worked(tree: Expression, values: Mapping[str, float], in_degrees: bool) -> float:
    try:
        value = _worked(tree, values, in_degrees)
    except (ArithmeticError, ValueError, KeyError, TypeError):
        return math.nan
    return value if math.isfinite(value) else math.nan


def _worked(tree: Expression, values: Mapping[str, float], in_degrees: bool) -> float:
    if isinstance(tree, Number):
        return tree.value
    if isinstance(tree, Name):
        return values[tree.symbol]
    assert isinstance(tree, Operation)
    name, operands = tree.name, [_worked(operand, values, in_degrees) for operand in tree.operands]
    if name == "°":
        return operands[0] if in_degrees else math.radians(operands[0])
    if name == "log":
        name = "log10" if in_degrees else "ln"  # a calculator's habits go together, as do a program's
    if name not in _OPERATORS:  # sind and its kin
        name, in_degrees = name[:-1], True
    if in_degrees and name in TRIGONOMETRIC:
        operands = [math.radians(operands[0])]
    value = _OPERATORS[name](*operands)
    return math.degrees(value) if in_degrees and name in INVERSE_TRIGONOMETRIC else value


def root_near(function: Callable[[float], float], near: float) -> float:
    """By secants on a logarithmic scale, so that the root keeps its sign."""
    a, b = 0.0, 0.01
    low, high = function(near), function(near * math.exp(b))
    for _ in range(_ROOT_STEPS):
        if low == high or math.isnan(high - low):
            break
        a, b, low = b, b - max(-1, min(1, high * (b - a) / (high - low))), high
        if abs(b - a) < 1e-10:
            return near * math.exp(b)
        high = function(near * math.exp(b))
    return math.nan
