"""Other books' notation and conventions, and unread claims. Figures are from separate calculations."""

import pytest
from mechcheck.engine import check, load_pack
from support import BEVEL, pack_faults, pack_path, said

BAR = """\
pack: bar
variables:
  F: {name: load, unit: N}
  A: {name: area, unit: mm^2}
  Kt: {name: notch_factor}
  s: {name: stress, unit: MPa}
  Sut: {name: strength, unit: MPa}
  Sy: {name: yield_strength, unit: MPa}
  n: {name: safety_factor}
  metal: {name: metal, options: [steel, brass], default: steel}
equations:
  - {id: stress, equation: s = F/A, source: Test}
  - {id: yield, equation: Sy = 0.6*Sut, estimate: true, source: Test}
  - {id: safety, equation: n = Sy/(Kt*s), source: Test}
checks:
  - {id: safety, require: n >= 1, source: Test}
notation:
  F: [P, applied force]
  s: [sigma]
conventions:
  - {id: peak, equation: s = Kt*s, text: the stress includes the notch, source: Test}
  - {id: fit, equation: Sy = Sut - 100, units: {Sy: MPa, Sut: MPa}, when: metal is "steel",
     text: a fit, source: Test}
  - {id: soft, band: 0.3*Sut <= Sy <= 0.35*Sut, when: metal is "brass", text: a band, source: Test}
"""
# The stress is 50 MPa, the yield strength 300 MPa (400 by the fit), and the safety factor 4.
GIVEN = {"F": "5 kN", "A": "100 mm^2", "Kt": "1.5", "Sut": "500 MPa"}
SPRING = {"wire_diameter": "3 mm", "mean_diameter": "15 mm", "max_load": "210 N", "material": "music-wire"}


def review(claimed, rules=None, given=GIVEN, **changes):
    return check({"given": {**given, **changes}, "claimed": claimed}, rules or pack_path(BAR))


def statuses(*arguments, **changes):
    return " ".join(claim.status for claim in review(*arguments, **changes).claims)


@pytest.mark.parametrize(
    ("claimed", "changes", "wanted"),
    [
        ({"s": "75 MPa", "n": "4.00"}, {}, "differs agrees"),
        ({"s": "75 MPa", "n": "2.667"}, {}, "wrong carried"),  # the notch counted twice
        ({"s": "75 MPa", "n": "8.00"}, {}, "differs wrong"),
        ({"s": "100 MPa"}, {}, "wrong"),
        ({"Sy": "400 MPa", "n": "5.333"}, {}, "differs differs"),
        ({"Sy": "400 MPa", "n": "10.67"}, {}, "differs wrong"),
        ({"n": "5.333"}, {}, "differs"),  # in a step that is not written down
        ({"s": "25 MPa", "Sy": "400 MPa", "n": "10.67"}, {}, "wrong differs carried"),
        ({"A": "200 mm^2", "s": "37.5 MPa", "n": "8.00"}, {}, "wrong carried carried"),
        ({"Sy": "400 MPa"}, {"metal": "brass"}, "wrong"),
        ({"Sy": "160 MPa"}, {"metal": "brass"}, "differs"),
        ({"Sy": "185 MPa"}, {"metal": "brass"}, "wrong"),
        ({"Sy": "400 MPa"}, {"Sy": "300 MPa"}, "wrong"),  # the problem states it
        ({"Sy": "400 MPa"}, {"Sut": "512 MPa"}, "wrong"),  # a round figure is no evidence for 412
    ],
)
def test_a_convention_differs_and_excuses_no_slip(claimed, changes, wanted):
    assert statuses(claimed, **changes) == wanted


def test_both_values_are_kept_and_the_verdict_is_unchanged():
    result = review({"Sy": "400 MPa", "n": "5.333"})
    first, second = result.claims
    assert (result.verdict, result.calculation) == ("pass", "right")
    assert (first.claimed, first.recomputed) == pytest.approx((400, 300))
    assert first.remark == "It follows another convention: a fit."
    assert (second.follows_from, second.recomputed) == (("yield_strength",), pytest.approx(4))


def test_a_convention_never_passes_a_check():
    result = review({"Sy": "400 MPa", "n": "1.111"}, F="24 kN")
    assert [claim.status for claim in result.claims] == ["differs", "differs"]
    assert (result.verdict, result.masked) == ("fail", ("safety",))


