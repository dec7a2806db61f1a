"""BFS and Dijkstra, in the forms that the paper's steps call for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from heapq import heappop, heappush

from algos.arcs import Arcs
from algos.numbering import Vertex
from algos.trace import Event, Trace


@dataclass(frozen=True)
class LayerReached(Event):
    depth: int
    came_from: Mapping[Vertex, Vertex]  # the new frontier
    scans: int


def bfs_path(graph: Arcs, s: int, t: int, trace: Trace | None = None) -> list[int] | None:
    """A path from s to t with the fewest edges, in O(m + n) time."""
    heads, offsets = graph.heads.tolist(), graph.offsets.tolist()
    came_from = {s: s}
    frontier, depth = [s], 0
    while frontier and t not in came_from:
        expanded, frontier, depth = frontier, [], depth + 1
        for u in expanded:
            for z in heads[offsets[u] : offsets[u + 1]]:
                if z not in came_from:
                    came_from[z] = u
                    frontier.append(z)
        if trace:
            name = graph.names.vertices
            layer = {name[z]: name[came_from[z]] for z in frontier}
            trace(LayerReached(depth, layer, int(graph.degrees[expanded].sum())))
    return path_to(t, came_from) if t in came_from else None


def path_to(vertex: int, came_from: Mapping[int, int]) -> list[int]:
    """Follow came_from back to the source, which points at itself."""
    path = [vertex]
    while came_from[path[-1]] != path[-1]:
        path.append(came_from[path[-1]])
    return path[::-1]


def dijkstra(
    arcs_of: Callable[[int], Iterable[tuple[int, int]]], source: int
) -> Iterator[tuple[int, int, int]]:
    """Yield (vertex, cost, came_from) as each vertex is settled.

    Costs are Python integers, so sums are exact; a tie goes to the lowest came_from.
    """
    settled = set()
    frontier = [(0, source, source)]
    while frontier:
        cost, came_from, u = heappop(frontier)
        if u not in settled:
            settled.add(u)
            yield u, cost, came_from
            for z, step in arcs_of(u):
                if z not in settled:
                    heappush(frontier, (cost + step, u, z))


def dijkstra_path(
    arcs_of: Callable[[int], Iterable[tuple[int, int]]], s: int, t: int
) -> list[int] | None:
    came_from = {}
    for u, _, previous in dijkstra(arcs_of, s):
        came_from[u] = previous
        if u == t:
            return path_to(t, came_from)
    return None
