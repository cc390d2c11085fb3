import csv
import io
import json
import re
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml
from support import BEVEL, JOURNAL, changed, command

NAMES = ["=1+1", "@SUM(A1)", '-a, "b" <&>', "+x\n::error::y", "broken"]


@pytest.fixture
def specs(tmp_path):
    designs = [
        {"rules": "bevel-gear", "given": BEVEL},
        {
            "rules": "bevel-gear",
            "given": changed(BEVEL, load_stress_factor="0.6 MPa"),
            "claimed": {"Fw": "44307 N"},
        },
        {"rules": "journal-bearing", "given": JOURNAL},
        {"rules": "bevel-gear", "given": changed(BEVEL, load_stress_factor=None)},
        {"rules": "bevel-gear", "given": {"module": 4}},
    ]
    named = [{"name": name, **design} for name, design in zip(NAMES, designs, strict=True)]
    (tmp_path / "a.yaml").write_text(yaml.safe_dump_all(named))
    return tmp_path / "a.yaml"


def output(specs, kind, *arguments):
    result = command("check", specs, "--format", kind, *arguments)
    assert result.exit_code == 2
    return result.stdout


def test_the_summary_gives_each_design_then_the_commonest_failures_and_slips(specs):
    text = output(specs, "text", "--summary")
    assert re.search(r"fail +@SUM\(A1\) +wear +-15 %", text)
    assert (
        "5 designs: 2 pass, 1 fail, 1 incomplete, 1 error\n"
        "Commonest failures: wear (1)\nCommonest slips: wear_load (1)" in text
    )
    assert "has no unit" in text
    assert output(specs, "text").endswith(text)


def test_csv_lines_up_designs_of_different_packs_and_keeps_text_as_text(specs):
    rows = list(csv.DictReader(io.StringIO(output(specs, "csv"))))
    assert [row["name"] for row in rows] == [
        "'=1+1",
        "'@SUM(A1)",
        '\'-a, "b" <&>',
        "'+x ::error::y",
        "broken",
    ]
    assert [row["verdict"] for row in rows] == ["pass", "fail", "pass", "incomplete", "error"]
    assert (rows[1]["governing_check"], float(rows[1]["margin"])) == (
        "wear",
        pytest.approx(4430.7 / 5199.5 - 1, rel=1e-3),
    )
    assert [row["sommerfeld_number"][:5] for row in rows] in (
        ["", "", text, "", ""] for text in ("0.121", "0.120")
    )
    assert float(rows[0]["wear_load [N]"]) == pytest.approx(7744.07, rel=1e-4)


def test_a_workbook_holds_no_formula(specs, tmp_path):
    output(specs, "xlsx", "-o", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["Designs"]
    assert (sheet["C2"].value, sheet["C2"].data_type, sheet["G3"].value) == (
        "=1+1",
        "s",
        pytest.approx(-0.148, abs=1e-3),
    )
    assert all(cell.data_type != "f" for row in sheet for cell in row)


def test_junit_counts_an_incomplete_design_as_a_failure(specs):
    suite = ElementTree.fromstring(output(specs, "junit")).find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["5", "2", "1"]
    assert [case.find("failure") is not None for case in suite] == [False, True, False, True, False]
    assert suite[2].get("name") == NAMES[2]


def test_sarif_places_each_finding(specs):
    (run,) = json.loads(output(specs, "sarif"))["runs"]
    errors = [found for found in run["results"] if found["level"] == "error"]
    assert [found["ruleId"] for found in errors] == [
        "masked-failure",
        "bevel-gear/wear",
        "claim-wrong",
        "bevel-gear/wear",
        "input",
    ]
    line = errors[-1]["locations"][0]["physicalLocation"]["region"]["startLine"]
    assert specs.read_text().splitlines()[line - 1] == "  module: 4"
    assert {found["ruleId"] for found in run["results"]} == {
        rule["id"] for rule in run["tool"]["driver"]["rules"]
    }


def test_github_annotations_cannot_be_forged(specs):
    *annotations, _ = output(specs, "github").splitlines()
    assert all(
        re.fullmatch(r"::(error|warning|notice) file=[^,]+,line=\d+,title=[^,:]+::.+", line)
        for line in annotations
    )
    assert sum(line.startswith("::error") for line in annotations) == 5


def test_html_to_a_folder_is_an_index_with_a_report_for_each_design(specs, tmp_path):
    output(specs, "html", "-o", tmp_path / "site")
    links = re.findall(r'<a href="(.*?)"', (tmp_path / "site" / "index.html").read_text(encoding="utf-8"))
    titles = [
        re.search("<title>(\\w+)", (tmp_path / "site" / link).read_text(encoding="utf-8"))[1]
        for link in links
    ]
    assert titles == ["PASS", "FAIL", "PASS", "INCOMPLETE", "ERROR"]
    assert output(specs, "html").count("<article") == output(specs, "html").count('href="#design-') == 5
