import builtins
import math

import pytest
import sympy
from mechcheck.engine.expressions.compiling import evaluate
from mechcheck.engine.expressions.conditions import condition
from mechcheck.engine.expressions.parser import parse_condition, parse_equation, parse_value
from mechcheck.engine.expressions.printing import as_text
from mechcheck.engine.expressions.symbolic import isolate
from mechcheck.engine.expressions.tree import Name
from mechcheck.engine.messages import TextError
from support import KEY, KEY_PACK, own, pack_faults, small_pack, value

VALUES = [
    ("2 + 3*4^2", 50),
    ("-2^2", -4),
    ("(-2)^2", 4),
    ("2^-1", 0.5),
    ("2**3**2", 512),
    ("8/2/2", 2),
    ("8/(2/2)", 8),
    ("8 - (2 - 1)", 7),
    ("-(1 + 2)*3", -9),
    ("3² × 2 − 1", 17),
    ("log(8, 2) + log10(100) + ln(exp(1))", 6),
    ("min(3, 1, 2) + max(1, 2)", 3),
    ("ceil(0.1*3*10) + round(2.5)", 6),
    ("gcd(12, 18)", 6),
    ("sin(30 [deg])", 0.5),
    ("2 [MPa]", 2e6),
    ("-20 [degC]", 253.15),
]


@pytest.mark.parametrize(("text", "expected"), VALUES)
def test_evaluates(text, expected):
    assert evaluate(parse_value(text), {}) == pytest.approx(expected)


@pytest.mark.parametrize(("text", "expected"), [pair for pair in VALUES if "[" not in pair[0]])
def test_what_is_printed_means_the_same(text, expected):
    assert evaluate(parse_value(as_text(parse_value(text))), {}) == pytest.approx(expected)


@pytest.mark.parametrize("text", ["sqrt(-1)", "(-8)^0.5", "1/0", "9^9^9^9", "max(1, 1e308*10 - 1e308*10)"])
def test_no_real_value_is_nan(text):
    assert math.isnan(evaluate(parse_value(text), {}))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 < a ≤ 2", True),
        ("1 < a < 2", False),
        ("0.1 + 0.2 <= 0.3", True),
        ("a > 5 and unknown > 0", False),
        ("a > 1 and unknown > 0", None),
        ("a > 1 or unknown > 0", True),
        ("not unknown > 0", None),
        ("not sqrt(-a) > 0", None),
        ("given(a) and not given(unknown)", True),
        ("a in (1, 2) and a not in (3, 4)", True),
    ],
)
def test_conditions_have_three_values(text, expected):
    assert condition(parse_condition(text))({"a": 2.0}, {"a"}) is expected


@pytest.mark.parametrize(
    "text",
    [
        "y = __import__('os').getcwd()",
        "y = x.__class__()",
        "y = (lambda: 1)()",
        "y = [a for a in x]",
        "y = x; z",
        "y = 2 x",
        "y = (x",
        "y = x = z",
        "y = 1,5*x",
        "y = sin(x, 2)",
        "y = " + "(" * 500 + "x" + ")" * 500,
        "y = " + "x+" * 500 + "x",
        "y = " + "-" * 1500 + "x",
        "y = " + "x*" * 5000,
    ],
)
def test_refuses_all_but_the_allowed(text):
    with pytest.raises(TextError):
        parse_equation(text)


def test_a_dot_never_reaches_into_python():
    assert "cannot be read" in pack_faults(small_pack("x y", "y = x.__class__"))


def test_names_that_sympy_and_python_own_are_ordinary():
    symbols = ["E", "I", "N", "S", "gamma", "lambda", "values", "k1", "σ"]
    result = own(
        small_pack(" ".join(["y", *symbols]), "y = " + "*".join(symbols)),
        dict.fromkeys(symbols[1:], 2),
        y=768,
    )
    assert value(result, "E") == pytest.approx(3)


def test_a_packs_text_is_never_evaluated_as_code(monkeypatch):
    seen = []
    for module, name in [(builtins, "eval"), (builtins, "exec"), (builtins, "compile"), (sympy, "sympify")]:
        real = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *a, real=real, **k: seen.append(str(a[0])) or real(*a, **k))
    result = own(KEY_PACK.replace("tau", "marker_symbol"), KEY, L=None, marker_symbol="20 MPa")
    assert value(result, "key_length") == pytest.approx(39.789, rel=1e-4)
    assert seen
    assert not [text for text in seen if "marker_symbol" in text]


@pytest.mark.parametrize(
    "formula",
    [
        "2211/x^0.145",
        "a*x^3/16",
        "a - x",
        "(x + a)/(x - 3)",
        "a*x^2 + 3*x^2",
        "sqrt(a + x^2)",
        "10^(10^(a - 3*log10(x))/1e4)",
        "exp(a/(x + 95))",
        "a^x",
        "x^a",
        "tan(x/2)",
        "1/(1/x + 1/a)",
        "abs(x - a)",
        "x^(3/2)",
    ],
)
def test_isolates_the_unknown(formula):
    y = evaluate(parse_value(formula), {"x": 0.7, "a": 1.9})
    inverses = isolate(parse_equation(f"y = {formula}"), Name("x"))
    assert pytest.approx(0.7) in [evaluate(inverse.tree, {"y": y, "a": 1.9}) for inverse in inverses]


@pytest.mark.parametrize("formula", ["x + sin(x)", "x*exp(x)", "(" * 30 + "(x + x)" + "^8)" * 30 + " + x"])
def test_leaves_the_rest_to_the_search(formula):
    assert isolate(parse_equation(f"y = {formula}"), Name("x")) == []


UNITFUL = {
    "T": {"unit": "degC"},
    "Ta": {"unit": "degC"},
    "dT": {"unit": "K"},
    "phi": {"unit": "deg"},
    "n": {"unit": "rpm"},
    "d": {"unit": "mm"},
}


@pytest.mark.parametrize(
    ("check", "says"),
    [
        ("d <= 50", "do not balance"),
        ("phi <= 30", "30 [deg]"),
        ("T > 0", "0 [degC]"),
        ("d*cos(20) > 0", "20 [deg]"),
        ("T - Ta <= 40 [degC]", "temperature difference"),
        ({"require": "d*sin(phi) < 5", "units": {"d": "mm", "phi": "deg"}}, "works in radians"),
        ({"require": "d*n < 5", "units": {"d": "mm"}}, "Add n"),
        ({"require": "d < 5", "units": {"d": "kg"}}, "it is a length"),
    ],
)
def test_refuses_a_formula_that_would_be_misread(check, says):
    assert says in pack_faults(small_pack(UNITFUL, checks=[check]))


@pytest.mark.parametrize(
    ("check", "passes", "fails"),
    [
        ("dT <= 20 [degC]", {"dT": "19 K"}, {"dT": "21 K"}),
        ("T <= 350 [K]", {"T": "76 C"}, {"T": "78 C"}),
        ("n <= 100 [rad/s]", {"n": "950 rpm"}, {"n": "960 rpm"}),
        (
            {"require": "d*n <= 5000", "units": {"d": "mm", "n": "rpm"}},
            {"d": "5 mm", "n": "999 rpm"},
            {"d": "5 mm", "n": "17 Hz"},
        ),
        ({"require": "T <= 200", "units": {"T": "degF"}}, {"T": "93 C"}, {"T": "94 C"}),
    ],
)
def test_constants_are_read_in_their_variables_terms(check, passes, fails):
    pack = small_pack(UNITFUL, checks=[check])
    assert (own(pack, passes).verdict, own(pack, fails).verdict) == ("pass", "fail")
