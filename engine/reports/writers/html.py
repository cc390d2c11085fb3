"""Results as one HTML file that loads nothing from outside."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from ...judging.result import CheckResult, Result
from ...presenting import check_phrases, review_phrases
from ...presenting.dependencies import dependency_graph
from ...presenting.design_phrases import design_sections
from ...presenting.plotting import plots
from ...presenting.working import WorkedStep, working
from ...version import VERSION
from ..drawing import mathml
from ..drawing.graph_svg import graph_svg
from ..drawing.plot_svg import plot_svg

_MARKS = {
    **dict.fromkeys(("pass", "agrees", "safe", "right"), "✓"),
    **dict.fromkeys(("fail", "wrong", "unsafe", "error"), "✗"),
    **dict.fromkeys(("unknown", "incomplete", "unchecked"), "?"),
    **dict.fromkeys(("warn", "warning"), "!"),
    "carried": "↳",
}
_MOST_GRAPH_NODES = 250


def design_html(result: Result) -> Markup:
    """One design's report, to go inside a page."""
    return Markup(template("design.html").render(result=result))


@cache
def template(name: str) -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("page")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_visible,
    )
    environment.globals.update(
        phrases=check_phrases,
        review=review_phrases,
        version=VERSION,
        marks=_MARKS,
        working=working,
        design_sections=design_sections,
        plots=plots,
        plot_svg=plot_svg,
        graph=_graph,
        bar=_bar,
        typeset_step=_typeset_step,
        symbol=lambda text: mathml.math(mathml.symbol(text)),
    )
    return environment.get_template(name)


def _visible(value: Any) -> Any:
    return (
        check_phrases.printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value
    )


def _graph(result: Result) -> Markup | None:
    if not result.solved:
        return None
    graph = dependency_graph(result, result.solved, [claim.symbol for claim in result.claims], deciding=True)
    slips = {claim.name for claim in result.claims if claim.status == "wrong"}
    return graph_svg(graph, slips) if 0 < len(graph.nodes) <= _MOST_GRAPH_NODES else None


def _bar(check: CheckResult) -> Markup:
    """A bar from the limit, which stands in the middle: right for room to spare, left for excess."""
    if check.margin is None:
        return Markup()
    length = max(1.0, min(1.0, abs(check.margin)) * 50)
    return Markup(
        '<span class="bar {}" aria-hidden="true"><i style="left:{:.0f}%;width:{:.0f}%"></i></span>'
    ).format(check.word, 50 if check.margin >= 0 else 50 - length, length)


def _typeset_step(step: WorkedStep) -> list[Markup]:
    """The pieces of one line of working, between which it may wrap."""
    result = mathml.equals(mathml.figure(step.result))
    answer = mathml.math(mathml.symbol(step.symbol), result)
    if step.formula is None:
        return [answer]
    if not step.explicit:
        return [
            *(mathml.math(mathml.typeset(step.formula, figures)) for figures in (None, step.figures)),
            answer,
        ]
    right = step.formula.operands[1]
    first, *others = dict.fromkeys(
        [*(mathml.equals(mathml.typeset(right, f)) for f in (None, step.figures)), result]
    )
    return [mathml.math(mathml.symbol(step.symbol), first), *map(mathml.math, others)]
