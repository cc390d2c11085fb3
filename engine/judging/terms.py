"""Reads the terms on which a design is judged: what its spec waives, and what the run requires."""

from collections.abc import Callable, Iterable, Sequence

from ..messages import NOWHERE, Faults, did_you_mean, listed, quoted
from ..packs.model import Pack
from ..packs.modes import EVERY_MODE
from ..reading.names import folded
from ..reading.nodes import Entries, place_of
from ..solving.givens import Terms

_NO_REASON = ("", "~", "null", "yes", "true", "no", "false")


def mode_list(written: Iterable[str] | str) -> tuple[str, ...]:
    """From one text or several, each of which may list modes between commas."""
    text = written if isinstance(written, str) else ",".join(written)
    return tuple(filter(None, map(str.strip, text.split(","))))


def read_terms(
    pack: Pack,
    waive: Entries,
    require: Sequence[str],
    other_modes: Callable[[], Iterable[str]],
    faults: Faults,
) -> Terms:
    """A run may require a mode that only other packs have, as a batch can be mixed."""
    ids = {folded(name): mode.id for mode in pack.modes for name in (mode.title, mode.id)}
    waived, vouched_for = {}, {}
    for key, reason in waive.items():
        variable = pack.find(key)
        if not isinstance(reason, str) or reason.lower() in _NO_REASON:
            text = f"The waiver of {quoted(key)} gives no reason. Write one after the colon."
            faults.add(place_of(key), text, subject=key)
        elif folded(key) in ids:
            waived[ids[folded(key)]] = str(reason)
        elif variable:
            vouched_for[variable.symbol] = str(reason)
        else:
            faults.add(place_of(key), _not_waivable(pack, key), subject=key)
    wanted = set(map(folded, require))
    # In an assembly, a mode is required of every element that has it.
    required = {mode for name, mode in ids.items() if {name, name.rpartition(".")[2]} & wanted}
    for name in (name for name in require if folded(name) not in ids):
        if folded(name) == EVERY_MODE:
            required |= set(ids.values())
        elif folded(name) not in map(
            folded, known := {*other_modes(), *(mode.rpartition(".")[2] for mode in ids.values())}
        ):
            advice = did_you_mean(name, known) or " Run mechcheck rules PACK for its modes."
            faults.add(NOWHERE, f"The required mode {quoted(name)} is in no pack.{advice}")
    return Terms(waived, vouched_for, frozenset(required))


def _not_waivable(pack: Pack, key: str) -> str:
    modes = [mode.id for mode in pack.modes]
    if check := next((check for check in pack.checks if folded(check.id) == folded(key)), None):
        return f"{quoted(key)} is a check, which cannot be waived." + (
            f" Its failure mode is {check.mode}." if check.mode else " Remove the waiver."
        )
    advice = did_you_mean(key, [*modes, *(variable.name for variable in pack.variables.values())])
    return f"{quoted(key)} is neither a failure mode nor a variable of {pack.name}." + (
        advice or (f" The modes are {listed(modes)}." if modes else " Remove the waiver.")
    )
