"""Specs and house packs that were written for a release still open."""

from collections import Counter, defaultdict

import pytest
import record_release
import yaml
from mechcheck.engine import load_pack
from support import ROOT, pack_faults

RELEASES = defaultdict(lambda: defaultdict(list))
for path in sorted((ROOT / "rules").glob("names-*.txt")):
    for line in path.read_text(encoding="utf-8").splitlines():
        pack, kind, names = line.split(" ", 2)
        RELEASES[path.stem, pack][kind] = [tuple(name.split(":")) for name in names.split("|")]
each_pack = pytest.mark.parametrize("release", RELEASES, ids="-".join)


@each_pack
def test_every_variable_keeps_its_symbol_names_unit_and_options(release):
    pack, released = load_pack(release[1]), RELEASES[release]
    now = set(record_release.names(pack))
    for kind in ("variable", "alias", "checks", "series", "modes"):
        assert [name for name in released[kind] if (kind, *name) not in now] == []
    for symbol, word in released["option"]:
        assert pack.variables[symbol].option(word) in pack.variables[symbol].options


@each_pack
def test_a_house_pack_can_still_drop_every_entry_by_its_id(release):
    released = RELEASES[release]
    entries = [
        (kind, name) for kind in ("equations", "tables", "checks", "notes") for (name,) in released[kind]
    ]
    others = [name for kind in ("variable", "series", "figures") for name, *_ in released[kind]]
    count = Counter([*(name for _, name in entries), *others])
    without = [f"{kind}/{name}" for kind, name in entries] + [name for _, name in entries if count[name] == 1]
    faults = pack_faults(yaml.safe_dump({"pack": "house", "extends": release[1], "without": without}))
    # With every table gone, options and conditions lose their rows. Only the ids are at issue here.
    assert [line for line in faults.splitlines() if "is called" in line or "ambiguous" in line] == []
