"""The wording of a review, which every writer shares."""

from ..display import digits
from ..judging.result import ClaimResult, Result
from ..messages import listed
from .check_phrases import percent
from .legible import legible
from .working import WorkedStep, worked_step

_SAFETY = {
    "safe": "The design is safe by these rules.",
    "unsafe": "The design is not safe.",
    "unknown": "The design is not shown to be safe.",
}
_SIDES = {
    "safe": "It errs on the safe side.",
    "neutral": "It affects no deciding check.",
    "unknown": "Its effect on the checks cannot be worked out.",
}
_TESTS = {
    "arithmetic": "the arithmetic is wrong",
    "substitution": "the substitution is wrong",
    "method": "the method is wrong",
}
_ORIGINS = {
    "given": "given",
    "default": "assumed",
    "locked": "locked by the pack",
    "sized": "chosen",
    "linked": "linked",
}


def safety_sentence(result: Result) -> str:
    return _SAFETY[result.safety]


def calculation_sentence(result: Result) -> str:
    slips = [
        f"{legible(claim.name)} on line {claim.line}" if result.submission and claim.line else claim.name
        for claim in result.claims
        if claim.status == "wrong"
    ]
    if len(slips) == 1:
        return f"The calculation has one slip, at {slips[0]}."
    if slips:
        return f"The calculation has {len(slips)} slips, the first at {slips[0]}."
    if unread := sum(claim.status == "unread" for claim in result.claims):
        return f"The calculation could not all be checked: {_steps(unread)} could not be read."
    if result.calculation == "unchecked":
        return "The calculation could not all be checked."
    tolerance = digits(100 * min(claim.tolerance for claim in result.claims))
    differing = sum(claim.status == "differs" for claim in result.claims)
    conventions = f", with another convention in {_steps(differing)}" if differing else ""
    return f"The calculation is right, to {tolerance} %{conventions}."


def _steps(count: int) -> str:
    return "one step" if count == 1 else f"{count} steps"


def masking_sentence(result: Result) -> str:
    return f"The submitted figures pass {listed(result.masked)}, but the true figures fail."


def figure_of(claim: ClaimResult, figure: float | str | None, result: Result) -> str:
    """One of a claim's figures, with its unit."""
    if figure is None or isinstance(figure, str):
        return figure or ""
    if result.submission or not result.solved or not claim.symbol:  # in the author's own unit
        return f"{digits(figure, 5)} {claim.unit}".strip()
    scale = result.solved.display.unit(result.solved.solution.pack.variables[claim.symbol])[1]
    return f"{digits(figure, 5)} {scale.label}".strip()


def claim_remark(claim: ClaimResult, result: Result) -> str:
    true = figure_of(claim, claim.recomputed, result)
    match claim.status:
        case "agrees":
            return f"recomputed {true}" if true else "holds"
        case "differs":
            return f"the pack gives {true}" if true else "follows another convention"
        case "unread":
            return "could not be read"
        case "unchecked":
            return "could not be tested" if result.submission else "the givens do not determine it"
    correction = f"should be {true}" if true else ""
    if claim.status == "carried":
        return "; ".join(filter(None, (correction, carrying(claim))))
    findings = (correction + _how_far(claim, result), _TESTS.get(claim.failed or ""))
    return "; ".join(filter(None, findings)) or "does not follow"


def carrying(claim: ClaimResult) -> str:
    if claim.carries:
        return f"carries the slip in {listed(claim.carries)}"
    if not claim.follows_from:
        return "follows from the earlier figures"
    return f"follows from the rounded {listed(claim.follows_from, most=3)}"


def slip_step(claim: ClaimResult, result: Result) -> WorkedStep | None:
    """The true working of a wrong figure."""
    if result.submission and claim.failed != "method":  # the author's own formula is sound
        return None
    step = result.solved.solution.step_of.get(claim.symbol) if result.solved else None
    return worked_step(step, result.solved) if step and result.solved and claim.status == "wrong" else None


def slip_sentences(claim: ClaimResult, result: Result) -> list[str]:
    sentences = [claim.remark] if claim.remark else []
    if claim.status != "wrong":
        return sentences
    if result.solved and claim.symbol in result.solved.solution.known and not result.submission:
        sentences.append("It is not the figure that the problem gives.")
    if claim.expected is not None:
        sentences.append(
            f"The submitter's own earlier figures give {figure_of(claim, claim.expected, result)}."
        )
    if claim.causes:
        sentences.append(f"Likely cause: {'; or '.join(claim.causes)}.")
    if claim.side is None and result.submission:
        return sentences
    unsafe = f"It errs on the unsafe side: it flatters {listed(claim.flatters)}."
    return [*sentences, _SIDES.get(claim.side or "unknown", unsafe)]


def input_rows(result: Result) -> list[tuple[str, str, str, str]]:
    """Name, symbol, value and origin of each given, and of each default that matters."""
    if not result.solved:
        return []
    variables, display = result.solved.solution.pack.variables, result.solved.display
    return [
        (
            variables[symbol].name,
            symbol,
            stated.text.lstrip("= ")
            if variables[symbol].is_list or stated.span or stated.value is None
            else display.text(variables[symbol], stated.value, 6),
            _ORIGINS[stated.origin],
        )
        for symbol, stated in result.solved.givens.stated.items()
        if stated.origin != "default" or variables[symbol].name in result.assumptions
    ]


def trust_rows(result: Result) -> list[tuple[str, str, str]]:
    """Name, value and reason for each figure that a reviewer must take on trust."""
    if not result.solved:
        return []
    solution, display = result.solved.solution, result.solved.display
    estimated = {relation.output for relation in solution.pack.relations if relation.estimate}
    stated = {name for check in result.checks for name in check.stated}
    rows = []
    for name, value in result.values.items():
        variable = solution.pack.variables[value.symbol]
        if value.estimate is None and name not in stated and value.origin != "given":
            continue
        shown = display.text(variable, solution.values[value.symbol])
        if value.estimate is not None:
            estimate = f"{digits(value.estimate)} {display.unit(variable)[1].label}".strip()
            rows.append((name, shown, f"replaces the pack's estimate of {estimate}"))
        elif name in stated:
            rows.append((name, shown, "stated, not calculated"))
        elif value.origin == "given" and value.symbol in estimated:
            rows.append((name, shown, "stated; the givens allow no estimate to compare"))
    return rows + [(name, shown, "the pack's default") for name, shown in result.assumptions.items()]


def _how_far(claim: ClaimResult, result: Result) -> str:
    if isinstance(claim.claimed, str) or not isinstance(claim.recomputed, float) or not claim.recomputed:
        return ""
    variable = result.solved.solution.pack.variables.get(claim.symbol) if result.solved else None
    if variable and variable.unit.is_temperature:
        return ""
    return f" (off by {percent(claim.claimed / claim.recomputed - 1)})"
