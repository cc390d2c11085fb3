"""Results as Markdown, for a pull request or an e-mail."""

from collections.abc import Iterator, Sequence

from ...judging.result import Result
from ...presenting.check_phrases import (
    check_lines,
    margin_text,
    pack_identity,
    printable,
    shown_checks,
    step_lines,
    step_origin,
)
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
from ...presenting.working import WorkedStep, working
from ...version import VERSION
from .markup import escaped, table


def as_markdown(result: Result, *, steps: bool = False) -> str:
    return "\n\n".join("\n".join(block) for block in _blocks(result, steps)) + "\n"


def _blocks(result: Result, steps: bool) -> Iterator[list[str]]:
    yield [f"## {result.verdict.upper()}: {escaped(result.name)}"]
    review = f" {safety_sentence(result)} {calculation_sentence(result)}" if result.claims else ""
    yield [escaped(result.reason + review)]
    if result.masked:
        yield [f"> **Danger: {escaped(masking_sentence(result))}**"]
    if checks := shown_checks(result):
        rows = [
            (
                c.word,
                c.id,
                margin_text(c),
                "; ".join([*check_lines(c), *([c.advice] if c.status == "fail" and c.advice else [])]),
            )
            for c in checks
        ]
        yield _table(("Status", "Check", "Margin", "Figures"), rows)
    for _, heading, sentences in design_sections(result):
        yield [f"### {heading}"]
        yield [f"- {escaped(sentence)}" for sentence in sentences]
    if result.claims:
        yield ["### Submitted figures"]
        yield _table(
            ("Status", "Figure", "Submitted", "Remark"),
            [(c.status, c.name, c.written, claim_remark(c, result)) for c in result.claims],
        )
    for claim in (claim for claim in result.claims if claim.status == "wrong"):
        yield [f"**Slip in {escaped(claim.name)}.** {escaped(' '.join(slip_sentences(claim, result)))}"]
        if step := slip_step(claim, result):
            yield _indented(step)
    if trusted := trust_rows(result):
        yield ["### Taken on trust"]
        yield _table(("Figure", "Value", "Why"), trusted)
    if result.messages:
        yield ["### Messages"]
        yield [f"- **{message.level}** {escaped(str(message))}" for message in result.messages]
    if steps and result.solved:
        yield ["### Working"]
        for step in working(result.solved):
            yield [f"**{escaped(step.name)}** ({escaped(step_origin(step) or step.entry_id)})"]
            yield _indented(step)
    judged = f", rules {pack_identity(result.pack)}" if result.pack else ""
    spec = f", spec {result.file or ''} (content {result.spec.digest})" if result.spec else ""
    yield [escaped(f"mechcheck {VERSION}{judged}{spec}")]


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    def cells(row: Sequence[str]) -> list[str]:
        return [f"**{cell}**" if cell in ("fail", "wrong") else escaped(cell) for cell in row]

    return table(header, map(cells, rows))


def _indented(step: WorkedStep) -> list[str]:
    """An indented block, which unlike a fence cannot be closed from inside."""
    return [f"    {printable(line)}" for line in step_lines(step)]
