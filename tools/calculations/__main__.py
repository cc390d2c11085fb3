"""Measures the review on generated calculations.

PYTHONPATH=tools python -m calculations [--count N] [--seed WORD] [--keep FOLDER] [PACK...]
"""

import argparse
from collections import Counter
from pathlib import Path

from mechcheck.engine.packs.library import Library

from .trials import calculations, try_calculation

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("packs", nargs="*")
parser.add_argument("--count", type=int, default=5, help="calculations for each pack")
parser.add_argument("--seed", default="1")
parser.add_argument("--keep", type=Path, help="a folder for those that are misjudged")
options, library, total = parser.parse_args(), Library(), Counter[str]()
for pack in (pack for pack in map(library.load, library.references(options.packs)) if not pack.is_part):
    for at, calculation in enumerate(calculations(pack, options.count, options.seed)):
        trial, name = try_calculation(calculation, pack), f"{pack.name}-{at}.{calculation.suffix}"
        total.update(trial.counts, calculations=1)
        for miss in trial.misses:
            print(f"{name}: {miss}")
        if trial.misses and options.keep:
            options.keep.mkdir(parents=True, exist_ok=True)
            (options.keep / name).write_text(calculation.text, encoding="utf-8")
print(
    f"{total['calculations']} calculations: {total['found']} of {total['slips']} slips found, "
    f"{total['accused']} sound steps accused, {total['judged']} of {total['steps']} steps as keyed"
)
