"""Works an example as a person would: in rounded figures, each step from those before it."""

import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from mechcheck.engine.expressions.compiling import evaluate
from mechcheck.engine.expressions.tree import (
    ARITHMETIC,
    Expression,
    Name,
    Number,
    Operation,
    number,
    rewrite,
    symbols_in,
    walk,
)
from mechcheck.engine.packs.model import Equation
from mechcheck.engine.reviewing.conventions import by_conventions
from mechcheck.engine.solving.solution import Solution
from mechcheck.engine.solving.step import Step

_PLAIN = (*ARITHMETIC, "sqrt", "sin", "cos", "tan", "atan", "asin", "ln", "exp")
_CONVENTION_SHARE = 0.4
_MOST_STEPS, _MOST_NODES = 14, 45
_LEAST_SLIP, _LEAST_CARRIED = 0.08, 0.03


@dataclass(frozen=True)
class Worked:
    symbol: str
    value: float  # in SI, as rounded
    formula: Expression | None = None  # none for a figure that is looked up
    figures: Mapping[str, float] = field(default_factory=dict)  # what is put into the formula
    status: str = "right"  # or wrong, carried, or sound where it is too near to tell
    slip: str = ""


def rounded(value: float, digits: int = 4) -> float:
    return float(f"{value:.{digits}g}")


def chosen_steps(solution: Solution, chance: random.Random) -> list[Step]:
    """The way to some of the main results."""
    variables = solution.pack.variables
    steps = [s for s in solution.steps if variables[s.symbol].is_number and "[" not in s.symbol]
    ends = [step.symbol for step in steps if variables[step.symbol].show] or [step.symbol for step in steps]
    wanted = solution.lineage(chance.sample(ends, min(3, len(ends))))
    return [step for step in steps if step.symbol in wanted][:_MOST_STEPS]


def by_other_books(solution: Solution, steps: list[Step], chance: random.Random) -> list[Step]:
    """Some steps take another convention's formula, where it needs only figures that are at hand."""
    at_hand, found = set(solution.known), []
    for step in steps:
        others = [
            Equation(id=one.id, tree=one.tree)
            for one, _, _ in by_conventions(solution.pack, step.symbol, solution.values, solution.written)
            if len(one.ends) == 1 and not one.restates and symbols_in(one.ends[0]) <= at_hand
            if isinstance(one.tree, Operation)
        ]
        other = chance.choice(others) if others and chance.random() < _CONVENTION_SHARE else None
        borrowed = step._replace(relation=other, tree=other.tree.operands[1]) if other else step
        found.append(borrowed if _formula_of(borrowed) else step)
        at_hand.add(step.symbol)
    return found


def work(solution: Solution, steps: list[Step], slip_at: int | None, chance: random.Random) -> list[Worked]:
    """It stops where a figure that is looked up would rest on the slip, or on another convention."""
    values, sound = dict(solution.values), dict(solution.values)  # with the slip, and without it
    moved, tainted, worked = set[str](), set[str](), list[Worked]()
    for at, step in enumerate(steps):
        symbol, formula = step.symbol, _formula_of(step)
        one = Worked(symbol, solution.values[symbol])
        if formula:
            sound[symbol] = _evaluated(Worked(symbol, 0, formula, sound), step).value
            one = _evaluated(Worked(symbol, 0, formula, {s: values[s] for s in symbols_in(formula)}), step)
        elif not moved.isdisjoint(solution.lineage([symbol])):
            break
        true = sound[symbol]
        if at == slip_at and formula and true:
            slips = [s for s in _slips(one, step, chance) if _LEAST_SLIP < abs(s.value / true - 1) < 20]
            one = chance.choice([s for s in slips if s.value * true > 0] or [one])
        elif not tainted.isdisjoint(one.figures):
            is_clear = abs(one.value - true) > _LEAST_CARRIED * abs(true)
            one = replace(one, status="carried" if is_clear else "sound")
        if not math.isfinite(one.value):
            break
        scale = solution.pack.variables[symbol].unit.scale
        values[symbol] = scale.to_si(rounded(scale.from_si(one.value)))
        tainted |= {symbol} if one.status != "right" else set()
        moved |= {symbol} if one.slip or step != solution.step_of[symbol] else set()
        worked.append(replace(one, value=values[symbol]))
    return worked


def _formula_of(step: Step) -> Expression | None:
    nodes = list(walk(step.tree)) if step.tree and not step.block.is_loop else []
    is_plain = all(node.name in _PLAIN for node in nodes if isinstance(node, Operation))
    is_flat = not any("[" in symbol for symbol in symbols_in(step.tree))
    return (
        step.tree
        if symbols_in(step.tree) and 0 < len(nodes) <= _MOST_NODES and is_plain and is_flat
        else None
    )


def _evaluated(one: Worked, step: Step) -> Worked:
    assert one.formula
    value = evaluate(one.formula, one.figures)
    names = (node for node in walk(getattr(step.relation, "tree", one.formula)) if isinstance(node, Name))
    scale = next((name.scale for name in names if name.symbol == one.symbol), None)
    return replace(one, value=scale.to_si(value) if scale else value)


def _slips(one: Worked, step: Step, chance: random.Random) -> Iterator[Worked]:
    assert one.formula
    wrong = replace(one, status="wrong")
    yield replace(wrong, value=one.value * chance.choice([0.1, 0.7, 1.3, 10]), slip="arithmetic")
    name = chance.choice(sorted(one.figures))
    figures = {**one.figures, name: one.figures[name] * chance.choice([0.5, 0.8, 1.5, 2])}
    yield _evaluated(replace(wrong, figures=figures, slip="substitution"), step)
    changes = [(node, other) for node in walk(one.formula) for other in _miswritten(node)]
    if changes:
        old, new = chance.choice(changes)
        formula = rewrite(one.formula, lambda node: new if node == old else node)
        yield _evaluated(replace(wrong, formula=formula, slip="method"), step)


def _miswritten(node: Expression) -> Iterator[Expression]:
    """A lost constant, a wrong power or a wrong sign."""
    match node:
        case Operation("*", (Number(_, _, None), other)) | Operation("*" | "/", (other, Number(_, _, None))):
            yield other
        case Operation("^", (base, Number(power))) if power in (2, 3, 4):
            yield Operation("^", (base, number(power - 1))) if power > 2 else base
        case Operation("+" | "-" as sign, operands):
            yield Operation("-" if sign == "+" else "+", operands)
