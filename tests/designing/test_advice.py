"""Sizes and remedies keep clear of warnings, and show those that they bring."""

import pytest
from mechcheck.engine import check
from mechcheck.engine.presenting.design_phrases import design_sections
from mechcheck.engine.reports.writers.plain_data import result_as_dict
from support import BEVEL, changed, pack_path, small_pack

COUNT = {"x": {"whole": True, "range": "1..100"}, "F": {}}
LENGTHS = {"x": {"unit": "mm"}, "y": {"unit": "mm"}}


def warning(require):
    return {"id": "practice", "require": require, "severity": "warning"}


def note(when):
    return [{"id": "odd", "level": "warning", "when": when, "text": "That is odd."}]


def sized(*checks, given=None, variables=COUNT, **sections):
    pack = pack_path(small_pack(variables, checks=checks, **sections))
    return check({"given": given or {}, "size": "x"}, pack)


def remedied(*checks, **sections):
    pack = pack_path(small_pack(LENGTHS, checks=checks, design=["x", "y"], **sections))
    return check({"given": {"x": "10 mm", "y": "10 mm"}}, pack, suggest=True)


def chosen(result):
    return result.sizing.sizes[0].value


def advice(result):
    return "\n".join(line for *_, lines in design_sections(result) for line in lines)


def test_a_size_with_no_warning_is_preferred():
    result = sized("x >= 9", warning("x >= 17"))
    assert (result.verdict, chosen(result), result.sizing.warnings) == ("pass", 17, ())
    assert "where practice governs" in advice(result)
    assert "The first to pass is 9, which warns of practice." in advice(result)


def test_a_message_counts_as_a_warning():
    result = sized("x >= 9", notes=note("x < 12"))
    assert chosen(result) == 12
    assert "11 passes too, but draws a warning: That is odd." in advice(result)


@pytest.mark.parametrize("require", ["x >= 28", "x >= 200", "x <= 5", "x >= 12 and x <= 11"])
def test_the_smallest_stands_where_a_clean_size_is_far_off_or_there_is_none(require):
    result = sized("x >= 9", warning(require))
    assert (result.verdict, chosen(result)) == ("pass", 9)
    assert [caution["check"] for caution in result_as_dict(result)["sizing"]["warnings"]] == ["practice"]
    assert "This choice warns of practice" in advice(result)


def test_one_warning_is_not_traded_for_another():
    assert chosen(sized("x >= 9", warning("x >= 12"), notes=note("x >= 11"))) == 9


def test_a_warning_that_no_size_changes_is_left_out_of_the_choice():
    result = sized("x >= 9", warning("F <= 1"), given={"F": 2}, notes=note("x < 12"))
    assert (chosen(result), result.sizing.warnings) == (12, ())


def test_a_size_is_clean_at_its_worst_case():
    assert chosen(sized("x >= 9", warning("x >= F"), given={"F": "9 ± 3"})) == 12


@pytest.mark.parametrize(("clean_from", "row"), [(3, "c"), (7, "a")])
def test_a_catalogue_is_followed_for_a_few_rows(clean_from, row):
    table = {"inputs": ["x"], "outputs": ["F"], "rows": [[w, at] for at, w in enumerate("zabcdefg")]}
    variables = {"x": {"options": list("zabcdefg")}, "F": {}}
    assert chosen(sized("F >= 1", warning(f"F >= {clean_from}"), variables=variables, tables=[table])) == row


def test_sizing_that_cannot_tell_is_incomplete():
    table = {"inputs": ["x"], "outputs": ["F"], "between": "linear", "rows": [[1, 1], [10, 2]]}
    result = sized("F >= 3", tables=[table])
    assert (result.verdict, result.sizing.found, result.check("size").status) == (
        "incomplete",
        False,
        "unknown",
    )
    assert "x = 11 fails no check, but leaves r1 unknown. x = 10 fails r1." in result.check("size").reason


def test_sizing_that_cannot_tell_at_a_tolerance_is_incomplete():
    variables = {**COUNT, "x": {"series": [1, 2, 3]}}
    result = sized("x >= 2", "sqrt(F) < 9", given={"F": "1 ± 2"}, variables=variables)
    assert (result.verdict, chosen(result), result.sizing.found) == ("incomplete", 2, False)


