"""Each kind of hole is planted in a sound pack, and the probe must find it there and nowhere else."""

import re
import textwrap

import pytest
from mechcheck.engine import check
from mechcheck.engine.authoring import cores
from support import command, pack_path

STRUT = """\
pack: strut
variables:
  F: {name: load, unit: kN, range: "> 0"}
  Ks: {name: service_factor, range: ">= 1", default: 1.5}
  d: {name: diameter, unit: mm, range: "> 0"}
  L: {name: length, unit: mm, range: "> 0"}
  E: {name: elastic_modulus, unit: GPa, range: "> 0"}
  Sy: {name: yield_strength, unit: MPa, range: "> 0"}
  sigma: {name: stress, unit: MPa}
  Fc: {name: buckling_load, unit: kN}
  # variables
equations:
  - {id: stress, equation: sigma = 4*Ks*F/(pi*d^2)}
  - {id: euler, equation: Fc = pi^3*E*d^4/(64*L^2)}
  # equations
checks:
  - {id: yield, require: sigma <= Sy}
  - {id: buckling, require: Ks*F <= Fc}
  # checks
examples:
  - name: Short strut
    given: {load: 20 kN, diameter: 20 mm, length: 300 mm, elastic_modulus: 200 GPa, yield_strength: 250 MPa}
    expect: {verdict: pass}
"""
GUARDED = ("Ks*F <= Fc}", "Ks*F <= Fc, when: given(E)}")
MODES = ("variables:\n", "modes:\n  buckling: {description: It bows.}\nvariables:\n")
FLIPPED = ("sigma <= Sy", "sigma >= Sy")
NO_NAMES = [
    ("name: load, ", ""),
    ("name: yield_strength, ", ""),
    ("load: 2", "F: 2"),
    ("yield_strength", "Sy"),
]
SLENDER = "{id: slender, require: d <= L/4, severity: warning}"


def added(section, *entries):
    return f"# {section}", "\n  ".join(
        (*(e if section == "variables" else f"- {e}" for e in entries), f"# {section}")
    )


def stating(text):
    return "given: {", f"given: {{{text}, "


def edited(*edits, text=STRUT):
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return text


def probed(*edits):
    """The exit status, and the spec that is printed for each kind and input."""
    result = command("probe", pack_path(edited(*edits)))
    findings = re.findall(r"^  (\w+) +(\w+) \(.*\n(?: {12}\S.*\n)+((?: {14}.*\n)+)", result.stdout, re.M)
    assert result.exit_code == bool(findings), result.output
    return {(kind, name): textwrap.dedent(spec) for kind, name, spec in findings}


def test_a_sound_pack_is_clean():
    assert probed() == {}


def test_a_guarded_check_vanishes_though_no_example_fails_it():
    findings = probed(GUARDED)
    assert set(findings) == {("vanishing", "elastic_modulus")}
    spec = findings["vanishing", "elastic_modulus"]
    assert check(spec).verdict == "pass"
    assert check(spec + "  elastic_modulus: 200 GPa\n").check("buckling").status == "fail"


def test_a_guarded_formula_lets_a_failure_vanish_unless_it_is_an_estimate():
    edits = [
        added("variables", "e: {name: eccentricity, unit: mm, range: '>= 0'}", "k: {}"),
        added(
            "equations",
            "{id: bent, equation: k = 1 + 8*e/d, when: given(e)}",
            "{id: straight, equation: k = 1, when: not given(e)}",
        ),
        ("4*Ks*F", "4*k*Ks*F"),
        stating("eccentricity: 1 mm"),
    ]
    assert set(probed(*edits)) == {("vanishing", "eccentricity")}
    assert probed(*edits, ("k = 1, ", "k = 1, estimate: true, ")) == {}


@pytest.mark.parametrize(
    "edits",
    [
        [MODES, ("Ks*F <= Fc}", "Ks*F <= Fc, mode: buckling}")],
        [GUARDED, ("examples:", "notes:\n  - {id: n, text: Not buckling., when: not given(E)}\nexamples:")],
    ],
    ids=["mode", "note"],
)
def test_a_failure_may_vanish_if_the_result_says_so(edits):
    assert probed(*edits) == {}


def test_a_default_moves_the_verdict_though_not_in_the_example():
    findings = probed(added("checks", "{id: shock, require: 1.6*sigma <= Sy, when: given(Ks)}"))
    assert set(findings) == {("default", "service_factor")}
    spec = findings["default", "service_factor"]
    assert (check(spec).verdict, check(re.sub(".*service_factor: 1.5\n", "", spec)).verdict) == (
        "fail",
        "pass",
    )


