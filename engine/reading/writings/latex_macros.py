"""Cuts LaTeX into tokens, and writes out the author's own macros within a limit."""

import re

from ... import limits
from ...messages import InputError, Place

TOKEN = re.compile(r"\\[A-Za-z]+(?:\*(?=\s*[{\[]))?|\\.?|\$\$?|#\d|[^\S\n]+|[^\\$#{}\[\]&~\s]+|.", re.S)
_DEFINING = {r"\newcommand", r"\renewcommand", r"\providecommand", r"\def", r"\DeclareSIUnit"}
_LONGEST_OPTION = 60  # tokens


class Tokens:
    def __init__(self, tokens: list[str]) -> None:
        self.left = tokens[::-1]
        self.newlines = 0  # taken so far

    def __bool__(self) -> bool:
        return bool(self.left)

    def take(self) -> str:
        token = self.left.pop() if self.left else ""
        self.newlines += token.endswith("\n")
        return token

    def peek(self) -> str:
        """The next token that is not a blank."""
        return next((token for token in self.left[:-3:-1] if token.strip(" \t")), "")

    def skip_space(self) -> None:
        while self.left and not self.left[-1].strip(" \t"):
            self.take()

    def option(self) -> str:
        """What stands in square brackets next, if anything."""
        ahead = self.left[:-_LONGEST_OPTION:-1]
        if ahead[:1] != ["["] or "]" not in ahead:
            return ""
        return "".join([self.take() for _ in range(ahead.index("]") + 1)][1:-1])

    def argument(self) -> str:
        self.skip_space()
        if (first := self.take()) != "{":
            return first
        depth, parts = 1, []
        while self.left and (depth := depth + {"{": 1, "}": -1}.get(self.left[-1], 0)):
            parts.append(self.take())
        self.take()
        return "".join(parts)


def without_macros(text: str, place: Place) -> str:
    """Each line keeps its number."""
    tokens = Tokens(TOKEN.findall(text))
    parts: list[str] = []
    macros: dict[str, tuple[int, str, str]] = {}  # the count of arguments, the first one's default, the body
    room = limits.WRITING_CHARACTERS
    while tokens:
        token, newlines = tokens.take(), tokens.newlines
        if token.rstrip("*") in _DEFINING:
            name, count, default = tokens.argument().strip(), tokens.option(), tokens.option()
            while re.fullmatch(r"#\d", tokens.peek()):
                count = tokens.argument()[1]
            if name.startswith("\\"):
                macros[name] = (int(count) if re.fullmatch("[0-9]", count) else 0, default, tokens.argument())
        elif token in macros:
            arity, default, body = macros[token]
            arguments = [tokens.option() or default] if default else []
            arguments += [tokens.argument() for _ in range(arity - len(arguments))]
            by_mark = {f"#{at}": argument for at, argument in enumerate(arguments, 1)}
            pieces = [by_mark.get(piece, piece) for piece in TOKEN.findall(body)]
            if (room := room - 1 - len(body) - sum(map(len, pieces))) < 0:
                raise InputError.at(place, f"The macro {token} grows without end. Write it out.")
            tokens.left += [t for piece in pieces for t in TOKEN.findall(piece.replace("\n", " "))][::-1]
        else:
            parts.append(" " * bool(parts and token[0].isalpha() and _is_command(parts[-1])) + token)
        parts += ["\n"] * (tokens.newlines - newlines)
    return "".join(parts)


def _is_command(token: str) -> bool:
    return token.startswith("\\") and token[-1].isalpha()
