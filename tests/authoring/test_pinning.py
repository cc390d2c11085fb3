"""Margins, `test --strict` and `test --mutate`, on a pack whose figures are easily worked out.

10 kN on a 20 mm bar is 31.83 MPa, against 0.9 x 100 MPa: a margin of 64.63 %.
"""

import re

import pytest
from mechcheck.engine.authoring.mutating import cells, constants, limits
from support import command, pack_path

RULES = """\
pack: bar
modes:
  fatigue: {description: It cracks.}
variables:
  F: {name: load, unit: kN}
  d: {name: diameter, unit: mm}
  L: {name: length, unit: mm}
  t: {name: groove, unit: mm}
  T: {name: temperature, unit: degC}
  z: {name: count}
  spare: {unit: mm}
  finish: {options: [ground, turned]}
  k: {}
  sigma: {name: stress, unit: MPa}
  Sa: {name: allowable_stress, unit: MPa, default: 100}
equations:
  - {id: stress, equation: sigma = 4*F/(pi*d^2)}
tables:
  - {id: finish, inputs: [finish], outputs: [k], rows: [[ground, 0.9], [turned, 0.8]]}
checks:
  - {id: stress, require: sigma <= k*Sa}
  - {id: ratio, require: 2 <= L/d <= 10, severity: warning, limit: L/d <= 20}
  - {id: heat, require: "T <= 80 [degC]"}
  - {id: root, require: d - 2*t > 0, sanity: true}
  - {id: count, require: whole(z)}
"""
EXAMPLES = """\
examples:
  - name: Sound
    given: {F: 10 kN, d: 20 mm, L: 50 mm, t: 1 mm, T: 62 degC, z: 2, finish: ground, spare: 1 mm}
    expect:
      margins: {stress: 64.63 %, ratio: 25 %, ratio-limit: 87.5 %, heat: 18 K, root: 18 mm}
      unchecked: [fatigue]
      unused: [spare]
  - name: Long
    like: Sound
    given: {L: 180 mm}
    expect: {margins: {ratio: 10 %}}
  - name: Bad
    like: Sound
    given: {F: 100 kN, L: 900 mm, t: 15 mm, T: 200 degC, z: 2.5}
    expect: {checks: {stress: fail, ratio: fail, ratio-limit: fail, heat: fail, root: fail, count: fail}}
"""
PART = """\
pack: member
part: true
variables:
  F: {name: load, unit: N}
sections:
  - heading: Each member
    part: member
    variables:
      C_i: {name: capacity, unit: N}
      u_i: {name: usage}
    equations:
      - {id: usage, equation: u_i = 2*F/C_i}
    checks:
      - {id: usage, require: u_i <= 1}
"""
PAIR = """\
pack: pair
extends: [member.yaml]
uses:
  left: {part: member, suffix: 1}
  right: {part: member, suffix: 2}
examples:
  - given: {load: 10 N, left_capacity: 10 N, right_capacity: 80 N}
    expect: {checks: {left-usage: fail}, margins: {right-usage: 75 %}}
"""


def run(*options, old="", new="", text=RULES + EXAMPLES):
    assert old in text
    return command("test", *options, pack_path(text.replace(old, new, 1)))


def survivors(result, kind):
    return re.findall(rf"^  {kind} +\S+own.yaml:(\d+): (.*)", result.stdout, re.M)


def test_the_pinned_pack_passes():
    result = run("--strict", "--mutate")
    assert result.exit_code == 0, result.output
    assert "notice 7 of 7 limits, 2 of 2 constants and 1 of 2 cells" in result.stdout
    assert survivors(result, "cell") == [("19", 'table "finish": 1 cell, in [turned]')]


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("64.63 %", "64.8 %", 0),
        ("64.63 %", "64.9 %", 1),
        ("64.63 %", "66 % ± 2", 0),
        ("64.63 %", "66 % ± 1", 1),
        ("64.63 %", "0.6463", 1),
        ("64.63 %", "plenty", 1),
        ("stress: 64", "stres: 64", 1),
        ("ratio: 25 %", "ratio: 75 %", 1),
        ("87.5 %", "88 %", 1),
        ("18 K", "22.5 %", 0),
        ("18 K", "32.4 degF", 0),
        ("18 K", "19 K", 1),
        ("18 K", "19 K ± 1.5", 0),
        ("18 K", "18 mm", 1),
        ("root: 18 mm", "root: 0.7087 in", 0),
        ("root: 18 mm", "root: -18 mm", 1),
        ("root: 18 mm", "root: 90 %", 1),
        ("root: 18 mm", "count: 0 %", 1),
        ("t: 1 mm, ", "", 1),
        ("[fatigue]", "[fatigue, creep]", 1),
        ("[fatigue]", "[]", 1),
        ("unused: [spare]", "unused: [load]", 1),
        ("unused: [spare]", "unused: []", 1),
        ("    expect:\n", "    waive: {fatigue: Tested.}\n    expect:\n", 1),
    ],
)
def test_an_expectation_can_fail(old, new, status):
    result = run(old=old, new=new)
    assert (result.exit_code, "<- differs" in result.stdout) == (status, bool(status)), result.output


