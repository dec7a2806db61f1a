"""Everything written on the graph. The most needed is placed first; what finds no room is left out."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, product

from detour_lab.export.page import lettering, signs
from detour_lab.export.page.drawing import INK, PAPER, QUIET, Box, Item, Pen, Rectangle, Text
from detour_lab.export.page.geometry import Curve
from detour_lab.export.page.picture import BACKGROUND, Picture
from detour_lab.storyboard.roles import STYLES

SIZE = 13
_CELL = 40
_SMALLEST_INSIDE = 8
_WIDEST = 190
_MOST_URGENT = 80
_HALO = Pen(fill=PAPER, opacity=0.82)


def labels(picture: Picture) -> list[Item]:
    return _Labeller(picture).everything()


class _Occupancy:
    def __init__(self, bounds: Box) -> None:
        self.bounds = bounds
        self.cells: defaultdict[tuple[int, int], list[Box]] = defaultdict(list)

    def take(self, box: Box) -> None:
        for cell in self._cells(box):
            self.cells[cell].append(box)

    def claim(self, boxes: Iterable[Box]) -> Box | None:
        """Take the first that is free."""
        for box in boxes:
            near = (other for cell in self._cells(box) for other in self.cells[cell])
            if self.bounds.holds(box) and not any(map(box.overlaps, near)):
                self.take(box)
                return box
        return None

    @staticmethod
    def _cells(box: Box) -> Iterable[tuple[int, int]]:
        columns = range(int(box.left // _CELL), int(box.right // _CELL) + 1)
        return product(columns, range(int(box.top // _CELL), int(box.bottom // _CELL) + 1))


class _Labeller:
    def __init__(self, picture: Picture) -> None:
        self.picture, self.geometry, self.scene = picture, picture.geometry, picture.geometry.scene
        self.roles = picture.vertex_roles
        self.taken = _Occupancy(self.geometry.box)
        self.backings: list[Item] = []
        self.writing: list[Item] = []

    def everything(self) -> list[Item]:
        picture, roles, scene = self.picture, self.roles, self.scene
        roomy = self.geometry.radius >= 6
        for v, role in roles.items():
            # In a crowd, text may cover unmarked vertices; otherwise nothing would be labelled.
            if roomy or STYLES[role].urgent or role == "path" or v in scene.flags:
                side = 1.7 * picture.radius(v)
                self.taken.take(Box.around(self.geometry.centres[v], side, side))
        crosses = self._crosses()
        names = {v: self._write_inside(v) for v in roles}
        told = _named_in(picture.frame.narration, self.scene.beside)
        urgent = [v for v in roles if v in scene.flags or v in told or STYLES[roles[v]].urgent]
        urgent.sort(key=lambda v: v not in told and v not in scene.flags)
        rest = sorted(roles.keys() - urgent, key=lambda v: (roles[v] in BACKGROUND, v))
        on_path = [v for v in rest if roles[v] == "path"]

        for v, flag in scene.flags.items():
            self._beside(v, Text(flag, 0, 1.4 * SIZE, bold=True, italic=True))
        for link, curve in picture.links:
            self._along(curve, Text(link.label, 0, SIZE, bold=True), STYLES[link.role].colour)
        for v in urgent[:_MOST_URGENT]:
            self._name(v, names[v], bold=True)
        for v, badge in picture.frame.badges.items():
            if v in roles:
                self._beside(v, Text(badge, 0, 0.92 * SIZE, bold=True), STYLES[roles[v]].colour)
        self._edge_labels(marked=True)
        ordinary = on_path if roomy or len(on_path) <= 40 else []
        for v in ordinary + [v for v in rest if roomy and roles[v] != "path"]:
            self._name(v, names[v], bold=False)
        if roomy:
            self._edge_labels(marked=False)
        return self.backings + crosses + self.writing

    def _crosses(self) -> list[Item]:
        geometry, arm = self.geometry, 0.52 * SIZE
        spots = [geometry.centres[v] for v, role in self.roles.items() if STYLES[role].crossed]
        edges = zip(geometry.curves, self.picture.edge_roles)
        spots += [curve.at(0.5) for curve, role in edges if STYLES[role].crossed]
        for spot in spots:
            self.taken.take(Box.around(spot, 2.4 * arm, 2.4 * arm))
        return [line for spot in spots for line in signs.cross(spot, arm)]

    def _write_inside(self, v: str) -> str:
        """Returns what is left to write beside the vertex."""
        inside, beside = self.scene.inside.get(v, ""), self.scene.beside.get(v, "")
        role = self.roles[v]
        radius = self.picture.radius(v) / STYLES[role].size
        room = (1.5 if STYLES[role].shape == "triangleDown" else 1.7) * radius
        size = min(radius, 1.4 * SIZE, room / (lettering.width(inside, 1) or 1))
        if not inside or size < _SMALLEST_INSIDE or STYLES[role].crossed:
            # The narration may use either name, and a page cannot be hovered over.
            return f"{inside} {beside}".strip()
        colour = QUIET if role == "faded" else INK
        self.writing.append(Text(inside, self.geometry.centres[v], size, "centre", colour))
        return beside

    def _edge_labels(self, marked: bool) -> None:
        numbers, given = self.geometry.edge_numbers, self.picture.frame.edge_labels
        texts = {
            numbers[e]: t for e, t in (*self.scene.weights.items(), *given.items()) if e in numbers
        }
        for number, text in texts.items():
            role = self.picture.edge_roles[number]
            if role not in BACKGROUND if marked else role == "plain":
                self._along(self.geometry.curves[number], Text(text, 0, 0.92 * SIZE, bold=marked))

    def _name(self, v: str, name: str, bold: bool) -> None:
        if name and not self._beside(v, Text(name, 0, 0.88 * SIZE, bold=bold)):
            self._beside(v, Text(name, 0, 0.72 * SIZE), far=bold)

    def _beside(self, v: str, label: Text, frame: str | None = None, far: bool = False) -> bool:
        width, height = _room_for(label, frame)
        centre, radius = self.geometry.centres[v], self.picture.radius(v)
        slots = self.geometry.slots(v)

        def ring(gap: float) -> Iterator[complex]:
            for slot in slots:
                corner = complex(_sign(slot.real) * width, _sign(slot.imag) * height) / 2
                yield centre + slot * (radius + gap) + corner

        slide = max(0, width / 2 - radius)
        above_or_below = (1j * (radius + 2 + height / 2) * side for side in (1, -1))
        flush = (centre + y + x for y in above_or_below for x in (slide, -slide))
        # Far from its vertex, an ordinary name would seem to belong to another.
        outer = ring(0.7 * height) if far or label.bold else ()
        return self._place(label, chain(ring(2), flush, outer), frame)

    def _along(self, curve: Curve, label: Text, frame: str | None = None) -> None:
        if not label.text:
            return
        width, height = _room_for(label, frame)
        on = [curve.at(t) for t in (0.5, 0.38, 0.62, 0.28, 0.72)]
        normal = -1j * (curve.end - curve.start) / (curve.length or 1)
        normal *= -1 if normal.imag > 0 else 1
        clearance = (abs(normal.real) * width + abs(normal.imag) * height) / 2
        gaps = (3, 10) if label.bold else (1,)
        aside = [on[0] + side * normal * (clearance + gap) for gap in gaps for side in (1, -1)]
        # On a short edge the label would hide the edge itself.
        short = curve.length < 2 * self.geometry.radius + width + 26
        self._place(label, aside if short else on + aside, frame)

    def _place(self, label: Text, spots: Iterable[complex], frame: str | None) -> bool:
        width, height = _room_for(label, frame)
        if box := self.taken.claim(Box.around(spot, width, height) for spot in spots):
            pen = Pen(frame, 1, PAPER) if frame else _HALO
            self.backings.append(Rectangle(box if frame else box.inset(0, 1), pen, 4))
            text = lettering.shortened(label.text, _WIDEST, label.size, label.bold)
            self.writing.append(replace(label, text=text, at=box.centre, align="centre"))
        return box is not None


def _named_in(narration: str, names: Mapping[str, str]) -> set[str]:
    """The vertices whose names appear as words. A short name could as well be a count or a symbol."""
    return {
        v
        for v, name in names.items()
        if len(name) > 3
        and name in narration
        and re.search(rf"(?<!\w){re.escape(name)}(?!\w)", narration)
    }


def _room_for(label: Text, frame: str | None) -> tuple[float, float]:
    return min(label.box.width, _WIDEST) + (9 if frame else 3), label.size + (4 if frame else 3)


def _sign(x: float) -> int:
    return (x > 0) - (x < 0)
