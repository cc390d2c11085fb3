"""Probes packs from their examples, and sets aside the findings that a pack explains."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...messages import Place, did_you_mean, listed, quoted
from ...packs.model import Pack, Variable
from ...reading.nodes import place_of
from ..cores import on_each_core
from ..examples import run_examples
from ..spots import file_of
from ..suite import Suite
from .backwards import backward_margins
from .defaults import moving_defaults
from .extremes import escapes, silent_extremes, unjudged_input, unlimited_warnings
from .finding import KINDS, Kind, Sighting
from .inert import inert_input
from .pushing import Push
from .trial import Trial, base_symbol, trial_from
from .vanishing import vanishing_failures

_LEAST_PUSHES = 2  # for each input. More are made where they reach other formulas or checks.


class Finding(NamedTuple):
    kind: Kind
    input: str
    place: Place
    text: str
    remedy: str
    spec: str
    also: tuple[str, ...]  # the other checks with which it was seen


@dataclass(frozen=True)
class Probing:
    pack: Pack
    examples: int
    findings: Sequence[Finding]
    explained: int
    stale: Sequence[tuple[Place, str]]  # the pack's own exceptions that match nothing

    @property
    def is_clean(self) -> bool:
        return not self.findings and not self.stale and bool(self.examples or self.pack.is_part)


def probe(suite: Suite) -> Iterator[Probing]:
    """A part is probed through the packs that extend it, so it comes after them."""
    matched: set[tuple[object, ...]] = set()
    packs = sorted(suite.packs, key=lambda pack: pack.is_part)
    for pack, (examples, findings) in zip(packs, on_each_core(_findings_in, packs), strict=True):
        open_findings = []
        for finding in findings:
            reasons = [e for e in pack.probe_exceptions if (e[0], _named(pack, e[1])) == finding[:2]]
            matched |= {(kind, name, file_of(place_of(name).file)) for kind, name, _ in reasons}
            open_findings += [] if reasons else [finding]
        stale = [
            (place_of(name), _stale_text(pack, kind, name))
            for kind, name, _ in pack.probe_exceptions
            if (file := file_of(place_of(name).file)) == pack.path.resolve()
            and (kind, name, file) not in matched
        ]
        yield Probing(pack, examples, open_findings, len(findings) - len(open_findings), stale)


def _findings_in(pack: Pack) -> tuple[int, list[Finding]]:
    """How many examples could be varied, and one finding for each input and kind."""
    bases = [trial for run in run_examples(pack) if (trial := trial_from(run, pack))]
    groups: dict[tuple[Kind, str], dict[str, Sighting]] = {}
    for sighting in _sightings(bases):
        groups.setdefault((sighting.kind, base_symbol(sighting.symbol)), {}).setdefault(
            sighting.about, sighting
        )
    findings = []
    for (kind, symbol), sightings in groups.items():
        variable, (first, *others) = pack.variables[symbol], sightings.values()
        spec = first.trial.spec_text(f"{variable.name}, from {first.trial.example}")
        also = tuple(other.about for other in others if other.about)
        findings.append(Finding(kind, variable.name, variable.place, first.text, first.remedy, spec, also))
    return len(bases), sorted(findings, key=lambda finding: (KINDS.index(finding.kind), finding.input))


def _sightings(bases: Sequence[Trial]) -> Iterator[Sighting]:
    pushed: list[Trial] = []
    for pushes in _pushes(bases).values():
        inert = list(inert_input(pushes))
        yield from inert
        for push in _telling(pushes):
            yield from backward_margins(push)
            yield from unlimited_warnings(push)
            yield from () if inert else silent_extremes(push)
            yield from escapes(push)
            pushed += push.trials
        yield from unjudged_input(pushes)
    yield from vanishing_failures([*bases, *pushed])
    yield from moving_defaults(bases)


def _pushes(bases: Sequence[Trial]) -> dict[str, list[Push]]:
    """For each input, stated or assumed."""
    pushes: dict[str, list[Push]] = {}
    for base in sorted(bases, key=_promise):
        for symbol, variable in base.variables.items():
            if symbol in base.solution.known and not (variable.lock or variable.is_list):
                pushes.setdefault(base_symbol(symbol), []).append(Push(base, symbol))
    return pushes


def _promise(base: Trial) -> tuple[bool, int]:
    """An extreme shows only in a design that passes. Searches are slow."""
    return base.verdict != "pass", len({step.block for step in base.solution.steps if step.block.guesses})


def _telling(pushes: Sequence[Push]) -> list[Push]:
    """Enough of them to reach each formula and check that the input feeds."""
    chosen: list[Push] = []
    reached: set[object] = set()
    for push in (push for push in pushes if not push.base.is_impossible):
        if (fed := push.feeds) - reached or (len(chosen) < _LEAST_PUSHES and push.symbol in push.base.given):
            chosen.append(push)
            reached |= fed
    return chosen


def _named(pack: Pack, key: str) -> str | None:
    lists = (None, *(symbol for symbol, variable in pack.variables.items() if variable.is_list))
    found: list[Variable] = [variable for name in lists if (variable := pack.find(key, name))]
    return found[0].name if found else None


def _stale_text(pack: Pack, kind: str, name: str) -> str:
    if kind not in KINDS:
        return f"{quoted(kind)} is not a kind of finding. Choose from {listed(KINDS, 'or')}."
    if not (_named(pack, name) or pack.is_part):
        names = (variable.name for variable in pack.variables.values())
        return f"{quoted(name)} is not a variable of {pack.name}.{did_you_mean(name, names) or ' Remove it.'}"
    return f"The exception for {kind} in {name} matches no finding. Remove it."
