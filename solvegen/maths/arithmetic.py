"""Arithmetic that gives tidy values: in integers where it can, and otherwise by SymPy."""

from collections.abc import Iterable, Mapping
from functools import reduce
from operator import mul

from sympy import Add, Expr, Rational, Symbol

from solvegen.maths.exact import ONE, ZERO, tidy
from solvegen.maths.monomials import Monomial, collected, monomials, multiplied, raised, ratio


def total(values: Iterable[Expr]) -> Expr:
    terms = [value for value in values if value is not ZERO]
    if len(terms) < 2:
        return tidy(terms[0]) if terms else ZERO
    every: list[Monomial] = []
    for term in terms:
        if not (own := monomials(term)):
            return tidy(Add(*terms))
        every += own
    return collected(every)


def negative(value: Expr) -> Expr:
    if value.is_Rational:
        return ratio(-value.p, value.q)
    terms = monomials(value)
    return collected([(-p, q, shape) for p, q, shape in terms]) if terms else tidy(-value)


def difference(first: Expr, second: Expr) -> Expr:
    if second is ZERO:
        return tidy(first)
    if first.is_Rational and second.is_Rational:
        return ratio(first.p * second.q - second.p * first.q, first.q * second.q)
    if (a := monomials(first)) and (b := monomials(second)):
        return collected(a + [(-p, q, shape) for p, q, shape in b])
    return tidy(first - second)


def product(first: Expr, *others: Expr | int) -> Expr:
    if not others:
        return tidy(first)
    if len(others) == 1 and first.is_Rational and isinstance(second := others[0], Rational):
        return ratio(first.p * second.p, first.q * second.q)
    terms = monomials(first)
    for other in others:
        if not (terms and (own := monomials(other))):
            return tidy(reduce(mul, others, first))
        terms = multiplied(terms, own)
    return collected(terms) if terms else tidy(first)


def quotient(above: Expr, below: Expr | int) -> Expr:
    if below is ONE:
        return tidy(above)
    top, bottom = monomials(above), monomials(below)
    if top and bottom and (inverse := raised(bottom, -1)):
        return collected(multiplied(top, inverse))
    return tidy(above / below)


def sum_of_products(pairs: Iterable[tuple[Expr, Expr]]) -> Expr:
    kept = [(a, b) for a, b in pairs if a is not ZERO and b is not ZERO]
    every: list[Monomial] = []
    for a, b in kept:
        if not ((first := monomials(a)) and (second := monomials(b))):
            return total(a * b for a, b in kept)
        every += multiplied(first, second)
    return collected(every) if every else ZERO


def to_power(value: Expr, exponent: int) -> Expr:
    """Unlike the others, it leaves the power of a sum unopened."""
    if exponent == 1:
        return value
    terms = (own := monomials(value)) and raised(own, exponent)
    return collected(terms) if terms else value**exponent


def cross_product(ax: Expr, ay: Expr, bx: Expr, by: Expr) -> Expr:
    """The moment of the vector b at the arm a. Most have parts that are zero."""
    if ay is ZERO or bx is ZERO:
        return ZERO if ax is ZERO or by is ZERO else product(ax, by)
    return sum_of_products([(ax, by), (negative(ay), bx)])


def put(value: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    """`value` with `values` put in for its symbols."""
    if value.is_Rational or not values:
        return value
    terms = (own := monomials(value)) and _with_values(own, values)
    return collected(terms) if terms else tidy(value.xreplace(values))


def _with_values(terms: list[Monomial], values: Mapping[Symbol, Expr]) -> list[Monomial] | None:
    every: list[Monomial] = []
    for p, q, shape in terms:
        term: list[Monomial] = [(p, q, ())]
        for factor in shape:
            base, exponent = factor.args or (factor, ONE)
            if (value := values.get(base)) is None:
                term = multiplied(term, [(1, 1, (factor,))])
            elif own := (given := monomials(value)) and raised(given, exponent.p):
                term = multiplied(term, own)
            else:
                return None
        every += term
    return every


def rate(value: Expr, name: Symbol) -> Expr:
    """The coefficient of `name` in a value that is linear in it."""
    if value.is_Rational:
        return ZERO
    if terms := monomials(value):
        return collected(
            [
                (p, q, shape[: shape.index(name)] + shape[shape.index(name) + 1 :])
                for p, q, shape in terms
                if name in shape
            ]
        )
    if not value.has_free(name):
        return ZERO
    return tidy(value.xreplace({name: ONE}) - value.xreplace({name: ZERO}))
