"""Labels that describe a member. Each must lie plainly nearer its own member than any other."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solvegen.figures.geometry import Box, distance, dot, unit
from solvegen.figures.labels import GAP, Request, off_line, place
from solvegen.figures.lettering import lettering
from solvegen.figures.sheet import Placed, Sheet
from solvegen.trace.text import Text

_SHARES = (0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75)
_PLAINLY = 5.0


class MemberNote(NamedTuple):
    text: Text
    start: complex
    end: complex
    towards: complex


def place_notes(sheet: Sheet, notes: Sequence[MemberNote]) -> None:
    """Level if there is room for all; else, as in a close truss, along their members."""
    notes = [note for note in notes if note.text]
    before = len(sheet.labels)
    if all(_place_level(sheet, note) for note in notes):
        return
    sheet.rub_out(before)
    for note in notes:
        if not (_place_turned(sheet, note) or _place_level(sheet, note)):
            point, side = next(_berths(sheet, note))
            place(sheet, Request(note.text, point, side, roams=False))


def _others(sheet: Sheet, note: MemberNote) -> list[tuple[complex, complex]]:
    """The members near enough to be mistaken for this one, less those in line with it."""
    run = unit(note.end - note.start)
    near = Box.around((note.start, note.end)).grown(30)
    return [
        (a, b)
        for a, b in sheet.members
        if near.is_cut(a, b) and max(abs(((p - note.start) / run).imag) for p in (a, b)) > 1
    ]


def _berths(sheet: Sheet, note: MemberNote) -> Iterator[tuple[complex, complex]]:
    """Its points, each with a side: from the middle out, but not where another crosses."""
    side = unit(note.end - note.start) * 1j
    if dot(side, note.towards + 1e-6j + 1e-7) < 0:
        side = -side
    others = _others(sheet, note)
    points = [note.start + (note.end - note.start) * share for share in _SHARES]
    points.sort(key=lambda point: -min([14.0, *(distance(point, *ends) for ends in others)]))
    for group in (points[:3], points[3:]):
        yield from ((point, way) for way in (side, -side) for point in group)


def _place_level(sheet: Sheet, note: MemberNote) -> bool:
    letters, others = lettering(note.text), _others(sheet, note)
    berths = list(_berths(sheet, note))
    for gaps in ((GAP, 4.6), (7.0, 11.0, 14.0)):
        for point, side, gap in ((p, s, gap) for p, s in berths for gap in gaps):
            centre, _ = off_line(point, side, gap, letters)
            box = Box.centred(centre, letters.width, letters.height)
            if not sheet.is_clear(box):
                continue
            own = abs(centre - point)
            if all(
                not box.is_cut(*ends, gap + _PLAINLY / 2) and distance(centre, *ends) > own + 2
                for ends in others
            ):
                sheet.write(Placed(box, letters))
                return True
    return False


def _place_turned(sheet: Sheet, note: MemberNote) -> bool:
    letters, run = lettering(note.text), unit(note.end - note.start)
    if run.real < -1e-9 or (run.real < 1e-9 and run.imag < 0):
        run = -run
    if abs(run.imag) < 1e-9:
        run = 1 + 0j
    for gap in (2.7, 4.2):
        for point, side in _berths(sheet, note):
            label = Placed.turned(point + side * (gap + letters.height / 2), letters, run)
            if sheet.has_room_for(label):
                sheet.write_turned(label)
                return True
    return False
