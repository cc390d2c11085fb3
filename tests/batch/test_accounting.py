"""No file, row or cell is lost in silence."""

import json
import zipfile

import openpyxl
import pytest
from mechcheck.engine import check_file
from mechcheck.engine.reports.formats import tabular
from openpyxl.styles import Font
from sheet_files import page, write
from support import KEY_PACK, ROOT, command

BASE = ROOT / "specs" / "bevel-gear.yaml"
HEADER = "name,Power (kW),Face width (mm),Remarks\n"


def run(*paths):
    return json.loads(command("check", *paths, "--base", BASE, "--format", "json").stdout)


def saved(tmp_path, text, encoding="utf-8"):
    (tmp_path / "a.csv").write_bytes(text.encode(encoding))
    return tmp_path / "a.csv"


def outcomes(report):
    return [(design["line"], design["verdict"]) for design in report["designs"]]


def test_every_file_in_a_folder_is_checked_or_listed(tmp_path):
    others = {
        ".old.yaml": ("", "Hidden"),
        "drawing.pdf": ("", "by its ending"),
        "key.yaml": (KEY_PACK + "description: 'file: widths.csv'", "A rule pack"),
        "package.json": ("{}", "not a spec"),
        "prices.csv": ("item,price\nkey,3", "names a variable"),
        "results.csv": ("file,line,name,rules,verdict\n", "earlier run"),
        "widths.csv": ("b\n3", "belongs to a rule pack"),
    }
    for name, (text, _) in others.items():
        (tmp_path / name).write_text(text)
    for kind in ("csv", "ods", "xls"):
        write(tmp_path / f"a.{kind}", page("Tag|Power (kW) // X|9"))
    report = run(tmp_path)
    assert outcomes(report) == [(2, "fail")] * 3
    assert [one["file"] for one in report["passed_over"]] == [str(tmp_path / name) for name in others]
    assert all(
        says in one["reason"] for one, (_, says) in zip(report["passed_over"], others.values(), strict=True)
    )


def test_every_row_is_checked_or_listed(tmp_path):
    report = run(saved(tmp_path, f"Study\n{HEADER}A,3,48,\n# B,9,9,\n{HEADER}C,4,48,\nD,,,\nSum,7,96,\n"))
    assert outcomes(report) == [(3, "pass"), (6, "pass")]
    assert [one["line"] for one in report["passed_over"]] == [1, 4, 5, 7, 8]


@pytest.mark.parametrize("rows", [1, 2])
@pytest.mark.parametrize("kind", ["text", "markdown", "html", "xlsx", "csv", "jsonl", "junit"])
def test_every_format_says_what_was_passed_over(tmp_path, kind, rows):
    path, output = saved(tmp_path, HEADER + "A,3,48,\n" * rows + "Spare,,,\n"), tmp_path / f"out.{kind}"
    said = command("check", path, "--base", BASE, "--format", kind, "-o", output).stderr
    if kind == "xlsx":
        said = str(list(openpyxl.load_workbook(output)["Summary"].values))
    assert "no figure of its own" in (said or output.read_text())


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ('A,3,48,"as drawn\nB,9,30,new\n', [(2, "error"), (3, "fail")]),
        ('A,3,48,"as drawn\nB,9,30,6" bore\nC,3,48,\n', [(2, "error"), (3, "fail"), (4, "pass")]),
        ('A,3,48,"as drawn\nB,9,30,bore 6"\n', [(2, "error"), (3, "fail")]),
        ('"A,3,48,\nB,9,30,\n"C",3,48,\n', [(2, "error"), (3, "fail"), (4, "pass")]),
        ('A,3,48,"x\n' + f"B,9,30,{'y' * 70_000}\n" * 2, [(2, "error"), (3, "fail"), (4, "fail")]),
        ('A,3,48,"two\nlines, with 3, 4 or 5"\nB,9,30,\n', [(2, "pass"), (4, "fail")]),
        ('A,3,48,"as drawn\n\n', [(2, "pass")]),
        ("A,3,48,\nB;9;30;\n", [(2, "pass"), (3, "error")]),
    ],
    ids=range(8),
)
def test_no_row_vanishes_into_another(tmp_path, rows, expected):
    assert outcomes(run(saved(tmp_path, HEADER + rows))) == expected


def with_xml(tmp_path, cell, calculation):
    path = write(tmp_path / "plain.xlsx", page("b (mm)|Power (kW) // 48|=1"))
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "a.xlsx", "w") as new:
        for name in old.namelist():
            text = old.read(name).decode().replace('fullCalcOnLoad="1"', calculation)
            start = text.find('<c r="B2"')
            new.writestr(name, text if start < 0 else text[:start] + cell + text[text.rindex("</row>") :])
    return tmp_path / "a.xlsx"


