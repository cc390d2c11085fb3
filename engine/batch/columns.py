"""What the columns of a sheet mean for a pack."""

import re
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import zip_longest
from typing import Literal, NamedTuple

from ..messages import TextError, listed, quoted
from ..packs.model import Pack, Variable
from ..reading.names import folded
from ..reading.numbers import read_number
from ..reading.quantities import scale_for
from ..reading.units import possible_units, read_unit

_NEAR = 0.8
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_CLAIMED = re.compile(r"claimed[\s:_.-]+(.+)|(.+?)[\s_]*\(?\bclaimed\)?", re.IGNORECASE | re.DOTALL)
_UNIT_HEADING = re.compile(r"(?:.*[ _])?(?:units?|uom|einheit|unité|unidad)", re.IGNORECASE)
# These may be read as units, but after a figure they are likelier words.
_WORD = re.compile("in|an?|at|as|of|to|x|no|pcs?|nd|rd|st|th|min|max", re.IGNORECASE)


class Column(NamedTuple):
    role: Literal["given", "claimed", "name", "rules", "unit", "carried"]
    variable: Variable | None = None
    unit: str = ""
    near_miss: str = ""  # the fault, if a carried column may have been meant as a variable
    near_miss_if_numeric: bool = False
    near: tuple[str, ...] = ()  # the variables that it comes near
    is_remark: bool = False  # no figure under it is meant for a variable


@lru_cache(maxsize=256)
def read_columns(headings: tuple[str, ...], units: tuple[str, ...], pack: Pack | None) -> list[Column]:
    columns = [
        read_column(*pair, pack) for pair in zip_longest(headings, units[: len(headings)], fillvalue="")
    ]
    for at, heading in enumerate(headings):
        before = columns[at - 1].variable if at else None
        if before and before.is_number and not columns[at].variable and is_unit_heading(heading):
            columns[at] = Column("unit")
    return columns


@lru_cache(maxsize=4096)
def read_column(heading: str, unit_row: str, pack: Pack | None) -> Column:
    if (word := folded(heading).rstrip(":")) in ("name", "rules"):
        return Column("name" if word == "name" else "rules")
    if pack is None or heading.startswith("#"):
        return Column("carried", is_remark=True)
    if column := variable_column(heading, unit_row, pack):
        return column
    claimed = _CLAIMED.fullmatch(heading)
    readings = _titles_and_units(claimed[1] or claimed[2] if claimed else heading, unit_row)
    title, unit, _ = next((reading for reading in reversed(readings) if reading[2]), readings[0])
    near, only_if_numeric = _near_names(title, unit, pack)
    if not near and not claimed:
        units = (unit for _, unit, is_marked in readings if is_marked or _ends_in_unit(heading, unit))
        return Column("carried", unit=next((unit for unit in units if fitting(unit, pack)), ""))
    fault = (
        f"The heading {quoted(heading)} is not a variable of {pack.name}. "
        + (f"Did you mean {listed(near[:3], 'or')}? " if near else "")
        + "If it is only a remark, begin it with #."
    )
    return Column("carried", None, "", fault, only_if_numeric and not claimed, tuple(near))


def variable_column(heading: str, unit_row: str, pack: Pack) -> Column | None:
    """None unless the heading names a variable beyond doubt."""
    claimed = _CLAIMED.fullmatch(heading)
    for title, unit, is_marked in _titles_and_units(
        claimed[1] or claimed[2] if claimed else heading, unit_row
    ):
        variable = _find(title, pack, has_unit=bool(unit))
        if variable and (is_marked or scale_for(unit, variable.unit)):
            if (
                bare_unit(unit_row)
                and variable.is_number
                and scale_for(unit, variable.unit) != scale_for(bare_unit(unit_row), variable.unit)
            ):
                fault = f"{quoted(heading)} and the unit {quoted(unit_row)} written for it differ. Keep one."
                return Column("carried", near_miss=fault)
            return Column("claimed" if claimed else "given", variable, unit if variable.is_number else "")
    return None


def _find(title: str, pack: Pack, *, has_unit: bool) -> Variable | None:
    """Also "Face width, b" and "2. Face width", and in an assembly "stage power"."""
    if found := pack.find(title) or pack.find(title := re.sub(r"^[0-9]+[.)] |[ :=*]+$", "", title)):
        return found
    if len(title) == 3 and (found := pack.find(title.lower())) and found.name == title.lower():
        return found  # a word so short that it is its own symbol
    if pack.elements and (found := pack.find(re.sub("[ :]+", ".", title, count=1))):
        return found
    if parts := re.fullmatch(r"(.+?),? \(?(\w+)\)?", title):
        found = pack.find(parts[1])
        if found and found.symbol.rpartition(".")[2] == parts[2]:
            is_symbol = (has_unit and "(" not in title) or not scale_for(parts[2], found.unit)
            return found if is_symbol else None
    return None


