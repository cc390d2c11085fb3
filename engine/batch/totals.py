"""Tells a row of totals from a design that is merely called Total or Average."""

import re
from collections import defaultdict

from ..messages import TextError
from ..reading.grid import Unreadable
from ..reading.numbers import DecimalMark, read_number

_NAME = re.compile(
    r"(?:grand |sub-? ?)?(?:totals?|sum|summe|gesamt|average|avg\.?|mean|mittelwert|Σ)\b.*", re.I
)
_LOAD_CASE = re.compile(r"(?:min|max|minimum|maximum|peak|nominal|rated|low|high)\b", re.I)
_FORMULA = re.compile(r"=(?:SUM|AVERAGE|SUBTOTAL)\(.*:", re.I)


TOTALS = "Totals: its figures are the sums or means of those before it."


def is_named_as_total(cells: list[str]) -> bool:
    return bool(_NAME.match(cells[0] or next(filter(None, cells))))


class Totals:
    """Adds up a table's columns, over all its rows and over those since the last subtotal."""

    def __init__(self, columns: list[int], mark: DecimalMark) -> None:
        self.columns, self.mark = columns, mark
        self.whole, self.part = _sums(), _sums()
        self.has_load_cases = False  # after Minimum and Maximum, Average is one more

    def is_total(self, cells: list[str]) -> bool:
        """If not, the row is added to the sums."""
        filled = {at: cells[at] for at in self.columns if at < len(cells) and cells[at].strip("-–—")}
        if filled and is_named_as_total(cells):
            spans = (self.whole, self.part)
            if any(all(self._adds_up(cell, *sums[at]) for at, cell in filled.items()) for sums in spans):
                self.part = _sums()
                return True
        self.has_load_cases = self.has_load_cases or bool(_LOAD_CASE.match(next(filter(None, cells))))
        for at, cell in filled.items():
            if (value := self._value(cell)) is not None:
                for sums in (self.whole, self.part):
                    sums[at] = (sums[at][0] + value, sums[at][1] + 1)
        return False

    def _adds_up(self, cell: str, total: float, count: int) -> bool:
        if isinstance(cell, Unreadable):
            return bool(_FORMULA.match(cell))
        if (value := self._value(cell)) is None or not count:
            return False
        decimals = re.match(r"[^.,]*[.,]([0-9]+)", cell)
        room = min(0.5 * 10.0 ** -len(decimals[1] if decimals else ""), 0.01 * abs(value)) + 1e-9 * abs(value)
        return abs(value - total) <= room or (not self.has_load_cases and abs(value - total / count) <= room)

    def _value(self, cell: str) -> float | None:
        try:
            return None if isinstance(cell, Unreadable) else read_number(cell, self.mark).value
        except TextError:
            return None


def _sums() -> dict[int, tuple[float, int]]:
    return defaultdict(lambda: (0.0, 0))
