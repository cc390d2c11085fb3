"""Each sheet must give the figures that were typed into it, or say by name why not."""

import json

import pytest
import yaml
from sheet_files import KINDS, WORKBOOKS, page, write
from support import BEVEL, ROOT, command

BASE = ROOT / "specs" / "bevel-gear.yaml"  # 5 kW, 48 mm, 1200 rpm
SHOWN = ("power", "face_width", "pinion_speed")
TWO = [("Light", 3, 48, 1200), ("Heavy", 9, 30, 1200)]
FAST = [("Light", 3, 48, 1500), ("Heavy", 9, 30, 1500)]
ROWS = "name|Power (kW)|Face width (mm) // Light|3|48 // Heavy|9|30"


def run(path, *arguments):
    return json.loads(command("check", path, "--format", "json", *(arguments or ("--base", BASE))).stdout)


def read(report, shown=SHOWN):
    return [
        (d["name"], *(round(d["values"][name]["value"], 6) for name in shown))
        if d["values"]
        else d["messages"][0]["text"]
        for d in report["designs"]
    ]


def warnings(report):
    found = (*report["passed_over"], *report["notes"])
    return [one.get("reason") or one["text"] for one in found if one["level"] == "warning"]


LAYOUTS = {
    "columns": ("name|Light|Heavy // Power (kW)|3|9 // Face width (mm)|48|30", TWO),
    "columns, no corner": ("|Light|Heavy // Power (kW)|3|9 // Face width (mm)|48|30", TWO),
    "columns, any corner": ("Bevel pair|Light|Heavy // Power|3 kW|9@kW // b [mm]|48|30", TWO),
    "columns, units first": ("Parameter|Unit|Light|Heavy // Power|kW|3|9 // Face width|mm|48|30", TWO),
    "columns, units last": ("|Light|Heavy|Unit|Remarks // Power|3|9|kW|was 2 kW // b|48|30|mm|", TWO),
    "columns, a unit each": ("Design|Light||Heavy| // Power|3|kW|9000|W // Face width|48|mm|3|cm", TWO),
    "columns, symbols": (
        "No.|Quantity|Symbol|Unit|Light|Heavy // 1|Power|P|kW|3|9 // "
        "2|Module|m|mm|4|4 // 3|Face width|b|mm|48|30",
        TWO,
    ),
    "columns named like symbols": (
        "name|b|m // Power (kW)|3|9 // Face width (mm)|48|30",
        [("b", 3, 48, 1200), ("m", 9, 30, 1200)],
    ),
    "columns named by numbers": (
        "Variant|1|2 // Power (kW)|3|9 // Face width (mm)|48|30",
        [("1", 3, 48, 1200), ("2", 9, 30, 1200)],
    ),
    "columns, no names": (
        "Power (kW)|3|9 // Face width (mm)|48|30",
        [("column B", 3, 48, 1200), ("column C", 9, 30, 1200)],
    ),
    "columns, common above": (
        "Study // Pinion speed|1500|rpm // // Parameter|Unit|Light|Heavy // Power|kW|3|9 // b|mm|48|30",
        FAST,
    ),
    "columns, common just above": (
        "Pinion speed (rpm)|1500 // name|Light|Heavy // P (kW)|3|9 // b (mm)|48|30",
        FAST,
    ),
    "columns, common below": (
        "name|Light|Heavy // P (kW)|3|9 // b (mm)|48|30 // // Pinion speed|1500 rpm",
        FAST,
    ),
    "columns, a common column": (
        "Parameter|Unit|Common|Light|Heavy // Pinion speed|rpm|1500 // Power|kW||3|9 // b|mm|48||30",
        FAST,
    ),
    "columns in sections": (
        "|Light|Heavy // Loads // Power (kW)|3|9 // // Geometry // Face width (mm)|48|30 // Part|G-1|G-2",
        TWO,
    ),
    "columns, struck out": (
        "name|Light|# Old|Heavy // Power (kW)|3|99|9 // # Module (mm)|1|1|1 // b (mm)|48|1|30",
        TWO,
    ),
    "down": ("Power|9|kW // Face width|30|mm", [("a", 9, 30, 1200)]),
    "down, colons": ("name:|Heavy // Power:|9 kW // Face width =|30 mm", TWO[1:]),
    "down, in one cell": ("Power: 9 kW // Face width = 30 mm", [("a", 9, 30, 1200)]),
    "down, symbols only": ("P|9|kW // b|30|mm // m|4|mm", [("a", 9, 30, 1200)]),
    "down, own words": (
        "Description|Symbol|Value|Unit // Motor rating|P|9|kW // Face width, b||30|mm // Gear ratio|i|3.5|-",
        [("a", 9, 30, 1200)],
    ),
    "down, headed Name": (
        "Name|Symbol|Value|Unit|Source // Power|P|9|kW|p. 3 // Module|m||mm // Tooth form||14.5-full-depth",
        [("a", 9, 48, 1200)],
    ),
    "down, indented": (
        "|Project|Conveyor // |Date|2026-03-01 // // |Pinion speed|n|1500|1/min // |Power|P|9|kW",
        [("a", 9, 48, 1500)],
    ),
    "down, sections": ("Loads // Power|9|kW // // Geometry // Face width|30|mm", [("a", 9, 30, 1200)]),
    "down, side by side": ("Power|9|kW||Face width|30|mm // Pinion speed|1500|rpm", [("a", 9, 30, 1500)]),
    "down, two parts": (
        "|Pinion|Gear // Speed (rpm)|1500| // Module (mm)|4|4 // Power (kW)|9|",
        [("a", 9, 48, 1500)],
    ),
    "blocks": ("Light // Power|3|kW // b|48|mm // // Heavy // Power|9|kW // b|30|mm", TWO),
    "blocks, named": ("name|Light // Power (kW)|3 // name|Heavy // Power (kW)|9 // Face width (mm)|30", TWO),
    "blocks, side by side": ("Light||||Heavy // Power|3|kW||Power|9|kW // b|48|mm||b|30|mm", TWO),
    "blocks, common first": (
        "Pinion speed|1500|rpm // // Light // Power|3|kW // // Heavy // Face width|30|mm // Power|9|kW",
        FAST,
    ),
    "blocks, common last": (
        "Light // Power|3|kW // Heavy // Power|9|kW // b|30|mm // Common data // Pinion speed|1500|rpm",
        FAST,
    ),
    "blocks with nothing alike": (
        "Design A // Power|9|kW // // Design B // Face width|30|mm",
        [("Design A", 9, 48, 1200), ("Design B", 5, 30, 1200)],
    ),
    "common above": (f"Project|Conveyor // Name|J. Smith // Pinion speed|n|1500|rpm // // {ROWS}", FAST),
    "common, no gap": (f"Pinion speed (rpm)|1500 // {ROWS}", FAST),
    "common in one cell": (f"Pinion speed: 1500 rpm // {ROWS}", FAST),
    "common in a row": (f"Module|4 mm|Pinion speed|1500 rpm // {ROWS}", FAST),
    "common as a table": (f"Module (mm)|Pinion speed (rpm) // 4|1500 // // {ROWS}", FAST),
    "common gives way": ("Face width (mm)|30 // name|P (kW)|b (mm) // Light|3|48 // Heavy|9|", TWO),
    "common for each table": (
        "n1 (rpm)|900 // name|Power (kW) // A|3 // // Pinion speed (rpm)|1500 // name|Power (kW) // B|9",
        [("A", 3, 48, 900), ("B", 9, 48, 1500)],
    ),
    "two tables": (
        "name|Power (kW) // Light|3 // Second series // name|b (mm)|Power (W) // Heavy|30|9000",
        TWO,
    ),
    "repeated with units": ("name|P|b // |kW|mm // Light|3|48 // name|P|b // |W|cm // Heavy|9000|3", TWO),
    "merged over units": ("name|Power|Face width // ^|kW|mm // Light|3|48 // Heavy|9|30", TWO),
    "symbols and units": (
        "name|Power|Face width|Module // |P|b|m // |kW|mm|mm // Light|3|48|4 // Heavy|9|30|4",
        TWO,
    ),
    "unit columns": ("name|Power|Unit|Face width|Unit // Light|3|kW|48|mm // Heavy|9000|W|3|cm", TWO),
    "merged over value and unit": ("name|Power|<|Face width|< // Light|3|kW|48|mm // Heavy|9000|W|3|cm", TWO),
    "groups": (
        "name|Pinion|<|Power (kW)|b (mm) // ^|speed (rpm)|diameter (mm)|^|^ // "
        "Light|1500|80|3|48 // Heavy|1500|80|9|30",
        FAST,
    ),
    "groups and units": (
        "|Loads|<|Pinion|<|Size // name|Power|Service factor|diameter|speed|Face width // |kW|-|mm|rpm|mm // "
        "Light|3|1|80|1500|48 // Heavy|9|1|80|1500|30",
        FAST,
    ),
    "parts under a heading": (
        "name|Allowable stress (MPa)|<|P (kW)|b (mm) // ^|Pinion|Gear|^|^ // "
        "Light|55|55|3|48 // Heavy|55|55|9|30",
        TWO,
    ),
    "a first row of ones": (
        "name|Power|b // A|1 kW|1 in // B|2 kW|2 in",
        [("A", 1, 25.4, 1200), ("B", 2, 50.8, 1200)],
    ),
    "notes under figures": ("P (kW)|b (mm)|name // 3|48|Light // 9|30|Heavy // // Notes // 1. As drawn", TWO),
    "a mass and a price": ("name|P (kW)|b (mm)|Weight (kg)|Cost // Light|3|48|4|90 // Heavy|9|30|5|95", TWO),
    "load cases": (
        "name|P (kW) // Minimum|3 // Maximum|9 // Average|6",
        [("Minimum", 3, 48, 1200), ("Maximum", 9, 48, 1200), ("Average", 6, 48, 1200)],
    ),
    "columns with a total": ("name|Light|Heavy|Total // Power (kW)|3|9|12 // b (mm)|48|30|", TWO),
    "columns under one heading": (
        "Quantity|Unit|Variants|< // ^|^|Light|Heavy // P|kW|3|9 // b|mm|48|30",
        TWO,
    ),
    "down, under a part": ("Power|9|kW // // Pinion // Speed|1500|rpm", [("a", 9, 48, 1500)]),
    "down, beside a part": ("Pinion|Speed|1500|rpm // Gear|Allowable stress|45|MPa", [("a", 5, 48, 1500)]),
    "columns under Values": (
        "Details|Values| // name|Light|Heavy // |-|- // P (kW)|3|9 // b (mm)|48|30",
        TWO,
    ),
    "shown units": ("name|Power|Face width // Light|3@kW|48@mm // Heavy|9000@W|3@cm", TWO),
    "banners": ("Power study|<|< // P (kW)|b (mm)|name // Small drives|<|< // 3|48|Light // 9|30|Heavy", TWO),
    "remarks": (f"{ROWS} // Checked by JS // Spare||", TWO),
    "struck out": (f"{ROWS} // # Old|99|1 // #Older|99|1", TWO),
    "struck out, indented": (
        "|P (kW)|b (mm)|name // |3|48|Light // |#99|1|Old // ||# why // |9|30|Heavy",
        TWO,
    ),
    "numbered": ("#|name|P (kW)|b (mm) // #1|Light|3|48 // #2|Heavy|9|30", TWO),
    "named after a variable": (
        "name|Power (kW)|Face width (mm) // Power|9| // Face width||30",
        [("Power", 9, 48, 1200), ("Face width", 5, 30, 1200)],
    ),
    "totals": (f"{ROWS} // Total|12|78 // Average|6|39", TWO),
    "subtotals": (
        "name|P (kW)|b (mm) // Light|3|48 // Subtotal|3| // Heavy|9|30 // Subtotal|9| // Total|12|",
        TWO,
    ),
    "not totals": (
        f"{ROWS} // Total|12|40 // Mean|7|",
        [*TWO, ("Total", 12, 40, 1200), ("Mean", 7, 48, 1200)],
    ),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout(tmp_path, layout, kind):
    text, expected = LAYOUTS[layout]
    report = run(write(tmp_path / f"a.{kind}", page(text)))
    assert (read(report), warnings(report)) == (expected, [])


@pytest.mark.parametrize("kind", WORKBOOKS)
@pytest.mark.parametrize(
    "text",
    [
        "name|Light|Heavy // Pinion speed (rpm)|1500|< // Power (kW)|3|9 // Face width (mm)|48|30",
        "name|n1 (rpm)|P (kW)|<|b (mm) // Light|1500|3|<|48 // Heavy|^|9|<|30",
        "name|Light|<|Heavy|< // n1 (rpm)|1500|<|<|< // P (kW)|3|<|9|< // b (mm)|48|<|30|<",
    ],
)
def test_merged_figures(tmp_path, text, kind):
    assert read(run(write(tmp_path / f"a.{kind}", page(text)))) == FAST


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (f"{ROWS} // // Pinion speed (rpm)|1500", "below a table"),
        ("Powr (kW)|9 // Module (mm)|4 // name|b (mm) // A|40", "Did you mean power"),
        ("Power (kW)|9 // Power (kW)|3", "also given in B1"),
        ("Power (kW)|9|hp // Module|4|mm", "differ"),
        ("Module|m|4", "has no unit"),
        ("Power|9|kW // Speed|900|rpm", "pinion_speed"),
        ("Power|9|kW // Face width|tbd|mm", "does not begin with a number"),
        ("name|A|B // Power (kW)|3|tbd // Module (mm)|4|4", "does not begin with a number"),
        ("name|Motor (kW) // A|9", "may be meant for power"),
        ("name|Power (kW) // A|=3*3", "formula with no result"),
        ("name|Power (kW) // A|9@mm", "is a length"),
        ("name|rules|Power (kW) // A|bevel-gear|", "no figure of its own"),
        ("name|Power (kW)|< // |min|max // A|3|9", "differ"),
        ("name|Power (kW) // A // B", "No design"),
    ],
)
@pytest.mark.parametrize("kind", WORKBOOKS)
def test_what_cannot_be_told_is_refused(tmp_path, text, says, kind):
    assert says in read(run(write(tmp_path / f"a.{kind}", page(text))))[-1]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("name|Motor (kW)|b (mm) // A|9|48", "meant for power"),
        ("name|Motor|b // |kW|mm // A|9|48", "meant for power"),
        ("name|Motor kW|b (mm) // A|9|48", "meant for power"),
        ("name|Motor|b (mm) // A|9@kW|48", "meant for power"),
        ("name|Motor|Unit|b (mm) // A|9|kW|48", "meant for power"),
        ("name|b (mm) // A|48||9|kW", "meant for power"),
        ("name|b (mm) // A|48||Service factor|2", "meant for service_factor"),
        ("name|b (mm)||Power (kW)|9 // A|48", "stands in the header"),
        ("Motor|9|kW // name|b (mm) // A|48", "meant for power"),
        ("Motor (kW)|9 // Module (mm)|4 // name|b (mm) // A|48", "meant for power"),
        ("All run at 900 rpm // name|b (mm) // A|48", "pinion_speed"),
        ("Motor|9|kW // Face width|48|mm", "meant for power"),
        ("Quantity|Value|Max|Unit // Power|5|9|kW", "meant for power"),
        ("name|A|B // Power (kW)|9| // Module (mm)|4|4", "first design only"),
        ("Power|3|kW // // Power|4|kW // // Pinion speed|900|rpm", "one design only"),
        ("name|Power (hp) // A|6.5@kW", "as its cell shows"),
    ],
)
def test_what_may_be_meant_for_a_variable_warns(tmp_path, text, says):
    path = write(tmp_path / "a.xlsx", page(text))
    report = run(path)
    assert says in " ".join(warnings(report))
    assert says in " ".join(m["text"] for m in report["designs"][0]["messages"] if m["level"] == "warning")
    assert says in command("check", path, "--base", BASE, "--summary").stdout


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_notes_revisions_and_common_data_beside_the_designs(tmp_path, kind):
    pages = [
        page("Read this first // Power was raised from 5 kW // Name|Date // J. Smith|2026-03-01", "Notes"),
        page("Rev|Date|Parameter|Old|New // B|2026-03-01|Power (kW)|5|9", "Log"),
        page("Rev|Name|Change // A|JS|First issue", "Revisions"),
        page(ROWS, "Designs"),
        page("Pinion speed|1500|rpm", "Common data"),
        page("", "Sheet3"),
    ]
    report = run(write(tmp_path / f"a.{kind}", *pages))
    assert (read(report), warnings(report)) == (FAST, [])
    sheets = [one["cell"] for one in report["passed_over"]]
    assert sheets == ["sheet Notes", "sheet Log", "sheet Revisions", "sheet Sheet3"]


