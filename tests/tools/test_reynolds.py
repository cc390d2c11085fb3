"""The shipped Raimondi-Boyd table against the published one, and against the solver between its rows."""

import math

import pytest
import reynolds
from support import judge, value

# Raimondi and Boyd (1958), as transcribed by the MecaPy project.
# l/d, eccentricity, S, attitude angle, (r/c) f, Q/(r c n l), Qs/Q, p/pmax
PUBLISHED = [
    (0.25, 0.1, 16.2, 82.31, 322.0, 3.45, 0.18, 0.515),
    (0.25, 0.2, 7.57, 75.18, 153.0, 3.76, 0.33, 0.489),
    (0.25, 0.4, 2.83, 60.86, 61.1, 4.37, 0.567, 0.415),
    (0.25, 0.6, 1.07, 46.72, 26.7, 4.99, 0.746, 0.334),
    (0.25, 0.8, 0.261, 31.04, 8.8, 5.6, 0.884, 0.24),
    (0.25, 0.9, 0.0736, 21.85, 3.5, 5.91, 0.945, 0.18),
    (0.25, 0.97, 0.0101, 12.22, 0.922, 6.12, 0.984, 0.108),
    (0.5, 0.1, 4.31, 81.62, 85.6, 3.43, 0.173, 0.523),
    (0.5, 0.2, 2.03, 74.94, 40.9, 3.72, 0.318, 0.506),
    (0.5, 0.4, 0.779, 61.45, 17.0, 4.29, 0.552, 0.441),
    (0.5, 0.6, 0.319, 48.14, 8.1, 4.85, 0.73, 0.365),
    (0.5, 0.8, 0.0923, 33.31, 3.26, 5.41, 0.874, 0.267),
    (0.5, 0.9, 0.0313, 23.66, 1.6, 5.69, 0.939, 0.206),
    (0.5, 0.97, 0.00609, 13.75, 0.61, 5.88, 0.98, 0.126),
    (1.0, 0.1, 1.33, 79.5, 26.4, 3.37, 0.15, 0.54),
    (1.0, 0.2, 0.631, 74.02, 12.8, 3.59, 0.28, 0.529),
    (1.0, 0.4, 0.264, 63.1, 5.79, 3.99, 0.497, 0.484),
    (1.0, 0.6, 0.121, 50.58, 3.22, 4.33, 0.68, 0.415),
    (1.0, 0.8, 0.0446, 36.24, 1.7, 4.62, 0.842, 0.313),
    (1.0, 0.9, 0.0188, 26.45, 1.05, 4.74, 0.919, 0.247),
    (1.0, 0.97, 0.00474, 15.47, 0.514, 4.82, 0.973, 0.152),
]


def from_pack(length_ratio, eccentricity):
    result = judge("journal-bearing", {"length_ratio": length_ratio, "eccentricity_ratio": eccentricity})
    return [value(result, name) for name in reynolds.Point._fields]


# Five published figures stand 1.1 to 2.5 % from ours while their neighbours agree, as do some at 0.97 by up
# to 6 %. Ours move by under 0.3 % there on a grid twice as fine, and meet the short-bearing limit below.
SCATTERED = {
    (0.5, 0.8): ("attitude_angle", "pressure_ratio"),
    (0.5, 0.9): ("pressure_ratio",),
    (1.0, 0.4): ("sommerfeld_number",),
    (1.0, 0.8): ("pressure_ratio",),
}


@pytest.mark.parametrize("row", PUBLISHED)
def test_the_table_matches_the_published_one(row):
    for name, ours, published in zip(reynolds.Point._fields, from_pack(*row[:2]), row[2:], strict=True):
        within = 0.06 if row[1] > 0.9 else 0.025 if name in SCATTERED.get(row[:2], ()) else 0.01
        assert ours == pytest.approx(published, rel=within), name


def test_the_solver_meets_ocvirks_short_bearing_limit():
    ratio, e = 0.02, 0.6
    point = reynolds.solve(ratio, e)
    load = math.pi * e * math.sqrt(math.pi**2 * (1 - e**2) + 16 * e**2) / (1 - e**2) ** 2
    assert point.sommerfeld_number == pytest.approx(1 / (load * ratio**2), rel=0.003)
    assert point.attitude_angle == pytest.approx(math.degrees(math.atan(math.pi * 0.8 / (4 * e))), rel=0.003)


@pytest.mark.parametrize("point", [(0.27, 0.05), (0.62, 0.785), (1.37, 0.935), (1.87, 0.485), (0.46, 0.968)])
def test_the_table_is_dense_enough_to_interpolate(point):
    assert from_pack(*point) == pytest.approx(list(reynolds.solve(*point)), rel=0.005)


@pytest.mark.parametrize("point", [(0.25, 0.99), (1.0, 0.98), (2.0, 0.995)])
def test_the_extrapolated_rows_stay_near_the_solver(point):
    assert from_pack(*point) == pytest.approx(list(reynolds.solve(*point)), rel=0.15)
