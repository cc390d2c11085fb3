import pytest
from support import own, pack_faults, said, small_pack, value

ROW = {
    "Fi": {"name": "load", "unit": "N", "range": "> 0"},
    "ti": {"name": "share"},
    "ki": {"name": "factor", "default": 1},
    "Pi": {"name": "design_load", "unit": "N"},
}
DUTY = small_pack(
    {"F": {"name": "load", "unit": "N", "range": "> 0"}, "peak": {"unit": "N"}},
    "Pi = ki*Fi",
    {"equation": "F = sum(ti*Pi^3)^(1/3)", "when": "given(duty)"},
    "peak = largest(Pi)",
    checks=["F <= 5 [kN]", {"require": "Pi <= 6 [kN]", "when": "given(duty)"}],
    lists={"duty": {"variables": ROW}},
)
ROWS = [{"load": "3 kN", "share": "75 %"}, {"load": "4 kN", "share": 0.25, "factor": 1.75}]
MEAN = (0.75 * 27 + 0.25 * 343) ** (1 / 3) * 1000


def test_sums_run_over_the_rows_and_other_entries_apply_to_each():
    result = own(DUTY, {"duty": ROWS})
    assert (
        value(result, "load"),
        value(result, "peak"),
        value(result, "duty[2].design_load"),
    ) == pytest.approx((MEAN, 7000, 7000))
    assert {check.id: check.status for check in result.checks} == {
        "r1": "pass",
        "r2[1]": "pass",
        "r2[2]": "fail",
    }


def test_a_value_in_a_row_can_be_the_unknown():
    result = own(DUTY, {"duty": [{"share": 0.75}, ROWS[1]], "load": f"{MEAN} N"})
    assert value(result, "duty[1].load") == pytest.approx(3000)


def test_a_gap_in_a_row_is_named():
    assert own(DUTY, {"duty": [ROWS[0], {"load": "1 N"}]}).check("r1").missing == ("duty[2].share",)


def test_without_the_list_its_entries_stand_aside():
    assert own(DUTY, {"load": "1 kN"}).verdict == "pass"
    assert own(DUTY.replace("when: given(duty)", "advice: a"), {"load": "1 kN"}).check("r2").missing == (
        "duty",
    )


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ([], "list of rows"),
        ("3 kN", "list of rows"),
        ([{"lode": "1 N"}], "Did you mean load"),
        ([{"load": 1}], "row 1"),
        (ROWS * 101, "over the limit"),
    ],
)
def test_bad_rows_are_explained(rows, says):
    assert says in said(own(DUTY, {"duty": rows}))


def test_the_longest_list():
    assert value(own(DUTY, {"duty": [{"load": "2 kN", "share": 0.005}] * 200}), "load") == pytest.approx(2000)


def test_a_sum_needs_a_list():
    assert "one list" in pack_faults(small_pack("x y", "y = sum(x)"))


def test_a_check_on_a_formula_of_rows_that_are_missing_is_unknown():
    lists = {"runs": {"variables": {"ni": {"name": "speed", "unit": "rpm"}}}}
    text = small_pack({"d": {"unit": "mm"}}, checks=["ni*d <= 5 [m/s]"], lists=lists)
    assert own(text, {"d": "9 mm"}).check("r1").missing == ("runs",)
