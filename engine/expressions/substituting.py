"""Puts formulas in the place of symbols."""

from collections.abc import Mapping

from .tree import Expression, Name, Operation, apply, number, rewrite, symbols_in


def formula_for(symbol: str, equation: Operation) -> Expression:
    """In SI, from an equation that has the symbol alone on one side."""
    alone, formula = sorted(equation.operands, key=lambda side: symbol not in symbols_in(side))
    if not isinstance(alone, Name) or not alone.scale:
        return formula
    scaled = apply("*", formula, number(alone.scale.factor))
    return apply("+", scaled, number(alone.scale.offset)) if alone.scale.offset else scaled


def substituted(tree: Expression, formulas: Mapping[str, Expression]) -> Expression:
    """`formulas` are in SI."""

    def replaced(node: Expression) -> Expression:
        if not isinstance(node, Name) or node.symbol not in formulas:
            return node
        formula, scale = formulas[node.symbol], node.scale
        if not scale:
            return formula
        return apply(
            "/", apply("-", formula, number(scale.offset)) if scale.offset else formula, number(scale.factor)
        )

    return rewrite(tree, replaced)
