"""Results as text for a terminal: the verdict, then the checks, then the working."""

from collections.abc import Container, Iterator, Sequence

from ...judging.result import CheckResult, Result, Solved
from ...messages import Message, listed
from ...presenting.check_phrases import (
    check_lines,
    margin_text,
    pack_identity,
    shown_checks,
    step_lines,
    step_origin,
)
from ...presenting.coverage_phrases import coverage_sentences
from ...presenting.dependencies import Explanation
from ...presenting.design_phrases import design_sections
from ...presenting.review_phrases import (
    calculation_sentence,
    claim_remark,
    masking_sentence,
    safety_sentence,
    slip_sentences,
    slip_step,
    trust_rows,
)
from ...presenting.working import working
from ..terminal import Line, tag


def result_lines(result: Result, *, steps: bool = False) -> Iterator[Line]:
    rules = f" ({result.rules})" if result.rules else ""
    yield [(result.verdict.upper(), f"bold {tag(result.verdict)[1]}"), (f"  {result.name}", "bold"), rules]
    if result.verdict != "error":
        yield [f"  {result.reason}"]
    yield from ([f"  {sentence}"] for sentence in coverage_sentences(result))
    if result.claims:
        yield [f"  {safety_sentence(result)} {calculation_sentence(result)}"]
    if result.masked:
        yield [("  DANGER    ", "bold red"), (masking_sentence(result), "bold")]
    yield from _check_table(shown_checks(result))
    for word, _, sentences in design_sections(result):
        for at, sentence in enumerate(sentences):
            yield [tag("" if at and word != "remedy" else word), sentence]
    yield from _claim_table(result)
    yield from (_message(message) for message in result.messages)
    if result.solved:
        yield from _found(result.solved)
    if result.claims and (trusted := [row for row in trust_rows(result) if row[0] not in result.assumptions]):
        yield [tag("trusted"), ", ".join(f"{name} = {value}" for name, value, _ in trusted)]
    if result.columns:
        yield [tag("columns"), ", ".join(f"{name} = {text}" for name, text in result.columns.items())]
    if result.unused:
        yield [tag("unused"), ", ".join(result.unused)]
    if result.assumptions:
        yield [tag("assumed"), ", ".join(f"{name} = {value}" for name, value in result.assumptions.items())]
    if steps and result.solved:
        yield from _working(result.solved, result.solved.solution.values)
    if result.pack:
        where = f"{result.file}:{result.line}, judged" if result.file else "Judged"
        yield [(f"  {where} by {pack_identity(result.pack)}", "dim")]


def explanation_lines(result: Result, solved: Solved, explained: Explanation) -> Iterator[Line]:
    yield [(result.name, "bold"), f" ({result.rules})"]
    yield from _check_table([explained.check] if explained.check else [])
    if explained.symbol:
        variable = solved.solution.pack.variables[explained.symbol]
        if explained.gap:
            yield [tag("unknown"), f"{variable.name} is not determined. {explained.gap}"]
        else:
            yield [tag("value"), solved.display.stating(variable, solved.solution.values[explained.symbol])]
    yield from (_message(message) for message in result.messages if message.level != "info")
    if explained.lineage:
        yield from _working(solved, explained.lineage)


def _check_table(shown: Sequence[CheckResult]) -> Iterator[Line]:
    width = max((len(check.id) for check in shown), default=0)
    margins = max((len(margin_text(check)) for check in shown), default=0)
    for check in shown:
        first, *others = check_lines(check)
        yield [tag(check.word), f"{check.id:<{width}}  {margin_text(check):>{margins}}  {first}"]
        advice = [check.advice] if check.status == "fail" and check.advice else []
        for line in (*others, *advice):
            yield [tag(""), f"{'':<{width + margins + 2}}  {line}"]


def _claim_table(result: Result) -> Iterator[Line]:
    width = max((len(f"{claim.name} = {claim.written}") for claim in result.claims), default=0)
    for claim in result.claims:
        yield [
            tag(claim.status),
            f"{claim.name} = {claim.written}".ljust(width),
            f"  {claim_remark(claim, result)}",
        ]
        step = slip_step(claim, result)
        for line in (*(step_lines(step) if step else ()), *slip_sentences(claim, result)):
            yield [tag(""), f"  {line}"]


def _message(message: Message) -> Line:
    return [tag("note" if message.level == "info" else message.level), str(message)]


def _found(solved: Solved) -> Iterator[Line]:
    """The inputs that were worked backwards to, and the results that the pack wants shown."""
    pack, values = solved.solution.pack, solved.solution.values
    if found := [
        solved.display.stating(pack.variables[step.symbol], values[step.symbol])
        for step in solved.solution.steps
        if pack.variables[step.symbol].show
        or (
            step.symbol in pack.inputs
            and not (step.relation.estimate and step.relation.output == step.symbol)
        )
    ]:
        yield [tag("found"), listed(found)]


def _working(solved: Solved, shown: Container[str]) -> Iterator[Line]:
    pack = solved.solution.pack
    yield from ([], [("  Given", "bold")])
    for symbol, stated in solved.givens.stated.items():
        origin = "" if stated.origin == "given" else f" ({stated.origin})"
        variable = pack.variables[symbol]
        if symbol in shown:
            yield [
                f"    {variable.name}: {symbol} = {solved.display.text(variable, stated.value, 6)}{origin}"
            ]
    yield from ([], [("  Working", "bold")])
    for number, step in enumerate((step for step in working(solved) if step.symbol in shown), 1):
        loop = f"  (loop {step.loop}, solved together)" if step.loop else ""
        yield [(f"  {number:>3}. {step.name}", "bold"), loop]
        yield from ([f"       {line}"] for line in step_lines(step))
        if origin := step_origin(step):
            yield [(f"       {origin}", "dim")]
    yield []