def test_a_lone_design_beside_a_table_may_be_common_data(tmp_path):
    report = run(write(tmp_path / "a.xlsx", page("Pinion speed|1500|rpm", "Inputs"), page(ROWS, "Designs")))
    assert read(report) == [("Inputs", 5, 48, 1500), *TWO]
    assert "name it Common" in warnings(report)[0]


@pytest.mark.parametrize("kind", WORKBOOKS)
@pytest.mark.parametrize("hidden", [{"is_hidden": True}, {"hidden_rows": [2]}, {"hidden_columns": [2]}])
@pytest.mark.parametrize("text", [ROWS, LAYOUTS["columns"][0]])
def test_what_is_hidden_is_checked_and_said_to_be(tmp_path, text, hidden, kind):
    report = run(write(tmp_path / f"a.{kind}", page("", "Front"), page(text, **hidden)))
    assert read(report) == TWO
    assert "hidden" in " ".join(m["text"] for m in report["designs"][1]["messages"]).lower()
    assert "hidden" in report["notes"][0]["text"].lower()


@pytest.mark.parametrize("is_across", [False, True])
def test_the_sheet_may_name_its_pack(tmp_path, is_across):
    given = {**BEVEL, "power": "9 kW"}
    down = " // ".join(f"{name}|{text}" for name, text in {"rules": "bevel-gear", **given}.items())
    text = f"{down} // name|Face width (mm) // a|48" if is_across else down
    write(tmp_path / "a.csv", page(text))
    assert read(run(tmp_path, "-j", 1)) == [("a", 9, 48, 1200)]


