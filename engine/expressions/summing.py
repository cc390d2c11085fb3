"""Sums over the rows of lists: which list each runs over, and its terms written out.

Each sum opens a level, in which a list's variables stand for one row. `this()` steps out by one level.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..messages import TextError, listed
from .functions import AGGREGATES, SELECTIONS
from .tree import QUANTIFIERS, Expression, Name, Number, Operation, apply, is_operation, joined, number

Row = tuple[str, int]  # a list, and a row of it; 0 where the spec lacks the list
_OVER_ROWS = {**AGGREGATES, **QUANTIFIERS}
_NOTHING = number(0)  # the sum of no rows


class NoRowsError(Exception):
    """There is no largest or smallest of no rows."""


def row_symbol(symbol: str, row: int) -> str:
    return f"{symbol}[{row}]"


@dataclass(frozen=True, eq=False)
class RowWriter:
    homes: Mapping[str, str] = field(default_factory=dict)  # the list of each variable that is in one
    counts: Mapping[str, int] = field(default_factory=dict)
    optional: frozenset[str] = frozenset()  # the lists that have no rows if they are left out
    _open: dict[Operation, frozenset[tuple[int, str]]] = field(default_factory=dict, init=False)
    _sizes: dict[Operation, int] = field(default_factory=dict, init=False)
    _written: dict[object, Expression] = field(default_factory=dict, init=False)

    def rows_of(self, name: str) -> list[Row]:
        return [(name, row) for row in range(1, self.counts.get(name, 0) + 1)]

    def list_of(self, *trees: Expression) -> str | None:
        """The list to each of whose rows the formulas apply. Refuses sums that mean nothing."""
        found = frozenset().union(*map(self._lists_in, trees))
        if any(level for level, _ in found):
            raise TextError("this() steps out of a sum, but no sum is round it. Remove it.")
        if len(found) > 1:
            raise TextError(
                f"It mixes the variables of two lists, {listed(sorted(name for _, name in found))}. "
                "Sum over one of them."
            )
        return min(found)[1] if found else None

    def size(self, tree: Expression) -> int:
        """At most how many terms it has, written out."""
        if not isinstance(tree, Operation):
            return 1
        if (size := self._sizes.get(tree)) is None:
            rows = self.counts.get(self._runs_over(tree), 1) if tree.name in _OVER_ROWS else 1
            size = self._sizes[tree] = rows * (1 + sum(map(self.size, tree.operands)))
        return size

    def symbol(self, symbol: str, row: Row | None) -> str:
        """The name of a list stands in for the variables of rows that the spec lacks."""
        if symbol not in self.homes:
            return symbol
        assert row
        return row_symbol(symbol, row[1]) if row[1] else row[0]

    def written(self, tree: Expression, row: Row | None = None) -> Expression:
        return self._within(tree, (row,))

    def _lists_in(self, tree: Expression) -> frozenset[tuple[int, str]]:
        """The lists whose rows it needs from outside, each with the number of levels that it steps out."""
        if not isinstance(tree, Operation):
            home = self.homes.get(tree.symbol) if isinstance(tree, Name) else None
            return frozenset({(0, home)} if home else ())
        if (found := self._open.get(tree)) is None:
            found = self._open[tree] = self._lists_under(tree)
        return found

    def _lists_under(self, tree: Operation) -> frozenset[tuple[int, str]]:
        if tree.name in SELECTIONS:
            raise TextError(f"{tree.name}() picks the rows of a sum. Write sum({tree.name}(...)).")
        if tree.name in _OVER_ROWS:
            term, selection = _term_of(tree)
            outer = {(level - 1, name) for level, name in self._lists_in(term) if level}
            name = self._runs_over(tree)
            return frozenset(outer | {(0, name)} if selection else outer)
        found = frozenset().union(*map(self._lists_in, tree.operands))
        return frozenset((level + 1, name) for level, name in found) if tree.name == "this" else found

    def _runs_over(self, tree: Operation) -> str:
        names = [name for level, name in self._lists_in(_term_of(tree)[0]) if not level]
        if len(names) != 1:
            advice = "Put this() round those of the outer row." if names else "Name one of them in it."
            raise TextError(f"{tree.name}() runs over the variables of one list. {advice}")
        return names[0]

    def _within(self, tree: Expression, rows: tuple[Row | None, ...]) -> Expression:
        if isinstance(tree, Name) and tree.symbol in self.homes:
            return Name(self.symbol(tree.symbol, rows[-1]), tree.scale)
        if not isinstance(tree, Operation):
            return tree
        if tree.name == "this":
            return self._within(tree.operands[0], rows[:-1] or rows)
        # Formulas repeat their parts, from row to row and from entry to entry.
        key = (tree, *[rows[-1 - level] for level, _ in self._lists_in(tree)])
        if (found := self._written.get(key)) is None:
            found = self._written[key] = (
                self._total(tree, rows)
                if tree.name in _OVER_ROWS
                else _without_nothing(tree.name, [self._within(one, rows) for one in tree.operands])
            )
        return found

    def _total(self, tree: Operation, outer: tuple[Row | None, ...]) -> Expression:
        (term, selection), name = _term_of(tree), self._runs_over(tree)
        rows = self.rows_of(name)
        if selection and (own := outer[-1]):
            rows = [row for row in rows if SELECTIONS[selection](row[1] - own[1])]
        if name not in self.counts and (name not in self.optional or tree.name in ("largest", "smallest")):
            rows = [(name, 0)]
        terms = [self._within(term, (*outer, row)) for row in rows]
        if tree.name in QUANTIFIERS:
            is_all = apply("<=" if tree.name == "all" else "<", _NOTHING, _NOTHING)
            return joined(QUANTIFIERS[tree.name], terms) if terms else is_all
        if not terms and tree.name != "sum":
            raise NoRowsError
        return _added(terms or [_NOTHING]) if tree.name == "sum" else joined(AGGREGATES[tree.name], terms)


def _term_of(total: Operation) -> tuple[Expression, str | None]:
    """What is summed, and over which of the rows."""
    (term,) = total.operands
    if isinstance(term, Operation) and term.name in SELECTIONS:
        return term.operands[0], term.name
    return term, None


def _added(terms: list[Expression]) -> Expression:
    """Joins the terms in halves, which keeps a long list's tree shallow."""
    if not (half := len(terms) // 2):
        return terms[0]
    return _without_nothing("+", [_added(terms[:half]), _added(terms[half:])])


def _without_nothing(name: str, operands: list[Expression]) -> Expression:
    """Leaves out the terms that an empty sum, or a row's distance from itself, makes zero."""
    first, last = operands[0], operands[-1]
    if name == "-" and type(first) is Name and first == last:
        return _NOTHING
    if last is _NOTHING and name in ("+", "-", "*", "neg", "ramp", "step"):
        return first if name in ("+", "-") else last
    if first is _NOTHING and name in ("+", "-"):
        return last if name == "+" else apply("neg", last)
    is_power = name == "^" and isinstance(last, Number) and last.value > 0
    return (
        first if first is _NOTHING and (is_power or name in ("*", "/")) else Operation(name, tuple(operands))
    )


def is_total(tree: Expression) -> bool:
    return is_operation(tree, *_OVER_ROWS)
