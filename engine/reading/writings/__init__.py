"""Reads a written calculation from its file: text, Markdown, LaTeX, a notebook, Word, PDF or a sheet."""

from .model import CELL_BREAK, ILLEGIBLE, Writing, WrittenLine
from .opening import WRITING_SUFFIXES, read_writing, writing_from_text

__all__ = [
    "CELL_BREAK",
    "ILLEGIBLE",
    "WRITING_SUFFIXES",
    "Writing",
    "WrittenLine",
    "read_writing",
    "writing_from_text",
]
