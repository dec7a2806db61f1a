"""Where the vertices go: on a map, spread freely, or round a straight P."""

import math
from collections.abc import Sequence

import networkx as nx
import numpy as np
from numpy.typing import NDArray
from scipy.linalg import eigh
from scipy.sparse import csgraph

from detour_lab.storyboard.spacing import MARGIN, ROOM, crowded_pairs, separate

Points = NDArray[np.float64]
KAMADA_KAWAI_LIMIT = 120  # beyond this it takes over a second


def has_coordinates(graph: nx.Graph) -> bool:
    return all(pos is not None for _, pos in graph.nodes(data="pos"))


def coordinates(graph: nx.Graph) -> Points:
    return np.array([pos for _, pos in graph.nodes(data="pos")], float) * (1, -1)


def map_layout(points: Points, radius: float, evened: bool) -> Points:
    """Real networks bunch in cities. This eases them apart, within the same outline."""
    ranks = _ranks(points)
    even = points.min(0) + ranks / np.maximum(ranks.max(0), 1) * np.ptp(points, axis=0)
    for share in (0, 0.2, 0.4, 0.55) if evened and len(points) > 12 else (0,):
        spread = points + share * (even - points)
        if crowded_pairs(spread, radius) <= len(points) / 8:
            break
    return separate(spread, radius)


def free_layout(graph: nx.Graph, radius: float) -> Points:
    hops = _hops(graph)
    points = _flatten(hops)
    if len(graph) <= KAMADA_KAWAI_LIMIT:
        distances = {i: dict(enumerate(row)) for i, row in enumerate(hops)}
        placed = nx.kamada_kawai_layout(
            nx.empty_graph(len(graph)), distances, dict(enumerate(points))
        )
        points = np.array([*placed.values()])
    else:
        for _ in range(_rounds(hops)):
            points = _relax(points, hops)
    return separate(fit(points, stretch=2.5), radius)


def line_layout(graph: nx.Graph, path: Sequence[str], radius: float) -> Points:
    """P from left to right; every other vertex above or below, near where it meets P."""
    number = {v: i for i, v in enumerate(graph)}
    on_path = np.array([number[v] for v in path])
    hops, k = _hops(graph), len(path) - 1
    to_path = hops[:, on_path]
    pull = (to_path + 0.1) ** -4
    jitter = np.random.default_rng(0).uniform(-0.3, 0.3, (len(graph), 2))
    points = np.column_stack((pull @ np.arange(k + 1) / pull.sum(1), to_path.min(1))) + jitter
    sides = _sides(graph, path, number, points[:, 0])
    points[:, 1] *= sides
    for _ in range(_rounds(hops)):
        points = _relax(points, hops)
        points[:, 1] = sides * np.maximum(sides * points[:, 1], 0.7)
        points[on_path, 0] = np.arange(k + 1)

    x, y = points.T
    overhang = max(0.1 * k, 0.5)  # what lies beyond s or t must not squeeze P
    x[x < 0] *= min(1, overhang / max(-x.min(), 1e-9))
    x[x > k] = k + (x[x > k] - k) * min(1, overhang / max(x.max() - k, 1e-9))
    y[:] = np.sign(y) * abs(y) ** 0.7  # more room close to P, where the detours are
    scale = np.minimum(ROOM / np.maximum(np.ptp(points, axis=0), 1e-9), (math.inf, 110))
    centred = (points - (points.min(0) + points.max(0)) / 2) * scale + MARGIN + ROOM / 2
    return separate(centred, radius, pinned=on_path)


def fit(points: Points, stretch: float) -> Points:
    """Fill the box, distorting by at most `stretch`."""
    points = points / max(abs(points).max(), 1e-300)
    scale = ROOM / np.maximum(np.ptp(points, axis=0), 1e-12)
    scale = np.minimum(scale, scale.min() * stretch)
    return (points - (points.min(0) + points.max(0)) / 2) * scale + MARGIN + ROOM / 2


def _ranks(points: Points) -> Points:
    return np.column_stack([np.searchsorted(np.sort(axis), axis) for axis in points.T]).astype(
        float
    )


def _hops(graph: nx.Graph) -> Points:
    matrix = nx.to_scipy_sparse_array(graph, weight=None, format="csr")
    hops = csgraph.shortest_path(matrix, "D", directed=False, unweighted=True)
    apart = np.isinf(hops)
    hops[apart] = hops[~apart].max() * 0.6 + 2  # keeps separate pieces close enough to see
    return hops


def _flatten(hops: Points) -> Points:
    """Classical scaling, which puts the graph's longest direction along x."""
    squares, n = hops**2, len(hops)
    centred = squares.mean(0) + squares.mean(1)[:, None] - squares.mean() - squares
    values, vectors = eigh(centred / 2, subset_by_index=(n - 2, n - 1))
    if len(values) < 2:  # LAPACK may find none among equal ones, as in a complete graph
        values, vectors = (found[..., -2:] for found in eigh(centred / 2, driver="evd"))
    jitter = np.random.default_rng(0).uniform(-0.1, 0.1, (n, 2))
    return (vectors * np.sqrt(abs(values)))[:, ::-1] + jitter


def _rounds(hops: Points) -> int:
    return int(np.clip(1e7 / hops.size, 8, 120))


def _relax(points: Points, hops: Points) -> Points:
    """One round of stress majorization: drawn distances move towards distances in the graph."""
    offsets = [axis[:, None] - axis for axis in points.T]
    weights = np.divide(1, hops**2, out=np.zeros_like(hops), where=hops > 0)
    push = weights * hops / (np.hypot(*offsets) + 1e-9)
    pushed = np.column_stack([(push * offset).sum(1) for offset in offsets])
    return (weights @ points + pushed) / weights.sum(1)[:, None]


def _sides(graph: nx.Graph, path: Sequence[str], number: dict[str, int], x: Points) -> Points:
    """−1 above P, +1 below. Each piece off P goes whole to the side that is emptier there."""
    rest = nx.restricted_view(graph.to_undirected(as_view=True), path, [])
    pieces = [sorted(number[v] for v in piece) for piece in nx.connected_components(rest)]
    sides = np.zeros(len(graph))
    for piece in sorted(pieces, key=lambda piece: (-len(piece), piece)):
        near = (x >= x[piece].min() - 1) & (x <= x[piece].max() + 1)
        sides[piece] = 1 if sides[near].sum() < 0 else -1
    return sides
