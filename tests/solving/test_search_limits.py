import pytest
from mechcheck.engine import limits
from mechcheck.engine.solving import solver
from mechcheck.engine.solving.searching import Budget
from support import own, said, small_pack, value


def ring(count):
    names = [f"x{at}" for at in range(count)]
    equations = [f"{name} = 0.9*{names[at - 1]} + a" for at, name in enumerate(names)]
    return own(small_pack(" ".join([*names, "a"]), *equations, checks=["x0 < 100"]), {"a": 1})


def test_a_long_loop_is_solved():
    assert value(ring(120), "x0") == pytest.approx(1 / (1 - 0.9))


def test_the_limit_on_unknowns_is_named():
    result = ring(limits.LOOP_UNKNOWNS + 1)
    assert (result.verdict, "limit of 400 unknowns" in said(result)) == ("incomplete", True)


def test_the_limit_on_guesses_is_named():
    names = [f"x{at}" for at in range(11)]
    equations = [f"{' + '.join(names)} + {name}^3 = a" for name in names]
    result = own(small_pack(" ".join([*names, "a"]), *equations, checks=["x0 < 100"]), {"a": 1})
    assert (result.verdict, "limit of 8 guesses" in said(result)) == ("incomplete", True)


def test_the_limit_on_evaluations_is_named(monkeypatch):
    monkeypatch.setattr(solver, "Budget", lambda: Budget(10))
    result = own(small_pack("x a", "x + exp(x) + sin(x) = a", checks=["x < 100"]), {"a": 3})
    assert (result.verdict, "limit of 2,000,000 evaluations" in said(result)) == ("incomplete", True)


@pytest.mark.parametrize(("count", "is_cut_short"), [(6, False), (7, True)])
def test_the_limit_on_combinations_of_roots_is_named(count, is_cut_short):
    names = [f"x{at}" for at in range(count)]
    pack = small_pack(" ".join([*names, "a"]), *(f"({name} - 5)^2 = a" for name in names), checks=["x0 < 9"])
    assert ("limit of 64 combinations" in said(own(pack, {"a": 1}))) == is_cut_short


def test_evaluations_may_run_out_among_the_combinations(monkeypatch):
    pack = small_pack("x y z a", *(f"cosh({n} - 5) + ({n} - 5)^2 = a" for n in "xyz"), checks=["x < 9"])
    for steps in range(1000, 5000, 500):
        monkeypatch.setattr(solver, "Budget", lambda steps=steps: Budget(steps))
        assert "limit of 2,000,000 evaluations" in said(own(pack, {"a": 3}))


def test_a_contradiction_says_so_if_some_roots_were_never_tried():
    names = [f"x{at}" for at in range(7)]
    equations = [*(f"({name} - 5)^2 = a" for name in names), f"total = {' + '.join(names)}"]
    result = own(
        small_pack(" ".join([*names, "a total"]), *equations, checks=["x0 < 9"]), {"a": 1, "total": 42}
    )
    assert (result.verdict, "limit of 64 combinations" in said(result)) == ("error", True)
