"""Plane geometry on paper. A point is a complex number of points, y up; × 1j turns it left."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex]) -> Box:
        found = list(points) or [0j]
        xs, ys = [p.real for p in found], [p.imag for p in found]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def centred(at: complex, width: float, height: float) -> Box:
        x, y = at.real, at.imag
        return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.bottom), complex(self.right, self.top)

    def grown(self, x: float, y: float | None = None) -> Box:
        y = x if y is None else y
        return Box(self.left - x, self.bottom - y, self.right + x, self.top + y)

    def moved(self, by: complex) -> Box:
        x, y = by.real, by.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def nearest(self, to: complex) -> complex:
        return complex(
            min(max(to.real, self.left), self.right), min(max(to.imag, self.bottom), self.top)
        )

    def meets(self, other: Box) -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def is_cut(self, a: complex, b: complex, margin: float = 0.0) -> bool:
        """Whether the segment from `a` to `b` comes within `margin` of it."""
        left, bottom, right, top = self
        half_x, half_y = (right - left) / 2 + margin, (top - bottom) / 2 + margin
        run = (b - a) / 2
        x, y = a.real + run.real - (left + right) / 2, a.imag + run.imag - (bottom + top) / 2
        dx, dy = abs(run.real), abs(run.imag)
        return (
            abs(x) <= half_x + dx
            and abs(y) <= half_y + dy
            and abs(x * run.imag - y * run.real) <= half_x * dy + half_y * dx
        )


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def between(a: complex, b: complex) -> float:
    """The angle between two directions, from 0 to π."""
    return abs(math.atan2(cross(a, b), dot(a, b)))


def distance(point: complex, a: complex, b: complex) -> float:
    """From a point to a segment."""
    share = ((point - a) / (b - a)).real if a != b else 0.0
    return abs(point - (a if share <= 0 else b if share >= 1 else a + share * (b - a)))


def crosses(a: complex, b: complex, c: complex, d: complex) -> bool:
    """Whether two segments pass through each other. Two of a path that meet on `ab` count once."""
    is_astride = (cross(b - a, c - a) > 0) != (cross(b - a, d - a) > 0)
    return is_astride and cross(d - c, a - c) * cross(d - c, b - c) < 0


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    steps = max(3, math.ceil(abs(sweep) * (2 + radius**0.5 * 0.8)))
    return [centre + cmath.rect(radius, start + sweep * i / steps) for i in range(steps + 1)]


def circle(centre: complex, radius: float) -> list[complex]:
    return arc(centre, radius, 0.0, math.tau)[:-1]


def compass(count: int) -> list[complex]:
    return [cmath.rect(1, math.tau * i / count) for i in range(count)]
