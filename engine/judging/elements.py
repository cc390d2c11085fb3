"""The verdict on each element of an assembly."""

from collections.abc import Iterator, Sequence

from ..packs.model import Pack
from ..reading.elements import is_within
from .result import CheckResult, ClaimResult, ElementResult, governing_check
from .verdict import verdict_on


def element_results(
    pack: Pack, checks: Sequence[CheckResult], claims: Sequence[ClaimResult]
) -> dict[str, ElementResult]:
    # A doubt about the whole solution is one about every element.
    common = [check for check in checks if check.id == "solution"]
    found = {}
    for name, element in pack.elements.items():
        own = [check for check in checks if is_within(check.id, name)] + common
        verdict, reason = verdict_on(own, [claim for claim in claims if is_within(claim.name, name)])
        found[name] = ElementResult(element.pack, verdict, reason, governing_check(own))
    return found


def unjudged_elements(pack: Pack, checks: Sequence[CheckResult]) -> Iterator[CheckResult]:
    """The others' checks must not carry an element to which none applies."""
    judged = [
        check.id for check in checks if check.decides and not (check.is_quiet and check.status == "pass")
    ]
    for name in pack.elements:
        if not any(is_within(check, name) for check in judged):
            reason = f"No check applies to the givens of {name}."
            yield CheckResult(f"{name}.checks", "unknown", reason=reason, automatic=True)
