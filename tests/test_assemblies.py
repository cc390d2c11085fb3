"""Linked elements, checked as one design."""

import copy
import math

import pytest
import yaml
from mechcheck.engine import check, check_file, result_as_dict
from support import BEVEL, command, pack_path, said, value

BAR = """\
pack: bar
modes: {yield: {required: true}, fatigue: {raised_by: [Fmin]}}
variables:
  F: {name: load, unit: N}
  Fmin: {name: min_load, unit: N}
  A: {name: area, unit: mm^2, range: "> 0", series: [50, 100, 200, 400]}
  k: {name: factor, default: 1}
  s: {name: stress, unit: MPa}
  m: {name: metal, options_from: metals}
  S: {name: strength, unit: MPa}
  Se: {name: endurance_limit, unit: MPa}
  n: {name: speed, unit: rpm}
  w: {name: angular_speed, unit: rad/s}
lists:
  extras: {variables: {Fi: {name: load, unit: N}}}
tables:
  - {id: metals, inputs: [m], outputs: [S], estimate: true, rows: [[steel, 200], [brass, 80]]}
equations:
  - {id: stress, equation: s = k*F/A}
  - {id: total, equation: F = sum(Fi), when: given(extras)}
checks:
  - {id: yield, mode: yield, require: s <= S}
  - {id: fatigue, mode: fatigue, require: s <= Se}
"""
RULES = str(pack_path(BAR))
PAIR = {
    "upper": {"rules": RULES, "given": {"load": "10 kN", "area": "100 mm^2", "metal": "steel"}},
    "lower": {
        "rules": RULES,
        "given": {"load": "= upper.load/2", "area": "50 mm^2", "metal": "= upper.metal"},
    },
}


def spec(top=(), **changes):
    """Each change is an element's givens; None removes one."""
    elements = copy.deepcopy(PAIR)
    for name, given in changes.items():
        element = elements.setdefault(name, {"rules": RULES, "given": {}})
        element["given"] = {k: v for k, v in {**element["given"], **given}.items() if v is not None}
    return {"elements": elements, **dict(top)}


def pair(top=(), **changes):
    return check(yaml.safe_dump(spec(top, **changes), sort_keys=False))


def verdicts(result):
    return {name: element.verdict for name, element in result.elements.items()}


def test_an_assembly_is_one_design_with_dotted_names():
    result = pair(lower={"area": "20 mm^2"})
    assert (result.verdict, verdicts(result)) == ("fail", {"upper": "pass", "lower": "fail"})
    assert value(result, "lower.stress") == pytest.approx(250)
    assert result.values["lower.load"].origin == "linked"
    assert [one.mode for one in result.unchecked] == ["upper.fatigue", "lower.fatigue"]
    assert result.unchecked[1].missing == ("lower.endurance_limit",)
    assert result_as_dict(result)["elements"]["lower"] | {"reason": ""} == {
        "pack": "bar",
        "verdict": "fail",
        "reason": "",
        "governing": "lower.yield",
        "margin": pytest.approx(-0.25),
    }


def test_links_work_backwards_and_in_loops():
    assert value(pair(upper={"load": None}, lower={"stress": "60 MPa"}), "upper.load") == pytest.approx(6000)
    assert value(pair(upper={"load": "= 9 [kN] - lower.load"}), "upper.load") == pytest.approx(6000)


def test_a_link_counts_as_given_and_displaces_defaults_and_estimates():
    result = pair(lower={"factor": "= 1.5*upper.factor", "strength": "= upper.strength/2"})
    assert (value(result, "lower.stress"), value(result, "lower.strength")) == pytest.approx((150, 100))
    assert pair(lower={"min_load": "= upper.load/10"}).check("lower.fatigue").status == "unknown"


def test_a_linked_figure_that_flatters_is_doubted():
    result = pair(lower={"metal": "brass", "strength": "= upper.strength"})
    assert (result.verdict, result.governing.id) == ("incomplete", "lower.flattering-strength")


def test_rows_can_be_linked_and_linked_to():
    rows = [{"load": "= upper.load/4"}, {"Fi": "1 kN"}]
    result = pair(lower={"load": None, "extras": rows}, upper={"area": "= lower.extras[2].load/10 [MPa]"})
    assert (value(result, "lower.load"), value(result, "upper.area")) == pytest.approx((3500, 100))


def test_a_speed_keeps_its_meaning_between_turns_and_radians():
    result = pair(upper={"speed": "60 rpm"}, lower={"angular_speed": "= upper.speed"})
    assert value(result, "lower.angular_speed") == pytest.approx(2 * math.pi)


