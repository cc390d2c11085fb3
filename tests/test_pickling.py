"""Packs and results can go to another process."""

import pickle
import subprocess
import sys

import pytest
from mechcheck.engine import check_file, load_pack, result_as_dict
from support import ROOT, bevel

SPECS = ["journal-bearing-fit", "journal-bearing-tolerances", "bevel-gear-submission", "bevel-gear-sized"]


@pytest.mark.parametrize("name", [*SPECS, "rolling-bearing", "missing"])
def test_a_result_reads_the_same_in_another_process(name):
    (result,) = check_file(ROOT / "specs" / f"{name}.yaml")
    script = (
        "import pickle, sys; from mechcheck.engine import result_as_dict; "
        "pickle.dump(result_as_dict(pickle.load(sys.stdin.buffer), steps=True), sys.stdout.buffer)"
    )
    run = subprocess.run([sys.executable, "-c", script], input=pickle.dumps(result), capture_output=True)
    assert not run.stderr.decode()
    assert pickle.loads(run.stdout) == result_as_dict(result, steps=True)


def test_a_result_with_a_failure_in_it_can_be_pickled():
    result = bevel(tooth_form=None, pinion_speed="1e9 rpm", face_width="1e300 mm")
    assert result_as_dict(pickle.loads(pickle.dumps(result))) == result_as_dict(result)


def test_a_pack_that_has_been_used_still_pickles_and_judges():
    spec, pack = ROOT / "specs" / "journal-bearing-fit.yaml", load_pack("journal-bearing")
    (before,) = check_file(spec, pack)
    (after,) = check_file(spec, pickle.loads(pickle.dumps(pack)))
    assert result_as_dict(after) == result_as_dict(before)
