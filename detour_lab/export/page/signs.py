"""How a role looks on a vertex, along a line and as a cross, in the graph and its legend alike."""

import cmath
import math

from detour_lab.export.page.drawing import PAPER, Circle, Line, Pen, Polygon, wash
from detour_lab.storyboard.roles import STYLES, Role

_CORNERS = {
    "square": (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j),
    "diamond": (1, 1j, -1, -1j),
    "hexagon": tuple(cmath.rect(1, i * math.pi / 3) for i in range(6)),
    "triangleDown": (1.15 - 0.68j, 1.3j, -1.15 - 0.68j),
}


def vertex(role: Role, centre: complex, radius: float, border: float) -> Circle | Polygon:
    style = STYLES[role]
    dashes = (border, 2 * border) if role == "faded" else ()
    pen = Pen(style.colour, border, wash(role, style.tint), dashes)
    if style.shape == "dot":
        return Circle(centre, radius, pen)
    return Polygon(tuple(centre + radius * corner for corner in _CORNERS[style.shape]), pen)


def line_pen(role: Role, thinning: float) -> Pen:
    style = STYLES[role]
    return Pen(
        style.colour, style.width * thinning, None, tuple(d * thinning for d in style.dashes)
    )


def cross(centre: complex, arm: float) -> list[Line]:
    return [
        Line((centre - arm * way, centre + arm * way), pen)
        for pen in (Pen(PAPER, arm), Pen(STYLES["failed"].colour, arm / 2))
        for way in (1 + 1j, 1 - 1j)
    ]
