import os
import stat

import pytest
import yaml
from support import KEY, KEY_PACK, ROOT, command

SPEC = ROOT / "specs" / "bevel-gear.yaml"
SWEEP = ["sweep", SPEC, "--vary", "module=4, 5 mm"]
on_posix = pytest.mark.skipif(os.name != "posix", reason="it needs modes and links")


@pytest.mark.parametrize(
    ("arguments", "name", "kind"),
    [
        *((["check", SPEC], f"a.{kind}", kind) for kind in ("json", "jsonl", "csv", "html", "sarif")),
        (["check", SPEC], "A.MD", "markdown"),
        (["check", SPEC], "a.xml", "junit"),
        (["check", SPEC], "a.sarif.json", "sarif"),
        (["check", SPEC], "a.log", "text"),
        (["check", SPEC], "a", "text"),
        (SWEEP, "a.htm", "html"),
        (SWEEP, "a.md", "text"),
        (["graph", SPEC], "a.GV", "dot"),
        (["graph", SPEC], "a.txt", "mermaid"),
        (["rules", "bevel-gear"], "a.md", "markdown"),
    ],
)
def test_the_ending_chooses_the_format(tmp_path, arguments, name, kind):
    command(*arguments, "-o", tmp_path / name)
    assert (tmp_path / name).read_text(encoding="utf-8") == command(*arguments, "--format", kind).stdout


def test_a_stated_format_wins_and_a_folder_takes_html(tmp_path):
    command("check", SPEC, "--format", "text", "-o", tmp_path / "a.json")
    command("check", SPEC, "-o", tmp_path / "a.xlsx")
    command("check", SPEC, "-o", tmp_path)
    starts = [(tmp_path / name).read_bytes()[:2] for name in ("a.json", "a.xlsx", "index.html")]
    assert starts == [b"PA", b"PK", b"<!"]


@on_posix
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o444])
@pytest.mark.parametrize("name", ["a.txt", "a.xlsx", "index.html"])
def test_a_replaced_file_keeps_its_permissions_and_its_link(tmp_path, name, mode):
    (real := tmp_path / "real").write_text("old")
    real.chmod(mode)
    (tmp_path / name).symlink_to(real)
    command("check", SPEC, "-o", tmp_path if name == "index.html" else tmp_path / name)
    assert (stat.S_IMODE(real.stat().st_mode), (tmp_path / name).is_symlink()) == (mode, True)
    assert real.read_bytes() != b"old"


@on_posix
@pytest.mark.parametrize(
    ("words", "target"),
    [
        *(("sweep a.yaml --vary L=30..40mm -o", name) for name in ("a.yaml", "key.yaml", "./link.svg")),
        ("sweep a.yaml --vary L=30..40mm --plot", "link.svg"),
        ("sweep a.yaml --vary L=30..40mm -o both.svg --plot", "both.svg"),
        *(("graph a.yaml -o", name) for name in ("a.yaml", "key.yaml", "widths.csv")),
        *(
            (f"{word} key.yaml -o", name)
            for word in ("rules", "schema", "new")
            for name in ("key.yaml", "widths.csv")
        ),
        *((f"{word} --rules-path . -o", "key.yaml") for word in ("rules", "schema")),
    ],
)
def test_no_command_writes_over_what_it_reads(tmp_path, monkeypatch, words, target):
    monkeypatch.chdir(tmp_path)
    rows = "rows: [[17, 5], [22, 6], [30, 8], [38, 10], [44, 12]]"
    (tmp_path / "key.yaml").write_text(KEY_PACK.replace(rows, "file: widths.csv"))
    (tmp_path / "widths.csv").write_text("d,w\n30,8\n38,10\n")
    (tmp_path / "a.yaml").write_text(yaml.safe_dump({"rules": "key.yaml", "given": KEY}))
    (tmp_path / "link.svg").symlink_to("a.yaml")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert command(*words.split(), target).exit_code == 2
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
    assert command(*words.split(), "other.svg").exit_code == 0


def test_a_sweep_too_long_for_excel_is_refused_at_once(tmp_path):
    axes = ["--vary", "face_width=30..60 mm", "--vary", "power=1..9 kW", "--points", 1024]
    result = command("sweep", SPEC, *axes, "-o", tmp_path / "a.xlsx")
    assert (result.exit_code, "1,048,575" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])
