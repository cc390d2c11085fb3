"""Written calculations in text, Markdown, LaTeX, notebooks and sheets."""

import json
import re
import zipfile

import openpyxl
import pytest
from mechcheck.engine import limits
from mechcheck.engine.messages import InputError
from mechcheck.engine.reading.writings import ILLEGIBLE, read_writing, writing_from_text

SENTENCE = "The eyes of the spring are far apart, and the band that holds the leaves is 80"


def texts(text, kind):
    return [line.text for line in writing_from_text(text, "x", kind).lines]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("F = 2*3*4 = **24 N**", ["F = 2*3*4 = 24 N"]),
        ("F = 2 * a * b, and *d* = 4", ["F = 2 * a * b, and d = 4"]),
        ("J = pi*d**4/32 + x**2", ["J = pi*d**4/32 + x**2"]),
        ("y = (a)*(b)*(c)*2", ["y = (a)*(b)*(c)*2"]),
        ("F_t = T_1/r_1 and _so_ on", ["F_t = T_1/r_1 and so on"]),
        ("x = 2^3*4^2", ["x = 2^3*4^2"]),
        ("- **Load:** $F_t = a*b*c$ N", ["Load: F_t = a*b*c N"]),
        ("T<sub>c</sub> = 10<sup>3</sup> &times; 2", ["T_{c} = 10^{3} × 2"]),
        ("a < 5 and b > 3", ["a < 5 and b > 3"]),
        ("F = ~~12~~ 15 N <!-- was 9 -->", ["F =  15 N"]),
        ("$$\na = b\n- c\n$$", ["a = b - c"]),
        ("$$\\begin{aligned} a &= 1 \\\\[2pt] &= 2 \\end{aligned}$$", ["a = 1", "= 2"]),
        ("| a | b |\n|---|---|\n| $|x|$ | 2 | extra |", ["a | b", "|x| | 2 | extra"]),
        ("[d]: 40", ["[d]: 40"]),
        ("a = 1<br>b = 2", ["a = 1", "b = 2"]),
        ("It costs $5 or $6.", ["It costs $5 or $6."]),
    ],
)
def test_markdown_loses_its_markup_and_keeps_its_mathematics(source, expected):
    assert texts(source, "md") == expected


def test_markdown_lines_keep_their_numbers_and_kinds():
    source = "# T\n\n$$\na = 1\n$$\n\n    b = 2\n\n```python\nc = 3\n```\n![sketch](a.png)\n"
    writing = writing_from_text(source, "x", "md")
    found = [(line.place.line, line.kind, line.text) for line in writing.lines]
    assert found == [(1, "heading", "T"), (4, "prose", "a = 1"), (7, "prose", "b = 2"), (10, "code", "c = 3")]
    assert [remark.place.line for remark in writing.remarks] == [12]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"$R = 95\%$ % was 90", ["R = 95%"]),
        (r"\textbf{Load} $F = \boxed{3}$~kN\label{f}", ["Load F = 3 kN"]),
        (r"$A = 2$ MPa$\cdot$mm", [r"A = 2 MPa\cdot mm"]),
        (r"\SI{140}{\newton\per\milli\metre\squared}, \qty{3}{kN.m}", ["140 N/mm^2, 3 kN·m"]),
        (r"\si{N/mm^2} \ang{20} \num{1.5e3}", ["N/mm^2 20° 1.5e3"]),
        (r"\newcommand{\q}[2]{#1\,\mathrm{#2}}$d=\q{3}{mm}$", [r"d=3\,\mathrm{mm}"]),
        (r"\def\Ft{F_t}$\pi\Ft$", [r"\pi F_t"]),
        (r"\begin{align} a &= 1 & b &= 2 \end{align}", [r"a = 1 \quad b = 2"]),
        (
            r"\begin{tabular}{l|r}\hline Load & 3 kN \\ \multicolumn{2}{c}{End}\end{tabular}",
            ["Load | 3 kN", "End"],
        ),
        ("\\iffalse\na = 1\n\\fi b = 2", ["b = 2"]),
        (r"\usepackage{x}\begin{document}a = 1\end{document}b = 2", ["a = 1"]),
        (r"\begin{itemize}\item[$d$] = 4 mm \item b\end{itemize}", ["d = 4 mm", "b"]),
    ],
)
def test_latex_loses_its_layout(source, expected):
    assert texts(source, "tex") == expected


def test_another_latex_file_is_a_gap_and_is_not_opened(tmp_path):
    (tmp_path / "part.tex").write_text("b = 2")
    (tmp_path / "main.tex").write_text("a = 1\n\\input{part}")
    writing = read_writing(tmp_path / "main.tex")
    assert [line.text for line in writing.lines] == ["a = 1"]
    assert [gap.place.line for gap in writing.gaps] == [2]


