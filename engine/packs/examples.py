"""Gathers a pack's examples, from the pack or from the file beside it, each with its givens in full."""

from pathlib import Path

from ..messages import InputError, Place, TextError, did_you_mean, quoted
from ..reading.documents import read_documents
from ..reading.nodes import Entries, Items, entries_at, place_of
from ..reading.shape import shape_faults
from .files import PackFiles

_REMOVED = ("~", "null", "")


def read_examples(pack: Entries, files: PackFiles) -> tuple[Entries, ...]:
    written = pack.get("examples", ())
    by_name: dict[str, Entries] = {}
    examples = []
    with files.faults.catching(place_of(written), "examples: "):
        for example in _from_file(written, files) if isinstance(written, str) else written:
            with files.faults.catching(example.place, "example: "):
                examples.append(_in_full(example, by_name))
                by_name[str(example.get("name", ""))] = examples[-1]
    return tuple(examples)


def _from_file(name: str, files: PackFiles) -> list[Entries]:
    path = files.beside(name, (".yaml", ".yml", ".json"))
    document, *others = read_documents(files.text(path), str(path)) or [Items()]
    if isinstance(document, InputError):
        raise document
    if others or not isinstance(document, list):
        raise InputError.at(Place(str(path), 1), "This must be one list of examples. Begin each with a dash.")
    if faults := shape_faults(Entries({"pack": Path(name).stem, "examples": document}), "pack"):
        raise InputError(*(message for _, message in faults))
    return document


def _in_full(example: Entries, earlier: dict[str, Entries]) -> Entries:
    if "like" not in example:
        if "given" not in example:
            raise TextError("It needs the key given, or else like. Add it.")
        return example
    if not (model := earlier.get(example["like"])):
        advice = did_you_mean(example["like"], earlier) or " Name one that stands above."
        raise TextError(f"No earlier example is called {quoted(example['like'])}.{advice}")
    changes = example.get("given", {})
    removed = [key for key, value in changes.items() if value in _REMOVED]
    if strays := [key for key in removed if key not in model["given"]]:
        raise TextError(f"{quoted(example['like'])} does not give {quoted(strays[0])}. Spell it as there.")
    given = {key: value for key, value in {**model["given"], **changes}.items() if key not in removed}
    source = {"source": model["source"]} if "source" in model else {}
    return entries_at({**source, **example, "given": entries_at(given, example.place)}, example.place)
