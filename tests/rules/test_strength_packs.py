import pytest
from mechcheck.engine import check, load_pack
from support import changed, judge, value

SHAFT = {
    "diameter": "50 mm",
    "bending_moment": "1200 N*m",
    "yield_strength": "500 MPa",
    "ultimate_strength": "600 MPa",
    "surface_finish": "machined",
}
BAR = changed(SHAFT, bending_moment=None, min_stress="-98 MPa", max_stress="98 MPa")
BOLT = {
    "thread": "M12",
    "property_class": "8.8",
    "connection": "reusable",
    "joint_constant": 0.25,
    "max_load": "20 kN",
}


@pytest.mark.parametrize("notch", ["rounded-shoulder", "sharp-shoulder", "keyseat", "ring-groove"])
def test_a_notch_sharper_than_the_typical_one_is_never_safer(notch):
    radii = ["0.01 mm", "0.05 mm", "0.1 mm", "0.25 mm"]
    factors = [value(judge("shaft", SHAFT, notch=notch, notch_radius=r), "safety_factor") for r in radii]
    assert factors == sorted(set(factors))


@pytest.mark.parametrize(("rules", "given"), [("shaft", SHAFT), ("fatigue", BAR)])
@pytest.mark.parametrize("notch", [{"notch": "sharp-shoulder"}, {"stress_concentration_factor": 2.7}])
def test_a_remedy_never_sharpens_a_fillet(rules, given, notch):
    spec = {"rules": rules, "given": given | notch | {"notch_radius": "1 mm"}}
    result = check(spec, suggest=True)
    assert result.verdict == "fail"
    assert [remedy.text for remedy in result.remedies if remedy.text.startswith("notch_radius")] == []


@pytest.mark.parametrize("default", [{"criterion": "goodman"}, {"fatigue_notch_factor": 1}])
def test_typing_a_default_does_not_make_a_steady_bolt_load_cycled(default):
    assert judge("preloaded-bolt", BOLT, **default).verdict == "pass"


@pytest.mark.parametrize("choice", [{"criterion": "gerber"}, {"fatigue_notch_factor": 3}])
def test_a_choice_that_only_fatigue_uses_asks_for_the_least_load(choice):
    assert judge("preloaded-bolt", BOLT, **choice).verdict == "incomplete"


def test_a_remedy_may_ease_a_fillet():
    given = SHAFT | {"shoulder_diameter": "60 mm", "notch_radius": "1 mm", "bending_moment": "1400 N*m"}
    remedies = check({"rules": "shaft", "given": given}, suggest=True).remedies
    (eased,) = [remedy for remedy in remedies if remedy.text.startswith("notch_radius")]
    assert float(eased.written.split()[0]) > 1


def test_a_house_rule_for_bending_reaches_rotating_bending(tmp_path):
    house = tmp_path / "house.yaml"
    house.write_text(
        "pack: house\nextends: [fatigue]\n"
        'checks:\n  - {id: house-margin, require: nf >= 3, when: loading == "bending", source: House}\n'
    )
    given = BAR | {"loading": "rotating-bending"}
    assert check({"given": given}, "fatigue").verdict == "pass"
    assert check({"given": given}, load_pack(house)).verdict == "fail"


def test_a_class_with_no_listed_endurance_limit_asks_for_one():
    result = judge("preloaded-bolt", BOLT, property_class="4.6", max_load="5 kN", min_load="0 N")
    assert [(c.id, c.missing) for c in result.checks if c.status == "unknown"] == [
        ("fatigue", ("endurance_limit",))
    ]
