"""Reads a Word document as it would be printed, with its tracked changes accepted."""

import io
import re
import zipfile
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element

from ... import limits
from ...messages import InputError, Message, Place
from .model import CELL_BREAK, ILLEGIBLE, LineKind, Writing, WrittenLine
from .plain import without_bullet
from .typography import from_symbol_font, scripts
from .word_math import latex_of, setting

_PARTS = ("document", "styles", "footnotes", "endnotes")
_NOT_SHOWN = {"del", "moveFrom", "Fallback", "pPr", "rPr", "instrText", "sdtPr"}
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_EQUATION_OBJECT = (
    "An equation is held as an object (MathType or Equation 3.0), which cannot be read. "
    "Convert it to a Word equation."
)
Run = tuple[str, str]  # "_", "^" or nothing, and the text


def read_word(data: bytes, file: str) -> Writing:
    from defusedxml.ElementTree import fromstring

    place = Place(file)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = {
                found[1]: member
                for member in archive.infolist()
                if (found := re.fullmatch(rf"word/({'|'.join(_PARTS)})\d?\.xml", member.filename))
            }
            if "document" not in members:
                raise InputError.at(place, "This is not a Word document. Save it as .docx or as PDF.")
            if sum(member.file_size for member in members.values()) > limits.WRITING_XML_BYTES:
                most = limits.WRITING_XML_BYTES
                raise InputError.at(place, f"Unpacked, it is over the limit of {most:,} bytes. Split it.")
            parts = {
                name: _without_namespaces(fromstring(archive.open(member).read(member.file_size), True))
                for name, member in members.items()
            }
    except InputError:
        raise
    except Exception as error:  # a damaged file can make a reader raise anything
        raise InputError.at(
            place, f"The document cannot be read ({error}). Save it again as .docx."
        ) from None
    reader = _Reader(file, parts.pop("styles", Element("styles")))
    try:
        lines = tuple(line for name in _PARTS if name in parts for line in reader.blocks(parts[name]))
    except RecursionError:
        raise InputError.at(place, "The document is nested too deeply. Simplify its tables.") from None
    return Writing(file, lines, tuple(reader.gaps), tuple(reader.remarks))


def _without_namespaces(root: Element) -> Element:
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    return root


class _Reader:
    def __init__(self, file: str, styles: Element) -> None:
        self.place = Place(file, 0)  # a paragraph or a table's row counts as a line
        self.styles = {style.get("styleId"): style for style in styles.iter("style")}
        self.gaps: list[Message] = []
        self.remarks: list[Message] = []

    def blocks(self, parent: Element, in_row: bool = False) -> Iterator[WrittenLine]:
        for element in parent:
            if element.tag in ("p", "tr") and not in_row:
                self.place = self.place._replace(line=(self.place.line or 0) + 1)
            if element.tag == "p":
                yield from self._paragraph(element)
            elif element.tag == "tr":
                yield from self._row(element)
            elif element.tag == "altChunk":
                text = "An embedded document was not read. Open the file in Word, and save it again."
                self.gaps.append(Message("warning", text, self.place))
            elif element.tag not in _NOT_SHOWN:
                yield from self.blocks(element, in_row)

    def _row(self, row: Element) -> Iterator[WrittenLine]:
        if row.find("trPr/del") is not None:
            return
        cells = [
            [line for line in self.blocks(cell, in_row=True) if line.text.strip()]
            for cell in (*row.findall("tc"), *row.findall("sdt/sdtContent/tc"))
        ]
        # A table may only lay the page out: a cell then holds the working itself.
        if len(cells) == 1 or any(len(cell) > 1 and any("=" in line.text for line in cell) for cell in cells):
            yield from (line for cell in cells for line in cell)
        else:
            texts = (" ".join(line.text.strip() for line in cell) for cell in cells)
            yield WrittenLine(CELL_BREAK.join(texts), self.place, "row")

    def _paragraph(self, paragraph: Element) -> Iterator[WrittenLine]:
        boxes: list[Element] = []
        text = ""
        for script, runs in groupby(self._runs(paragraph, boxes), key=lambda run: run[0]):
            piece = "".join(run[1] for run in runs)
            if script and piece.strip():
                marked = scripts("", piece.strip()) if script == "^" else scripts(piece.strip(), "")
                piece = marked + piece[len(piece.rstrip()) :]
            text += piece
        style = setting(paragraph, "pPr/pStyle") or ""
        name = setting(self.styles[style], "name") if style in self.styles else style
        kind: LineKind = "heading" if re.match("heading|title", name or "", re.I) else "prose"
        for row in text.split("\n"):
            yield WrittenLine(without_bullet(row).replace("\t", "    "), self.place, kind)
        for box in boxes:
            yield from self.blocks(box, in_row=True)

    def _runs(self, parent: Element, boxes: list[Element]) -> Iterator[Run]:
        for element in parent:
            if element.tag == "oMath":
                yield "", latex_of(element) + "\n" * (parent.tag == "oMathPara" and element is not parent[-1])
            elif element.tag == "r":
                if not any(self._is_on(element, name) for name in ("vanish", "strike", "dstrike")):
                    yield from self._run(element, self._script(element), boxes)
            elif element.tag not in _NOT_SHOWN:
                yield from self._runs(element, boxes)

    def _run(self, run: Element, script: str, boxes: list[Element]) -> Iterator[Run]:
        is_symbol = run.find("rPr/rFonts[@ascii='Symbol']") is not None
        for element in run:
            if element.tag == "t":
                yield script, from_symbol_font(element.text or "", is_symbol)
            elif element.tag in _CHARACTERS:
                yield "", _CHARACTERS[element.tag]
            elif element.tag == "sym":
                code = element.get("char", "")
                is_known = element.get("font") == "Symbol" and re.fullmatch("[0-9A-Fa-f]{2,4}", code)
                yield script, from_symbol_font(chr(int(code, 16)), True) if is_known else ILLEGIBLE
            elif element.tag in ("drawing", "pict", "object", "AlternateContent"):
                yield "", self._object(element, boxes)

    def _object(self, element: Element, boxes: list[Element]) -> str:
        if found := _text_boxes(element):
            boxes += found
        elif (embedded := element.find(".//OLEObject")) is not None:
            is_equation = re.search("Equation|Math", embedded.get("ProgID", ""))
            text = (
                _EQUATION_OBJECT if is_equation else "An embedded object was not read. Hand it in by itself."
            )
            self.gaps.append(Message("warning", text, self.place))
            return ILLEGIBLE
        else:
            self.remarks.append(Message("warning", "A picture was not read.", self.place))
        return ""

    def _property(self, run: Element, name: str) -> str | None:
        own, style = setting(run, f"rPr/{name}"), self.styles.get(setting(run, "rPr/rStyle") or "")
        return own if own is not None or style is None else setting(style, f"rPr/{name}")

    def _is_on(self, run: Element, name: str) -> bool:
        return self._property(run, name) not in (None, "0", "false", "off")

    def _script(self, run: Element) -> str:
        raised = self._property(run, "position") or ""  # in half points
        if re.fullmatch(r"-?\d{1,3}", raised) and abs(int(raised)) >= 4 and run.find("t") is not None:
            return "^" if int(raised) > 0 else "_"
        return {"superscript": "^", "subscript": "_"}.get(self._property(run, "vertAlign") or "", "")


def _text_boxes(parent: Element) -> list[Element]:
    """Each once, though Word stores a second copy for older programs."""
    if parent.tag == "txbxContent":
        return [parent]
    return [box for child in parent if child.tag != "Fallback" for box in _text_boxes(child)]
