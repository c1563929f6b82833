"""Words for directions, places and what is asked."""

from dataclasses import replace

from sympy import acos, cos, pi

from solvegen.maths.exact import X, approx, tidy
from solvegen.maths.units import DEGREE
from solvegen.model.bars import BarProblem
from solvegen.model.finds import Find
from solvegen.model.loads import (
    ANTICLOCKWISE,
    CLOCKWISE,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Concentrated,
    Direction,
    Distributed,
)
from solvegen.model.problem import Problem
from solvegen.model.structure import joined
from solvegen.trace.pen import Pen
from solvegen.trace.text import Text, listed, text
from solvegen.trace.written import Name, Written

_ARROWS = {DOWN: "↓", UP: "↑", LEFT: "←", RIGHT: "→"}
_TURNS = {CLOCKWISE: "clockwise", ANTICLOCKWISE: "anticlockwise"}
_WAYS = {DOWN: "downwards", UP: "upwards", LEFT: "to the left", RIGHT: "to the right", **_TURNS}
_SIGNS = _ARROWS | _TURNS
_DIAGRAMS = {
    "beam": "shear force and bending moment diagrams, with the deflected shape",
    "frame": "axial force, shear force and bending moment diagrams, with the deflected shape",
    "truss": "diagram of the forces in the members",
}


def _bare(direction: Direction) -> Direction:
    return direction if direction.angle is None else replace(direction, angle=None)


def arrow(direction: Direction, pen: Pen) -> Text:
    """↓, or clockwise."""
    sign = _SIGNS.get(_bare(direction))
    return text(sign) if sign else way(direction, pen)


def way(direction: Direction, pen: Pen) -> Text:
    """Downwards, or at 60° below the horizontal and to the right."""
    if words := _WAYS.get(_bare(direction)):
        return text(words)
    at = dict.fromkeys(direction.x.free_symbols | direction.y.free_symbols, 0.5)
    rise = "up" if approx(direction.y, at) > 0 else "down"
    side = "right" if approx(direction.x, at) > 0 else "left"
    return text(f"{rise} to the {side} at ", slope_of(direction, pen), " to the horizontal")


def slope_of(direction: Direction, pen: Pen) -> Written:
    """The acute angle to the horizontal."""
    if not direction.x.is_number:
        cosine = -direction.x if direction.x.could_extract_minus_sign() else direction.x
        return pen(cosine.args[0] if isinstance(cosine, cos) else acos(cosine))
    angle = acos(abs(direction.x))
    tenths = (angle * 1800 / pi).evalf(30)
    if abs(tenths - tenths.round()) < 1e-20:
        angle = tenths.round() * pi / 1800
    return pen.but(decimal=True).quantity(angle, DEGREE)


def is_normal(problem: Problem, load: Concentrated | Distributed) -> bool:
    """Whether a load is square to the sloping member that it lies on."""
    if isinstance(load, Concentrated) or axis_word(load.direction):
        return False
    dx, dy = problem.offset(*load.run[:2])
    return bool(tidy(dx * load.direction.x + dy * load.direction.y) == 0)


def axis_word(direction: Direction) -> str:
    return "vertical" if direction.x == 0 else "horizontal" if direction.y == 0 else ""


def run_name(run: tuple[str, ...]) -> str:
    return joined(run[0], run[-1])


def subject(problem: Problem, find: Find, pen: Pen) -> Text:
    """What is asked, as it reads after "the": deflection at C."""
    node, span = find.node, run_name(find.run) if find.run else ""
    beside = f"just {find.side} of" if find.side else "at"
    place = f"at {node} in {span}" if span else f"{beside} {node}"
    if isinstance(problem, BarProblem):
        return text(_of_a_bar(problem, find, span))
    match find.kind, find.direction:
        case "deflection", Direction() as direction:
            if not axis_word(direction):
                return text(f"movement of {node} ", way(direction, pen))
            is_usual = problem.kind == "beam" and direction.x == 0
            return text("" if is_usual else axis_word(direction) + " ", f"deflection at {node}")
        case "reciprocal", _:
            points = listed(text("the ", subject(problem, each, pen)) for each in find.points)
            return text("influence coefficients that link ", points)
        case "slope", _:
            return text(f"{'slope' if problem.kind == 'beam' else 'rotation'} {place}")
        case "reaction", Direction() as direction:
            if direction.is_turn:
                return text(f"fixing moment at {node}")
            return text(f"{axis_word(direction)} reaction at {node}".strip())
    return text(
        {
            "force": f"force in {span}",
            "forces": "force in every member",
            "reactions": "reactions",
            "moment": f"bending moment {place}",
            "shear": f"shear force {place}",
            "max-deflection": f"greatest deflection in {span}",
            "max-moment": f"greatest bending moment in {span}",
            "contraflexure": f"points of contraflexure in {span}",
            "strain-energy": f"strain energy stored in {span or 'the ' + problem.kind}",
            "diagrams": _DIAGRAMS[problem.kind],
            "elastic-curve": "equation of the elastic curve",
            "indeterminacy": _degree(problem, find),
        }[find.kind]
    )


def _of_a_bar(bar: BarProblem, find: Find, span: str) -> str:
    whole = span or f"the {bar.kind}"
    each = span or ("each length" if bar.lengths[1:] else whole)
    varies = bar.unit_weight or bar.turns or any(p.rigidity.has(X) for p in bar.lengths)
    most, peak = "greatest " * bool(bar.drop), "greatest " * bool(varies or bar.drop)
    return {
        "deflection": f"{most}movement of {find.node}",
        "twist": f"{most}angle of twist at {find.node}",
        "extension": f"{most}extension of {whole}",
        "reaction": f"reaction at {find.node}",
        "reactions": "reactions" if bar.supports[1:] else "reaction",
        "force": f"{'greatest ' * bool(bar.unit_weight or bar.drop)}force in {each}",
        "torque": f"{most}torque in {each}",
        "stress": f"{peak}{'shear ' * (bar.strain != 'axial')}stress in {each}",
        "strain-energy": f"{most}strain energy stored in {whole}",
        "proof-resilience": "proof resilience",
        "modulus-of-resilience": "modulus of resilience" + f" of {span}" * bool(span),
    }[find.kind]


def _degree(problem: Problem, find: Find) -> str:
    words = f"degree of {find.count} indeterminacy"
    if not find.inextensible:
        return words
    where = " in the members named below" * (len(find.inextensible) < len(problem.members))
    if where and all(
        problem.is_joint(n) for m in find.inextensible for n in problem.member(m).ends
    ):
        where = f" in {', '.join(find.inextensible)}"
    return f"{words} with axial deformation neglected{where}"


def capital(words: Text) -> Text:
    first, *rest = words
    return (first[0].upper() + first[1:] if isinstance(first, str) else first, *rest)


def movement_name(problem: Problem, find: Find) -> Name:
    """δ_C, δ_CH or θ_C; θ_CB for the end C of CB."""
    assert find.direction is not None
    if find.direction.is_turn:
        far = [node for node in find.run if node != find.node]
        return Name(f"theta_{joined(find.node, far[0]) if far else find.node}")
    ways = {
        axis_word(other.direction)
        for other in problem.finds
        if other.kind == "deflection" and other.node == find.node and other.direction
    }
    axis = "" if ways <= {"vertical"} else axis_word(find.direction)[:1].upper()
    return Name(f"delta_{find.node}{',' if axis and len(find.node) > 1 else ''}{axis}")
