"""Keeps a command from writing over a file that it reads."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from ..messages import InputError, Place
from ..packs.library import PathLike
from ..packs.locating import SUFFIXES
from ..reading.text import read_text

_PACK = re.compile(r"""(?:^|\A\s*\{\s*)["']?pack["']? *:""", re.MULTILINE)
_NAMED_FILE = re.compile(r"""\b(?:file|examples)["']? *: *["']?([^\n"'{}\[\],#]+\.(?:[ct]sv|ya?ml|json))""")


def refuse_overwriting(
    output: Path | None, inputs: Iterable[PathLike | None] = (), rules_path: Iterable[PathLike] = ()
) -> None:
    """Raises InputError if the output is, under any name, one of the inputs, a pack, or a pack's file."""
    if output is None or not output.is_file():
        return
    read = [Path(path) for path in inputs if path]
    folders = {path.absolute().parent for path in read}
    folders.update(Path(inner) for folder in rules_path for inner, _, _ in os.walk(folder))
    if any(is_same_file(output, path) for path in read):
        what = "is also an input"
    elif pack_text(output.resolve()):
        what = "is a rule pack"
    elif is_pack_file(output, folders) or is_pack_file(output.resolve()):
        what = "belongs to a rule pack"
    else:
        return
    raise InputError.at(Place(str(output)), f"This file {what}, and would be lost. Name another output.")


def is_same_file(one: PathLike, other: PathLike) -> bool:
    try:
        return Path(one).samefile(other)
    except (OSError, ValueError):
        return False


def is_pack_file(path: Path, folders: Iterable[Path] = ()) -> bool:
    """Whether a pack beside the file, above it or in these folders takes a table or examples from it."""
    near = path.absolute().parents[:3]
    return any(is_same_file(path, named) for folder in (*near, *folders) for named in _files_named_in(folder))


def _files_named_in(folder: Path) -> list[Path]:
    try:
        return _named_files(folder, folder.stat().st_mtime_ns)
    except OSError:
        return []


@cache
def _named_files(folder: Path, changed: int) -> list[Path]:
    return [folder / name for text in _pack_texts(folder) for name in _NAMED_FILE.findall(text)]


def _pack_texts(folder: Path) -> Iterator[str]:
    return filter(None, map(pack_text, folder.iterdir()))


def pack_text(path: Path) -> str:
    """Empty if the file is no pack."""
    with suppress(InputError):
        if path.suffix.lower() in SUFFIXES and _PACK.search(text := read_text(path)):
            return text
    return ""
