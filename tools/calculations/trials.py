"""Reviews generated calculations, and counts how their steps were judged."""

import random
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mechcheck.engine.api import review_file
from mechcheck.engine.authoring.examples import run_example
from mechcheck.engine.packs.model import Pack
from mechcheck.engine.solving.solution import Solution

from .writing import Calculation, write_calculation

_EXAMPLES = 4  # the first of a pack's examples are its ordinary designs
_ALLOWED = {
    "wrong": {"wrong"},
    "carried": {"carried"},
    "right": {"agrees", "differs"},
    "sound": {"agrees", "differs", "carried"},
}


class Trial(NamedTuple):
    calculation: Calculation
    counts: Counter[str]  # of steps, judged, slips, found and accused
    misses: list[str]


def calculations(pack: Pack, count: int, seed: str) -> Iterator[Calculation]:
    """None for a pack whose designs all need lists."""
    solutions = list(_solutions(pack))
    for at in range(count if solutions else 0):
        chance = random.Random(f"{seed} {pack.name} {at}")
        yield write_calculation(chance.choice(solutions), chance)


def _solutions(pack: Pack) -> Iterator[Solution]:
    found = 0
    for example in pack.examples:
        is_plain = "size" not in example and all(isinstance(one, str) for one in example["given"].values())
        solved = run_example(pack, example, "").result.solved if is_plain and found < _EXAMPLES else None
        if solved and not solved.givens.spans and len(solved.solution.steps) >= 4:
            found += 1
            yield solved.solution


def try_calculation(calculation: Calculation, pack: Pack) -> Trial:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"calculation.{calculation.suffix}")
        path.write_text(calculation.text, encoding="utf-8")
        result = review_file(path, pack)
    counts = Counter[str]()
    misses = [str(message) for message in result.messages if message.level == "error"]
    for keyed in calculation.key:
        claims = [claim for claim in result.claims if claim.line in keyed.lines]
        is_met = any(claim.status in _ALLOWED[keyed.status] for claim in claims)
        counts.update(steps=1, judged=is_met, slips=bool(keyed.slip), found=bool(keyed.slip) and is_met)
        if not is_met and (keyed.slip or all(claim.status != "wrong" for claim in claims)):
            got = "; ".join(f"{claim.status} as {claim.name}. {claim.remark}" for claim in claims)
            misses.append(f"line {keyed.lines[0]} is {keyed.status} {keyed.slip}, got {got or 'nothing'}")
    slipped = [line for keyed in calculation.key if keyed.slip for line in keyed.lines]
    for claim in (claim for claim in result.claims if claim.status == "wrong" and claim.line not in slipped):
        counts.update(accused=1)
        misses.append(f"line {claim.line} is ACCUSED as {claim.name}. {claim.remark}")
    return Trial(calculation, counts, misses)
