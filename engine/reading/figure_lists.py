"""In a list of figures, tells the commas between them from commas that may lie inside one."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..messages import TextError, quoted
from .nodes import Abutting

_BEFORE_COMMA = re.compile(r"(?<![0-9.])(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)$")
_AFTER_COMMA = re.compile(r"[0-9]+(?![0-9/]|\.[0-9])|[0-9]{3}\.")
_LEADING = re.compile(r"[-+]?[0-9]+(?:\.[0-9]+)?")


def split_list(text: str) -> list[str]:
    """The items of a list that is typed on one line, with commas or semicolons."""
    parts = re.split(r"((?<=[0-9]),(?=[0-9]))|\s*[,;]\s*", text)
    items = zip([None, *parts[1::2]], parts[::2], strict=True)
    return [Abutting(item) if comma else item for comma, item in items if item]


def refuse_split_figures(items: Sequence[str]) -> None:
    """[2,5 mm, 3,5 mm] may hold two figures or four. [30,40,50 mm] can hold only three."""
    for run in _runs(items):
        joints = [(a, b) for a, b in pairwise(run) if _BEFORE_COMMA.search(a) and _AFTER_COMMA.match(b)]
        if joints and not _is_plain_list(run):
            raise TextError(
                f"The comma in {quoted(','.join(joints[0]))} is ambiguous: it could be one value or two. "
                "In a list, write decimals with a point, and put a space after each comma."
            )


def _runs(items: Sequence[str]) -> Iterator[Sequence[str]]:
    """The stretches that are written with no space."""
    starts = [at for at, item in enumerate(items) if not at or not isinstance(item, Abutting)]
    return (items[start:end] for start, end in pairwise([*starts, len(items)]))


def _is_plain_list(run: Sequence[str]) -> bool:
    """Three or more figures in order, of which none begins as only decimals or thousands do."""
    figures = [float(found[0]) for item in run if (found := _LEADING.match(item))]
    in_order = len({a < b for a, b in pairwise(figures)}) == 1 and len(set(figures)) == len(run)
    return len(run) > 2 and in_order and not any(re.match("0[0-9]", item) for item in run[1:])
