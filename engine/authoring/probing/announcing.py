"""Tells whether a result owns up to what it leaves out."""

from functools import lru_cache

from ...expressions.conditions import condition
from ...expressions.tree import symbols_in
from ...packs.model import Check, Pack
from .trial import Trial


def is_said_to_be_skipped(check: Check, trial: Trial) -> bool:
    """Its mode is listed as unchecked or waived, or is ruled out."""
    result, solution = trial.result, trial.solution
    if any(check.mode == listed.mode or check.id in listed.checks for listed in result.unchecked):
        return True
    rulings = (mode.ruled_out for mode in trial.pack.modes if mode.id == check.mode and mode.ruled_out)
    return check.mode in trial.waive or any(condition(r)(solution.values, solution.written) for r in rulings)


def is_said_to_be_unjudged(symbol: str, trial: Trial) -> bool:
    """The input is listed as unused, or bears on a mode that is listed as unchecked or waived."""
    result, pack = trial.result, trial.solution.pack
    if trial.variables[symbol].name in result.unused:
        return True
    skipped, fed = {*(listed.mode for listed in result.unchecked), *trial.waive}, _fed_by(pack, symbol)
    return any(
        check.mode in skipped and fed & (check.symbols | symbols_in(check.when)) for check in pack.checks
    ) or any(
        mode.id in skipped and fed & (mode.raised_by | symbols_in(mode.raised_when)) for mode in pack.modes
    )


@lru_cache(maxsize=4096)
def _fed_by(pack: Pack, symbol: str) -> frozenset[str]:
    """The symbol, and all that may be calculated from it."""
    found = [symbol]
    for source in found:  # grows as it is read
        for relation in pack.relations:
            if source in relation.symbols or source in symbols_in(relation.when):
                is_forward = relation.output and relation.output != source
                gives = {relation.output or ""} if is_forward else relation.symbols - pack.usual
                found += sorted(gives.difference(found)) if is_forward or source == symbol else ()
    return frozenset(found)
