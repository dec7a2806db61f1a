"""A small scene of a lesson's own, with every vertex exactly where the lesson puts it."""

from collections.abc import Iterable, Mapping, Sequence

from detour_lab.storyboard.scene import SOURCE, Edge, Layout, Point, Scene
from detour_lab.storyboard.spacing import bends
from detour_lab.storyboard.staging import vertex_labels

_RADIUS = 17


def sketch(
    positions: Mapping[str, Point],
    edges: Iterable[Edge],
    directed: bool = True,
    path: Sequence[str] = (),
    weights: Mapping[Edge, str] | None = None,
    flags: Mapping[str, str] | None = None,
    bows: Mapping[Edge, float] | None = None,
    note: str = "",
    radius: float = _RADIUS,
) -> Scene:
    """Positions lie in the WIDTH × HEIGHT box. The vertices of `path` are called v₀, v₁, …"""
    edges = list(edges)
    inside, beside = vertex_labels([v for v in positions if v != SOURCE], path)
    layout = Layout(
        dict(positions), radius, bends(dict(positions), edges, radius) | dict(bows or {})
    )
    return Scene(
        list(positions),
        edges,
        directed,
        {"Sketch": layout},
        inside | {SOURCE: "r"},
        beside,
        flags or {},
        weights or {},
        note,
    )
