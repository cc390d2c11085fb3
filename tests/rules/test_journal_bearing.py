import math

import pytest
from mechcheck.engine import load_pack
from support import journal, judge, pack_path, said, value

AT_EQUILIBRIUM = {"oil_temperature": None, "viscosity": None, "oil": "SAE 30"}
FITTED = {
    "load": "4 kN",
    "speed": "1500 rpm",
    "nominal_diameter": "60 mm",
    "fit": "H8/e8",
    "bearing_length": "60 mm",
    "oil": "SAE 30",
    "heat_model": "oil-flow",
    "inlet_temperature": "50 degC",
}
HELD = {"oil_temperature": "60 degC", "cooling_provided": "600 W"}
HOUSING = {"heat_model": "housing", "air": "moving", "lubrication": "oil-bath", "Ta": "20 C", **HELD}
LASCHE = {"heat_model": "lasche", "construction": "heavy", "Ta": "20 C", **HELD}


def house(section, *entries, rest=""):
    listed = "".join(f"  - source: House\n    {entry.replace('; ', chr(10) + '    ')}\n" for entry in entries)
    return pack_path(f"pack: house\nextends: journal-bearing\n{section}:\n{listed}{rest}")


def sae_30(celsius):
    return 0.0141 * 6.894757 * math.exp(1360 / (celsius * 1.8 + 32 + 95))


def test_the_film_comes_from_raimondi_boyd_whatever_the_friction_model():
    for model in ("raimondi-boyd", "petroff", "mckee"):
        assert value(journal(friction_model=model), "min_film_thickness") == pytest.approx(
            0.4 * 0.05, rel=0.005
        )


def test_walther_passes_through_a_published_point():
    # An ISO VG 32 oil of 5.4 cSt at 100 °C has 8.5 cSt at 80 °C by ASTM D341.
    result = journal(viscosity=None, viscosity_40="32 cSt", viscosity_100="5.4 cSt", oil_temperature="80 C")
    assert value(result, "kinematic_viscosity") == pytest.approx(8.5, abs=0.05)
    assert value(result, "viscosity") == pytest.approx(8.5 * (0.89 - 0.00063 * 64.4), abs=0.05)


def test_swapped_data_sheet_points_are_refused():
    assert "swapped" in said(journal(viscosity=None, viscosity_40="5.4 cSt", viscosity_100="32 cSt"))


@pytest.mark.parametrize("cooling", [0, 30])
def test_lasche_equilibrium_satisfies_each_equation(cooling):
    result = journal(
        **AT_EQUILIBRIUM,
        heat_model="lasche",
        construction="heavy",
        Ta="25 C",
        friction_model="petroff",
        Hp=f"{cooling} W",
    )
    oil = value(result, "oil_temperature")
    generated = 2 * math.pi**2 * sae_30(oil) * 1e-3 * 20 / 2e6 * 500 * 5000 * math.pi * 0.05 * 20
    assert generated == pytest.approx(((oil - 25) / 2 + 18) ** 2 * 0.05**2 / 0.273 + cooling, rel=1e-6)


def test_lasche_does_not_pass_a_bearing_colder_than_the_air():
    result = journal(
        oil_temperature=None,
        heat_model="lasche",
        construction="heavy",
        Ta="25 C",
        speed="60 rpm",
        load="100 N",
    )
    assert result.check("oil-temperature").status == "unknown"


def test_a_stated_temperature_gives_the_cooling_required():
    # 3.22 x 0.002 x 5000 N x 3.1416 m/s = 101.2 W made; 11.4 x 0.05 x 0.5 x 40 = 11.4 W lost.
    housing = {
        "heat_model": "housing",
        "air": "still",
        "lubrication": "oil-ring",
        "ambient_temperature": "20 C",
    }
    result = journal(**housing)
    assert value(result, "cooling_required") == pytest.approx(89.8, rel=0.005)
    assert (result.verdict, result.check("self-cooling").status) == ("fail", "fail")
    assert journal(**housing, cooling_provided="0 W").verdict == "fail"
    assert journal(**housing, cooling_provided="80 W").verdict == "fail"
    assert journal(**housing, cooling_provided="95 W").verdict == "pass"


