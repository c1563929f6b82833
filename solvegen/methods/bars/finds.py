"""Each thing that may be asked of a bar or a shaft."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from sympy import Expr, nan, zoo

from solvegen.errors import MethodError
from solvegen.maths.arithmetic import put, total
from solvegen.maths.exact import ONE, ZERO, X, approx, tidy
from solvegen.maths.units import MOMENT, STRESS, Unit
from solvegen.methods.answers import box, box_movement, handy_stress
from solvegen.methods.bars.forces import Forces, change, change_unit, movement
from solvegen.methods.bars.sheet import Piece, Sheet, distinct
from solvegen.methods.wording import capital, run_name, subject, way
from solvegen.model.bars import NAMES
from solvegen.model.finds import Find
from solvegen.trace.compose import (
    NOUGHT,
    TWO,
    UNITY,
    add,
    cross,
    over,
    power,
    put_in,
    times,
)
from solvegen.trace.text import text
from solvegen.trace.written import Name, Written

_NATURES = ("tension", "compression")
_LOOKS = 32


def _named(letter: str, find: Find) -> Name:
    return Name(f"{letter}_{run_name(find.run).replace('-', '')}" if find.run else letter)


def _open(sheet: Sheet, find: Find) -> None:
    sheet.step(capital(subject(sheet.bar, find, sheet.pen)))


def _stored(sheet: Sheet, name: Name, actions: Sequence[tuple[Piece, Expr]]) -> Expr:
    unit, terms = sheet.bar.units.of(MOMENT), []
    for piece, action in actions:
        own = Name(f"U_{piece.label}") if sheet.pieces[1:] else name

        def work(own: Name = own, piece: Piece = piece, action: Expr = action) -> Expr:
            return sheet.summed(own, piece, action, 2, unit)

        terms.append((own, sheet.shared((own, action), work)))
    return sheet.added(name, terms, unit)


def _energy(sheet: Sheet, find: Find, forces: Forces) -> None:
    _open(sheet, find)
    sheet.say(
        f"Each length stores half of its {sheet.terms.action} times its {sheet.terms.change}."
    )
    name = _named("U", find)
    actions = [(piece, forces.actions[piece]) for piece in sheet.within(find.run)]
    box(sheet, find, name, _stored(sheet, name, actions))


def _movement(sheet: Sheet, find: Find, forces: Forces) -> None:
    _open(sheet, find)
    bar, name = sheet.bar, Name(f"{sheet.terms.movement}_{find.node}")
    value = ZERO
    if bar.support(find.node):
        sheet.say(f"{find.node} is fixed.")
    else:
        assert find.direction is not None
        sheet.say(
            "By Castigliano's theorem this is the rate at which the energy grows with a",
            f" {'torque' if bar.turns else 'load'} at {find.node}, acting ",
            way(find.direction, sheet.pen), ". That rate is the sum of"
            f" the {sheet.terms.change}s between {find.node} and the support at"
            f" {bar.supports[0].node}.",
        )  # fmt: skip
        value = movement(sheet, name, find.node, forces, bar.sense(find.direction))
    box_movement(sheet, find, name, value)


def _extension(sheet: Sheet, find: Find, forces: Forces) -> None:
    _open(sheet, find)
    sheet.say("Each length stretches by its force times its length, over its rigidity.")
    name = _named("e", find)
    terms = [change(sheet, piece, forces.actions[piece]) for piece in sheet.within(find.run)]
    box(sheet, find, name, sheet.added(name, terms, change_unit(sheet)), ("longer", "shorter"))


def _reactions(sheet: Sheet, find: Find, forces: Forces) -> None:
    _open(sheet, find)
    bar, unit = sheet.bar, sheet.bar.units.of(sheet.terms.dimension)
    for node in [find.node] if find.node else [support.node for support in bar.supports]:
        asked = replace(find, kind="reaction", node=node, direction=find.direction or bar.upholding)
        sense, name = bar.sense(asked.direction), Name(f"R_{node}")
        if node == bar.supports[0].node:
            sheet.say(f"The support at {node} balances all else that acts on the {bar.kind}.")
            terms = [tidy(-sense * size) for _, size in forces.loads]
        else:
            sheet.say(f"The reaction at {node} is the redundant.")
            terms = [tidy(sense * forces.loads[0][1])]
        sheet.result(name, add(*map(sheet.pen, terms)), value=total(terms), unit=unit)
        box(sheet, asked, name, total(terms))


def _worst(sheet: Sheet, piece: Piece, value: Expr) -> tuple[Expr, str]:
    """The x at which a value along a length is greatest in size, and words for that place."""
    if not value.has(X):
        return ZERO, ""
    each, order = piece.of, sheet.bar.order
    near, far = (tidy(value.xreplace({X: x})) for x in (ZERO, each.length))
    if near.has(nan, zoo) or far.has(nan, zoo):
        raise MethodError(f"{each.name} comes to a point under load, so the stress is unbounded.")
    at = order.sample(sheet.bar.symbols)
    step = approx(each.length, at) / _LOOKS
    sizes = [abs(approx(value, at | {X: step * i})) for i in range(_LOOKS + 1)]
    sum_sign, gap_sign = order.sign(tidy(far + near)), order.sign(tidy(far - near))
    if sum_sign is None or gap_sign is None or max(sizes) > 1.000001 * max(sizes[0], sizes[-1]):
        raise MethodError(
            f"it is not plain that the greatest value in {each.name} is at one of its ends. Give "
            "numbers, or put a node at the section that you want."
        )
    is_far = sum_sign * gap_sign > 0
    node = ({each.start, each.end} - {piece.origin}).pop() if is_far else piece.origin
    return (each.length if is_far else ZERO), f"greatest at {node}"


def _each(sheet: Sheet, find: Find) -> list[tuple[Piece, Find]]:
    return [(p, replace(find, run=(p.of.start, p.of.end))) for p in sheet.within(find.run)]


def _action(sheet: Sheet, find: Find, forces: Forces) -> None:
    _open(sheet, find)
    senses = _NATURES if sheet.bar.strain == "axial" else None
    for piece, asked in _each(sheet, find):
        action, name = forces.actions[piece], Name(f"{sheet.terms.letter}_{piece.label}")
        x, place = _worst(sheet, piece, action)
        value = put(action, {X: x})
        if place:
            numbers = put_in(sheet.pen(action), {X: sheet.pen(x)})
            unit = sheet.bar.units.of(sheet.terms.dimension)
            sheet.result(name, numbers, value=value, unit=unit, lead=capital(text(place)))
        box(sheet, asked, name, value, senses)


def _section_modulus(sheet: Sheet, piece: Piece) -> Expr:
    """The force or torque that causes unit stress."""
    each = piece.of
    if each.section is None or (sheet.bar.turns and each.radius is None):
        needed = "diameter. Give its section" if sheet.bar.turns else "area. Give A or its section"
        raise MethodError(f"the stress in {each.name} needs its {needed}.")
    return piece.along(each.section.value / (each.radius or 1))


def _sizes(sheet: Sheet, piece: Piece, x: Expr) -> tuple[Written, Written]:
    """A or J, and the radius of a shaft (1 for a bar), at one section."""
    each, pen = piece.of, sheet.pen
    assert each.section is not None
    size, radius = (put(piece.along(v), {X: x}) for v in (each.section.value, each.radius or ONE))
    unit = each.section.unit
    length = Unit(tuple((name, 1) for name, _ in unit.powers)) if unit and each.radius else None
    return pen.quantity(size, unit), pen.quantity(radius, length)


def _stress(sheet: Sheet, find: Find, forces: Forces) -> None:
    _open(sheet, find)
    bar, terms = sheet.bar, sheet.terms
    sheet.say(
        "The shear stress is greatest at the surface."
        if bar.turns
        else "Divide the force by the area."
    )
    for piece, asked in _each(sheet, find):
        action, name = forces.actions[piece], Name(f"{terms.stress}_{piece.label}")
        stress = tidy(action / _section_modulus(sheet, piece))
        x, place = _worst(sheet, piece, stress)
        value, (size, radius) = put(stress, {X: x}), _sizes(sheet, piece, x)
        force = sheet.pen.quantity(put(action, {X: x}), bar.units.of(terms.dimension))
        general = over(
            times(Name(terms.letter), *[Name("r")] * bar.turns), Name(NAMES[bar.strain][1])
        )
        numbers = [over(cross(force, radius), size)] * (size != NOUGHT)
        last = sheet.pen.quantity(value, find.unit or handy_stress(bar.units))
        sheet.line(
            *distinct(name, general, *numbers, last), lead=capital(text(place)) if place else ()
        )
        if bar.turns and value.is_negative:
            sheet.say("The minus sign is that of the torque, and shows only the sense.")
        box(sheet, asked, name, value, _NATURES if bar.strain == "axial" else None)


def _proof(sheet: Sheet, find: Find, _: Forces) -> None:
    bar, terms, limit = sheet.bar, sheet.terms, sheet.bar.elastic_limit
    assert limit is not None
    if bar.supports[1:] or bar.supports[0].node not in (bar.nodes[0].name, bar.nodes[-1].name):
        raise MethodError(f"proof resilience is worked for a {bar.kind} that is fixed at one end.")
    weakest = []
    for piece in sheet.pieces:
        modulus = _section_modulus(sheet, piece)
        x, _place = _worst(sheet, piece, 1 / modulus)
        weakest.append((put(modulus, {X: x}), piece, x))
    least = next(
        (w for w in weakest if all(bar.order.sign(tidy(o[0] - w[0])) in (0, 1) for o in weakest)),
        None,
    )
    if least is None:
        raise MethodError("the file does not say which section is the smallest. Add 'assume'.")
    _open(sheet, find)
    modulus, piece, x = least
    where = f" This happens first in {piece.of.name}." if len({w[0] for w in weakest}) > 1 else ""
    sheet.say(
        "It is the energy stored when a load at the free end just brings the greatest stress to the"
        f" elastic limit.{where}"
    )
    size, radius = _sizes(sheet, piece, x)
    action, stress = tidy(limit.value * modulus), Name(f"{terms.stress}_e")
    general = over(times(stress, Name(NAMES[bar.strain][1])), Name("r") if bar.turns else UNITY)
    numbers = over(cross(sheet.pen.quantity(limit.value, limit.unit), size), radius)
    sheet.result(
        Name(terms.letter), general, numbers, value=action, unit=bar.units.of(terms.dimension)
    )
    name = Name("U_p")
    box(sheet, find, name, _stored(sheet, name, [(each, action) for each in sheet.pieces]))


def _modulus(sheet: Sheet, find: Find, _: Forces) -> None:
    bar, pen, limit = sheet.bar, sheet.pen, sheet.bar.elastic_limit
    moduli = [piece.of.modulus for piece in sheet.within(find.run)]
    letter, modulus = NAMES[bar.strain][0], moduli[0]
    if (
        not modulus
        or modulus.value.has(X)
        or any(not m or m.value != modulus.value for m in moduli)
    ):
        raise MethodError(
            f"the modulus of resilience needs one value of {letter}. Name a member that has one."
        )
    assert limit is not None
    _open(sheet, find)
    sheet.say("It is the energy in a unit of volume that is stressed to the elastic limit.")
    general = over(power(Name(f"{sheet.terms.stress}_e"), 2), times(TWO, Name(letter)))
    stress, stiffness = (pen.quantity(datum.value, datum.unit) for datum in (limit, modulus))
    numbers = over(power(stress, 2), times(TWO, stiffness, crossed=modulus.value.is_number))
    value = tidy(limit.value**2 / (2 * modulus.value))
    sheet.result(Name("u_r"), general, numbers, value=value, unit=bar.units.of(STRESS))
    box(sheet, find, Name("u_r"), value)


WORK: dict[str, Callable[[Sheet, Find, Forces], None]] = {
    **dict.fromkeys(("deflection", "twist"), _movement),
    **dict.fromkeys(("reaction", "reactions"), _reactions),
    **dict.fromkeys(("force", "torque"), _action),
    **{"strain-energy": _energy, "extension": _extension, "stress": _stress},
    **{"proof-resilience": _proof, "modulus-of-resilience": _modulus},
}
