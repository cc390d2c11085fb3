"""Finds the convention by which a claimed figure is sound, though it is not the pack's."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..expressions.tree import symbols_in
from ..packs.model import Convention
from ..solving.attempt import AGREEMENT
from ..solving.solution import Solution
from ..solving.stated import Stated
from .agreement import Agreement
from .conventions import by_conventions
from .replay import replay

# These are tight, since among many conventions one could come near a slip by chance.
_OWN_TOLERANCE, _UNSEEN_TOLERANCE, _MOST_ROUNDING = 0.005, 0.003, 0.02
_ROUND_FIGURE = re.compile(r"\D*[1-9]\d*0(?![\d.,])")  # 6000 may be a guess, and is no evidence for 5810


class Differing(NamedTuple):
    convention: Convention
    rests_on: frozenset[str]  # the submitter's figures that it uses, where they are not exact
    held: Mapping[str, Any]  # what later steps start from


def other_convention(
    symbol: str, claim: Stated, earlier: Mapping[str, Any], agreement: Agreement
) -> Differing | None:
    """In the figure's own step, or else in one unwritten step before it."""
    true = agreement.solution
    if not true.pack.conventions or not true.pack.variables[symbol].is_number:
        return None
    rounding = 0.0 if _ROUND_FIGURE.match(claim.text) else claim.rounding
    claim = claim._replace(rounding=min(rounding, _MOST_ROUNDING * abs(claim.value)))
    inexact = frozenset(one for one, value in earlier.items() if value != true.values.get(one))
    starts = [(true, frozenset[str]()), *([(replay(true, earlier), inexact)] if inexact else [])]
    for solution, used in starts:
        for found in _in_own_step(symbol, claim, solution, used, agreement):
            return found
    return next(_in_unwritten_step(symbol, claim, earlier, *starts[-1], agreement), None)


def _in_own_step(
    symbol: str, claim: Stated, solution: Solution, inexact: frozenset[str], agreement: Agreement
) -> Iterator[Differing]:
    tolerance = agreement.tolerance * _OWN_TOLERANCE / AGREEMENT
    for one in by_conventions(solution.pack, symbol, solution.values, solution.written):
        if agreement.holds(symbol, claim, one.nearest(claim.value), tolerance):
            convention = one.convention
            # A figure in other terms must not flow into the pack's formulas: that would excuse a lost factor.
            value = solution.values[symbol] if convention.restates else claim.value
            read = frozenset[str]().union(*map(symbols_in, convention.ends))
            yield Differing(convention, inexact & solution.lineage(read), {symbol: value})


def _in_unwritten_step(
    symbol: str,
    claim: Stated,
    earlier: Mapping[str, Any],
    theirs: Solution,
    inexact: frozenset[str],
    agreement: Agreement,
) -> Iterator[Differing]:
    tolerance = min(agreement.tolerance, _UNSEEN_TOLERANCE)
    for skipped in sorted(theirs.lineage([symbol]) - {symbol, *earlier}):
        for convention, low, high in by_conventions(theirs.pack, skipped, theirs.values, theirs.written):
            if convention.restates or len(convention.ends) > 1:
                continue
            figure = (low + high) / 2
            again = replay(agreement.solution, {**earlier, skipped: figure})
            if symbol in again.values and agreement.holds(symbol, claim, again.values[symbol], tolerance):
                held = {skipped: figure, symbol: claim.value}
                yield Differing(convention, inexact & again.lineage([symbol]), held)
