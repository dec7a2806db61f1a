"""The plain methods that the measured costs are compared with, and checked against."""

import math
from collections import deque
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import networkx as nx

Edge = tuple[int, int]


class Search(NamedTuple):
    length: float
    scans: int


def bfs(graph: nx.DiGraph, s: int, t: int, failed: Edge | None = None) -> Search:
    """It stops as soon as it sees t, so that its cost is counted fairly."""
    neighbours, depth, frontier, scans = dict(graph.adjacency()), {s: 0}, deque([s]), 0
    while frontier and t not in depth:
        u = frontier.popleft()
        scans += len(neighbours[u])
        for z in neighbours[u]:
            if z not in depth and (u, z) != failed:
                depth[z] = depth[u] + 1
                frontier.append(z)
    return Search(depth.get(t, math.inf), scans)


def dijkstra(graph: nx.DiGraph, s: int, t: int, failed: Collection[Edge]) -> Search:
    """networkx's search from both ends, which reads a weight for each edge that it scans."""
    scans = 0

    def weight(u: int, z: int, data: dict[str, Any]) -> int | None:
        nonlocal scans
        scans += 1
        return None if (u, z) in failed else data["weight"]

    try:
        length = nx.bidirectional_dijkstra(graph, s, t, weight)[0]
    except nx.NetworkXNoPath:
        length = math.inf
    return Search(length, scans)


def is_shortest(graph: nx.DiGraph, s: int, t: int, path: Sequence[int]) -> bool:
    ends_fit = (path[0], path[-1], len(path) - 1) == (s, t, bfs(graph, s, t).length)
    return ends_fit and all(graph.has_edge(*edge) for edge in pairwise(path))
