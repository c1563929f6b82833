"""Loads. Concentrated ones stand at nodes and distributed ones cover whole members."""

from __future__ import annotations

from dataclasses import dataclass

from sympy import Expr

from solvegen.maths.exact import ONE, ZERO
from solvegen.model.structure import Axis, Datum


@dataclass(frozen=True, slots=True)
class Direction:
    """A unit vector (y up), or a sense of turning (anticlockwise is 1)."""

    x: Expr = ZERO
    y: Expr = ZERO
    turn: Expr = ZERO
    angle: Expr | None = None
    """Radians from the x axis, where the file gave an angle that lies along no axis."""

    @property
    def is_turn(self) -> bool:
        return self.turn is not ZERO

    def along(self, axis: Axis) -> Expr:
        return {"x": self.x, "y": self.y, "rotation": self.turn}[axis]

    def __neg__(self) -> Direction:
        return Direction(-self.x, -self.y, -self.turn)


RIGHT, UP, ANTICLOCKWISE = Direction(x=ONE), Direction(y=ONE), Direction(turn=ONE)
LEFT, DOWN, CLOCKWISE = -RIGHT, -UP, -ANTICLOCKWISE
POSITIVE: dict[Axis, Direction] = {"x": RIGHT, "y": UP, "rotation": ANTICLOCKWISE}


@dataclass(frozen=True, slots=True)
class Concentrated:
    """A force, or a couple if its direction turns. A size known to be negative is turned round."""

    node: str
    size: Expr
    direction: Direction
    member: str | None = None
    """The member whose end it acts on, where that end is released from the node."""


@dataclass(frozen=True, slots=True)
class Distributed:
    """Varies linearly from `first` to `last` along a straight run of members."""

    run: tuple[str, ...]
    """Every node from one end to the other."""
    first: Expr
    last: Expr
    direction: Direction
    projected: bool = False
    """Per unit of horizontal length, not of the member's own."""


@dataclass(frozen=True, slots=True)
class LackOfFit:
    member: str
    excess: Expr
    """Positive if made too long."""


@dataclass(frozen=True, slots=True)
class Temperature:
    members: tuple[str, ...]
    rise: Datum
    alpha: Datum


Load = Concentrated | Distributed | LackOfFit | Temperature