@pytest.mark.parametrize(
    ("pin", "check", "line", "change"),
    [
        ("stress: 64.63 %, ", "stress", "21", "sigma <= k*Sa, with its limit a tenth higher"),
        (" ratio-limit: 87.5 %,", "ratio-limit", "22", "L/d <= 20, with its limit a tenth higher"),
        (" heat: 18 K,", "heat", "23", "T <= 80 °C, with its limit a tenth higher"),
        (", root: 18 mm", "root", "24", "d - 2*t > 0, with a tenth more room"),
    ],
)
def test_an_unpinned_margin_is_found_by_both(pin, check, line, change):
    assert run(old=pin).exit_code == 0
    strict, mutated = run("--strict", old=pin), run("--mutate", old=pin)
    assert (strict.exit_code, mutated.exit_code) == (1, 1)
    assert re.findall(r'pins the margin of the check "(.*)"', strict.stdout) == [check]
    assert (line, f'check "{check}": {change}') in survivors(mutated, "limit")


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        (" ratio: 25 %,", "", "2 <= L/d, with its limit a tenth lower"),
        ("{margins: {ratio: 10 %}}", "{verdict: pass}", "L/d <= 10, with its limit a tenth higher"),
        ("ratio: 10 %", "ratio: 10 % ± 20", "L/d <= 10, with its limit a tenth higher"),
        ("spare: 1 mm", "spare: 1 mm, Sa: 100 MPa", "100 MPa changed to 110 MPa"),
    ],
)
def test_mutation_finds_what_strict_cannot(old, new, change):
    result = run("--strict", "--mutate", "--limits-only", old=old, new=new)
    assert (result.exit_code, "untested" in result.stdout, "constants" in result.stdout) == (1, False, False)
    assert [text.partition(": ")[2] for _, text in survivors(result, "limit")] == [change]


@pytest.mark.parametrize(
    ("require", "status"),
    [("x <= 10", 0), ("10 >= x", 0), ("not x > 10", 0), ("-x >= -10", 0), ("x <= 10 or x > 50", 1)],
)
def test_a_limit_is_loosened_and_not_tightened(require, status):
    """The example lies just beyond the limit, and pins no margin."""
    text = f"""pack: p\nvariables: {{x: {{}}}}\nchecks: [{{id: c, require: {require}}}]
examples: [{{given: {{x: 10.5}}, expect: {{verdict: fail}}}}]"""
    result = run("--mutate", text=text)
    assert (result.exit_code, len(survivors(result, "limit"))) == (status, status)


def test_unnoticed_constants_are_listed_but_do_not_fail():
    old, new = "tables:", "  - {id: extra, equation: spare = 3*d + 0.5*L}\ntables:"
    result = run(
        "--mutate",
        old=old,
        new=new,
        text=(RULES + EXAMPLES).replace("spare: 1 mm", "").replace("[spare]", "[]"),
    )
    assert result.exit_code == 0, result.output
    assert survivors(result, "constant") == [("18", 'equation "extra": 3, 0.5')]


def test_interpolated_cells_and_lists_are_reached():
    text = """\
pack: p
variables: {x: {}, y: {}}
lists: {parts: {variables: {w: {}}}}
equations: [{id: total, equation: x = sum(2*w) + 1}]
tables: [{id: t, inputs: [x], outputs: [y], between: linear, rows: [[0, 1], [4, 2], [8, 4], [12, 9]]}]
checks: [{id: c, require: y <= 6}]
examples: [{given: {parts: [{w: 1}, {w: 2}]}, expect: {margins: {c: 41.67 %}}}]
"""
    result = run("--mutate", text=text)
    assert "1 of 1 limit, 2 of 2 constants and 2 of 4 cells" in result.stdout
    assert survivors(result, "cell") == [("5", 'table "t": 2 cells, in [0] and [12]')]


def test_a_change_of_nothing_is_never_noticed(monkeypatch):
    """Else a fault in making the mutant would pass for a well pinned pack."""
    for module in (cells, constants, limits):
        monkeypatch.setattr(module, "STEP", 1e-9)
    assert "notice 0 of 7 limits, 0 of 2 constants and 0 of 2 cells" in run("--mutate").stdout


def test_a_sample_is_chosen_by_its_seed():
    path = pack_path(RULES + EXAMPLES[: EXAMPLES.index("    expect:")] + "    expect: {verdict: pass}\n")

    def sampled(seed):
        return survivors(command("test", "--mutate", "--sample", 3, "--seed", seed, path), "limit")

    assert len(sampled(1)) == 3
    assert sampled(1) == sampled(1) != sampled(2)
    assert command("test", "--sample", 3, path).exit_code == 2


@pytest.mark.parametrize(("pin", "status"), [("margins: {right-usage: 75 %}", 0), ("verdict: fail", 1)])
def test_a_part_is_tested_once_through_the_packs_that_extend_it(pin, status):
    pair = pack_path(PAIR.replace("margins: {right-usage: 75 %}", pin), member_yaml=PART)
    for option in ("--strict", "--mutate"):
        assert command("test", option, pair).exit_code == 0
        for named in (pair.with_name("member.yaml"), pair.parent):
            result = command("test", option, named)
            assert (result.exit_code, result.stdout.count("untested")) == (status, status), result.output
    assert f"{1 - status} of 1 limit and {1 - status} of 1 constant" in result.stdout


def test_a_part_that_nothing_extends_is_untested():
    result = run("--strict", text=RULES + "part: true\n")
    assert (result.exit_code, 'No example reaches the check "heat"' in result.stdout) == (1, True)
