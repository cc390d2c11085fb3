"""Checks designs: from a spec's text to its result."""

import os
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from . import limits
from .display import Display, UnitSystem
from .judging.design import DesignChecker
from .judging.result import Refused, Result
from .judging.terms import read_terms
from .judging.verdict import calculation_of, leniently, safety_of, verdict_on
from .messages import NOWHERE, Faults, InputError, Message, Place, quoted
from .packs.library import Library, PathLike
from .packs.model import Pack
from .reading.documents import read_designs
from .reading.names import folded
from .reading.nodes import Entries, Node, Text, place_of
from .reading.numbers import DecimalMark, sole_mark
from .reading.spec import Base, Spec, is_pack, marks_in, read_base, read_spec, stated_text
from .reading.text import read_text
from .reviewing.review import Review, read_claims
from .solving.attempt import AGREEMENT
from .solving.givens import Givens, Stated, read_givens


@dataclass(frozen=True)
class SpecChecker:
    """The settings of one run."""

    rules: PathLike | Pack | None = None  # judges every design, whatever its spec names
    rules_path: tuple[PathLike, ...] = ()
    units: UnitSystem = "pack"
    tolerance: float = AGREEMENT  # how far a claimed figure may be off, as a share
    strict: bool = False  # warnings decide the verdict too
    suggest: bool = False  # look for remedies for a design that fails
    base_file: PathLike | None = None  # a spec whose rules and givens every design starts from
    require: tuple[str, ...] = ()  # the failure modes that must be checked
    terse: bool = False  # skip the slow search for the inputs that would settle a check

    @cached_property
    def library(self) -> Library:
        return Library(self.rules_path)

    @cached_property
    def base(self) -> Base | None:
        return None if self.base_file is None else read_base(Path(self.base_file))

    def file(self, path: PathLike) -> list[Result]:
        try:
            text = read_text(path)
        except InputError as error:
            return [refusal(error.messages, Path(path).stem, Place(os.fspath(path)))]
        return list(self.text(text, os.fspath(path)))

    def text(
        self,
        text: str,
        file: str | None = None,
        *,
        skip_packs: bool = False,
        only: Container[int] | None = None,
    ) -> Iterator[Result]:
        """With `only`, just the designs at these positions."""
        documents = read_designs(text, file)
        if skip_packs and all(map(is_pack, documents)):
            return
        marks = [marks_in(document) if "," in text else set() for document in documents]
        file_marks = set[str]().union(*marks)
        stem = os.path.splitext(os.path.basename(file))[0] if file else "design"
        for at, document in enumerate(documents):
            name = stem if len(documents) == 1 else f"{stem} {at + 1}"
            if only is not None and at not in only:
                continue
            if isinstance(document, InputError):
                yield refusal(document.messages, name, document.messages[0].place)
            else:
                yield self.document(document, name, sole_mark(marks[at] or file_marks))

    def document(
        self, document: Node, fallback_name: str, mark: DecimalMark, opening: Iterable[Message] = ()
    ) -> Result:
        """Never raises: whatever goes wrong costs this one result and no other."""
        name, place = stated_text(document, "name") or fallback_name, document.place
        pack = None
        try:
            if is_pack(document):
                raise InputError.at(place, "This is a rule pack, not a spec. Check it with mechcheck lint.")
            spec = read_spec(document)
            pack = self.pack_for(spec.rules, place)
            faults = Faults()
            givens = self.givens_of(spec, pack, mark, faults)
            claimed = read_claims(givens.pack, spec.claimed, mark, faults) if spec.claimed else {}
            faults.raise_errors()
            return self._judged(spec, name, pack, givens, claimed, [*opening, *self._remarks(spec, pack)])
        except InputError as error:
            messages = error.messages
        except Exception as error:
            messages = (own_fault(error, place),)
        rules = pack.name if pack else stated_text(document, "rules")
        return replace(refusal(messages, name, place), rules=rules, pack=pack)

    def givens_of(self, spec: Spec, pack: Pack, mark: DecimalMark, faults: Faults) -> Givens:
        givens = read_givens(pack, spec.given, mark, faults, self.base)
        waive = Entries({**self.base.waive, **spec.waive}) if self.base and self.base.waive else spec.waive
        if not (waive or self.require):
            return givens
        return givens._replace(
            terms=read_terms(givens.pack, waive, self.require, lambda: self.library.modes, faults)
        )

    def pack_for(self, named: Text | None, place: Place) -> Pack:
        """The pack that judges a design which names this one, or none."""
        if self.rules is not None:
            pack = self.rules if isinstance(self.rules, Pack) else self.library.load(self.rules)
        elif named := named or (self.base.rules if self.base else None):
            pack = self.library.load(named, os.path.dirname(named.place.file or ""), named.place)
        else:
            raise InputError.at(place, "The spec names no rule pack. Add a line rules: NAME, or use --rules.")
        if pack.is_part:
            text = f"{pack.name} is a part for other packs to extend. Run mechcheck rules for the full packs."
            raise InputError.at(place_of(named), text)
        return pack

    def _remarks(self, spec: Spec, pack: Pack) -> Iterator[Message]:
        if self.rules is not None and spec.rules and folded(Path(spec.rules).stem) != folded(pack.name):
            text = f"The spec names {quoted(spec.rules)}, but {pack.name} was chosen to judge it."
            yield Message("info", text, spec.rules.place)
        yield from pack.remarks

    def _judged(
        self,
        spec: Spec,
        name: str,
        pack: Pack,
        givens: Givens,
        claimed: dict[str, Stated],
        opening: list[Message],
    ) -> Result:
        checker, sizing = DesignChecker(Display(self.units), self.strict, opening, terse=self.terse), None
        if spec.size:
            from .designing.request import read_request
            from .designing.sizing import size

            checked, sizing, checker = size(givens, read_request(spec, givens), checker)
        else:
            checked = checker.check(givens)
        point, checks, tolerances = checked
        if point.errors:
            raise InputError(*point.errors)
        verdict, reason = verdict_on(checks)
        file, line, _ = spec.place
        result = Result(name, verdict, reason, point, file, line, pack.name, pack, checks)
        result.safety = safety_of(verdict_on(leniently(checks))[0] if self.strict else verdict)
        result.spec, result.solved = spec, point.solved
        result.sizing, result.tolerances = sizing, tolerances
        if self.suggest and verdict == "fail":
            from .designing.remedies import remedies_for

            result.remedies = remedies_for(point.solved.givens, checker)
        if claimed:
            review = Review(claimed, point.solved, point.checks, self.tolerance)
            result.claims, result.masked = review.results(), review.masked_checks()
            result.calculation = calculation_of(result.claims)
            result.verdict, result.reason = verdict_on(checks, result.claims)
        return result


def refusal(messages: Iterable[Message], name: str, place: Place) -> Result:
    """The result for a design that cannot be judged."""
    placed = [replace(message, place=place) if message.place == NOWHERE else message for message in messages]
    details = Refused(tuple(placed[: limits.FAULTS_SHOWN]))
    return Result(name, "error", "It cannot be judged as it stands.", details, place.file, place.line)


def own_fault(error: Exception, place: Place) -> Message:
    text = f"mechcheck itself failed on this design ({type(error).__name__}: {error}). Please report it."
    return Message("error", text, place)
