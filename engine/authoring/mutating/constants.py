"""Changes each constant of an equation, and each default, by a tenth."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...display import Display
from ...expressions.compiling import evaluate
from ...expressions.printing import as_text
from ...expressions.tree import Expression, Number, Operation
from ...judging.margins import measure
from ...packs.model import Equation, Pack, Variable
from ...planning.ways import is_forward
from ...reading.units import ZERO_CELSIUS
from ..spots import Spot, file_of, spot_of
from .mutant import STEP, Mutant, Route, Witness, changed_at, nodes_of

Reached = Sequence[tuple[Witness, Equation]]  # each example that uses a copy of the equation, with that copy


def changed_constants(equation: Equation, reached: Reached) -> Iterator[Mutant]:
    reached = sorted(reached, key=lambda pair: _promise(*pair))
    for route, node in nodes_of(equation.tree):
        if isinstance(node, Number) and node.value and node.text != "pi":
            witnesses = dict.fromkeys(witness for witness, copy in reached if _tells(witness, copy, route))
            change = partial(_applied, spot_of(equation), route)
            yield Mutant("constant", equation.place, equation.label, as_text(node), change, list(witnesses))


def changed_default(pack: Pack, variable: Variable, witnesses: Sequence[Witness]) -> Mutant:
    """A default that only checks read is their limit, and is loosened."""
    assert isinstance(variable.default, float)
    zero = ZERO_CELSIUS if variable.unit.is_temperature else 0.0
    step = max(STEP * abs(variable.default - zero), float(variable.whole))
    is_compared = any(variable.symbol in check.symbols for check in pack.checks if not check.automatic)
    is_limit = is_compared and not any(variable.symbol in relation.symbols for relation in pack.relations)
    if is_limit:
        step *= next(filter(None, (_loosening(variable, step, witness) for witness in witnesses)), 1)
    shown = [Display().text(variable, variable.default + change) for change in (0, step)]
    return Mutant(
        "limit" if is_limit else "constant",
        variable.place,
        f"default of {variable.name}",
        " changed to ".join(shown),
        partial(_with_default, variable, variable.default + step),
        sorted(witnesses, key=lambda witness: not witness.pinned & _copies(variable, witness.solution.pack)),
    )


def _promise(witness: Witness, equation: Equation) -> tuple[bool, bool]:
    """An equation that is read backwards must be rearranged again, which is slow."""
    gives = [step.symbol for step in witness.solution.steps if step.relation is equation]
    return not witness.pinned.intersection(gives), not all(is_forward(equation, symbol) for symbol in gives)


def _tells(witness: Witness, equation: Equation, route: Route) -> bool:
    """Not if the constant is idle there, as in the losing half of a max()."""
    if any("[" in symbol for symbol in equation.symbols):
        return True  # written out for a list's rows, its tree may have another shape
    changed, values = changed_at(equation.tree, route, _raised), witness.solution.values
    assert isinstance(changed, Operation)
    pairs = zip(equation.tree.operands, changed.operands, strict=True)
    return any(evaluate(before, values) != evaluate(after, values) for before, after in pairs)


def _raised(constant: Expression) -> Expression:
    assert isinstance(constant, Number)
    zero = ZERO_CELSIUS if constant.unit and constant.unit.is_temperature else 0.0
    return replace(constant, value=constant.value + STEP * (constant.value - zero or 1))


def _applied(spot: Spot, route: Route, pack: Pack) -> Pack:
    relations = list(pack.relations)
    for at, relation in enumerate(relations):
        if isinstance(relation, Equation) and spot_of(relation) == spot:
            tree = changed_at(relation.tree, route, _raised)
            assert isinstance(tree, Operation)
            relations[at] = replace(relation, tree=tree)
    return replace(pack, relations=tuple(relations))


def _copies(variable: Variable, pack: Pack) -> set[str]:
    return {symbol for symbol, other in pack.variables.items() if default_key(other) == default_key(variable)}


def default_key(variable: Variable) -> tuple[object, ...]:
    """The same for each copy of a variable."""
    return file_of(variable.place.file), variable.place.line, variable.default, variable.unit


def _loosening(variable: Variable, step: float, witness: Witness) -> int:
    """The sign of the change that gives its checks more room. Zero if this example cannot tell."""
    pack, values = witness.solution.pack, witness.solution.values
    copies = _copies(variable, pack) & values.keys()
    raised = {**values, **{symbol: values[symbol] + step for symbol in copies}}
    for check in (check for check in pack.checks if copies & check.symbols):
        before, after = (measure(pack, check.require, Display())(figures)[0] for figures in (values, raised))
        if before is not None and after is not None and before != after:
            return 1 if after > before else -1
    return 0


def _with_default(variable: Variable, value: float, pack: Pack) -> Pack:
    changed = {symbol: replace(pack.variables[symbol], default=value) for symbol in _copies(variable, pack)}
    return replace(pack, variables={**pack.variables, **changed})
