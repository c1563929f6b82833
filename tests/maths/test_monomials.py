"""The integer arithmetic must build exactly what SymPy builds, or equal values would differ."""

from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Add, Mul, Rational, S, expand, sqrt, srepr, zoo

from solvegen.maths import arithmetic
from solvegen.maths.exact import X, symbol, tidy, variable
from solvegen.maths.monomials import monomials

NAMES = (symbol("L"), symbol("EI"), symbol("a"), variable("a"), variable("P"), X)
quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)

numbers = st.builds(Rational, st.integers(-6, 6) | st.integers(), st.integers(1, 12))
powers = st.builds(pow, st.sampled_from(NAMES), st.sampled_from((1, 1, 2, 3, -1, -2)))
terms = st.builds(lambda c, fs: Mul(c, *fs), numbers, st.lists(powers, max_size=3))
sums = st.lists(terms, min_size=1, max_size=4).map(lambda each: Add(*each))
values = sums | sums.map(lambda value: expand(value * sqrt(2) + 1))


def same(ours, theirs):
    theirs = expand(theirs)
    assert srepr(ours, order="none") == srepr(theirs, order="none")
    assert ours == theirs
    assert hash(ours) == hash(theirs)
    assert (ours is S.Zero, ours is S.One) == (theirs == 0, theirs == 1)


@quick
@given(values, values, values, st.integers(-3, 3))
def test_sums_and_products(a, b, c, n):
    same(arithmetic.total([a, b, c]), a + b + c)
    same(arithmetic.total([a, b, -a]), b)
    same(arithmetic.negative(a), -a)
    same(arithmetic.difference(a, b), a - b)
    same(arithmetic.product(a, b), a * b)
    same(arithmetic.product(a, b, n), a * b * n)
    same(arithmetic.sum_of_products([(a, b), (c, a)]), a * b + c * a)
    same(arithmetic.cross_product(a, b, c, a), a * a - b * c)


@quick
@given(values, terms.filter(bool), st.integers(-3, 3))
def test_quotients_and_powers(a, term, n):
    same(arithmetic.quotient(a, term), a / term)
    same(arithmetic.quotient(term, term), S.One)
    same(arithmetic.to_power(term, n), term**n)


@quick
@given(values, terms.filter(bool), sums)
def test_putting_in_and_rates(a, term, other):
    L, EI, *_ = NAMES
    Q = variable("Q")
    same(arithmetic.put(a, {L: term, EI: L}), a.xreplace({L: term, EI: L}))
    same(arithmetic.put(tidy(a * Q + term), {Q: other}), a * other + term)
    same(arithmetic.rate(tidy(a * Q + other), Q), a)


def test_what_is_no_sum_of_monomials_is_left_to_sympy():
    L, _, a, *_ = NAMES
    assert [monomials(v) for v in (sqrt(L), 1 / (L + a), L * (L + a), L**a)] == [None] * 4
    assert arithmetic.put(1 / L, {L: S.Zero}) is zoo
    assert arithmetic.quotient(L**2 - a**2, L + a) == L - a
