"""A house rule on a part reaches every use of it, in the rolling bearing and the connecting rod."""

import pytest
from support import judge, pack_path, value

ROD = {
    "gas_load": "24 kN",
    "rod_length": "380 mm",
    "web_thickness": "7 mm",
    "crushing_stress": "320 MPa",
    "rankine_constant": "1/7500",
}


def house(extends, part, entry, equation):
    return pack_path(
        f"pack: house\nextends: [{extends}]\nsections:\n  - heading: House\n    part: {part}\n"
        f"    equations:\n      - id: {entry}\n        equation: {equation}\n        source: Test\n"
    )


def test_a_house_column_formula_reaches_both_planes():
    result = judge(house("connecting-rod", "plane", "buckling-load", "W_i = sc*A/2"), ROD)
    # 320 MPa x 11 x 7^2 mm^2 / 2
    assert value(result, "in_plane_buckling_load") == pytest.approx(86240)
    assert value(result, "out_of_plane_buckling_load") == pytest.approx(86240)


def test_a_house_bearing_area_reaches_both_ends():
    pack = house("connecting-rod", "end", "pressure", "p_i = F_i/(0.8*d_i*l_i)")
    pins = {"crank_pin_diameter": "50 mm", "piston_pin_diameter": "25 mm"}
    result = judge(pack, ROD | pins, crank_pin_length="60 mm", piston_pin_length="50 mm")
    assert value(result, "big_end_pressure") == pytest.approx(10)
    assert value(result, "small_end_pressure") == pytest.approx(24)


@pytest.mark.parametrize("duty", [{}, {"duty_cycle": [{"time_fraction": "1"}]}], ids=["steady", "cycle"])
def test_a_house_load_factor_reaches_the_rows_of_a_duty_cycle(duty):
    pack = pack_path(
        "pack: house\nextends: [rolling-bearing]\nequations:\n"
        "  - {id: radial-factor-combined, equation: X = 0.8, when: Fa > e*V*Fr, source: Test}\n"
    )
    # Fa/C0 = 0.11 is a row of the table, with Y = 1.45.
    given = {"static_rating": "20 kN", "radial_load": "3 kN", "axial_load": "2.2 kN", "speed": "900 rpm"}
    assert value(judge(pack, given | duty), "equivalent_load") == pytest.approx(0.8 * 3000 + 1.45 * 2200)
