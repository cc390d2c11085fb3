import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
import yaml
from mechcheck.engine.batch.pieces import pieces
from mechcheck.engine.batch.sources import found_sources
from mechcheck.engine.batch.workers import Job, run_pieces
from mechcheck.engine.checking import SpecChecker
from support import BEVEL, KEY, KEY_PACK, ROOT, command

COMMAND = Path(sys.executable).with_name("mechcheck")
on_posix = pytest.mark.skipif(os.name != "posix", reason="it forks, or sends signals")


def spec(name, power=5):
    return {"name": name, "rules": "bevel-gear", "given": {**BEVEL, "power": f"{power} kW"}}


def names(*arguments, **options):
    return [
        json.loads(line)["name"]
        for line in command("check", *arguments, "--format", "jsonl", **options).stdout.splitlines()
    ]


def sheet(path, count):
    path.write_text("name,power (kW)\n" + "".join(f"d{at},{3 + at % 40 / 10}\n" for at in range(count)))
    return [path, "--base", ROOT / "specs" / "bevel-gear.yaml"]


def test_every_kind_of_source_in_one_folder(tmp_path):
    files = {
        "a.yaml": yaml.safe_dump_all([spec("a1"), spec("a2")]),
        "b.json": json.dumps([spec("b1 😀"), spec("b2")], indent="\t"),
        "c.jsonl": json.dumps(spec("c1")) + "\n" + json.dumps(spec("c2")),
        "d.csv": "name,rules,power\nd1,bevel-gear,5 kW",
        "key.yaml": KEY_PACK + "description: 'file: widths.csv'",
        "widths.csv": "name,rules\nnot,a design",
        "package.json": '{"name": "other"}',
        "prices.csv": "item,price\nkey,3",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    for kind in ("csv", "json"):
        command("check", tmp_path, "--format", kind, "-o", tmp_path / f"results.{kind}")
    assert names(tmp_path) == ["a1", "a2", "b1 😀", "b2", "c1", "c2", "d1"]
    assert names(tmp_path / "key.yaml", tmp_path / "a.yaml") == ["a1", "a2"]
    assert names(tmp_path.parent / f"{tmp_path.name}*" / "**" / "[bc].json*") == ["b1 😀", "b2", "c1", "c2"]
    assert names("-", input=files["a.yaml"]) == ["a1", "a2"]
    assert names("-", input=files["c.jsonl"]) == ["c1", "c2"]
    for nothing in (tmp_path / "key.yaml", tmp_path / "*.txt"):
        assert command("check", nothing).exit_code == 2


@pytest.mark.parametrize("kind", ["jsonl", "csv"])
def test_the_output_is_the_same_for_any_number_of_jobs(tmp_path, kind):
    arguments = [ROOT / "specs", tmp_path / "a.csv", "--format", kind]
    (tmp_path / "a.csv").write_text("rules,power\n" + "".join(f"bevel-gear,{at} kW\n" for at in range(450)))
    one, three = (command("check", *arguments, "--jobs", jobs).stdout for jobs in (1, 3))
    assert one == three
    assert one.count("\n") > 450


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_house_packs_reach_the_workers_however_they_are_started(tmp_path, method):
    (tmp_path / "house").mkdir()
    (tmp_path / "house" / "key.yaml").write_text(KEY_PACK)
    (tmp_path / "base.yaml").write_text(yaml.safe_dump({"rules": "sunk-key", "given": KEY}))
    (tmp_path / "a.csv").write_text("name,power (kW)\n" + "".join(f"d{at},{at}\n" for at in range(1, 451)))
    arguments = ["check", tmp_path / "a.csv", "--base", tmp_path / "base.yaml", "--format", "csv"]
    arguments += ["--rules-path", tmp_path / "house"]
    script = f"import multiprocessing as m, mechcheck.cli as c; m.set_start_method({method!r}); c.main()"
    run = subprocess.run([sys.executable, "-c", script, *arguments, "-j2"], capture_output=True, text=True)
    assert (run.returncode, run.stderr, run.stdout) == (1, "", command(*arguments, "-j1").stdout)
    # The key shears at 100 MPa x 30 x 8 x 40 mm³ / 2 = 480 N·m, which is 50.3 kW.
    assert run.stdout.count(",pass,") == 50


def dying(result):
    if result.name == "fatal" and result.verdict != "error":
        os._exit(9)
    return result.name if result.verdict != "error" else "error"


@on_posix
def test_a_dead_worker_costs_only_its_own_design(tmp_path):
    (tmp_path / "a.yaml").write_text(yaml.safe_dump_all(map(spec, ["a", "b", "fatal", "c"])))
    (tmp_path / "b.yaml").write_text(yaml.safe_dump(spec("d")))
    (tmp_path / "c.csv").write_text(
        "name,rules\n" + "".join(f"{n},bevel-gear\n" for n in ["e", "fatal", *["f"] * 150])
    )
    with found_sources([str(tmp_path)]) as sources:
        finished = run_pieces(pieces(sources, SpecChecker()), Job(SpecChecker(), dying), 2)
        assert [name for _, found in finished for name in found] == [
            *"ab",
            "error",
            *"cde",
            "error",
            *["f"] * 150,
        ]


@on_posix
def test_ctrl_c_leaves_no_traceback_no_worker_and_the_old_output(tmp_path):
    output = tmp_path / "out.jsonl"
    output.write_text("old")
    arguments = [
        COMMAND,
        "check",
        *sheet(tmp_path / "a.csv", 60_000),
        "--format",
        "jsonl",
        "-o",
        output,
        "-j",
        "2",
    ]
    process = subprocess.Popen(
        arguments,
        stderr=subprocess.PIPE,
        start_new_session=True,
        # A shell starts its background jobs with Ctrl-C ignored, and their children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not any(path.stat().st_size for path in tmp_path.glob(".out*")):
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == (b"Interrupted.\n", 130)
    assert (output.read_text(), sorted(path.name for path in tmp_path.iterdir())) == (
        "old",
        ["a.csv", "out.jsonl"],
    )
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


@on_posix
def test_a_closed_pipe_ends_quietly_and_not_as_a_pass(tmp_path):
    arguments = [COMMAND, "check", *sheet(tmp_path / "a.csv", 3000), "--format", "jsonl"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@on_posix
def test_a_progress_bar_shows_on_a_terminal(tmp_path):
    screen, terminal = os.openpty()
    arguments = [COMMAND, "check", *sheet(tmp_path / "a.csv", 300), "-o", tmp_path / "out.txt"]
    subprocess.run(arguments, stderr=terminal, env={**os.environ, "TERM": "xterm"}, check=False)
    assert b"300/300" in os.read(screen, 1 << 16)


def test_strict_makes_warnings_fail():
    warned = ROOT / "specs" / "bevel-gear.yaml"
    assert [command("check", warned, *flag).exit_code for flag in ((), ("--strict",))] == [0, 1]
    text = "rules: journal-bearing\ngiven: {W: 2 kN, n: 20 Hz, d: 5 cm, l: 5 cm, c: 50 um, mu: 30 cP, "
    text += "To: 60 C%s}"
    statuses = [
        command("check", "-", "--strict", input=text % extra).exit_code for extra in ("", ", Ta: 20 C")
    ]
    assert statuses == [0, 1]


def test_no_state_of_the_cache_changes_a_result(tmp_path):
    (tmp_path / "key.yaml").write_text(KEY_PACK)
    (tmp_path / "a.yaml").write_text(yaml.safe_dump({"rules": "key.yaml", "given": {**KEY, "Ssy": "50 MPa"}}))
    cache = tmp_path / "cache"
    script = "import sys, atexit, mechcheck.cli as c\n"
    script += "atexit.register(lambda: print(*sys.modules, file=sys.stderr)); c.main()"

    def start(folder=cache):
        arguments = [
            sys.executable,
            "-c",
            script,
            "check",
            tmp_path / "a.yaml",
            ROOT / "specs" / "journal-bearing.yaml",
            "--format",
            "json",
        ]
        environment = {**os.environ, "MECHCHECK_CACHE_DIR": str(folder)}
        return subprocess.Popen(
            arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment, text=True
        )

    (right, _), (rival, _) = (process.communicate() for process in [start(), start()])
    warm, modules = start().communicate()
    assert right == rival == warm
    assert not {"sympy", "networkx", "pint", "scipy", "jsonschema", "numpy"} & set(modules.split())
    entries = sorted(path for path in cache.rglob("*") if path.is_file())
    for at, path in enumerate(entries[:-1]):
        data = path.read_bytes()
        path.write_bytes([data[:40], data[:-9] + b"\x01" + data[-8:], entries[at + 1].read_bytes()][at % 3])
    assert start().communicate()[0] == right
    assert start(tmp_path / "a.yaml" / "unwritable").communicate()[0] == right
    (tmp_path / "key.yaml").write_text(KEY_PACK.replace("2*tau", "3*tau"))
    assert [json.loads(text)["designs"][0]["verdict"] for text in (right, start().communicate()[0])] == [
        "pass",
        "fail",
    ]
