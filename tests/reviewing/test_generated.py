"""Reviews calculations that are generated from every pack. `tools/calculations` measures many more."""

from collections import Counter

from calculations.trials import calculations, try_calculation
from mechcheck.engine import load_pack
from mechcheck.engine.packs.library import Library


def test_slips_are_found_and_no_sound_step_is_accused():
    library, total, misses = Library(), Counter(), []
    for pack in (pack for pack in map(library.load, library.references(())) if not pack.is_part):
        for calculation in calculations(pack, 2, "test"):
            trial = try_calculation(calculation, pack)
            total.update(trial.counts)
            misses += [f"{pack.name}: {miss}" for miss in trial.misses]
    assert total["slips"] >= 30
    assert total["accused"] == 0, misses
    assert total["found"] >= 0.85 * total["slips"], misses
    assert total["judged"] >= 0.85 * total["steps"], misses


def test_a_seed_fixes_the_text_and_a_false_key_is_noticed():
    pack = load_pack("compression-spring")
    first, again = (list(calculations(pack, 6, "test")) for _ in range(2))
    assert first == again
    assert len({one.text for one in first}) == 6
    slipped = next(one for one in first if any(keyed.slip == "arithmetic" for keyed in one.key))
    whitewashed = [keyed._replace(status="right", slip="") for keyed in slipped.key]
    assert try_calculation(slipped._replace(key=whitewashed), pack).counts["accused"] == 1
