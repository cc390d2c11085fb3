"""Figures along a coordinate: curves that are evaluated directly, and shapes."""

import re

import pytest
from mechcheck.engine.presenting.plotting import plots
from mechcheck.engine.reports.drawing.sketch_svg import sketch_svg
from support import own, pack_faults, small_pack

ALONG = {"id": "along", "vary": "z", "unit": "m", "from": "0", "to": "L"}
SHEAR = {"at": "x", "y_unit": "kN", "curves": [{"y": "sum(F*step(x - z))", "label": "shear"}]}
SHAPES = [
    {"shape": "bar", "at": "0", "to": "L", "size": "L/10"},
    {"shape": "support", "at": "0", "label": "<wall>"},
    {"shape": "arrow", "at": "x", "size": "F", "label": "load <row>", "when": "F < 0 [N]"},
]
GIVEN = {"L": "2 m", "loads": [{"x": "0.77 m", "F": "3 kN"}, {"x": "1.5 m", "F": "-1 kN"}]}


def beam(**figure):
    lists = {"loads": {"variables": {"x": {"unit": "m"}, "F": {"unit": "N"}}}}
    return small_pack({"L": {"unit": "m"}}, lists=lists, figures=[ALONG | figure])


def test_a_curve_is_taken_on_both_sides_of_a_jump():
    (plot,) = plots(own(beam(**SHEAR), GIVEN).solved)
    assert [y for x, y in plot.curves["shear"] if abs(x - 0.77) < 1e-3] == [2, -1]
    assert (plot.x_label, plot.y_label, plot.point) == ("z, m", "shear, kN", None)


def test_a_figure_that_lacks_its_rows_is_left_out():
    assert plots(own(beam(**SHEAR), {"L": "2 m"}).solved) == []


def test_shapes_are_drawn_to_scale_for_each_row():
    (sketch,) = plots(own(beam(shapes=SHAPES), GIVEN).solved)
    svg = sketch_svg(sketch)
    width, height = map(float, re.search(r'<rect x[^>]*width="([\d.]+)" height="([\d.]+)"', svg).groups())
    assert width == pytest.approx(10 * height)
    assert svg.count('class="arrow"') == 1
    assert "load 2: 1000 N" in svg
    assert "&lt;wall&gt;" in svg


@pytest.mark.parametrize(
    ("figure", "says"),
    [
        ({}, "curves, or else shapes"),
        (SHEAR | {"vary": "L"}, "Give vary a new symbol"),
        (SHEAR | {"y_unit": "mm"}, "another kind of unit"),
        (SHEAR | {"at": "F"}, "do not balance"),
        ({"curves": ["F*z"]}, "Sum over the rows"),
        ({"shapes": [{"shape": "bar", "at": "0", "size": "L"}]}, "needs at, size and to"),
        ({"shapes": [{"shape": "support", "at": "z"}]}, "z is undeclared"),
    ],
)
def test_faults_are_explained(figure, says):
    assert says in pack_faults(beam(**figure))
