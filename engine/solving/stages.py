"""The stages of solving. What one stage finds may decide a `when`, and so bring in more relations.

A stage holds no figures. Each is worked out once, and remembers the stages that have followed it.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property, lru_cache, partial
from typing import Any, NamedTuple

from ..expressions.compiling import Values
from ..expressions.conditions import Condition, condition
from ..memory import BoundedCache
from ..packs.model import Equation, Pack, Relation
from ..planning.blocks import Block
from ..planning.eliminating import eliminations
from ..planning.piecewise import Piecewise, as_piecewise
from ..planning.planner import Plan, in_order, plan_for
from .step import Step


class Quick(NamedTuple):
    """A block that is one formula, with all that is needed to run it when nothing goes wrong."""

    symbol: str
    function: Callable[[Values], Any]
    low: float
    high: float
    step: Step
    verify: Relation | None


@dataclass(frozen=True, eq=False)
class Stage:
    pack: Pack
    written: frozenset[str]
    options: Mapping[str, str]  # those that solving started from
    known: frozenset[str]
    applying: frozenset[Relation]
    undecided: frozenset[Relation]
    used: frozenset[Relation] = frozenset()
    failed: frozenset[Relation] = frozenset()
    _next: BoundedCache[object, "Stage"] = field(default_factory=partial(BoundedCache, 256), repr=False)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        """Without its plan and the stages that follow it, which are worked out again."""
        return Stage, tuple(getattr(self, one.name) for one in fields(self) if one.repr)

    @cached_property
    def plan(self) -> Plan:
        usable = self.applying - self.failed
        plan = plan_for(self.pack, self.known, usable)
        if not plan and self.undecided:
            pieces = as_piecewise(self.pack, self.undecided - self.failed, self.written)
            plan = plan_for(self.pack, self.known, usable | pieces)
        return plan or plan_for(
            self.pack, self.known, eliminations(self.pack, self.known, usable) - self.failed
        )

    @cached_property
    def actions(self) -> list[tuple[Block, Quick | None]]:
        return [(block, _quick(self.pack, block)) for block in self.plan]

    @cached_property
    def unused(self) -> list[Relation]:
        """The relations that apply and whose values are all known, but which gave none of them."""
        return in_order(relation for relation in self.applying - self.used if relation.symbols <= self.known)

    @cached_property
    def with_validity(self) -> list[Relation]:
        return in_order(relation for relation in self.used if relation.valid)

    def after(self, done: int, used: tuple[Relation, ...], failed: tuple[Relation, ...]) -> "Stage":
        """Once this many blocks are solved. `used` are the alternatives that piecewise relations took."""
        key = (done, used, failed)
        if stage := self._next.get(key):
            return stage
        blocks = self.plan[:done]
        stage = self._changed(
            known=self.known.union(*(block.unknowns for block in blocks)),
            used=self.used.union(used, *(block.relations for block in blocks)),
            failed=self.failed.union(failed),
        )
        return self._next.keep(key, stage)

    def decided(self, values: Values) -> "Stage":
        """With the conditions that these values settle."""
        if not self.undecided:
            return self
        outcomes = tuple([decide(values, self.written) for _, decide in self._open])
        if stage := self._next.get(outcomes):
            return stage
        pairs = list(zip((relation for relation, _ in self._open), outcomes, strict=True))
        stage = self._changed(
            applying=self.applying.union(relation for relation, outcome in pairs if outcome),
            undecided=frozenset(relation for relation, outcome in pairs if outcome is None),
        )
        return self._next.keep(outcomes, stage)

    @cached_property
    def _open(self) -> list[tuple[Relation, Condition]]:
        return [(relation, condition(relation.when)) for relation in self.undecided]

    def _changed(self, **changes: Any) -> "Stage":
        state = {name: getattr(self, name) for name in ("known", "applying", "undecided", "used", "failed")}
        return (
            self
            if changes.items() <= state.items()
            else Stage(self.pack, self.written, self.options, **state | changes)
        )


_FIRST_STAGES: BoundedCache[tuple[object, ...], Stage] = BoundedCache(1024)


def first_stage(
    pack: Pack, known: Mapping[str, Any], written: frozenset[str], relations: frozenset[Relation] | None
) -> Stage:
    """With the conditions that the options, and what is given, settle."""
    key = (pack, *[(s, v) if type(v) is str else s for s, v in known.items()], written, relations)
    if stage := _FIRST_STAGES.get(key):
        return stage
    options = frozenset(item for item in known.items() if isinstance(item[1], str))
    return _FIRST_STAGES.keep(key, _first_stage(pack, frozenset(known), options, written, relations))


@lru_cache(maxsize=1024)
def _first_stage(
    pack: Pack,
    known: frozenset[str],
    options: frozenset[tuple[str, str]],
    written: frozenset[str],
    relations: frozenset[Relation] | None,
) -> Stage:
    """Specs that differ only in the order of their keys share one stage."""
    relations = relations_for(pack, known, written) if relations is None else relations
    return Stage(pack, written, dict(options), known, frozenset(), relations).decided(dict(options))


def relations_for(pack: Pack, known: frozenset[str], written: frozenset[str]) -> frozenset[Relation]:
    """All but the estimates whose own output is stated or linked, and the links that were taken away."""
    stated = known | (written & pack.linked)
    return frozenset(
        r
        for r in pack.relations
        if (r.output in written if r.is_link else not (r.estimate and r.output in stated))
    )


def _quick(pack: Pack, block: Block) -> Quick | None:
    if block.guesses or isinstance(block.relations[0], Piecewise):
        return None
    way = block.ways[0]
    variable, formula = pack.variables[way.symbol], way.formulas[0]
    if len(way.formulas) > 1 or variable.options:
        return None
    low, high = variable.bounds.low, variable.bounds.high
    low = math.nextafter(low, -math.inf) if variable.bounds.low_included else low
    high = math.nextafter(high, math.inf) if variable.bounds.high_included else high
    verify = way.relation if isinstance(way.relation, Equation) and not way.forward else None
    return Quick(
        way.symbol, formula.function, low, high, Step(way.symbol, way.relation, formula.tree, block), verify
    )
