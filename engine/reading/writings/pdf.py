"""Reads a PDF that has a text layer, and refuses a scan."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from ... import limits
from ...messages import InputError, Message, Place
from .model import ILLEGIBLE, Writing, WrittenLine
from .pdf_formulas import with_formulas
from .pdf_glyphs import glyphs_of, uprights_of
from .pdf_lines import page_lines
from .plain import unwrapped

_FAULTS = {
    "pages": f"The PDF is over the limit of {limits.PDF_PAGES} pages. Split it.",
    "password": "This PDF has a password. Save it without one.",
    "memory": f"The PDF needs over {limits.PDF_MEMORY_BYTES:,} bytes of memory. Print it to a new PDF.",
    "time": f"The PDF takes more than {limits.PDF_SECONDS} seconds to read. Split it.",
    "damage": "The PDF is damaged, and cannot be read. Save it again.",
}
_REMEDY = "Ask for the file that it was made from, or type the steps out."
_LEAST_TEXT = 100  # characters on a page that is one picture; a scanner's stamp has fewer


def read_pdf(data: bytes, file: str) -> Writing:
    lines: list[WrittenLine] = []
    gaps: list[Message] = []
    remarks: list[Message] = []
    causes = []
    for number, page in enumerate(_pages(data, Place(file)), 1):
        place = Place(file, 1, f"page {number}")
        if cause := _why_unreadable(page):
            causes.append(cause)
            gaps.append(Message("warning", f"This page {cause}. {_REMEDY}", place))
            continue
        glyphs = with_formulas(glyphs_of(page["glyphs"]), page["shapes"])
        lines += page_lines(glyphs, uprights_of(page["shapes"]), place)
        if any(top - bottom > 3 for _, bottom, _, top in page["pictures"]):
            remarks.append(Message("warning", "A picture on this page was not read.", place))
        if page["turned"]:
            remarks.append(Message("warning", "Text that runs up or across this page was not read.", place))
    if causes and not lines:
        raise InputError.at(Place(file), f"This PDF {causes[0]}. {_REMEDY}")
    return Writing(file, unwrapped(lines), tuple(gaps), tuple(remarks))


def _pages(data: bytes, place: Place) -> list[dict[str, Any]]:
    program = Path(__file__).with_name("pdf_marks.py")
    command = [sys.executable, "-P", str(program), str(limits.PDF_PAGES), str(limits.PDF_MEMORY_BYTES)]
    try:
        run = subprocess.run(
            command, input=data, capture_output=True, timeout=limits.PDF_SECONDS, check=False
        )
    except subprocess.TimeoutExpired:
        raise InputError.at(place, _FAULTS["time"]) from None
    if b"ModuleNotFoundError" in run.stderr:
        raise InputError.at(place, "Reading a PDF needs pdfminer.six. Install mechcheck again.")
    answer = {"fault": "damage"} if run.returncode else json.loads(run.stdout)
    if "fault" in answer:
        raise InputError.at(place, _FAULTS[answer["fault"]])
    pages: Any = answer["pages"]
    if any(len(page["glyphs"]) + len(page["shapes"]) > limits.PDF_PAGE_MARKS for page in pages):
        most = limits.PDF_PAGE_MARKS
        raise InputError.at(
            place, f"A page is over the limit of {most:,} characters and strokes. Leave it out."
        )
    if sum(len(page["glyphs"]) for page in pages) > limits.WRITING_CHARACTERS:
        most = limits.WRITING_CHARACTERS
        raise InputError.at(place, f"The text is over the limit of {most:,} characters. Split it.")
    return list(pages)


def _why_unreadable(page: dict[str, Any]) -> str:
    count = len(page["glyphs"])
    covered = sum((right - left) * (top - bottom) for left, bottom, right, top in page["pictures"])
    if page["pictures"] and page["invisible"] > count:
        return "is a scan, whose text was guessed by character recognition and cannot be trusted with figures"
    if (covered > 0.5 * page["area"] and count < _LEAST_TEXT) or (page["pictures"] and not count):
        return "is a scan or a picture, and has no text layer"
    if page["turned"] > count:
        return "has its text on its side"
    if count < _LEAST_TEXT and len(page["shapes"]) > 2 * _LEAST_TEXT:
        return "is handwritten or drawn, and has no text layer"
    if sum(ILLEGIBLE in glyph.text for glyph in glyphs_of(page["glyphs"])) > count / 3:
        return "has fonts that do not say which letters they show"
    return ""
