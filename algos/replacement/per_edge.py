"""The plain method, one BFS for each edge of P: the yardstick that the paper beats."""

from collections.abc import Sequence

from algos.arcs import Arcs
from algos.searches import bfs_path
from algos.trace import Trace


def bfs_without(graph: Arcs, path: Sequence[int], edge: int, trace: Trace) -> list[int] | None:
    """One of the plain method's k searches. It stops at t, so its cost is counted fairly."""
    rest = graph.keeping((graph.tails != path[edge]) | (graph.heads != path[edge + 1]))
    return bfs_path(rest, path[0], path[-1], trace)
