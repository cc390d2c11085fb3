"""Sums that nest or pick their rows, and a pack's own functions."""

import json
import math

import pytest
from mechcheck.engine import check
from support import command, own, pack_faults, pack_path, said, small_pack, value

LISTS = {
    "items": {"variables": {"a": {"range": "> 0"}, "b": {}}},
    "extras": {"optional": True, "variables": {"c": {}}},
}
ITEMS = {"items": [{"a": 1}, {"a": 2}, {"a": 7}]}
BOTH = {**ITEMS, "extras": [{"c": 10}, {"c": 20}]}


def pack(*equations, **sections):
    return small_pack("x y", *equations, lists=LISTS, **sections)


def column(result):
    return [found and found.value for found in (result.values.get(f"items[{row}].b") for row in (1, 2, 3))]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a/sum(a)", [0.1, 0.2, 0.7]),
        ("sum(a*this(a))", [10, 20, 70]),
        ("sum(others(a))", [9, 8, 3]),
        ("smallest(others(abs(a - this(a))))", [1, 1, 5]),
        ("sum(before(a))", [0, 1, 3]),
        ("sum(after(a))", [9, 7, 0]),
        ("a - sum(previous(a))", [1, 1, 5]),
        ("largest(next(a))", [2, 7, None]),
        ("sum(ramp(this(a) - a)^2)", [0, 1, 61]),
        ("a + sum(step(this(a) - a))", [1, 3, 9]),
        ("sum(c*this(a))", [30, 60, 210]),
        ("sum(c*largest(this(c) - a*this(this(a))))", [470, 440, 290]),
    ],
)
def test_a_row_reads_other_rows(formula, expected):
    assert column(own(pack(f"b = {formula}"), BOTH)) == pytest.approx(expected)


def test_a_nested_sum_is_solved_backwards():
    given = {**BOTH, "items": [{"a": 1}, {"b": 0}], "y": 2 * 30 * 26}
    assert value(own(pack("y = 2*sum(c*sum(a^2))"), given), "items[2].a") == pytest.approx(5)


def test_an_optional_list_that_is_left_out_has_no_rows():
    result = own(
        pack("y = x - 3*sum(c)", checks=["c < 0", "y < 5 and all(c < 0) and not any(c > 0)"]), ITEMS, x=4
    )
    assert (value(result, "y"), [one.id for one in result.checks], result.verdict) == (4, ["r2"], "pass")


def test_another_list_that_is_left_out_is_asked_for():
    assert own(pack("y = sum(a)", checks=["y < 5"]), {"x": 1}).check("r1").missing == ("items",)


@pytest.mark.parametrize(
    ("test", "status"),
    [("any(a > 5)", "pass"), ("all(a > 1)", "fail"), ("any(given(b))", "fail"), ("all(b > 0)", "unknown")],
)
def test_any_and_all(test, status):
    assert own(pack(checks=[test]), ITEMS).check("r1").status == status


@pytest.mark.parametrize(
    ("mode", "verdict"),
    [
        ({"raised_by": ["a"]}, "incomplete"),
        ({"raised_when": "a > 5"}, "incomplete"),
        ({"raised_when": "sum(a) > 50"}, "pass"),
        ({"required": True, "ruled_out": "a < 5"}, "incomplete"),
        ({"required": True, "ruled_out": "a < 9"}, "pass"),
    ],
)
def test_one_row_raises_a_mode_and_all_rule_it_out(mode, verdict):
    assert (
        own(pack(checks=["a > 0"], modes={"wear": {"description": "Wear", **mode}}), ITEMS).verdict == verdict
    )


def test_a_variable_may_join_a_list_from_outside_it():
    text = small_pack({"w": {"name": "double", "list": "items"}}, "w = 2*a", lists=LISTS)
    assert value(own(text, ITEMS), "items[3].double") == 14
    assert "Did you mean items" in pack_faults(text.replace("list: items", "list: itms"))


