"""How one value was found."""

from typing import NamedTuple

from ..expressions.tree import Expression
from ..packs.model import Relation
from ..planning.blocks import Block


class Step(NamedTuple):
    symbol: str
    relation: Relation
    tree: Expression | None  # the formula for the symbol; none if it was read from a table or searched for
    block: Block
