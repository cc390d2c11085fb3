"""Reads what a spec asks to have sized."""

from typing import Any, NamedTuple

from ..expressions.tree import Expression, Name, apply
from ..messages import Faults, InputError, Place, TextError, listed
from ..packs.model import Lookup, Variable
from ..reading.nodes import Entries, place_of, text_at
from ..reading.numbers import decimal_marks, sole_mark
from ..reading.spec import Spec
from ..solving.givens import Givens, keyed_values
from .candidates import design_variables, listed_values, preferred_values, standard_values, stepped_values


class Request(NamedTuple):
    candidates: dict[Variable, list[Any]]  # smallest first
    objective: Expression | None  # to make least
    objective_text: str
    place: Place
    is_joint: bool = False  # the spec states the objective


def read_request(spec: Spec, givens: Givens) -> Request:
    pack, faults, place = givens.pack, Faults(), place_of(spec.size)
    wanted = spec.size
    if not isinstance(wanted, dict):
        names = (
            wanted
            if isinstance(wanted, list)
            else [text_at(name.strip(), place) for name in wanted.split(",")]
        )
        if not all(isinstance(name, str) for name in names):
            raise InputError.at(
                place, "size takes a list of names, or name: values lines. Write size: [NAME]."
            )
        wanted = Entries(dict.fromkeys(names, ""))
    candidates = {}
    for variable, node, at in keyed_values(pack, wanted, None, faults):
        with faults.catching(at, subject=variable.symbol):
            candidates[variable] = _candidates(variable, node, givens)
    objective, text = (pack.objective, pack.objective_text) if len(candidates) > 1 else (None, "")
    if spec.objective:
        with faults.catching(place_of(spec.objective)):
            objective, text = _objective(spec.objective, givens)
    faults.raise_errors()
    return Request(candidates, objective, text, place, bool(spec.objective))


def _candidates(variable: Variable, node: Any, givens: Givens) -> list[Any]:
    stated = givens.stated.get(variable.symbol)
    if variable.lock:
        raise TextError(f"{variable.name} is locked by {givens.pack.name}. Remove it from size.")
    is_preset = stated and any(place_of(preset.key) == stated.place for preset in givens.pack.presets)
    if stated and (stated.origin == "linked" or (stated.origin == "given" and not is_preset)):
        raise TextError(f"{variable.name} is both {stated.origin} and to be sized. Remove one.")
    if fixed := _stated_from_catalogue(variable, givens):
        raise TextError(
            f"The {variable.name} to be chosen has its own {listed(fixed)}. Remove what is given for that."
        )
    figures = [node] if isinstance(node, str) else [item for item in node if isinstance(item, str)]
    figures += [one.text for one in givens.stated.values() if isinstance(one.value, float)]
    mark = sole_mark(decimal_marks(figures))
    if not node:
        is_designed = variable in design_variables(givens.pack)
        values = standard_values(variable) or (preferred_values(variable) if is_designed else [])
    elif isinstance(node, list) and all(isinstance(item, str) for item in node):
        values = listed_values(variable, node, mark)
    else:
        values = (stepped_values(variable, node, None, mark) if isinstance(node, str) else None) or []
    if not values:
        unit = f" {variable.unit.label}".rstrip()
        raise TextError(
            f"{variable.name} has no standard values to choose from. Under size, write for example "
            f"{variable.name}: 30..60{unit} step 5, or {variable.name}: [30, 40, 50{unit}]."
        )
    return values if variable.options else sorted(set(values))


def _stated_from_catalogue(variable: Variable, givens: Givens) -> list[str]:
    """Givens that would replace the figures of every row alike."""
    rows = (r for r in givens.pack.relations if isinstance(r, Lookup) and r.inputs == (variable.symbol,))
    replaced = {row.result for row in rows if row.estimate} & givens.written
    return givens.pack.names(replaced) if variable.options else []


def _objective(text: str, givens: Givens) -> tuple[Expression, str]:
    """A variable's name, after "least" or "greatest"."""
    first, _, rest = text.partition(" ")
    direction = first.lower()[:3] if rest and not givens.pack.find(text) else ""
    is_greatest = direction in ("gre", "max", "lar")
    variable = givens.pack.variable(rest if is_greatest or direction in ("lea", "min", "sma") else text)
    if not variable.is_number:
        raise TextError(f"The objective {variable.name} is not a number. Name a figure, such as a mass.")
    name = Name(variable.symbol)
    return (
        (apply("neg", name), f"greatest {variable.name}") if is_greatest else (name, f"least {variable.name}")
    )
