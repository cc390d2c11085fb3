"""Sizes an assembly element by element, upstream first, so that its sizes do not multiply into one search."""

from collections.abc import Iterator

from ..expressions.printing import as_text
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.findings import Sizing
from ..judging.result import CheckResult
from ..packs.links import linked_elements
from ..packs.model import Pack
from ..reading.elements import element_of
from ..solving.givens import Givens
from .request import Request
from .sizing import size


def size_in_stages(
    givens: Givens, request: Request, checker: DesignChecker
) -> tuple[CheckedDesign, Sizing, DesignChecker]:
    """An objective that the spec states joins all the sizes, as it may trade one against another."""
    if not givens.pack.elements or request.is_joint:
        return size(givens, request, checker)
    found, doubts, margins = list[Sizing](), dict[str, CheckResult](), dict[str, float]()
    givens = givens.without({variable.symbol for variable in request.candidates})
    for stage, judged in _stages(givens.pack, request):
        checked, sizing, checker = size(givens, stage, checker._replace(only=judged, least_margins=None))
        givens, margins = checked.point.solved.givens, margins | dict(checker.least_margins or {})
        found.append(sizing)
        doubts |= {check.reason: check for check in checked.checks if check.id == "size"}
    checker = checker._replace(only=None, least_margins=margins)
    whole = checker.check(givens)
    worst = min(doubts.values(), key=lambda check: check.status != "fail", default=None)
    checks = (*whole.checks, worst._replace(reason=" ".join(doubts))) if worst else whole.checks
    sizing = Sizing(
        all(one.found for one in found),
        tuple(each for one in found for each in one.sizes),
        next((one.governing for one in found if not one.found), found[0].governing),
        sum(one.tried for one in found),
        "; ".join(dict.fromkeys(one.objective for one in found if one.objective)),
        tuple(warning for one in found for warning in one.warnings),
    )
    return whole._replace(checks=checks), sizing, checker


def _stages(pack: Pack, request: Request) -> Iterator[tuple[Request, frozenset[str]]]:
    """Each search, with the elements that judge it: those that it bears on, and no later size does."""
    behind = {name: {name} for name in ("", *pack.elements, *(v.symbol for v in request.candidates))}
    links = [*linked_elements(pack), *((name, "") for name in pack.elements)]
    for _ in pack.elements:
        for source, target in links:
            behind.setdefault(target, {target}).update(behind.get(source, ()))
    homes = {variable: element_of(variable.symbol) or variable.symbol for variable in request.candidates}
    waiting = list(dict.fromkeys(homes.values()))
    while waiting:
        # Elements that are linked in a loop are sized together.
        first = min(waiting, key=lambda home: len(behind[home].intersection(waiting)))
        group = [home for home in waiting if home in behind[first]]
        if first not in pack.elements:  # a shared size is judged by the elements that read it
            readers = {target for source, target in links if source == first}
            group = [home for home in waiting if home in group or any(home in behind[one] for one in readers)]
        waiting = [home for home in waiting if home not in group]
        judged = frozenset(
            name for name, own in behind.items() if not own.isdisjoint(group) and own.isdisjoint(waiting)
        )
        candidates = {
            variable: values for variable, values in request.candidates.items() if homes[variable] in group
        }
        element = pack.elements.get(first) if len(group) == 1 and len(candidates) > 1 else None
        objective = element.objective if element else None
        text = f"least {as_text(objective)}" if objective else ""
        yield request._replace(candidates=candidates, objective=objective, objective_text=text), judged
