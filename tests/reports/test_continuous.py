import json
import re
from xml.etree import ElementTree

import pytest
import yaml
from support import KEY, KEY_PACK, command, small_pack

BEAM = {"F": {"unit": "N"}, "L": {"unit": "mm"}, "b": {"unit": "mm"}, "s": {"unit": "MPa"}}
BEAM |= {"h": {"unit": "mm", "series": [10, 12, 16]}, "S": {"unit": "MPa", "plausible": "10..2000"}}
GIVEN = "rules: own.yaml\ngiven:\n  F: 1 kN\n  L: 500 mm\n  b: 20 mm\n  h: 12 mm\n  S: 200 MPa\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "key.yaml").write_text(KEY_PACK)
    (tmp_path / "base.yaml").write_text(yaml.safe_dump({"rules": "key.yaml", "given": KEY}))
    return tmp_path


def sarif(*arguments):
    return json.loads(command("check", *arguments, "--format", "sarif").stdout)


def places(*arguments):
    results = sarif(*arguments)["runs"][0]["results"]
    spots = [one["locations"][0]["physicalLocation"] for one in results if one["level"] == "error"]
    return [(spot["artifactLocation"]["uri"], spot["region"]["startLine"]) for spot in spots]


# The stress goes with 1/h², and with the first power of all else.
@pytest.mark.parametrize(
    ("design", "change", "key"),
    [
        (["b", "h"], ("", ""), "h"),
        (["b"], ("", ""), "b"),
        ([], ("", ""), "h"),
        (["b", "h"], ("200 MPa", "9000 MPa"), "S"),
    ],
)
def test_a_finding_lies_at_the_given_that_matters_most(folder, design, change, key):
    (folder / "own.yaml").write_text(small_pack(BEAM, "s = 6*F*L/(b*h^2)", checks=["s <= S"], design=design))
    (folder / "a.yaml").write_text(GIVEN.replace(*change))
    ((_, line),) = places("a.yaml")
    assert GIVEN.splitlines()[line - 1].startswith(f"  {key}:")
    assert f"::error file=a.yaml,line={line}," in command("check", "a.yaml", "--format", "github").stdout


def test_a_finding_stays_with_its_design_and_never_lies_in_the_base(folder):
    (folder / "a.yaml").write_text("name: Heavy\ngiven:\n  duty: shock\n  P: 90 kW\n")
    (folder / "a.csv").write_text("name,P (kW)\nLight,5\nHeavy,90\n")
    assert places("a.yaml", "a.csv", "--base", "base.yaml") == [("a.yaml", 4), ("a.csv", 3)]


def test_sarif_describes_every_rule(folder):
    (folder / "a.csv").write_text("name,P\nHeavy,90 kW\nBroken,9\n")
    log = sarif("a.csv", "--base", "base.yaml")
    rules = {rule["id"]: rule for rule in log["runs"][0]["tool"]["driver"]["rules"]}
    assert log["$schema"].endswith("sarif-2.1.0.json")
    assert {"sunk-key/shear", "input"} <= rules.keys()
    assert all(
        rule[key]["text"] for rule in rules.values() for key in ("shortDescription", "fullDescription")
    )
    assert re.search(
        r"2\*tau <= Ssy.*Source: Test.*Lengthen the key", rules["sunk-key/shear"]["help"]["text"]
    )


def test_junit_names_are_unique(folder):
    names = ["A", "A", "A", "A (a.json:1)", "B\n", "B\tC", "B C"]
    (folder / "a.json").write_text(json.dumps([{"name": name, "given": {"P": "5 kW"}} for name in names]))
    report = command("check", "a.json", "a.json", "--base", "base.yaml", "--format", "junit").stdout
    found = [case.get("name") for case in ElementTree.fromstring(report).iter("testcase")]
    assert (len(set(found)), found[:2]) == (14, ["A", "A (a.json:1)"])


@pytest.mark.parametrize("count", [10, 12])
def test_github_gets_the_worst_first_and_is_told_of_the_rest(folder, count):
    powers = [60 + 7 * at % count for at in range(count)]
    (folder / "a.csv").write_text("name,P (kW)\n" + "".join(f"{power},{power}\n" for power in powers))
    text = command("check", "a.csv", "--base", "base.yaml", "--format", "github").stdout
    assert list(map(int, re.findall(r"^::error .*title=(\d+)", text, re.MULTILINE))) == sorted(powers)[::-1]
    assert (f"only the first 10 of these {count} errors" in text.splitlines()[9]) == (count > 10)
