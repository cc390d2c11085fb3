"""Writes a pack out for a spec's lists, so that later stages see only ordinary variables."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeVar

from ..expressions.functions import AGGREGATES
from ..expressions.tree import Expression, Name, Operation, apply, rewrite, symbols_in
from .model import Check, Entry, Equation, Lookup, Pack, Relation, Variable

AnyEntry = TypeVar("AnyEntry", bound=Entry)


def row_symbol(symbol: str, row: int) -> str:
    return f"{symbol}[{row}]"


def with_rows(pack: Pack, counts: Mapping[str, int]) -> Pack:
    """`counts` holds the number of rows in each list that the spec gives."""
    return _written_out(pack, tuple(sorted(counts.items())))


@lru_cache(maxsize=256)
def _written_out(pack: Pack, counts: tuple[tuple[str, int], ...]) -> Pack:
    has_lists = any(variable.is_list for variable in pack.variables.values())
    return _Expansion(pack, dict(counts)).expanded() if has_lists else pack


class _Expansion:
    def __init__(self, pack: Pack, counts: Mapping[str, int]) -> None:
        self.pack = pack
        self.counts = counts

    def expanded(self) -> Pack:
        variables = [copy for variable in self.pack.variables.values() for copy in self._variables(variable)]
        return replace(
            self.pack,
            variables={variable.symbol: variable for variable in variables},
            relations=self._entries(self.pack.relations),
            checks=self._entries(self.pack.checks),
            notes=self._entries(self.pack.notes),
        )

    def _rows(self, name: str) -> range:
        return range(1, self.counts.get(name, 0) + 1)

    def _variables(self, variable: Variable) -> list[Variable]:
        if variable.row_of is None:
            return [variable]
        return [
            replace(
                variable,
                symbol=row_symbol(variable.symbol, row),
                name=f"{variable.row_of}[{row}].{variable.name.rpartition('.')[2]}",
                aliases=(),
                is_result=bool(variable.is_result),  # unless the pack says so, a row holds a design's inputs
                row_of=None,
            )
            for row in self._rows(variable.row_of)
        ]

    def _list_of(self, symbols: Iterable[str]) -> str | None:
        members = (self.pack.variables.get(symbol) for symbol in sorted(symbols))
        return next((member.row_of for member in members if member and member.row_of), None)

    def _entries(self, entries: tuple[AnyEntry, ...]) -> tuple[AnyEntry, ...]:
        return tuple(copy for entry in entries for copy in self._copies(entry))

    def _copies(self, entry: AnyEntry) -> list[AnyEntry]:
        if entry not in self.pack.about_rows:
            return [entry]
        keys = ["when", "valid", *{Equation: ["tree"], Check: ["require"]}.get(type(entry), [])]
        trees = {key: rewrite(tree, self._summed) for key in keys if (tree := getattr(entry, key))}
        symbols = {symbol for tree in trees.values() for symbol in symbols_in(tree)}
        name = self._list_of(symbols | (entry.symbols if isinstance(entry, Lookup) else set()))
        if name is None:
            return [replace(entry, **trees)]  # type: ignore[arg-type]
        if self._rows(name) or isinstance(entry, Relation):
            return [self._in_row(entry, trees, row) for row in self._rows(name)]
        # A check on rows that the spec lacks stays, to be reported as unknown.
        return [self._in_row(entry, trees, None)]

    def _in_row(self, entry: AnyEntry, trees: Mapping[str, Expression], row: int | None) -> AnyEntry:
        changes: dict[str, Any] = {key: self._tree_in_row(tree, row) for key, tree in trees.items()}
        if isinstance(entry, Lookup):
            changes["inputs"] = tuple(self._symbol(symbol, row) for symbol in entry.inputs)
            changes["result"] = self._symbol(entry.result, row)
        return replace(entry, id=row_symbol(entry.id, row) if row else entry.id, **changes)

    def _symbol(self, symbol: str, row: int | None) -> str:
        name = self._list_of([symbol])
        return symbol if name is None else row_symbol(symbol, row) if row else name

    def _tree_in_row(self, tree: Expression, row: int | None) -> Expression:
        return rewrite(
            tree, lambda n: Name(self._symbol(n.symbol, row), n.scale) if isinstance(n, Name) else n
        )

    def _summed(self, node: Expression) -> Expression:
        if not isinstance(node, Operation) or node.name not in AGGREGATES:
            return node
        rows = self._rows(self._list_of(symbols_in(node)) or "")
        return _folded(
            AGGREGATES[node.name], [self._tree_in_row(node.operands[0], row) for row in rows or [None]]
        )


def _folded(name: str, terms: list[Expression]) -> Expression:
    """Joins the terms in halves, which keeps a long list's tree shallow."""
    half = len(terms) // 2
    return apply(name, _folded(name, terms[:half]), _folded(name, terms[half:])) if half else terms[0]
