"""Finds the given that matters most to a check, so that a finding can point at its line."""

from functools import cached_property

from ..expressions.tree import symbols_in
from ..judging.design import DesignChecker
from ..judging.result import CheckResult, Solved
from .candidates import design_variables, standard_values

_NUDGE = 1e-3
_NOISE = 1e-6


class Sensitivity:
    def __init__(self, solved: Solved, file: str | None) -> None:
        """Only the givens that are written in this file count."""
        self.givens, self.solution = solved.givens, solved.solution
        self.checker = DesignChecker(solved.display, terse=True)
        self.written = [
            symbol
            for symbol, stated in self.givens.stated.items()
            if stated.origin == "given" and stated.place.file == file and stated.place.line
        ]
        self._slopes: dict[str, dict[str, float]] = {}

    def weightiest(self, check: CheckResult) -> str | None:
        """The design variable that moves the margin most, or else any given that does."""
        read = {symbol for comparison in check.comparisons for symbol in symbols_in(comparison.tree)}
        read.update(*(rule.symbols for rule in self.givens.pack.checks if rule.id == check.id))
        lineage = self.solution.lineage(read)
        behind = [symbol for symbol in self.written if symbol in lineage]
        designed = {variable.symbol for variable in design_variables(self.givens.pack)}
        chosen = [symbol for symbol in behind if symbol in designed]
        for group in (chosen, behind) if check.margin is not None else ():
            slopes = {symbol: self._slopes_by(symbol).get(check.id, 0) for symbol in group}
            if max(slopes.values(), default=0) > _NOISE:
                return max(slopes, key=slopes.__getitem__)
        return next(iter([symbol for symbol in behind if symbol in read] or chosen or behind), None)

    @cached_property
    def _nominal(self) -> dict[str, float]:
        return self._margins({})

    def _margins(self, changes: dict[str, float]) -> dict[str, float]:
        checks = self.checker.check(self.givens.changed(changes), nominal=True).checks
        return {check.id: check.margin for check in checks if check.margin is not None}

    def _slopes_by(self, symbol: str) -> dict[str, float]:
        """How far each margin moves for a like share of change in this given."""
        if symbol not in self._slopes:
            self._slopes[symbol] = next(
                filter(None, (self._slopes_at(symbol, *n) for n in self._nudged(symbol))), {}
            )
        return self._slopes[symbol]

    def _slopes_at(self, symbol: str, value: float, share: float) -> dict[str, float]:
        after = self._margins({symbol: value})
        return {key: abs((after[key] - old) / share) for key, old in self._nominal.items() if key in after}

    def _nudged(self, symbol: str) -> list[tuple[float, float]]:
        """Nearby values, each with its share of change. A table may know only the standard sizes."""
        variable, value = self.givens.pack.variables[symbol], self.givens.stated[symbol].value
        if not variable.is_number or not (figure := variable.unit.scale.from_si(value)):
            return []
        scale = variable.unit.scale
        shares = [scale.from_si(size) / figure - 1 for size in standard_values(variable)]
        nearest = sorted((share for share in shares if _NUDGE < abs(share) < 0.5), key=abs)[:2]
        nudged = ((scale.to_si(figure * (1 + share)), share) for share in (*nearest, _NUDGE, -_NUDGE))
        return [(value, share) for value, share in nudged if value in variable.bounds]
