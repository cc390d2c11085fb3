"""A spec made from an example, which is checked just as a user's would be."""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ...checking import SpecChecker
from ...expressions.tree import given_in, symbols_in
from ...judging.result import CheckResult, Result
from ...packs.model import Check, Pack, Variable
from ...reading.nodes import from_python
from ...solving.solution import Solution
from ..examples import ExampleRun


@dataclass(frozen=True, eq=False)
class Trial:
    pack: Pack
    example: str
    variables: Mapping[str, Variable]  # with one for each value in the rows of a list
    given: Mapping[str, str]  # by symbol
    waive: Mapping[str, str] = field(default_factory=dict)

    def stating(self, symbol: str, value: Any) -> "Trial":
        return replace(self, given={**self.given, symbol: as_typed(self.variables[symbol], value)})

    def without(self, symbol: str) -> "Trial":
        return replace(self, given={other: text for other, text in self.given.items() if other != symbol})

    @cached_property
    def result(self) -> Result:
        return SpecChecker(self.pack, terse=True).document(from_python(self._spec()), self.example, ".")

    @property
    def verdict(self) -> str:
        return self.result.verdict

    @property
    def solution(self) -> Solution:
        assert self.result.solved
        return self.result.solved.solution

    @cached_property
    def checks(self) -> dict[str, tuple[Check, CheckResult]]:
        """The pack's own checks, each with its result."""
        results = {found.id: found for found in self.result.checks}
        checks = self.solution.pack.checks if self.result.solved else ()
        return {c.id: (c, results[c.id]) for c in checks if not c.automatic and c.id in results}

    @cached_property
    def failures(self) -> list[Check]:
        return [check for check, found in self.checks.values() if found.word == "fail"]

    @cached_property
    def rooms(self) -> dict[str, float]:
        """The margin of each check that decides, or where it has none, its room to spare."""
        rooms = {}
        for check, found in self.checks.values():
            sides = [side for comparison in found.comparisons for side in comparison.tree.operands]
            is_window = (
                len(set(sides)) < len(sides) and len({c.tree.operands[0] for c in found.comparisons}) > 1
            )
            if not (check.has_margin and found.decides) or found.status == "unknown" or is_window:
                continue
            own = [c.spare if c.margin is None else c.margin for c in found.comparisons]
            room = found.margin if found.margin is not None or len(own) != 1 else own[0]
            if room is not None:
                rooms[check.id] = room
        return rooms

    @cached_property
    def notes(self) -> set[str]:
        """The pack's own remarks."""
        texts = {note.text.strip() for note in self.pack.notes}
        return texts & {message.text.strip() for message in self.result.messages} if texts else texts

    @cached_property
    def is_impossible(self) -> bool:
        """It cannot exist, so what its margins do is of no account."""
        doubted = (c.status == "unknown" and c.id.startswith("plausible-") for c in self.result.checks)
        return any(doubted) or any(check.sanity for check in self.failures)

    @cached_property
    def troubles(self) -> int:
        """How many checks keep it from passing."""
        return sum(found.decides and found.status != "pass" for found in self.result.checks)

    def behind(self, check: Check) -> set[str]:
        """The symbols on which a check rests, or whose being stated it depends on."""
        lineage, steps = self.solution.lineage(check.symbols | symbols_in(check.when)), self.solution.step_of
        return lineage.union(
            given_in(check.when), *(given_in(steps[s].relation.when) for s in lineage if s in steps)
        )

    def shown(self, symbol: str) -> str:
        return f"{self.variables[symbol].name}: {self.given[symbol]}"

    def spec_text(self, name: str) -> str:
        rules = self.pack.name if self.pack.shipped else self.pack.path.as_posix()
        return "\n".join(_yaml_lines({"name": name, "rules": rules, **self._spec()}))

    def _spec(self) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for symbol, text in self.given.items():
            member = self.pack.variables[base_symbol(symbol)]
            if member.row_of:
                rows, number = given.setdefault(member.row_of, []), int(symbol[len(member.symbol) + 1 : -1])
                rows += [{} for _ in range(number - len(rows))]
                rows[number - 1][member.name] = text
            else:
                given[member.name] = text
        return {"given": given, **({"waive": dict(self.waive)} if self.waive else {})}


def trial_from(run: ExampleRun, pack: Pack) -> Trial | None:
    """With its sizes as they were chosen, and without its tolerances or claims."""
    if not run.result.solved:
        return None
    givens = run.result.solved.givens
    variables, given = givens.pack.variables, {}
    for symbol, stated in givens.stated.items():
        if stated.origin in ("given", "sized") and not variables[symbol].is_list:
            is_plain = stated.text and not stated.span and "," not in stated.text
            given[symbol] = str(stated.text) if is_plain else as_typed(variables[symbol], stated.value)
    trial = Trial(pack, run.name, variables, given, dict(run.example.get("waive", {})))
    return trial if trial.result.solved else None


def base_symbol(symbol: str) -> str:
    """Without the number of its row."""
    return symbol.partition("[")[0]


def are_same(a: object, b: object) -> bool:
    """But for float rounding, which a variable leaves behind when it cancels."""
    return math.isclose(a, b) if isinstance(a, float) and isinstance(b, float) else a == b


def as_typed(variable: Variable, value: Any) -> str:
    if isinstance(value, str):
        return value
    unit = variable.unit.label if variable.unit.label in ("%", "BHN") else variable.unit.text
    return f"{variable.unit.scale.from_si(value):.12g} {unit}".strip()


def _yaml_lines(entries: Mapping[str, Any]) -> list[str]:
    lines = []
    for key, value in entries.items():
        if isinstance(value, str):
            lines.append(f"{_scalar(key)}: {_scalar(value)}")
        elif isinstance(value, dict):
            lines += [f"{_scalar(key)}:", *(f"  {line}" for line in _yaml_lines(value))]
        else:
            rows = (enumerate(_yaml_lines(row)) for row in value)
            lines += [f"{key}:", *(f"  {' ' if at else '-'} {line}" for row in rows for at, line in row)]
    return lines


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"-?[\w./][\w./*^()%°·+, -]*", text)
    return text if is_plain else json.dumps(text, ensure_ascii=False)
