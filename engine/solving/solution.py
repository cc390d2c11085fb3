"""What solving a design found."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ..expressions.conditions import condition
from ..expressions.tree import values_needed
from ..packs.model import Pack, Relation
from ..packs.tables import OffTableError
from ..planning.blocks import Block
from .stages import Stage
from .step import Step

Cause = Literal[
    "off-table",  # an input lies outside a table
    "infinite",  # a division by zero or an overflow
    "not-real",  # the root of a negative number, or the like
    "out-of-range",  # the value is one that the variable cannot take
    "no-solution",  # no value in range satisfies the relations
    "not-found",  # the search ended with no solution, but one may exist
    "indeterminate",  # many values satisfy the relations
]


@dataclass(frozen=True)
class Failure(Exception):
    cause: Cause
    block: Block
    relation: Relation  # the one that is most to blame
    value: float | None = None
    miss: OffTableError | None = None
    limit: str = ""  # that stopped the search, such as "8 guesses in one loop"

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Failure, (self.cause, self.block, self.relation, self.value, self.miss, self.limit)

    @property
    def contradicts(self) -> bool:
        """The givens cannot all be true."""
        return self.cause in ("out-of-range", "no-solution")

    @property
    def idle_link(self) -> Relation | None:
        """A link in a circle that determines nothing."""
        is_circle = self.cause == "indeterminate" and self.block.is_loop
        return next((relation for relation in self.block.relations if is_circle and relation.is_link), None)

    @property
    def leaves_doubt(self) -> bool:
        """The givens may not all be true, so the design must not pass."""
        forward = not self.block.guesses and self.block.ways[0].forward
        return self.cause in ("not-real", "not-found") or (self.cause == "off-table" and not forward)


class Leftover(NamedTuple):
    """A relation that was not needed, and so tests whether the givens agree."""

    relation: Relation
    mismatch: float  # as a share of the value; NaN if it could not be evaluated
    miss: OffTableError | None = None


@dataclass(eq=False)
class Solution:
    pack: Pack
    known: frozenset[str]  # what solving started from
    written: frozenset[str]  # the symbols for which given() is true
    values: dict[str, Any]
    start: Stage
    end: Stage
    steps: list[Step] = field(default_factory=list)
    failures: list[Failure] = field(default_factory=list)
    leftovers: list[Leftover] = field(default_factory=list)
    other_roots: Mapping[str, list[float]] = field(default_factory=dict)
    has_rivals: bool = False  # it was chosen from several, be they only ones that the givens rule out
    limit: str = ""  # that stopped the search for its rivals

    @property
    def applying(self) -> frozenset[Relation]:
        return self.end.applying

    @property
    def undecided(self) -> frozenset[Relation]:
        return self.end.undecided

    @cached_property
    def step_of(self) -> dict[str, Step]:
        return {step.symbol: step for step in self.steps}

    @cached_property
    def loop_numbers(self) -> dict[str, int]:
        """Values that were solved together share a number."""
        loops = dict.fromkeys(step.block for step in self.steps if step.block.is_loop)
        return {symbol: number for number, block in enumerate(loops, 1) for symbol in block.unknowns}

    def outside_validity(self) -> list[Relation]:
        """The relations that were used where their source does not vouch for them."""
        return [r for r in self.end.with_validity if not condition(r.valid)(self.values, self.written)]

    def uses(self, relation: Relation) -> frozenset[str]:
        """The values that the relation reads, its condition included."""
        return (relation.symbols | values_needed(relation.when)).intersection(self.values)

    def lineage(self, symbols: Iterable[str]) -> set[str]:
        """These symbols, and all that their values rest on."""
        found = {symbol for symbol in symbols if symbol in self.values}
        pending = list(found)
        while pending:
            if step := self.step_of.get(pending.pop()):
                behind = self.uses(step.relation) - found
                found |= behind
                pending += behind
        return found
