"""A house pack may use a word that the shipped packs have gained since the release."""

import pytest
import yaml
from mechcheck.engine import check, load_pack
from support import JOURNAL, pack_faults, pack_path, said, value

SPRING = {"wire_diameter": "4 mm", "mean_diameter": "32 mm", "material": "music-wire"}


def house(extends, **sections):
    return pack_path(yaml.safe_dump({"pack": "house", "extends": extends, **sections}))


def test_a_new_symbol_and_its_rules_stand_beside_the_house_variable():
    path = house("compression-spring", variables={"Sut_top": {"name": "top_load", "unit": "N"}})
    alone = check({"rules": "compression-spring", "given": SPRING})
    result = check({"given": SPRING | {"Sut_top": "3 N"}}, path)
    assert value(result, "top_load") == 3
    assert result.values["wire_strength_ceiling"] == alone.values["wire_strength_ceiling"]._replace(
        symbol="Sut_top_std"
    )


def test_a_parts_copy_gives_up_its_symbol_and_its_name():
    variables = {"rhot": {"name": "steel_density"}, "x": {"name": "tight_side_flow"}}
    path = house("journal-bearing", variables=variables)
    names = {symbol: variable.name for symbol, variable in load_pack(path).variables.items()}
    assert (names["rhot_std"], names["Qst"]) == ("tight_density", "standard_tight_side_flow")
    result = check({"given": JOURNAL | {"tight_side_flow": 2}}, path)
    assert result.verdict == check({"given": JOURNAL}, "journal-bearing").verdict, said(result)


def test_a_new_equation_is_not_replaced_by_one_of_another_variable():
    (shipped,) = [one for one in load_pack("compression-spring").relations if one.output == "Sut_top"][:1]
    path = house(
        "compression-spring", variables={"q": {}}, equations=[{"id": shipped.id, "equation": "q = 3"}]
    )
    assert {"q", "wire_strength_ceiling"} <= check({"given": SPRING}, path).values.keys()


def test_a_new_variable_can_still_be_changed():
    path = house("compression-spring", variables={"Sut_top": {"aliases": ["ceiling"]}})
    assert load_pack(path).find("ceiling").name == "wire_strength_ceiling"


@pytest.mark.parametrize("name", ["wire_diameter", "spring_rate"])
def test_a_released_name_does_not_give_way(name):
    text = yaml.safe_dump(
        {"pack": "house", "extends": "compression-spring", "variables": {"x": {"name": name}}}
    )
    assert "would mean both" in pack_faults(text)
