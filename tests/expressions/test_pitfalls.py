import pytest
from support import command, own, pack_faults, pack_path, small_pack, value

UNITS = {"T1": "degC", "T2": "degC", "X": "degF", "R": "K", "H": "W", "G": "W/K", "k": "", "n": ""}
UNITS |= {"w": "deg", "v": "deg", "e": "%", "f": "%"}
VARIABLES = {symbol: {"unit": unit} if unit else {} for symbol, unit in UNITS.items()}


def faults(formula):
    if " = " in formula:
        return pack_faults(small_pack(VARIABLES, formula))
    return pack_faults(small_pack(VARIABLES, checks=[formula]))


@pytest.mark.parametrize(
    "formula",
    [
        *("X = T2 - T1", "T2 = T1 + X", "X = abs(T2 - T1)", "X = k*(T2 - T1)", "X = (T2 - T1)/2"),
        *("T2 - T1 <= X", "T2 <= T1 + X", "T2 = T1 + X/2", "X = max(T2 - T1, T1 - T2)", "T2 = T1 - 2*X"),
    ],
)
def test_a_difference_declared_as_a_temperature_is_refused(formula):
    assert "declare it with unit: K" in faults(formula)


@pytest.mark.parametrize(
    "formula",
    [
        *(
            "v = round(w)",
            "v = floor(w + 0.5 [deg])",
            "f = ceil(e)",
            "whole(w)",
            "whole(e)",
            "n = round(abs(w))",
        ),
        *("mod(w, 90) == 0", "mod(e, 5) == 0", "v = 5*round(w/5)", "v = round(2*w)/2", "f = round(k/n)"),
        "v = round(atan(k))",
    ],
)
def test_rounding_an_angle_or_a_percentage_is_refused(formula):
    assert "would round" in faults(formula)


@pytest.mark.parametrize(
    "formula",
    [
        *("R = T2 - T1", "T2 = T1 + R", "X = (T1 + T2)/2", "X = 0.5*T1 + 0.5*T2", "T2 = T1 + H/G", "R = T1"),
        *("X = k*T1 + (1 - k)*T2", "X = T1 + k*(T2 - T1)", "T2 = T1*k^0.286", "X = H/G", "X = 2*T2 - T1"),
        *("T2 - T1 > 0 [K]", "T2 <= 1.1*T1", "T1 + T2 = 2*X", "X = R + H/G", "T2 = T1 + 20 [K]", "T2 >= T1"),
        *("n = round(360 [deg]/w)", "whole(2*pi/w)", "n = floor(w/(2*pi))", "n = round(degrees(w))"),
        *("n = ceil(e*k)", "f = round(100*e)/100", "mod(w, 90 [deg]) == 0", "v = mod(w, 2*pi)", "whole(w/v)"),
    ],
)
def test_sound_formulas_are_left_alone(formula):
    assert not faults(formula)


def test_both_remedies_round_the_figure_as_it_is_written():
    stepped = "v = round(w/1 [deg])*1 [deg]"
    listed = {"equation": "f = round(e)", "units": {"e": "%", "f": "%"}}
    result = own(small_pack(VARIABLES, stepped, listed), {"w": "20.4 deg", "e": "93.6 %"})
    assert (value(result, "v"), value(result, "f")) == pytest.approx((20, 94))


def test_an_angle_cannot_be_declared_whole():
    assert "Only a plain number" in pack_faults(small_pack({"w": {"unit": "deg", "whole": True}}))


@pytest.mark.parametrize(
    ("symbol", "name", "unit", "is_caught"),
    [
        ("X", "temperature_rise", "degC", True),
        ("dT", "heating", "degF", True),
        ("dT", "temperature_rise", "K", False),
        ("X", "drop_point", "degC", False),
    ],
)
def test_lint_goes_by_the_name_where_no_formula_can_tell(symbol, name, unit, is_caught):
    variables = {"H": {"unit": "W"}, "G": {"unit": "W/K"}, symbol: {"name": name, "unit": unit}}
    linted = command("lint", pack_path(small_pack(variables, f"H = G*{symbol}", checks=["H <= 1 [kW]"])))
    assert (linted.exit_code, "temperature difference" in linted.stdout) == (is_caught, is_caught)
