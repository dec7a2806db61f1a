"""Weighted replacement paths, by one Dijkstra for each edge of P.

The paper's algorithm counts edges. For directed graphs with arbitrary weights nothing much faster
than this is known.
"""

from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from algos.replacement.problem import with_one_detour
from algos.searches import dijkstra_path
from algos.trace import Event, Trace
from algos.weighted import Element, Weighted


@dataclass(frozen=True)
class EdgeAvoided(Event):
    edge: int
    length: float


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
