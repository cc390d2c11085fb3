"""The regularities of the long catalogues, which a mistyped cell would break."""

import csv
import math
from itertools import pairwise
from statistics import linear_regression

import pytest
from support import ROOT, judge, value


def rows(path, column=None, key=None):
    lines = (ROOT / "rules" / path).read_text(encoding="utf-8").splitlines()
    _, *cells = csv.reader(line for line in lines if not line.startswith("#"))
    found = [[c if c.isupper() else float(c) for c in row] for row in cells]
    chosen = [row for row in found if column is None or row[column] == key]
    assert chosen
    return chosen


BEARINGS = "bearings/deep-groove-ball-bearings.csv"


def test_a_bearing_number_spells_its_series_and_bore():
    for number, series, bore, *_ in rows(BEARINGS):
        code = int(number % 100)
        assert (series, bore) == (number // 100, (10, 12, 15, 17)[code] if code < 4 else 5 * code), number


def test_bearings_stand_by_bore_and_then_from_light_to_heavy():
    for before, after in pairwise(rows(BEARINGS)):
        assert (before[2], before[1]) < (after[2], after[1]), after
        if before[2] == after[2]:
            assert all(a < b for a, b in zip(before[3:], after[3:], strict=True)), after


@pytest.mark.parametrize("series", [60, 62, 63])
def test_a_series_of_bearings_grows_smoothly(series):
    for before, after in pairwise(rows(BEARINGS, 1, series)):
        _, outside, width, dynamic, static = growth = [b / a for a, b in zip(before, after, strict=True)][2:]
        assert min(growth) >= 1, after
        assert 0.95 < static / dynamic < 1.12, after
        assert 0.85 < dynamic / (outside * width) < 1.15, after


@pytest.mark.parametrize("section", "ABCD")
def test_a_standard_belt_serves_up_to_halfway_to_the_next(section):
    belts = rows("drives/v-belt-lengths.csv", 0, section)
    for (_, reach, belt), (_, _, following) in pairwise(belts):
        assert belt < following
        assert reach == (belt + following) / 2, belt
    assert belts[-1][1] == math.inf


@pytest.mark.parametrize("section", "ABCD")
def test_length_factors_rise_with_the_logarithm_of_the_length(section):
    _, belts, factors = zip(*rows("drives/v-belt-length-factors.csv", 0, section), strict=True)
    assert set(belts) <= {row[2] for row in rows("drives/v-belt-lengths.csv", 0, section)}
    assert list(factors) == sorted(factors)
    logs = [math.log(belt) for belt in belts]
    slope, intercept = linear_regression(logs, factors)
    assert factors == pytest.approx([slope * x + intercept for x in logs], abs=0.011)


@pytest.mark.parametrize(
    "wrap", [83, 91, 99, 106, 113, 120, 127, 133, 139, 145, 151, 157, 163, 169, 174, 180]
)
def test_arc_factors_follow_belt_friction_with_a_tension_ratio_of_five_at_half_a_turn(wrap):
    result = judge("v-belt", {"method": "rating", "wrap_angle": f"{wrap} deg"})
    assert value(result, "arc_factor") == pytest.approx(1.25 * (1 - 5 ** (-wrap / 180)), abs=0.011)