@pytest.mark.parametrize(
    ("after", "is_joined"),
    [("mm wide.", True), ("mm and so t = 9 mm", True), ("m = 4 mm", False), ("stress = 3/2 = 1.5", False)],
)
def test_a_wrapped_figure_keeps_its_unit_and_a_new_step_keeps_its_line(after, is_joined):
    assert texts(f"{SENTENCE}\n{after}", "txt") == (
        [f"{SENTENCE} {after}"] if is_joined else [SENTENCE, after]
    )


def test_a_name_stays_with_the_figure_on_the_next_line():
    assert texts(f"{SENTENCE} mm wide, under a load of\nW = 3 kN", "txt")[0].endswith("load of W = 3 kN")


def test_a_notebook_gives_its_text_code_and_output():
    cells = [
        {"cell_type": "markdown", "source": ["$d = 4$ mm"]},
        {"cell_type": "code", "source": "r = d/2  # mm", "outputs": [{"text": ["r = 2.0 mm\n"]}]},
    ]
    lines = writing_from_text(json.dumps({"cells": cells}), "x", "ipynb").lines
    assert [(line.text, line.kind, line.place.cell) for line in lines] == [
        ("d = 4 mm", "prose", "cell 1"),
        ("r = d/2  # mm", "code", "cell 2"),
        ("r = 2.0 mm", "prose", "output of cell 2"),
    ]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Unit,Value,Symbol,Item\nkW,7.5,P,Power\n-,22,z,Teeth", ["Power: P = 7.5 kW", "Teeth: z = 22"]),
        ("Speed [rpm];960\nBore;d;4,5;mm", ["Speed = 960 rpm", "Bore: d = 4,5 mm"]),
        ("Bore,d,40,mm\nRadius,r,d/2,20,mm", ["Bore: d = 40 mm", "Radius: r = d/2 = 20 mm"]),
        (
            'Bore,d,40,mm\nArea,A,"=PI()*POWER($C$1,2)/4",mm2',
            ["Bore: d = 40 mm", "A = pi*((d)^(2))/4  # mm2 Area"],
        ),
        (
            "Upper,2,N\nRight,-3,N\nSum,=SUM(B1:B2),N",
            ["Upper = 2 N", "Right = -3 N", "Sum = (2 + (-3))  # N"],
        ),
        ("Load,F,=Z9*2,N", [f"F = {ILLEGIBLE}*2  # N Load"]),
        ("Case,1,2,3", ["Case | 1 | 2 | 3"]),
    ],
)
def test_a_sheet_reads_as_statements(tmp_path, rows, expected):
    (tmp_path / "x.csv").write_text(rows)
    assert [line.text for line in read_writing(tmp_path / "x.csv").lines] == expected


def test_a_workbook_gives_its_formulas_also_where_they_were_filled_down(tmp_path):
    book = openpyxl.Workbook()
    for row in (["a", 3], ["b", "=B1*2"], ["c", "=B2*2"]):
        book.active.append(row)
    book.save(tmp_path / "raw.xlsx")
    stored = {"B1*2": '<f t="shared" si="0">B1*2</f><v>6</v>', "B2*2": '<f t="shared" si="0"/><v>12</v>'}
    with zipfile.ZipFile(tmp_path / "raw.xlsx") as raw, zipfile.ZipFile(tmp_path / "x.xlsx", "w") as archive:
        for name in raw.namelist():
            text = re.sub(r"<f>(.*?)</f><v ?(?:/>|></v>)", lambda f: stored[f[1]], raw.read(name).decode())
            archive.writestr(name, text)
    found = [line.text for line in read_writing(tmp_path / "x.xlsx").lines]
    assert found == ["a = 3", "b = a*2 = 3*2 = 6", "c = b*2 = 6*2 = 12"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.txt", b" \n", "holds no text"),
        ("a.txt", b"a" * (limits.WRITING_LINE_CHARACTERS + 1), "This line is over"),
        ("a.txt", b"a\n" * (limits.WRITING_LINES + 1), "lines"),
        ("a.md", b"a" * (limits.WRITING_CHARACTERS + 1), "The text is over"),
        ("a.csv", b"a,1\n" * (limits.WRITING_LINES + 1), "rows"),
        ("a.tex", rb"\def\a{\a\a}\a", "grows without end"),
        ("a.ipynb", b'{"cells": [1]}', "not a notebook"),
        ("a.ipynb", b"[" * 100_000, "not a notebook"),
        ("a.jpg", b"\xff\xd8\xff\xe0", "a picture"),
        ("a.doc", b"\xd0\xcf\x11\xe0", "old .doc"),
        ("a.pdf", b"a = 1", "not a .pdf"),
        ("a.docx", b"PK\x03\x04 cut short", "cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_is_refused_with_its_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_writing(tmp_path / name)
