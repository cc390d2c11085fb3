"""The third test. A step that is not the pack's is wrong only if nothing but a slip can explain it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Literal, NamedTuple

from ...display import digits
from ...expressions.tree import Number, number, walk
from ...packs.model import Equation, Relation
from ...solving.solution import Solution
from ..causes import likely_causes
from ..replay import replay
from ..routes import routes_to
from .arithmetic import gap, replaced, thousands
from .comparing import Comparison, Match
from .edits import CLOSE, edit_towards, factor_between
from .formulas import difference_of
from .items import Item, root_near
from .likeness import BY_UNIT, FAIR, STRONG, Likeness, limited_by, scale_of

_ANOTHER_SOURCE = 0.25  # how far one book's empirical figure may lie from another's
_NO_SOURCE = 0.35  # and how far none does, from the very same inputs
_ANOTHER_FORMULA = 0.15  # how far a formula that we do not know may lie from ours, and yet be sound
_NOTHING = Likeness(0, "")
_ARITHMETIC_CONSTANTS = (2, 3, 4, 8, 16, 32, 60, math.pi)


class Finding(NamedTuple):
    status: Literal["agrees", "differs", "wrong", "unread"]
    remark: str = ""
    cause: str = ""
    value: float | None = None  # the right figure, where it is not the pack's value of the variable


class MethodTest:
    def __init__(self, comparison: Comparison, likenesses: Mapping[Item, Mapping[str, Likeness]]) -> None:
        self.comparison, self.likenesses = comparison, likenesses
        self.true = comparison.solution
        self.variables = self.true.pack.variables
        self.symbols = {
            **comparison.placed,
            **{item: match.symbol for item, match in comparison.matches.items()},
        }
        self.order = {item: at for at, item in enumerate(likenesses)}

    def of_mismatch(self, item: Item, match: Match, after_gaps: bool) -> Finding:
        symbol, scale = match.symbol, match.scale
        theirs = self.comparison.theirs(match.held)
        expected = scale.from_si(theirs.values.get(symbol, self.true.values[symbol]))
        routes = routes_to(symbol, self.true, match.held) if symbol in self.true.step_of else ()
        if any(item.is_near(scale.from_si(route.value), self.comparison.tolerance) for route in routes):
            return Finding("agrees")
        name, off = self.variables[symbol].name, gap(item.value, expected)
        shown = f"{digits(expected)} {item.figure.unit}".strip()
        unsure = Finding(
            "unread", f"If this is {name}, the pack makes it {shown}; but it may mean something else."
        )
        if twin := self._twin(item, theirs):
            return Finding("differs", f"It is the pack's {twin}, rather than its {name}.")
        if extra := self._extra_term(item, symbol, expected):
            return Finding("differs", f"It takes in {extra.name}, which the pack's {name} leaves out.")
        if other := self._by_another_option(item, match):
            return other
        if self._is_provisional(item, symbol):
            return Finding(
                "differs", "It is a first figure, worked before a size that it depends on was chosen."
            )
        is_soft = self._is_empirical(item, symbol)
        if self._has_unmatched_input(item, match, expected, theirs):
            return unsure
        cause = self._cause(item, match, expected, theirs)
        if is_soft and off <= _ANOTHER_SOURCE and not (cause and off > _ANOTHER_FORMULA):
            return Finding("differs", "It rests on an empirical figure, which sources give differently.")
        if not self._is_well_read(item, match, expected) or self._rests_on_a_guess(item, symbol, after_gaps):
            return unsure
        if match.likeness.score < STRONG and not (cause and self._has_same_inputs(item, symbol)):
            return unsure
        relation = self.true.step_of[symbol].relation
        if {self.symbols.get(one) for one in item.inputs} == relation.symbols - {symbol} and off > _NO_SOURCE:
            is_soft = is_soft and not isinstance(relation, Equation)
        if item.model:  # part of the gap may be an earlier slip, in a figure that the pack does not go by
            put_right = item.model.value(self.comparison.aligned)
            off = min(off, gap(put_right, scale.from_si(self.true.values[symbol])))
        if not cause and (is_soft or off <= _ANOTHER_FORMULA or not self._has_same_inputs(item, symbol)):
            return unsure
        if suspect := self._untested_suspect(item, expected):
            remark = f"The pack makes it {shown}. The slip may lie in {suspect.name}, which the pack lacks."
            return Finding("unread", remark)
        return Finding(
            "wrong", "" if cause else f"From the same figures, the pack's method gives {shown}.", cause
        )

    def of_size(self, item: Item, match: Match) -> Finding | None:
        """Tests a least size by working back from the limit that it was found from."""
        if not item.model or item.failed:
            return None
        own, sizes = self.comparison.aligned[item], list(self._least_sizes(item, match))
        if any(gap(own, size) <= self.comparison.tolerance for size in sizes):
            return Finding("agrees", "It is the size at which the limit is just met.")
        for size in (size for size in sizes if gap(own, size) > 0.05 and len(sizes) == 1):
            if cause := edit_towards(item.model, size, values=self.comparison.aligned):
                return Finding("wrong", "It is not the size at which the limit is just met.", cause, size)
        return None

    def _least_sizes(self, item: Item, match: Match) -> Iterator[float]:
        symbol, scale = match.symbol, match.scale
        chosen = {s for one, s in self.comparison.placed.items() if one.chosen_for} - {symbol}
        for limit in sorted(
            (one for one in item.ancestors if one.role == "given"), key=self.order.__getitem__
        ):
            own = self.symbols.get(limit)
            alike = [other for other, like in self.likenesses[limit].items() if like.score >= FAIR]
            for other in dict.fromkeys(alike + (limited_by(own, self.true.pack) if own else [])):
                behind = self.true.lineage([other])
                unit = scale_of(limit, self.variables[other])
                if not unit or other == symbol or symbol not in behind or own in behind or chosen & behind:
                    continue

                def miss(size: float, other: str = other, target: float = unit.to_si(limit.value)) -> float:
                    return (
                        float(replay(self.true, {symbol: scale.to_si(size)}).values.get(other, math.nan))
                        - target
                    )

                if not math.isnan(size := root_near(miss, item.value)):
                    yield size

    def _untested_suspect(self, item: Item, expected: float) -> Item | None:
        """An earlier step, of untested method, in which one slip would explain this figure as well."""
        untested = _unplaced_behind(item, self.symbols) - {item.solves}
        chain = [*sorted(untested, key=lambda one: self.order.get(one, 0)), item]

        def miss(suspect: Item, value: float) -> float:
            values = {suspect: value}
            for one in chain[chain.index(suspect) + 1 :]:
                if one.model and suspect in one.ancestors:
                    values[one] = one.model.value(values)
            return values.get(item, math.nan) - expected

        for one in chain[:-1]:
            if one.role == "step" and one.model and not one.failed:
                needed = root_near(partial(miss, one), one.value)
                if not math.isnan(needed) and (
                    factor_between(one.value, needed, CLOSE) or edit_towards(one.model, needed)
                ):
                    return one
        return None

    def _twin(self, item: Item, theirs: Solution) -> str | None:
        """Another variable, which the author has not worked out, that has this very value."""
        for symbol in (
            s for s in self.likenesses[item] if s in theirs.step_of and s not in self.symbols.values()
        ):
            scale = scale_of(item, self.variables[symbol])
            is_same = scale and gap(scale.from_si(theirs.values[symbol]), item.value) <= CLOSE / 3
            if is_same and item.figure.significant > 2 and self.likenesses[item][symbol].score >= FAIR:
                return self.variables[symbol].name
        return None

    def _extra_term(self, item: Item, symbol: str, expected: float) -> Item | None:
        """A factor or term that the author counts in here, and the pack elsewhere."""
        behind = self.true.lineage([symbol])
        for one in item.inputs:
            if (
                self.symbols.get(one) in behind
                or not one.value
                or (one.role == "given" and one not in self.symbols)
            ):
                continue
            ways = [expected * one.value, expected / one.value] if not one.figure.unit else []
            ways += (
                (expected + one.value, expected - one.value)
                if one.figure.unit == item.figure.unit != ""
                else ()
            )
            if one.value not in _ARITHMETIC_CONSTANTS and any(gap(item.value, way) <= CLOSE for way in ways):
                return one
        return None

    def _by_another_option(self, item: Item, match: Match) -> Finding | None:
        for symbol in sorted(self.true.lineage([match.symbol]) & self.true.known):
            variable, own = self.variables[symbol], self.true.values[symbol]
            for option in (option for option in variable.options[:8] if option != own):
                value = replay(self.true, {**match.held, symbol: option}).values.get(match.symbol)
                if value is None or not item.is_near(match.scale.from_si(value), CLOSE):
                    continue
                remark = f"It is the figure for {variable.name} {option}, where {own} was taken."
                if self.true.step_of[match.symbol].relation.estimate:
                    return Finding("differs", remark)
                if symbol not in self.true.written:
                    return Finding("unread", f"{remark} The calculation does not seem to say which.")
        return None

    def _unwritten(self, item: Item, symbol: str) -> set[str]:
        """The variable, and what lies between it and the figures that the author had by then."""
        written = {s for one, s in self.symbols.items() if self.order[one] < self.order[item]} - {symbol}
        found, pending = {symbol}, [symbol]
        while pending:
            if step := self.true.step_of.get(pending.pop()):
                behind = self.true.uses(step.relation) - written - found
                found |= behind
                pending += behind
        return found

    def _is_empirical(self, item: Item, symbol: str) -> bool:
        own = {self.symbols.get(one) for one in item.inputs}
        for other in self._unwritten(item, symbol):
            step, value = self.true.step_of.get(other), self.true.values[other]
            if isinstance(value, str) or not step or not (step.relation.estimate or step.relation.tolerance):
                continue
            if other == symbol:
                is_firm = _is_exact(step.relation) and own == step.relation.symbols - {symbol}
                is_firm |= step.relation.is_copy
            else:
                is_firm = _is_exact(step.relation) or ((6 * value).is_integer() and 0 <= value <= 4)
            if not is_firm:
                return True
        return False

    def _is_well_read(self, item: Item, match: Match, expected: float) -> bool:
        """Whether the step is surely this variable, and the pack knows all that the author used."""
        behind = self.true.lineage([match.symbol])
        if item.is_uncertain and item.failed:
            return False
        later = {s for one, s in self.symbols.items() if self.order[one] > self.order[item]}
        earlier = {s for one, s in self.symbols.items() if self.order[one] < self.order[item]}
        if (later - earlier) & behind & self.true.known:
            return False  # the pack's value rests on something that was stated only later
        inputs, steps = self.true.pack.inputs, self.true.step_of
        taken_on = {m.symbol for m in self.comparison.matches.values() if m.how == "input"} - inputs
        if taken_on & behind and any(steps[s].relation.output != s for s in behind & inputs & steps.keys()):
            return False  # it rests on an input that was worked back from one of the author's results
        if item.role == "given":
            return bool(item.statement.symbol or not item.statement.in_prose) and item.figure.significant > 2
        if not item.model or not any(self.symbols.get(one) in behind for one in item.ancestors):
            return False
        if any(
            one.role == "given" and one not in self.symbols for one in _unplaced_behind(item, self.symbols)
        ):
            return False
        constants = [node.value for node in walk(item.model.tree) if isinstance(node, Number)]
        factors = [value for value in constants if 0.5 < value < 3 and value != 2 and value != 1]
        return not any(gap(item.value, way) <= CLOSE for v in factors for way in (expected * v, expected / v))

    def _has_unmatched_input(self, item: Item, match: Match, expected: float, theirs: Solution) -> bool:
        """The formula is the pack's, if some unplaced figure is a variable that was not found."""
        matches = self.comparison.matches
        found = {
            self.variables[s].name
            for one, s in self.symbols.items()
            if one not in matches or matches[one].how != "mismatch"
        }
        return any(
            item.model and gap(item.model.value({one: value}), expected) <= CLOSE
            for name, one, value in self._others(item, match, theirs)
            if one not in self.symbols and name not in found
        )

    def _is_provisional(self, item: Item, symbol: str) -> bool:
        later = {
            s
            for one, s in self.comparison.placed.items()
            if self.order[one] > self.order[item] and one.chosen_for
        }
        return not later.isdisjoint(self.true.lineage([symbol]))

    def _rests_on_a_guess(self, item: Item, symbol: str, after_gaps: bool) -> bool:
        """A given was placed on slight evidence, or one that the author gave may have been missed."""
        true, matches = self.true, self.comparison.matches
        borne_out = true.lineage(m.symbol for m in matches.values() if m.how == "agrees")
        likes = {s: self.likenesses[one].get(s, _NOTHING) for one, s in self.comparison.placed.items()}
        weak = {s for s, like in likes.items() if like.score < (1.7 if like.because == BY_UNIT else 1.3)}
        if (weak - borne_out) & true.lineage([symbol]):
            return True
        assumed = [
            self.variables[s]
            for s in true.lineage([symbol]) - true.written
            if self.variables[s].is_number and (s in true.known or len(true.step_of[s].relation.symbols) == 1)
        ]
        strays = [
            one for one in item.ancestors if one.role == "given" and one not in self.symbols and one.dimension
        ]
        return any(after_gaps or any(scale_of(one, variable) for one in strays) for variable in assumed)

    def _roots(self, symbols: Iterable[str]) -> set[str]:
        found = self.true.lineage(symbols) & self.true.written
        return {s for s in found if self.variables[s].is_number}

    def _has_same_inputs(self, item: Item, symbol: str) -> bool:
        theirs = self._roots(self.symbols[one] for one in item.ancestors if one in self.symbols)
        ours = self._roots([symbol])
        return bool(theirs) and theirs <= ours and len(ours - theirs) <= 1

    def _cause(self, item: Item, match: Match, expected: float, theirs: Solution) -> str:
        within = (
            max(CLOSE, item.figure.rounding / abs(item.value or 1)) if item.figure.significant > 2 else CLOSE
        )
        if found := difference_of(item, match.symbol, self.symbols, self.true, expected):
            return found
        if found := factor_between(item.value, expected, within):
            return found
        if item.model and (
            found := edit_towards(item.model, expected, list(self._others(item, match, theirs)))
        ):
            return found
        if found := self._misplaced_number(item, match, expected, theirs):
            return found
        for symbol in sorted(self.true.lineage([match.symbol]) - {match.symbol}):
            variable, value = self.variables[symbol], theirs.values.get(symbol)
            is_factor = isinstance(value, float) and not variable.unit.dimension and gap(value, 1) > 0.02
            if (
                is_factor
                and value
                and symbol in self.symbols.values()
                and min(gap(item.value * value, expected), gap(item.value / value, expected)) <= within
            ):
                return f"{variable.name} is left out"

        def matches(value: object) -> bool:
            return isinstance(value, float) and gap(match.scale.from_si(value), item.value) <= within

        return next(iter(likely_causes(match.symbol, self.true, match.held, matches)), "")

    def _misplaced_number(self, item: Item, match: Match, expected: float, theirs: Solution) -> str | None:
        """One that stands where the figure of some variable belongs."""
        model, used = item.model, {self.symbols.get(one) for one in item.inputs}
        absent = self.true.step_of[match.symbol].relation.symbols - used - {match.symbol}
        for variable in (
            self.variables[s] for s in sorted(absent) if isinstance(theirs.values.get(s), float)
        ):
            value = variable.unit.scale.from_si(theirs.values[variable.symbol])
            for node in walk(model.tree) if model and value else ():
                if isinstance(node, Number) and model and node.value:
                    right = number(value * thousands(node.value / value))
                    if (
                        gap(model._replace(tree=replaced(model.tree, node, right)).value(), expected)
                        <= CLOSE / 3
                    ):
                        return f"{node.text} stands where {variable.name} belongs"
        return None

    def _others(self, item: Item, match: Match, theirs: Solution) -> Iterator[tuple[str, Item, float]]:
        near = self._unwritten(item, match.symbol)
        for symbol in sorted(
            near.union(*(self.true.step_of[s].relation.symbols for s in near if s in self.true.step_of))
        ):
            variable = self.variables[symbol]
            for one in (
                item.inputs
                if variable.is_number and symbol in theirs.values and symbol != match.symbol
                else ()
            ):
                if scale := scale_of(one, variable):
                    yield variable.name, one, scale.from_si(theirs.values[symbol])


def _is_exact(relation: Relation) -> bool:
    """It has no fitted constant."""
    return isinstance(relation, Equation) and all(
        node.value in (0, 1) or node.unit for node in walk(relation.tree) if isinstance(node, Number)
    )


def _unplaced_behind(item: Item, symbols: Mapping[Item, str]) -> set[Item]:
    found, pending = set[Item](), [item]
    while pending:
        fresh = {one for one in pending.pop().inputs if one not in symbols} - found
        found |= fresh
        pending += fresh
    return found
