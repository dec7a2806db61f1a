"""Keeping a picture legible: vertex size, room between vertices, and edges that bow round them."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from detour_lab.storyboard.scene import HEIGHT, WIDTH, Edge, Point

MARGIN = np.array([40.0, 34.0])
ROOM = np.array([WIDTH, HEIGHT]) - 2 * MARGIN
_GAP = 3.3  # the least distance between two vertices, in radii
_CHECKED_PAIRS = 400_000  # edges × vertices; beyond it, crossings are past helping


def vertex_radius(n: int, in_a_row: int = 1) -> float:
    return max(2, min(14, 0.165 * math.sqrt(WIDTH * HEIGHT / n), 0.3 * ROOM[0] / in_a_row))


def crowded_pairs(points: NDArray[np.float64], radius: float) -> int:
    return len(KDTree(points).query_pairs(0.95 * _GAP * radius, output_type="ndarray"))


def separate(
    points: NDArray[np.float64], radius: float, pinned: NDArray[np.intp] | None = None
) -> NDArray[np.float64]:
    """Push apart vertices that would touch. Pinned ones form a row that the rest keep clear of."""
    gap, start, points = _GAP * radius, points, points.copy()
    dice = np.random.default_rng(0)
    for _ in range(60):
        if pinned is not None:
            row = start[pinned[0], 1]
            sides = np.sign(start[:, 1] - row)
            points[:, 1] = row + sides * np.maximum(sides * (points[:, 1] - row), gap)
        points = points.clip(MARGIN, MARGIN + ROOM)
        if pinned is not None:
            points[pinned] = start[pinned]
        a, b = KDTree(points).query_pairs(0.95 * gap, output_type="ndarray").T
        if not len(a):
            break
        apart = points[a] - points[b] + dice.normal(0, 0.05, (len(a), 2))
        distance = np.hypot(*apart.T)[:, None]
        push = apart / distance * (gap - distance) * 0.4
        np.add.at(points, a, push)
        np.add.at(points, b, -push)
    if pinned is not None:
        points[pinned] = start[pinned]
    return points


def bends(positions: dict[str, Point], edges: Sequence[Edge], radius: float) -> dict[Edge, float]:
    """Bow the two arcs of a two-way pair apart, and any edge that would run through a vertex."""
    arcs = set(edges)
    found = {(u, v): 0.14 for u, v in edges if (v, u) in arcs}
    if len(edges) * len(positions) > _CHECKED_PAIRS:
        return found
    points = np.array([complex(*point) for point in positions.values()])
    for u, v in edges:
        start, end = complex(*positions[u]), complex(*positions[v])
        if (length := abs(end - start)) < 4 * radius:
            continue
        # In the edge's own frame it runs from 0 to 1, and its left has negative imaginary part.
        local = (points - start) / (end - start)
        local = local[(local.real > 0.05) & (local.real < 0.95)]
        tries = (0.14, 0.3, 0.5) if (u, v) in found else (0, 0.2, -0.2, 0.35, -0.35, 0.5, -0.5)
        for bend in tries:
            curve = -2 * bend * local.real * (1 - local.real)
            if (abs(local.imag - curve) * length > 1.25 * radius).all():
                if bend:
                    found[u, v] = bend
                break
    return found


def emptiest_spot(points: NDArray[np.float64]) -> Point:
    """A place for r: along the top or bottom, clear of other vertices, central if possible."""
    xs = np.linspace(0.15 * WIDTH, 0.85 * WIDTH, 29)
    spots = np.array([(x, y) for y in (MARGIN[1], HEIGHT - MARGIN[1]) for x in xs])
    room = KDTree(points).query(spots)[0].clip(max=110)
    x, y = spots[(room - 0.05 * abs(spots[:, 0] - WIDTH / 2)).argmax()]
    return float(x), float(y)
