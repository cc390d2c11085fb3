"""Chooses the pack for a calculation that names none."""

from collections.abc import Sequence

from ...messages import listed
from .fitting import Fit, Fitter
from .passages import Passage
from .symbols import words_of

_SOLVED, _SEARCHED, _LEAST_STEPS = 5, 2, 2
_NONE_FITS = "No pack fits it, so only arithmetic and substitution are tested. Name one with --rules."


def likeliest(
    fitters: Sequence[Fitter], passages: Sequence[Passage]
) -> tuple[Fitter | None, Fit | None, str]:
    """With its reading, and a sentence that says why."""
    words = {word for passage in passages for word in words_of(passage.text)}

    def named(fitter: Fitter) -> float:
        own = set(words_of(fitter.pack.name))
        return 4 * len(own & words) / max(1, len(own)) - 2 * len(own - words)

    def merit(pair: tuple[Fitter, Fit]) -> float:
        fitter, fit = pair
        return fit.score + named(fitter) + 0.3 * len(fitter.pack.usual & fit.comparison.solution.written)

    alike = sorted(fitters, key=lambda one: -one.resemblance - named(one))[:_SOLVED]
    firsts = sorted(((one, fit) for one in alike if (fit := one.first())), key=merit, reverse=True)
    fits = sorted(((one, one.best(fit)) for one, fit in firsts[:_SEARCHED]), key=merit, reverse=True)
    if not fits or fits[0][1].recognised < max(_LEAST_STEPS, len(fits[0][0].steps) / 5):
        return None, None, _NONE_FITS
    fitter, fit = fits[0]
    rivals = [one.pack.name for one, other in fits[1:] if merit((one, other)) > merit(fits[0]) - 3]
    share = f"{fit.recognised} of its {len(fitter.steps)} steps"
    choice = f"{fitter.pack.name} was chosen to judge it, as it knows {share}."
    return (
        fitter,
        fit,
        choice + (f" {listed(rivals)} fits nearly as well; name one with --rules." if rivals else ""),
    )
