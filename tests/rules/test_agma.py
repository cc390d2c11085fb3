"""What the AGMA packs' examples cannot show: the shape of large tables, and the reach of a house rule."""

import math
from itertools import pairwise

import pytest
import yaml
from mechcheck.engine import check_file
from support import ROOT


def table(pack, name):
    """Its column headings and rows, as the pack writes them."""
    sections = yaml.safe_load((ROOT / f"rules/gears/{pack}.yaml").read_text(encoding="utf-8"))["sections"]
    entries = [entry for s in sections for entry in (*s.get("tables", ()), *s.get("equations", ()))]
    entries += [case for entry in entries for case in entry.get("cases", ())]
    (found,) = [entry for entry in entries if entry.get("id") == name]
    return found.get("columns"), found["rows"]


def checked(folder, pack, changes=(), house=None):
    """The pack's example spec, with other givens or under a house pack."""
    spec = yaml.safe_load((ROOT / f"specs/{pack}.yaml").read_text(encoding="utf-8"))
    spec["given"].update(changes)
    if house:
        (folder / "house.yaml").write_text(yaml.safe_dump({"pack": "house", "extends": pack, **house}))
        spec["rules"] = "house.yaml"
    (folder / "spec.yaml").write_text(yaml.safe_dump(spec))
    (result,) = check_file(folder / "spec.yaml")
    return result


@pytest.mark.parametrize("pack", ["spur-gear-agma", "spur-gear-agma-2001"])
@pytest.mark.parametrize("angle", [20, 25])
def test_the_geometry_factor_rises_with_the_teeth_of_either_member(pack, angle):
    grid = [row[2:] for row in table(pack, "geometry-factor")[1] if row[0] == angle]
    for line in (*grid, *zip(*grid, strict=True)):
        figures = [cell for cell in line if cell != "-"]
        assert figures == sorted(figures)


@pytest.mark.parametrize("angle", [20, 25])
def test_the_older_geometry_factors_change_smoothly(angle):
    """A mistyped figure would stand out from the ratio between its row and the next."""
    grid = [row[2:] for row in table("spur-gear-agma", "geometry-factor")[1] if row[0] == angle]
    for fewer, more in pairwise(grid):
        ratios = [b / a for a, b in zip(fewer, more, strict=True)]
        assert ratios == pytest.approx([ratios[3]] * len(ratios), rel=0.02)


def test_the_elastic_coefficients_are_those_of_hertz():
    moduli = dict(table("helical-gear-agma", "modulus")[1])
    mates, rows = table("helical-gear-agma", "elastic-coefficient-by-material")
    for material, *figures in rows:
        compliances = [0.91 / moduli[material] + 0.91 / moduli[mate] for mate in mates]
        assert figures == pytest.approx([math.sqrt(1000 / (math.pi * c)) for c in compliances], rel=0.025)


@pytest.mark.parametrize("pack", ["spur-gear-agma", "spur-gear-agma-2001", "helical-gear-agma"])
def test_a_house_rule_on_the_part_reaches_both_members(tmp_path, pack):
    rule = {"id": "bending", "require": "nb_i >= 10", "source": "House practice"}
    result = checked(tmp_path, pack, house={"checks": [rule]})
    assert [result.check(f"{member}-bending").status for member in ("pinion", "gear")] == ["fail", "fail"]


def test_a_house_rule_on_one_member_leaves_the_other(tmp_path):
    rule = {"id": "gear-pitting", "require": "nH2 >= 2", "source": "House practice"}
    result = checked(tmp_path, "spur-gear-agma-2001", house={"checks": [rule]})
    assert [result.check(f"{member}-pitting").status for member in ("pinion", "gear")] == ["pass", "fail"]


@pytest.mark.parametrize(("power", "members"), [("15 kW", []), ("60 kW", ["gear"])])
def test_the_bending_method_warns_where_the_flanks_must_pit(tmp_path, power, members):
    """At 60 kW the bare Hertz stress is 718 MPa, between the two strengths of 700 and 900 MPa."""
    result = checked(tmp_path, "spur-gear-agma", {"power": power})
    texts = " ".join(message.text for message in result.messages)
    assert [member for member in ("pinion", "gear") if f"the {member}'s ultimate" in texts] == members