@lru_cache(maxsize=1024)
def fitting(unit: str, pack: Pack) -> tuple[str, ...]:
    """The names of the variables that could be in this unit, inputs first. A plain number fits none."""
    if not unit or not possible_units(unit):
        return ()
    found = [
        variable
        for variable in pack.variables.values()
        if variable.is_number
        and variable.unit.label
        and not variable.row_of
        and scale_for(unit, variable.unit)
    ]
    if bare_unit(unit) in ("kg", "g", "t"):  # a given may use these for a force, but unread they are a mass
        found = [variable for variable in found if variable.unit.dimension == read_unit("kg").dimension]
    return tuple(variable.name for variable in sorted(found, key=lambda v: v.symbol not in pack.inputs))


def _ends_in_unit(heading: str, unit: str) -> bool:
    """Without brackets, a letter or a word is a unit only after a comma or "in"."""
    return heading.endswith((f", {unit}", f" in {unit}")) or (len(unit) > 1 and not is_word(unit))


def is_word(unit: str) -> bool:
    return bool(_WORD.fullmatch(unit))


def is_unit_heading(heading: str) -> bool:
    return bool(_UNIT_HEADING.fullmatch(heading))


def is_unit_row(cells: list[str]) -> bool:
    """`cells` are those under the headings of numeric variables."""
    filled = [bare_unit(cell) for cell in cells if bare_unit(cell)]
    units = [cell for cell in filled if is_unit(cell)]
    only_dashes = any(cells) and not filled
    return (bool(units) or only_dashes) and not any(
        is_figure(cell) for cell in filled if cell not in units and cell != "1"
    )


def is_unit(text: str) -> bool:
    """1/min is a unit, but 1 and 1 in are figures."""
    return bool(possible_units(text)) and not re.match("1(?! ?/)", text)


def is_figure(text: str) -> bool:
    return written_unit(text) is not None


def written_unit(cell: str) -> str | None:
    """What follows the figure in a cell. None if there is no figure."""
    try:
        return read_number(cell, ".").rest
    except TextError:
        return None


def bare_unit(unit: str) -> str:
    """Without the brackets round it, and with a dash for no unit left out."""
    inner = unit[1:-1] if re.fullmatch(r"\[.*\]|\([^()]*\)", unit) else unit
    return "" if inner.strip() in ("-", "–", "—") else inner.strip()


def _titles_and_units(text: str, unit_row: str) -> list[tuple[str, str, bool]]:
    """Each way to split a heading into a name and a unit, and whether brackets mark that split."""
    text = " ".join(text[:200].translate(_WIDE_BRACKETS).split()).rstrip(" :=")
    found = [(text, bare_unit(unit_row), True)]
    if bracketed := re.fullmatch(r"(.+?) ?(\(.*\)|\[[^\[]*\])", text):
        found.append((bracketed[1], bare_unit(f"[{bracketed[2][1:-1]}]"), True))
    splits = re.finditer(r" in |, ?| ?/ ?|[ _]", text)
    return found + [
        (text[: split.start()], text[split.end() :], False) for split in splits if split.end() < len(text)
    ]


def _near_names(title: str, unit: str, pack: Pack) -> tuple[list[str], bool]:
    """The variables that a heading may be a slip for, and whether only figures under it make it so."""
    variables = [variable for variable in pack.variables.values() if not variable.row_of]
    wanted, words = folded(title), _words(title)
    scored = sorted(
        (-SequenceMatcher(None, wanted, folded(name)).ratio(), variable.name)
        for variable in variables
        for name in (variable.name, *variable.aliases)
    )
    if misspelt := [name for score, name in scored if -score >= _NEAR]:
        return list(dict.fromkeys(misspelt)), False

    def is_related(variable: Variable) -> bool:
        if variable.symbol.lower() == title.lower():
            return True
        theirs = _words(variable.name)
        suits = bool(scale_for(unit, variable.unit)) if unit else None
        # "Speed" for pinion_speed, or "Motor power (kW)" for power.
        shortened = all(any(word.startswith(mine) for word in theirs) for mine in words) and len(wanted) > 2
        return bool(words) and (
            (shortened and suits is not False)
            or (theirs < words and (suits or not variable.unit.dimension or suits is None))
        )

    return [variable.name for variable in variables if is_related(variable)], True


def _words(name: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", name.lower()))
