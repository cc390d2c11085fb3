"""Formulas, conditions and tables give on arrays what they give on single figures."""

import math
import random
from itertools import product

import numpy as np
import pytest
from mechcheck.engine.expressions.compiling import evaluate
from mechcheck.engine.expressions.conditions import condition
from mechcheck.engine.expressions.functions import FUNCTIONS
from mechcheck.engine.expressions.tree import COMPARISONS, Name, apply, number
from mechcheck.engine.packs.tables import OffTableError, Table
from mechcheck.engine.sweeping.arrays import OUTCOMES, on_arrays, outcomes
from mechcheck.engine.sweeping.lookups import read_arrays

X, Y = Name("x"), Name("y")
POINTS = list(product([0.0, 1.0, -1.0, 0.5, 2.0, -3.0, 800.0, 1e200], repeat=2))
ARRAYS = dict(zip("xy", np.array(POINTS).T, strict=True))
ARITIES = [
    *((name, 2) for name in "+-*/^"),
    *((name, n) for name, f in FUNCTIONS.items() for n in (1, 2) if f.fewest <= n <= f.most),
]
OPERATIONS = [(name, count) for name, count in ARITIES if not name.startswith("round_")]
# At x = 0 and y = 1e200 none of these has a finite value, each for a reason of its own.
HUGE = apply("*", Y, Y)
UNDEFINED = [
    *(apply("/", Y, X), apply("^", X, number(-2)), apply("ln", X), apply("exp", Y)),
    *(HUGE, apply("neg", HUGE), apply("-", HUGE, HUGE), apply("asin", Y)),
]


@pytest.fixture(autouse=True)
def quietly():
    with np.errstate(all="ignore"):
        yield


@pytest.mark.parametrize(("name", "count"), OPERATIONS)
def test_nothing_makes_a_value_of_a_part_that_has_none(name, count):
    for part, other, at in product(UNDEFINED, map(number, (0, 1, 2, -1)), range(count)):
        tree = apply("/", number(1), apply(name, *(part if at == n else other for n in range(count))))
        for each in (tree, tree.operands[1]):
            assert math.isnan(evaluate(each, {"x": 0.0, "y": 1e200})), each
            assert not np.isfinite(on_arrays(each)({"x": np.zeros(2), "y": np.full(2, 1e200)})).any(), each


@pytest.mark.parametrize(("name", "count"), OPERATIONS)
def test_each_operation_has_the_same_values(name, count):
    tree = apply(name, *(X, Y)[:count])
    found = on_arrays(tree)(ARRAYS)
    singly = [evaluate(tree, {"x": x, "y": y}) for x, y in POINTS]
    assert np.where(np.isfinite(found), found, np.nan) == pytest.approx(singly, rel=1e-12, nan_ok=True)


def test_conditions_have_the_same_outcomes():
    chance, sides = random.Random(0), [X, Y, number(1), apply("/", X, Y), apply("sqrt", X), Name("absent")]

    def tree(depth):
        if not depth:
            sign = chance.choice([*COMPARISONS, "whole"])
            return apply(sign, *chance.sample(sides, 1 if sign == "whole" else 2))
        name = chance.choice(["and", "or", "not"])
        return apply(name, *(tree(depth - 1) for _ in range(1 if name == "not" else 2)))

    for each in (tree(chance.randrange(3)) for _ in range(200)):
        singly = [OUTCOMES[condition(each)({"x": x, "y": y}, ())] for x, y in POINTS]
        assert np.broadcast_to(outcomes(each, ARRAYS, ()), len(POINTS)).tolist() == singly, each


@pytest.mark.parametrize("between", ["exact", "next-higher", "next-lower", "linear", "log", "log-x", "log-y"])
def test_tables_have_the_same_readings(between):
    cells = iter([1.0, 1.0, 3.0, 1.0, None, 8.0, 2.0, 7.0, 9.0])
    table = Table((between,) * 2, tuple((a, b, next(cells)) for a, b in product([1.0, 2.0, 4.0], repeat=2)))
    points = list(product([-1, 0.9, 1 - 1e-12, 1, 1.00005, 1.5, 2, 2 + 1e-12, 3, 4, 4.0001, 5], repeat=2))

    def read(point):
        try:
            return table.read(0, point)
        except OffTableError:
            return math.nan

    found = read_arrays(table, 0, list(np.array(points).T))
    assert found == pytest.approx(list(map(read, points)), nan_ok=True)
