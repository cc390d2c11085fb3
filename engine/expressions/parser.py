"""Parses expressions against an allow-list. The text never reaches Python's or sympy's parser."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass

from .. import limits
from ..messages import TextError, did_you_mean, quoted
from ..reading.numbers import plain_signs
from ..reading.units import read_unit
from .functions import AGGREGATES, FUNCTIONS, OTHER_SPELLINGS, SELECTIONS
from .tree import COMPARISONS, QUANTIFIERS, TESTS, Expression, Name, Number, Operation, Word, is_condition

SYMBOL = r"[^\W\d]\w*'*"
PATH = rf"{SYMBOL}(?:(?:\[[0-9]+\])?\.(?!_){SYMBOL})*"  # as in shaft.loads[1].mass
RESERVED = ("pi", "π", "and", "or", "not", "in")
_CALLED = (*FUNCTIONS, *AGGREGATES, *SELECTIONS, "this", *TESTS, *QUANTIFIERS)
BUILT_IN = frozenset(
    (*_CALLED, *OTHER_SPELLINGS, *RESERVED, "is", "table")
)  # what may stand before a bracket
TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^][]*)\])?"
    rf"|(?P<name>{PATH})|(?P<word>\"[^\"]*\"|'[^']*')|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^()<>=,\[\]]))"
)
_CONDITIONAL = re.compile(
    r"""^[^"]*?(\b(ifs?|iif|piecewise|switch)\s*\(|\bif\b.*\b(then|else)\b)""", re.I | re.S
)
_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "÷": "/", "“": '"', "”": '"'})


@dataclass(frozen=True, slots=True)
class _Token:
    text: str
    node: Expression | None = None


def parse_equation(text: str, defined: Collection[str] = ()) -> Operation:
    """The equation as an `==` of its two sides. `defined` are the pack's own functions."""
    tree = _Parser(text, defined).whole()
    if not isinstance(tree, Operation) or tree.name != "==":
        raise TextError(f"{quoted(text)} must have one equals sign, as in v = pi*d*n.")
    return tree


def parse_condition(text: str, defined: Collection[str] = ()) -> Expression:
    tree = _as_condition(_Parser(text, defined).whole())
    if not is_condition(tree):
        raise TextError(f"{quoted(text)} is neither true nor false. Write a comparison, as in a <= b.")
    return tree


def parse_value(text: str, defined: Collection[str] = ()) -> Expression:
    tree = _Parser(text, defined).whole()
    if is_condition(tree):
        raise TextError(f"{quoted(text)} is a comparison. Write a value, as in 2*d.")
    return tree


def typed_plainly(text: str) -> str:
    return plain_signs(text).translate(_SIGNS)


def _as_condition(tree: Expression) -> Expression:
    """A bare name where a test should stand names a condition."""
    return Operation("named", (Word(tree.symbol),)) if isinstance(tree, Name) else tree


def _tokens(text: str) -> list[_Token]:
    if _CONDITIONAL.search(text[: limits.EXPRESSION_CHARACTERS]):
        raise TextError(
            "A formula has no IF. List its alternatives under cases, each with a when, as under "
            '"A formula with conditions" in the tutorial (docs/tutorial.md).'
        )
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise TextError(
            f"The expression is over the limit of {limits.EXPRESSION_CHARACTERS:,} characters. Split it."
        )
    text = typed_plainly(text)
    tokens, position = [], 0
    while position < len(text):
        found = TOKEN.match(text, position)
        if not found:
            raise TextError(
                f"The expression cannot be read from {quoted(text[position:].strip())}. Retype it."
            )
        position = found.end()
        tokens.append(_token(found))
    return [*tokens, _Token("")]


def _token(found: re.Match[str]) -> _Token:
    if digits := found["number"]:
        unit = None if found["unit"] is None else read_unit(found["unit"].strip())
        value = unit.scale.to_si(float(digits)) if unit else float(digits)
        if not math.isfinite(value):
            raise TextError(f"The constant {quoted(digits)} overflows. Check its exponent.")
        return _Token(digits, Number(value, digits, unit))
    if name := found["name"]:
        if name in ("pi", "π"):
            return _Token(name, Number(math.pi, "pi"))
        return _Token(name, None if name in RESERVED else Name(name))
    if word := found["word"]:
        return _Token(word, Word(word[1:-1]))
    return _Token({"**": "^", "=": "=="}.get(found["sign"], found["sign"]))


