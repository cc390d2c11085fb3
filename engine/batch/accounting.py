"""What is said of cells that are not read."""

import re
from collections.abc import Container, Iterator, Sequence

from ..messages import Message, Place, listed, quoted
from ..packs.model import Pack
from ..reading.grid import Row, Unreadable, is_copy, place_in
from ..reports.summary import Notice
from .columns import bare_unit, fitting, is_word, read_column, written_unit
from .labels import is_value

_IN_PROSE = re.compile(r"(?<![\w.,/-])[0-9]+(?:[.,][0-9]+)? ?([^\W\d_][^\s,;:)]*[^\s,;:).]|[NWm])(?![\w-])")
_WITH_UNIT = re.compile(
    r"(?![0-9]+[A-Za-z]$)[-+−]?[0-9.,]+(?:\s|[^\W\d]|[°%])"
)  # not a part number like 6205N


def note_of(message: Message) -> Notice:
    return Notice(message.place, message.text, message.level == "warning", is_passed_over=False)


def unread_text(what: str, names: Sequence[str], given: Container[str] = ()) -> str:
    likeliest = sorted(names, key=lambda name: name in given)
    return (
        f"{what} is not read, but may be meant for {listed(likeliest[:4], 'or')}. "
        "Use the variable's name, or begin with # if it is only a remark."
    )


def own_fits(cell: str, pack: Pack) -> tuple[str, ...]:
    """The variables that a cell with a figure and a unit could be for."""
    unit = written_unit(cell) if _WITH_UNIT.match(cell) else None
    return fitting(unit, pack) if unit else ()


def unread_figures(
    row: Row, above: list[str], packs: Sequence[Pack], sheet: tuple[str, str], *, in_prose: bool = False
) -> Iterator[Notice]:
    """The row's figures that may be meant for a variable, by a unit or name within, beside or above them."""
    line, cells = row
    for at, cell in enumerate(cells if cells and not is_comment(cells) else ()):
        if not cell or is_copy(cell) or isinstance(cell, Unreadable):
            continue
        for pack in packs:
            if is_value(cell):
                what, names = _meaning(cells, at, above, pack)
            else:
                units = _IN_PROSE.findall(cell[:500]) if in_prose else ()
                what = f"The figure in {quoted(cell)}"
                names = [name for unit in units if not is_word(unit) for name in fitting(unit, pack)]
            if names:
                text = unread_text(what, list(dict.fromkeys(names)))
                yield Notice(place_in(*sheet, line, at), text, is_warning=True)
                break


def _meaning(cells: list[str], at: int, above: list[str], pack: Pack) -> tuple[str, list[str]]:
    left = [cell for cell in cells[:at] if cell and not is_value(cell)]
    headings = [*left[:1], *left[-1:], *filter(None, above[at : at + 1])]
    names = [*own_fits(cells[at], pack)]
    for heading in headings:
        column = read_column(heading, "", pack)
        if column.is_remark:
            return "", []
        if column.variable and len(heading) > 3:
            return quoted(heading), [column.variable.name]
        if meant := column.near or fitting(column.unit, pack):
            return quoted(heading), [*meant]
    for unit in map(bare_unit, (*cells[at + 1 : at + 2], *left[1:][-1:])):
        names += fitting(unit, pack) if unit == "in" or not is_word(unit) else ()
    return quoted(headings[0] if headings else cells[at]), names


def is_comment(cells: list[str]) -> bool:
    """#1 numbers a design, and #REF! is an error."""
    first = cells[0] or next(filter(None, cells), "")
    if not first.startswith(("#", "```")) or isinstance(first, Unreadable):
        return False
    is_alone = not any(cell != first for cell in cells if cell)
    return is_alone or not re.match(r"# ?[0-9]|#(?:REF!|N/A|NAME\?|VALUE!|DIV/0!|NUM!)", first)


def passed_row(row: Row, sheet: tuple[str, str], reason: str) -> Notice:
    reason = "It begins with #." if is_comment(row[1]) else reason
    return Notice(place_in(*sheet, row[0]), reason)


def as_warning(notice: Notice) -> Message:
    return Message("warning", notice.text, notice.place)


def cell_name(place: Place) -> str:
    return place.cell.removeprefix("cell ")
