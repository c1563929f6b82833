import pytest
from sympy import Rational, cos, log, pi, sin, sqrt

from solvegen.maths.arithmetic import rate
from solvegen.maths.exact import X, factored, symbol, tidy, variable
from solvegen.maths.order import Order
from solvegen.maths.polynomial import Polynomial
from solvegen.maths.units import FLEXURAL_RIGIDITY, Unit, Units

L, W, a, b = map(symbol, "LWab")


@pytest.mark.parametrize(
    "zero",
    [
        a / (a + b) + b / (a + b) - 1,
        1 / (1 + sqrt(2)) - sqrt(2) + 1,
        sqrt(a**2 + b**2) * (1 + sqrt(a**2 + b**2)) - a**2 - b**2 - sqrt(a**2 + b**2),
        W * sin(pi / 9) ** 2 + W * cos(pi / 9) ** 2 - W,
        log(6) - log(2) - log(3),
    ],
)
def test_zero_is_always_zero(zero):
    assert tidy(zero) == 0


def test_a_small_value_is_not_taken_for_zero():
    assert tidy(sin(pi / 9) ** 2 + cos(pi / 9) ** 2 - 1 + Rational(1, 10**30)) != 0


def test_surds_leave_the_denominator():
    assert tidy(W / (2 + sqrt(3))) == 2 * W - sqrt(3) * W


def test_rate_of_a_fraction():
    Q = variable("Q")
    assert rate(tidy((W * a + Q * b) / (a + b)), Q) == b / (a + b)


def test_factoring_keeps_a_logarithm_whole():
    assert factored(W * log(Rational(3, 2)) - W / 4).atoms(log) == {log(Rational(3, 2))}


def test_polynomials():
    moment = Polynomial.of(0, W / 2)
    assert (moment * moment).antiderivative().at(L / 2) == W**2 * L**3 / 96
    assert moment.composed(Polynomial.of(L, -1)).as_expr() == W * L / 2 - W * X / 2
    assert not moment - moment


@pytest.mark.parametrize(
    ("value", "sign"),
    [(L - b, 1), (b - L, -1), (L - 2 * a, None), (b**2 - L**2, -1), (1000 * b - a, None)],
)
def test_signs_follow_from_the_facts(value, sign):
    assert Order.of([L - a, a - b]).sign(value) == sign


def test_facts_that_contradict():
    assert not Order.of([a - b, b - L, L - a]).is_possible()


def test_samples_meet_the_facts():
    values = Order.of([L - 50 * a]).sample([b], seed=3)
    assert values[L] > 50 * values[a] > 0 < values[b]


def test_units_are_exact():
    typed = Unit.named("N") * Unit.named("mm", 2)
    assert typed.dimension == FLEXURAL_RIGIDITY
    assert Units().factor(typed) == Rational(1, 10**9)
    assert Units("kip", "ft").factor(Unit.named("ksi")) == 144