@pytest.mark.parametrize(
    ("name", "edits"),
    [
        ("service_factor", [("4*Ks*F", "4*F"), ("Ks*F <=", "F <=")]),
        ("temperature", [added("variables", "T: {name: temperature, unit: degC}"), stating("T: 80 degC")]),
        ("x", [added("variables", "x: {range: '> 0'}"), ("4*Ks*F/(pi", "4*x*Ks*F/(x*pi"), stating("x: 0.7")]),
        ("ends", [added("variables", "ends: {options: [pinned, free]}"), stating("ends: pinned")]),
    ],
)
def test_an_input_that_changes_nothing(name, edits):
    assert set(probed(*edits)) == {("inert", name)}


def test_an_input_that_is_listed_as_unused_is_no_finding_if_it_matters_elsewhere():
    pulled = "  - {like: Short strut, given: {pull: yes}, expect: {unused: [length]}}\n"
    edits = [
        added("variables", "pull: {options: [yes, no], default: no}"),
        ("Ks*F <= Fc}", 'Ks*F <= Fc, when: pull == "no"}'),
        ("L^2)}", 'L^2), when: pull == "no"}'),
        ("pass}\n", "pass}\n" + pulled),
    ]
    assert command("test", pack_path(edited(*edits))).exit_code == 0
    assert probed(*edits) == {}


@pytest.mark.parametrize(
    ("edits", "names"),
    [
        ([FLIPPED], {"load", "yield_strength", "service_factor"}),
        ([("4*Ks*F/(", "4*F/(Ks*")], {"service_factor"}),
        ([("sigma <= Sy", "'sigma <= (250 [MPa])^2/Sy'")], {"yield_strength"}),
        ([FLIPPED, *NO_NAMES], {"F", "Sy", "service_factor"}),
    ],
    ids=["comparison", "factor", "strength", "no names"],
)
def test_a_margin_that_runs_backwards(edits, names):
    assert {name for kind, name in probed(*edits) if kind == "backwards"} == names


def test_a_margin_that_jumps_where_another_formula_takes_over():
    edits = [
        added("variables", "k: {}"),
        added(
            "equations",
            "{id: light, equation: k = 1.1, when: F < 170000, units: {F: N}}",
            "{id: heavy, equation: k = 1, when: F >= 170000, units: {F: N}}",
        ),
        ("4*Ks*F", "4*k*Ks*F"),
    ]
    spec = probed(*edits)["backwards", "load"]
    assert 170 <= float(re.search(r"load: (\S+) kN", spec)[1]) < 172


def test_a_least_load_and_an_order_of_strengths_do_not_run_backwards():
    edits = [
        added("variables", "Su: {name: ultimate_strength, unit: MPa, range: '> 0'}"),
        added("checks", "{id: seated, require: 'F >= 1 [kN]'}", "{id: order, require: Sy <= Su}"),
        stating("ultimate_strength: 400 MPa"),
    ]
    assert probed(*edits) == {}


def test_worse_says_which_way_an_input_harms():
    assert set(probed(("name: diameter,", "name: diameter, worse: higher,"))) == {("backwards", "diameter")}
    assert probed(("name: diameter,", "name: diameter, worse: lower,")) == {}


def test_a_size_that_is_solved_for_may_grow_with_the_load():
    assert probed(("diameter: 20 mm", "stress: 100 MPa")) == {}


def test_a_warning_needs_an_outer_limit():
    findings = probed(added("checks", SLENDER))
    assert set(findings) == {("extreme", "diameter"), ("extreme", "length")}
    result = check(findings["extreme", "diameter"])
    assert (result.verdict, result.check("slender").margin < -4) == ("pass", True)
    for mend in ("limit: d <= L", "no_limit: It only wastes steel."):
        assert probed(added("checks", SLENDER.replace("}", f", {mend}}}"))) == {}


@pytest.mark.parametrize(
    ("variable", "given", "equation"),
    [
        ("x: {name: speed, unit: rpm, range: '> 0'}", "100 rpm", "y = x*d*1e-3/(1 [m/s])"),
        ("x: {name: side_load, unit: kN}", "1 kN", "y = x/(Sy*d^2)"),
        ("x: {name: offset, unit: mm}", "1 mm", "y = x/d"),
    ],
)
def test_an_extreme_that_nothing_judges(variable, given, equation):
    edits = [added("variables", variable, "y: {}"), added("equations", f"{{id: y, equation: '{equation}'}}")]
    findings = probed(*edits, stating(f"x: {given}"))
    assert set(findings) == {("extreme", re.search(r"name: (\w+)", variable)[1])}
    assert {check(spec).verdict for spec in findings.values()} == {"pass"}
    assert probed(*edits, stating(f"x: {given}"), added("checks", "{id: y, require: abs(y) <= 0.5}")) == {}


