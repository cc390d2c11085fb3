"""Finds an extreme that passes in silence."""

from collections.abc import Iterator, Sequence

from ...expressions.tree import symbols_in
from ...judging.margins import DIRECTIONS
from ...judging.result import CheckResult
from ...packs.model import Check
from ...reading.units import read_unit
from .announcing import is_said_to_be_skipped, is_said_to_be_unjudged
from .finding import Sighting
from .inert import moved_values, moves_a_check
from .pushing import FAR, Push
from .roles import HARM
from .trial import Trial

_FAR_BROKEN = 5.0  # times its limit


def unlimited_warnings(push: Push) -> Iterator[Sighting]:
    """A warning that stays a warning, however far it is broken."""
    for trial in (trial for trial in reversed(push.trials) if trial.verdict == "pass"):
        for check, found in trial.checks.values():
            if found.word != "warn" or check.is_limited or check.no_limit:
                continue
            if _excess(found) >= _FAR_BROKEN and _excess(found) > 1.5 * _excess(
                push.base.checks[check.id][1]
            ):
                margin = f" at {100 * found.margin:.0f} %" if found.margin else ""
                yield Sighting(
                    "extreme",
                    push.symbol,
                    check.id,
                    f"With {trial.shown(push.symbol)} this design passes, and {check.id} only warns{margin}.",
                    "Give the warning an outer limit, or say with no_limit why it needs none.",
                    trial,
                )


def silent_extremes(push: Push) -> Iterator[Sighting]:
    """A load or a duty that nothing stops, or a figure that flatters the design without end."""
    if not push.variable.is_number:
        return
    for way in (1, -1):
        trial = push.extreme(way)
        if not (trial and _passes_in_silence(push, trial)):
            continue
        if push.resizes(push.base, trial, trial.solution.values):
            continue
        gains = [name for name, room in trial.rooms.items() if room > push.base.rooms.get(name, room) + 1e-3]
        is_unstopped = push.role == "duty" and bool(gains) and _bounds_its_inputs(push)
        if way == HARM.get(push.role) and (is_unstopped or (not gains and _is_endless(push, way))):
            yield _sighting(push, trial, "", "Add the check that limits it, or give it a plausible range.")
        elif gains and way != HARM.get(push.role) and _could_flatter(push, way) and _is_endless(push, way):
            yield _sighting(push, trial, f", which flatters {gains[0]}", "Give it a plausible range.")


def _is_endless(push: Push, way: int) -> bool:
    """Or did it only start very far from its limit?"""
    further = push.extreme(way, FAR if push.variable.unit.is_temperature else FAR**2)
    return further is not None and further.verdict == "pass"


def escapes(push: Push) -> Iterator[Sighting]:
    """The design grows worse in some check, and further on passes: it lapses, or loses its sense."""
    for way, trials in ((1, push.up), (-1, push.down)) if push.variable.is_number else ():
        is_followed = push.role in ("load", "strength") and HARM[push.role] == way  # as a backward margin
        if is_followed or not trials or not _passes_in_silence(push, last := trials[-1]):
            continue
        for name, room in push.base.rooms.items():
            worse = [trial for trial in trials if trial.rooms.get(name, room) < room - 1e-3]
            how = _escape(name, push.base, worse, last)
            if how and not push.resizes(push.base, last, last.solution.values):
                remedy = "Add a sanity check or a range that keeps the design where the formula holds."
                yield _sighting(push, last, how, remedy)


def _escape(name: str, base: Trial, worse: Sequence[Trial], last: Trial) -> str:
    check, found = last.checks[name]
    if not worse or is_said_to_be_skipped(check, last):
        return ""
    if found.status == "not-applicable":
        return f", where {name} no longer applies"
    pairs = zip(base.checks[name][1].comparisons, found.comparisons, strict=False)
    if any(a.margin is not None and a.spare is None and a.left > 0 > b.left for a, b in pairs):
        return f", where the figure in {name} has turned negative"
    return f", though it fails {name} on the way there" if any(check in t.failures for t in worse) else ""


def unjudged_input(pushes: Sequence[Push]) -> Iterator[Sighting]:
    """An input that moves values, but no check and no main result, in every example."""
    pushes = [push for push in pushes if push.variable.is_number and push.feeds]
    pushes.sort(key=lambda push: all(kind is not Check for kind, _ in push.feeds))
    if not pushes or pushes[0].role == "incidental" or any(map(moves_a_check, pushes)):
        return
    if any(push.base.variables[symbol].show for push in pushes for symbol in moved_values(push)):
        return
    for push in pushes:
        trial = (push.up or push.down or [push.base])[-1]
        if any(moved_values(push)) and _passes_in_silence(push, trial):
            remedy = "Check what it leads to, or mark that with show: true if it is only a result."
            yield _sighting(push, trial, ", as no check rests on it", remedy)


def _passes_in_silence(push: Push, trial: Trial) -> bool:
    if trial.verdict != "pass" or trial.notes - push.base.notes:
        return False
    if any(trial.pack.find(name) is push.variable for name in trial.waive):
        return False
    # That one mode is unchecked is no excuse for what the input does to those that are checked.
    is_judged = push.role != "duty" and trial.rooms != push.base.rooms
    if not is_judged and is_said_to_be_unjudged(push.symbol, trial):
        return False
    warned = (check for check, found in trial.checks.values() if found.word == "warn")
    return not any(push.symbol in trial.behind(check) for check in warned)


def _bounds_its_inputs(push: Push) -> bool:
    """A pack that gives plausible ranges at all is expected to give them wherever they are needed."""
    return any(variable.plausible for variable in push.base.variables.values())


def _could_flatter(push: Push, way: int) -> bool:
    variable = push.variable
    if push.role == "factor" and way > 0 and variable.default is not None:
        return True
    is_plain = not variable.unit.dimension and push.role in ("factor", "load", "strength")
    is_material = push.role == "strength" and variable.unit.dimension == read_unit("Pa").dimension
    return (is_plain or is_material) and not variable.whole and _bounds_its_inputs(push)


def _excess(found: CheckResult) -> float:
    """How many times too large or too small the worst figure is."""
    times = [1.0]
    for comparison in (c for c in found.comparisons if not c.holds and c.margin is not None):
        assert comparison.margin is not None
        is_upper = (DIRECTIONS[comparison.tree.name] < 0) == bool(symbols_in(comparison.tree.operands[0]))
        times.append(1 - comparison.margin if is_upper else 1 / max(1 + comparison.margin, 1e-12))
    return max(times)


def _sighting(push: Push, trial: Trial, why: str, remedy: str) -> Sighting:
    text = f"This design passes in silence with {trial.shown(push.symbol)}{why}."
    return Sighting("extreme", push.symbol, "", text, remedy, trial)
