"""Sections, named conditions, cases and parts."""

import pytest
from mechcheck.engine import load_pack
from support import judge, own, pack_faults, pack_path, said, small_pack, value

PAIR = """\
pack: pair
uses:
  left: {part: leg, suffix: 1, symbols: {w_other: w2}}
  right: {part: leg, suffix: 2, symbols: {w_other: w1}, names: {s_i: far_stress}, ids: {stress: far-stress}}
variables:
  F: {name: load, unit: N}
  k: {name: factor}
sections:
  - heading: Each leg
    part: leg
    source: Test
    conditions:
      narrow: w_i < w_other
    variables:
      w_i: {name: width, unit: mm, aliases: [breadth_of_<use>]}
      m_i: {name: metal, options_from: strength, default: steel}
      S_i: {name: strength, unit: MPa}
      k_i: {name: factor}
      s_i: {name: stress, unit: MPa}
    tables:
      - {id: strength, inputs: [m_i], outputs: [S_i], rows: [[steel, 200], [brass, 80]]}
    equations:
      - id: factor
        whichever:
          - equation: k_i = k
          - equation: k_i = 2
      - {id: stress, equation: s_i = k_i*F/w_i^2}
    checks:
      - {id: strength, require: s_i <= S_i, advice: Widen the <use> leg.}
      - {id: narrow, require: "w_i >= 8 [mm]", when: narrow, severity: warning, limit: "w_i >= 4 [mm]"}
"""
LEGS = {"load": "5 kN", "left_width": "10 mm", "breadth_of_right": "20 mm"}
LIMITS = """\
pack: limits
uses:
  usual: {part: gap, plain: true}
  tight: {part: gap, suffix: t, when: given(cmin), symbols: {c: cmin}}
variables:
  cmin: {name: least_gap}
sections:
  - heading: At each gap
    part: gap
    source: Test
    variables: {c: {name: gap}, f: {name: friction}}
    equations:
      - {id: friction, equation: f = 1/c, estimate: true}
    checks:
      - {id: friction-limit, require: f <= 10}
"""
GAPS = {"gap": "0.5", "least_gap": "0.125"}


def house(base, text, given, **changes):
    return judge(pack_path(f"pack: house\nextends: base.yaml\n{text}", base_yaml=base), given, **changes)


def test_each_use_has_its_own_symbols_names_and_ids():
    result = own(PAIR, LEGS, right_metal="brass")
    assert (value(result, "left_stress"), value(result, "far_stress")) == pytest.approx((100, 25))
    assert result.values["far_stress"].symbol == "s2"
    assert result.check("right-strength").margin == pytest.approx(1 - 25 / 80)
    assert result.check("left-strength").advice == "Widen the left leg."
    assert [result.check(f"{side}-narrow").status for side in ("left", "right")] == ["pass", "not-applicable"]


def test_whichever_takes_the_nearest_stated_figure():
    result = own(PAIR, LEGS, factor="1.5", right_factor="3")
    assert (value(result, "left_factor"), value(result, "right_factor")) == (1.5, 3)
    assert result.values["left_factor"].estimate == 2


@pytest.mark.parametrize(
    "text",
    [
        "equations: [{id: stress, equation: s_i = 3*F/w_i^2}]",
        "sections: [{heading: Ours, part: leg, equations: [{id: stress, equation: s_i = 3*F/w_i^2}]}]",
        "equations: [{id: factor, equation: k_i = 3}]",
    ],
)
def test_overriding_a_parts_entry_reaches_every_use(text):
    result = house(PAIR, text, LEGS)
    assert (value(result, "left_stress"), value(result, "far_stress")) == pytest.approx((150, 37.5))


@pytest.mark.parametrize(
    "entry", ["{id: far-stress, equation: s2 = 4*F/w2^2}", "{id: right-factor, equation: k2 = 4}"]
)
def test_overriding_one_copy_leaves_the_other(entry):
    result = house(PAIR, f"equations: [{entry}]", LEGS)
    assert (value(result, "left_stress"), value(result, "far_stress")) == pytest.approx((100, 50))


@pytest.mark.parametrize("table", ["left-strength", "right-strength", "strength"])
def test_added_rows_serve_every_use(table):
    rows = f"tables: [{{id: {table}, add_rows: [[lead, 10]]}}]"
    result = house(PAIR, rows, LEGS, left_metal="lead", right_metal="lead")
    assert value(result, "left_strength") == value(result, "right_strength") == pytest.approx(10)


def test_without_drops_one_copy_or_all_with_their_outer_limits():
    def ids(name):
        return {check.id for check in house(PAIR, f"without: [{name}]", LEGS).checks if "narrow" in check.id}

    assert ids("left-narrow") == {"right-narrow", "right-narrow-limit"}
    assert ids("checks/leg/narrow") == set()


