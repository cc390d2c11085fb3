import os
import re
import shutil
import subprocess

import pytest
import yaml
from support import KEY, KEY_PACK, ROOT, command

(HOOK,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
ROWS = "rows: [[17, 5], [22, 6], [30, 8], [38, 10], [44, 12]]"
EXAMPLES = yaml.safe_dump([{"name": "a", "source": "Test", "given": KEY, "expect": {"verdict": "pass"}}])
FILES = {
    "house/key.yaml": KEY_PACK.replace(ROWS, "file: widths.csv") + "examples: key.examples.yaml\n",
    "house/key.examples.yaml": EXAMPLES,
    "house/widths.csv": "d,w\n30,8\n38,10\n",
    "house/child.yaml": "pack: child\nextends: sunk-key\n",
    "specs/a.yaml": yaml.safe_dump({"name": "Coupling", "rules": "child", "given": KEY}),
    "specs/failed-long-ago.yaml": (ROOT / "specs" / "bevel-gear-soft.yaml").read_text(encoding="utf-8"),
}
TIGHTER = {"house/key.yaml": FILES["house/key.yaml"].replace("2*tau", "20*tau")}
NEW_PACK = {
    "specs/new.yaml": KEY_PACK.replace("sunk-key", "new") + "examples: trials.yaml\n",
    "specs/trials.yaml": EXAMPLES,
}
pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="it needs git")


def git(*words, folder="."):
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    return subprocess.run(["git", "-C", folder, *author, *words], check=True, capture_output=True, text=True)


def stage(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    git("add", ".")


@pytest.fixture
def project(tmp_path, monkeypatch):
    (folder := tmp_path / "project").mkdir()
    monkeypatch.chdir(folder)
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    git("init")
    stage(folder, FILES)
    git("commit", "-m", "Begin")
    return folder


def hook(folder, files, *arguments):
    stage(folder, files)
    passed = [name for name in files if re.search(HOOK["files"], name)]
    return command(*HOOK["entry"].split()[1:], "--rules-path", "house", *arguments, *passed)


@pytest.mark.parametrize(
    ("files", "status"),
    [
        (TIGHTER, 1),
        ({"house/widths.csv": "d,w\n30,1\n38,10\n"}, 1),
        ({"house/key.yaml": "pack: sunk-key\nvariables: [\n"}, 2),
        ({"specs/a.yaml": FILES["specs/a.yaml"].replace("given", "gvien")}, 2),
        ({"other/b.yaml": FILES["specs/a.yaml"].replace("10 kW", "90 kW")}, 1),
        ({"other/b.csv": "name,rules,P\nCoupling,child,9 kW\n"}, 1),
    ],
)
def test_a_commit_rechecks_the_designs_that_it_touches_and_no_others(project, files, status):
    result = hook(project, files)
    assert (result.exit_code, "Coupling" in result.stdout, "soft" in result.stdout) == (status, True, False)


def test_a_commit_that_touches_no_design_is_not_blocked(project):
    others = {
        "specs/schema.json": command("schema", "bevel-gear").stdout,
        ".yamllint.yaml": "rules: {}\n",
        "other/prices.csv": "item,price\nkey,3\n",
    }
    for name, text in {**NEW_PACK, **others}.items():
        result = hook(project, {name: text})
        assert (name, result.exit_code, result.stdout) == (name, 0, "")


def test_changed_examples_recheck_the_designs_of_their_pack(project):
    stage(project, {"specs/b.yaml": yaml.safe_dump({"name": "Direct", "rules": "sunk-key", "given": KEY})})
    result = hook(project, {"house/key.examples.yaml": EXAMPLES + "# Reviewed\n"})
    assert (result.exit_code, "PASS  Direct" in result.stdout) == (0, True)


def test_a_changed_base_rechecks_its_designs(project):
    stage(project, {"specs/b.csv": "name,L\nShort,30 mm\n"})
    base = {"base.yaml": FILES["specs/a.yaml"].replace("10 kW", "45 kW")}
    assert re.search("fail +Short", hook(project, base, "--base", "base.yaml").stdout)


@pytest.mark.skipif(
    not shutil.which("pre-commit"),
    reason="pre-commit is not on the PATH; with it, this test installs mechcheck from a package index",
)
def test_pre_commit_installs_the_hook_from_a_clone_and_runs_it(project, tmp_path, monkeypatch):
    clone = tmp_path / "clone"
    shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__"))
    for words in (["init"], ["add", "."], ["commit", "-m", "Release"]):
        git(*words, folder=clone)
    hooks = [{"id": "mechcheck", "args": ["--rules-path", "house"]}]
    repo = {"repo": str(clone), "rev": git("rev-parse", "HEAD", folder=clone).stdout.strip(), "hooks": hooks}
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "home"))
    monkeypatch.delenv("PYTHONPATH", raising=False)
    stage(project, {".pre-commit-config.yaml": yaml.safe_dump({"repos": [repo]}), **NEW_PACK})
    subprocess.run(["pre-commit", "install"], check=True)
    assert "Passed" in git("commit", "-m", "Add a pack").stderr
    stage(project, TIGHTER)
    with pytest.raises(subprocess.CalledProcessError) as refused:
        git("commit", "-m", "Tighten a pack")
    assert "FAIL  Coupling" in refused.value.stderr