def test_oil_flow_gives_the_inlet_temperature_for_a_stated_film_temperature():
    rise = 4 * math.pi * 3.22 / (4.33 * (1 - 0.68 / 2)) * 2e6 / (861 * 1760)
    assert value(journal(heat_model="oil-flow"), "inlet_temperature") == pytest.approx(
        60 - rise / 2, abs=0.05
    )


@pytest.mark.parametrize(
    ("change", "verdict", "status"),
    [({"viscosity": "1 cP"}, "fail", "fail"), ({"bearing_length": "110 mm"}, "incomplete", "unknown")],
)
def test_a_bearing_off_the_table_does_not_pass(change, verdict, status):
    result = journal(**change)
    assert (result.verdict, result.check("film-thickness").status) == (verdict, status)
    assert journal(**change, min_film_thickness="0.02 mm").verdict != "pass"


def test_the_stated_temperature_is_said_to_be_taken_as_maintained():
    assert "taken as maintained" in said(journal())


def test_a_house_margin_on_friction_reaches_the_smallest_clearance():
    fan = {"oil": "ISO VG 150", "inlet_temperature": "80 degC"}
    rule = 'id: friction-raimondi-boyd; equation: f = 1.5*fv*psi; when: friction == "raimondi-boyd"'
    result = judge(house("equations", rule), FITTED, **fan)
    assert (result.verdict, result.check("tight-oil-temperature").status) == ("fail", "fail")
    assert value(result, "tight_oil_temperature") == pytest.approx(95.39, abs=0.05)  # separate calculation
    assert judge("journal-bearing", FITTED, **fan).verdict == "pass"


def test_an_added_iso_grade_has_its_film_judged():
    option = "variables:\n  oil: {add_options: [ISO VG 2200]}"
    path = house("tables", "id: iso-oils; add_rows: [[ISO VG 2200, 2200]]", rest=option)
    kiln = {"W": "20 kN", "n": "30 rpm", "d": "100 mm", "l": "100 mm", "c": "0.06 mm", "To": "50 degC"}
    result = judge(path, kiln, oil="ISO VG 2200")
    assert (result.verdict, result.check("film-thickness").status) == ("pass", "pass")
    assert value(result, "min_film_thickness") == pytest.approx(0.02819, rel=0.002)  # separate calculation


@pytest.mark.parametrize(("name", "oil"), [("sae-viscosity", "SAE 30"), ("house-oil", None)])
def test_a_house_viscosity_law_holds_at_both_temperatures(name, oil):
    law = "equation: mu = 90*exp(-To/40); units: {mu: mPa*s, To: degC}; estimate: true"
    path = house("equations", f"id: {name}; {law}")
    result = judge(path, FITTED, oil=oil)
    assert value(result, "tight_oil_temperature") > value(result, "oil_temperature") + 5
    for film in ("", "tight_"):
        expected = 90 * math.exp(-value(result, f"{film}oil_temperature") / 40)
        assert value(result, f"{film}viscosity") == pytest.approx(expected)
    assert value(judge(path, FITTED, oil=oil, viscosity="20 cP"), "tight_viscosity") == pytest.approx(20)


def test_a_house_viscosity_law_fails_a_film_off_the_chart():
    law = "id: sae-viscosity; equation: mu = 0.2*exp(-To/40); units: {mu: mPa*s, To: degC}; estimate: true"
    result = judge(house("equations", law), FITTED)
    assert [result.check(f"{film}film-thickness").status for film in ("", "tight-")] == ["fail", "fail"]


def test_a_house_may_replace_both_viscosity_laws():
    law = 'equation: mu = {} [mPa*s]; estimate: true; when: oil == "{}"'
    laws = (f"id: sae-viscosity; {law.format(20, 'SAE 30')}", f"id: walther; {law.format(30, 'ISO VG 46')}")
    assert value(judge(house("equations", *laws), FITTED), "tight_viscosity") == pytest.approx(20)


