"""Replacement paths and k shortest paths, against networkx and SciPy."""

import math
import subprocess
import sys
from collections.abc import Callable, Iterator
from itertools import islice

import networkx as nx
import numpy as np
from scipy.sparse import csgraph, csr_array

from algos import k_shortest_paths, replacement_paths
from benchmarks.report import Row, require_equal, timed
from detour_lab.graphs.builtin.families import four_rows, long_chain, square_grid
from detour_lab.graphs.builtin.generators import road_like
from detour_lab.storyboard.excerpts import evenly

_NETWORKX_SAMPLE, _SCIPY_SAMPLE, _DIJKSTRA_SAMPLE = 40, 400, 60
_PEAK_MEMORY = """
import resource, sys
from algos import replacement_paths
from detour_lab.graphs.builtin.families import four_rows
replacement_paths(*four_rows(40_000))
# Linux hands a parent's peak down to its child, except in VmHWM.
if sys.platform == "linux":
    print(next(int(x.split()[1]) for x in open("/proc/self/status") if x.startswith("VmHWM")) * 1024)
else:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def _matrix(graph: nx.Graph, weight: str | None = None) -> csr_array:
    matrix = nx.to_scipy_sparse_array(graph, weight=weight, dtype=float)
    matrix.indices, matrix.indptr = matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32)
    return matrix


def _position(matrix: csr_array, u: int, z: int) -> int:
    start, stop = matrix.indptr[u : u + 2]
    return start + list(matrix.indices[start:stop]).index(z)


def _compared(work: str, ours: float, theirs: float, wanted: int | None, note: str = "") -> Row:
    measured = f"{ours:.2f} s against {theirs:.3g} s{note}: {theirs / ours:.3g}×"
    if wanted is None:
        return Row(work, measured)
    return Row(work, measured, f"{wanted}× faster", theirs / ours >= wanted)


def _networkx_per_edge(graph: nx.DiGraph, path: list[int], edges: list[int]) -> list[float]:
    """Its bidirectional BFS on the graph itself; a view with the edge hidden is three times slower."""
    lengths: list[float] = []
    for i in edges:
        graph.remove_edge(path[i], path[i + 1])
        try:
            lengths.append(nx.shortest_path_length(graph, path[0], path[-1]))
        except nx.NetworkXNoPath:
            lengths.append(math.inf)
        graph.add_edge(path[i], path[i + 1])
    return lengths


def _scipy_per_edge(
    matrix: csr_array, path: list[int], edges: list[int]
) -> tuple[float, list[float]]:
    """Only the compiled searches are timed, not reading the lengths off their trees."""

    def search(i: int) -> np.ndarray:
        at = _position(matrix, path[i], path[i + 1])
        matrix.indices[at] = path[i]  # the edge becomes a harmless loop
        parents = csgraph.breadth_first_order(matrix, path[0])[1]
        matrix.indices[at] = path[i + 1]
        return parents

    def length(parents: list[int]) -> float:
        v, steps = path[-1], 0
        while parents[v] >= 0:
            v, steps = parents[v], steps + 1
        return steps if v == path[0] else math.inf

    seconds, _ = timed(lambda: all(search(i) is not None for i in edges))
    return seconds, [length(search(i).tolist()) for i in edges]


def _against_peers(
    name: str, family: Callable[[int], tuple[nx.DiGraph, int, int]], targets: bool
) -> Iterator[Row]:
    graph, s, t = family(40_000)
    ours, result = timed(lambda: replacement_paths(graph, s, t))
    guided, found = timed(lambda: replacement_paths(graph, s, t, method="guided"))
    require_equal(found.lengths, result.lengths, "the paper’s algorithm")
    k = len(result.lengths)
    few, many = evenly(range(k), _NETWORKX_SAMPLE), evenly(range(k), _SCIPY_SAMPLE)
    in_python = timed(lambda: _networkx_per_edge(graph, result.path, few), 1)
    compiled = _scipy_per_edge(_matrix(graph), result.path, many)
    for method, time, peer, edges, (seconds, lengths), wanted in (
        ("The paper’s algorithm", ours, "networkx search", few, in_python, 100),
        ("The paper’s algorithm", ours, "SciPy BFS", many, compiled, 3),
        ("The guided search", guided, "SciPy BFS", many, compiled, 10),
    ):
        require_equal([result.lengths[i] for i in edges], lengths, peer)
        yield _compared(
            f"{method}, {name}, n = 40,000, against one {peer} per edge",
            time,
            seconds * k / len(edges),
            wanted if targets else None,
            f" ({len(edges)} of {k:,} edges timed)",
        )


def _worst_case() -> Iterator[Row]:
    graph, s, t = long_chain(8000)
    guided, found = timed(lambda: replacement_paths(graph, s, t, method="guided"), 1)
    paper, result = timed(lambda: replacement_paths(graph, s, t))
    require_equal(found.lengths, result.lengths, "the paper’s algorithm")
    work = "The guided search on its worst case, n = 8,000, against the paper’s algorithm"
    yield _compared(work, guided, paper, None)


def _roads() -> Iterator[Row]:
    """Lengths are kilometres to the metre, so that exact decimals are part of our time."""
    graph = road_like(33_000, 0)
    for *_, data in graph.edges(data=True):
        data["weight"] = round(data["weight"] * 0.037, 3)
    s, t, number = graph.graph["s"], graph.graph["t"], {v: i for i, v in enumerate(graph)}
    ours, result = timed(lambda: replacement_paths(graph, s, t, weight="weight"))
    matrix, path, k = (
        _matrix(graph, "weight"),
        [number[v] for v in result.path],
        len(result.lengths),
    )

    def without(i: int) -> float:
        at = _position(matrix, path[i], path[i + 1])
        weight, matrix.data[at] = matrix.data[at], math.inf
        distance = csgraph.dijkstra(matrix, indices=path[0])[path[-1]]
        matrix.data[at] = weight
        return round(float(distance), 3)

    edges = evenly(range(k), _DIJKSTRA_SAMPLE)
    seconds, lengths = timed(lambda: [without(i) for i in edges])
    require_equal([result.lengths[i] for i in edges], lengths, "SciPy")
    work = "Weighted replacement paths, road-like, n = 33,000, against one SciPy Dijkstra per edge"
    yield _compared(work, ours, seconds * k / len(edges), 3, f" ({len(edges)} of {k} edges timed)")

    ours, paths = timed(lambda: list(islice(k_shortest_paths(graph, s, t, "weight"), 10)))
    seconds, found = timed(lambda: csgraph.yen(matrix, path[0], path[-1], 10), 1)
    lengths = [round(nx.path_weight(graph, each, "weight"), 3) for each in paths]
    require_equal(lengths, [round(length, 3) for length in found.tolist()], "SciPy")
    work = "Ten weighted shortest paths there, against `scipy.sparse.csgraph.yen`"
    yield _compared(work, ours, seconds, 2)


def _growth() -> Iterator[Row]:
    small, large = four_rows(4000), four_rows(40_000)
    ratio = (
        timed(lambda: replacement_paths(*large))[0] / timed(lambda: replacement_paths(*small))[0]
    )
    yield Row(
        "The paper’s algorithm, four rows, n from 4,000 to 40,000",
        f"{ratio:.0f}× the time",
        "at most 40×",
        ratio <= 40,
    )
    peak = int(subprocess.check_output([sys.executable, "-c", _PEAK_MEMORY])) / 1e6
    yield Row(
        "Peak memory of that process at n = 40,000", f"{peak:.0f} MB", "under 500 MB", peak < 500
    )


def _five_paths() -> Iterator[Row]:
    graph, s, t = four_rows(4000)
    ours, lengths = timed(lambda: [len(p) - 1 for p in islice(k_shortest_paths(graph, s, t), 5)])
    slow, theirs = timed(
        lambda: [len(p) - 1 for p in islice(nx.shortest_simple_paths(graph, s, t), 5)], 1
    )
    require_equal(lengths, theirs, "networkx")
    matrix = _matrix(graph)
    compiled, theirs = timed(lambda: csgraph.yen(matrix, s, t, 5).tolist())
    require_equal(lengths, theirs, "SciPy")
    guided, found = timed(lambda: list(islice(k_shortest_paths(graph, s, t, method="guided"), 5)))
    require_equal([len(p) - 1 for p in found], theirs, "SciPy")
    work = "Five shortest paths, n = 4,000, against"
    yield _compared(f"{work} `networkx.shortest_simple_paths`", ours, slow, 3)
    yield _compared(f"{work} `scipy.sparse.csgraph.yen`", ours, compiled, None)
    yield _compared("Those five by guided search, against the same", guided, compiled, None)


def run() -> Iterator[Row]:
    yield from _against_peers("four rows", four_rows, targets=True)
    yield from _growth()
    yield from _against_peers("square grid", square_grid, targets=False)
    yield from _worst_case()
    yield from _roads()
    yield from _five_paths()
