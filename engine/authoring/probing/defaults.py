"""Finds a verdict that moves when a default is typed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache, reduce
from itertools import chain

from ...expressions.conditions import condition
from ...expressions.tree import given_in
from ...packs.model import Entry, Pack
from .finding import Sighting
from .pushing import Push
from .trial import Trial

_SEARCHES = 3  # for each default


def moving_defaults(bases: Sequence[Trial]) -> Iterator[Sighting]:
    found, searches = set(), Counter[str]()
    for base in bases:
        for symbol in (symbol for symbol in _suspects(base) if symbol not in found):
            plain = base.without(symbol) if symbol in base.given else base
            if _shape(plain) == _shape(_typed(plain, symbol)):
                continue
            # Something moves. If it is not the verdict, it may be so in a design nearer its limits.
            searches[symbol] += 1
            for design in chain([plain], _pushed(plain) if searches[symbol] <= _SEARCHES else ()):
                if (typed := _typed(design, symbol)).verdict != design.verdict:
                    found.add(symbol)
                    yield _sighting(symbol, design, typed)
                    break


def _suspects(base: Trial) -> list[str]:
    """Those that it leaves out are first typed all at once, which clears most designs in one try."""
    defaults = [s for s, v in base.variables.items() if v.default is not None and not v.lock]
    left_out = [symbol for symbol in defaults if symbol not in base.given]
    stated = [s for s in defaults if s in base.given and s in _asked_about(base.solution.pack)]
    return stated if _shape(reduce(_typed, left_out, base)) == _shape(base) else left_out + stated


@lru_cache(maxsize=64)
def _asked_about(pack: Pack) -> frozenset[str]:
    """The symbols of which the pack asks whether they are stated."""
    entries: list[Entry] = [*pack.relations, *pack.checks]
    tests = [
        *(test for entry in entries for test in (entry.when, entry.valid)),
        *(check.require for check in pack.checks),
        *(test for mode in pack.modes for test in (mode.raised_when, mode.ruled_out)),
    ]
    return frozenset().union(*map(given_in, tests), *(mode.raised_by for mode in pack.modes))


def _typed(trial: Trial, symbol: str) -> Trial:
    return trial.stating(symbol, trial.variables[symbol].default)


def _shape(trial: Trial) -> object:
    """Its statuses and margins, and the entries that other figures could bring into force."""
    if not trial.result.solved:
        return trial.verdict
    start, checks = trial.solution.start, trial.result.checks
    possible = [
        condition(check.when)(start.options, start.written) is not False for check in start.pack.checks
    ]
    judged = [(check.id, check.status, check.margin and f"{check.margin:.6f}") for check in checks]
    return judged, possible, start.applying | start.undecided


def _pushed(plain: Trial) -> Iterator[Trial]:
    if plain.result.solved:
        for symbol in plain.given:
            yield from Push(plain, symbol).trials


def _sighting(symbol: str, plain: Trial, typed: Trial) -> Sighting:
    return Sighting(
        "default",
        symbol,
        "",
        f"Typing the default, {typed.shown(symbol)}, turns this design's verdict from {plain.verdict} "
        f"to {typed.verdict}.",
        "Test the variable's value, not whether it is given, or take its default away.",
        typed,
    )
