"""Seeded families of graphs. Each has exactly `size` vertices and a t that s can reach."""

import math
import random
from collections.abc import Callable, Iterator
from itertools import count, islice, pairwise

import networkx as nx

from detour_lab.graphs.limits import MAX_VERTICES

MIN_SIZE = 6


def path_with_detours(size: int, seed: int) -> nx.Graph:
    """A long shortest path with detours on both sides of the threshold L = ⌈√n⌉."""
    _check(size)
    rng = random.Random(seed)
    length, threshold = max(2, size * 3 // 10), math.ceil(math.sqrt(size))
    path = ["s", *(f"v{i}" for i in range(1, length)), "t"]
    graph = nx.DiGraph(name="Path with detours", s="s", t="t", notices=[])
    nx.add_path(graph, path, weight=1)

    spare = size - len(path)
    long = _parts(max(threshold, spare // 2), threshold, threshold * 3 // 2, rng)
    short = _parts(spare - sum(long), 1, min(4, threshold - 1), rng)
    names = (f"x{i}" for i in count(1))
    for detours in (short, long):
        for place, inner in enumerate(detours):
            # With more edges than the stretch it skips, a detour leaves P the only shortest path.
            span = min(length, rng.randint(max(1, inner - 2), inner))
            share = place / (len(detours) - 1) if len(detours) > 1 else rng.random()
            start = round(share * (length - span))
            nx.add_path(graph, [path[start], *islice(names, inner), path[start + span]], weight=1)
    return graph


def grid(size: int, seed: int) -> nx.Graph:
    """An unweighted grid. The seed picks s on the left side and t on the right."""
    _check(size)
    rng = random.Random(seed)
    width = math.ceil(math.sqrt(size))
    names = [f"r{i // width + 1}c{i % width + 1}" for i in range(size)]
    s, t = rng.choice(names[::width]), rng.choice(names[width - 1 :: width])
    graph = nx.Graph(name="Grid", s=s, t=t, notices=[])
    for i, name in enumerate(names):
        graph.add_node(name, pos=(i % width, -(i // width)))
    graph.add_edges_from(((names[i], names[j]) for i, j in _lattice(size, width)), weight=1)
    return graph


def road_like(size: int, seed: int) -> nx.Graph:
    """Crooked blocks with some streets missing. A weight is about the length of its street."""
    _check(size)
    rng = random.Random(seed)
    width = math.ceil(math.sqrt(size))
    points = [
        (10 * (i % width) + rng.randint(-3, 3), -10 * (i // width) + rng.randint(-3, 3))
        for i in range(size)
    ]
    graph = nx.Graph(name="Road-like graph", s="1", t=str(size - size % width), notices=[])
    graph.add_nodes_from((str(i + 1), {"pos": point}) for i, point in enumerate(points))
    streets = list(_lattice(size, width))
    streets += [(i, i + width + 1) for i in range(size - width - 1) if _has_diagonal(i, width, rng)]
    rng.shuffle(streets)
    joined = nx.utils.UnionFind()
    for i, j in streets:
        # A street that joins two districts always stays, so the map is connected.
        if joined[i] != joined[j] or rng.random() < 0.7:
            joined.union(i, j)
            length = math.dist(points[i], points[j]) * rng.uniform(1, 1.3)
            graph.add_edge(str(i + 1), str(j + 1), weight=round(length))
    return graph


def random_digraph(size: int, seed: int) -> nx.Graph:
    """A random cycle through every vertex, plus random edges; t is farthest from s."""
    _check(size)
    rng = random.Random(seed)
    names = [str(i + 1) for i in range(size)]
    graph = nx.DiGraph(name="Random digraph", s=names[0], notices=[])
    graph.add_nodes_from(names)
    tour = rng.sample(names, size)
    edges = dict.fromkeys(pairwise([*tour, tour[0]]))
    while len(edges) < size * 9 // 4:
        u, v = rng.sample(names, 2)
        edges[u, v] = None
    graph.add_edges_from(list(edges), weight=1)
    hops = nx.single_source_shortest_path_length(graph, names[0])
    graph.graph["t"] = max(names, key=hops.__getitem__)
    return graph


GENERATORS: dict[str, Callable[[int, int], nx.Graph]] = {
    "Path with detours": path_with_detours,
    "Grid": grid,
    "Road-like graph": road_like,
    "Random digraph": random_digraph,
}


def _check(size: int) -> None:
    if not MIN_SIZE <= size <= MAX_VERTICES:
        raise ValueError(f"The size must be between {MIN_SIZE} and {MAX_VERTICES:,} vertices.")


def _parts(total: int, least: int, most: int, rng: random.Random) -> list[int]:
    """Random numbers between least and most that add up to within `least` of total."""
    parts = []
    while total >= least:
        parts.append(rng.randint(least, min(most, total)))
        total -= parts[-1]
    return parts


def _lattice(size: int, width: int) -> Iterator[tuple[int, int]]:
    for i in range(size):
        if (i + 1) % width and i + 1 < size:
            yield i, i + 1
        if i + width < size:
            yield i, i + width


def _has_diagonal(corner: int, width: int, rng: random.Random) -> bool:
    return (corner + 1) % width != 0 and rng.random() < 0.15
