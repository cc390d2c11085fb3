import pytest
from support import KEY, KEY_PACK, command, judge, pack_path

# What to change in a clean pack; the line and words of the report; and whether it must also stop `check`.
FAULTS = {
    "dimensions": ("(d*w*L)", "(d*w)", 15, ['"shear"', "tau is a stress", "is a force per length"], True),
    "terms": ("2*pi*n*T,", "2*pi*n*T + d,", 14, ['"torque"', "terms do not balance"], True),
    "undeclared": ("2*tau <=", "2*tao <=", 27, ['"shear"', "tao is undeclared", "Did you mean tau"], True),
    "unused": ("  Ssy:", "  x: {name: spare}\n  Ssy:", 12, ["variable x", "unused"], False),
    "option": ('duty == "shock"', 'duty == "shok"', 17, ['"shock"', "Did you mean shock"], True),
    "bare option": ('duty == "shock"', "duty == shock", 17, ["in quotes"], True),
    "unsorted": ("[22, 6]", "[220, 6]", 25, ['"key-width"', "not sorted by d"], True),
    "ragged": ("[22, 6]", "[22, 6, 5]", 25, ['"key-width"', "ragged"], True),
    "duplicate": ("[22, 6]", "[17, 6]", 25, ['"key-width"', "duplicate"], True),
    "overflow": ("Ks = 1.5", "Ks = 9^9^9", 17, ['"shock"', "overflows"], True),
    "huge number": ("Ks = 1.5", "Ks = 1e999", 17, ['"shock"', "overflows"], True),
    "source": ("n*T, source: Test", "n*T", 14, ['"torque"', "no source"], False),
    "cover": ("{L: mm, d: mm}", "{L: mm}", 28, ['"length"', "Add d"], True),
    "never applies": (
        "severity: warning",
        'when: duty == "steady" and duty == "shock"',
        28,
        ['"length"', "never true"],
        False,
    ),
    "out of range": (
        "severity: warning",
        "when: d < 0",
        28,
        ['"length"', "no set of inputs can settle"],
        False,
    ),
    "never holds": ("L <= 1.5*d + 5", "50 < L < 40", 28, ['"length"', "can satisfy"], False),
    "itself": ("2*tau <= Ssy", "Ssy <= Ssy", 27, ['"shear"', "with itself"], False),
    "unreachable": (
        "strength, unit: MPa",
        "strength, unit: MPa, input: false",
        27,
        ['"shear"', "No set of inputs can settle"],
        False,
    ),
    "cycle": ("variables:", "extends: [own.yaml]\nvariables:", 2, ["cycle: own -> own"], True),
    "unit": ("unit: kW", "unit: kWatt5", 3, ["variable P", "not a known unit"], True),
    "default": ("default: steady", "default: calm", 9, ["variable duty", "not an option"], True),
    "clash": ("name: torque", "name: power", 5, ["would mean both"], True),
}


def test_a_clean_pack_exits_0():
    result = command("lint", pack_path(KEY_PACK))
    assert (result.exit_code, result.stdout) == (0, "1 pack: clean\n")


@pytest.mark.parametrize("kind", FAULTS)
def test_each_kind_of_fault_is_caught(kind):
    old, new, line, words, stops_check = FAULTS[kind]
    assert old in KEY_PACK
    path = pack_path(KEY_PACK.replace(old, new))
    result = command("lint", path)
    assert result.exit_code == 1
    (report,) = result.stdout.splitlines()[:-1]
    assert report.startswith(f"{path}:{line}: ")
    assert all(word in report for word in words), report
    assert (judge(path, KEY).verdict == "error") == stops_check


def test_all_faults_are_reported_in_one_run():
    text = KEY_PACK.replace("advice:", "advise:")
    kinds = ["dimensions", "unused", "option", "unsorted", "overflow", "source", "cover"]
    for kind in kinds:
        text = text.replace(*FAULTS[kind][:2])
    assert command("lint", pack_path(text)).stdout.endswith(f"1 pack: {len(kinds) + 1} faults\n")


def test_a_longer_cycle_is_spelled_out():
    path = pack_path("pack: own\nextends: b", b_yaml="pack: b\nextends: c", c_yaml="pack: c\nextends: b")
    assert "b -> c -> b" in command("lint", path).stdout


def test_a_note_is_not_a_fault():
    result = command("lint", pack_path(KEY_PACK.replace("Ks = 1.5", "Ks = log(4)")))
    assert result.exit_code == 0
    assert "natural logarithm" in result.stdout


def test_an_example_with_an_unknown_given():
    result = command(
        "lint", pack_path(KEY_PACK + "examples:\n  - {given: {powr: 1 kW}, expect: {verdict: pass}}")
    )
    assert "Did you mean power" in result.stdout


def test_a_folder_and_an_absent_pack():
    path = pack_path(KEY_PACK, other_yaml=KEY_PACK, spec_yaml="rules: own")
    assert command("lint", path.parent).stdout == "2 packs: clean\n"
    assert command("lint", "no-such-pack").exit_code == 1


def test_errors_come_before_warnings():
    text = KEY_PACK.replace("  P: {", "  spare: {}\n  P: {").replace("2*tau <= Ssy", "2*tau <= d")
    levels = [line.split(": ")[1] for line in command("lint", pack_path(text)).stdout.splitlines()[:-1]]
    assert levels[0] == "error" and levels == sorted(levels) and "warning" in levels
