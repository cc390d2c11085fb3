"""The wording of sizes, tolerances and remedies, which every writer shares."""

from ..display import digits
from ..judging.findings import Caution, Remedy
from ..judging.result import Result
from .check_phrases import percent


def design_sections(result: Result) -> list[tuple[str, str, list[str]]]:
    """The tag for text, the heading for a report, and the sentences of each section that applies."""
    sections = (
        ("size", "Standard sizes", _sizing(result)),
        ("tolerance", "Tolerances", _tolerances(result)),
        ("remedy", "Single changes that make it pass", _remedies(result)),
    )
    return [section for section in sections if section[2]]


def _sizing(result: Result) -> list[str]:
    if not (sizing := result.sizing) or any(
        check.id == "size" and check.automatic for check in result.checks
    ):
        return []
    lines = [f"Chosen from {sizing.tried:,} combinations by {sizing.objective}."] if sizing.objective else []
    for size in sizing.sizes:
        governs = f", where {size.governing} governs" if sizing.found and size.governing else ""
        lines.append(f"{size.name} = {size.text}{governs}. {size.remark}".strip())
        lines += [f"The next smaller: {size.smaller}"] if size.smaller else []
    lines += [f"This choice {_warning(caution)}" for caution in sizing.warnings]
    return lines if sizing.found else [*lines, "This holds only for the checks that could be settled."]


def _tolerances(result: Result) -> list[str]:
    if not (found := result.tolerances):
        return []
    lines = [f"Checks are judged at their worst case, and values are nominal. Searched {found.searched}"]
    if found.nominal_margin is not None:
        lines.append(
            f"The nominal margin of {found.check} is {percent(found.nominal_margin)}. Alone, each takes off:"
        )
        lines += [
            f"{digits(100 * (effect.loss or 0), 2)} points: {effect.name} = {effect.span}"
            for effect in found.effects
        ]
    return lines


def _remedies(result: Result) -> list[str]:
    if result.remedies is None:
        return []
    return list(map(remedy_text, result.remedies)) or [
        "No single change to a given design variable makes every check pass."
    ]


def remedy_text(remedy: Remedy) -> str:
    outcome = f" ({remedy.governing} then {percent(remedy.margin)})" if remedy.margin is not None else ""
    warnings = " It also ".join(map(_warning, remedy.warnings))
    return f"{remedy.text}{outcome}{warnings and f', but it {warnings}'}"


def _warning(caution: Caution) -> str:
    if caution.check is None:
        return f"draws a warning: {caution.text}"
    if caution.old_margin is None:
        return f"warns of {caution.text}"
    return f"worsens {caution.text} That was {percent(caution.old_margin)}."
