"""The same designs, written in a random layout and spelling, give the same results or a named refusal."""

import json
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mechcheck.engine import check
from sheet_files import KINDS, UP, Page, write
from support import BEVEL, ROOT, command

# Each variable's symbol, its figures in the first unit, and its units with their sizes.
VARIABLES = {
    "power": ("P", (2, 4.5, 9), {"kW": 1, "W": 0.001}),
    "face_width": ("b", (25.4, 38.1, 50.8), {"mm": 1, "cm": 10, "in": 25.4}),
    "pinion_speed": ("n1", (900, 1500), {"rpm": 1, "1/min": 1, "rev/s": 60}),
    "module": ("m", (4, 5), {"mm": 1, "m": 1000}),
    "service_factor": ("Cs", (1, 1.25), {"": 1}),
}
NAMES = ("Light", "Heavy", "A", "b", "No. 3", "Maximum", "Größe 1", "7")
seeded = settings(max_examples=100, derandomize=True, database=None, deadline=None)


@st.composite
def tables(draw):
    """The designs, and the variables that are the same for all."""
    variables = draw(st.lists(st.sampled_from(list(VARIABLES)), min_size=1, unique=True))
    names = draw(st.lists(st.sampled_from(NAMES), min_size=1, max_size=3, unique=True))
    figures = {variable: st.sampled_from(VARIABLES[variable][1]) for variable in variables}
    common = {variable: draw(figures[variable]) for variable in variables[1 : draw(st.integers(1, 3))]}
    own = st.fixed_dictionaries({v: figures[v] for v in variables if v not in common})
    return {name: draw(own) for name in names}, common


class Typist:
    def __init__(self, draw, kind):
        self.choose = lambda *options: draw(st.sampled_from(options))
        self.units_in = self.choose("heading", "apart", "cell", "format")
        self.has_symbols = self.choose(False, True)
        self.can_merge = kind != "csv"

    def line(self, variable, figures):
        """A variable's label, symbol, unit and figures."""
        symbol, _, units = VARIABLES[variable]
        unit, words = self.choose(*units), variable.replace("_", " ")
        label = self.choose(variable, words, words.capitalize(), words.upper(), f"{words.title()} {symbol}")
        cells = [f"{figure / units[unit]:.10g}" for figure in figures]
        if unit and self.units_in == "heading":
            label = self.choose("{} ({})", "{} [{}]", "{}, {}", "{} in {}").format(label, unit)
        elif unit and self.units_in != "apart":
            cells = [cell + (" " if self.units_in == "cell" else "@") + unit for cell in cells]
        return label, symbol, unit or self.choose("", "-"), cells

    def down(self, columns, names=None):
        is_unit_first = self.choose(False, True)

        def row(label, symbol, unit, cells):
            units = [unit] * (self.units_in == "apart")
            return [label, *[symbol] * self.has_symbols, *(units + cells if is_unit_first else cells + units)]

        rows = [row(*self.line(variable, [one[variable] for one in columns])) for variable in columns[0]]
        return [row(self.choose("name", "Parameter"), "Symbol", "Unit", names or ["Value"]), *rows]

    def across(self, designs):
        lines = [self.line(v, [one[v] for one in designs.values()]) for v in next(iter(designs.values()))]
        lines.insert(self.choose(0, len(lines)), ("name", "", "", list(designs)))
        labels, _, units, cells = map(list, zip(*lines, strict=True))
        if self.can_merge and self.choose(False, True):
            units = [unit or UP for unit in units]
        return [labels, *[units] * (self.units_in == "apart"), *map(list, zip(*cells, strict=True))]


@st.composite
def sheets(draw):
    (designs, common), kind = draw(tables()), draw(st.sampled_from(KINDS))
    typist, gap = Typist(draw, kind), [[""]] * draw(st.integers(0, 2))
    rows = [["Conveyor study"], *gap] * draw(st.booleans())
    rows += [["Common data"], *typist.down([common]), *gap] if common else []
    layout = typist.choose("rows", "columns", "blocks")
    if layout == "rows":
        rows += typist.across(designs)
    elif layout == "columns":
        rows += typist.down(list(designs.values()), list(designs))
    else:
        rows += [row for name, one in designs.items() for row in (*typist.down([one], [name]), *gap)]
    rows += [*gap, ["# Checked by JS"]] * draw(st.booleans())
    indent = [""] * draw(st.integers(0, 2))
    return kind, [indent + row for row in rows], {name: common | own for name, own in designs.items()}


def checked(kind, rows):
    with tempfile.TemporaryDirectory() as folder:
        path = write(Path(folder, f"a.{kind}"), Page(rows))
        run = command("check", path, "--base", ROOT / "specs" / "bevel-gear.yaml", "--format", "json")
    return json.loads(run.stdout)


def assert_same(design, figures):
    typed = {name: f"{figure} {next(iter(VARIABLES[name][2]))}" for name, figure in figures.items()}
    expected = check({"rules": "bevel-gear", "given": BEVEL | typed})
    assert design["verdict"] == expected.verdict, design["messages"]
    assert {name: design["values"][name]["value"] for name in figures} == pytest.approx(figures)


@seeded
@given(sheets())
def test_any_layout_gives_the_same_results(sheet):
    kind, rows, expected = sheet
    designs = checked(kind, rows)["designs"]
    assert [design["name"] for design in designs] == list(expected)
    for design, figures in zip(designs, expected.values(), strict=True):
        assert_same(design, figures)


@seeded
@given(sheets(), st.data())
def test_a_spoilt_cell_changes_no_figure_in_silence(sheet, data):
    kind, rows, expected = sheet
    sound = ("", UP, "m")  # a doubled m is another unit, and no slip that a reader could see
    filled = [(r, c) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell not in sound]
    row, column = data.draw(st.sampled_from(filled))
    cell = rows[row][column]
    rows[row][column] = data.draw(
        st.sampled_from(["tbd", "=B1*2"] if cell[0].isdigit() else [cell[0] + cell])
    )
    report = checked(kind, rows)
    is_warned = any(one["level"] == "warning" for one in (*report["passed_over"], *report["notes"]))
    if not (is_warned or report["summary"]["error"]):
        for design, figures in zip(report["designs"], expected.values(), strict=True):
            assert_same(design, figures)
