"""The plain method: one search for each edge of P.

With BFS it is the yardstick that the paper beats. With Dijkstra it is how weights are handled: for
directed graphs with arbitrary weights nothing much faster is known.
"""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from algos.arcs import Arcs
from algos.replacement.problem import with_one_detour
from algos.searches import bfs_path, dijkstra_path
from algos.trace import Event, Trace
from algos.weighted import Element, Weighted


@dataclass(frozen=True)
class EdgeAvoided(Event):
    edge: int
    length: float


def bfs_without(graph: Arcs, path: Sequence[int], edge: int, trace: Trace) -> list[int] | None:
    """One of the plain method's k searches. It stops at t, so its cost is counted fairly."""
    rest = graph.keeping((graph.tails != path[edge]) | (graph.heads != path[edge + 1]))
    return bfs_path(rest, path[0], path[-1], trace)


def shortest_avoiding(
    graph: Weighted, s: int, t: int, failures: Iterable[Element] = ()
) -> list[int] | None:
    return dijkstra_path(partial(graph.surviving, failures=frozenset(failures)), s, t)


def dijkstra_per_edge(
    graph: Weighted,
    path: Sequence[int],
    removed: Set[Element] = frozenset(),
    trace: Trace | None = None,
) -> Iterator[list[int] | None]:
    """The replacement path of each edge of P in turn, in the graph without `removed`."""
    for i, (u, z) in enumerate(pairwise(path)):
        walk = shortest_avoiding(graph, path[0], path[-1], {*removed, graph.out[u][z].edge})
        if trace:
            trace(EdgeAvoided(i, graph.path_length(walk)))
        yield walk and with_one_detour(path, i, walk)
