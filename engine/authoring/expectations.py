"""Compares what an example expects with its result."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from ..display import digits, figure_text
from ..expressions.tree import Expression, Operation, symbols_in
from ..judging.margins import DIRECTIONS, comparison_scales
from ..judging.result import Comparison, Result, Solved
from ..messages import Place, TextError, did_you_mean, listed, quoted
from ..reading.nodes import Entries, as_list, place_of
from ..reading.numbers import read_number
from ..reading.quantities import read_quantity
from ..reading.units import Unit, read_unit

TOLERANCE = 0.005
_DUST = 1e-9
Outcome = tuple[str, bool]  # what was found, and whether that will do


@dataclass(frozen=True)
class Expectation:
    subject: str
    expected: str
    found: str
    holds: bool
    place: Place


def expectations_of(example: Entries, result: Result) -> Iterator[Expectation]:
    expect = example["expect"]
    if not any(section or section == [] for section in expect.values()):
        yield Expectation(
            "expect", "a value, a check or a verdict", "nothing is expected", False, example.place
        )
    if "verdict" in expect or result.verdict == "error":
        wanted = str(expect.get("verdict", "no error"))
        place = place_of(expect["verdict"]) if "verdict" in expect else example.place
        yield Expectation("verdict", wanted, result.verdict, wanted == result.verdict, place)
    if result.verdict == "error" and expect.get("verdict") != "error":
        return
    for section, (prefix, compare) in _KEYED.items():
        for name, text in expect.get(section, {}).items():
            try:
                found, holds = compare(name, text, result)
            except TextError as error:
                found, holds = str(error), False
            yield Expectation(f"{prefix}{name}", str(text), found, holds, place_of(name))
    if "unchecked" in expect:
        yield from _among("unchecked", expect["unchecked"], [mode.mode for mode in result.unchecked], str)
    if "unused" in expect:
        yield from _among("unused", expect["unused"], list(result.unused), lambda key: _name(key, result))


def _among(
    subject: str, wanted: object, found: list[str], meant: Callable[[str], str]
) -> Iterator[Expectation]:
    """An empty list expects that there are none."""
    shown = listed(found) or "none"
    for key in as_list(wanted):
        holds = meant(key) in found
        yield Expectation(subject, str(key), meant(key) if holds else shown, holds, place_of(key))
    if not wanted:
        yield Expectation(subject, "none", shown, not found, place_of(wanted))


def _name(key: str, result: Result) -> str:
    variable = result.pack.find(key) if result.pack else None
    return variable.name if variable else str(key)


def _check_status(name: str, wanted: str, result: Result) -> Outcome:
    return _status(name, wanted, {check.id: check.status for check in result.checks}, "checks")


def _claim_status(name: str, wanted: str, result: Result) -> Outcome:
    return _status(name, wanted, {claim.name: claim.status for claim in result.claims}, "claims")


def _status(name: str, wanted: str, known: Mapping[str, str], section: str) -> Outcome:
    if name not in known:
        raise TextError(f"There is no {quoted(name)} under {section}.{did_you_mean(name, known)}")
    return known[name], known[name] == wanted


def _value(name: str, text: str, result: Result) -> Outcome:
    if not result.solved:
        return "no value", False
    variable = result.solved.solution.pack.variable(name)
    found = result.solved.solution.values.get(variable.symbol)
    if found is None:
        return "no value: the givens do not determine it", False
    if variable.options:
        return found, variable.option(text) == found
    return _figure(text, found, variable.unit, variable.name)


def _figure(text: str, found: float, unit: Unit, name: str, yardstick: float = 0.0) -> Outcome:
    """Says what was found in the unit expected. The usual tolerance is a share of `yardstick`, if any."""
    figure, within = _split(text)
    expected = read_quantity(figure, unit, name, ".")
    size, factor = abs(expected.value - expected.scale.offset), expected.scale.factor
    if not within:
        allowed = TOLERANCE * (yardstick or size) or _DUST * factor
    elif (number := read_number(within, ".")).rest == "%":
        allowed = number.value / 100 * size
    else:
        allowed = number.value * (
            read_quantity(within, unit, "±", ".").scale.factor if number.rest else factor
        )
    return figure_text(found, expected.scale, 5), abs(found - expected.value) <= allowed


def _split(text: str) -> tuple[str, str]:
    figure, _, within = re.sub(r"\+/?-", "±", text).partition("±")
    return figure.strip(), within.strip()


def _margin(name: str, text: str, result: Result) -> Outcome:
    status, _ = _check_status(name, "", result)
    solved = result.solved
    checks = {check.id: check for check in solved.solution.pack.checks} if solved else {}
    measured = [c for c in result.check(name).comparisons if c.tree.name in DIRECTIONS]
    if status not in ("pass", "fail"):
        return f"no margin: the check is {status}", False
    if not (solved and measured and name in checks):
        return "no margin: it compares no figures. Expect it under checks.", False
    in_per_cent = read_number(_split(text)[0], ".").rest == "%"
    shares = {c: c.margin for c in measured if c.margin is not None}
    rooms = {c: c.spare for c in measured if c.spare is not None}
    if shares and (in_per_cent or not rooms):
        governing = _governing(checks[name].require, shares)
        assert governing
        if not in_per_cent:
            return f"{100 * shares[governing]:.2f} %. Write this margin in per cent.", False
        return _share(text, shares[governing], governing)
    governing = _governing(checks[name].require, _in_kind_of(text, rooms, solved))
    assert governing
    return _room(text, rooms[governing], governing, solved)


def _governing(
    tree: Expression, rooms: Mapping[Comparison, float], negated: bool = False
) -> Comparison | None:
    """Of an `and`, the comparison with least room; of an `or`, that with most."""
    match tree:
        case Operation("not", (operand,)):
            return _governing(operand, rooms, not negated)
        case Operation("and" | "or" as name, operands):
            parts = [found for operand in operands if (found := _governing(operand, rooms, negated))]
            return (min if (name == "and") != negated else max)(parts, key=rooms.__getitem__, default=None)
        case Operation(_, sides):
            return next((comparison for comparison in rooms if comparison.tree.operands == sides), None)
    return None


def _share(text: str, margin: float, comparison: Comparison) -> Outcome:
    figure, within = _split(text)
    value, limit = _value_and_limit(comparison)
    ratio = abs(value / limit) if limit and comparison.spare is None else 1.0
    allowed = read_number(within, ".").value if within else 100 * TOLERANCE * ratio + _DUST
    # Far from an upper limit, the margin's telling digits come late.
    found = digits(round(100 * margin, 7), 4 if ratio > 0.1 else 7)
    return f"{found} %", abs(100 * margin - read_number(figure, ".").value) <= allowed


def _room(text: str, spare: float, comparison: Comparison, solved: Solved) -> Outcome:
    unit, factor = _room_unit(comparison, solved)
    yardstick = max(abs(_value_and_limit(comparison)[0]), abs(spare)) * factor
    try:
        return _figure(text, spare * factor, unit, "The room to spare", yardstick)
    except TextError:
        shown = figure_text(spare * factor, unit.scale)
        raise TextError(f"{shown}. Write the room to spare in a unit of this kind.") from None


def _room_unit(comparison: Comparison, solved: Solved) -> tuple[Unit, float]:
    """The unit of its room to spare, and the factor from that room to SI."""
    shown = comparison_scales(solved.solution.pack, comparison.tree, solved.display)[1]
    if shown.offset:
        return read_unit("K"), shown.factor
    unit = read_unit("K" if shown.label == "°C" else shown.label)
    unit = read_unit("delta_degF") if unit.is_temperature else unit
    return unit, unit.scale.factor


def _in_kind_of(text: str, rooms: dict[Comparison, float], solved: Solved) -> dict[Comparison, float]:
    """A check may compare both lengths and temperatures. The unit expected says which is meant."""
    kind = read_unit(read_number(_split(text)[0], ".").rest).dimension
    return {c: room for c, room in rooms.items() if _room_unit(c, solved)[0].dimension == kind} or rooms


def _value_and_limit(comparison: Comparison) -> tuple[float, float]:
    sides = (comparison.left, comparison.right)
    return sides if symbols_in(comparison.tree.operands[0]) else sides[::-1]


_KEYED: dict[str, tuple[str, Callable[[str, str, Result], Outcome]]] = {
    "values": ("", _value),
    "margins": ("margin ", _margin),
    "checks": ("check ", _check_status),
    "claims": ("claim ", _claim_status),
}
