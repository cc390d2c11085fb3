"""The habits of one writer: container, signs, layout and how much is left out."""

import random
import re
from collections.abc import Callable
from dataclasses import dataclass

from mechcheck.engine.expressions.printing import needs_brackets
from mechcheck.engine.expressions.tree import Expression, Operation

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ",
    "mu": "μ", "nu": "ν", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
    "pi": "π",
}  # fmt: skip
_RAISED = {"2": "²", "3": "³", "4": "⁴"}


@dataclass(frozen=True)
class Style:
    suffix: str  # txt, md or tex
    times: str
    is_unicode: bool
    has_comma: bool
    has_labels: bool
    is_juxtaposed: bool  # figures multiplied as in 8(210)(24)
    pi: str  # what is put in for it, if not the sign
    layout: str  # of the givens: list, sentence, table or bare
    is_stacked: bool  # each part of a step on its own line
    borrowing: float  # the share of symbols taken from other books
    skipping: float  # the share of formulas and substitutions left out

    @staticmethod
    def random(chance: random.Random) -> "Style":
        suffix = chance.choice(["txt", "txt", "md", "tex"])
        return Style(
            suffix,
            chance.choice([r" \times ", r" \cdot "] if suffix == "tex" else ["*", " x ", " × ", "·"]),
            is_unicode=suffix != "tex" and chance.random() < 0.5,
            has_comma=suffix == "txt" and chance.random() < 0.2,
            is_juxtaposed=chance.random() < 0.25,
            pi=chance.choice(["", "", "3.14", "3.1416"]),
            layout=chance.choice(["list", "sentence", "bare", "table" if suffix == "md" else "list"]),
            has_labels=chance.random() < 0.7,
            is_stacked=suffix == "txt" and chance.random() < 0.3,
            borrowing=chance.choice([0, 0.5, 0.9]),
            skipping=chance.choice([0, 0, 0.25]),
        )

    def symbol(self, symbol: str) -> str:
        stem = next((name for name in _GREEK if symbol.startswith(name)), symbol[0])
        rest = symbol[len(stem) :].lstrip("_")
        if self.suffix != "tex":
            return _GREEK.get(stem, stem) + rest if self.is_unicode else symbol
        primes, rest = "'" * rest.count("'"), rest.replace("'", "").replace("_", "")
        return (f"\\{stem}" if stem in _GREEK else stem) + primes + (f"_{{{rest}}}" if rest else "")

    def figure(self, value: float, digits: int = 6) -> str:
        text = f"{float(f'{value:.{digits}g}'):.7g}"
        mantissa, _, power = text.partition("e")
        mantissa = mantissa.replace(".", ",") if self.has_comma else mantissa
        if power and self.suffix == "tex":
            return rf"{mantissa} \times 10^{{{int(power)}}}"
        return f"{mantissa}e{int(power)}" if power else mantissa

    def with_unit(self, figure: str, label: str) -> str:
        if self.suffix != "tex" or not label:
            return f"{figure}{'' if label == '°' else ' '}{label}".strip()
        return rf"{figure}^\circ" if label == "°" else rf"{figure}\ \text{{{label}}}".replace("%", r"\%")

    def formula(self, tree: Expression, leaf: Callable[[Expression], str], times: str) -> str:
        if not isinstance(tree, Operation):
            return leaf(tree)
        bare = [self.formula(operand, leaf, times) for operand in tree.operands]
        parts = [f"({text})" if _is_bracketed(tree, at, text) else text for at, text in enumerate(bare)]
        is_tex = self.suffix == "tex"
        match tree.name:
            case "/":
                return rf"\frac{{{bare[0]}}}{{{bare[1]}}}" if is_tex else "/".join(parts)
            case "*" if not times:
                return parts[0] + (parts[1] if parts[1] != bare[1] else f"({bare[1]})")
            case "*":
                return times.join(parts)
            case "^" if is_tex:
                return f"{parts[0]}^{{{bare[1]}}}"
            case "^":
                return parts[0] + (
                    _RAISED[bare[1]] if self.is_unicode and bare[1] in _RAISED else f"^{parts[1]}"
                )
            case "+" | "-":
                return f" {tree.name} ".join(parts)
            case "neg":
                return f"-{parts[0]}"
            case "sqrt" if is_tex or self.is_unicode:
                return rf"\sqrt{{{bare[0]}}}" if is_tex else f"√({bare[0]})"
        name = "\\" + re.sub("^a(?=sin|tan)", "arc", tree.name) if is_tex else tree.name
        return f"{name}({bare[0]})"


def _is_bracketed(parent: Operation, at: int, text: str) -> bool:
    operand = parent.operands[at]
    if isinstance(operand, Operation):
        return needs_brackets(parent, at) or (parent.name == "*" and at == 0 and operand.name == "/")
    return text.startswith("-") or (parent.name in "^/" and bool(re.search(r"\de| |/", text)))
