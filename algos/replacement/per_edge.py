"""The plain method: one search for each edge of P.

With BFS it is the yardstick that the paper beats. With Dijkstra it is how weights are handled: for
directed graphs with arbitrary weights nothing much faster is known.
"""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from itertools import pairwise

from algos.arcs import Arcs
from algos.replacement.problem import with_one_detour
from algos.searches import bfs_path, dijkstra_path
from algos.trace import Event, Trace
from algos.weighted import Element, Weighted

Banned = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class EdgeAvoided(Event):
    edge: int
    length: float


def bfs_without(graph: Arcs, path: Sequence[int], edge: int, trace: Trace) -> list[int] | None:
    """One of the plain method's k searches. It stops at t, so its cost is counted fairly."""
    rest = graph.keeping((graph.tails != path[edge]) | (graph.heads != path[edge + 1]))
    return bfs_path(rest, path[0], path[-1], trace)


def shortest_avoiding(
    graph: Weighted, s: int, t: int, failures: Set[Element] = frozenset(), banned: Banned = ()
) -> list[int] | None:
    """A failed undirected edge is gone both ways, but a banned arc only in its own direction."""

    def arcs_of(u: int) -> Iterable[tuple[int, int]]:
        return ((z, cost) for z, cost in graph.surviving(u, failures) if (u, z) not in banned)

    return dijkstra_path(arcs_of, s, t)


def dijkstra_per_edge(
    graph: Weighted,
    path: Sequence[int],
    removed: Iterable[int] = (),
    banned: Banned = (),
    trace: Trace | None = None,
) -> Iterator[list[int] | None]:
    """The replacement path of each edge of P in turn, without some vertices and arcs."""
    for i, (u, z) in enumerate(pairwise(path)):
        walk = shortest_avoiding(graph, path[0], path[-1], {*removed, graph.out[u][z].edge}, banned)
        if trace:
            trace(EdgeAvoided(i, graph.path_length(walk)))
        yield walk and with_one_detour(path, i, walk)
