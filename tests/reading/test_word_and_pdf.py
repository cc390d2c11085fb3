"""Written calculations in Word documents and PDFs."""

import zipfile
from pathlib import Path

import pytest
from mechcheck.engine import limits
from mechcheck.engine.messages import InputError
from mechcheck.engine.reading.writings import ILLEGIBLE, read_writing

PICTURE = "q 595 0 0 842 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x\nEI Q "


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def sign(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


def word(folder, body, opening=""):
    with zipfile.ZipFile(folder / "x.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        document = f'<w:document xmlns:w="w" xmlns:m="m"><w:body>{body}</w:body></w:document>'
        archive.writestr("word/document.xml", opening + document)
    return read_writing(folder / "x.docx")


def pdf(folder, *pages):
    kids = " ".join(f"{3 + 2 * at} 0 R" for at in range(len(pages)))
    standard = "/Type/Font/Subtype/Type1/BaseFont"
    font = f"<</Font<</F<<{standard}/Helvetica>>/S<<{standard}/Symbol>>>>>>"
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"]
    for content in pages:
        page = f"/Parent 2 0 R/MediaBox[0 0 595 842]/Resources{font}/Contents {len(objects) + 2} 0 R"
        objects += [f"<</Type/Page{page}>>", f"<</Length {len(content)}>>\nstream\n{content}\nendstream"]
    body = "".join(f"{number} 0 obj\n{text}\nendobj\n" for number, text in enumerate(objects, 1))
    (folder / "x.pdf").write_text(f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R>>\n%%EOF")
    return read_writing(folder / "x.pdf")


def at(x, y, text, size=10):
    return f"BT /F {size} Tf {x} {y} Td ({text}) Tj ET "


def texts(writing):
    return [line.text for line in writing.lines]


RAISED, LOWERED = '<w:vertAlign w:val="superscript"/>', '<w:vertAlign w:val="subscript"/>'


@pytest.mark.parametrize(
    ("paragraph", "expected"),
    [
        (
            run("F") + run("t", LOWERED) + run(" = 10") + run("-", RAISED) + run("3", RAISED),
            "F_{t} = 10^{-3}",
        ),
        (run("20") + run("o", RAISED), "20°"),
        (
            run("s", '<w:rFonts w:ascii="Symbol"/>') + '<w:r><w:sym w:font="Symbol" w:char="F0B4"/></w:r>',
            "σ×",
        ),
        (
            f"{run('d = ')}<w:del>{run('3')}</w:del><w:ins>{run('4')}</w:ins>{run('9', '<w:vanish/>')}",
            "d = 4",
        ),
        (
            f"<m:oMath><m:f><m:num>{sign('a+b')}</m:num><m:den>{sign(2)}</m:den></m:f></m:oMath>",
            r"\frac{a+b}{2}",
        ),
        (f"<m:oMath><m:rad><m:deg>{sign(3)}</m:deg><m:e>{sign(8)}</m:e></m:rad></m:oMath>", r"\sqrt[3]{8}"),
        (
            f"<m:oMath><m:sSup><m:e><m:d><m:e>{sign('a-b')}</m:e></m:d></m:e><m:sup>{sign(2)}</m:sup></m:sSup></m:oMath>",
            "(a-b)^{2}",
        ),
        (
            f"<m:oMath>{sign('F')}<m:func><m:fName>{sign('tan')}</m:fName><m:e>{sign('20°')}</m:e></m:func></m:oMath>",
            r"F \tan 20°",
        ),
    ],
)
def test_word_text_reads_as_it_is_printed(tmp_path, paragraph, expected):
    assert texts(word(tmp_path, f"<w:p>{paragraph}</w:p>")) == [expected]


def test_a_text_box_is_read_once(tmp_path):
    box = f"<w:txbxContent><w:p>{run('a = 1')}</w:p></w:txbxContent>"
    both = (
        f"<w:AlternateContent><w:Choice>{box}</w:Choice><w:Fallback>{box}</w:Fallback></w:AlternateContent>"
    )
    assert texts(word(tmp_path, f"<w:p><w:r>{both}</w:r></w:p>")) == ["a = 1"]


def test_an_equation_object_is_a_gap(tmp_path):
    embedded = '<w:r><w:object><w:OLEObject ProgID="Equation.DSMT4"/></w:object></w:r>'
    writing = word(tmp_path, f"<w:p>{run('F = ')}{embedded}</w:p>")
    assert texts(writing) == [f"F = {ILLEGIBLE}"]
    assert "MathType" in writing.gaps[0].text


@pytest.mark.parametrize(
    ("body", "opening", "cause"),
    [
        ("&a;", '<!DOCTYPE d [<!ENTITY a "b">]>', "cannot be read"),
        ("<w:sdt>" * 5000 + "</w:sdt>" * 5000, "", "nested too deeply"),
        (" " * limits.WRITING_XML_BYTES, "", "Unpacked"),
    ],
    ids=["entities", "nesting", "size"],
)
def test_a_word_document_is_refused_with_its_cause(tmp_path, body, opening, cause):
    with pytest.raises(InputError, match=cause):
        word(tmp_path, body, opening)


def test_typeset_formulas_come_back_as_they_were_written():
    found = texts(read_writing(Path(__file__).with_name("typeset") / "formulas.pdf"))
    assert found[2:] == [
        "Load | F_{r} | 3.4 kN",
        "Speed | n | 720 rpm",
        r"τ = K_{B} \frac{8FD}{πd^{3}} = 1.172 \frac{8(210)(24)}{π(3)^{3}} = 557 MPa",
        r"M = \sqrt{M_{V}^{2} + M_{H}^{2}} = \sqrt{205.4^{2} + 134.5^{2}} = 245.5 N · m",
        r"d = \sqrt[3]{\frac{16T_{e}}{πτ_{all}}} = \sqrt[3]{\frac{16 × 575 × 10^{3}}{π × 48}} = 39.37 mm",
        r"L_{10} = (\frac{C}{P})^{10/3} = (\frac{29.5}{4.08})^{10/3} = 731",
        r"C_{v} = \frac{5.6}{5.6 + \sqrt{v}} = \frac{5.6}{5.6 + \sqrt{7.863}} = 0.6663",
        r"n = \frac{1}{\frac{σ_{a}′}{S_{e}} + \frac{σ_{m}}{S_{ut}}} = 1.84",
        "k_{a} = 4.51(620)^{−0.265} = 0.821    " r"S_{ut} = \frac{2211}{3^{0.145}} = 1885",
        r"S_{w} = \frac{bQd_{p}K}{cos^{2} ψ} = e^{µθ} ≈ 12 906",
        r"\dot{m} = \frac{H}{c_{p}ΔT} = 0.0043",
        "F_{t} = 2T/d = 1695 N",
    ]


def test_a_pdf_keeps_scripts_by_their_position(tmp_path):
    raised = "BT /F 10 Tf 50 700 Td (F) Tj /F 7 Tf -2 Ts (t) Tj /F 10 Tf 0 Ts ( = 10) Tj 4 Ts (3) Tj 0 Ts ET "
    assert texts(pdf(tmp_path, raised + at(50, 688, "b = 2"))) == ["F_{t} = 10^{3}", "b = 2"]


def test_a_root_whose_sign_is_only_drawn_is_illegible(tmp_path):
    content = at(50, 700, "a =") + at(75, 700, "16") + at(90, 700, "= 4") + "75 709 m 86 709 l S"
    assert ILLEGIBLE in texts(pdf(tmp_path, content))[0]


def test_the_standard_symbol_font_is_greek(tmp_path):
    assert texts(pdf(tmp_path, "BT /S 10 Tf 50 700 Td (s=2p) Tj ET")) == ["σ=2π"]


def test_an_underline_is_no_fraction(tmp_path):
    content = at(50, 700, "1200") + "50 698.5 m 72 698.5 l S " + at(50, 688, "3400 more")
    assert texts(pdf(tmp_path, content)) == ["1200", "3400 more"]


def test_a_tight_table_is_no_fraction_and_keeps_its_cells_apart(tmp_path):
    cells = at(51, 700, "12") + at(65, 700, "500") + at(51, 686, "34") + at(65, 686, "600")
    rules = "50 696 m 63 696 l S 63 696 m 83 696 l S " + "".join(
        f"{x} 682 m {x} 710 l S " for x in (50, 63, 83)
    )
    assert texts(pdf(tmp_path, cells + rules)) == ["12 | 500", "34 | 600"]


def test_a_scanned_page_among_others_is_a_gap(tmp_path):
    writing = pdf(tmp_path, at(50, 700, "a = 1"), PICTURE)
    assert texts(writing) == ["a = 1"]
    assert [gap.place.cell for gap in writing.gaps] == ["page 2"]


@pytest.mark.parametrize(
    ("pages", "cause"),
    [
        ([PICTURE + at(9, 9, "Scanned by phone")], "is a scan or a picture"),
        ([PICTURE + "3 Tr " + at(50, 700, "a = 1")], "character recognition"),
        ([""] * (limits.PDF_PAGES + 1), "pages"),
    ],
    ids=["scan", "recognised", "long"],
)
def test_a_pdf_is_refused_with_its_cause(tmp_path, pages, cause):
    with pytest.raises(InputError, match=cause):
        pdf(tmp_path, *pages)


def test_a_damaged_pdf_is_refused(tmp_path):
    (tmp_path / "x.pdf").write_text("%PDF-1.4\ncut short")
    with pytest.raises(InputError, match="damaged"):
        read_writing(tmp_path / "x.pdf")


def test_a_slow_pdf_is_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "PDF_SECONDS", 0)
    with pytest.raises(InputError, match="seconds"):
        pdf(tmp_path, at(50, 700, "a = 1"))
