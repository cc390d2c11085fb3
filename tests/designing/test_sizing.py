import math
import random

import pytest
from mechcheck.engine import check, load_pack
from mechcheck.engine.designing.candidates import preferred_values, standard_values
from mechcheck.engine.packs.library import Library
from support import BEVEL, KEY, KEY_PACK, changed, judge, pack_path, said, small_pack, value

LIBRARY = Library()
UNSIZED = changed(BEVEL, module=None)
SIZABLE = [
    (pack, variable)
    for pack in map(LIBRARY.load, LIBRARY.references(()))
    for variable in pack.variables.values()
    if variable.symbol in (pack.design or ()) and standard_values(variable)
    if any(pack.find(key) is variable for key in pack.examples[0]["given"])
]


def sized(size, given=UNSIZED, rules="bevel-gear", **keys):
    return check({"given": given, "size": size, **keys}, rules)


def test_the_exams_bevel_pair():
    result = sized(["module"])
    (size,) = result.sizing.sizes
    assert (result.verdict, size.value, result.values["module"].origin) == ("pass", pytest.approx(4), "sized")
    assert (result.sizing.governing, size.limit) == ("bending", pytest.approx(3.618, rel=1e-3))
    assert "11.5 mm, bending" in size.remark
    assert size.smaller.startswith("3 mm fails bending")


def test_bigger_is_not_always_safer():
    pack = pack_path(small_pack({"x": {"series": [1, 2, 3, 4, 5]}}, checks=["1.5 <= x <= 2.5 or x > 9"]))
    (size,) = sized("x", {}, pack).sizing.sizes
    assert (size.value, size.limit, size.upper_limit) == pytest.approx((2, 1.5, 2.5))


def test_if_nothing_passes_the_nearest_miss_is_shown():
    # Bending is best at 8 mm, with a factor of 1.37 at 5 kW.
    result = sized(["module"], changed(UNSIZED, power="7.5 kW"))
    assert (result.verdict, result.sizing.found, value(result, "module")) == ("fail", False, pytest.approx(8))
    assert "nearest miss is module = 8 mm" in result.check("size").reason


def test_a_missing_input_is_not_a_failure_to_size():
    result = sized(["module"], changed(UNSIZED, load_stress_factor=None))
    assert (result.verdict, result.check("wear").missing) == ("incomplete", ("load_stress_factor",))


def test_a_stated_safety_factor_is_the_least_that_will_do():
    assert value(sized(["module"], {**UNSIZED, "bending_safety_factor": 1.2}), "module") == pytest.approx(5)


SPRING = {"max_load": "135 N", "spring_index": 10, "allowable_shear_stress": "480 MPa"}
BOLT = {
    "min_load": "0 N",
    "max_load": "10 kN",
    "stiffness_ratio": 3,
    "preload": "11250 N",
    "ultimate_strength": "660 MPa",
    "endurance_limit": "134.55 MPa",
}


@pytest.mark.parametrize(("factor", "wire"), [(1, 3), (1.5, 3.8), (0.5, 3)])
def test_a_target_that_no_check_names_is_still_reached(factor, wire):
    # d = sqrt(8 K F C n/(pi tau)) with K = 1.1448: 2.863 mm for n = 1, and 3.506 mm for 1.5.
    result = sized(["wire_diameter"], {**SPRING, "safety_factor": factor}, "compression-spring")
    assert (result.verdict, value(result, "wire_diameter")) == ("pass", pytest.approx(wire))
    assert "what the size must reach" in said(result)


def test_a_remedy_for_the_nearest_miss_reaches_the_target_too():
    variables = {"x": {"series": [1, 2]}, "y": {"unit": "mm"}, "n": {}}
    pack = pack_path(small_pack(variables, "n = x*y/(10 [mm])", checks=["n >= 1"]))
    result = check({"given": {"y": "10 mm", "n": 3}, "size": "x"}, pack, suggest=True)
    assert (result.verdict, [remedy.written for remedy in result.remedies]) == ("fail", ["15 mm"])


def test_a_target_picks_a_catalogue_row():
    # Goodman needs (2*1250*(660 + 134.55)/134.55 + 11250)/660 = 39.4 mm²; M8 has 36.6 and M10 has 58.
    assert (
        sized(["thread"], {**BOLT, "fatigue_safety_factor": 2}, "preloaded-bolt").options["thread"] == "M10"
    )
    assert (
        sized(["thread"], {**BOLT, "fatigue_safety_factor": 1.5}, "preloaded-bolt").options["thread"] == "M8"
    )


@pytest.mark.parametrize(("first", "second", "chosen"), [(2, 1, 4), (1.5, 2, 6)])
def test_two_targets_are_both_reached(first, second, chosen):
    variables = {"x": {"series": [1, 2, 3, 4, 5, 6, 7]}, "a": {}, "b": {}}
    pack = pack_path(small_pack(variables, "a = x/2", "b = x/3", checks=["a >= 1", "b >= 1"]))
    assert value(sized("x", {"a": first, "b": second}, pack), "x") == chosen


@pytest.mark.parametrize(("load", "verdict"), [(1, "incomplete"), (3, "fail")])
def test_a_size_that_no_check_depends_on_is_not_recommended(load, verdict):
    pack = pack_path(small_pack({"x": {"series": [1, 2]}, "F": {}}, checks=["F <= 2"]))
    result = sized("x", {"F": load}, pack)
    assert (result.verdict, result.sizing.found, result.sizing.sizes) == (verdict, False, ())
    assert "depends on x" in result.check("size").reason


