"""The verdict on each element of an assembly."""

from collections.abc import Iterator, Sequence

from ..messages import Message
from ..packs.model import Pack
from ..reading.elements import element_of, is_within, mentions, qualified
from .result import CheckResult, ClaimResult, ElementResult, Solved, governing_check
from .verdict import verdict_on


def element_results(
    pack: Pack, checks: Sequence[CheckResult], claims: Sequence[ClaimResult], messages: Sequence[Message]
) -> dict[str, ElementResult]:
    """The `messages` are those whose warnings fail a strict run."""
    warnings = [message.text for message in messages if message.level == "warning"]
    # A doubt about the whole solution is one about every element.
    common = [check for check in checks if check.id == "solution"]
    found = {}
    for name, element in pack.elements.items():
        own = [check for check in checks if is_within(check.id, name)] + common
        if any(mentions(text, name) for text in warnings):
            own += [check for check in checks if check.id == "no-warnings"]
        verdict, reason = verdict_on(own, [claim for claim in claims if is_within(claim.name, name)])
        found[name] = ElementResult(element.pack, verdict, reason, governing_check(own))
    return found


def empty_links(solved: Solved, checks: Sequence[CheckResult]) -> Iterator[CheckResult]:
    """A link that brings no value must not turn a check off. Where one waits already, that says enough."""
    solution = solved.solution
    for symbol, stated in solved.givens.stated.items():
        if stated.origin == "linked" and symbol not in solution.values:
            name = solution.pack.variables[symbol].name
            waiting = {element_of(c.id) for c in checks if c.decides and c.status == "unknown"}
            if not any(one.is_link and one.output == symbol for one in solution.pack.relations):
                remedy = "Mend the element that it reads."
            elif element_of(name) in waiting or (waiting and not element_of(name)):
                continue
            else:
                remedy = "Give what determines that, or remove the link."
            reason = f"{name} is linked to {stated.text[1:].strip()}, which has no value. {remedy}"
            yield CheckResult(qualified("linked", name), "unknown", reason=reason, automatic=True)


def unjudged_elements(pack: Pack, checks: Sequence[CheckResult]) -> Iterator[CheckResult]:
    """The others' checks must not carry an element to which none applies."""
    judged = [
        check.id for check in checks if check.decides and not (check.is_quiet and check.status == "pass")
    ]
    for name in pack.elements:
        if not any(is_within(check, name) for check in judged):
            reason = f"No check applies to the givens of {name}."
            yield CheckResult(f"{name}.checks", "unknown", reason=reason, automatic=True)
