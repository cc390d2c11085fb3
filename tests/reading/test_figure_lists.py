import json

import pytest
import yaml
from mechcheck.engine.checking import SpecChecker
from support import BEVEL, KEY_PACK, ROOT, changed, command, pack_faults, said, value

AMBIGUOUS = ["2,5 mm, 3,5 mm", "2,5 mm,3,5 mm", "2,5, 3,5 mm", "2,5,3,5 mm", "4, 4,5, 5 mm", "4,5 mm"]
AMBIGUOUS += ["1,000, 2,000 um", "3, 4,05,6 mm"]
PLAIN = ["2, 5, 6 mm", "2,5,6 mm", "2 mm,5 mm", "2.5,5 mm", "2,2.5, 5 mm", "6,5,2 mm"]


def sized(values):
    spec = yaml.safe_dump({"rules": "bevel-gear", "given": changed(BEVEL, module=None)})
    return next(SpecChecker().text(f"# Größe\n{spec}size:\n  module: {values}\n"))


@pytest.mark.parametrize("values", AMBIGUOUS)
def test_a_comma_that_may_be_a_decimal_mark_is_refused_in_every_list(values):
    assert "is ambiguous" in said(sized(f"[{values}]"))
    assert "is ambiguous" in pack_faults(KEY_PACK.replace("key_width,", f"key_width, series: [{values}],"))
    assert "is ambiguous" in pack_faults(KEY_PACK + f"series: [{{id: s, unit: mm, values: [{values}]}}]")
    swept = command("sweep", ROOT / "specs" / "bevel-gear.yaml", "--vary", f"module={values}")
    assert (swept.exit_code, "is ambiguous" in swept.stderr) == (2, True)


@pytest.mark.parametrize("values", [*(f"[{plain}]" for plain in PLAIN), '["2,5 mm", "5,0 mm"]'])
def test_a_list_that_can_mean_only_one_thing_is_read(values):
    assert value(sized(values), "module", "mm") == pytest.approx(5)


def test_a_range_or_a_block_list_follows_the_designs_decimal_mark():
    assert value(sized("\n    - 2,5 mm\n    - 5,0 mm"), "module", "mm") == pytest.approx(5)
    assert "could mean 5000 or 5" in said(sized("\n    - 2,5 mm\n    - 5,000 mm"))


def test_a_table_row_is_settled_by_its_width():
    assert not pack_faults(KEY_PACK.replace("[22, 6]", "[22,6]"))
    assert "decimal comma is ambiguous" in pack_faults(KEY_PACK.replace("[22, 6]", "[22, 6,5]"))


def test_json_has_no_decimal_commas():
    pack = yaml.safe_load(KEY_PACK.replace("key_width,", "key_width, series: [5, 8],"))
    assert not pack_faults(json.dumps(pack, separators=(",", ":")))
