"""Gathers a table's rows as text, from the pack or from a CSV file, one row for each set of inputs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..messages import TextError, listed
from ..reading.delimited import read_delimited
from ..reading.names import folded
from ..reading.nodes import Entries, Items, as_list
from .files import PackFiles


@dataclass
class WrittenTable:
    inputs: list[str]
    outputs: list[str]
    rows: list[Items] = field(default_factory=list)
    added: list[Items] = field(default_factory=list)  # by packs that extend this one, in any order
    header_units: dict[str, str] = field(default_factory=dict)
    ragged: list[tuple[Items, int]] = field(default_factory=list)  # each with the length it should have
    from_file: bool = False


def gather_table(entry: Entries, files: PackFiles, variables: Mapping[str, Entries]) -> WrittenTable:
    inputs, outputs = (list(map(str, as_list(entry.get(key)))) for key in ("inputs", "outputs"))
    table = WrittenTable(inputs, outputs)
    if not table.inputs or not table.outputs or ("rows" in entry) == ("file" in entry):
        raise TextError("A table needs inputs, outputs, and either rows or a file. Add what is missing.")
    if len({*table.inputs, *table.outputs}) < len(table.inputs + table.outputs):
        raise TextError("A symbol stands twice among the inputs and outputs. List each once.")
    columns = entry.get("columns")
    if columns and (len(table.inputs) < 2 or len(table.outputs) != 1 or "file" in entry):
        raise TextError("A grid with columns has two or more inputs, one output, and its rows in the pack.")
    rows = _rows_from_file(entry, table, files, variables) if "file" in entry else entry["rows"]
    table.rows = _long_form(rows, table, columns)
    table.added = _long_form(entry.get("add_rows", []), table, columns)
    return table


def _long_form(rows: list[Items], table: WrittenTable, columns: list[str] | None) -> list[Items]:
    labels = len(table.inputs) - 1
    length = labels + len(columns) if columns else len(table.inputs + table.outputs)
    table.ragged += [(row, length) for row in rows if len(row) != length]
    whole = [row for row in rows if len(row) == length]
    if not columns:
        return whole
    return [
        _row([*row[:labels], column, cell], row)
        for row in whole
        for column, cell in zip(columns, row[labels:], strict=True)
    ]


def _row(cells: list[str], written: Items) -> Items:
    row = Items(cells)
    row.place = written.place
    return row


def _rows_from_file(
    entry: Entries, table: WrittenTable, files: PackFiles, variables: Mapping[str, Entries]
) -> list[Items]:
    path = files.beside(entry["file"], (".csv", ".tsv"))
    table.from_file = True
    rows = [row for row in read_delimited(files.text(path), str(path)) if not row[0].startswith("#")]
    symbols = table.inputs + table.outputs
    best: dict[str, int] = {}
    for index, header in enumerate(rows[:20]):
        found = _columns(header, symbols, variables, entry.get("headings", {}))
        if len(found) == len(symbols):
            table.header_units = {s: unit for s, at in found.items() if (unit := _heading(header[at])[1])}
            width = max(at for at, cell in enumerate(header) if cell) + 1
            body = rows[index + 1 :]
            ragged = [row for row in body if len(row) < width or any(row[width:])]
            table.ragged += [(row, width) for row in ragged]
            if not body:
                raise TextError(f"{path} has no rows below its header. Add them.")
            return [_row([row[found[s]] for s in symbols], row) for row in body if row not in ragged]
        best = max(best, found, key=len)
    absent = listed(symbol for symbol in symbols if symbol not in best)
    raise TextError(f"{path} has no column headed {absent}. Head each column with its symbol or name.")


def _columns(
    header: Items, symbols: list[str], variables: Mapping[str, Entries], in_part: Mapping[str, list[str]]
) -> dict[str, int]:
    """`in_part` holds what the part calls each column, if the table is a copy."""
    titles = [_heading(cell)[0] for cell in header]
    found = {}
    for symbol in symbols:
        entry = variables.get(symbol, Entries())
        names = {folded(name) for name in [*as_list(entry.get("name")), *as_list(entry.get("aliases"))]}
        exact = (symbol, *in_part.get(symbol, ()))
        matches = [at for at, title in enumerate(titles) if title in exact or folded(title) in names]
        if len(matches) > 1:
            raise TextError(f"Two columns at {header.place} are headed {symbol}. Remove one.")
        if matches:
            found[symbol] = matches[0]
    return found


def _heading(cell: str) -> tuple[str, str]:
    """The title and the unit in "load (kN)" or "load [kN]"."""
    found = re.fullmatch(r"([^(\[]*)[(\[](.*)[)\]]", cell)
    return (found[1].strip(), found[2].strip()) if found else (cell, "")
