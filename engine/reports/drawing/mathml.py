"""Typesets an expression as MathML, with symbols or with figures put in."""

import re
import unicodedata
from collections.abc import Mapping

from markupsafe import Markup

from ...expressions.printing import ALONG, leaf_needs_brackets, leaf_text, needs_brackets
from ...expressions.tree import Expression, Name, Number, Operation, is_operation

_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "+": "+", "<": "<", ">": ">"}
_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_LETTERS = {
    spelling: unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")
    for name in _GREEK.split()
    for spelling, case in ((name, "SMALL"), (name.title(), "CAPITAL"))
} | {"eps": "ε"}


def math(*parts: Markup) -> Markup:
    return Markup('<math displaystyle="true">{}</math>').format(_row(*parts))


def equals(part: Markup) -> Markup:
    return _row(Markup('<mo form="infix">=</mo>'), part)


def symbol(text: str) -> Markup:
    """d1 as d with a subscript, and sigma_a as its Greek letter with one."""
    base = next((name for name in sorted(_LETTERS, key=len, reverse=True) if text.startswith(name)), text[:1])
    below = text[len(base) :].lstrip("_")
    is_word = (
        re.fullmatch("[a-z]{3,}|[A-Z]{2}.*", text) and base not in _LETTERS and below not in ("max", "min")
    )
    if is_word or "_" in below or len(below) > 7:
        return _tag("mi", text)
    letter = _tag("mi", _LETTERS.get(base, base))
    return _tag("msub", letter + _tag("mtext", below)) if below else letter


def figure(text: str) -> Markup:
    """A number with its unit, such as 1.2e-5 m^3/s."""
    found = re.fullmatch(r"(-?[0-9.]+)(?:[eE]\+?(-?[0-9]+))?(?: (.+))?", text)
    if not found:
        return _tag("mtext", text)
    parts = [_tag("mn", found[1].replace("-", "−"))]
    if found[2]:
        parts += [_tag("mo", "×"), _tag("msup", _tag("mn", "10") + _tag("mn", found[2].replace("-", "−")))]
    if found[3]:
        parts.append(_tag("mtext", "\u00a0" + found[3].replace("^2", "²").replace("^3", "³")))
    return _row(*parts)


def typeset(tree: Expression, figures: Mapping[Name, str] | None = None) -> Markup:
    if not isinstance(tree, Operation):
        if isinstance(tree, Name) and not (figures and tree in figures):
            return symbol(tree.symbol)
        return (
            _tag("mi", "π")
            if isinstance(tree, Number) and tree.text == "pi"
            else figure(leaf_text(tree, figures))
        )
    bare = [typeset(operand, figures) for operand in tree.operands]
    parts = [_bracketed(part) if _is_bracketed(tree, at, figures) else part for at, part in enumerate(bare)]
    match tree.name:
        case "/":
            return _tag("mfrac", bare[0] + bare[1])
        case "^":
            return _tag("msup", parts[0] + bare[1])
        case "along":
            return _tag("mi", ALONG)
        case "call":
            return _row(
                _tag("mi", leaf_text(tree.operands[0])[1:-1]), _bracketed(_tag("mo", ",").join(bare[1:]))
            )
        case "sqrt":
            return _tag("msqrt", bare[0])
        case "cbrt":
            return _tag("mroot", bare[0] + _tag("mn", "3"))
        case "abs":
            return _row(_tag("mo", "|"), bare[0], _tag("mo", "|"))
        case "neg":
            return _row(_tag("mo", "−"), parts[0])
        case "not":
            return _row(_tag("mtext", "not\u00a0"), parts[0])
        case "and" | "or":
            return _row(_tag("mtext", f"\u00a0{tree.name}\u00a0").join(parts))
        case sign if sign in _SIGNS:
            return _row(_tag("mo", _SIGNS[sign]).join(parts))
    return _row(_tag("mi", tree.name), _bracketed(_tag("mo", ",").join(bare)))


def _is_bracketed(parent: Operation, index: int, figures: Mapping[Name, str] | None) -> bool:
    operand = parent.operands[index]
    if isinstance(operand, Operation):
        # A fraction bar groups its own terms.
        return needs_brackets(parent, index) and not (parent.name == "*" and is_operation(operand, "/"))
    text = leaf_text(operand, figures)
    return leaf_needs_brackets(parent, index, text) and (parent.name != "*" or text.startswith("-"))


def _bracketed(part: Markup) -> Markup:
    stretchy = "true" if "<mfrac>" in part or "<msqrt>" in part else "false"
    return _row(Markup('<mo stretchy="{0}">(</mo>{1}<mo stretchy="{0}">)</mo>').format(stretchy, part))


def _row(*parts: Markup) -> Markup:
    return _tag("mrow", Markup().join(parts))


def _tag(name: str, content: str) -> Markup:
    """Plain text is escaped; markup is kept."""
    return Markup("<{0}>{1}</{0}>").format(name, content)
