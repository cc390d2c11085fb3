"""Starting points: a spec to fill in, and a small working pack."""

import json
import os
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

from ..messages import NOWHERE, InputError, TextError, printable
from ..packs.locating import is_path, neighbours
from ..packs.model import Pack, Variable
from .reference import about_variable


def spec_template(pack: Pack, reference: str, folder: Path) -> str:
    """The usual inputs stand ready for their values; the others are commented out.

    `reference` is how the pack was named, and `folder` is where the spec will lie.
    """
    if is_path(reference) or neighbours(reference, Path()) == [pack.path]:
        reference = Path(os.path.relpath(pack.path, folder)).as_posix()
    inputs = [v for v in pack.variables.values() if v.symbol in pack.inputs and not v.lock and not v.row_of]
    usual = _usual_inputs(pack) or {
        variable: ""
        for variable in inputs
        if variable.default is None and all(r.output != variable.symbol for r in pack.relations)
    }
    lines = [
        *_comment(pack.title),
        "# Write each value with its unit. Remove a line to have that value solved for.",
        "name: My design",
        f"rules: {_scalar(reference)}",
        "given:",
        *(line for variable, sample in usual.items() for line in _entry(pack, variable, sample, "  ")),
    ]
    if others := [variable for variable in inputs if variable not in usual]:
        lines += ["", "  # Other inputs. To give one, remove the # before its name."]
        lines += [line for variable in others for line in _entry(pack, variable, "", "  # ")]
    lines += [
        "",
        "# To review a calculation, list its figures in working order:",
        "# claimed:",
        "#   NAME: VALUE",
    ]
    return "\n".join(lines) + "\n"


def pack_template(name: str) -> str:
    if not re.fullmatch(r"\w[\w.-]*", name):
        raise InputError.at(
            NOWHERE, "A pack's name holds letters, digits and hyphens. Write for example tie-rod."
        )
    return Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8").replace("NAME", name)


def _usual_inputs(pack: Pack) -> dict[Variable, str]:
    """What the pack's first example gives."""
    try:
        given = pack.examples[0]["given"] if pack.examples else {}
        return {pack.variable(key): text if isinstance(text, str) else "" for key, text in given.items()}
    except TextError:
        return {}


def _entry(pack: Pack, variable: Variable, sample: str, prefix: str) -> list[str]:
    key = f"{prefix}{_scalar(variable.name)}:"
    if variable.is_list:
        return [key, *_row(pack, variable, prefix)]
    unit = f"In {variable.unit.label}." if variable.unit.label else ""
    hint = f"For example {sample}." if sample and not variable.options else unit
    first, *rest = _comment(f"{hint} {about_variable(variable, brief=True)}".strip(), width=70) or [""]
    return [f"{key:<36}  {first}".rstrip(), *(f"{'':<38}{line}" for line in rest)]


def _row(pack: Pack, rows: Variable, prefix: str) -> Iterator[str]:
    """The inputs that the first example's rows leave out are commented out."""
    members = [v for v in pack.variables.values() if v.row_of == rows.symbol and v.symbol in pack.inputs]
    given = pack.examples[0]["given"] if pack.examples else {}
    samples = (row for key, node in given.items() if pack.find(key) is rows for row in node)
    stated = {pack.find(key, rows.symbol) for row in samples if isinstance(row, dict) for key in row}
    usual = [member for member in members if member in stated] or members
    for member in (*usual, *(member for member in members if member not in usual)):
        mark = "  - " if member is usual[0] else "    " if member in usual else "    # "
        yield from _entry(pack, member, "", prefix + mark)


def _comment(text: str, width: int = 100) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(printable(text), width, break_on_hyphens=False)]


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[\w./][\w./ -]*", text) else json.dumps(text)
