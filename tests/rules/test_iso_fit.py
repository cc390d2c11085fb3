"""The transcribed ISO 286 tables against one another, and against the formulas behind them."""

import csv
import math
from pathlib import Path

import pytest

FOLDER = Path(__file__).resolve().parents[2] / "rules" / "bearings"
STEPS = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500)
UNITS = {"5": 7, "6": 10, "7": 16, "8": 25, "9": 40, "10": 64, "11": 100}
POWERS = {"d": (-16, 0.44), "e": (-11, 0.41), "f": (-5.5, 0.41), "g": (-2.5, 0.34), "n": (5, 0.34)}


def rows(name):
    lines = (FOLDER / f"iso-{name}.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.reader(line for line in lines if not line.startswith("#")))[1:]


def with_mean_size(name):
    """The first step is left out, as its figures follow no formula."""
    for key, size, figure in rows(name):
        if float(size) > STEPS[0]:
            at = next(at for at, step in enumerate(STEPS) if step >= float(size))
            yield key, math.sqrt(STEPS[at - 1] * STEPS[at]), float(figure)


def test_each_fit_is_what_its_name_says():
    for fit, hole, hole_grade, shaft, shaft_grade in rows("fits"):
        assert fit == f"{hole}{hole_grade}/{shaft}{shaft_grade}"


def test_the_holes_mirror_the_shafts():
    shafts = {(letter, size): float(figure) for letter, size, figure in rows("shaft-deviations")}
    for letter, size, figure in rows("hole-deviations"):
        assert float(figure) == -shafts[letter.lower(), size]


def test_the_tolerances_are_multiples_of_the_tolerance_unit():
    for grade, size, figure in with_mean_size("tolerances"):
        assert figure == pytest.approx(UNITS[grade] * (0.45 * size ** (1 / 3) + size / 1000), rel=0.04, abs=1)


def test_the_deviations_follow_their_power_laws():
    for letter, size, figure in with_mean_size("shaft-deviations"):
        if letter in POWERS:
            factor, power = POWERS[letter]
            assert figure == pytest.approx(factor * size**power, rel=0.05, abs=1.5), (letter, size)
