"""Chooses the reader for a file, and holds every reader to the same limits."""

import os
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import PurePath

from ... import limits
from ...messages import InputError, Place, listed, quoted
from ..code_pages import flagged
from ..sheets import SHEET_SUFFIXES
from ..text import decode, opened_for_reading
from .latex import read_latex
from .markdown import read_markdown
from .model import ILLEGIBLE, Writing
from .notebook import read_notebook
from .plain import read_plain, read_script
from .sheet import read_sheet

_TEXT_READERS: dict[str, Callable[[str, str], Writing]] = {
    "txt": read_plain,
    "text": read_plain,
    "md": read_markdown,
    "markdown": read_markdown,
    "tex": read_latex,
    "latex": read_latex,
    "ipynb": read_notebook,
    "py": read_script,
    "m": read_script,
}
WRITING_SUFFIXES = (*(f".{kind}" for kind in _TEXT_READERS), ".docx", ".pdf", *SHEET_SUFFIXES)
_PICTURE = "This is a picture, and holds no text to read. Ask for the typed file, or type the steps out."
_REFUSED = {
    b"\x89PNG": _PICTURE,
    b"\xff\xd8\xff": _PICTURE,
    b"GIF8": _PICTURE,
    b"II*\0": _PICTURE,
    b"MM\0*": _PICTURE,
    b"\xd0\xcf\x11\xe0": "This is an old .doc, or has a password. Save it as .docx, without one.",
    b"{\\rtf": "This is Rich Text, which cannot be read. Save it as .docx.",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\u2061\u2063\ufeff]")


def read_writing(path: str | os.PathLike[str], shown: str | None = None) -> Writing:
    """`shown` is what messages call the file, if not its path."""
    name, suffix = shown or os.fspath(path), PurePath(path).suffix.lower()
    place = Place(name)
    with opened_for_reading(path, place) as file:
        data = file.read(limits.WRITING_BYTES + 1)
    if len(data) > limits.WRITING_BYTES:
        raise InputError.at(place, f"The file is over the limit of {limits.WRITING_BYTES:,} bytes. Split it.")
    if b"%PDF-" in data[:1024] and (suffix == ".pdf" or data.startswith(b"%PDF-")):
        from .pdf import read_pdf

        return _finished(read_pdf(data, name))
    if suffix in SHEET_SUFFIXES:
        return _finished(read_sheet(os.fspath(path), name))
    if data.startswith(b"PK\x03\x04"):
        from .word import read_word

        return _finished(read_word(data, name))
    for mark, cause in _REFUSED.items():
        if data.startswith(mark):
            raise InputError.at(place, cause)
    if suffix in (".docx", ".pdf"):
        raise InputError.at(place, f"This is not a {suffix} file, though it is named as one. Save it again.")
    text, remarks = flagged(decode(data, place), name)
    writing = writing_from_text(text, name, suffix if suffix[1:] in _TEXT_READERS else "txt")
    return replace(writing, remarks=(*remarks, *writing.remarks))


def writing_from_text(text: str, name: str = "calculation", kind: str = "txt") -> Writing:
    """`kind` is the suffix that a file of this text would have, with or without its dot."""
    reader = _TEXT_READERS.get(kind.lower().lstrip("."))
    if reader is None:
        kinds = listed(_TEXT_READERS, "or")
        raise InputError.at(Place(name), f"{quoted(kind)} is no kind of text that can be read. Use {kinds}.")
    if reader is not read_notebook:  # whose pictures may be far longer than its text
        _refuse_length(len(text), name)
    return _finished(reader(_CONTROL.sub(ILLEGIBLE, re.sub(r"\r\n?", "\n", text)), name))


def _refuse_length(characters: int, name: str) -> None:
    if characters > limits.WRITING_CHARACTERS:
        most = limits.WRITING_CHARACTERS
        raise InputError.at(Place(name), f"The text is over the limit of {most:,} characters. Split it.")


def _finished(writing: Writing) -> Writing:
    place = Place(writing.file)
    _refuse_length(sum(len(line.text) for line in writing.lines), writing.file)
    tidied = (line._replace(text=_INVISIBLE.sub("", line.text).rstrip()) for line in writing.lines)
    lines = tuple(line for line in tidied if line.text.strip(" |"))
    if len(lines) > limits.WRITING_LINES:
        raise InputError.at(place, f"The text is over the limit of {limits.WRITING_LINES:,} lines. Split it.")
    for line in lines:
        if len(line.text) > limits.WRITING_LINE_CHARACTERS:
            most = limits.WRITING_LINE_CHARACTERS
            raise InputError.at(line.place, f"This line is over the limit of {most:,} characters. Split it.")
    if not lines:
        causes = "".join(f" {message.text}" for message in (*writing.gaps, *writing.remarks)[:1])
        raise InputError.at(place, f"The file holds no text.{causes} Check that it is the right one.")
    return replace(writing, lines=lines)