def test_too_many_terms_are_refused_at_once():
    result = own(pack("b = sum(a*sum(a*this(a)*this(this(a))))"), {"items": [{"a": 1}] * 200})
    assert result.verdict == "error"
    assert "200 rows of items, the formulas are over the limit" in said(result)


def test_an_argument_keeps_to_the_row_of_its_caller():
    functions = {"gap(p)": "sum(c*far(p))", "far(q)": "largest(abs(a - q))"}
    assert column(own(pack("b = gap(a)", functions=functions), BOTH)) == pytest.approx([180, 150, 180])


def test_a_house_pack_replaces_a_function():
    base = small_pack("x y", "y = law(x)", functions={"law(p)": "2*p"})
    path = pack_path("pack: house\nextends: base.yaml\nfunctions:\n  law(q): 3*q\n", base_yaml=base)
    assert value(check({"given": {"y": 12}}, path), "x") == pytest.approx(4)


def test_each_element_has_its_own_functions():
    paths = [pack_path(small_pack("x y", "y = law(x)", functions={"law(p)": f"{k}*p"})) for k in (2, 5)]
    givens = ({"x": 3}, {"x": "= e0.y"})
    elements = {f"e{at}": {"rules": str(paths[at]), "given": givens[at]} for at in (0, 1)}
    assert value(check({"elements": elements}), "e1.y") == 30


HILL = small_pack("x y", "y = peak(hill, 0, 3)", functions={"hill(p)": "p*exp(-p/x)"}, checks=["y < 0.5"])


@pytest.mark.parametrize(("x", "expected"), [(0.7, 0.7 / math.e), (2, 2 / math.e), (6, 3 / math.exp(0.5))])
def test_a_peak_lies_between_samples_or_at_an_end(x, expected):
    assert value(own(HILL, {"x": x}), "y") == pytest.approx(expected, rel=1e-9)


def test_a_peak_is_solved_backwards_and_swept(tmp_path):
    assert value(own(HILL, {"y": 0.4}), "x") == pytest.approx(0.4 * math.e)
    spec = tmp_path / "spec.yaml"
    spec.write_text(json.dumps({"rules": str(pack_path(HILL)), "given": {"x": 1}}))
    table = command("sweep", spec, "--vary", "x=1, 1.5, 2", "--format", "csv").stdout
    assert [("fail" in line) for line in table.splitlines()[1:]] == [False, True, True]


@pytest.mark.parametrize(
    ("formula", "functions", "says"),
    [
        ("b = this(a)", {}, "no sum is round it"),
        ("y = sum(a*c)", {}, "Put this() round"),
        ("b = c", {}, "two lists"),
        ("b = sum(before(c))", {}, "two lists"),
        ({"equation": "b = 1", "when": "c > 0"}, {}, "two lists"),
        ("b = before(a)", {}, "Write sum(before(...))"),
        ("y = f(x, x)", {"f(p)": "p"}, "takes 1 value(s), not 2"),
        ("y = f(x)", {"f(p)": "g(p)", "g(p)": "f(p)"}, "cycle"),
        ("y = f(1)", {"f(x)": "x"}, "Give the parameter another"),
        ("y = f(x)", {"f(p)": "p + q"}, "q is undeclared"),
        ("y = f(x)", {"f(p)": "p + 1 [mm]"}, "do not balance"),
        ("y = x", {"sin(p)": "p"}, "already taken"),
        ("y = x", {"f": "x"}, "does not name a function"),
        ("y = peak(x, 0, 1)", {}, "peak() takes the name"),
        ("y = peak(g, 0, x)", {"f(p)": "p", "g(p)": "peak(f, 0, p)"}, "does not nest"),
        (
            "y = f9(x)",
            {"f0(p)": "p*p"} | {f"f{k + 1}(p)": f"f{k}(f{k}(p))" for k in range(9)},
            "over the limit",
        ),
        ("y = f(f(f(f(f(x)))))", {"f(p)": "+".join("p" * 40)}, "over the limit"),
    ],
)
def test_faults_are_explained(formula, functions, says):
    assert says in pack_faults(pack(formula, functions=functions))
