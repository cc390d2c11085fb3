"""What every shipped pack and example spec must meet."""

import pytest
from mechcheck.engine import check_file, load_pack
from mechcheck.engine.packs.locating import shipped_packs
from support import ROOT, command

SPECS = sorted((ROOT / "specs").rglob("*.yaml"))
# The first words of an example spec say what checking it must give.
VERDICTS = {"# A safe": "pass", "# An unsafe": "fail", "# A submission with": "fail", "# A backward": "fail"}


def test_the_library_is_clean():
    result = command("lint")
    assert result.stdout.endswith("clean\n"), result.stdout


def test_the_examples_hold_and_reach_every_entry():
    result = command("test", "--strict", "--brief")
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_an_example_spec_gives_the_verdict_that_it_announces(path):
    text = path.read_text(encoding="utf-8")
    (announced,) = [verdict for opening, verdict in VERDICTS.items() if text.startswith(opening)]
    assert {result.verdict for result in check_file(path)} == {announced}


@pytest.mark.parametrize("name", [path.stem for (path,) in shipped_packs().values()])
def test_a_pack_lists_its_modes_and_bounds_its_warnings(name):
    pack = load_pack(name)
    checks = [check for check in pack.checks if not check.automatic]
    assert pack.is_part or pack.modes
    assert [mode.id for mode in pack.modes if not mode.description] == []
    assert [c.id for c in checks if c.severity == "warning" and not (c.is_limited or c.no_limit)] == []