def test_one_copy_of_a_variable_can_be_changed():
    assert house(PAIR, "variables: {w1: {default: 5}}", LEGS, left_width=None).verdict == "fail"
    result = house(PAIR, "variables: {S1: {name: left_strength, unit: kPa}}", LEGS)
    assert value(result, "left_strength") == pytest.approx(200_000)


@pytest.mark.parametrize(
    "text",
    [
        "equations: [{id: friction, equation: f = 1.5/c}]",
        "without: [friction]\nequations: [{id: ours, equation: f = 1.5/c}]",
        "variables: {g: {}}\nequations: [{id: friction, equation: f = g}, {id: g, equation: g = 1.5/c}]",
        "equations: [{id: friction, equation: f = 1.5/c, when: given(c)}]",
    ],
)
def test_a_house_rule_on_the_plain_use_reaches_the_others(text):
    assert own(LIMITS, GAPS).verdict == "pass"
    result = house(LIMITS, text, GAPS)
    assert value(result, "tight_friction") == pytest.approx(12)
    assert result.check("tight-friction-limit").status == "fail"


def test_a_house_rule_that_repeats_the_plain_uses_guard_still_serves_the_others():
    base = (
        LIMITS.replace("plain: true", "plain: true, when: not limited") + "conditions: {limited: given(cmin)}"
    )
    text = "equations: [{id: friction, equation: f = 1.5/c, when: not given(cmin) and c > 0}]"
    assert value(house(base, text, GAPS, gap=None), "tight_friction") == pytest.approx(12)


def test_a_new_house_check_on_the_plain_use_serves_the_others():
    result = house(LIMITS, "checks: [{id: ours, require: f <= 5}]", GAPS)
    assert [result.check(name).status for name in ("ours", "tight-ours")] == ["pass", "fail"]
    assert house(LIMITS, "checks: [{id: ours, require: f <= 5}]", GAPS, least_gap=None).verdict == "pass"


def test_a_word_may_imply_another_option():
    loading = {
        "options": ["bending"],
        "synonyms": {"rotating": "bending"},
        "implies": {"rotating": {"r": "yes"}},
    }
    text = small_pack({"loading": loading, "r": {"options": ["no", "yes"], "default": "no"}})
    turning = [own(text, given).options["r"] for given in ({"loading": "Rotating"}, {"loading": "bending"})]
    assert turning == ["yes", "no"]
    assert own(text, {"r": "no", "loading": "rotating"}).options["r"] == "no"
    assert "not an option" in pack_faults(text.replace("r: 'yes'", "r: maybe"))


def test_dropping_the_plain_check_keeps_its_copy():
    assert [check.id for check in house(LIMITS, "without: [friction-limit]", GAPS).checks] == [
        "tight-friction-limit"
    ]


def test_a_use_applies_only_under_its_condition():
    assert own(LIMITS, GAPS, least_gap=None).check("tight-friction-limit").status == "not-applicable"


def test_a_whole_pack_can_be_used_twice_with_a_shared_variable():
    bar = small_pack(
        {"F": {"name": "load"}, "A": {"name": "area"}, "s": {"name": "stress"}, "m": {"options_from": "t1"}},
        "s = F/A",
        checks=[{"require": "s <= 10", "mode": "yield"}],
        modes={"yield": {}},
        tables=[{"inputs": ["m"], "outputs": ["A"], "file": "sizes.csv", "estimate": "yes"}],
    )
    text = "pack: two\nuses: {inner: {pack: bar.yaml, shared: [F]}, outer: {pack: bar.yaml, shared: [F]}}"
    path = pack_path(text, bar_yaml=bar, sizes_csv="m,area\nbig,4\n")
    result = judge(path, {"load": "30", "m_inner": "big"})
    assert value(result, "inner_stress") == 7.5
    assert [(one.mode, len(one.missing)) for one in result.unchecked] == [("outer-yield", 1)]


@pytest.mark.parametrize(("x", "y"), [(0.5, 1), (1, 1), (3, 6), (9, 5)])
def test_the_first_case_that_holds_applies(x, y):
    cases = [
        {"when": "x <= 1", "equation": "y = 1"},
        {"when": "x <= 4", "equation": "y = 2*x"},
        {"inputs": ["x"], "outputs": ["y"], "between": "linear", "rows": [[4, 0], [14, 10]]},
    ]
    assert value(own(small_pack("x y", {"cases": cases}), {"x": x}), "y") == pytest.approx(y)


def test_a_section_lends_its_condition_and_source():
    section = {
        "heading": "Big",
        "when": "big",
        "source": "Page 4",
        "checks": [{"id": "c", "require": "x < 9"}],
    }
    text = small_pack("x", sections=[section], conditions={"big": "not small", "small": "x < 5"})
    assert own(text, {"x": 2}).check("c").status == "not-applicable"
    assert (own(text, {"x": 12}).check("c").status, own(text, {"x": 6}).check("c").source) == (
        "fail",
        "Page 4",
    )


