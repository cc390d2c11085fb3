"""Finds an input that changes nothing."""

from collections.abc import Iterator, Sequence

from .announcing import is_said_to_be_unjudged
from .finding import Sighting
from .pushing import Push
from .trial import Trial, are_same


def inert_input(pushes: Sequence[Push]) -> Iterator[Sighting]:
    """`pushes` are of one input, in every example that has it."""
    if any(pushes[0].symbol in mode.raised_by for mode in pushes[0].base.pack.modes):
        return
    if not any(map(_matters, sorted(pushes, key=lambda push: not push.feeds))):
        push = next((push for push in pushes if push.symbol in push.base.given), pushes[0])
        yield _sighting(push, "in any example", "Use it in a formula or a check, or remove it.")
        return
    for push in pushes:
        is_stated = push.symbol in push.base.given
        if is_stated and not (
            _is_read(push) or is_said_to_be_unjudged(push.symbol, push.base) or _matters(push)
        ):
            yield _sighting(push, "here, and is not listed as unused", "See which condition shuts it out.")


def moves_a_check(push: Push) -> bool:
    """A contradiction counts, as it keeps the design from passing."""
    return any(_checks(trial) != _checks(push.base) for trial in push.trials)


def moved_values(push: Push) -> Iterator[str]:
    before = push.base.solution.values
    for trial in (trial for trial in push.trials if trial.result.solved):
        after = trial.solution.values
        yield from (
            s
            for s in before.keys() | after.keys()
            if s != push.symbol and not are_same(before.get(s), after.get(s))
        )


def _matters(push: Push) -> bool:
    return (
        not push.trials  # it has no other value
        or any(moved_values(push))
        or moves_a_check(push)
        or any(_remarks(trial) != _remarks(push.base) for trial in push.trials)
    )


def _checks(trial: Trial) -> object:
    return [
        (c.status, [f"{one.left:.9g} {one.right:.9g}" for one in c.comparisons])
        for _, c in trial.checks.values()
    ]


def _remarks(trial: Trial) -> object:
    doubts = [
        c.id for c in trial.result.checks if c.status == "unknown" and not c.id.startswith("plausible-")
    ]
    estimates = {name: value.estimate for name, value in trial.result.values.items() if value.estimate}
    return trial.notes, doubts, estimates, [(listed.mode, listed.raised) for listed in trial.result.unchecked]


def _is_read(push: Push) -> bool:
    """By a formula or a check. It may then be idle only for these figures, as when it multiplies zero."""
    solution = push.base.solution
    relations = [step.relation for step in solution.steps] + [test.relation for test in solution.leftovers]
    settled = [check for check, found in push.base.checks.values() if found.status != "not-applicable"]
    return any(push.symbol in entry.symbols for entry in relations) or any(
        push.symbol in c.symbols for c in settled
    )


def _sighting(push: Push, where: str, remedy: str) -> Sighting:
    trial = (push.trials if push.variable.options else push.up or push.down)[-1]
    text = f"It changes no value and no check {where}: {trial.shown(push.symbol)} gives the same result."
    return Sighting("inert", push.symbol, "", text, remedy, trial)
