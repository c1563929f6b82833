"""The finds that equilibrium alone answers: reactions and axial forces."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Expr

from solvegen.errors import MethodError
from solvegen.maths.arithmetic import total
from solvegen.maths.exact import ZERO
from solvegen.maths.units import FORCE
from solvegen.mechanics.bodies import Unknown
from solvegen.mechanics.portions import both_ways
from solvegen.methods.answers import box, ending_in
from solvegen.methods.energy.portions import terms_and_total
from solvegen.methods.equilibrium.forces import show_forces
from solvegen.methods.equilibrium.solved import Solved
from solvegen.methods.method import Method, no_objection
from solvegen.methods.wording import capital, run_name, subject
from solvegen.methods.working import Working
from solvegen.model.finds import Find
from solvegen.trace.compose import add, cross, guarded
from solvegen.trace.steps import Equation
from solvegen.trace.text import text
from solvegen.trace.written import Letter, Name

KINDS = ("reaction", "reactions", "force", "forces")
_SENSES = ("tension", "compression")


def _run(working: Working, finds: Sequence[Find]) -> None:
    solved, asked = Solved.real(working), narrowed(working, finds)
    if reactions := [find for find in asked if find.kind == "reaction"]:
        _answers_follow(working, solved, working.assembly.of_kind("reaction"), "Reactions")
        for find in reactions:
            box_reaction(working, find)
    if in_bars := _in_bars(working, asked):
        is_truss = working.problem.kind == "truss"
        wanted = working.assembly.of_kind("bar") if is_truss else list(in_bars.values())
        _answers_follow(working, solved, wanted, "Forces in the members")
        box_bars(working, asked)
    answer_axial_forces(working, asked)


def narrowed(working: Working, finds: Sequence[Find]) -> list[Find]:
    """One find for each value, less those that inextensible members leave open."""
    found = []
    for find in finds:
        decided = [each for each in _narrowed(working, find) if not _is_open(working, each)]
        if not decided:
            raise MethodError(
                f"find {find.index + 1} ({find.kind}): it depends on how members that do not "
                "stretch share a force along them. Add deformations: [bending, axial], and give A."
            )
        found += decided
    return found


def _is_open(working: Working, find: Find) -> bool:
    if find.kind == "force":
        return working.problem.between(*find.run[:2]).name in working.undecided
    return not working.undecided.isdisjoint(_cosines(working, find))


def _in_bars(working: Working, asked: Sequence[Find]) -> dict[Find, Unknown]:
    bars = {bar.member: bar for bar in working.assembly.of_kind("bar")}
    members = {f: working.problem.between(*f.run[:2]) for f in asked if f.kind == "force"}
    return {find: bars[member.name] for find, member in members.items() if member.is_bar}


def box_bars(working: Working, asked: Sequence[Find], drawn: bool = False) -> None:
    """The forces in bars, which are on the page already. Several are `drawn` in any case."""
    in_bars = _in_bars(working, asked)
    if (drawn or len(in_bars) > 2) and working.is_new(_draw_forces):
        bars = working.assembly.of_kind("bar")
        _draw_forces(working, [bar for bar in bars if bar not in working.undecided])
    for find, bar in in_bars.items():
        name, value = Name(f"F_{bar.member}"), working.real.values[bar]
        box(working, find, name, value, _SENSES, briefly=len(in_bars) > 2)


def answer_axial_forces(working: Working, asked: Sequence[Find]) -> None:
    in_bars = _in_bars(working, asked)
    for find in asked:
        if find.kind == "force" and find not in in_bars:
            _axial_force(working, Solved.real(working), find)


def _answers_follow(working: Working, solved: Solved, wanted: list[Unknown], title: str) -> None:
    before = len(working.steps())
    show_forces(solved, wanted)
    if len(working.steps()) == before:
        working.step(title)


def _narrowed(working: Working, find: Find) -> Iterator[Find]:
    if find.kind == "reactions":
        for unknown in working.assembly.of_kind("reaction"):
            yield replace(find, kind="reaction", node=unknown.node, direction=unknown.direction)
    elif find.kind == "forces":
        yield from (replace(find, kind="force", run=m.ends) for m in working.problem.members)
    else:
        yield find


def _cosines(working: Working, find: Find) -> dict[Unknown, Expr]:
    """The reactions that have a part in the one asked for."""
    asked = find.direction
    assert asked is not None
    here = (u for u in working.assembly.of_kind("reaction") if u.node == find.node)
    return {
        u: cosine
        for u in here
        if (
            cosine := u.direction.x * asked.x
            + u.direction.y * asked.y
            + u.direction.turn * asked.turn
        )
        != 0
    }


def box_reaction(working: Working, find: Find) -> None:
    asked, pen, solved = find.direction, working.pen, Solved.real(working)
    assert asked is not None
    cosines = _cosines(working, find)
    value = total(cosine * working.real.values[u] for u, cosine in cosines.items())
    if len(cosines) == 1 and all(abs(cosine) == 1 for cosine in cosines.values()):
        name = Name(solved.letters[next(iter(cosines))].name)
    elif cosines:
        name = Name(f"R_{find.node}")
        parts = add(
            *(cross(Letter(solved.letters[u]), guarded(pen(c))) for u, c in cosines.items())
        )
        working.line(name, parts, pen(value), where=solved.where)
    else:
        name = Name(f"{'M' if asked.is_turn else 'H' if asked.y == 0 else 'V'}_{find.node}")
        working.say(f"Nothing calls for a {subject(working.problem, find, pen)[0]}.")
    box(working, find, name, value)


def _draw_forces(working: Working, bars: list[Unknown]) -> None:
    in_numbers = all(working.real.values[bar].is_number for bar in bars)
    sketch, pen = working.sketch, working.pen
    if in_numbers or not pen.algebraic:
        pen = pen.but(decimal=True, algebraic=False)
    marks = [*sketch.members(), *sketch.supports()]
    for bar in bars:
        marks += sketch.note(
            working.problem.member(bar.member), text(pen(working.real.values[bar]))
        )
    unit = () if pen.algebraic else text(" in ", working.problem.units.of(FORCE))
    working.draw(marks, "Forces in the members", unit, ", tension positive")


def _axial_force(working: Working, solved: Solved, find: Find) -> None:
    """In a member that bends: resolve along it, at the first-named end."""
    member, start = working.problem.between(*find.run[:2]), find.run[0]
    portion = min(
        both_ways(working.assembly, member),
        key=lambda p: (p.origin != start and p.action(working.real, "axial").degree > 0, p.is_held),
    )
    terms = portion.terms(working.real, "axial")
    show_forces(solved, [term.unknown for term in terms if term.unknown])
    working.step(capital(subject(working.problem, find, working.pen)))
    working.say(
        f"Cut {member.name} next to {start}, and resolve along it all the forces on the side of "
        f"{portion.origin}. Tension is positive."
    )
    action = portion.action(working.real, "axial")
    name, value = Name(f"F_{run_name(find.run)}"), action.at(ZERO)
    parts = terms_and_total(working.pen, portion, [t for t in terms if not t.arm.degree])
    unit = working.problem.units.of(FORCE)
    working.add(Equation(ending_in(name, *parts, value=value, unit=unit)))
    box(working, find, name, value, _SENSES)


STATICS = Method(
    "statics", "equilibrium", lambda _, find: find.kind in KINDS, no_objection, _run, place=0
)
