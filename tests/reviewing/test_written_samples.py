"""The calculations of tests/written/open, against their key."""

import re
from pathlib import Path

import pytest
import yaml
from mechcheck.engine import review_file

FOLDER = Path(__file__).parents[1] / "written" / "open"
ALLOWED = {"wrong": {"wrong"}, "carried": {"carried"}, "right": {"agrees", "differs"}}


def digits(written):
    figure = re.search(r"\d(?:\d|[.,](?=\d)|\s(?=\d{3}))*", written)
    return re.sub(r"\D", "", figure[0]) if figure else ""


@pytest.mark.parametrize(
    "entry", yaml.safe_load((FOLDER / "key.yaml").read_text("utf-8")), ids=lambda e: e["file"]
)
def test_each_step_is_as_keyed(entry):
    claims = review_file(FOLDER / entry["file"], entry["rules"]).claims
    for kind, allowed in ALLOWED.items():
        for figure in entry[kind]:
            got = {claim.status for claim in claims if digits(claim.written) == digits(figure)}
            assert got & allowed and (kind == "wrong" or "wrong" not in got), (figure, kind, got)
