"""Reads the figures under a spec's `claimed`. One that cannot be read costs only itself."""

from typing import Any, NamedTuple

from ..judging.result import ClaimResult
from ..messages import Faults, TextError, quoted
from ..packs.model import Pack, Variable
from ..reading.nodes import Entries, place_of
from ..reading.numbers import DecimalMark
from ..reading.syntax_errors import FLOW_ADVICE
from ..solving.givens import read_value
from ..solving.stated import Stated


class Claims(NamedTuple):
    read: dict[str, Stated]  # by symbol, in working order
    unread: dict[int, ClaimResult]  # by position among all the claims

    def in_order(self, results: tuple[ClaimResult, ...]) -> tuple[ClaimResult, ...]:
        """The results of those that were read, with the others back in their places."""
        rest = iter(results)
        return tuple(self.unread.get(at) or next(rest) for at in range(len(results) + len(self.unread)))


def read_claims(pack: Pack, entries: Entries, mark: DecimalMark, faults: Faults) -> Claims:
    claims = Claims({}, {})
    for at, (key, node) in enumerate(entries.items()):
        place, variable = place_of(key), None
        if node == "" and key[:1].isdigit():  # the figure before it was cut short at a comma
            faults.add(place, f"{quoted(key)} is not a name. {FLOW_ADVICE}", subject=key)
            continue
        try:
            variable = pack.variable(key)
            if variable.is_list:
                raise TextError(
                    f"{variable.name} is a list. Claim a row's figure as {variable.name}[1].NAME."
                )
            if variable.symbol in claims.read:
                raise TextError(
                    f"{variable.name} is written twice, the second time as {quoted(key)}. Keep one."
                )
            claims.read[variable.symbol] = read_value(variable, node, place, mark)
        except TextError as error:
            claims.unread[at] = _unread(key, node, variable, str(error))
    return claims


def _unread(key: str, node: Any, variable: Variable | None, why: str) -> ClaimResult:
    name, symbol = (variable.name, variable.symbol) if variable else (str(key), "")
    written = str(node) if isinstance(node, str) else "..."
    return ClaimResult(
        name, "unread", symbol, written, place_of(key).line, written, None, "", 0.0, remark=why
    )
