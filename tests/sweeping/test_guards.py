"""What must keep a design from passing, in a single check and on arrays alike."""

import pytest
from support import own, pack_path, small_pack
from sweep_support import assert_equals_single_checks, sweep_of, verdicts_of

DOUBLED = {"equation": "y = 2*x", "valid": "x < 6.5"}
LINE = {"inputs": ["x"], "outputs": ["y"], "between": "linear", "rows": [[1, 1], [2, 2]]}


def swept(pack, given=None, vary="x=1..12"):
    sweep = sweep_of(pack_path(pack), given or {}, vary)
    assert_equals_single_checks(sweep)
    return verdicts_of(sweep)


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ("y <= 2", "fail"),
        ({"require": "y <= 9", "valid": "y <= 2"}, "incomplete"),
        ({"require": "x <= 0", "when": "y > 2"}, "fail"),
        ({"require": "z <= 0", "when": "y > 2"}, "incomplete"),
    ],
)
def test_a_redundant_given_that_is_a_little_off_does_not_earn_a_pass(check, verdict):
    pack = small_pack("x y z", "y = 2*x", checks=["x < 5", check])
    assert own(pack, {"x": 0.995, "y": 1.995}).verdict == "pass"
    assert own(pack, {"x": 1.005, "y": 1.995}).verdict == verdict


@pytest.mark.parametrize(
    ("equations", "tables", "sound", "doubtful"),
    [
        (["x = sqrt(y)"], [], 4, -4),
        ([], [LINE], 1.5, 3),
        # Three unknowns in every equation take two guesses, and the sum of squares cannot be negative.
        (
            [
                "x^2 + u^2 + v^2 + sin(x*u*v)^2 = y",
                "x + u^3 + u*v + v^3 + x^5 = 5",
                "x*u*v + x^5 + u^5 + v^5 = 4",
            ],
            [],
            None,
            -1,
        ),
    ],
    ids=["not real", "off a table that is read backwards", "not found"],
)
def test_givens_that_cannot_all_be_satisfied_do_not_pass(equations, tables, sound, doubtful):
    pack = small_pack(
        {"x": {}, "y": {"input": True}, "u": {}, "v": {}}, *equations, tables=tables, checks=["y < 9"]
    )
    assert sound is None or own(pack, {"y": sound}).verdict == "pass"
    result = own(pack, {"y": doubtful})
    assert (result.verdict, result.reason) == ("incomplete", "Not settled: solution.")


def test_a_table_that_is_merely_overrun_leaves_other_checks_their_pass():
    assert own(small_pack("x y", tables=[LINE], checks=["x < 9"]), {"x": 3}).verdict == "pass"


@pytest.mark.parametrize(
    ("equation", "check"),
    [
        (DOUBLED, "y < 99"),
        (DOUBLED, {"require": "x < 0", "when": "y > 99"}),
        ("y = 2*x", {"require": "y < 99", "valid": "x < 6.5"}),
    ],
    ids=["it rests on the formula", "the formula turns it off", "the check's own"],
)
def test_nothing_passes_outside_a_validity(equation, check):
    pack = small_pack("x y", equation, checks=["x < 99", check])
    assert swept(pack) == ["pass"] * 6 + ["incomplete"] * 6


@pytest.mark.parametrize("prefer", ["smallest", "largest"])
def test_a_loop_with_several_roots_takes_the_one_that_a_check_would(prefer):
    # u + 2 v = x with u v = 2 has u = (x ± sqrt(x² - 16))/2, and from x = 10.4 on the larger is out of range.
    variables = {"x": {}, "u": {"range": "0.01..10", "prefer": prefer}, "v": {"range": "> 0"}}
    pack = small_pack(variables, "u + 2*v = x", "u*v = 2", checks=["u < 2"])
    several = "pass" if prefer == "smallest" else "fail"
    assert swept(pack, vary="x=16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5") == ["pass"] * 6 + [several] * 6


def test_a_loop_with_no_root_is_an_error_though_no_check_reads_it():
    variables = {"x": {}, "u": {"range": "0..6"}}
    pack = small_pack(variables, "u + sin(u)/9 = x - 0.5", checks=["x < 99"])
    assert swept(pack) == ["pass"] * 6 + ["error"] * 6


@pytest.mark.parametrize(
    ("equation", "vary"),
    [
        # One root near 6.3 while x is below 1, and from 1.5 on another below 4.9.
        ("u = 6.3 + x*sin(u)", "x=0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 1.5, 1.6, 1.7, 1.8, 1.9, 2"),
        # Beside u = 8, it has u = 2.03 ± sqrt(x - 6.5)/1000 once x is over 6.5.
        ("(u - 2.03)^2*sin((8 - u)/4) = (x - 6.5)*sin((8 - u)/4)/1e6", "x=1..12"),
    ],
    ids=["far apart", "between two samples"],
)
def test_a_loop_that_gains_a_pair_of_roots(equation, vary):
    variables = {"x": {}, "u": {"range": "0..10"}}
    assert swept(small_pack(variables, equation, checks=["u > 5"]), vary=vary) == ["pass"] * 6 + ["fail"] * 6
    # No verdict shows it here, but u must still be that of a single check.
    assert swept(small_pack(variables, equation, checks=["x < 99"]), vary=vary) == ["pass"] * 12


def test_a_fixed_root_that_only_some_points_rule_out():
    # u is 1 or 3. The smaller is taken wherever it leaves v in range.
    variables = {"x": {}, "y": {}, "u": {"range": "> 0"}, "v": {"range": "> 0"}}
    pack = small_pack(variables, "(u - 2)^2 = y", "v = u*x - 6.5", checks=["u > 2"])
    assert swept(pack, {"y": 1}, "x=3..14") == ["pass"] * 4 + ["fail"] * 8
