"""Sets a worked example down as text, with the status that each step deserves."""

import math
import random
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from mechcheck.engine.expressions.compiling import evaluate
from mechcheck.engine.expressions.tree import Expression, Name, Number, Operation, number, rewrite, walk
from mechcheck.engine.packs.model import Variable
from mechcheck.engine.reading.names import spelt
from mechcheck.engine.solving.solution import Solution

from .styles import Style
from .working import Worked, by_other_books, chosen_steps, work

_SLIP_SHARE = 0.75


class Keyed(NamedTuple):
    lines: range
    status: str
    slip: str


class Calculation(NamedTuple):
    suffix: str
    text: str
    key: list[Keyed]  # only for steps that show some working


def write_calculation(solution: Solution, chance: random.Random) -> Calculation:
    steps = by_other_books(solution, chosen_steps(solution, chance), chance)
    slip_at = chance.randrange(len(steps)) if chance.random() < _SLIP_SHARE else None
    for at in [slip_at] if slip_at is None else [*range(slip_at, len(steps)), *range(slip_at)]:
        worked = work(solution, steps, at, chance)
        if any(one.slip for one in worked):
            break
    return _Writer(solution, worked, chance).calculation()


class _Writer:
    def __init__(self, solution: Solution, worked: list[Worked], chance: random.Random) -> None:
        self.solution, self.worked, self.chance = solution, worked, chance
        self.variables, self.style = solution.pack.variables, Style.random(chance)
        read = {symbol for one in worked for symbol in one.figures}
        self.givens = sorted((solution.written | read) - {one.symbol for one in worked})
        chance.shuffle(self.givens)
        self.symbols = dict(self._symbols([*self.givens, *(one.symbol for one in worked)]))

    def calculation(self) -> Calculation:
        lines, key = [self.solution.pack.title, "", "Given:", "", *self._givens(), ""], []
        for one in self.worked:
            first = len(lines) + 1
            lines += self._step(one)
            key += [Keyed(range(first, len(lines) + 1), one.status, one.slip)] if _shows_working(one) else []
            lines += [""] if self.style.suffix != "txt" else []
        return Calculation(self.style.suffix, "\n".join(lines) + "\n", key)

    def _symbols(self, symbols: list[str]) -> Iterator[tuple[str, str]]:
        taken = set(map(spelt, symbols))
        for symbol in symbols:
            others = [
                word
                for word in self.variables[symbol].notation
                if re.fullmatch(r"[A-Za-z][\w']*", word) and spelt(word) not in taken
            ]
            is_borrowed = others and self.chance.random() < self.style.borrowing
            chosen = self.chance.choice(others) if is_borrowed else symbol
            taken.add(spelt(chosen))
            yield symbol, self.style.symbol(chosen)

    def _givens(self) -> list[str]:
        layout, variables, values = self.style.layout, self.variables, self.solution.values
        choices = [f"{_words(variables[s])}: {values[s]}" for s in self.givens if variables[s].options]
        rows = [
            (_words(variables[s]), self.symbols[s], self._shown(s, values[s]))
            for s in self.givens
            if not variables[s].options
        ]
        if layout == "table":
            cells = (f"| {' | '.join(row)} |" for row in rows)
            return [
                "| Quantity | Symbol | Value |",
                "|---|---|---|",
                *cells,
                "",
                *(f"- {c}" for c in choices),
            ]
        stated = [(words, self._maths(f"{symbol} = {shown}")) for words, symbol, shown in rows]
        if layout == "sentence":
            lines = [f"Take {'; '.join(f'the {words.lower()} {figure}' for words, figure in stated)}."]
        elif layout == "bare":
            lines = [";  ".join(figure for _, figure in stated[at : at + 3]) for at in range(0, len(rows), 3)]
        else:
            lines = [f"{words} {figure}" for words, figure in stated]
        form = {"txt": "{}", "md": "- {}", "tex": r"{} \\"}[self.style.suffix]
        return [form.format(line) for line in (*lines, *choices)]

    def _step(self, one: Worked) -> list[str]:
        parts = self._working(one) if one.formula else []
        if len(parts) == 2 and not one.slip and self.chance.random() < self.style.skipping:
            del parts[self.chance.randrange(2)]
        parts.append(self._shown(one.symbol, one.value))
        label = f"{_words(self.variables[one.symbol])}: " if self.style.has_labels or not one.formula else ""
        if self.style.is_stacked:
            return [
                f"{label}{self.symbols[one.symbol]} = {parts[0]}",
                *(f"    = {part}" for part in parts[1:]),
            ]
        return [label + self._maths(" = ".join([self.symbols[one.symbol], *parts]))]

    def _working(self, one: Worked) -> list[str]:
        """The formula and its figures: in the pack's units if they give the result so, and else in SI."""
        assert one.formula
        formula, style = one.formula, self.style
        own = {s: self.variables[s].unit.scale.from_si(value) for s, value in one.figures.items()}
        own |= {s: value for s, value in one.figures.items() if self.variables[s].unit.radians}
        is_own = self._gives_result_in_own_units(one, own)

        def constant(node: Expression) -> str:
            assert isinstance(node, Number)
            if node.text == "pi":
                return style.symbol("pi")
            if node.unit and node.unit.label == "°":
                return style.with_unit(style.figure(float(node.text)), "°")
            return style.figure(float(node.text) if is_own and node.unit else node.value)

        def figure(node: Expression) -> str:
            if not isinstance(node, Name):
                if style.pi and isinstance(node, Number) and node.text == "pi":
                    return style.figure(float(style.pi))
                return constant(node)
            value, unit = one.figures[node.symbol], self.variables[node.symbol].unit
            if node.scale:
                return style.figure(node.scale.from_si(value))
            if unit.label == "°" and self._is_in_trigonometry(node, formula):
                return self._shown(node.symbol, value)
            if unit.label == "rpm" and not is_own:
                return f"({style.figure(60 * value)}/60)"
            return style.figure(own[node.symbol] if is_own else value)

        def letter(node: Expression) -> str:
            return self.symbols[node.symbol] if isinstance(node, Name) else constant(node)

        has_constants = sum(isinstance(node, Number) for node in walk(formula)) > 1
        in_letters = style.formula(
            formula, letter, style.times if has_constants or style.times == "*" else " "
        )
        return (
            [in_letters]
            if isinstance(formula, Name) and not one.slip
            else [in_letters, style.formula(formula, figure, "" if style.is_juxtaposed else style.times)]
        )

    def _gives_result_in_own_units(self, one: Worked, own: Mapping[str, float]) -> bool:
        assert one.formula

        def as_printed(node: Expression) -> Expression:
            if isinstance(node, Number) and node.unit and not node.unit.radians:
                return number(float(node.text))
            return replace(node, scale=None) if isinstance(node, Name) else node

        wanted = self.variables[one.symbol].unit.scale.from_si(evaluate(one.formula, one.figures))
        return math.isclose(evaluate(rewrite(one.formula, as_printed), own), wanted, rel_tol=1e-6)

    @staticmethod
    def _is_in_trigonometry(name: Name, formula: Expression) -> bool:
        return any(getattr(node, "operands", ()) == (name,) for node in walk(formula))

    def _shown(self, symbol: str, value: float) -> str:
        unit = self.variables[symbol].unit
        return self.style.with_unit(self.style.figure(unit.scale.from_si(value)), unit.label)

    def _maths(self, text: str) -> str:
        return f"${text}$" if self.style.suffix == "tex" else text


def _shows_working(one: Worked) -> bool:
    """A bare copy, as in s1 = s = 60 MPa, may as well be read as a given."""
    return bool(one.slip) or isinstance(one.formula, Operation)


def _words(variable: Variable) -> str:
    return variable.name.replace("_", " ").capitalize()
