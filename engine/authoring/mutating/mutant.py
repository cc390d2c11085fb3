"""One small change to a pack, and the examples that might notice it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal

from ...expressions.tree import Expression, Operation
from ...messages import Place
from ...packs.model import Pack
from ...solving.solution import Solution
from ..examples import ExampleRun, run_example

STEP = 0.1
Kind = Literal["limit", "constant", "cell"]
KINDS: tuple[Kind, ...] = ("limit", "constant", "cell")
Route = tuple[int, ...]  # the operands that lead to a node; the same in every copy of an entry


@dataclass(frozen=True, eq=False)
class Witness:
    """An example that holds, with the pack that it belongs to."""

    pack: Pack
    run: ExampleRun
    solution: Solution

    def expected(self, section: str) -> list[str]:
        return list(self.run.example["expect"].get(section, ()))

    @cached_property
    def pinned(self) -> set[str]:
        """The symbols on which its expected figures rest."""
        pack, margins = self.solution.pack, self.expected("margins")
        values = {variable.symbol for key in self.expected("values") if (variable := pack.find(key))}
        return self.solution.lineage(values.union(*(c.symbols for c in pack.checks if c.id in margins)))

    def notices(self, changed: Pack) -> bool:
        return not run_example(changed, self.run.example, self.run.name).holds


@dataclass(frozen=True, eq=False)
class Mutant:
    kind: Kind
    place: Place
    subject: str  # the entry
    change: str
    applied_to: Callable[[Pack], Pack]
    witnesses: Sequence[Witness]  # the likeliest to notice come first

    def is_noticed(self) -> bool:
        changed = cache(self.applied_to)
        return any(witness.notices(changed(witness.pack)) for witness in self.witnesses)


def nodes_of(tree: Expression, route: Route = ()) -> Iterator[tuple[Route, Expression]]:
    yield route, tree
    for at, operand in enumerate(tree.operands if isinstance(tree, Operation) else ()):
        yield from nodes_of(operand, (*route, at))


def node_at(tree: Expression, route: Route) -> Expression:
    for at in route:
        assert isinstance(tree, Operation)
        tree = tree.operands[at]
    return tree


def changed_at(tree: Expression, route: Route, change: Callable[[Expression], Expression]) -> Expression:
    if not route:
        return change(tree)
    assert isinstance(tree, Operation)
    operands = list(tree.operands)
    operands[route[0]] = changed_at(operands[route[0]], route[1:], change)
    return Operation(tree.name, tuple(operands))
