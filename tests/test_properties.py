"""Seeded properties of the whole engine."""

import json
import random

import pytest
import yaml
from mechcheck.engine import check, result_as_dict
from mechcheck.engine.reports.terminal import plain
from mechcheck.engine.reports.writers.text import result_lines
from support import BEVEL, JOURNAL, KEY, KEY_PACK, ROOT, UNITS, changed, judge, own, said

HOUSING = changed(
    JOURNAL, viscosity=None, oil_temperature=None, oil="SAE 20", heat_model="housing",
    heat_transfer_coefficient="33.5 W/(m^2*K)", housing_factor="0.6", ambient_temperature="25 degC",
)  # fmt: skip
OIL_FED = changed(
    JOURNAL, viscosity=None, oil_temperature=None, viscosity_40="68 cSt", viscosity_100="8.7 cSt",
    heat_model="oil-flow", inlet_temperature="40 degC",
)  # fmt: skip
DESIGNS = {"bevel": ("bevel-gear", BEVEL), "journal": ("journal-bearing", JOURNAL)}
DESIGNS |= {"housing": ("journal-bearing", HOUSING), "oil-fed": ("journal-bearing", OIL_FED)}
GEOMETRY = ["load", "speed", "journal_diameter", "bearing_length", "radial_clearance"]
BACKWARDS = [
    ("bevel", "bending_safety_factor", ["power", "pinion_speed", "module", "face_width", "pinion_diameter"]),
    (
        "bevel",
        "wear_safety_factor",
        ["power", "face_width", "gear_ratio", "deformation_factor", "load_stress_factor"],
    ),
    ("bevel", "working_stress", ["pinion_allowable_stress", "pinion_speed"]),
    ("journal", "min_film_thickness", [*GEOMETRY, "viscosity"]),
    ("journal", "heat_generated", [*GEOMETRY, "viscosity"]),
    ("housing", "min_film_thickness", [*GEOMETRY, "ambient_temperature", "housing_factor"]),
    ("oil-fed", "min_film_thickness", [*GEOMETRY, "inlet_temperature"]),
]


def varied(given, seed):
    chance = random.Random(seed)

    def vary(text):
        number, _, unit = text.partition(" ")
        return (
            f"{float(number) * chance.uniform(0.9, 1.1):.7f} {unit}"
            if number.replace(".", "").isdigit()
            else text
        )

    return {name: vary(text) for name, text in given.items()}


def figures(result):
    assert result.values, said(result)
    return {name: found.value for name, found in result.values.items()}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("design", "target", "unknown"), [(d, t, u) for d, t, unknowns in BACKWARDS for u in unknowns]
)
def test_solving_backwards_returns_the_input(design, target, unknown, seed):
    rules, given = DESIGNS[design]
    given = varied(given, seed)
    forward = judge(rules, given).values
    backward = judge(
        rules, given, **{unknown: None, target: f"{forward[target].value!r} {forward[target].unit}"}
    )
    solution = backward.solved.solution if backward.solved else pytest.fail(said(backward))
    variable = solution.pack.variable(unknown)
    roots = [solution.values.get(variable.symbol), *solution.other_roots.get(variable.symbol, [])]
    assert pytest.approx(variable.unit.scale.to_si(forward[unknown].value), rel=1e-6) in roots, said(backward)


OTHER_UNITS = {
    "mm": ["in", "m"],
    "kW": ["hp", "W"],
    "MPa": ["psi", "bar"],
    "kN": ["lbf", "kgf"],
    "degC": ["degF", "K"],
}
OTHER_UNITS |= {
    "rpm": ["rad/s", "revolution/s"],
    "cP": ["reyn"],
    "m/s": ["ft/min"],
    "N/mm": ["lbf/in"],
    "cSt": ["in^2/s"],
}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("design", DESIGNS)
def test_other_units_and_another_order_give_the_same_result(design, seed):
    rules, given = DESIGNS[design]
    chance, rewritten = random.Random(seed), {}
    for name, text in chance.sample(list(given.items()), len(given)):
        number, _, unit = text.partition(" ")
        if unit in OTHER_UNITS:
            other = chance.choice(OTHER_UNITS[unit])
            text = f"{UNITS.Quantity(float(number), unit).to(other).magnitude!r} {other}"
        rewritten[name] = text
    first, second = judge(rules, given), judge(rules, rewritten)
    assert figures(second) == pytest.approx(figures(first), rel=1e-8)
    assert [check.status for check in second.checks] == [check.status for check in first.checks]


@pytest.mark.parametrize("seed", range(6))
def test_the_order_of_a_packs_entries_changes_nothing(seed):
    chance, pack = random.Random(seed), yaml.safe_load(KEY_PACK)
    pack["variables"] = dict(chance.sample(list(pack["variables"].items()), len(pack["variables"])))
    chance.shuffle(pack["equations"])
    for given in (KEY, changed(KEY, d=None, tau="20 MPa"), changed(KEY, T="95.4 N*m")):
        assert figures(own(yaml.safe_dump(pack, sort_keys=False), given)) == figures(own(KEY_PACK, given))


def assert_clean(result):
    assert "mechcheck itself failed" not in said(result)
    json.dumps(result_as_dict(result, steps=True), allow_nan=False)
    assert plain(next(result_lines(result, steps=True))).startswith(result.verdict.upper())
    assert list(result_lines(result, steps=True))


def mangled(text, chance):
    pieces = [
        *"[]{}:,-&*!|>%'\"#\n\t^/()=<",
        "1e308",
        "0",
        "-1",
        "nan",
        "~",
        " and ",
        "\u0000",
        "µ",
        "²",
        "---\n",
        "<<",
    ]
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(text))
        text = (
            text[:at] + chance.choice(["", chance.choice(pieces)]) + text[at + chance.choice([0, 1, 1, 6]) :]
        )
    return text


@pytest.mark.parametrize("seed", range(4))
def test_no_mangled_spec_or_pack_gives_a_traceback(seed):
    chance = random.Random(seed)
    specs = [path.read_text(encoding="utf-8") for path in sorted((ROOT / "specs").glob("*.yaml"))]
    for _ in range(60):
        assert_clean(check(mangled(chance.choice(specs), chance)))
        assert_clean(own(mangled(KEY_PACK, chance), KEY))


@pytest.mark.parametrize("design", DESIGNS)
def test_no_extreme_figure_gives_a_traceback(design):
    chance = random.Random(design)
    rules, given = DESIGNS[design]
    for _ in range(30):
        name = chance.choice(list(given))
        figure = chance.choice(["0", "1e-300", "1e300", "1e-9", "1e9", "-5"])
        assert_clean(judge(rules, given, **{name: f"{figure} {given[name].partition(' ')[2]}"}))