@pytest.mark.parametrize(
    "text",
    [
        "name|stage.power (kW)|idler.power (kW) // a|9|3",
        "name|stage|<|idler // ^|power (kW)|module (mm)|power (kW) // a|9|4|3",
        "stage.power|9|kW // Idler power|3|kW",
        "stage // Power|9|kW // // idler // Power|3|kW",
        "|Unit|stage|idler // Power|kW|9|3",
        "stage.power (kW)|9 // name|idler.P (kW) // a|3",
    ],
)
def test_an_assembly_as_the_base(tmp_path, text):
    element = {"rules": "bevel-gear", "given": BEVEL}
    (tmp_path / "base.yaml").write_text(
        yaml.safe_dump({"elements": {"stage": element, "idler": dict(element)}})
    )
    report = run(write(tmp_path / "a.xlsx", page(text)), "--base", tmp_path / "base.yaml")
    assert read(report, ("stage.power", "idler.power")) == [("a", 9, 3)]


def test_results_written_below_the_inputs_are_claims(tmp_path):
    text = "Inputs // Power|5|kW // // Results // Wear load|77.4|kN"
    (design,) = run(write(tmp_path / "a.csv", page(text)))["designs"]
    assert [(claim["name"], claim["status"]) for claim in design["claims"]] == [("wear_load", "wrong")]
