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


def test_a_loop_with_one_root_on_each_of_two_branches():
    # The loop closes once with v = sqrt(x - u) and once with its negative, and the pack prefers the first.
    variables = {"x": {}, "u": {"range": "0..9"}, "v": {"range": "-9..9", "prefer": "largest"}}
    pack = small_pack(variables, "v^2 = x - u", "u + sin(u)/100 = 1 + v/2 + sin(v)/100", checks=["v > 0.5"])
    assert swept(pack, vary="x=9, 8, 7, 6, 5, 3.8, 3.5, 3, 2.8, 2.5, 2.2, 2") == ["pass"] * 12


def test_a_fixed_root_that_only_some_points_rule_out():
    # u is 1 or 3. The smaller is taken wherever it leaves v in range.
    variables = {"x": {}, "y": {}, "u": {"range": "> 0"}, "v": {"range": "> 0"}}
    pack = small_pack(variables, "(u - 2)^2 = y", "v = u*x - 6.5", checks=["u > 2"])
    assert swept(pack, {"y": 1}, "x=3..14") == ["pass"] * 4 + ["fail"] * 8
