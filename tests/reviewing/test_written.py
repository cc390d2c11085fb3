"""Written calculations. The figures are from separate arithmetic."""

import itertools
import json

import pytest
from click.testing import CliRunner
from mechcheck.cli import main
from mechcheck.engine import review_file
from mechcheck.engine.reviewing.written import deadline

GEARS = "P = 10 kW, n1 = 1000 rpm, z1 = 20, z2 = 60, m = 5 mm, b = 50 mm\nd1 = m z1 = 5 x 20 = 100 mm\n"
TORQUE = "T = 60 P/(2 pi n1) = 60 x 10000/(2 pi x 1000) = 95.49 N m\n"


@pytest.fixture
def review(tmp_path):
    def run(text, rules="spur-gear", name="work.txt", **options):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return review_file(tmp_path / name, rules, **options)

    return run


@pytest.mark.parametrize(
    "step",
    [
        "Ft = 2T/d1 = 2 x 95.49/0.1 = 1910 N",
        "Ft = 2T/d1\n   = 2(95490)/100\n   = 1.91 kN",
        "Ft = 2T/d1\nFt = 2 × 95.49/0.1\nFt = 1910 N",
        r"F_t = \frac{2T}{d_1} = \frac{2 \cdot 95.49}{0.1} \approx 1\,910\ \text{N}",
        "Tangential load = 2 (95.49 N·m)/(0.1 m) = 1910 N",
        "so the tangential force is 2*95.49/0.1 = 1910 N, which is modest",
        "Pt = 2000 T/d1 = 1910 N",
    ],
)
def test_a_sound_step_agrees_however_it_is_written(review, step):
    claim = review(GEARS + TORQUE + step).claims[-1]
    assert (claim.name, claim.status) == ("tangential_load", "agrees")


@pytest.mark.parametrize(
    ("step", "test", "words"),
    [
        ("Ft = 2T/d1 = 2 x 95.49/0.1 = 1190 N", "arithmetic", "gives 1910 N"),
        ("Ft = 2T/d1 = 2 x 95.49/0.3 = 636.6 N", "substitution", "0.3 is put for d1"),
        ("Ft = 2T/d1 = 2 x 95.49/100 = 1.910 N", "substitution", "units are mixed"),
        ("Ft = T/d1 = 95.49/0.1 = 954.9 N", "method", "the factor 2 is missing"),
    ],
)
def test_it_says_which_test_failed(review, step, test, words):
    result = review(GEARS + TORQUE + step)
    claim = result.claims[-1]
    assert (result.verdict, claim.status, claim.failed) == ("fail", "wrong", test)
    assert words in " ".join([claim.remark, *claim.causes])
    assert claim.recomputed == pytest.approx(1909.9, rel=1e-3)


def test_a_correction_is_carried_through_a_step_that_the_pack_lacks(review):
    text = GEARS + TORQUE + "Ft = T/d1 = 95.49/0.1 = 954.9 N\nBracket moment = 954.9 x 0.35 = 334.2 N m"
    claim = review(text).claims[-1]
    assert (claim.status, claim.symbol, claim.carries) == ("carried", "", ("tangential_load",))
    assert claim.recomputed == pytest.approx(668.5, rel=1e-3)


def test_what_cannot_be_read_is_unread_and_not_wrong(review):
    result = review(GEARS + TORQUE + "X = 3 @ 4 ?? 7 / = 12.7 N\nY = 2 + * 5")
    assert [claim.status for claim in result.claims][-1] == "unread"
    assert (result.verdict, result.calculation) == ("incomplete", "unchecked")


def test_decimal_commas_are_read_and_shown(review):
    claim = review("m = 3,5 mm; z1 = 21\nd1 = m·z1 = 3,5·21 = 73,5 mm").claims[0]
    assert (claim.written, claim.status) == ("73,5 mm", "agrees")


