"""Finds the designs that a change of some files touches, for the pre-commit hook."""

import os
import re
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..checking import SpecChecker
from ..judging.result import Result
from ..messages import InputError
from ..packs.locating import SUFFIXES
from ..reading.sheets import SHEET_SUFFIXES
from ..reading.text import read_text
from .overwriting import is_pack_file, pack_text
from .pieces import pieces
from .sources import Source

_HOME = "specs"  # any other file here is taken for a design, so that a broken one cannot slip through
_GIVEN = re.compile(r"""^[-\s]*given *:|[{,]\s*["']?given["']? *:""", re.IGNORECASE | re.MULTILINE)
_RULES = re.compile(r"""\b(rules|elements)["']? *:""", re.IGNORECASE)
_SCHEMA = re.compile(r'"\$schema"\s*:\s*"https?://json-schema\.org')


def touched_designs(changed: Sequence[str], checker: SpecChecker) -> list[Source]:
    """The changed files that hold designs, and the tracked ones that a changed pack or base bears on."""
    found = {Path(source.path).resolve(): source for source in _designs(changed, checker)}
    base = Path(checker.base_file).resolve() if checker.base_file else None
    paths = {Path(path).resolve() for path in changed}
    of_packs = {path for path in paths if _belongs_to_pack(path, checker)}
    for source in _designs(_tracked(), checker) if of_packs or base in paths else ():
        path = Path(source.path).resolve()
        if path not in found and (base in paths or of_packs & _pack_files_behind(source, checker)):
            found[path] = source
    return list(found.values())


def _designs(paths: Sequence[str], checker: SpecChecker) -> Iterator[Source]:
    for path in paths:
        is_sheet, is_home = path.lower().endswith(SHEET_SUFFIXES), Path(path).parts[:1] == (_HOME,)
        is_readable = is_sheet or path.lower().endswith((*SUFFIXES, ".jsonl"))
        if not (is_readable and os.path.isfile(path)) or _belongs_to_pack(Path(path), checker):  # noqa: PTH113
            continue
        source = Source(path, path, is_home, is_sheet)
        if is_sheet:
            is_design = is_home or any(result.pack for result in _results(source, checker))
        elif is_home:
            is_design = not _SCHEMA.search(_text(path))
        else:
            text = _text(path)
            has_rules = checker.rules or checker.base_file or _RULES.search(text)
            is_design = bool(has_rules and _GIVEN.search(text) and not _SCHEMA.search(text))
        if is_design:
            yield source


def _belongs_to_pack(path: Path, checker: SpecChecker) -> bool:
    is_examples = path.stem.endswith(".examples")
    return is_examples or bool(pack_text(path)) or is_pack_file(path, map(Path, checker.rules_path))


def _pack_files_behind(source: Source, checker: SpecChecker) -> set[Path]:
    own = replace(checker, terse=True, suggest=False)  # with a library of its own, which shows what was read
    faulty = [m.place.file for r in _results(source, own) if not r.pack for m in r.messages if m.place.file]
    return {path.resolve() for path in (*own.library.files_read, *map(Path, faulty))}


def _results(source: Source, checker: SpecChecker) -> Iterator[Result]:
    found = (one for piece in pieces([source], checker) for one in piece.results(checker))
    return (one for one in found if isinstance(one, Result))


def _text(path: str) -> str:
    with suppress(InputError):
        return read_text(path)
    return ""


def _tracked() -> list[str]:
    """Outside a repository, every file in and below the current folder."""
    with suppress(OSError, subprocess.CalledProcessError):
        listing = subprocess.run(["git", "ls-files", "-z"], capture_output=True, check=True).stdout
        return os.fsdecode(listing).split("\0")[:-1]
    return sorted(str(path) for path in Path().rglob("*") if not any(p.startswith(".") for p in path.parts))
