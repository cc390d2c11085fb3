"""What a pass covers: failure modes, waivers, and doubts about stated figures."""

import json

import pytest
from mechcheck.engine import check, result_as_dict
from support import changed, command, judge, pack_path, said

ROD = """\
pack: rod
modes:
  yield: {required: true}
  fatigue: {raised_by: [Fmin]}
  buckling: {ruled_out: ends is "guided"}
  creep: {raised_when: "T > 400 [degC]", advice: Test it hot.}
variables:
  F: {name: load, unit: N}
  Fmin: {name: min_load, unit: N}
  A: {name: area, unit: mm^2}
  Ab: {name: bore_area, unit: mm^2, must_be_used: true}
  L: {name: length, unit: mm}
  T: {name: temperature, unit: degC}
  HB: {name: hardness, plausible: 80..700}
  shape: {name: shape, options: [bar, tube], default: bar}
  ends: {name: ends, options: [pinned, guided]}
  s: {name: stress, unit: MPa, result: true}
  Sy: {name: yield_strength, unit: MPa, material: true}
  Fy: {name: yield_load, unit: N, result: true}
  Su: {name: ultimate_strength, unit: MPa}
  Se: {name: endurance_limit, unit: MPa, plausible: 50..700}
  n: {name: safety_factor, result: true}
  nr: {name: required_factor}
  nf: {name: fatigue_factor}
  k: {name: slenderness_limit, default: 100}
equations:
  - id: stress
    cases:
      - {when: shape == "bar", equation: s = F/A}
      - {equation: s = F/(A - Ab)}
  - {id: strength, equation: "Sy = 2 [MPa]*HB", estimate: true}
  - {id: factor, equation: n = Sy/s}
  - {id: capacity, equation: Fy = Sy*A}
  - {id: required, equation: nr = 1.5, estimate: stricter}
  - {id: fatigue, equation: nf = Se/s}
checks:
  - {id: yield, mode: yield, require: n >= nr}
  - {id: fatigue, mode: fatigue, require: nf >= 1}
  - {id: buckling, mode: buckling, require: L^2 <= k*A, when: ends is not "guided"}
  - {id: strengths, sanity: true, require: Sy <= Su}
  - {id: stubby, optional: true, severity: warning, require: L^2 >= A, limit: L^2 >= A/100}
"""
PATH = pack_path(ROD)
SOUND = {"load": "10 kN", "area": "100 mm^2", "yield_strength": "300 MPa"}


def rod(waive=None, require=(), **changes):
    return check({"given": changed(SOUND, **changes), "waive": waive or {}}, PATH, require=require)


def unchecked(result):
    return {one.mode: one.missing for one in result.unchecked}


def unknown(result):
    return [one.id for one in result.checks if one.status == "unknown"]


def test_a_pass_lists_what_it_does_not_cover():
    result = rod()
    assert (result.verdict, result.reason) == ("pass", "The one check passes.")
    assert unchecked(result) == {"fatigue": ("endurance_limit",), "buckling": ("length",), "creep": ()}
    assert result.check("fatigue").status == "not-applicable"
    first, _, last = result_as_dict(result)["unchecked"]
    assert (first["checks"], first["reason"]) == (["fatigue"], "give endurance_limit")
    assert last["reason"] == "outside this method"


def test_a_check_runs_once_its_values_are_determined():
    assert rod(endurance_limit="90 MPa").verdict == "fail"
    assert "fatigue" not in unchecked(rod(endurance_limit="200 MPa"))


def test_a_mode_that_is_ruled_out_is_not_listed_even_if_required():
    result = rod(ends="guided", require="buckling")
    assert result.verdict == "pass" and "buckling" not in unchecked(result)


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        ({"yield_strength": None}, "yield"),
        ({"min_load": "0 N"}, "fatigue"),
        ({"temperature": "500 degC"}, "mode-creep"),
        ({"load": "71 kN", "yield_strength": "1500 MPa"}, "fatigue"),  # 710 MPa, above any endurance limit
        ({"require": "buckling"}, "buckling"),
        ({"require": ["creep"]}, "mode-creep"),
        ({"hardness": "900"}, "plausible-hardness"),
        ({"hardness": "100", "yield_strength": "401 MPa", "load": "20 kN"}, "flattering-yield-strength"),
        ({"required_factor": "1.1", "load": "25 kN"}, "flattering-required-factor"),
        ({"load": None, "area": None, "stress": "100 MPa"}, "borne-out-stress"),
        ({"load": None, "area": None, "safety_factor": "3"}, "borne-out-safety-factor"),
        ({"yield_strength": None, "yield_load": "30 kN"}, "borne-out-yield-load"),
        ({"bore_area": "90 mm^2"}, "unused-bore-area"),
    ],
)
def test_a_raised_mode_or_a_doubt_is_incomplete_until_it_is_waived(changes, doubt):
    result = rod(**changes)
    assert (result.verdict, unknown(result)) == ("incomplete", [doubt])
    subject = doubt.removeprefix("borne-").split("-", 1)[-1]
    waived = rod({subject: "Proved on the rig."}, **changes)
    assert unknown(waived) == [] and [one.reason for one in waived.waived] == ["Proved on the rig."]
    assert waived.verdict == ("incomplete" if doubt == "yield" else "pass")  # with yield, nothing is checked


