"""Prints a tree as text, with symbols or with figures put in."""

import re
from collections.abc import Mapping

from .tree import COMPARISONS, Expression, Name, Number, Operation, Series, Word

_RANK = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_RANK |= dict.fromkeys(COMPARISONS, 4)
ATOM = 9
ALONG = "ξ"  # what peak() varies


def rank(tree: Expression) -> int:
    """How tightly the tree's outermost operator binds."""
    return _RANK.get(tree.name, ATOM) if isinstance(tree, Operation) else ATOM


def needs_brackets(parent: Operation, index: int) -> bool:
    outer, operand = rank(parent), parent.operands[index]
    if outer == ATOM:
        return False
    if parent.name == "^":
        return rank(operand) <= outer
    if parent.name == "neg":
        return rank(operand) < _RANK["*"] or rank(operand) == outer
    if rank(operand) == _RANK["neg"] and outer >= _RANK["+"]:
        return index > 0
    return rank(operand) < outer or (rank(operand) == outer and index > 0 and parent.name in "-/")


def leaf_text(tree: Expression, figures: Mapping[Name, str] | None = None) -> str:
    match tree:
        case Number(_, text, unit):
            return f"{text} {unit.label}".strip() if unit else text
        case Name(symbol):
            return figures.get(tree, symbol) if figures else symbol
        case Word(text) | Series(text):
            return f'"{text}"'
    raise AssertionError(tree)


def leaf_needs_brackets(parent: Operation, index: int, text: str) -> bool:
    """A figure with a unit or a sign needs brackets where a bare symbol does not."""
    if parent.name in ("*", "/", "^"):
        return bool(re.search(r"[ /]|^-", text)) or (parent.name == "^" and bool(re.search("[0-9]e", text)))
    return text.startswith("-") and (parent.name == "neg" or (parent.name in "+-" and index > 0))


def as_text(tree: Expression, figures: Mapping[Name, str] | None = None) -> str:
    if not isinstance(tree, Operation):
        return leaf_text(tree, figures)
    if tree.name == "along":
        return ALONG
    if tree.name == "call":
        name, *arguments = (as_text(operand, figures) for operand in tree.operands)
        return f"{name[1:-1]}({', '.join(arguments)})"
    parts = []
    for index, operand in enumerate(tree.operands):
        text = as_text(operand, figures)
        if isinstance(operand, Operation):
            bracketed = needs_brackets(tree, index)
        else:
            bracketed = leaf_needs_brackets(tree, index, text)
        parts.append(f"({text})" if bracketed else text)
    if tree.name in ("neg", "not"):
        return f"{'-' if tree.name == 'neg' else 'not '}{parts[0]}"
    if tree.name == "standard":
        return f"standard({parts[0]})"
    if rank(tree) == ATOM:
        return f"{tree.name}({', '.join(parts)})"
    if tree.name in ("*", "/", "^"):
        return tree.name.join(parts)
    return f" {'=' if tree.name == '==' else tree.name} ".join(parts)