@pytest.mark.parametrize(
    ("cell", "calculation", "says"),
    [
        ('<c r="B2"><f>A2/8</f><v>0</v></c>', 'fullCalcOnLoad="1"', "formula with no result"),
        ('<c r="B2"><f>60*0.15</f><v>0</v></c>', "", "formula with no result"),
        ('<c r="B2"><f>A2-48</f><v>0</v></c>', "", "must be above 0"),
        ('<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "", "the error #DIV/0!"),
        ("<c><f>A2/8</f><v>6</v></c>", 'fullCalcOnLoad="1"', 6),
        ('<c r="B2" t="inlineStr"><is><r><t>6 </t></r><r><t>kW</t></r></is></c>', "", 6),
    ],
)
def test_a_stored_result_is_used_only_if_it_was_calculated(tmp_path, cell, calculation, says):
    (design,) = run(with_xml(tmp_path, cell, calculation))["designs"]
    assert design["values"]["power"]["value"] == 6 if says == 6 else says in design["messages"][0]["text"]


@pytest.mark.parametrize(
    ("value", "number_format"),
    [
        (6, r"0.0\ \k\W"),
        (6000, '#,##0" W";[Red]-0'),
        (6000, '0.0,"kW"'),
        (6, "0 [$kW]_)"),
        (6, 'General" kW"'),
    ],
)
def test_units_in_number_formats(tmp_path, value, number_format):
    book = openpyxl.Workbook()
    for row in (["power", "pinion_teeth"], [value, 20]):
        book.active.append(row)
    book.active["A2"].number_format, book.active["B2"].number_format = number_format, '0 "T"'
    book.save(tmp_path / "a.xlsx")
    assert run(tmp_path / "a.xlsx")["designs"][0]["values"]["power"]["value"] == 6


def test_empty_styled_cells_count_for_nothing(tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", "Power (kW)"], ["A", 3]):
        book.active.append(row)
    for cell in ("XFD1", "XFD2", "A1048576"):
        book.active[cell].font = Font(bold=True)
    book.save(tmp_path / "a.xlsx")
    report = run(tmp_path / "a.xlsx")
    assert (outcomes(report), report["designs"][0]["columns"], report["passed_over"]) == (
        [(2, "pass")],
        {},
        [],
    )


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Редуктор", "cp1251"),
        ("Łożysko", "cp1250"),
        ("Hřídel", "cp1250"),
        ("减速器", "gbk"),
        ("Άξονας", "cp1253"),
    ],
)
def test_a_code_page_that_cannot_be_told_is_flagged(tmp_path, name, encoding):
    spec = tmp_path / "a.yaml"
    spec.write_bytes(BASE.read_text().replace("Conveyor bevel drive", name).encode(encoding))
    for design in run(saved(tmp_path, f"{HEADER}{name},3,48,", encoding), spec)["designs"]:
        assert (design["verdict"], design["messages"][0]["level"]) == ("pass", "warning")
        assert "code page" in design["messages"][0]["text"]
        assert design["name"].replace("\ufffd", "").isascii()
    assert "code page" in check_file(spec)[0].messages[0].text


@pytest.mark.parametrize("name", ["Größe Ø40 à 20 °C", "Réducteur d’entrée", "Piñón ±5 µm", "Transmissão"])
def test_western_text_is_read_and_the_guess_is_stated(tmp_path, name):
    report = run(saved(tmp_path, f"{HEADER}{name},3,48,", "cp1252"))
    assert (report["designs"][0]["name"], [note["level"] for note in report["notes"]]) == (name, ["info"])


def test_patterns(tmp_path):
    folder = tmp_path / "d [v2]"
    (folder / "inner").mkdir(parents=True)
    files = [folder / "a [1].yaml", folder / "inner" / "b.yaml"]
    for path in files:
        path.write_text(BASE.read_text())
    (folder / "read me.txt").write_text("words")

    def found(*arguments):
        return [design["file"] for design in run(*arguments)["designs"]]

    assert found(folder / "*.yaml") == found(tmp_path / "d*" / "a [1].*") == [str(files[0])]
    assert found(folder / "**") == found(folder, *folder.rglob("*")) == list(map(str, files))


def test_results_too_many_for_one_sheet(tmp_path, monkeypatch):
    arguments = ["check", saved(tmp_path, HEADER + "A,3,48,\n" * 5), "--base", BASE, "--format", "xlsx"]
    monkeypatch.setattr(tabular, "EXCEL_ROWS", 3)
    command(*arguments, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [(sheet.title, sheet.max_row) for sheet in book][:3] == [
        ("Designs", 3),
        ("Designs 2", 3),
        ("Designs 3", 2),
    ]
    monkeypatch.setattr(tabular, "EXCEL_COLUMNS", 20)
    assert "Use --format csv" in command(*arguments, "-o", tmp_path / "out.xlsx").stderr
