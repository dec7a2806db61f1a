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
from detour_lab.graphs.builtin.families import four_rows, square_grid
from detour_lab.storyboard.excerpts import evenly

_NETWORKX_SAMPLE, _SCIPY_SAMPLE = 40, 400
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


def _matrix(graph: nx.DiGraph) -> csr_array:
    matrix = nx.to_scipy_sparse_array(graph, weight=None, dtype=float)
    matrix.indices, matrix.indptr = matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32)
    return matrix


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
        start, stop = matrix.indptr[path[i] : path[i] + 2]
        at = start + list(matrix.indices[start:stop]).index(path[i + 1])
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
    k = len(result.lengths)
    few, many = evenly(range(k), _NETWORKX_SAMPLE), evenly(range(k), _SCIPY_SAMPLE)
    matrix = _matrix(graph)
    peers = (
        (
            "networkx search",
            few,
            100,
            timed(lambda: _networkx_per_edge(graph, result.path, few), 1),
        ),
        ("SciPy BFS", many, 1, _scipy_per_edge(matrix, result.path, many)),
    )
    for peer, edges, wanted, (seconds, lengths) in peers:
        require_equal([result.lengths[i] for i in edges], lengths, peer)
        theirs = seconds * k / len(edges)
        yield Row(
            f"Replacement paths, {name}, n = 40,000, against one {peer} per edge",
            f"{ours:.2f} s against {theirs:.3g} s ({len(edges)} of {k:,} edges timed): {theirs / ours:.3g}×",
            (f"{wanted}× faster" if wanted > 1 else "faster") * targets,
            theirs / ours >= wanted if targets else None,
        )


def _growth() -> Iterator[Row]:
    small, large = four_rows(4000), four_rows(40_000)
    ratio = (
        timed(lambda: replacement_paths(*large))[0] / timed(lambda: replacement_paths(*small))[0]
    )
    yield Row(
        "The same, n from 4,000 to 40,000", f"{ratio:.0f}× the time", "at most 40×", ratio <= 40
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
    work = "Five shortest paths, n = 4,000, against"
    yield Row(
        f"{work} `networkx.shortest_simple_paths`",
        f"{ours:.2f} s against {slow:.2f} s: {slow / ours:.2g}×",
        "3× faster",
        slow / ours >= 3,
    )
    yield Row(
        f"{work} `scipy.sparse.csgraph.yen`",
        f"{ours:.2f} s against {compiled:.2f} s: {compiled / ours:.2g}×",
    )


def run() -> Iterator[Row]:
    yield from _against_peers("four rows", four_rows, targets=True)
    yield from _growth()
    yield from _against_peers("square grid", square_grid, targets=False)
    yield from _five_paths()
