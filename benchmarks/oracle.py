"""The oracle's build, tree look-ups and whole queries, against networkx's Dijkstra."""

import random
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import networkx as nx

from algos import DistanceOracle
from algos.oracle.build import METHODS, build
from algos.oracle.ft_tree import look_up
from algos.weighted import Weighted
from benchmarks.report import Row, require_equal, timed
from detour_lab.graphs.builtin.families import complete, square_grid

F, HOPS, QUERIES = 2, 4, 400
Query = tuple[int, int, list[tuple[int, int]]]


def _queries(graph: nx.DiGraph, pairs: list[tuple[int, int]], f: int = F) -> list[Query]:
    """Each failure lies on the best route that the earlier ones left, so all of them matter."""
    queries, dice = [], random.Random(0)
    for u, v in pairs:
        failed: list[tuple[int, int]] = []
        for _ in range(f):
            route = nx.dijkstra_path(nx.restricted_view(graph, (), failed), u, v)
            failed.append(dice.choice(list(pairwise(route))))
        if nx.has_path(nx.restricted_view(graph, (), failed), u, v):
            queries.append((u, v, failed))
    return queries


def _dijkstra(graph: nx.DiGraph, queries: list[Query]) -> list[float]:
    """It searches from both ends, and the failures are really removed: a view would be slower."""
    lengths = []
    for u, v, failed in queries:
        removed = [(a, b, graph[a][b]) for a, b in failed]
        graph.remove_edges_from(failed)
        lengths.append(nx.bidirectional_dijkstra(graph, u, v)[0])
        graph.add_edges_from(removed)
    return lengths


def run() -> Iterator[Row]:
    graph, dice = square_grid(100)[0], random.Random(0)
    weighted = Weighted(graph, "weight")
    trees = build(weighted, F, HOPS, "basic")
    for method in METHODS:
        seconds, _ = timed(partial(DistanceOracle, graph, F, hops=HOPS, method=method))
        work = f"Oracle build ({method}), weighted two-way 10×10 grid, f = 2, L = 4"
        yield Row(work, f"{seconds:.2f} s for {trees.size():,} nodes", "under 1 s", seconds < 1)

    stored = [(u, v) for v in graph for u in trees.trees[v] if u != v]
    # A tree answers only within L edges, so compare where the best route is that short.
    near = [
        (u, v, failed)
        for u, v, failed in _queries(graph, dice.sample(stored, 3 * QUERIES))
        if len(nx.dijkstra_path(nx.restricted_view(graph, (), failed), u, v)) <= HOPS + 1
    ]

    # A query numbers its failures once for all its look-ups, so that is not part of one.
    numbered = [(u, v, weighted.elements((), failed)) for u, v, failed in near]

    def look_ups() -> list[float]:
        return [
            weighted.length(look_up(trees.tree(u, v), gone).cost, u, v) for u, v, gone in numbered
        ]

    (ours, lengths), (theirs, expected) = (
        timed(look_ups, 9),
        timed(lambda: _dijkstra(graph, near), 9),
    )
    require_equal(lengths, expected, "networkx")
    each = 1e6 / len(near)
    yield Row(
        "One FT-tree look-up on that grid, against networkx’s bidirectional Dijkstra without the failures",
        f"{ours * each:.1f} µs against {theirs * each:.0f} µs: {theirs / ours:.0f}×",
        "10× faster",
        theirs / ours >= 10,
    )

    yield _whole_query("A whole oracle query, any pair, against the same", graph, F, HOPS)
    work = "A whole query on a weighted complete graph, n = 40, f = 1, L = 8, against the same"
    yield _whole_query(work, complete(40)[0], 1, 8)


def _whole_query(work: str, graph: nx.DiGraph, f: int, hops: int) -> Row:
    oracle, pairs = DistanceOracle(graph, f, hops=hops), list(nx.complete_graph(len(graph)).edges)
    queries = _queries(graph, random.Random(0).sample(pairs, QUERIES), f)
    ours, lengths = timed(lambda: [oracle.distance(u, v, edges=gone) for u, v, gone in queries])
    theirs, expected = timed(lambda: _dijkstra(graph, queries))
    require_equal(lengths, expected, "networkx")
    each = 1e6 / len(queries)
    return Row(work, f"{ours * each:.0f} µs against {theirs * each:.0f} µs: {theirs / ours:.2g}×")
