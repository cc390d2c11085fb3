"""Reads Markdown. markdown-it finds the blocks; within a line, a star is far more often a product."""

import html
import re
from collections.abc import Iterator
from itertools import accumulate

from ...messages import Message, Place
from .latex import MATH_ENVIRONMENTS, math_lines
from .model import CELL_BREAK, LineKind, Writing, WrittenLine
from .plain import unwrapped, without_bullet

_MATH = re.compile(
    r"\$\$(?P<a>[^$]++)\$\$|\\\[(?P<b>(?:(?!(?<!\\)\\\[).)+?)\\\]|\\\((?P<c>(?:(?!\\\().)+?)\\\)"
    rf"|(?P<d>\\begin\{{(?P<name>(?:{MATH_ENVIRONMENTS})\*?)\}}(?:(?!\\begin\{{(?P=name)).)*?\\end\{{(?P=name)\}})"
    r"|(?<!\\)\$(?P<e>[^$\n]++(?:\n[^$\n]++)?)\$(?!\d)",
    re.S,
)
_HELD = re.compile("\x01([0-9]+)\x02")
_COMMENT = re.compile(r"<!--(?:(?!<!--).)*?-->", re.S)
_PICTURE = re.compile(r"!\[[^\[\]]*\]\([^()]*\)|<img\b[^<>]*>")
_REPLACED = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\[([^\[\]]*)\]\((?:https?:|#|\./)[^()]*\)", r"\1"),
        (r"~~[^~]+~~|<(del|s|strike)>[^<>]*</\1>", ""),  # the author struck it out
        (r"<sub>([^<>]*)</sub>", r"_{\1}"),
        (r"<sup>([^<>]*)</sup>", r"^{\1}"),
        (r"(?<=\w)~(\w{1,8})~", r"_{\1}"),
        (r"\^(-?[\w.]{1,8})\^(?![\w({])", r"^{\1}"),
        (r"</t[dh]>\s*<t[dh]\b[^<>]*>", CELL_BREAK),
        (r"</?(?:b|i|u|em|strong|mark|code|p|h[1-6]|ul|ol|li|tr|td|th|thead|tbody)>", ""),
        (r"</?(?:span|div|font|center|table)\b[^<>]*>|`+", ""),
        # Emphasis opens and closes at the edge of a word, which a product or a power does not.
        (r"(?<![\w)\]}*\x02])(\*\*\*?|__)(?=[^\s*])(.{1,500}?)(?<=[^\s*])\1(?![\w(*\x01])", r"\2"),
        (r"(?<![\w)\]}*\x02])([*_])(?=[^\s*_{])([^*]{1,500}?)(?<=[^\s*])\1(?![^\W_]|[(*{\x01])", r"\2"),
        (r"\\([*_#|<>.$%&~+-])", r"\1"),
        (r"\\$", ""),
    )
)
_SCRIPT_LANGUAGES = ("python", "py", "python3", "matlab", "octave", "julia")


def read_markdown(text: str, file: str) -> Writing:
    return markdown_at(text, Place(file))


def markdown_at(text: str, place: Place) -> Writing:
    text = _COMMENT.sub(lambda found: "\n" * found[0].count("\n"), re.sub("[\x01\x02]", "", text))
    pictures = (number for number, row in enumerate(text.split("\n"), 1) if _PICTURE.search(row))
    remarks = [Message("warning", "A picture was not read.", place._replace(line=line)) for line in pictures]
    return Writing(place.file or "", unwrapped(_Reader(text, place).lines()), remarks=tuple(remarks))


class _Reader:
    """Formulas are held aside while the rest is read, as nothing in them is Markdown."""

    def __init__(self, text: str, place: Place) -> None:
        self.place = place
        self.formulas: list[re.Match[str]] = []
        self.text = _MATH.sub(self._hold, text)
        self.rows = self.text.split("\n")
        self.numbers = list(accumulate((self._raw(row).count("\n") + 1 for row in self.rows), initial=1))

    def _hold(self, found: re.Match[str]) -> str:
        self.formulas.append(found)
        return f"\x01{len(self.formulas) - 1}\x02"

    def _raw(self, text: str) -> str:
        return _HELD.sub(lambda held: self.formulas[int(held[1])][0], text)

    def lines(self) -> Iterator[WrittenLine]:
        from markdown_it import MarkdownIt

        parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 100}).enable("table")
        kind: LineKind = "prose"
        for token in parser.disable(["reference", "inline"]).parse(self.text):
            at = token.map[0] if token.map else 0
            if token.type == "tr_open":  # from the source, as the parser drops cells beyond the header's
                cells = re.split(r"(?<!\\)\|", self.rows[at].strip().removeprefix("|").removesuffix("|"))
                yield from self._written(CELL_BREAK.join(map(str.strip, cells)), at, "row")
            if token.type in ("heading_open", "paragraph_open", "tr_open"):
                kind = "heading" if token.type == "heading_open" else "row" if token.tag == "tr" else "prose"
                yield WrittenLine("", self.place)
            elif token.type == "inline" and kind != "row":
                for offset, row in enumerate(token.content.split("\n")):
                    yield from self._written(row, at + offset, kind)
            elif token.type in ("fence", "code_block"):
                yield from self._verbatim(
                    token.content, token.info.strip(" {}"), at + (token.type == "fence")
                )

    def _verbatim(self, text: str, language: str, at: int) -> Iterator[WrittenLine]:
        if language in ("math", "latex", "tex"):
            yield from math_lines(self._raw(text).replace("$", ""), self._place(at))
            return
        for offset, row in enumerate(text.removesuffix("\n").split("\n")):
            if language.lower() in _SCRIPT_LANGUAGES:
                yield WrittenLine(self._raw(row), self._place(at + offset), "code")
            else:
                yield from self._written(row, at + offset, "prose")

    def _place(self, at: int) -> Place:
        return self.place._replace(line=self.numbers[at])

    def _written(self, row: str, at: int, kind: LineKind) -> Iterator[WrittenLine]:
        row = without_bullet(_PICTURE.sub("", row))
        kind = "row" if "</td>" in row or "</th>" in row else kind
        for pattern, replacement in _REPLACED:
            row = pattern.sub(replacement, row)
        row = re.sub(r"<br ?/?>", " " if kind == "row" else "\n", row)
        place, parts = self._place(at), [""]
        for position, piece in enumerate(_HELD.split(row)):
            if position % 2:
                found = self.formulas[int(piece)]
                source = next(found[group] for group in "abcde" if found[group])
                first, *rest = list(math_lines(source, place)) or [WrittenLine("", place)]
                if rest and kind != "row":
                    yield from (WrittenLine(part.strip(), place, kind) for part in parts)
                    yield from (first, *rest[:-1])
                    place, parts = rest[-1].place, [rest[-1].text]
                else:
                    place = first.place if parts == [""] else place
                    parts[-1] += " ".join(line.text for line in (first, *rest))
            else:
                head, *others = html.unescape(piece).split("\n")
                needs_space = head[:1].isalpha() and re.search(r"\\[A-Za-z]+$", parts[-1][-20:])
                parts[-1] += " " * bool(needs_space) + head
                parts += others
        yield from (WrittenLine(part.strip(), place, kind) for part in parts)
