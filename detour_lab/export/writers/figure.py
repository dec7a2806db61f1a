"""The current step as a figure: its graph, legend and narration."""

import math
from io import BytesIO

from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import Box, Drawing
from detour_lab.export.page.geometry import Geometry
from detour_lab.export.page.labels import labels
from detour_lab.export.page.legend import draw_legend
from detour_lab.export.page.picture import Picture
from detour_lab.export.request import Request
from detour_lab.export.writers import painting
from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.scene import HEIGHT, WIDTH

MARGIN = 16
NARRATION_SIZE = 16
_PNG_ZOOM = 2.5


def svg(request: Request) -> bytes:
    return painting.svg(narrated_figure(request), request.title)


def png(request: Request) -> bytes:
    file, dots = BytesIO(), _PNG_ZOOM * painting.PIXELS_PER_INCH
    painting.image(narrated_figure(request), _PNG_ZOOM).save(file, "PNG", dpi=(dots, dots))
    return file.getvalue()


def draw_graph(drawing: Drawing, geometry: Geometry, frame: Frame) -> float:
    """Draw the frame's graph with its legend underneath, and return where they end."""
    picture = Picture(geometry, frame)
    drawing.add(*picture.shapes(), *labels(picture))
    return draw_legend(drawing, picture, geometry.box.bottom + 2)


def bare_figure(request: Request) -> Drawing:
    drawing = Drawing(WIDTH + 2 * MARGIN, 0)
    geometry = Geometry(request.lesson.scene, request.layout, Box(MARGIN, MARGIN, WIDTH, HEIGHT))
    drawing.height = draw_graph(drawing, geometry, request.frame) + 8
    return drawing


def narrated_figure(request: Request) -> Drawing:
    drawing = bare_figure(request)
    drawing.rule(MARGIN, MARGIN + WIDTH, drawing.height)
    lines = lettering.wrapped(request.frame.narration, WIDTH, NARRATION_SIZE)
    bottom = drawing.write(lines, MARGIN, drawing.height + 8, NARRATION_SIZE)
    drawing.height = math.ceil(bottom + MARGIN)
    return drawing