SPRING = """Given: W = 1000 N; deflection = 25 mm; C = 5; τ = 420 MPa; G = 84 GPa; squared and ground ends
K = (4C - 1)/(4C - 4) + 0.615/C = 1.31
420 = K × 8 W C/(π d^2) = 16 680/d^2
d^2 = 16 680/420 = 39.7 or d = 6.3 mm
Take a standard wire, d = 6.5 mm.
n = 25 × 84000 × 6.5/(8 × 1000 × 5^3) = 13.65{}
Total turns = n + 2 = 14 + 2 = 16
"""


@pytest.mark.parametrize("choice", [" say 14", ""])
def test_a_least_size_is_told_from_the_size_chosen(review, choice):
    result = review(SPRING.format(choice), "compression-spring")
    assert {claim.status for claim in result.claims} == {"agrees"}
    assert result.values["wire_diameter"].value == pytest.approx(6.5)


def test_a_script_is_worked_as_it_stands(review):
    script = (
        "P = 15e3  # power, W\nN = 600  # speed, rpm\nM = 350  # bending moment, N m\nd = 0.04  # m\n"
        "tau_allow = 45e6  # Pa\nT = 60*P/(2*math.pi*N)  # torque, N m\n"
        "Te = math.sqrt(M**2 + T)  # equivalent torque, N m\ntau = 16*Te/(math.pi*d**3)\n"
    )
    claims = review(script, "shaft", "work.py").claims
    assert [claim.status for claim in claims] == ["agrees", "wrong", "carried"]
    assert claims[1].recomputed == pytest.approx(423.7, rel=1e-3)


BEARING = """Ball bearing. Fr = 4 kN, n = 1000 rpm, design life Lh = 10000 h, C = 30 kN{}
L = 60 n Lh/10^6 = 600 million rev
L10 = (C/Fr)^3 = (30/4)^3 = 421.9 million rev
Hence the bearing is safe.
"""


def test_the_pack_is_chosen_and_the_conclusion_compared(review):
    result = review(BEARING.format(""), None)
    assert (result.rules, result.safety, result.calculation) == ("rolling-bearing", "unsafe", "right")
    assert "rolling-bearing was chosen" in result.submission.pack_choice
    assert (result.submission.conclusion.says, result.submission.conclusion.holds) == ("safe", False)


def test_a_given_that_fits_nothing_keeps_a_design_from_passing(review):
    sound = BEARING.replace("30", "40").replace("421.9", "1000")
    assert review(sound.format(""), "rolling-bearing").verdict == "pass"
    doubted = sound.format(", Zq = 3 kN")
    assert review(doubted, "rolling-bearing").verdict == "incomplete"
    assert review(doubted, "rolling-bearing", read={"Zq": "none"}).verdict == "pass"
    assert "axial_load" in review(doubted, "rolling-bearing", read={"Zq": "axial_load"}).values


def test_with_no_pack_arithmetic_is_still_tested(review):
    result = review("apples = 12\nprice = 3.5\ncost = 12 x 3.5 = 24\ntax = 0.2 x 24 = 4.8", None)
    assert (result.rules, [claim.status for claim in result.claims]) == (None, ["wrong", "carried"])


def test_the_problems_givens_hold(review, tmp_path):
    (tmp_path / "set.yaml").write_text("rules: spur-gear\ngiven: {power: 12 kW}")
    claims = review(GEARS + TORQUE, None, problem=tmp_path / "set.yaml").claims
    assert [(claim.name, claim.status) for claim in claims] == [
        ("power", "wrong"),
        ("pinion_diameter", "agrees"),
        ("pinion_torque", "carried"),
    ]


def test_a_faulty_overrule_is_refused(review):
    result = review(GEARS, read={"b": "face_widht"})
    assert result.verdict == "error"
    assert "face_width" in result.messages[0].text


@pytest.mark.parametrize(
    "text",
    [
        "x = 9^9^9^9 = 1\ny = 1/0 = 5\nz = sqrt(-1) = 2\nw = 1e99*1e99*1e99*1e99 = 0",
        "x = " + "(" * 200 + "1" + ")" * 200 + " = 1",
        "x = " + r"\frac{1}{" * 300 + "1" + "}" * 300 + " = 1",
        "x = __import__('os').getcwd() = 3\ny = 0 = 0 mm = 0",
    ],
)
def test_odd_mathematics_is_never_passed_and_breaks_nothing(review, text):
    assert review(GEARS + text).verdict in ("incomplete", "fail")


