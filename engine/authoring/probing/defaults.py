"""Finds a verdict that moves when a default is typed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce

from .finding import Sighting
from .pushing import Push
from .trial import Trial

_SEARCHES = 3  # for each default


def moving_defaults(bases: Sequence[Trial]) -> Iterator[Sighting]:
    found, searches = set(), Counter[str]()
    for base in bases:
        for symbol in (symbol for symbol in _suspects(base) if symbol not in found):
            plain = base.without(symbol) if symbol in base.given else base
            if _judgement(plain) == _judgement(_typed(plain, symbol)):
                continue
            # Something moves. If it is not the verdict, it may be so in a design nearer its limits.
            searches[symbol] += 1
            others = _pushed(plain) if searches[symbol] <= _SEARCHES else ()
            for design in (design for group in ([plain], others) for design in group):
                if (typed := _typed(design, symbol)).verdict != design.verdict:
                    found.add(symbol)
                    yield _sighting(symbol, design, typed)
                    break


def _suspects(base: Trial) -> list[str]:
    """Those that it leaves out are first typed all at once, which clears most designs in one try."""
    defaults = [
        s for s, variable in base.variables.items() if variable.default is not None and not variable.lock
    ]
    left_out = [symbol for symbol in defaults if symbol not in base.given]
    is_clear = _judgement(reduce(_typed, left_out, base)) == _judgement(base)
    return [symbol for symbol in defaults if symbol in base.given or not is_clear]


def _typed(trial: Trial, symbol: str) -> Trial:
    return trial.stating(symbol, trial.variables[symbol].default)


def _judgement(trial: Trial) -> object:
    checks = [c for c in trial.result.checks if c.status != "not-applicable"]
    return trial.verdict, [(c.id, c.status, c.margin and f"{c.margin:.6f}") for c in checks]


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
