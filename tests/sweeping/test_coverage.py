"""Failure modes, waivers and doubts, wherever a design is checked at more than one point."""

import csv
import io
import json
from xml.etree import ElementTree

import openpyxl
import pytest
from mechcheck.engine import check
from mechcheck.engine.checking import SpecChecker
from mechcheck.engine.messages import TextError
from mechcheck.engine.reading.nodes import from_python
from mechcheck.engine.sweeping.setting_up import set_up_sweep
from support import changed, command, pack_path, said
from sweep_support import assert_equals_single_checks, sweep_of, verdicts_of

ROD = pack_path("""\
pack: rod
design: [A]
modes:
  yield: {required: true}
  fatigue: {}
  creep: {raised_when: "T > 400 [degC]", ruled_out: "T < 100 [degC]"}
variables:
  F: {name: load, unit: kN}
  A: {name: area, unit: mm^2, series: [50, 100, 150, 200, 400]}
  Ab: {name: bore_area, unit: mm^2, default: 0, must_be_used: true}
  T: {name: temperature, unit: degC}
  HB: {name: hardness, plausible: 80..700}
  s: {name: stress, unit: MPa}
  Sy: {name: yield_strength, unit: MPa}
  Su: {name: ultimate_strength, unit: MPa}
  Se: {name: endurance_limit, unit: MPa, plausible: 50..700}
  nr: {name: required_factor}
equations:
  - {id: stress, equation: s = F/A}
  - {id: strength, equation: "Sy = 2 [MPa]*HB", estimate: true}
  - {id: required, equation: nr = 1.5, estimate: stricter}
checks:
  - {id: yield, mode: yield, require: Sy >= nr*s}
  - {id: fatigue, mode: fatigue, require: s <= Se}
  - {id: strengths, sanity: true, require: Sy <= Su}
""")
SOUND = {"load": "10 kN", "area": "100 mm^2", "yield_strength": "300 MPa", "temperature": "20 degC"}
LETTERS = {"pass": "p", "fail": "F", "incomplete": "?"}
STRONG = {"yield_strength": "1500 MPa"}


def letters(sweep):
    assert assert_equals_single_checks(sweep) <= 0.5
    return "".join(LETTERS[verdict] for verdict in verdicts_of(sweep))


@pytest.mark.parametrize(
    ("changes", "vary", "expected", "waiver"),
    [
        ({}, "temperature=25..575 degC", "pppppppp????", "creep"),
        # No endurance limit bears over 700 MPa, and 1500/1.5 MPa is the most that does not yield.
        (STRONG, "load=5..115 kN", "ppppppp???FF", "fatigue"),
        ({"yield_strength": None}, "hardness=100..1200", "ppppppp?????", "hardness"),
        # The estimate of 200 MPa bears 13.3 kN, and is over twofold off from 400 MPa on.
        ({"hardness": "100", "yield_strength": "450 MPa"}, "load=2..35 kN", "pppp??????FF", "yield_strength"),
        (
            {"hardness": "100", "load": "14 kN"},
            "yield_strength=150..700 MPa",
            "FFpppp??????",
            "yield_strength",
        ),
        (
            {"yield_strength": "450 MPa", "load": "14 kN"},
            "hardness=82..126",
            "??????pppppp",
            "yield_strength",
        ),
        ({"load": "25 kN"}, "required_factor=0.95..1.5", "??????FFFFFF", "required_factor"),
        ({"required_factor": "1.1"}, "load=10..32 kN", "pppppp???FFF", "required_factor"),
        ({}, "bore_area=0..11 mm^2", "p???????????", "bore_area"),
        ({"ultimate_strength": "420 MPa"}, "yield_strength=100..650 MPa", "FppppppFFFFF", "creep"),
    ],
)
def test_a_doubt_or_a_raised_mode_arises_part_of_the_way(changes, vary, expected, waiver):
    given = changed(SOUND, **changes)
    assert letters(sweep_of(ROD, given, vary)) == expected
    assert letters(sweep_of(ROD, given, vary, waive={waiver: "Tested."})) == expected.replace("?", "p")


def test_a_required_mode_is_incomplete_unless_it_is_ruled_out():
    sweep = sweep_of(ROD, SOUND, "temperature=25..245 degC", require=("creep",))
    assert letters(sweep) == "pppp????????"


def test_a_figure_that_is_always_suspect_still_runs_on_arrays():
    sweep = sweep_of(ROD, {**SOUND, "required_factor": "1.1"}, "load=10..32 kN", "area=80..200 mm^2")
    assert assert_equals_single_checks(sweep) < 0.05


def test_an_assembly_sweeps_as_it_checks_and_a_link_is_not_varied():
    elements = {
        "upper": {"rules": str(ROD), "given": SOUND},
        "lower": {"rules": str(ROD), "given": {**SOUND, "load": "= 2*upper.load"}},
    }
    spec = from_python({"elements": elements})
    assert letters(set_up_sweep(spec, ["upper.load=1.5..12.5 kN"], SpecChecker(), 12)) == "pppppppppFFF"
    with pytest.raises(TextError, match="is linked"):
        set_up_sweep(spec, ["lower.load"], SpecChecker())
    assert "linked and to be sized" in said(check({"elements": elements, "size": {"lower.load": ["1 kN"]}}))


