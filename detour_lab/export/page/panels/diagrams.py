"""A diagram panel: shapes scaled to a box."""

from detour_lab.export.page.drawing import Box, Drawing
from detour_lab.export.page.shapes import draw_shapes
from detour_lab.storyboard.panels import Diagram
from detour_lab.storyboard.scene import Point

_TEXT = 15  # the height of text, in a diagram's units
_LARGEST_TEXT = 19
_LEAST_ROWS = 0.8  # a box that is too low squeezes the rows this much before everything shrinks


class DiagramView:
    def __init__(self, diagram: Diagram, width: float) -> None:
        self.diagram = diagram
        self.height = diagram.size[1] * width / diagram.size[0]

    def draw(self, drawing: Drawing, box: Box) -> str:
        width, height = self.diagram.size
        down = min(box.width / width, box.height / height)
        across = min(box.width / width, down / _LEAST_ROWS)

        def on_page(point: Point) -> complex:
            x, y = point[0] - width / 2, point[1] - height / 2
            return box.centre + complex(x * across, y * down)

        em = min(_TEXT * across, _LARGEST_TEXT)
        drawing.add(*draw_shapes(self.diagram.shapes, on_page, em, box))
        return ""
