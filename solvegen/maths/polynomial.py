"""Polynomials in the distance along a portion, with exact coefficients."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import zip_longest

from sympy import Add, Expr, Integer, Poly

from solvegen.maths.arithmetic import negative, product, quotient, sum_of_products, to_power, total
from solvegen.maths.exact import ONE, ZERO, X, tidy


@dataclass(frozen=True, slots=True)
class Polynomial:
    """Coefficients from the constant term up, with no trailing zero. Build one with `of`."""

    coefficients: tuple[Expr, ...] = ()

    @staticmethod
    def of(*coefficients: Expr | int) -> Polynomial:
        return _trimmed([Integer(c) if isinstance(c, int) else tidy(c) for c in coefficients])

    @staticmethod
    def from_expr(value: Expr) -> Polynomial:
        return Polynomial.of(*reversed(Poly(value, X).all_coeffs()))

    @staticmethod
    def total(each: Iterable[Polynomial]) -> Polynomial:
        rows = [polynomial.coefficients for polynomial in each]
        if len(rows) == 1:
            return Polynomial(rows[0])
        return _trimmed(list(map(total, zip_longest(*rows, fillvalue=ZERO))))

    @property
    def degree(self) -> int:
        """−1 for the zero polynomial."""
        return len(self.coefficients) - 1

    def coefficient(self, power: int) -> Expr:
        return self.coefficients[power] if power < len(self.coefficients) else ZERO

    def __bool__(self) -> bool:
        return bool(self.coefficients)

    def __add__(self, other: Polynomial) -> Polynomial:
        return Polynomial.total((self, other))

    def __neg__(self) -> Polynomial:
        return Polynomial(tuple(map(negative, self.coefficients)))

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + -other

    def __mul__(self, other: Polynomial | Expr | int) -> Polynomial:
        if not isinstance(other, Polynomial):
            return self.times(other)
        pairs: list[list[tuple[Expr, Expr]]] = [[] for _ in range(self.degree + other.degree + 1)]
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(other.coefficients):
                pairs[i + j].append((a, b))
        return _trimmed(list(map(sum_of_products, pairs)))

    def times(self, factor: Expr | int) -> Polynomial:
        if factor is ONE or (isinstance(factor, int) and factor == 1):
            return self
        return _trimmed([c if c is ZERO else product(c, factor) for c in self.coefficients])

    def map(self, change: Callable[[Expr], Expr]) -> Polynomial:
        return Polynomial.of(*map(change, self.coefficients))

    def at(self, x: Expr) -> Expr:
        if x is ZERO:
            return self.coefficient(0)
        terms = [(n, c) for n, c in enumerate(self.coefficients) if c is not ZERO]
        return sum_of_products([(c, to_power(x, n) if n else ONE) for n, c in terms])

    def derivative(self) -> Polynomial:
        return _trimmed([product(c, n) for n, c in enumerate(self.coefficients) if n])

    def antiderivative(self) -> Polynomial:
        """The one that is zero at x = 0."""
        terms = enumerate(self.coefficients, 1)
        return _trimmed([ZERO, *[c if c is ZERO else quotient(c, n) for n, c in terms]])

    def composed(self, inner: Polynomial) -> Polynomial:
        """p(inner(x)). `Polynomial.of(a, 1)` moves the origin to a; `of(L, -1)` turns x round."""
        result = Polynomial()
        for c in reversed(self.coefficients):
            result = result * inner + Polynomial.of(c)
        return result

    def as_expr(self, x: Expr = X) -> Expr:
        return Add(*(c * x**power for power, c in enumerate(self.coefficients)))


def _trimmed(tidied: list[Expr]) -> Polynomial:
    while tidied and tidied[-1] is ZERO:
        tidied.pop()
    return Polynomial(tuple(tidied))
