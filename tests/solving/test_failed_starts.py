import itertools

import numpy as np
import pytest
from mechcheck.engine.packs.bounds import Bounds
from mechcheck.engine.solving import systems


def balances(point):
    x, y = point
    return [(x + y, 5.0, 5.0), (x - y, 1.0, 1.0)]


@pytest.mark.parametrize(("failures", "roots"), [(3, [(3, 2)]), (1000, [])])
def test_a_start_that_meets_nan_has_failed_and_the_others_go_on(monkeypatch, failures, roots):
    real, calls = systems.least_squares, itertools.count()

    def straying(residuals, start, **options):
        if next(calls) < failures:
            return real(lambda free: np.full(len(free), np.nan), start)
        return real(residuals, start, **options)

    monkeypatch.setattr(systems, "least_squares", straying)
    found = systems.solve_system(balances, [Bounds(), Bounds()], [1.0, 1.0])
    assert found.roots == [pytest.approx(root) for root in roots]
