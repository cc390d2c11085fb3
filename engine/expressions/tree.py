"""The tree of an expression."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from ..reading.units import Scale, Unit


@dataclass(frozen=True, slots=True)
class Number:
    value: float  # in SI
    text: str
    unit: Unit | None = None

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Number, (self.value, self.text, self.unit)  # quicker to load than a slotted class's own form


@dataclass(frozen=True, slots=True)
class Name:
    symbol: str
    scale: Scale | None = None  # set in a handbook formula, which sees the figure in this unit

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Name, (self.symbol, self.scale)


@dataclass(frozen=True, slots=True)
class Word:
    """An option word in quotes."""

    text: str


@dataclass(frozen=True, slots=True)
class Series:
    """A series of standard values, in SI and ascending."""

    id: str
    values: tuple[float, ...]
    unit: Unit


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator or a function with its operands. Unary minus is "neg"."""

    name: str
    operands: tuple["Expression", ...]
    _hash: int = field(init=False, repr=False, compare=False)

    def __hash__(self) -> int:
        # Trees are the keys of their compiled forms, so hashing must not walk them each time.
        try:
            return self._hash
        except AttributeError:
            object.__setattr__(self, "_hash", hash((self.name, self.operands)))
            return self._hash

    def __reduce__(self) -> tuple[type, tuple[str, tuple["Expression", ...]]]:
        return Operation, (self.name, self.operands)


Expression = Number | Name | Word | Series | Operation

ARITHMETIC = ("+", "-", "*", "/", "^", "neg")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or", "not")
TESTS = ("given", "whole", "standard")
QUANTIFIERS = {"any": "or", "all": "and"}  # over the rows of a list
# Tests as they are parsed, which their pack writes out: a condition's name, `is`, and `in table()`.
UNBOUND = ("named", "said", "listed")
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def apply(name: str, *operands: Expression) -> Operation:
    return Operation(name, operands)


def joined(name: str, parts: Sequence[Expression]) -> Expression:
    """The parts joined by "and" or "or"."""
    return parts[0] if len(parts) == 1 else Operation(name, tuple(parts))


def number(value: float) -> Number:
    return Number(value, f"{value:.6g}")


def walk(tree: Expression) -> Iterator[Expression]:
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Operation):
            pending.extend(reversed(node.operands))


@lru_cache(maxsize=16384)
def symbols_in(tree: Expression | None) -> frozenset[str]:
    return _symbols(tree, but_under="")


@lru_cache(maxsize=16384)
def values_needed(tree: Expression | None) -> frozenset[str]:
    """The symbols whose values are read. `given(x)` reads none."""
    return _symbols(tree, but_under="given")


def _symbols(tree: Expression | None, but_under: str) -> frozenset[str]:
    found, pending = set(), [tree]
    for node in pending:  # grows as it is read, which is far quicker than `walk`
        if type(node) is Operation and node.name != but_under:
            pending += node.operands
        elif type(node) is Name:
            found.add(node.symbol)
    return frozenset(found)


@lru_cache(maxsize=16384)
def given_in(tree: Expression | None) -> frozenset[str]:
    """The x of each `given(x)`."""
    tests = (node for node in walk(tree) if is_operation(node, "given")) if tree else ()
    return frozenset().union(*map(symbols_in, tests))


def is_condition(tree: Expression) -> bool:
    return isinstance(tree, Operation) and tree.name in (*COMPARISONS, *LOGIC, *TESTS, *QUANTIFIERS, *UNBOUND)


def is_operation(tree: Expression, *names: str) -> bool:
    return isinstance(tree, Operation) and tree.name in names


def rewrite(tree: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """Applies `change` to every node, operands first."""
    if isinstance(tree, Operation):
        tree = Operation(tree.name, tuple(rewrite(operand, change) for operand in tree.operands))
    return change(tree)


def terms_of(tree: Expression) -> list[Expression]:
    """The terms of a sum, without their signs."""
    if isinstance(tree, Operation) and tree.name in ("+", "-", "neg"):
        return [term for operand in tree.operands for term in terms_of(operand)]
    return [tree]
