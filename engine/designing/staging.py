"""Sizes an assembly element by element, upstream first, so that its sizes do not multiply into one search."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..expressions.printing import as_text
from ..judging.design import CheckedDesign, DesignChecker
from ..judging.findings import Sizing
from ..messages import listed
from ..packs.links import linked_elements
from ..packs.model import Pack
from ..reading.elements import element_of
from ..solving.givens import Givens
from .request import Request
from .sizing import size

_RETRIES = 8  # of each earlier size, for an element that no size suits


class _Stage(NamedTuple):
    request: Request
    judged: frozenset[str]  # the elements that it bears on, and no later size does
    homes: frozenset[str]  # the elements, or shared values, that it sizes
    behind: frozenset[str]  # those that bear on the judged ones
    passed_over: str = ""  # why its smaller sizes are no longer candidates


class _Outcome(NamedTuple):
    stage: _Stage
    checked: CheckedDesign
    sizing: Sizing
    checker: DesignChecker

    @property
    def givens(self) -> Givens:
        return self.checked.point.solved.givens

    @property
    def margin(self) -> float:
        governing = self.checked.governing
        return governing.margin if governing and governing.margin is not None else -math.inf


def size_in_stages(
    givens: Givens, request: Request, checker: DesignChecker
) -> tuple[CheckedDesign, Sizing, DesignChecker]:
    """An objective that the spec states joins all the sizes, as it may trade one against another."""
    if not givens.pack.elements or request.is_joint:
        return size(givens, request, checker)
    givens = givens.without({variable.symbol for variable in request.candidates})
    done = list[_Outcome]()
    for stage in _stages(givens.pack, request):
        done = _continued(done, [stage], givens, checker)
        if done[-1].checked.verdict == "fail":
            done = _revised(done, givens, checker) or done
    return _summed_up(done)


def _continued(
    done: list[_Outcome], stages: list[_Stage], start: Givens, checker: DesignChecker
) -> list[_Outcome]:
    done = list(done)
    for stage in stages:
        givens, before = (done[-1].givens, done[-1].checker) if done else (start, checker)
        checked, sizing, after = size(
            givens, stage.request, before._replace(only=stage.judged, least_margins=None)
        )
        if stage.passed_over:
            sizes = (one._replace(limit=None, smaller=stage.passed_over, remark="") for one in sizing.sizes)
            sizing = sizing._replace(sizes=tuple(sizes))
        done.append(_Outcome(stage, checked, sizing, after))
    return done


def _revised(done: list[_Outcome], start: Givens, checker: DesignChecker) -> list[_Outcome] | None:
    """Goes back to the next passing size of an earlier variable, for as long as the miss grows nearer."""
    missed = done[-1].stage
    why = f"Smaller sizes leave no {listed(one.name for one in missed.request.candidates)} that passes."
    for at in reversed(range(len(done) - 1)):
        stage, last = done[at].stage, done
        (variable, values), *others = stage.request.candidates.items()
        if others or not done[at].sizing.found or stage.homes.isdisjoint(missed.behind):
            continue
        for _ in range(_RETRIES):
            if not (larger := values[values.index(last[at].givens.values[variable.symbol]) + 1 :]):
                break
            narrowed = stage._replace(
                request=stage.request._replace(candidates={variable: larger}), passed_over=why
            )
            again = _continued(done[:at], [narrowed, *(one.stage for one in done[at + 1 :])], start, checker)
            if any(old.sizing.found and not new.sizing.found for old, new in zip(done, again, strict=True)):
                break
            if again[-1].sizing.found:
                return again
            if again[-1].margin <= last[-1].margin:
                break
            last = again
    return None


def _summed_up(done: list[_Outcome]) -> tuple[CheckedDesign, Sizing, DesignChecker]:
    margins = {name: least for one in done for name, least in (one.checker.least_margins or {}).items()}
    checker = done[-1].checker._replace(only=None, least_margins=margins)
    whole, found = checker.check(done[-1].givens), [one.sizing for one in done]
    doubts = {check.reason: check for one in done for check in one.checked.checks if check.id == "size"}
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


def _stages(pack: Pack, request: Request) -> Iterator[_Stage]:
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
        own = request._replace(candidates=candidates, objective=objective, objective_text=text)
        yield _Stage(own, judged, frozenset(group), frozenset().union(*(behind[name] for name in judged)))
