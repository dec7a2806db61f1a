"""What a picture shows on top of its scene."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import Edge


@dataclass(frozen=True)
class Mark:
    """Vertices and edges that play a role. Of two marks on one thing, the later shows."""

    role: Role
    vertices: tuple[str, ...] = ()
    edges: tuple[Edge, ...] = ()


def mark(role: Role, vertices: Iterable[str] = (), edges: Iterable[Edge] = ()) -> Mark:
    return Mark(role, tuple(vertices), tuple(edges))


def failed_mark(*failures: Sequence[str]) -> Mark:
    """Each is a vertex alone, or the two ends of an edge."""
    edges = ((a[0], a[1]) for a in failures if len(a) == 2)
    return mark("failed", (a[0] for a in failures if len(a) == 1), edges)


def along(role: Role, path: Sequence[str], ends: bool = True) -> Mark:
    return mark(role, path if ends else path[1:-1], pairwise(path))


@dataclass(frozen=True)
class Link:
    """An arc that is not an edge of the graph: from r, in H, or a shortcut."""

    u: str
    v: str
    role: Role
    label: str = ""
    action: Action | None = None  # what a click on it does
    arrow: bool = True


@dataclass(frozen=True)
class Light:
    """What the graph shows, in place of the frame's marks, while a panel item is pointed at."""

    marks: tuple[Mark, ...]
    caption: str