@pytest.mark.parametrize(
    ("test", "word", "status"),
    [
        ('m is "a"', None, "not-applicable"),
        ('m is not "a"', None, "pass"),
        ('m == "a"', None, "unknown"),
        ('m is in table("t1")', None, "not-applicable"),
        ('m in table("t1")', "a", "pass"),
        ('m in table("t1")', "b", "not-applicable"),
        ('m is not in ("a")', "b", "pass"),
        ('x in table("t2")', None, "not-applicable"),
        ('2 > x and x not in table("t2")', None, "pass"),
        ("given(m, x)", None, "pass"),
    ],
)
def test_tests_on_options_and_tables(test, word, status):
    tables = [
        {"inputs": ["m"], "outputs": ["y"], "rows": [["a", 1]], "when": 'm is in table("t1")'},
        {"inputs": ["x"], "outputs": ["z"], "rows": [[2, 1], [3, 1]], "between": "linear", "when": "x > 2"},
    ]
    variables = {"x": {}, "y": {}, "z": {}, "m": {"options": ["a", "b"]}}
    text = small_pack(variables, tables=tables, checks=[{"require": "x > 0", "when": test}])
    assert own(text, {"x": 1, "m": word}).check("r1").status == status


def test_an_estimate_gives_way_to_what_unless_names():
    text = small_pack("x y", {"equation": "y = 1", "estimate": "yes", "unless": ["x"]}, "x = 2*y")
    assert value(own(text, {"x": 6}), "y") == 3


def test_a_retired_id_can_still_be_replaced_and_dropped():
    base = small_pack("x y", "y = x", retired={"old": "e1", "gone": "none"})
    assert value(house(base, "equations: [{id: old, equation: y = 2*x}]", {"x": 2}), "y") == 4
    result = house(base, "without: [old, gone]", {"x": 2})
    assert result.verdict == "incomplete" and "y" not in result.values, said(result)


def test_examples_come_from_a_file_and_build_on_each_other():
    examples = "- {name: A, given: {x: 1, y: 2}, expect: {}}\n- {like: A, given: {x: 3, y: ~}, expect: {}}\n"
    pack = load_pack(
        pack_path(small_pack("x y", examples="own.examples.yaml"), **{"own.examples_yaml": examples})
    )
    assert [dict(example["given"]) for example in pack.examples] == [{"x": "1", "y": "2"}, {"x": "3"}]


DOUBLING = {"c0": "x > 0", **{f"c{n + 1}": f"c{n} and c{n}" for n in range(30)}}


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (small_pack("x y", "y = IF(x > 1, 2, 3)"), "tutorial"),
        (small_pack("x y", "y = 2 if x > 1 else 3"), "under cases"),
        (small_pack("x y", {"cases": [{"equation": "y = 1"}, {"equation": "y = 2"}]}), "needs a when"),
        (small_pack("x y z", {"whichever": [{"equation": "y = x*z"}, {"equation": "y = 2"}]}), "with from"),
        (small_pack("x y", {"when": "x > 1"}), "needs the key equation"),
        (
            small_pack("x", checks=[{"require": "x > 0", "when": "bigg"}], conditions={"big": "x > 1"}),
            "mean big",
        ),
        (small_pack("x", conditions={"a": "b", "b": "a"}), "cycle"),
        (small_pack("x", conditions=DOUBLING), "over the limit"),
        (small_pack("x", checks=['x in table("t")']), "no table"),
        (small_pack("x", checks=["x is 2"]), "choice of words"),
        (small_pack("x", checks=[{"require": "x > 0", "mode": "wear"}]), 'no mode "wear"'),
        (small_pack("x", checks=[{"require": "x > 0", "limit": "x > -1"}]), "Only a warning"),
        (small_pack("x", examples="../elsewhere.yaml"), "in or below"),
        (small_pack("x", examples=[{"like": "B", "expect": {}}]), "No earlier example"),
        (PAIR.replace("{s_i: far", "{t_i: far"), 'has no "t_i"'),
        (PAIR.replace("right: {part: leg", "right: {part: legs"), "no part"),
        (PAIR.replace("    part: leg", "    part: lag"), "has no use"),
        (PAIR.replace("suffix: 2", "suffix: 1"), "Two uses"),
    ],
)
def test_a_fault_is_reported_with_its_place(text, fault):
    found = pack_faults(text)
    assert fault in found and "own.yaml:" in found, found


def test_a_faulty_entry_in_a_section_costs_no_other():
    found = pack_faults(PAIR.replace("{id: stress, equation", "{id: stress, sauce: x, equation"))
    assert "sauce" in found and "undeclared" not in found
