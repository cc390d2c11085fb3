"""Finds the files that a command's arguments mean."""

import glob
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..messages import InputError
from ..reading.sheets import SHEET_SUFFIXES
from ..reading.text import read_text

STANDARD_INPUT = "<stdin>"
_SPEC_SUFFIXES = (".yaml", ".yml", ".json", ".jsonl")


class Source(NamedTuple):
    path: str
    shown: str
    named: bool  # by the user, rather than found in a folder
    is_sheet: bool = False
    fault: str = ""


@contextmanager
def found_sources(arguments: Sequence[str]) -> Iterator[list[Source]]:
    with tempfile.TemporaryDirectory() if "-" in arguments else nullcontext("") as scratch:
        yield [source for argument in arguments for source in _sources(argument, scratch)]


def _sources(argument: str, scratch: str) -> Iterator[Source]:
    if argument == "-":
        yield _standard_input(scratch)
    elif os.path.isdir(argument):
        yield from _in_folder(argument, set())
    elif os.path.lexists(argument) or not re.search(r"[*?[]", argument):
        yield _file(argument, named=True)
    else:  # Windows leaves patterns to the program, and so does a shell where they are quoted
        matches = sorted(glob.glob(argument, recursive=True), key=_natural)  # noqa: PTH207
        if not matches:
            yield Source(argument, argument, True, fault="No file matches this pattern. Check it.")
        for match in matches:
            if not os.path.isdir(match):
                yield from _if_wanted(match)
            elif "**" not in argument:
                yield from _in_folder(match, set())


def _file(path: str, named: bool) -> Source:
    if path.lower().endswith((".xls", ".ods", ".numbers")):
        return Source(
            path, path, named, fault="This kind of workbook cannot be read. Save it as .xlsx or CSV."
        )
    return Source(path, path, named, path.lower().endswith(SHEET_SUFFIXES))


def _in_folder(folder: str, seen: set[str]) -> Iterator[Source]:
    """In the order in which a person would list them."""
    if (real := os.path.realpath(folder)) in seen:
        return
    seen.add(real)
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: _natural(entry.name))
    except OSError as error:
        yield Source(
            folder, folder, True, fault=f"The folder cannot be read: {error.strerror}. Check access."
        )
        return
    for entry in (entry for entry in entries if not entry.name.startswith((".", "~$", "__MACOSX"))):
        yield from _in_folder(entry.path, seen) if entry.is_dir() else _if_wanted(entry.path)


def _if_wanted(path: str) -> list[Source]:
    is_sheet = path.lower().endswith(SHEET_SUFFIXES) and not _is_pack_table(path)
    return [_file(path, named=False)] if is_sheet or path.lower().endswith(_SPEC_SUFFIXES) else []


def _is_pack_table(path: str) -> bool:
    """Whether a pack beside the file, or one folder up, takes a table from it."""
    named = re.compile(rf"\bfile: *[\"']?(?:\S*/)?{re.escape(os.path.basename(path))}")
    folder = Path(path).absolute().parent
    return path.lower().endswith("sv") and any(
        named.search(text) for f in (folder, folder.parent) for text in _pack_texts(f)
    )


@cache
def _pack_texts(folder: Path) -> list[str]:
    texts = []
    for path in folder.glob("*.y*ml"):
        with suppress(InputError):
            texts += [text] if re.search("^pack *:", text := read_text(path), re.MULTILINE) else []
    return texts


def _standard_input(scratch: str) -> Source:
    path = Path(scratch, "input")
    with path.open("wb") as file:
        shutil.copyfileobj(sys.stdin.buffer, file)
    with path.open("rb") as file:
        head = file.read(4096).replace(b"\0", b"")
    is_spec = re.search(rb"(?im)^\W{0,8}(rules|given|pack)\"? *:|^\W{0,3}[{[]|^---", head) or not re.search(
        rb"[,;\t]", head
    )
    is_lines = len(re.findall(rb"(?m)^\{.*\}\r?$", head)) > 1 and b"---" not in head
    return Source(
        str(path), STANDARD_INPUT + ".jsonl" * is_lines, True, head.startswith(b"PK") or not is_spec
    )


def _natural(name: str) -> tuple[str, str]:
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), name.lower()), name