def test_shared_values_are_stated_once():
    shared = {"given": {"metal": "brass", "pull": "2 kN", "area": "40 mm^2"}}
    given = {"metal": "= metal", "area": "= area", "load": "= 2*pull"}
    result = pair(shared, upper=given, lower={"area": "= area"})
    assert verdicts(result) == {"upper": "fail", "lower": "pass"}, said(result)
    assert value(result, "lower.stress") == pytest.approx(50)


def test_claims_sizes_waivers_and_requirements_take_dotted_names():
    assert pair({"claimed": {"lower.stress": "200 MPa"}}).claims[0].status == "wrong"
    assert value(
        pair({"size": ["upper.area"]}, upper={"area": None, "load": "30 kN"}, lower={"area": "90 mm^2"}),
        "upper.area",
    ) == pytest.approx(200)
    assert pair({"waive": {"upper.fatigue": "Tested."}}, upper={"min_load": "0 N"}).verdict == "pass"
    assert verdicts(check(spec(), require="fatigue")) == {"upper": "incomplete", "lower": "incomplete"}


def test_an_element_with_no_check_keeps_the_assembly_from_passing():
    document = spec()
    document["elements"]["idle"] = {
        "rules": str(pack_path("pack: idle\nvariables: {x: {}}")),
        "given": {"x": 1},
    }
    assert (check(document).verdict, verdicts(check(document))["idle"]) == ("incomplete", "incomplete")


@pytest.mark.parametrize(
    ("given", "fault"),
    [
        ({"load": "= uper.load"}, "Did you mean upper"),
        ({"load": "= upper.lod"}, "Did you mean upper.load"),
        ({"load": "= upper.extras[3].load"}, "no such row"),
        ({"load": "= upper.area"}, "dimensions"),
        ({"load": "= upper.load*upper.area"}, "dimensions"),
        ({"load": "= load"}, "itself"),
        ({"load": "= 5"}, "names no variable"),
        ({"metal": "= upper.area"}, "choice of words"),
        ({"area": "-1 mm^2"}, "must be above"),
        ({"stress": "7 MPa"}, "contradict"),
        ({"lod": "7 N"}, "not a variable of bar"),
    ],
)
def test_a_fault_has_its_line_and_leaves_the_independent_elements_judged(given, fault):
    changes = {"lower": given, "third": {"load": "= lower.load", "area": "90 mm^2", "metal": "steel"}}
    text = yaml.safe_dump(spec(**changes), sort_keys=False)
    result = check(text)
    (error,) = [message for message in result.messages if message.level == "error"]
    assert fault in error.text and next(iter(given.values())) in text.splitlines()[error.place.line - 1]
    assert (result.verdict, verdicts(result)) == (
        "error",
        {"upper": "pass", "lower": "error", "third": "incomplete"},
    )


def test_an_unknown_pack_costs_only_its_element():
    document = spec()
    document["elements"]["lower"]["rules"] = "bevel-gaer"
    assert verdicts(check(document)) == {"upper": "pass", "lower": "error"}


@pytest.mark.parametrize("given", [{"load": "= 2*lower.load"}, {"metal": "= lower.metal"}])
def test_a_circle_that_determines_nothing_is_an_error(given):
    result = pair(upper=given)
    assert result.verdict == "error" and "circle" in said(result) and result.messages[0].place.line


@pytest.mark.parametrize(
    ("top", "fault"),
    [
        ({"given": {"spare": "1 N"}}, "No link reads"),
        ({"given": {"upper.load": "1 N"}}, "written twice"),
        ({"rules": "bevel-gear"}, "Remove rules"),
        ({"elements": {"left-bar": PAIR["upper"]}}, "cannot name an element"),
        ({"elements": {"oil": {"rules": "oil"}}}, "is a part"),
    ],
)
def test_a_fault_of_the_whole(top, fault):
    assert fault in said(pair(top))


def test_a_base_and_a_sheet_take_dotted_names(tmp_path):
    (tmp_path / "base.yaml").write_text(yaml.safe_dump(spec()))
    (tmp_path / "rows.csv").write_text("name,upper.load (kN),lower.area (mm^2)\nlight,10,60\nheavy,18,40\n")
    (tmp_path / "one.yaml").write_text("elements: {lower: {given: {area: 10 mm^2}}}")
    run = command(
        "check",
        tmp_path / "rows.csv",
        tmp_path / "one.yaml",
        "--base",
        tmp_path / "base.yaml",
        "--format",
        "csv",
    )
    assert [line.split(",")[4:6] for line in run.stdout.splitlines()[1:]] == [
        ["pass", "upper.yield"],
        ["fail", "lower.yield"],
        ["fail", "lower.yield"],
    ]


