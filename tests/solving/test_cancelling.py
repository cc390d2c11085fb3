"""A variable that cancels need not be given."""

import math

import pytest
from support import journal, own, small_pack, value

# Petroff: T = 4 pi^2 mu n r^3 l / c, with n in rev/s.
PETROFF = 4 * math.pi**2 * 0.0484 * 20 * 0.025**3 * 0.05 / 0.00005


def test_petroffs_torque_needs_no_load():
    result = journal(friction_model="petroff", load=None)
    assert value(result, "friction_torque", "N*m") == pytest.approx(PETROFF)
    assert value(result, "heat_generated", "W") == pytest.approx(2 * math.pi * 20 * PETROFF)
    assert result.verdict == "incomplete" and "friction_coefficient" not in result.values


def test_a_measured_torque_gives_the_viscosity_without_the_load():
    result = journal(friction_model="petroff", load=None, viscosity=None, friction_torque=f"{PETROFF} N*m")
    assert value(result, "viscosity", "cP") == pytest.approx(48.4)


def test_mckees_torque_does_need_it():
    assert "friction_torque" not in journal(friction_model="mckee", load=None).values


@pytest.mark.parametrize(
    ("equations", "expected"),
    [
        (("u = x + a", "y = u - x"), 4),
        (("u = a*x", "y = sqrt(u)/sqrt(x)"), 2),
        (("u = a*x", "v = x + u", "y = u/v"), 0.8),
        (("u = a*x", "y = u/(x + 1)"), None),
        (("u = max(x, 5)", "y = a*u/max(x, 6)"), None),  # free of x for small values only
    ],
)
def test_only_what_truly_cancels_is_eliminated(equations, expected):
    variables = {"x": {"range": "> 0"}, "a": {}, "u": {}, "v": {}, "y": {}}
    found = own(small_pack(variables, *equations), {"a": 4}).values.get("y")
    assert (found and found.value) == pytest.approx(expected)


def test_the_limits_of_the_joined_equations_still_hold():
    text = small_pack("x a u y", {"equation": "u = a*x", "valid": "a < 3"}, "y = u/x", checks=["y > 0"])
    assert [own(text, {"a": a}).verdict for a in (2, 4)] == ["pass", "incomplete"]