def test_a_remedy_shows_the_warning_that_it_causes_and_comes_last():
    result = remedied("2*x + y >= 40 [mm]", warning("x <= 12 [mm]"))
    assert [remedy.text for remedy in result.remedies] == ["y 10 → 20 mm", "x 10 → 15 mm"]
    clean, warned = result_as_dict(result)["remedies"]
    assert clean["warnings"] == []
    assert [(w["check"], w["new"], w["margin"]) for w in warned["warnings"]] == [
        ("practice", True, pytest.approx(-0.25))
    ]
    assert "but it warns of practice" in advice(result)


def test_a_remedy_shows_a_warning_that_it_worsens_and_not_one_that_it_eases():
    result = remedied("x + y >= 30 [mm]", warning("x <= y/2"))
    found = {remedy.name: [(w.old_margin, w.margin) for w in remedy.warnings] for remedy in result.remedies}
    assert found == {"x": [pytest.approx((-1, -3))], "y": []}
    assert "worsens practice" in advice(result)


def test_a_remedy_shows_a_message_that_it_draws():
    assert "draws a warning: That is odd." in advice(remedied("x >= 15 [mm]", notes=note("x > 12 [mm]")))


def test_a_remedy_goes_on_to_a_value_with_no_warning():
    (remedy,) = remedied("x >= 15 [mm]", warning("x <= 12 [mm] or x >= 20 [mm]")).remedies
    assert (remedy.written, remedy.warnings) == ("20 mm", ())


def test_a_remedy_does_not_turn_a_check_off():
    result = remedied({"require": "y >= 12 [mm]", "when": "x < 11 [mm]"}, "x > 1 [mm]")
    assert [remedy.text for remedy in result.remedies] == ["y 10 → 12 mm"]


def test_a_remedy_does_not_turn_off_a_check_that_it_would_break():
    assert remedied("x >= 15 [mm]", {"require": "x <= 12 [mm]", "when": "x < 14 [mm]"}).remedies == ()
    assert remedied("x >= 15 [mm]", {"require": "x <= 18 [mm]", "when": "x < 14 [mm]"}).remedies


@pytest.mark.parametrize(("way", "found"), [(None, ["8 mm"]), ("larger", ["15 mm"]), ("smaller", ["8 mm"])])
def test_a_pack_may_let_a_remedy_go_one_way_only(way, found):
    variables = {"x": {"unit": "mm", **({"remedy": way} if way else {})}}
    pack = pack_path(small_pack(variables, checks=["x <= 8 [mm] or x >= 15 [mm]"]))
    result = check({"given": {"x": "10 mm"}}, pack, suggest=True)
    assert [remedy.written for remedy in result.remedies] == found


@pytest.mark.parametrize(
    ("mode", "checks"),
    [
        ({}, [{"require": "x <= 18 [mm]", "when": "x < 14 [mm]", "mode": "wear"}]),
        ({"ruled_out": "x < 14 [mm]"}, []),
        ({"raised_when": "x < 14 [mm]"}, []),
    ],
    ids=["its check no longer applies", "it is no longer ruled out", "it is no longer raised"],
)
def test_a_remedy_does_not_leave_a_mode_unchecked(mode, checks):
    assert remedied("x >= 15 [mm]", *checks, modes={"wear": mode}).remedies == ()
    assert remedied("x >= 15 [mm]", modes={"wear": {}}).remedies


def test_a_remedy_may_pass_from_one_of_a_modes_checks_to_another():
    short = {"require": "x >= 99 [mm]", "when": "x < 14 [mm]", "mode": "wear"}
    long = {"require": "x >= 15 [mm]", "when": "x >= 14 [mm]", "mode": "wear"}
    assert [remedy.written for remedy in remedied(short, long, modes={"wear": {}}).remedies] == ["15 mm"]


def test_a_size_at_which_a_mode_is_checked_is_preferred():
    wear = {"require": "x <= 50", "when": "x >= 12", "mode": "wear"}
    assert chosen(sized("x >= 9", wear, modes={"wear": {}})) == 12
    assert "Wear is not checked." in advice(sized("x >= 2", wear, modes={"wear": {}}))


def test_a_coarser_module_does_not_hide_its_small_pinion():
    result = check({"given": changed(BEVEL, power="6.6 kW")}, "bevel-gear", suggest=True)
    assert result.remedies[0].name != "module"
    for remedy in result.remedies:
        assert remedy.name != "module" or "undercut" in [caution.check for caution in remedy.warnings]
