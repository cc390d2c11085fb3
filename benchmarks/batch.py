"""The speed of batch checking, as ratios from one run.

python benchmarks/batch.py [files] [start] [assembly] [springs] [rows]
"""

import compileall
import csv
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import pint
from designs import Given, Maker, bevel, journal, many, spring
from mechcheck.engine import check
from timing import report, typical

COUNT = 10_000
COMMAND = str(Path(sys.executable).with_name("mechcheck"))
ONLY_LOAD = """
import os, sys, yaml
for entry in os.scandir(sys.argv[1]):
    with open(entry.path, "rb") as file:
        yaml.load(file.read(), yaml.CSafeLoader)
"""
# A child starts with the peak memory of its parent, so a small process in between does the measuring.
MEASURED = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def run(*command: object) -> str:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    if done.returncode > 1 or done.stderr:
        sys.exit(f"{command} went wrong: {done.stderr or done.stdout}")
    return done.stdout


def write_specs(folder: Path, rules: str, designs: list[Given]) -> None:
    folder.mkdir()
    for at, given in enumerate(designs):
        lines = "".join(f"  {name}: {text}\n" for name, text in given.items())
        (folder / f"{at:05}.yaml").write_text(f"name: Design {at}\nrules: {rules}\ngiven:\n{lines}")


def files(scratch: Path) -> None:
    def one_kind(rules: str, maker: Maker, most: int) -> None:
        folder, output = scratch / rules, scratch / "out.csv"
        write_specs(folder, rules, many(maker, COUNT))
        ours, loading = typical(
            7,
            lambda: run(COMMAND, "check", folder, "--format", "csv", "-o", output),
            lambda: run(sys.executable, "-c", ONLY_LOAD, folder),
        )
        with output.open(encoding="utf-8") as file:
            assert sum(row["verdict"] in ("pass", "fail") for row in csv.DictReader(file)) == COUNT
        detail = f"{ours:.2f} s against {loading:.2f} s"
        report(f"{COUNT:,} {rules} files to CSV / only loading them", ours / loading, detail, most=most)

    one_kind("bevel-gear", bevel, 3)
    one_kind("journal-bearing", journal, 5)


def start(scratch: Path) -> None:
    def one_spec(rules: str) -> None:
        spec = Path(__file__).parents[1] / "specs" / f"{rules}.yaml"
        ours, theirs = typical(
            7, lambda: run(COMMAND, "check", spec), lambda: run(sys.executable, "-c", "import sympy")
        )
        report(
            f"One {rules} check / import sympy", ours / theirs, f"{ours:.3f} s against {theirs:.3f} s", most=1
        )

    one_spec("bevel-gear")
    one_spec("journal-bearing")


def assembly(scratch: Path) -> None:
    specs = Path(__file__).parents[1] / "specs"
    ours, theirs = typical(
        7,
        lambda: run(COMMAND, "check", specs / "reducer-two-stage.yaml"),
        lambda: run(COMMAND, "check", specs / "spur-gear.yaml"),
    )
    report(
        "A reducer of 14 elements / one gear pair",
        ours / theirs,
        f"{ours:.3f} s against {theirs:.3f} s",
        most=2,
    )


def spring_on_pint(given: dict[str, Any]) -> bool:
    """The formulas of the pack's static check."""
    wire, mean, coils, load = (
        given[name] for name in ("wire_diameter", "mean_diameter", "active_coils", "max_load")
    )
    index = mean / wire
    wahl = (4 * index - 1) / (4 * index - 4) + 0.615 / index
    stress = wahl * 8 * load * mean / (math.pi * wire**3)
    rate = given["shear_modulus"] * wire**4 / (8 * mean**3 * coils)
    solid = (coils + 2) * wire
    strong = stress <= given["allowable_shear_stress"]
    clear = given["free_length"] - load / rate > solid
    return bool(strong and clear)


def springs(scratch: Path) -> None:
    units: Any = pint.UnitRegistry()
    designs = many(spring, 2000)

    def quantities(given: Given) -> dict[str, Any]:
        return {name: units.Quantity(text) for name, text in given.items() if name != "ends"}

    ready = list(map(quantities, designs))
    for given, parsed in zip(designs, ready, strict=True):
        result = check({"given": given}, "compression-spring")
        assert all(result.check(name).status == "pass" for name in ("stress", "solid")) == spring_on_pint(
            parsed
        )
    ours, theirs, arithmetic = typical(
        7,
        lambda: [check({"given": given}, "compression-spring").verdict for given in designs],
        lambda: [spring_on_pint(quantities(given)) for given in designs],
        lambda: [spring_on_pint(parsed) for parsed in ready],
    )
    each = 1e6 / len(designs)
    detail = f"{ours * each:.0f} µs against {theirs * each:.0f} µs"
    report("Springs a second, one by one from text / on Pint", theirs / ours, detail, least=10)
    report(
        "The same, with Pint's quantities made beforehand",
        arithmetic / ours,
        f"against {arithmetic * each:.0f} µs",
    )


def rows(scratch: Path) -> None:
    for count in (COUNT, 10 * COUNT):
        designs = many(bevel, count)
        with (scratch / f"{count}.csv").open("w", newline="") as file:
            csv.writer(file).writerows([designs[0], *(given.values() for given in designs)])

    def measured(count: int, kind: str) -> tuple[float, float]:
        """Seconds, and megabytes at the peak."""
        arguments = ["--rules", "bevel-gear", "--format", kind, "-o", scratch / f"out.{kind}"]
        began = time.perf_counter()
        peak = run(sys.executable, "-c", MEASURED, COMMAND, "check", scratch / f"{count}.csv", *arguments)
        return time.perf_counter() - began, int(peak) / 1024

    for kind in ("csv", "jsonl"):
        measured(COUNT, kind)
        # Small runs before and after the large one meet the same load on the machine.
        runs = [measured(count, kind) for count in (*[COUNT] * 3, 10 * COUNT, *[COUNT] * 3)]
        seconds, peak = runs.pop(3)
        few_seconds, few_peak = map(statistics.mean, zip(*runs, strict=True))
        job = f"100,000 rows / 10,000 to {kind}"
        report(f"{job}: time", seconds / few_seconds, f"{seconds:.1f} s against {few_seconds:.1f} s", most=11)
        report(f"{job}: peak memory", peak / few_peak, f"{peak:.0f} MB against {few_peak:.0f} MB", most=1.5)


if __name__ == "__main__":
    # As installing does. Otherwise a checkout that may not write bytecode compiles itself at each start.
    compileall.compile_dir(Path(__file__).parents[1] / "engine", quiet=1)
    jobs = {job.__name__: job for job in (files, start, assembly, springs, rows)}
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MECHCHECK_CACHE_DIR"] = str(Path(folder, "cache"))
        for name in sys.argv[1:] or jobs:
            jobs[name](Path(folder))
