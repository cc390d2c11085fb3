"""Reads the files that one pack is made from, keeping every well-formed entry."""

import hashlib
from pathlib import Path
from typing import Any

from .. import limits
from ..messages import Faults, InputError, Place, TextError, quoted
from ..reading.documents import read_documents
from ..reading.nodes import Entries, Items, entries_at, place_of
from ..reading.shape import shape_faults
from ..reading.text import read_text

_SECTIONS = (
    *("series", "equations", "tables", "checks", "notes", "figures", "examples", "sections", "probe"),
    *("variables", "lists", "lock", "modes", "conditions", "functions", "uses", "retired", "elements"),
    *("notation", "conventions"),
)


class PackFiles:
    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.texts: dict[Path, str] = {}
        self.links: dict[tuple[str, Path, Path], Path] = {}
        self.unread: list[Entries] = []  # entries left out for their shape
        self.broken_symbols: set[str] = set()  # already reported, so not to be called undeclared

    @property
    def digest(self) -> str:
        content = hashlib.sha256()
        for text in self.texts.values():
            content.update(hashlib.sha256(text.encode()).digest())
        return content.hexdigest()[:12]

    def text(self, path: Path) -> str:
        if len(self.texts) >= limits.PACK_FILES:
            raise InputError.at(
                Place(str(path)), f"The pack draws on over {limits.PACK_FILES} files, the limit. Merge some."
            )
        return self.texts.setdefault(path.absolute(), read_text(path))

    def beside(self, name: str, suffixes: tuple[str, ...]) -> Path:
        """The file that a pack names. A stranger's pack must not read from elsewhere."""
        folder = Path(place_of(name).file or "").parent
        path = folder / name.replace("\\", "/").replace("\0", "")
        if path.suffix.lower() not in suffixes or not path.resolve().is_relative_to(folder.resolve()):
            raise TextError(
                f"{quoted(name)} must be a {suffixes[0]} file in or below the pack's folder. Move it."
            )
        return path

    def document(self, path: Path) -> Entries:
        """The pack in the file, without the entries whose shape is reported as faulty."""
        documents = read_documents(self.text(path), str(path))
        for document in documents:
            if isinstance(document, InputError):
                raise document
        pack = documents[0] if len(documents) == 1 else None
        if not isinstance(pack, Entries) or (
            "pack" not in pack and not {"variables", "elements"} & set(pack)
        ):
            raise InputError.at(
                Place(str(path), 1), "This is not a rule pack. A pack is one document that begins pack: NAME."
            )
        pack = entries_at({k: v for k, v in pack.items() if v != "" or k not in _SECTIONS}, pack.place)
        faults = shape_faults(pack, "pack")
        self.faults.messages += [message for _, message in faults]
        return self._without(pack, {path for path, _ in faults if path})

    def _without(self, pack: Entries, faulty: set[tuple[Any, ...]]) -> Entries:
        kept = entries_at({}, pack.place)
        for key, section in pack.items():
            bad = {path[1:2] for path in faulty if path[:1] == (key,)}
            if not bad:
                kept[key] = section
            elif () not in bad and key == "sections":
                kept[key] = Items(
                    self._without(one, {path[2:] for path in faulty if path[:2] == (key, at)})
                    for at, one in enumerate(section)
                    if isinstance(one, Entries)
                )
            elif () not in bad and isinstance(section, list):
                kept[key] = Items(entry for index, entry in enumerate(section) if (index,) not in bad)
                self.unread += [section[index] for (index,) in bad if isinstance(section[index], Entries)]
            elif () not in bad:
                kept[key] = Entries({name: entry for name, entry in section.items() if (name,) not in bad})
                self.broken_symbols |= {name for (name,) in bad}
        return kept
