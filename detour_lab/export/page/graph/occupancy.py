"""Remembers which parts of a picture are taken, so that no two labels overlap."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import product

from detour_lab.export.page.drawing import Box

_CELL = 40


class Occupancy:
    def __init__(self, bounds: Box) -> None:
        self.bounds = bounds
        self.cells: defaultdict[tuple[int, int], list[Box]] = defaultdict(list)

    def take(self, box: Box) -> None:
        for cell in _cells(box):
            self.cells[cell].append(box)

    def is_free(self, box: Box) -> bool:
        near = (other for cell in _cells(box) for other in self.cells[cell])
        return self.bounds.holds(box) and not any(map(box.overlaps, near))


def _cells(box: Box) -> Iterable[tuple[int, int]]:
    columns = range(int(box.left // _CELL), int(box.right // _CELL) + 1)
    return product(columns, range(int(box.top // _CELL), int(box.bottom // _CELL) + 1))