def test_a_house_margin_on_heat_may_drop_the_shortcut():
    rule = "id: heat-generated; equation: Hg = 1.3*f*W*v"
    path = house("equations", rule, rest="without: [heat-generated-from-torque]")
    result, shipped = (judge(rules, FITTED, **HELD) for rules in (path, "journal-bearing"))
    for name in ("heat_generated", "tight_heat_generated"):
        assert value(result, name) == pytest.approx(1.3 * value(shipped, name))


def test_a_house_rule_on_heat_loss_reaches_the_smallest_clearance():
    path = house("equations", 'id: housing; equation: Hd = 0.5*Ch*A*dTb; when: heat == "housing"')
    lost = 0.5 * 33.5 * 20 * 0.06 * 0.059894 * 0.5 * 40
    assert value(judge(path, FITTED, **HOUSING), "tight_heat_dissipated") == pytest.approx(lost)


@pytest.mark.parametrize(
    ("name", "rule", "changes"),
    [
        ("oil-temperature", "require: To <= 62 [degC]", {}),
        ("inlet-temperature", "require: To - Ti <= 10 [K]", {}),
        ("cooling", "require: Hp >= 5*Hc; when: given(Hp) and (given(To) or given(Hc))", HELD),
    ],
)
def test_a_house_check_reaches_the_smallest_clearance(name, rule, changes):
    result = judge(house("checks", f"id: {name}; {rule}"), FITTED, **changes)
    assert [result.check(f"{film}{name}").status for film in ("", "tight-")] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("name", "symbol", "figure", "changes"),
    [
        ("tight-clearance", "ct", "0.025 mm", {}),
        ("tight-clearance-ratio", "psit", "0.0012", {}),
        ("tight-held-temperature", "Tot", "65 degC", HELD),
        ("tight-same-viscosity", "mut", "25 mPa*s", HELD),
        ("tight-sae-viscosity", "mut", "25 mPa*s", {}),
        ("tight-walther", "mut", "25 mPa*s", {"oil": "ISO VG 46"}),
        ("tight-sommerfeld-number", "St", "0.5", HELD),
        ("tight-film-thickness", "hot", "0.01 mm", {}),
        ("tight-oil-flow", "Qt", "5000 mm^3/s", {}),
        ("tight-friction-raimondi-boyd", "ft", "0.01", {}),
        ("tight-friction-petroff", "ft", "0.01", {"friction_model": "petroff"}),
        ("tight-friction-mckee", "ft", "0.01", {"friction_model": "mckee"}),
        ("tight-heat-generated", "Hgt", "200 W", {}),
        ("tight-lasche", "Hdt", "30 W", LASCHE),
        ("tight-housing", "Hdt", "30 W", HOUSING),
        ("tight-oil-heat", "Hdt", "30 W", HELD),
        ("tight-outlet-temperature", "Txt", "80 degC", {}),
        ("tight-heat-balance", "Hdt", "200 W", {}),
        ("tight-cooling-required", "Hct", "30 W", HELD),
    ],
)
def test_a_house_rule_on_a_tight_equation_changes_only_that_film(name, symbol, figure, changes):
    number, _, unit = figure.partition(" ")
    rule = f"id: {name}; equation: {symbol} = {number}" + (f" [{unit}]" if unit else "")
    result, shipped = (
        judge(rules, FITTED, **changes) for rules in (house("equations", rule), "journal-bearing")
    )
    assert value(result, load_pack("journal-bearing").variables[symbol].name) == pytest.approx(float(number))
    for loose in ("min_film_thickness", "heat_generated"):
        assert value(result, loose) == pytest.approx(value(shipped, loose))


def test_a_house_limit_on_a_tight_check_changes_only_that_check():
    result = judge(house("checks", "id: tight-oil-temperature; require: Tot <= 40 [degC]"), FITTED)
    assert [result.check(f"{film}oil-temperature").status for film in ("", "tight-")] == ["pass", "fail"]