class _Parser:
    def __init__(self, text: str, defined: Collection[str]) -> None:
        self.text = text
        self.defined = defined
        self.tokens = _tokens(text)
        self.position = 0
        self.nesting = 0
        self.depths: dict[int, int] = {}

    def whole(self) -> Expression:
        tree = self._disjunction()
        self._expect("")
        return tree

    def _take(self, *signs: str) -> str | None:
        token = self.tokens[self.position]
        if token.node is not None or token.text not in signs:
            return None
        self.position += 1
        return token.text

    def _take_word(self, word: str) -> bool:
        """For words that may be symbols elsewhere."""
        found = self.tokens[self.position].node == Name(word)
        self.position += found
        return found

    def _expect(self, sign: str) -> None:
        if self._take(sign) is not None:
            return
        token = self.tokens[self.position]
        if token.node is not None or token.text == "(":
            raise TextError(
                f"In {quoted(self.text)} an operator is missing before {quoted(token.text)}. "
                "Write * to multiply, and put a constant's unit in brackets, as in 2 [MPa]."
            )
        if token.text in ("", ")"):
            raise TextError(f"The brackets in {quoted(self.text)} do not pair up. Count them.")
        raise self._unexpected()

    def _unexpected(self) -> TextError:
        token = self.tokens[self.position].text
        if not token:
            return TextError(f"{quoted(self.text)} ends too soon. Complete it.")
        advice = {
            ",": "Write decimals with a point.",
            "[": "A unit in brackets must follow a number. Group terms with ( ).",
        }.get(token, "Remove it, or add what is missing before it.")
        return TextError(f"In {quoted(self.text)}, {quoted(token)} is out of place. {advice}")

    def _build(self, name: str, *operands: Expression) -> Operation:
        takes_conditions = name in ("and", "or", "not", *QUANTIFIERS)
        operands = tuple(map(_as_condition, operands)) if takes_conditions else operands
        for operand in operands:
            if is_condition(operand) != takes_conditions:
                wanted = "comparisons" if takes_conditions else "values, not comparisons"
                raise TextError(f"In {quoted(self.text)}, {quoted(name)} takes {wanted}. Check the brackets.")
        node = Operation(name, operands)
        self.depths[id(node)] = 1 + max(self.depths.get(id(operand), 0) for operand in operands)
        self._limit(self.depths[id(node)])
        return node

    @staticmethod
    def _limit(depth: int) -> None:
        if depth > limits.EXPRESSION_DEPTH:
            raise TextError(
                f"The expression is over the limit of {limits.EXPRESSION_DEPTH} levels. Split it."
            )

    def _disjunction(self) -> Expression:
        tree = self._conjunction()
        while self._take("or"):
            tree = self._build("or", tree, self._conjunction())
        return tree

    def _conjunction(self) -> Expression:
        tree = self._negation()
        while self._take("and"):
            tree = self._build("and", tree, self._negation())
        return tree

    def _negation(self) -> Expression:
        negated = False
        while self._take("not"):
            negated = not negated
        tree = self._comparison()
        return self._build("not", tree) if negated else tree

    def _comparison(self) -> Expression:
        left = self._sum()
        if self._take_word("is"):
            negated = self._take("not")
            test = self._membership(left) if self._take("in") else self._build("==", left, self._sum())
            said = Operation("said", (left, test))
            return self._build("not", said) if negated else said
        if self._take("not"):
            self._expect("in")
            return self._build("not", self._membership(left))
        if self._take("in"):
            return self._membership(left)
        links: list[Expression] = []
        while sign := self._take(*COMPARISONS):
            right = self._sum()
            links.append(self._build(sign, left, right))
            left = right
        return self._joined("and", links) if links else left

    def _membership(self, left: Expression) -> Expression:
        if self._take_word("table"):
            self._expect("(")
            table, *others = self._operands(")")
            if others or not isinstance(table, Word):
                raise TextError('table() takes the id of one table, in quotes: oil in table("iso-oils").')
            return self._build("listed", left, table)
        opening = self._take("(", "[")
        if not opening:
            raise self._unexpected()
        members = self._operands(")" if opening == "(" else "]")
        return self._joined("or", [self._build("==", left, member) for member in members])

    def _joined(self, name: str, parts: list[Expression]) -> Expression:
        return parts[0] if len(parts) == 1 else self._build(name, *parts)

    def _sum(self) -> Expression:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = self._build(sign, tree, self._product())
        return tree

    def _product(self) -> Expression:
        tree = self._signed()
        while sign := self._take("*", "/"):
            tree = self._build(sign, tree, self._signed())
        return tree

    def _signed(self) -> Expression:
        self.nesting += 1
        self._limit(self.nesting)
        if sign := self._take("-", "+"):
            tree = self._signed()
            tree = self._negative(tree) if sign == "-" else tree
        else:
            tree = self._atom()
            if self._take("^"):
                tree = self._build("^", tree, self._signed())
        self.nesting -= 1
        return tree

    def _negative(self, tree: Expression) -> Expression:
        # -20 [degC] is a temperature, not the negative of 293 K.
        if isinstance(tree, Number) and tree.unit and not tree.text.startswith("-"):
            return Number(tree.unit.scale.to_si(-float(tree.text)), f"-{tree.text}", tree.unit)
        return self._build("neg", tree)

    def _atom(self) -> Expression:
        if self._take("("):
            tree = self._disjunction()
            self._expect(")")
            return tree
        node = self.tokens[self.position].node
        if node is None:
            raise self._unexpected()
        self.position += 1
        if isinstance(node, Name) and self._take("("):
            return self._call(OTHER_SPELLINGS.get(node.symbol, node.symbol))
        return node

    def _operands(self, closing: str) -> list[Expression]:
        operands = [self._disjunction()]
        while self._take(","):
            operands.append(self._disjunction())
        self._expect(closing)
        return operands

    def _call(self, name: str) -> Expression:
        if name not in _CALLED:
            if name in self.defined:
                return self._build("call", Word(name), *self._operands(")"))
            raise TextError(
                f"{quoted(name)} is not a function.{did_you_mean(name, (*_CALLED, *self.defined))} "
                f"To multiply, write {name}*(...)."
            )
        operands = self._operands(")")
        if name == "given" and all(isinstance(operand, Name) for operand in operands):
            return self._joined("or", [self._build(name, operand) for operand in operands])
        fewest, most = (FUNCTIONS[name].fewest, FUNCTIONS[name].most) if name in FUNCTIONS else (1, 1)
        if not fewest <= len(operands) <= most:
            count = fewest if fewest == most else f"{fewest} to {most}"
            raise TextError(f"{name}() takes {count} value(s), not {len(operands)}. Check the commas.")
        if name in ("given", "standard") and not isinstance(operands[0], Name):
            raise TextError(f"{name}() takes the symbol of one variable, as in {name}(d).")
        return self._build(name, *operands)