def test_the_command_has_checks_exit_statuses(tmp_path):
    (tmp_path / "slip.txt").write_text(GEARS + TORQUE + "Ft = T/d1 = 954.9 N")
    (tmp_path / "letter.txt").write_text("Dear Sir,")
    run = CliRunner().invoke(
        main, ["review", str(tmp_path / "slip.txt"), "--rules", "spur-gear", "--format", "json"]
    )
    assert run.exit_code == 1
    assert json.loads(run.stdout)["designs"][0]["claims"][-1]["written"] == "954.9 N"
    assert CliRunner().invoke(main, ["review", str(tmp_path / "letter.txt")]).exit_code == 2


SHAFT = "A solid shaft has diameter d = 40 mm, bending moment M = 300 N m and torque T = 400 N m.\n"
DRIVE = "A solid shaft transmits 20 kW at 200 rpm. Allowable shear stress 42 MPa.\n"


def statuses(result):
    return [(claim.name, claim.status) for claim in result.claims]


def test_the_stress_of_one_load_is_not_taken_for_the_combined_one(review):
    steps = "τ = 16 T/(π d^3) = 31.83 MPa\nσ = 32 M/(π d^3) = 47.75 MPa\n"
    found = statuses(review(SHAFT + steps, "shaft"))
    assert found == [("torsional_stress", "agrees"), ("flexural_stress", "agrees")]


def test_a_slip_is_set_beside_the_variable_that_has_the_authors_givens(review):
    result = review(SHAFT + "σ = 16 M/(π d^3) = 23.87 MPa\n", "shaft")
    assert statuses(result) == [("flexural_stress", "wrong")]


def test_a_step_is_not_blamed_for_what_may_be_an_untested_ones_slip(review):
    givens = "Length L = 1000 mm. Shear modulus G = 80000 MPa.\n"
    steps = "Q = G π d^4/64 = 1.005e10\nAngle of twist θ = T L/Q = 400000 x 1000/1.005e10 = 0.0398 rad\n"
    assert statuses(review(SHAFT + givens + steps, "shaft"))[-1] == ("twist", "unread")


@pytest.mark.parametrize("size", ["d = 48.7 mm, say 50 mm", "d = 48.7 mm"])
def test_a_short_sizing_finds_its_pack(review, size):
    steps = "T = 60P/(2 pi N) = 60 x 20000/(2 x 3.142 x 200) = 955 N-m\n"
    steps += "d^3 = 16 x 955000/(pi x 42) = 115804 mm^3\n"
    result = review(DRIVE + steps + size, None)
    assert result.submission.pack_choice.startswith("shaft was chosen")
    assert statuses(result)[-1] == ("diameter", "agrees")


@pytest.mark.parametrize("rules", ["spur-gear", None])
def test_a_review_that_runs_out_of_time_is_refused_and_costs_no_other(review, monkeypatch, rules):
    with monkeypatch.context() as patch:
        patch.setattr(deadline, "thread_time", itertools.count(step=10).__next__)
        result = review(GEARS + TORQUE, rules)
    assert result.verdict == "error" and not result.claims
    assert "limit of 60 seconds" in result.messages[0].text
    assert review(GEARS + TORQUE).claims[-1].status == "agrees"


@pytest.mark.parametrize(
    "sizes", ["outer R = 120 mm, inner r = 80 mm", "outer radius 120 mm, inner radius 80 mm"]
)
def test_a_radius_is_not_read_as_a_diameter(review, sizes):
    text = f"Thrust W = 36000 N, {sizes}\nface area A = pi (120^2 - 80^2) = 25133 mm^2\n"
    assert review(text, "thrust-bearing").claims[-1].status == "agrees"
