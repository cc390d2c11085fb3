import pytest
from support import KEY_PACK, ROOT, command

SPEC = (ROOT / "specs" / "bevel-gear.yaml").read_text()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    files = {
        "specs/a.yaml": SPEC,
        "specs/b.csv": "name,power (kW)\nb,4\n",
        "base.yaml": SPEC,
        "house/key.yaml": KEY_PACK + "description: 'file: tables/widths.csv'",
        "house/tables/widths.csv": "d,w\n1,2\n",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "output",
    ["specs/a.yaml", "house/../specs/b.csv", "base.yaml", "house/key.yaml", "house/tables/widths.csv"],
)
@pytest.mark.parametrize("is_linked", [False, True])
def test_no_input_is_overwritten(folder, output, is_linked):
    before = (folder / output).read_bytes()
    if is_linked:
        (folder / "link.csv").symlink_to(folder / output)
    result = command(
        "check", "specs", "--base", "base.yaml", "--format", "csv", "-o", "link.csv" if is_linked else output
    )
    assert (result.exit_code, (folder / output).read_bytes()) == (2, before)
    assert "would be lost" in result.stderr


@pytest.mark.parametrize("kind", ["csv", "xlsx", "json", "jsonl"])
def test_an_earlier_result_among_the_inputs_is_replaced(folder, kind):
    arguments = ["check", "specs", "--base", "base.yaml", "--format", kind, "-o", f"specs/out.{kind}"]
    assert [command(*arguments).exit_code for _ in range(2)] == [0, 0]