@pytest.mark.parametrize(
    ("rules", "given", "claimed", "wanted"),
    [
        ("compression-spring", SPRING, {"Sut": "1885 MPa", "Ssy": "848 MPa"}, "differs differs"),
        ("compression-spring", SPRING, {"K": "1.294", "tau": "384.5 MPa"}, "differs differs"),
        ("compression-spring", SPRING, {"K": "1.294", "tau": "192.2 MPa"}, "differs wrong"),
        ("bevel-gear", BEVEL, {"y1": "0.2863"}, "differs"),
    ],
)
def test_shipped_conventions(rules, given, claimed, wanted):
    assert statuses(claimed, rules, given) == wanted


@pytest.mark.parametrize("key", ["S_ut", "S_{ut}", "Sᵤₜ"])
def test_a_symbol_may_be_written_with_its_subscript_marked(key):
    assert load_pack(pack_path(BAR)).find(key).symbol == "Sut"


def test_spelling_keeps_case_and_guesses_nothing():
    pack = load_pack(
        pack_path("pack: own\nvariables: {a_bc: {name: x}, ab_c: {name: z}, tau1: {name: t}, Dm: {}}")
    )
    assert [pack.find(key) for key in ("a_b_c", "d_m")] == [None, None]
    assert pack.find("τ_1").name == "t"


@pytest.mark.parametrize(
    ("key", "text", "why"),
    [
        ("sigma", "50 MPa", "Did you mean stress?"),
        ("margin_on_yielding", "3", "The nearest names are yield_strength"),
        ("stress", "50", "no unit"),
        ("stress", "fifty", "fifty"),
        ("stress", ["50 MPa"], "single value"),
        ("yield_strength", "300 MPa", "written twice"),
    ],
)
def test_an_unread_claim_costs_only_itself(key, text, why):
    result = review({"Sy": "300 MPa", key: text, "n": "4"})
    assert [claim.status for claim in result.claims] == ["agrees", "unread", "agrees"]
    assert (result.verdict, result.safety, result.calculation) == ("incomplete", "safe", "unchecked")
    assert why in result.claims[1].remark
    assert review({key: text, "Sy": "300 MPa", "n": "8"}).verdict == "fail"


def test_notation_is_suggested_for_a_given_but_never_taken():
    result = check({"given": {"P": "5 kN"}}, pack_path(BAR))
    assert result.verdict == "error"
    assert "Did you mean load?" in said(result)


def test_a_house_pack_adds_notation_and_drops_a_convention():
    house = "pack: own\nextends: [bar.yaml]\nwithout: [fit]\nnotation: {F: W}\n"
    pack = load_pack(pack_path(house, bar_yaml=BAR))
    assert pack.variables["F"].notation == ("P", "applied force", "W")
    assert [convention.id for convention in pack.conventions] == ["peak", "soft"]


def test_they_go_with_a_variable_that_is_dropped():
    house = "pack: own\nextends: [bar.yaml]\nwithout: [s, stress, equations/safety]\n"
    assert [one.id for one in load_pack(pack_path(house, bar_yaml=BAR)).conventions] == ["fit", "soft"]


def test_each_use_of_a_part_has_its_own():
    pack = load_pack(
        pack_path("""\
pack: own
uses: {left: {part: leg, suffix: 1}, right: {part: leg, suffix: 2}}
sections:
  - heading: Each leg
    part: leg
    variables: {y_i: {name: factor}}
    notation: {y_i: [Y<suffix>, form of <use>]}
    conventions: [{id: other, equation: y_i = pi*y_i, text: the <use> factor has π, source: Test}]
""")
    )
    assert pack.variables["y2"].notation == ("Y2", "form of right")
    assert [(one.id, one.symbol, one.text) for one in pack.conventions] == [
        ("left-other", "y1", "the left factor has π"),
        ("right-other", "y2", "the right factor has π"),
    ]


def test_an_element_of_an_assembly_keeps_its_conventions():
    element = {"rules": "compression-spring", "given": SPRING}
    result = check({"elements": {"valve": element}, "claimed": {"valve.S_ut": "1885 MPa", "valve.zz": "1"}})
    assert [claim.status for claim in result.claims] == ["differs", "unread"]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("  s: [sigma]", "  stres: [sigma]", "is not the symbol of a variable"),
        ("s = Kt*s", "s/Kt = s", "alone on the left"),
        ("s = Kt*s", "s = Kz*s", "Kz is undeclared"),
        ("s = Kt*s", "s = F", 'convention "peak"'),
        ("equation: s = Kt*s, ", "", "needs the key equation"),
        ("0.3*Sut <= Sy <= 0.35*Sut", "Sy <= 0.35*Sut", "between two ends"),
        ('metal is "brass"', 'metal is "tin"', "not an option"),
    ],
)
def test_faults_are_reported(old, new, fault):
    assert fault in pack_faults(BAR.replace(old, new))