SAVED = """\
pack: hanger
variables:
  P: {name: pull, unit: kN}
elements:
  upper: {rules: bar.yaml, given: {load: = pull, area: 100 mm^2, metal: steel}}
  lower: {rules: bar.yaml, given: {load: = upper.load/2, area: 50 mm^2, metal: = upper.metal}}
checks:
  - {id: taper, require: lower.area <= upper.A, source: Test}
"""


def test_a_saved_assembly_is_a_pack_and_an_element_of_another():
    path = pack_path(SAVED, bar_yaml=BAR)
    assert check({"given": {"pull": "10 kN"}}, path).verdict == "pass"
    assert check({"given": {"pull": "10 kN", "lower.area": "150 mm^2"}}, path).governing.id == "taper"
    outer = path.with_name("outer.yaml")
    elements = {
        "gears": {"rules": "bevel-gear", "given": BEVEL},
        "left": {"rules": "own.yaml", "given": {"pull": "= 10*gears.tangential_load"}},
        "right": {"rules": "own.yaml", "given": {"pull": "= 5*left.lower.load"}},
    }
    outer.write_text(yaml.safe_dump({"elements": elements}))
    (result,) = check_file(outer)
    pull = 10 * 5000 / (math.pi * 0.08 * 20)
    assert value(result, "right.lower.stress") == pytest.approx(5 * pull / 2 / 2 / 50), said(result)
    assert [verdicts(result)[name] for name in ("gears", "left", "right", "right.upper")] == [
        "pass",
        "pass",
        "fail",
        "fail",
    ]


def test_a_plain_spec_may_link_its_own_variables():
    result = check({"rules": "bevel-gear", "given": {**BEVEL, "face_width": "= 12*module"}})
    assert value(result, "face_width") == pytest.approx(48)


def test_independent_sizes_do_not_multiply():
    hanging = {"load": "= upper.load/2", "metal": "brass"}
    sizes = {f"{name}.area": "10..400 mm^2 step 1" for name in ("third", "upper", "lower")}
    result = pair({"size": sizes}, upper={"area": None}, lower={"area": None}, third=hanging)
    assert {size.name: round(size.value) for size in result.sizing.sizes} == {
        "upper.area": 50,
        "lower.area": 25,
        "third.area": 63,
    }
    assert (result.verdict, result.sizing.tried) == ("pass", 3 * 391)


def test_a_size_must_suit_the_elements_that_it_bears_on():
    result = pair({"size": ["upper.area"]}, upper={"area": None}, lower={"area": "= upper.area/8"})
    assert value(result, "upper.area") == pytest.approx(200)


def test_a_shared_size_serves_every_element_that_reads_it():
    result = pair({"size": ["area"]}, upper={"area": "= area"}, lower={"area": "= area", "metal": "brass"})
    assert value(result, "area") == pytest.approx(100)


def test_one_element_that_no_size_suits_leaves_the_others_sized():
    result = pair(
        {"size": ["upper.area", "lower.area"]}, upper={"area": None}, lower={"area": None, "factor": "99"}
    )
    assert (result.verdict, result.check("size").status) == ("fail", "fail")
    assert value(result, "upper.area") == pytest.approx(50)


def test_tolerances_and_remedies_reach_across_links():
    assert pair(upper={"load": "9.5 ± 1 kN"}, lower={"area": "25 mm^2"}).check(
        "lower.yield"
    ).margin == pytest.approx(-0.05)
    result = check(spec(lower={"area": "20 mm^2"}), suggest=True)
    assert [remedy.text for remedy in result.remedies] == ["lower.area 20 → 50 mm^2"]


def test_every_command_takes_an_assembly(tmp_path):
    path = tmp_path / "pair.yaml"
    path.write_text(yaml.safe_dump(spec(lower={"area": "20 mm^2"}), sort_keys=False))
    text = command("check", path).stdout
    assert "The weakest link is lower: yield, -25 %." in text and "upper → lower" in text
    assert "Not checked: fatigue (give endurance_limit)." in text
    assert "Links between the elements" in command("check", path, "--format", "html").stdout
    assert "| **fail** | lower | bar | yield |" in command("check", path, "--format", "markdown").stdout
    assert "upper.load" in command("explain", path, "lower.stress").stdout
    assert "lower.stress" in command("graph", path).stdout
    rows = command("sweep", path, "--vary", "upper.load=7..9 kN step 2", "--format", "csv").stdout
    assert [line.split(",")[1] for line in rows.splitlines()[1:]] == ["pass", "fail"]


def test_sizing_goes_back_to_an_earlier_size_that_leaves_no_later_one():
    # 10 kN on 50, 100 and 200 mm^2 puts 180, 90 and 45 kN on the lower bar, which can bear 80 kN at most.
    sizes, lower = {"size": ["upper.area", "lower.area"]}, {"area": None, "load": "= upper.stress*900 [mm^2]"}
    result = pair(sizes, upper={"area": None}, lower=lower)
    assert (result.verdict, [round(size.value) for size in result.sizing.sizes]) == ("pass", [200, 400])
    assert "leave no lower.area" in result.sizing.sizes[0].smaller


