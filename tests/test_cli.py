import json

import pytest
from support import KEY_PACK, ROOT, UNITS, command

SAFE, UNSAFE = (ROOT / "specs" / name for name in ("bevel-gear.yaml", "journal-bearing-thin-film.yaml"))


def run(*arguments):
    return command("check", *arguments)


def designs(*arguments):
    return json.loads(run(*arguments, "--format", "json").stdout)["designs"]


@pytest.mark.parametrize(
    ("paths", "status"), [([SAFE], 0), ([SAFE, UNSAFE], 1), ([UNSAFE, "absent.yaml"], 2)]
)
def test_exit_status(paths, status):
    assert run(*paths).exit_code == status


def test_text_leads_with_the_verdict_then_each_checks_sides_and_margin():
    lines = run(UNSAFE).stdout.splitlines()
    assert lines[0] == "FAIL  Pump journal (journal-bearing)"
    assert lines[2].startswith("  Not checked: ")
    assert all(part in lines[3] for part in ("fail", "film-thickness", "ho = 0.0041", "0.009 mm", "-54 %"))
    assert "18 K to spare" in next(line for line in lines if "oil-temperature" in line)


def test_steps_show_formula_figures_result_and_source():
    text = " ".join(run(SAFE, "--steps").stdout.split())
    assert "v = pi*d1*n1 = pi*(80 mm)*(20 rev/s) = 5.0265 m/s Gear kinematics" in text
    assert "z1 = d1/m = (80 mm)/(4 mm) = 20 from d1 = m*z1" in text


def test_us_units():
    assert "Fw = 1741 lbf" in run(SAFE, "--units", "us").stdout
    for metric, us in zip(designs(SAFE, UNSAFE), designs(SAFE, UNSAFE, "--units", "us"), strict=True):
        for name, found in us["values"].items():
            back = UNITS.Quantity(found["value"], found["unit"]).to(metric["values"][name]["unit"])
            assert back.magnitude == pytest.approx(metric["values"][name]["value"])


def test_json_has_the_documented_fields(tmp_path):
    assert run(SAFE, "--format", "json", "--output", tmp_path / "out.json").stdout == ""
    document = json.loads((tmp_path / "out.json").read_text())
    assert (document["format"], document["summary"]) == (
        1,
        {"pass": 1, "fail": 0, "incomplete": 0, "error": 0},
    )
    (design,) = document["designs"]
    assert (design["file"], design["rules"], len(design["pack"]["digest"])) == (str(SAFE), "bevel-gear", 12)
    assert design["values"]["wear_load"] == {
        "value": pytest.approx(7744.07, rel=1e-4),
        "unit": "N",
        "origin": "equation",
        "symbol": "Fw",
    }
    wear = next(check for check in design["checks"] if check["id"] == "wear")
    assert (wear["status"], wear["severity"], wear["missing"]) == ("pass", "error", [])


def test_a_folder_is_read_in_order_and_one_bad_file_costs_no_other(tmp_path):
    (tmp_path / "sub").mkdir()
    for name, text in {
        "2.yaml": "given: [",
        "10.YML": SAFE.read_text(),
        "sub/a.yaml": UNSAFE.read_text(encoding="utf-8"),
        "key.yaml": KEY_PACK,
    }.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert [design["verdict"] for design in designs(tmp_path)] == ["error", "pass", "fail"]


def test_an_empty_folder_is_an_error(tmp_path):
    assert run(tmp_path).exit_code == 2


def test_rules_lets_the_reviewer_decide(tmp_path):
    (tmp_path / "house.yaml").write_text(
        "pack: house\nextends: bevel-gear\nchecks: [{id: wear, require: Fw > 2*Fd}]"
    )
    (design,) = designs(SAFE, "--rules", tmp_path / "house.yaml")
    assert (design["verdict"], design["rules"], design["pack"]["shipped"]) == ("fail", "house", False)


def test_a_name_cannot_drive_the_terminal_or_fake_a_line(tmp_path):
    (tmp_path / "a.yaml").write_text('name: "\\e[2J[bold]\\nPASS  forged"\nrules: bevel-gear')
    text = run(tmp_path / "a.yaml").stdout
    assert text.startswith("INCOMPLETE  \\x1b[2J[bold] PASS  forged")


def test_an_output_that_cannot_be_written_is_explained(tmp_path):
    result = run(SAFE, "--output", tmp_path / "absent" / "out.txt")
    assert result.exit_code == 2
    assert "cannot be written" in result.stderr
