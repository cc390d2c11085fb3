"""Takes out of LaTeX all that is layout, and leaves the words and the mathematics. Nothing is run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...messages import Message, Place
from .latex_macros import TOKEN, Tokens, without_macros
from .latex_units import UNIT_COMMANDS, quantity_text
from .model import CELL_BREAK, LineKind, Writing, WrittenLine
from .plain import unwrapped

MATH_ENVIRONMENTS = (
    "align|aligned|alignat|flalign|equation|eqnarray|gather|gathered|multline|split|displaymath|dmath"
)
_TABLES = {"tabular": 1, "tabularx": 2, "tabulary": 2, "longtable": 1, "tblr": 1}  # and their arguments
_OTHER_ARGUMENTS = {"array": 1, "alignat": 1, "minipage": 1, "multicols": 1, "wrapfigure": 2}
_HEADINGS = {"title", "chapter", "section", "subsection", "subsubsection", "paragraph"}
# How many of its arguments go with each command. A further one stays, without its braces.
_LAYOUT = {
    **dict.fromkeys(re.findall(r"\w+", """
        textbf textit emph underline uline texttt textsc textsf textsl boxed Aboxed fbox framebox hl
        ensuremath caption author date noindent indent centering raggedright maketitle
        hline toprule midrule bottomrule
        nonumber notag displaystyle textstyle newpage clearpage pagebreak bigskip medskip smallskip hfill
        vfill small footnotesize normalsize large Large LARGE huge Huge bfseries itshape bf it rm em
        tableofcontents endhead endfirsthead tightlist allowdisplaybreaks"""), 0),
    **dict.fromkeys(re.findall(r"\w+", """
        label tag ref eqref cref autoref cite vspace hspace cline cmidrule color textcolor colorbox rowcolor
        cellcolor phantom hphantom vphantom pagestyle thispagestyle documentclass usepackage geometry sisetup
        includegraphics input include href"""), 1),
    **dict.fromkeys(("multicolumn", "multirow", "setlength", "setcounter", "resizebox", "rule"), 2),
}  # fmt: skip
_SIGNS = {
    "textdegree": "°", "degree": "°", "textmu": "µ", "texttimes": "×", "textperiodcentered": "·",
    "ldots": "…", "dots": "…", "%": "%", "&": "&", "#": "#", "$": "$",
}  # fmt: skip
_SCRIPTS = {"textsubscript": "_", "textsuperscript": "^"}
_COMMENT = re.compile(r"(\\.)|%.*")
_NOT_TYPESET = re.compile(
    r"\\begin\{(comment|tikzpicture)\}(?:(?!\\begin\{\1\}).)*?\\end\{\1\}|\\iffalse\b(?:(?!\\if).)*?\\fi\b",
    re.S,
)
_RELATION = re.compile(r"[=<>≈]|\\(?:approx|simeq|[lg]eq?)(?![a-z])")


def read_latex(text: str, file: str) -> Writing:
    text = _COMMENT.sub(lambda found: found[1] or "", text)
    text = _NOT_TYPESET.sub(lambda found: "\n" * found[0].count("\n"), text)
    text = without_macros(text, Place(file)).partition(r"\end{document}")[0]
    preamble, opening, body = text.partition(r"\begin{document}")
    reader = _Reader(body if opening else text, Place(file, preamble.count("\n") + 1 if opening else 1))
    title = re.search(r"\\title\{([^{}]{1,300})\}", preamble) if opening else None
    heading = (
        _Reader(title[0], Place(file, preamble.count("\n", 0, title.start()) + 1)).read() if title else []
    )
    lines = unwrapped([*heading, *reader.read()])
    return Writing(file, lines, tuple(reader.gaps), tuple(reader.remarks))


def math_lines(text: str, place: Place) -> Iterator[WrittenLine]:
    """The lines of one formula, which is given without its dollar signs."""
    return (line for line in _Reader(text, place, displays=1).read() if line.text)


@dataclass
class _Reader:
    source: str
    place: Place  # of the token in hand
    displays: int = 0  # how many displayed formulas are open
    gaps: list[Message] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)

    def read(self) -> list[WrittenLine]:
        self.tokens = Tokens(TOKEN.findall(self.source))
        self.lines: list[WrittenLine] = []
        self.parts: list[str] = []
        self.closers: list[str] = []  # what each open brace ends with
        self.tables, self.is_inline, self.is_heading, self.has_dollars = 0, False, False, False
        first = self.place.line or 1
        self.start = self.place
        while self.tokens:
            self.place = self.place._replace(line=first + self.tokens.newlines)
            self._take(self.tokens.take())
        self._end_line()
        return self.lines

    def _take(self, token: str) -> None:
        is_math = self.displays or self.is_inline
        if token == "\n":
            if is_math or self.tables or self.is_heading:
                self._add(" ")
            else:
                self._end_line()
        elif token == "$$" and not self.is_inline:
            self.has_dollars = not self.has_dollars
            self._display(self.has_dollars)
        elif token in (r"\[", r"\]"):
            self._display(token == r"\[")
        elif token in ("$", r"\(", r"\)"):
            self.is_inline = not self.is_inline
        elif token == "{":
            is_argument = is_math or (self.parts and self.parts[-1][-1] in "_^}") or self._follows_command()
            self.closers.append("}" if is_argument else "")
            self._add("{" if is_argument else "")
        elif token == "}":
            self._close()
        elif token == "&":
            self._add(CELL_BREAK if self.tables else self._alignment())
        elif token.startswith("\\"):
            self._command(token[1:].rstrip("*"))
        elif token != "$$":
            self._add(" " if token == "~" else token)

    def _command(self, name: str) -> None:
        if name in ("\\", "newline", "par", "tabularnewline", "item"):
            self._end_line()
            label = self.tokens.option()
            self._add(f"{label.replace('$', '')} " if name == "item" and label else "")
        elif name in ("begin", "end"):
            self._environment(self.tokens.argument().rstrip("*"), name == "begin")
        elif name in _HEADINGS or name in ("intertext", "shortintertext"):
            self._end_line()
            self.tokens.option()
            self.is_heading = self._open("\n") and name in _HEADINGS
        elif name in _LAYOUT:
            self._layout(name)
        elif name == "footnote":
            self._add(" (" if self._open(")") else "")
        elif name in UNIT_COMMANDS and self.tokens.peek() in ("{", "["):
            self._add(quantity_text(name, self.tokens))
        elif name == "\n":
            self._add(" ")
        else:
            self._add(_SIGNS.get(name) or _SCRIPTS.get(name) or f"\\{name}")

    def _layout(self, name: str) -> None:
        for _ in range(_LAYOUT[name]):
            self.tokens.option()
            argument = self.tokens.argument()
        if name == "includegraphics":
            self.remarks.append(Message("warning", "A picture was not read.", self.place))
        elif name in ("input", "include"):
            text = f"The file {argument} is not read with this one. Paste its text in."
            self.gaps.append(Message("warning", text, self.place))
        self._open("")

    def _environment(self, name: str, opens: bool) -> None:
        if opens:
            if not re.fullmatch(MATH_ENVIRONMENTS, name):
                self.tokens.option()
            for _ in range(_TABLES.get(name) or _OTHER_ARGUMENTS.get(name, 0)):
                self.tokens.argument()
        if re.fullmatch(MATH_ENVIRONMENTS, name):
            self._display(opens)
            return
        self._end_line()
        if name in _TABLES:
            self.tables = max(0, self.tables + (1 if opens else -1))

    def _display(self, opens: bool) -> None:
        self._end_line()
        self.displays = max(0, self.displays + (1 if opens else -1))

    def _alignment(self) -> str:
        """A mark beside a sign only aligns it. Any other parts two formulas."""
        before = "".join(self.parts[-3:]).strip()
        return " " if not before or before[-1] == "=" or _RELATION.match(self.tokens.peek()) else r" \quad "

    def _open(self, closer: str) -> bool:
        if self.tokens.peek() != "{":
            return False
        self.tokens.skip_space()
        self.tokens.take()
        self.closers.append(closer)
        return True

    def _close(self) -> None:
        closer = self.closers.pop() if self.closers else ""
        if closer == "\n":
            self._end_line()
        else:
            self._add(closer)

    def _follows_command(self) -> bool:
        return bool(self.parts and re.fullmatch(r"\\[A-Za-z]+", self.parts[-1]))

    def _add(self, text: str) -> None:
        if not text or (not self.parts and text.isspace()):
            return
        if not self.parts:
            self.start = self.place
        if text[0].isalpha() and self._follows_command():
            self.parts.append(" ")
        self.parts.append(text)

    def _end_line(self) -> None:
        text = " ".join("".join(self.parts).split())
        kind: LineKind = "heading" if self.is_heading else "row" if self.tables else "prose"
        self.lines.append(WrittenLine(text, self.start, kind))
        self.parts, self.is_heading = [], False
