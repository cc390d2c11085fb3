"""Finds a failure that vanishes unannounced when an input is left out."""

from collections.abc import Iterator, Sequence

from ...messages import listed
from ...packs.model import Check
from .announcing import is_said_to_be_skipped
from .finding import Sighting
from .trial import Trial

_DESIGNS_PER_CHECK = 3


def vanishing_failures(trials: Sequence[Trial]) -> Iterator[Sighting]:
    """`trials` are the examples, and then the designs pushed from them."""
    for failing, symbols in _worth_trying(trials).items():
        for symbol in (symbol for symbol in failing.given if symbol in symbols):
            shorter = failing.without(symbol)
            if shorter.verdict != "pass" or _is_stood_in_for(symbol, failing, shorter):
                continue
            for check in failing.failures:
                if not _may_vanish(check, symbol, failing, shorter):
                    yield _sighting(check, symbol, failing, shorter)


def _worth_trying(trials: Sequence[Trial]) -> dict[Trial, set[str]]:
    """For each check and input, the designs that fail it and least else, as other failures would hide it."""
    failing = [trial for trial in trials if any(not check.sanity for check in trial.failures)]
    failing.sort(key=lambda trial: trial.troubles)
    shapes: dict[tuple[str, str], set[frozenset[str]]] = {}
    seen, chosen = set(), dict[Trial, set[str]]()
    for trial in failing:
        shape = frozenset(trial.given)
        for check in (
            check for check in trial.failures if not check.sanity and (check.id, shape) not in seen
        ):
            seen.add((check.id, shape))
            for symbol in trial.behind(check) & shape:
                if len(tried := shapes.setdefault((check.id, symbol), set())) < _DESIGNS_PER_CHECK:
                    tried.add(shape)
                    chosen.setdefault(trial, set()).add(symbol)
    return chosen


def _is_stood_in_for(symbol: str, failing: Trial, shorter: Trial) -> bool:
    """The result shows what it took instead, or a note says what is lost."""
    return symbol in shorter.solution.values or bool(shorter.notes - failing.notes)


def _may_vanish(check: Check, symbol: str, failing: Trial, shorter: Trial) -> bool:
    if check.sanity or is_said_to_be_skipped(check, shorter) or check.id not in shorter.checks:
        return True
    if shorter.checks[check.id][1].status != "pass":
        return check.optional and symbol in check.symbols
    # It passes by another route, which is fair if that rests on a listed assumption or an estimate.
    before, behind = failing.behind(check), shorter.behind(shorter.checks[check.id][0])
    solution, used = shorter.solution, {step.relation.id for step in failing.solution.steps}
    estimates = (s for s in solution.steps if s.relation.estimate and s.relation.id not in used)
    assumed = (solution.known - solution.written) - before
    return not behind.isdisjoint({*assumed, *(step.symbol for step in estimates)})


def _sighting(check: Check, symbol: str, failing: Trial, shorter: Trial) -> Sighting:
    if shorter.checks[check.id][1].status == "pass":
        unsaid = "what was assumed in its place"
        remedy = "Give the input a default, mark what replaces it as an estimate, or add a note."
    else:
        unsaid = f"that {check.id} was skipped"
        remedy = "Give the check a mode, in place of a given() guard or optional: true."
    failed = listed(other.id for other in failing.failures)
    text = (
        f"With {failing.shown(symbol)} this design fails {failed}. "
        f"Without it, it passes, and nothing says {unsaid}."
    )
    return Sighting("vanishing", symbol, check.id, text, remedy, shorter)
