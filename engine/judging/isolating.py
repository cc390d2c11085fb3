"""Judges what can be judged of an assembly when some of its elements have bad input."""

from collections.abc import Callable, Mapping

from ..messages import InputError, Message, listed
from ..reading.spec import Spec, without_elements
from .result import UNREADABLE, ElementResult, Result, refusal


def sparing_the_others(
    spec: Spec, name: str, elements: Mapping[str, str], judged: Callable[[Spec, list[Message]], Result]
) -> Result:
    """`judged` takes what is left of the spec, and the errors so far."""
    errors, absent = list[Message](), frozenset[str]()
    result = None
    while result is None:
        try:
            result = judged(without_elements(spec._replace(absent=absent), absent), errors)
        except InputError as error:
            errors = list(dict.fromkeys([*errors, *error.messages]))
            blamed = {message.subject.partition(".")[0] for message in error.messages}
            if not blamed < elements.keys() - absent:
                result = refusal(errors, name, spec.place)
            absent |= blamed
    if errors:
        if result.solved:
            result.reason = f"{listed(sorted(absent))} cannot be judged. Of the others: {result.reason}"
        result.verdict, result.spec = "error", spec
        result.safety = "unsafe" if result.safety == "unsafe" else "unknown"
        unjudged = {one: ElementResult(str(rules), "error", UNREADABLE) for one, rules in elements.items()}
        result.elements = {**unjudged, **result.elements}
    return result