def test_a_given_rating_cannot_stand_for_every_catalogue_row():
    given = {"radial_load": "1 kN", "speed": "900 rpm", "required_life": "9000 h", "dynamic_rating": "90 kN"}
    result = sized(["bearing"], given, "rolling-bearing")
    assert (result.verdict, "has its own dynamic_rating" in said(result)) == ("error", True)


def test_a_design_variable_with_no_series_takes_preferred_numbers():
    # 7.958 mm is needed.
    pack = pack_path(KEY_PACK)
    (size,) = sized(["key_length"], changed(KEY, L=None), pack).sizing.sizes
    assert (size.value, size.smaller[:12]) == (pytest.approx(8), "7.5 mm fails")
    ideal = [1e-6 * 10 ** (step / 40) for step in range(320)]
    assert preferred_values(load_pack(pack).variable("key_length")) == pytest.approx(ideal, rel=0.03)


def test_a_catalogue_bearing_for_a_bore():
    given = {
        "radial_load": "8 kN",
        "axial_load": "3 kN",
        "speed": "1200 rpm",
        "required_life": "15000 h",
        "bore": "75 mm",
    }
    result = sized(["bearing"], given, "rolling-bearing")
    assert result.options["bearing"] == "6315"
    assert result.sizing.sizes[0].smaller.startswith("6215 fails life")
    assert sized(["bearing"], {**given, "bore": "77 mm"}, "rolling-bearing").verdict == "fail"


@pytest.mark.parametrize(
    ("keys", "chosen"),
    [({}, (3, 4)), ({"objective": "least a"}, (2, 6)), ({"objective": "greatest area"}, (6, 6))],
)
def test_several_sizes_go_by_the_objective(keys, chosen):
    variables = {
        "a": {"whole": True, "range": "1..6"},
        "b": {"whole": True, "range": "1..6"},
        "A": {"name": "area"},
    }
    pack = pack_path(small_pack(variables, "A = a*b", checks=["A >= 12"], objective="a + b"))
    result = sized(["a", "b"], {}, pack, **keys)
    assert (value(result, "a"), value(result, "b")) == chosen


def test_several_sizes_keep_clear_of_warnings():
    given = changed(load_pack("spur-gear").examples[0]["given"], module=None, face_width=None)
    result = sized(["module", "face_width"], given, "spur-gear")
    assert 3 <= value(result, "face_width") / (math.pi * value(result, "module")) <= 5


def test_the_governing_check_is_the_one_that_rules_out_the_smaller_size():
    pack = pack_path(small_pack({"x": {"series": [1, 5]}, "F": {}}, checks=["x >= 2", "F <= 1.01"]))
    result = sized("x", {"F": 1}, pack)
    assert (result.sizing.governing, result.governing.id) == tuple(check.id for check in result.checks)


@pytest.mark.parametrize("values", ["5..20 mm step 0.5", ["9", "7.5", "8 mm"]])
def test_a_spec_can_offer_its_own_values(values):
    # 2 tau = 39.79 MPa at 40 mm, so 200 MPa needs 7.96 mm.
    result = sized({"key_length": values}, changed(KEY, L=None), pack_path(KEY_PACK))
    assert (value(result, "key_length"), result.sizing.sizes[0].limit) == pytest.approx((8, 7.958), rel=1e-4)


def test_a_size_must_pass_at_the_worst_case():
    assert value(sized(["module"], changed(UNSIZED, power="5 kW ± 10 %")), "module") == pytest.approx(5)


@pytest.mark.parametrize(
    ("size", "given", "says"),
    [
        (["module"], BEVEL, "both given and to be sized"),
        (["modul"], UNSIZED, "Did you mean module"),
        (["power"], changed(BEVEL, power=None), "no standard values"),
        ([["module"]], UNSIZED, "list of names"),
        (["module"], {**UNSIZED, "gear_speed": "1 rpm"}, "contradict"),
    ],
)
def test_a_bad_request_is_explained(size, given, says):
    result = sized(size, given)
    assert (result.verdict, says in said(result)) == ("error", True)


@pytest.mark.parametrize(("pack", "variable"), SIZABLE, ids=lambda item: item.name)
def test_a_sized_design_passes_afresh_and_a_smaller_one_only_with_more_warnings(pack, variable):
    chance, sizes = random.Random(pack.name), standard_values(variable)
    given = {key: text for key, text in pack.examples[0]["given"].items() if pack.find(key) is not variable}
    for key in given.keys() & {"power", "load", "max_load", "radial_load"}:
        number, unit = given[key].split(" ", 1)
        given[key] = f"{float(number) * chance.uniform(0.7, 1.2):.5g} {unit}"
    result = sized([variable.name], given, pack)

    def afresh(size):
        text = size if variable.options else f"{variable.unit.scale.from_si(size):.10g} {variable.unit.text}"
        return judge(pack, given, **{variable.name: text})

    def warnings(size):
        found = afresh(size)
        return sum(c.word == "warn" for c in found.checks) + sum(m.level == "warning" for m in found.messages)

    passing = [size for size in sizes if afresh(size).verdict == "pass"]
    if result.reason == "Not settled: size.":  # nothing depends on it
        assert len(passing) == len(sizes)
        return
    assert (result.verdict == "pass") == bool(passing)
    if passing:
        chosen = result.solved.solution.values[variable.symbol]
        assert chosen in passing
        assert chosen == passing[0] or warnings(chosen) < warnings(passing[0])


def test_a_house_packs_limit_moves_the_size():
    house = load_pack(pack_path("pack: h\nextends: bevel-gear\nlock: {required_safety_factor: 1.2}"))
    assert value(sized(["module"], rules=house), "module") == pytest.approx(5)