@pytest.mark.parametrize(
    ("edits", "names"),
    [
        ([("Ks*F <= Fc}", "Ks*F <= Fc, when: L <= 200*d}")], {"length"}),
        (
            [
                added("variables", "h: {name: hole, unit: mm, range: '> 0'}"),
                ("(pi*d^2)", "(pi*(d^2 - h^2))"),
                stating("hole: 5 mm"),
            ],
            {"hole"},
        ),
    ],
    ids=["the check lapses", "the stress turns negative"],
)
def test_a_design_that_grows_worse_and_then_passes(edits, names):
    findings = probed(*edits)
    assert set(findings) == {("extreme", name) for name in names}
    assert {check(spec).verdict for spec in findings.values()} == {"pass"}


def test_a_factor_that_flatters_without_end():
    edits = [added("variables", "kl: {name: life_factor, default: 1}"), ("sigma <= Sy", "sigma <= kl*Sy")]
    assert set(probed(*edits)) == {("extreme", "life_factor")}
    bounded = ("default: 1}", "default: 1, plausible: 0.5..2}")
    assert set(probed(*edits, bounded)) == {("extreme", "yield_strength")}
    assert (
        probed(*edits, bounded, ("name: yield_strength,", "name: yield_strength, plausible: 5..3000,")) == {}
    )


def test_the_rows_of_a_list_are_pushed():
    edits = [
        ("equations:", "lists:\n  loads: {variables: {Fi: {name: force, unit: kN}}}\nequations:"),
        added("equations", "{id: total, equation: 'F = 40 [kN] - sum(Fi)'}"),
        ("load: 20 kN", "loads: [{force: 5 kN}, {force: 15 kN}]"),
    ]
    assert check(probed(*edits)["backwards", "force"]).verdict == "pass"


def excepting(kind, name):
    return "examples:", f"probe:\n  - {{finding: {kind}, input: [{name}], because: Test}}\nexamples:"


def test_an_exception_explains_a_finding_also_in_a_pack_that_extends_it():
    assert probed(GUARDED, excepting("vanishing", "E")) == {}
    parent, examples = edited(GUARDED, excepting("vanishing", "elastic_modulus")).split("examples:")
    child = pack_path(
        f"pack: child\nextends: [part.yaml]\nexamples:{examples}", part_yaml=parent + "part: true"
    )
    for path in (child, child.with_name("part.yaml")):
        result = command("probe", path)
        assert (result.exit_code, "and 1 that the pack explains" in result.stdout) == (0, True)


@pytest.mark.parametrize(
    ("kind", "name", "said"),
    [
        ("vanishing", "E", "matches no finding"),
        ("vanished", "E", "is not a kind of finding"),
        ("inert", "lenght", "Did you mean length?"),
    ],
)
def test_an_exception_that_matches_nothing_is_reported(kind, name, said):
    result = command("probe", pack_path(edited(excepting(kind, name))))
    assert result.exit_code == 1
    assert re.search(rf"stale +\S+own.yaml:\d+: .*{re.escape(said)}", result.stdout)


def test_packs_that_are_shared_among_the_cores_give_the_same_report(monkeypatch):
    paths = [pack_path(edited(GUARDED)), pack_path(STRUT), pack_path(edited(FLIPPED))]
    alone = command("probe", *paths)
    monkeypatch.setattr(cores, "_WORTH_WORKERS", 1)
    shared = command("probe", *paths)
    assert (shared.exit_code, shared.stdout) == (1, alone.stdout)


def test_an_unchecked_mode_does_not_excuse_a_flattering_factor():
    edits = [
        MODES,
        added("variables", "kl: {name: life_factor, default: 1}"),
        ("sigma <= Sy", "sigma <= kl*Sy"),
        ("Ks*F <= Fc}", "Ks*F <= kl*Fc, mode: buckling}"),
        ("length: 300 mm, ", ""),
    ]
    assert ("extreme", "life_factor") in probed(*edits)


def test_a_pack_that_cannot_be_probed_is_not_clean():
    assert (
        "no examples to vary" in (result := command("probe", pack_path(STRUT.split("examples:")[0]))).stdout
    )
    assert result.exit_code == 1
    result = command("probe", pack_path("pack: [\n"), pack_path(STRUT))
    assert (result.exit_code, "strut: no findings" in result.stdout) == (1, True)
