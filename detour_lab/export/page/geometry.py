"""Where a layout's vertices and edges fall within a box on the page."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from detour_lab.export.page.drawing import Box
from detour_lab.storyboard.scene import HEIGHT, WIDTH, Layout, Scene

_MARGIN = 34  # round a vertex that was dragged out of the layout's box
# Where a label may sit round its vertex, best first.
_SLOTS = (1j, -1j, 1 + 0j, -1 + 0j, 0.8 + 0.8j, 0.8 - 0.8j, -0.8 + 0.8j, -0.8 - 0.8j)


@dataclass(frozen=True)
class Curve:
    """A parabola that bows to the left by `bend` of its length; a straight line at 0."""

    start: complex
    end: complex
    bend: float = 0

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def at(self, t: float) -> complex:
        return self.start + (self.end - self.start) * (t - 2j * self.bend * t * (1 - t))

    def short_of_end(self, distance: float) -> float:
        """The t at which the curve is about this far from its end."""
        t = 1 - distance / (self.length * abs(1 + 2j * self.bend))
        return max(0, 1 - distance / (self.length * abs(1 + 2j * self.bend * max(t, 0))))

    def points(self, until: float = 1) -> tuple[complex, ...]:
        """The part up to t = `until`, as a Line takes it."""
        end = self.at(until)
        if not self.bend:
            return self.start, end
        via = self.start + (self.end - self.start) * (1 - 2j * self.bend) * until / 2
        return self.start, (self.start + 2 * via) / 3, (end + 2 * via) / 3, end


class Geometry:
    """Fills the box as the player does: scaled as a whole, the roomier way stretched a little."""

    def __init__(self, scene: Scene, layout: Layout, box: Box) -> None:
        self.scene, self.box = scene, box
        given = {v: complex(*layout.positions[v]) for v in scene.vertices}
        bows = (Curve(given[u], given[v], bend).at(0.5) for (u, v), bend in layout.bends.items())
        extent = _extent(list(given.values()), list(bows))
        across, down = box.width / extent.width, box.height / extent.height
        scale = min(max(min(across, down), 0.72 * max(across, down)), 1.15 * min(across, down))
        across, down = min(across, 1.7 * scale), min(down, 1.7 * scale)
        offsets = {v: point - extent.centre for v, point in given.items()}
        self.centres = {
            v: box.centre + complex(p.real * across, p.imag * down) for v, p in offsets.items()
        }
        self.radius = max(1.6, layout.radius * scale)
        # Lines thin out with the vertices, or a large graph would be all ink.
        self.thinning = min(1, 0.4 + self.radius / 20)
        self.curves = [
            Curve(self.centres[u], self.centres[v], layout.bends.get((u, v), 0))
            for u, v in scene.edges
        ]
        self.edge_numbers = scene.numbered_edges()

    def slots(self, v: str) -> list[complex]:
        """Those that v's edges point at come last. No frame has a say, so labels do not jump."""
        angles = self._edge_angles[v][:12]

        def crowding(slot: complex) -> int:
            # Labels are wide, so one above or below a vertex is in the way of more edges.
            least = 0.8 if slot.real else 0.62
            return sum(math.cos(angle - cmath.phase(slot)) > least for angle in angles)

        return sorted(_SLOTS, key=crowding)

    @cached_property
    def _edge_angles(self) -> dict[str, list[float]]:
        angles: dict[str, list[float]] = {v: [] for v in self.centres}
        for (u, v), curve in zip(self.scene.edges, self.curves):
            angles[u].append(cmath.phase(curve.at(0.15) - curve.start))
            angles[v].append(cmath.phase(curve.at(0.85) - curve.end))
        return angles


def _extent(vertices: list[complex], bows: list[complex]) -> Box:
    reaches = [Box.around(p, 2 * _MARGIN, 2 * _MARGIN) for p in vertices]
    reaches += [Box(0, 0, WIDTH, HEIGHT), *(Box.around(p, 12, 12) for p in bows)]
    left, top = min(box.left for box in reaches), min(box.top for box in reaches)
    right, bottom = max(box.right for box in reaches), max(box.bottom for box in reaches)
    return Box(left, top, right - left, bottom - top)
