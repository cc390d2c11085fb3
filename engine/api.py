"""The library's entry points."""

from collections.abc import Iterable, Mapping
from typing import Any

from .checking import SpecChecker
from .display import UnitSystem
from .judging.result import Result, refusal
from .judging.terms import mode_list
from .messages import NOWHERE, InputError, Message
from .packs.library import Library, PathLike
from .packs.model import Pack
from .reading.nodes import from_python
from .reading.numbers import sole_mark
from .reading.spec import marks_in
from .solving.attempt import AGREEMENT


def check(
    spec: Mapping[str, Any] | str,
    rules: PathLike | Pack | None = None,
    *,
    rules_path: Iterable[PathLike] = (),
    units: UnitSystem = "pack",
    tolerance: float = AGREEMENT,
    strict: bool = False,
    suggest: bool = False,
    require: Iterable[str] | str = (),
) -> Result:
    """Checks one design, given as a mapping or as YAML text. Bad input gives the verdict "error"."""
    checker = SpecChecker(
        rules, tuple(rules_path), units, tolerance, strict, suggest, require=mode_list(require)
    )
    if isinstance(spec, str):
        first, *others = checker.text(spec)
        several = Message("error", "The text holds several designs. Check each apart, or use check_file.")
        return refusal([several], first.name, NOWHERE) if others else first
    try:
        document = from_python(spec)
    except InputError as error:
        return refusal(error.messages, "design", NOWHERE)
    return checker.document(document, "design", sole_mark(marks_in(document, if_commas=True)))


def check_file(
    path: PathLike,
    rules: PathLike | Pack | None = None,
    *,
    rules_path: Iterable[PathLike] = (),
    units: UnitSystem = "pack",
    tolerance: float = AGREEMENT,
    strict: bool = False,
    suggest: bool = False,
    require: Iterable[str] | str = (),
) -> list[Result]:
    """Checks each design in a file, in order."""
    return SpecChecker(
        rules, tuple(rules_path), units, tolerance, strict, suggest, require=mode_list(require)
    ).file(path)


def review_file(
    path: PathLike,
    rules: PathLike | Pack | None = None,
    *,
    problem: PathLike | None = None,
    read: Mapping[str, str] | None = None,
    rules_path: Iterable[PathLike] = (),
    units: UnitSystem = "pack",
    tolerance: float = AGREEMENT,
    strict: bool = False,
    require: Iterable[str] | str = (),
) -> Result:
    """Reviews a calculation as it was written. `read` says which variable a symbol means."""
    from .reviewing.written.overruling import read_overrules
    from .submissions import WritingReviewer

    checker = SpecChecker(
        rules, tuple(rules_path), units, tolerance, strict, base_file=problem, require=mode_list(require)
    )
    return WritingReviewer(checker, read_overrules(read or {})).file(path)


def load_pack(name_or_path: PathLike, *, rules_path: Iterable[PathLike] = ()) -> Pack:
    """Loads a rule pack. Raises InputError, with every fault, if it cannot judge designs."""
    return Library(rules_path).load(name_or_path)
