"""Judges checks on arrays, as `judging.checks` does for one design."""

from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..expressions.compiling import Values
from ..expressions.tree import COMPARISONS, OPPOSITES, Expression, Operation, apply, symbols_in, values_needed
from ..judging.margins import DIRECTIONS, LEAST_DEGREES, comparison_scales
from ..judging.point import CheckedPoint
from ..judging.result import VERDICTS, CheckResult, Solved
from ..judging.rules import RuleChecker
from ..packs.model import Check
from ..reading.units import ZERO_CELSIUS
from .arrays import are_equal, choice, on_arrays, truth

FAIL, UNKNOWN, PASS, NOT_APPLICABLE = (np.int8(code) for code in range(4))
STATUSES = ("fail", "unknown", "pass", "not-applicable")
VERDICT_CODES = {verdict: np.int8(code) for code, verdict in enumerate(VERDICTS)}
_NO_MARGIN = 1e300


class Judgement(NamedTuple):
    """Each field is one value, or an array with one for each point."""

    verdict: Any  # a position in VERDICTS
    governing: Any  # a position among the pack's checks; -1 for none, and their number for "solution"
    margins: dict[int, Any]  # by position; NaN for none


def judge_arrays(model: CheckedPoint, values: Values, varying: set[str]) -> Judgement:
    if model.errors:
        return Judgement(VERDICT_CODES["error"], -1, {})
    solution = model.solved.solution
    judge = RuleChecker(solution, model.solved.display)
    margins: dict[int, Any] = {}
    worst: Any = NOT_APPLICABLE
    least: Any = np.inf
    governing: Any = np.int16(-1)
    any_passed: Any = np.False_
    for at, result in enumerate(model.checks):
        check = solution.pack.checks[at] if at < len(solution.pack.checks) else None
        if check is None or varying.isdisjoint(
            check.symbols | values_needed(check.when) | values_needed(check.valid)
        ):
            status, margin = _as_codes(result)
        else:
            status, margin = _judge_check(check, judge, model.solved, values)
        if np.all(status == NOT_APPLICABLE):
            continue
        margins[at] = margin
        if result.severity == "error":
            score = choice(np.isnan(margin), _NO_MARGIN * (1 + result.automatic), margin)
            is_worse = (status < worst) | ((status == worst) & (score < least) & (status != NOT_APPLICABLE))
            worst, least, governing = (
                np.minimum(status, worst),
                choice(is_worse, score, least),
                choice(is_worse, np.int16(at), governing),
            )
            any_passed = any_passed | ((status == PASS) & (not result.automatic))
    settled = choice((worst == PASS) & any_passed, VERDICT_CODES["pass"], VERDICT_CODES["incomplete"])
    return Judgement(choice(worst == FAIL, VERDICT_CODES["fail"], settled), governing, margins)


def _as_codes(result: CheckResult) -> tuple[Any, Any]:
    return np.int8(STATUSES.index(result.status)), np.nan if result.margin is None else result.margin


def _judge_check(check: Check, judge: RuleChecker, solved: Solved, values: Values) -> tuple[Any, Any]:
    written = solved.solution.written
    applies, is_off = truth(check.when, values, written)
    off = UNKNOWN if judge.doubt_about(values_needed(check.when)) else NOT_APPLICABLE
    if np.all(is_off):
        return off, np.nan
    holds, breaks = truth(check.require, values, written)
    passes, fails = applies & holds, applies & breaks
    if check.automatic:
        return choice(passes, PASS, choice(fails, FAIL, NOT_APPLICABLE)), np.nan
    passes = passes & truth(check.valid, values, written)[0] & (not judge.doubt_about(check.symbols))
    status = choice(passes, PASS, choice(fails, FAIL, choice(is_off, off, UNKNOWN)))
    margin = _margin(check.require, solved, values, negated=False) if check.has_margin else np.nan
    return status, choice((passes & (margin >= 0)) | (fails & (margin <= 0)), margin, np.nan)


def _margin(tree: Expression, solved: Solved, values: Values, negated: bool) -> Any:
    match tree:
        case Operation("not", (operand,)):
            return _margin(operand, solved, values, not negated)
        case Operation("and" | "or" as name, operands):
            parts = (_margin(operand, solved, values, negated) for operand in operands)
            return reduce(np.fmin if (name == "and") != negated else np.fmax, parts)
        case Operation(sign, sides) if sign in COMPARISONS and symbols_in(tree) <= values.keys():
            if direction := DIRECTIONS.get(OPPOSITES[sign] if negated else sign):
                entered, shown = comparison_scales(solved.solution.pack, apply(sign, *sides), solved.display)
                a, b = (on_arrays(side)(values) for side in sides)
                limit = np.abs(entered.to_si(b if symbols_in(sides[0]) else a))
                limit = np.maximum(np.abs(limit - ZERO_CELSIUS), LEAST_DEGREES) if shown.offset else limit
                share = choice(are_equal(a, b), 0.0, direction * entered.factor * (a - b)) / limit
                return choice(np.isfinite(share), share, np.nan)
    return np.nan
