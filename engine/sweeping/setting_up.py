"""Sets a sweep up from a spec and the words of `--vary`."""

from collections.abc import Sequence
from typing import Any

from .. import limits
from ..checking import SpecChecker
from ..designing.candidates import listed_values, standard_values, stepped_values
from ..designing.request import read_request
from ..display import Display
from ..judging.design import DesignChecker
from ..messages import Faults, InputError, Place, TextError, listed
from ..packs.model import Variable
from ..reading.documents import read_designs
from ..reading.figure_lists import split_list
from ..reading.nodes import Node
from ..reading.numbers import sole_mark
from ..reading.spec import marks_in, read_spec, stated_text
from ..reading.text import read_text
from ..solving.givens import Givens
from .grid import Axis, Sweep

POINTS = 31


def read_sweep(
    path: str, vary: Sequence[str], checker: SpecChecker, points: int | None, show: Sequence[str]
) -> Sweep:
    document, *others = read_designs(read_text(path), path)
    if isinstance(document, InputError):
        raise document
    if others:
        raise InputError.at(Place(path), "A sweep takes a file with one design. Move the others out.")
    return set_up_sweep(document, vary, checker, points, show)


def set_up_sweep(
    document: Node,
    vary: Sequence[str],
    checker: SpecChecker,
    points: int | None = None,
    show: Sequence[str] = (),
) -> Sweep:
    spec, faults = read_spec(document), Faults()
    pack = checker.pack_for(spec)
    givens = checker.givens_of(spec, pack, sole_mark(marks_in(document)), faults)
    faults.raise_errors()
    axes = [_axis(text, givens, points) for text in vary]
    if len({axis.variable for axis in axes}) < len(axes):
        raise TextError("A variable is varied twice. Keep one --vary for it.")
    sized = read_request(spec, givens).candidates if spec.size else {}
    if unset := sized.keys() - {axis.variable for axis in axes}:
        names = listed(sorted(variable.name for variable in unset))
        raise InputError.at(spec.size.place, f"A sweep does not size. Give {names}, or vary it too.")
    shown = list(map(givens.pack.variable, show))
    if not all(variable.is_number for variable in shown):
        raise TextError("--show takes variables that are numbers. Remove the others.")
    sweep = Sweep(
        stated_text(document, "name") or "design", givens, axes, DesignChecker(Display(checker.units)), shown
    )
    if sweep.count > limits.SWEEP_POINTS:
        raise TextError(f"The sweep is over the limit of {limits.SWEEP_POINTS:,} points. Use fewer.")
    return sweep


def _axis(text: str, givens: Givens, points: int | None) -> Axis:
    name, _, written = (part.strip() for part in text.partition("="))
    variable = givens.pack.variable(name)
    if variable.lock or variable.is_list:
        raise TextError(f"{variable.name} is {'locked' if variable.lock else 'a list'}. Vary something else.")
    if variable.symbol in givens.pack.linked:
        raise TextError(f"{variable.name} is linked. Vary what its link reads, or state it.")
    if not written:
        values = _usual_values(variable, givens, points or POINTS)
    elif (stepped := stepped_values(variable, written, points or POINTS)) is not None:
        values = stepped
    else:
        values = listed_values(variable, split_list(written) or [written])
    if not values:
        example = f"{variable.name}=30..60 {variable.unit.label}".strip()
        raise TextError(f'{variable.name} has no values to try. Write for example --vary "{example}".')
    return Axis(variable, values)


def _usual_values(variable: Variable, givens: Givens, points: int) -> list[Any]:
    """Its standard values, or else from half to one and a half times what the spec gives."""
    stated = givens.stated.get(variable.symbol)
    if variable.options or variable.series or not stated:
        return standard_values(variable)
    scale = variable.unit.scale
    figure = scale.from_si(stated.value)
    around = (figure * (0.5 + at / (points - 1)) for at in range(points))
    values = {scale.to_si(float(round(each)) if variable.whole else each) for each in around}
    return sorted(value for value in values if value in variable.bounds)
