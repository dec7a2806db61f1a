"""Free drawing, for arguments that are not about vertices: number lines, bands, brackets, queues.

Coordinates have y pointing down. A shape glides to the place of the next step's shape with its key.
"""

from dataclasses import dataclass
from typing import Literal

from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import Point

Anchor = Literal["start", "middle", "end"]


@dataclass(frozen=True)
class Shape:
    kind: Literal["line", "arrow", "box", "dot", "label", "brace"]
    points: tuple[Point, ...]
    role: Role = "plain"
    text: str = ""
    key: str = ""
    anchor: Anchor = "middle"
    light: Light | None = None


def line(*points: Point, role: Role = "plain", text: str = "", key: str = "") -> Shape:
    """Through the points in order, with its text above the middle."""
    return Shape("line", points, role, text, key)


def arrow(*points: Point, role: Role = "plain", text: str = "", key: str = "") -> Shape:
    return Shape("arrow", points, role, text, key)


def box(
    top_left: Point,
    bottom_right: Point,
    role: Role = "plain",
    text: str = "",
    key: str = "",
    light: Light | None = None,
) -> Shape:
    """Tinted by its role, with its text inside. A newline in any text starts a new line."""
    return Shape("box", (top_left, bottom_right), role, text, key, light=light)


def dot(at: Point, role: Role = "plain", text: str = "", key: str = "") -> Shape:
    """A small marker in its role's shape, with its text above."""
    return Shape("dot", (at,), role, text, key)


def label(
    at: Point, text: str, role: Role = "plain", anchor: Anchor = "middle", key: str = ""
) -> Shape:
    """Bold if it has a role."""
    return Shape("label", (at,), role, text, key, anchor)


def brace(start: Point, end: Point, text: str = "", role: Role = "plain", key: str = "") -> Shape:
    """A square bracket with its text outside: above if it runs left to right, else below."""
    return Shape("brace", (start, end), role, text, key)