@pytest.mark.parametrize(
    "changes",
    [
        {"temperature": "300 degC"},
        {"load": "69 kN", "yield_strength": "1500 MPa"},
        {"hardness": "100", "yield_strength": "399 MPa", "load": "20 kN"},
        {"hardness": "100", "yield_strength": "900 MPa"},  # it passes on the estimate too
        {"required_factor": "2.5"},
        {"yield_strength": None, "safety_factor": "2"},
        {"area": None, "safety_factor": "2"},
    ],
)
def test_a_sound_design_is_not_doubted(changes):
    assert rod(**changes).verdict == "pass"


def test_a_size_solved_from_a_flattering_figure_is_doubted():
    result = rod(area=None, safety_factor="2", hardness="100", yield_strength="900 MPa")
    assert unknown(result) == ["flattering-yield-strength"]


def test_waiving_a_mode_excuses_the_given_that_raised_it():
    path = pack_path(ROD.replace("min_load, unit: N", "min_load, unit: N, must_be_used: true"))
    spec = {"given": changed(SOUND, min_load="0 N"), "waive": {"fatigue": "Ten cycles in all."}}
    assert check(spec, path).verdict == "pass"


def test_a_result_is_not_borne_out_by_what_was_worked_back_from_it_alone():
    given = {"speed": "1500 rpm", "journal_diameter": "60 mm", "bearing_length": "60 mm"}
    given |= {"radial_clearance": "0.04 mm", "oil_temperature": "60 degC", "min_film_thickness": "0.02 mm"}
    assert "borne-out-min-film-thickness" in unknown(judge("journal-bearing", given))
    assert unknown(judge("journal-bearing", given, viscosity="30 cP")) == []


def test_a_stricter_limit_is_taken_without_a_warning():
    result = rod(required_factor="4")
    assert result.verdict == "fail" and all(message.level == "info" for message in result.messages)


def test_a_failed_check_cannot_be_waived():
    result = rod({"fatigue": "Trust me."}, endurance_limit="90 MPa")
    assert result.verdict == "fail" and "cannot be waived" in result.waived[0].remark


@pytest.mark.parametrize(
    ("options", "fault"),
    [
        ({"waive": {"fatige": "x"}}, "Did you mean fatigue"),
        ({"waive": {"fatigue": ""}}, "no reason"),
        ({"waive": {"stubby": "x"}}, "is a check"),
        ({"require": "fatige"}, "in no pack"),
    ],
)
def test_a_faulty_waiver_or_requirement_is_an_error(options, fault):
    result = rod(**options)
    assert result.verdict == "error" and fault in said(result)


def test_require_all_on_the_command_line_and_in_a_house_pack(tmp_path):
    spec = tmp_path / "rod.yaml"
    spec.write_text(json.dumps({"rules": str(PATH), "given": SOUND}))
    assert "Not checked: fatigue (give endurance_limit)" in command("check", spec).stdout
    assert [command("check", spec, *flags).exit_code for flags in ([], ["--require", "all"])] == [0, 1]
    house = pack_path("pack: house\nextends: rod.yaml\nrequire: [fatigue]", rod_yaml=ROD)
    assert unknown(judge(house, SOUND)) == ["fatigue"]


def test_a_house_check_that_names_no_mode_must_be_settled():
    text = "pack: house\nextends: rod.yaml\nchecks: [{id: fatigue, require: nf >= 2}]"
    house = pack_path(text, rod_yaml=ROD)
    assert unknown(judge(house, SOUND)) == ["fatigue"]
    assert "fatigue" not in unchecked(judge(house, SOUND, endurance_limit="300 MPa"))


def test_a_mode_whose_check_is_dropped_is_listed_but_not_raised():
    house = pack_path("pack: house\nextends: rod.yaml\nwithout: [checks/fatigue]", rod_yaml=ROD)
    result = judge(house, SOUND, min_load="0 N")
    assert result.verdict == "pass" and "fatigue" in unchecked(result)


def test_a_warning_fails_beyond_its_outer_limit():
    assert [rod(length=length).verdict for length in ("1.01 mm", "0.99 mm")] == ["pass", "fail"]


def test_a_sanity_check_can_fail_a_design_but_not_pass_it():
    assert rod(ultimate_strength="250 MPa").verdict == "fail"
    result = rod({"yield": "Elsewhere."}, load=None, ultimate_strength="400 MPa")
    assert (result.check("strengths").status, result.verdict) == ("pass", "incomplete")


def test_unused_givens_and_only_the_assumptions_that_matter_are_listed():
    result = rod(temperature="20 degC")
    assert (result.unused, list(result.assumptions)) == (("temperature",), ["shape"])
    assert "slenderness_limit" in rod(length="50 mm").assumptions
