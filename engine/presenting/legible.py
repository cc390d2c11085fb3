"""Makes an author's line fit to read, though its mathematics may be LaTeX. It is only shown, never judged."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from .. import limits


class Stack(NamedTuple):
    kind: Literal["sub", "sup", "fraction", "root"]
    first: "Pieces"
    second: "Pieces" = ()  # a fraction's denominator, or a root's degree


Pieces = tuple[str | Stack, ...]

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.S)
_SIGNS = {
    "times": "×", "cdot": "·", "div": "÷", "approx": "≈", "simeq": "≈", "le": "≤", "leq": "≤", "ge": "≥",
    "geq": "≥", "ne": "≠", "neq": "≠", "pm": "±", "circ": "°", "prime": "′", "infty": "∞", "to": "→",
    "rightarrow": "→", "Rightarrow": "⇒", "implies": "⇒", "therefore": "∴", "checkmark": "✓", "sum": "Σ",
    "lceil": "⌈", "rceil": "⌉", "lfloor": "⌊", "rfloor": "⌋", "ell": "ℓ", "quad": "   ", "qquad": "   ",
    "!": "", **dict.fromkeys(",;: ", " "), **{sign: sign for sign in "{}_%"},
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "bigg", "Bigg"), ""),
}  # fmt: skip
_FONTS = (
    "text",
    "textrm",
    "mathrm",
    "mathit",
    "mathbf",
    "mathsf",
    "mbox",
    "operatorname",
    "boldsymbol",
    "bm",
)
_ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "overline": "\u0304", "hat": "\u0302"}
_FUNCTION = re.compile(r"(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|log|exp|min|max")
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


def pieces_of(text: str) -> Pieces:
    spaced = re.sub(r"(?<=[^\s<>=!:])=(?=[^\s=>])", " = ", text)  # a typesetter would add the spaces
    return _group(_TOKEN.findall(spaced)[::-1], 0, "")


def legible(text: str) -> str:
    """On one line of plain text."""
    return _flat(pieces_of(text))


def _group(tokens: list[str], depth: int, end: str) -> Pieces:
    pieces: list[str | Stack] = []
    while tokens and tokens[-1] != end:
        for piece in _next(tokens, depth):
            if isinstance(piece, str) and pieces and isinstance(pieces[-1], str):
                is_doubled = pieces[-1].endswith(" ") and not pieces[-1].isspace()
                pieces[-1] += piece.removeprefix(" ") if is_doubled else piece
            else:
                pieces.append(piece)
    del tokens[-1:]
    return tuple(pieces)


def _argument(tokens: list[str], depth: int) -> Pieces:
    while tokens and tokens[-1] == " ":
        tokens.pop()
    return tuple(_next(tokens, depth + 1)) if tokens else ()


def _next(tokens: list[str], depth: int) -> Iterator[str | Stack]:
    token = tokens.pop()
    name = token[1:] if token[0] == "\\" else ""
    if depth > limits.NESTING:
        yield token
    elif token == "{":
        yield from _group(tokens, depth + 1, "}")
    elif token in "_^" and (script := _script(tokens, depth, token)):
        yield script[0] if script in (("°",), ("′",)) else Stack("sub" if token == "_" else "sup", script)
    elif name in ("frac", "dfrac", "tfrac", "cfrac"):
        yield Stack("fraction", _argument(tokens, depth), _argument(tokens, depth))
    elif name == "sqrt":
        degree = _group(tokens, depth + 1, "]") if tokens[-1:] == ["["] and tokens.pop() else ()
        yield Stack("root", _argument(tokens, depth), degree)
    elif name in _ACCENTS:
        yield _flat(_argument(tokens, depth)) + _ACCENTS[name]
    elif name in _FONTS:
        yield from _argument(tokens, depth)
    else:
        yield _sign(name) if name else token


def _script(tokens: list[str], depth: int, mark: str) -> Pieces:
    """Without braces, a whole word or number is taken, as in typed text."""
    ahead = "".join(tokens[:-25:-1])
    if ahead.startswith(("{", "\\")):
        return _argument(tokens, depth)
    found = re.match(r"[^\W_]+" if mark == "_" else r"[-−]?\d+(?:[.,]\d+)?|[^\W_](?!\w)", ahead)
    del tokens[len(tokens) - len(found[0] if found else "") :]
    return (found[0],) if found else ()


def _sign(name: str) -> str:
    if name in _SIGNS:
        return _SIGNS[name]
    if _FUNCTION.fullmatch(name):
        return f" {name}"
    letter = name.removeprefix("var").replace("ambda", "amda")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if letter.istitle() else 'SMALL'} LETTER {letter}")
    except KeyError:
        return f"\\{name}"


def _flat(pieces: Pieces) -> str:
    text = ""
    for piece, following in zip(pieces, (*pieces[1:], " "), strict=False):
        if isinstance(piece, str):
            text += piece
            continue
        first, second = _flat(piece.first).strip(), _flat(piece.second).strip()
        is_followed = not isinstance(following, str) or following[:1].isalnum()
        if piece.kind == "sub":
            text += f"_{first}" if first.isalnum() else f"_({first})"
            text += " " * (is_followed and isinstance(following, str))
        elif piece.kind == "sup" and re.fullmatch(r"[-−]?[0-9]+", first):
            text += first.translate(_RAISED)
        elif piece.kind == "sup":
            text += f"^{_enclosed(first)}{' ' * is_followed}"
        elif piece.kind == "root":
            text += f"{second.translate(_RAISED)}√({first})"
        else:
            quotient = f"{_enclosed(first)}/{_enclosed(second)}"
            is_alone = re.search(r"(?:^|[-−+=≈(<>])\s*$", text[-9:]) and not is_followed
            text += quotient if is_alone and not re.match(r"\s*[(\[]", str(following)) else f"({quotient})"
    return text


def _enclosed(text: str) -> str:
    return text if re.fullmatch(r"-?[\d.,]+|[^\W\d](?:_\w+|[²³])?", text) else f"({text})"