@pytest.fixture
def swept(tmp_path):
    spec = tmp_path / "rod.yaml"
    waive = {"hardness": "On the certificate."}
    spec.write_text(json.dumps({"rules": str(ROD), "given": {**SOUND, "hardness": "150"}, "waive": waive}))
    return lambda *options: command("sweep", spec, "--vary", "temperature=20, 30, 200 degC", *options)


def test_require_on_the_command_line(swept):
    flags = ([], ["--require", "creep"], ["--require", "all"], ["--require", "crepe"])
    assert [swept(*each).exit_code for each in flags] == [0, 0, 1, 2]
    assert "2 pass, 1 incomplete" in swept("--require", "creep").stdout


@pytest.mark.parametrize("format_name", ["text", "html"])
def test_a_page_says_what_is_not_checked(swept, format_name):
    page = swept("--format", format_name).stdout
    assert "[1] Not checked at 2 of the points: fatigue (give endurance_limit)." in page
    assert "[2] Not checked at 1 of the points: fatigue (give endurance_limit); creep (outside" in page
    assert (page.count("[1]"), page.count("[2]"), page.count("On the certificate")) == (3, 2, 1)


def test_points_that_differ_only_in_whether_a_mode_is_raised_share_a_note(swept):
    page = swept("--vary", "load=10, 80 kN").stdout
    assert (page.count("[1]"), page.count("[2]"), page.count("[3]")) == (5, 3, 0)


def test_each_row_of_a_sheet_says_so(swept, tmp_path):
    rows = list(csv.reader(io.StringIO(swept("--format", "csv").stdout)))
    assert rows[0][-2:] == ["unchecked", "waived"]
    assert rows[1][-2:] == ["fatigue (give endurance_limit)", "hardness: On the certificate."]
    assert rows[3][-2].endswith("creep (outside this method)")
    assert "give endurance_limit" in swept("-o", tmp_path / "a.xlsx").stderr
    cells = openpyxl.load_workbook(tmp_path / "a.xlsx").active.values
    assert [list(row[-2:]) for row in cells] == [row[-2:] for row in rows]


def test_json_says_so(swept):
    found = json.loads(swept("--format", "json").stdout)
    assert [point["unchecked"] for point in found["points"]] == [["fatigue"]] * 2 + [["fatigue", "creep"]]
    assert [(one["mode"], one["missing"], one["points"]) for one in found["unchecked"]] == [
        ("fatigue", ["endurance_limit"], 3),
        ("creep", [], 1),
    ]
    assert found["waived"][0]["reason"] == "On the certificate."


@pytest.mark.parametrize("more", [[], ["--vary", "area"]])
def test_a_plot_says_so(swept, tmp_path, more):
    swept("--plot", tmp_path / "a.svg", *more)
    words = " ".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())
    assert "fatigue (give endurance_limit)" in words


@pytest.mark.parametrize(
    ("changes", "name", "within", "beyond", "doubt", "waiver"),
    [
        ({}, "temperature", "350 ± 40 degC", "350 ± 60 degC", "mode-creep", "creep"),
        (STRONG, "load", "65 ± 4 kN", "65 ± 6 kN", "fatigue", "fatigue"),
        ({"yield_strength": None}, "hardness", "650 ± 40", "650 ± 60", "plausible-hardness", "hardness"),
        (
            {"hardness": "100", "yield_strength": "450 MPa"},
            *("load", "12 ± 1 kN", "12 ± 2 kN", "flattering-yield-strength", "yield_strength"),
        ),
    ],
)
def test_a_doubt_at_one_corner_of_the_tolerances(changes, name, within, beyond, doubt, waiver):
    def checked(span, **keys):
        return check({"given": changed(SOUND, **changes, **{name: span}), **keys}, ROD)

    result = checked(beyond)
    assert (checked(within).verdict, result.verdict, result.governing.id) == ("pass", "incomplete", doubt)
    assert [where for where, _ in result.governing.worst_case] == [name]
    assert [one.mode for one in result.unchecked if one.raised] == [waiver] * (waiver in ("creep", "fatigue"))
    assert checked(beyond, waive={waiver: "Tested."}).verdict == "pass"


def test_a_mode_that_is_ruled_out_only_at_the_nominal_values_is_unchecked():
    spec = {"given": changed(SOUND, temperature="90 ± 20 degC")}
    assert [one.mode for one in check(spec, ROD).unchecked] == ["fatigue", "creep"]
    assert [check(spec, ROD, require=modes).verdict for modes in ((), "creep")] == ["pass", "incomplete"]


def test_sizing_heeds_waivers_and_requirements():
    spec = {"given": changed(SOUND, area=None, load="80 kN", **STRONG), "size": "area"}
    results = [
        check(spec, ROD),  # at 100 mm², 800 MPa raises fatigue
        check({**spec, "waive": {"fatigue": "Static."}}, ROD),
        check(spec, ROD, require="fatigue"),
    ]
    assert [(result.verdict, round(result.values["area"].value)) for result in results] == [
        ("pass", 150),
        ("pass", 100),
        ("incomplete", 100),
    ]
