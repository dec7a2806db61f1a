"""How a role looks on a vertex, a line and a box, in graphs, diagrams and legends alike."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from detour_lab.export.page.drawing import (
    PAPER,
    Box,
    Circle,
    Line,
    Pen,
    Polygon,
    Polyline,
    Rectangle,
    tinted,
    wash,
)
from detour_lab.storyboard.roles import BACKGROUND, STYLES, Role

_Stroked = TypeVar("_Stroked", Line, Polyline)

_CORNERS = {
    "square": (0.9 + 0.9j, -0.9 + 0.9j, -0.9 - 0.9j, 0.9 - 0.9j),
    "diamond": (1.15, 1.15j, -1.15, -1.15j),
    "hexagon": (-1.1, -0.55 - 0.95j, 0.55 - 0.95j, 1.1, 0.55 + 0.95j, -0.55 + 0.95j),
    "triangleDown": (1.1 - 0.85j, 1.1j, -1.1 - 0.85j),
}


def vertex(role: Role, centre: complex, radius: float, border: float) -> Circle | Polygon:
    style = STYLES[role]
    pen = Pen(style.colour, border, wash(role, style.tint))
    if style.shape == "dot":
        return Circle(centre, radius, pen)
    return Polygon(tuple(centre + radius * corner for corner in _CORNERS[style.shape]), pen)


def box(role: Role, place: Box) -> Rectangle:
    """It lets what lies under it show through."""
    colour = STYLES[role].colour
    return Rectangle(place, Pen(colour, 1.3 if role in BACKGROUND else 2, colour, opacity=0.16))


def line_pen(role: Role, thinning: float = 1) -> Pen:
    """Dots are round, and dashes square."""
    style = STYLES[role]
    dashes = tuple(dash * thinning for dash in style.dashes)
    is_dotted = bool(dashes) and style.dashes[0] <= 2
    return Pen(style.colour, max(0.9, style.width * thinning), None, dashes, rounded=is_dotted)


def band_pen(role: Role, thinning: float) -> Pen:
    """For a route that lies under another."""
    style = STYLES[role]
    return Pen(tinted(style.colour, 0.28), (style.width + 8) * thinning, rounded=False)


def cores(role: Role, lines: Iterable[_Stroked]) -> list[_Stroked]:
    """What makes the lines of a hollow role double."""
    if not STYLES[role].hollow:
        return []
    return [replace(line, pen=Pen(PAPER, 0.32 * line.pen.width, rounded=False)) for line in lines]


def arrowhead(behind: complex, tip: complex, pen: Pen, length: float) -> Polygon:
    way = (tip - behind) / (abs(tip - behind) or 1)
    base, wing = tip - length * way, 1j * way * (0.3 * length + 0.5 * pen.width)
    return Polygon((tip, base + wing, base - wing), Pen(fill=pen.stroke))


def cross(centre: complex, arm: float) -> list[Line]:
    return [
        Line((centre - arm * way, centre + arm * way), pen)
        for pen in (Pen(PAPER, arm), Pen(STYLES["failed"].colour, arm / 2))
        for way in (1 + 1j, 1 - 1j)
    ]
