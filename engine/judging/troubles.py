"""Words what went wrong in solving: values that cannot be found, and givens that conflict."""

import math
from collections.abc import Iterable

from ..expressions.printing import as_text
from ..expressions.tree import values_needed
from ..messages import NOWHERE, Message, Place, listed
from ..packs.model import Equation, Lookup, Relation
from ..packs.tables import OffTableError
from ..planning.piecewise import members_of
from ..solving.redundancy import Conflict
from ..solving.solution import Failure, Leftover
from .result import Solved


def failure_message(failure: Failure, solved: Solved) -> Message:
    pack, relation = solved.solution.pack, members_of(failure.relation)[0]
    unknowns = set(failure.block.unknowns)
    lead = min(
        unknowns, key=lambda s: (s not in pack.inputs, not pack.variables[s].prefer, pack.variables[s].name)
    )
    variable = pack.variables[lead]
    if link := failure.idle_link:
        names = listed(pack.names({r.output for r in failure.block.relations if r.is_link and r.output}))
        text = f"The links of {names} go round in a circle that determines nothing. State one of them."
        return Message("error", text, link.place, link.output or "")
    behind = _givens_behind(solved, (s for r in failure.block.relations for s in r.symbols))
    remedy = f"Check {listed(pack.names(behind), most=14)}." if behind else "Check the pack."
    involved = listed(dict.fromkeys(m.id for r in failure.block.relations for m in members_of(r)), most=14)
    what = f"the loop of {involved}" if failure.block.is_loop else _named(relation)
    match failure.cause:
        case "off-table" if failure.miss and isinstance(relation, Lookup):
            text = f"{variable.name} cannot be found: {_miss(relation, failure.miss, solved)}"
            remedy = f"Give {pack.variables[relation.result].name} yourself." if relation.estimate else remedy
        case "off-table":
            text = f"No {variable.name} satisfies {what} within the rows of the {relation.label}."
        case "infinite":
            text = f"{variable.name} has no finite value: {what} divides by zero or overflows."
        case "not-real":
            text = f"{variable.name} has no real value: {what} is not defined for these figures."
        case "out-of-range":
            text = (
                f"By {what}, the givens make {solved.display.stating(variable, failure.value)}, "
                f"but it must be {variable.bounds.describe(variable.unit)}."
            )
        case "no-solution":
            within = variable.bounds.describe(variable.unit) if not variable.unit.is_temperature else ""
            text = f"There is no solution: no {f'{variable.name} {within}'.strip()} satisfies {what}."
        case "not-found":
            how = f"stopped at the limit of {failure.limit}," if failure.limit else "did not converge"
            text = f"The search for {variable.name} {how} in {what}."
            remedy = f"Give {listed(pack.names(unknowns), 'or', most=8)}, or check the givens."
        case _:
            text = f"The givens do not fix {variable.name}: many values satisfy {what}."
            remedy = f"Give {listed(pack.names(unknowns), 'or', most=8)}."
    level = "error" if failure.contradicts else "info" if failure.cause == "indeterminate" else "warning"
    return Message(level, f"{text} {relation.advice or remedy}", _place(solved, behind), lead)  # type: ignore[arg-type]


def limit_sentence(limit: str) -> str:
    return (
        f"The search for other solutions stopped at the limit of {limit}, so one that suits the givens "
        "better may exist. Give a value that has several roots, or narrow its range."
    )


def untested_message(test: Leftover, solved: Solved) -> Message:
    """For a relation whose values are all known, but which cannot be evaluated."""
    relation = test.relation
    behind = _givens_behind(solved, relation.symbols)
    if test.miss and isinstance(relation, Lookup):
        cause = _miss(relation, test.miss, solved)
    else:
        cause = f"{_named(relation)} has no value for them."
    names = listed(solved.solution.pack.names(behind), most=14)
    return Message(
        "warning",
        f"The givens cannot be tested against each other: {cause} Check {names}.",
        _place(solved, behind),
    )


def conflict_message(conflict: Conflict, solved: Solved) -> Message:
    pack, stated = solved.solution.pack, solved.givens.stated
    others = [
        pack.variables[symbol].name
        + ("" if stated[symbol].origin == "given" else f" ({stated[symbol].origin})")
        for symbol in sorted(conflict.involved - {conflict.suspect}, key=lambda s: pack.variables[s].name)
    ]
    if conflict.suspect is None or conflict.recomputed is None:
        text = f"These givens contradict each other in {_named(conflict.relation)}: {listed(others)}."
        return Message(
            "error", f"{text} Correct or remove one.", _place(solved, conflict.involved), conflict.relation.id
        )
    variable, suspect = pack.variables[conflict.suspect], stated[conflict.suspect]
    how = suspect.origin.replace("default", "assumed")
    close = math.isclose(suspect.value, conflict.recomputed, rel_tol=0.01)
    return Message(
        "error",
        f"The givens contradict each other: {variable.name} is {how} as "
        f"{suspect.text or solved.display.text(variable, suspect.value)}, but must be "
        f"{solved.display.text(variable, conflict.recomputed, 6 if close else 4)} going by "
        f"{listed(others) or _named(conflict.relation)}. Correct one, or move {variable.name} to claimed.",
        suspect.place,
        variable.symbol,
    )


def validity_message(relation: Relation, solved: Solved) -> Message:
    assert relation.valid
    pack, values = solved.solution.pack, solved.solution.values
    tested = sorted(values_needed(relation.valid))
    here = listed(solved.display.stating(pack.variables[s], values[s]) for s in tested if s in values)
    absent = listed(pack.variables[s].name for s in tested if s not in values)
    remedy = "Checks that rest on it cannot pass."
    if relation.estimate and relation.output:
        remedy += f" Give {pack.variables[relation.output].name} yourself, or change the design."
    return Message(
        "warning",
        f"The {relation.label} is valid only where {as_text(relation.valid)}, but "
        + (f"{absent} is not known. " if absent else f"here {here or 'that does not hold'}. ")
        + (relation.advice or remedy),
        _place(solved, _givens_behind(solved, tested)),
    )


def _named(relation: Relation) -> str:
    return f"the {relation.label}" + (
        f" ({as_text(relation.tree)})" if isinstance(relation, Equation) else ""
    )


def _miss(lookup: Lookup, miss: OffTableError, solved: Solved) -> str:
    variable = solved.solution.pack.variables[(*lookup.inputs, lookup.result)[miss.axis]]
    value = solved.display.stating(variable, miss.value)
    if not miss.keys:
        values, variables = solved.solution.values, solved.solution.pack.variables
        cell = [solved.display.stating(variables[s], values[s]) for s in lookup.inputs if s in values]
        is_forward = miss.axis < len(lookup.inputs) and bool(cell)
        return f"the {lookup.label} has no figure for {listed(cell) if is_forward else value}."
    shown = [solved.display.text(variable, key) for key in miss.keys]
    if miss.axis < len(lookup.inputs) and lookup.table.between[miss.axis] == "exact":
        return f"the {lookup.label} has no row for {value}, only for {listed(shown)}."
    return f"{value} is outside the {lookup.label}, which covers {shown[0]} to {shown[-1]}."


def _givens_behind(solved: Solved, symbols: Iterable[str]) -> set[str]:
    solution = solved.solution
    return {
        s for s in solution.lineage(symbols) & solution.known if solved.givens.stated[s].origin == "given"
    }


def _place(solved: Solved, symbols: Iterable[str]) -> Place:
    places = [place for symbol in symbols if (place := solved.givens.stated[symbol].place).line]
    return max(places, key=lambda place: place.line or 0, default=NOWHERE)