def test_a_link_that_brings_no_value_turns_no_check_off():
    result = pair(lower={"endurance_limit": "= upper.endurance_limit"})
    assert (result.verdict, result.governing.id) == ("incomplete", "lower.linked-endurance-limit")
    result = pair(upper={"area": "x"}, lower={"load": "1 kN", "metal": "steel", "speed": "= upper.speed"})
    assert verdicts(result) == {"upper": "error", "lower": "incomplete"}


def test_an_element_asks_for_the_inputs_that_its_pack_would():
    given = {key: figure for key, figure in BEVEL.items() if key not in ("power", "gear_ratio")}
    element = {"rules": "bevel-gear", "given": given}
    alone, within = check(element), check({"elements": {"a": element}})
    assert [[f"a.{name}" for name in one.missing] for one in alone.unchecked] == [
        list(one.missing) for one in within.unchecked
    ]


@pytest.mark.parametrize(
    ("top", "lower"),
    [
        ({}, {"gven": {}}),
        ({}, {"given": ["load"]}),
        ({"size": ["lower.area"]}, {}),
        ({"waive": {"lower.fatigue": ""}}, {}),
    ],
)
def test_a_misshapen_element_or_request_costs_only_that_element(top, lower):
    document = spec(top)
    document["elements"]["lower"] |= lower
    result = check(document, require="lower.yield")
    assert (verdicts(result), len(result.messages)) == ({"upper": "pass", "lower": "error"}, 1)


def test_a_strict_warning_fails_its_own_element():
    result = check(spec(lower={"strength": "150 MPa"}), strict=True)
    assert verdicts(result) == {"upper": "pass", "lower": "fail"}


@pytest.mark.parametrize("pull", ["9 kN ± 20 %", "9 ± 2 kN", "9 kN +2/-1", "9 +2/-1 kN", "7..11 kN"])
def test_a_shared_value_may_have_a_tolerance(pull):
    result = pair({"given": {"pull": pull}}, upper={"load": "= 2*pull"})
    assert (result.verdict, value(result, "upper.load")) == ("fail", pytest.approx(18000))


def test_turns_and_radians_are_not_confused():
    result = pair(upper={"speed": "60 rpm"}, lower={"angular_speed": "= 2*pi*upper.speed"})
    assert value(result, "lower.angular_speed") == pytest.approx(2 * math.pi)
    for link, fault in (
        ({"power": "= a.pinion_torque*a.pinion_speed"}, "turns per second"),
        ({"gear_ratio": "= a.pressure_angle"}, "is an angle"),
        ({"power": "a.power"}, "Write = a.power"),
    ):
        elements = {"a": BEVEL, "b": BEVEL | link}
        document = {name: {"rules": "bevel-gear", "given": given} for name, given in elements.items()}
        assert fault in said(check({"elements": document}))


def test_names_that_read_alike_are_refused():
    assert "too much alike" in said(check({"elements": {"a_1": PAIR["upper"], "A1": PAIR["upper"]}}))


def test_a_saved_assembly_isolates_a_fault_and_can_be_sized():
    path = pack_path(SAVED, bar_yaml=BAR)
    result = check({"given": {"pull": "10 kN", "lower.area": "-1 mm^2"}}, path)
    assert (result.rules, verdicts(result)) == ("hanger", {"upper": "pass", "lower": "error"})
    result = check({"given": {"pull": "30 kN"}, "size": ["upper.area", "lower.area"]}, path)
    assert (result.verdict, [round(size.value) for size in result.sizing.sizes]) == ("pass", [200, 100])


def test_lint_reads_a_saved_assemblys_links_and_leaves_its_elements_packs_alone():
    assert command("lint", pack_path(SAVED, bar_yaml=BAR)).exit_code == 0
    faulty = pack_path(SAVED.replace("upper.load/2", "uper.load/2"), bar_yaml=BAR)
    assert ":6: error: The link of lower.load" in command("lint", faulty).stdout


def test_an_elements_name_is_not_repeated_under_its_heading(tmp_path):
    (path := tmp_path / "one.yaml").write_text(yaml.safe_dump({"elements": {"top_bar": PAIR["upper"]}}))
    assert "%  stress s = 100 MPa, needs <= strength S" in command("check", path).stdout


def test_a_graph_does_not_leave_out_a_faulty_element_unsaid(tmp_path):
    (path := tmp_path / "one.yaml").write_text(yaml.safe_dump(spec(lower={"area": "x"})))
    run = command("graph", path)
    assert run.exit_code == 2 and "lower.area" in run.output
