"""The speed of sweeps, as ratios from one run.

python benchmarks/sweeps.py
"""

import math
import tracemalloc
from bisect import bisect
from pathlib import Path

from mechcheck.engine.checking import SpecChecker
from mechcheck.engine.reading.nodes import from_python
from mechcheck.engine.sweeping.grid import Sweep
from mechcheck.engine.sweeping.setting_up import read_sweep, set_up_sweep
from timing import report, typical

SPECS = Path(__file__).parents[1] / "specs"
JOURNAL = {
    "journal_diameter": "50 mm",
    "bearing_length": "50 mm",
    "radial_clearance": "0.05 mm",
    "oil": "SAE 30",
    "heat_model": "housing",
    "heat_transfer_coefficient": "33.5 W/(m^2*K)",
    "housing_factor": "0.5",
    "ambient_temperature": "25 degC",
}


def passes(sweep: Sweep) -> int:
    return sum(int((batch.verdict == 0).sum()) for batch in sweep.batches())


def bevel_passes(power: float, width: float) -> bool:
    """The formulas behind the deciding checks of specs/bevel-gear.yaml, in SI."""
    speed, diameter, ratio, module, allowable = 20.0, 0.08, 3.5, 0.004, 55e6
    cone = math.atan(1 / ratio)
    distance = diameter / (2 * math.sin(cone))
    velocity = math.pi * diameter * speed
    load = 2 * power / (2 * math.pi * speed) / diameter
    teeth = diameter / module / math.cos(cone)
    gear_teeth = ratio * diameter / module / math.cos(math.pi / 2 - cone)
    lewis = min(0.124 - 0.684 / teeth, 0.124 - 0.684 / gear_teeth)
    working = allowable * 5.55 / (5.55 + velocity)
    induced = load / (width * math.pi * module * lewis * (distance - width) / distance)
    loaded = width * 139.7e3 + load
    dynamic = load + 21 * velocity * loaded / (21 * velocity + math.sqrt(loaded))
    wear = diameter * width * 2 * gear_teeth / (gear_teeth + teeth) * 1.0487e6 / math.cos(cone)
    return working / induced >= 1 and wear > dynamic


def without_a_loop() -> None:
    def grid(points: int) -> Sweep:
        return read_sweep(
            str(SPECS / "bevel-gear.yaml"),
            ["power=2..9 kW", "face_width=30..60 mm"],
            SpecChecker(),
            points,
            (),
        )

    sweep = grid(1000)
    powers, widths = (axis.values for axis in sweep.axes)

    def by_hand() -> int:
        return sum(bevel_passes(power, width) for power in powers for width in widths)

    assert passes(sweep) == by_hand()
    ours, theirs = typical(7, lambda: passes(sweep), by_hand)
    report(
        "A million bevel points: plain Python / sweep",
        theirs / ours,
        f"{theirs:.2f} s against {ours:.2f} s",
        least=5,
    )
    peaks = []
    for each in (sweep, grid(3163)):
        tracemalloc.start()
        passes(each)
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    report(
        "Peak memory: ten million points / one million",
        peaks[1] / peaks[0],
        f"{peaks[1]:.1f} MB against {peaks[0]:.1f} MB",
    )


def journal_passes(load: float, speed: float, rows: list[tuple[float, float, float]]) -> bool:
    """Bisects the heat balance on the oil temperature. `rows` hold ln S, ln eccentricity and ln (r/c) f."""
    pressure, low, high = load / 0.05**2, 25.0, 250.0
    for _ in range(40):
        oil = (low + high) / 2
        viscosity = 0.0141 * 6.894757e-3 * math.exp(1360 / (1.8 * oil + 127))
        number = math.log(viscosity * speed / pressure * 500**2)
        at = min(max(bisect(rows, (number,)), 1), len(rows) - 1)
        (s0, e0, f0), (s1, e1, f1) = rows[at - 1], rows[at]
        share = (number - s0) / (s1 - s0)
        generated = math.exp(f0 + share * (f1 - f0)) / 500 * load * math.pi * 0.05 * speed
        low, high = (oil, high) if generated > 33.5 * 20 * 0.05**2 * 0.5 * (oil - 25) else (low, oil)
    return oil <= 93 and 0.05 * (1 - math.exp(e0 + share * (e1 - e0))) >= 0.005 + 0.00004 * 50


def with_a_loop() -> None:
    with (SPECS.parent / "rules" / "bearings" / "raimondi-boyd.csv").open() as file:
        cells = [line.split(",") for line in file if line.startswith("1.0,")]
    rows = sorted((math.log(float(c[2])), math.log(float(c[1])), math.log(float(c[4]))) for c in cells)
    spec = from_python({"rules": "journal-bearing", "given": JOURNAL})
    sweep = set_up_sweep(spec, ["load=1..8 kN", "speed=500..2000 rpm"], SpecChecker(), 316)
    loads, speeds = (axis.values for axis in sweep.axes)

    def by_hand() -> int:
        return sum(journal_passes(load, speed, rows) for load in loads for speed in speeds)

    assert passes(sweep) == by_hand()
    ours, theirs = typical(7, lambda: passes(sweep), by_hand)
    report(
        "100,000 heat balances: plain Python / sweep", theirs / ours, f"{theirs:.2f} s against {ours:.2f} s"
    )


if __name__ == "__main__":
    without_a_loop()
    with_a_loop()
