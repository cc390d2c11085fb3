"""Relations whose conditions depend on what they calculate."""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ..expressions.compiling import Values
from ..expressions.conditions import condition
from ..expressions.tree import values_needed
from ..packs.model import Equation, Pack, Relation


@dataclass(frozen=True, eq=False, kw_only=True)
class Piecewise(Relation):
    """The alternatives for one output, taken as one relation until their conditions can be decided."""

    members: tuple[Relation, ...]
    stated: Container[str]

    @cached_property
    def tested(self) -> frozenset[str]:
        return frozenset().union(*(values_needed(member.when) for member in self.members))

    @cached_property
    def symbols(self) -> frozenset[str]:
        return self.tested.union(*(member.symbols for member in self.members))

    @cached_property
    def output(self) -> str | None:
        return self.members[0].output

    def member_for(self, values: Values) -> Relation:
        for member in self.members:
            if condition(member.when)(values, self.stated):
                return member
        raise ValueError("no alternative applies")


def as_piecewise(pack: Pack, undecided: Iterable[Relation], stated: frozenset[str]) -> frozenset[Relation]:
    groups: dict[object, list[Relation]] = {}
    for relation in undecided:
        left = relation.tree.operands[0] if isinstance(relation, Equation) else None
        groups.setdefault(relation.output or left, []).append(relation)
    return frozenset(
        _joined(tuple(sorted(members, key=pack.relations.index)), stated) for members in groups.values()
    )


@lru_cache(maxsize=16384)
def _joined(members: tuple[Relation, ...], stated: frozenset[str]) -> Piecewise:
    first, shortcut = members[0], all(member.shortcut for member in members)
    return Piecewise(id=first.id, place=first.place, shortcut=shortcut, members=members, stated=stated)


def members_of(relation: Relation) -> tuple[Relation, ...]:
    return relation.members if isinstance(relation, Piecewise) else (relation,)


def has_lapsed(relation: Relation, values: Values, known: frozenset[str]) -> bool:
    """Whether the values found since it was planned, from `known`, rule out all its alternatives."""
    return (
        isinstance(relation, Piecewise)
        and not relation.tested & values.keys() <= known
        and all(condition(member.when)(values, relation.stated) is False for member in relation.members)
    )


def resolved(relation: Relation, values: Values) -> Relation:
    """The relation that holds for these values."""
    return relation.member_for(values) if isinstance(relation, Piecewise) else relation
