"""Replacement paths by one guided search. This is not the paper's method.

A key says how much longer than P a route is if it goes to this vertex and then follows the guide.
One heap serves all of P: for edge i, v_i joins it with key 0, and vertices are settled until the
top one's way meets P beyond the edge. Exact with weights, and usually far faster than a search for
each edge; but a vertex is settled again whenever its key improves, so the worst case is Θ(km).
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import Any

import networkx as nx

from algos.arcs import Arcs
from algos.numbering import Vertex
from algos.once import once
from algos.replacement.guide import Guide
from algos.replacement.problem import chosen_path
from algos.searches import bfs_path
from algos.trace import Event, Trace
from algos.weighted_arcs import WeightedArcs
from algos.weights import Weight

GUIDED = "guided"

# A route from P, backwards: (its last vertex, the trail before that or None). Keys improve later,
# so one came_from for each vertex would forget the routes of earlier edges.
Trail = tuple[int, Any]


@dataclass(frozen=True)
class GuideBuilt(Event):
    guide: Guide


@dataclass(frozen=True)
class SourceAdded(Event):
    """v_edge joins the heap with key 0, in place of any key that it had."""

    edge: int
    vertex: Vertex


@dataclass(frozen=True)
class VertexSettled(Event):
    """The top left the heap, because its own way to t uses the failed edge."""

    edge: int
    vertex: Vertex
    key: Any
    came_from: Vertex | None  # None for a vertex of P
    improved: Mapping[Vertex, Any]  # the neighbours that joined the heap or moved up, with keys


@dataclass(frozen=True)
class EdgeAnswered(Event):
    """The top's way to t avoids the edge. It stays in the heap; if that is empty, it is None."""

    edge: int
    top: Vertex | None
    key: Any
    length: Any
    scans: int  # since the previous edge
    _guide: Guide = field(repr=False)
    _trail: Trail | None = field(repr=False, compare=False)

    @property
    def detour(self) -> list[Vertex] | None:
        """From P to the top as searched, then back to P as guided."""
        return self._guide.names.named(_detour(self._guide, self._trail)) if self._trail else None


@dataclass(frozen=True, eq=False)
class GuidedSolution:
    guide: Guide
    keys: Sequence[float]  # for each edge of P
    trails: Sequence[Trail | None] = field(repr=False)
    scans: int  # by the search itself, without the guide

    @once
    def lengths(self) -> list[Any]:
        return [_length(self.guide, key) for key in self.keys]

    def replacement(self, edge: int) -> list[int] | None:
        if not (trail := self.trails[edge]):
            return None
        guide, detour = self.guide, _detour(self.guide, trail)
        leave, rejoin = guide.meeting[[detour[0], detour[-1]]]
        return guide.path[:leave] + detour + guide.path[rejoin + 1 :]


def pose_guided(
    G: nx.Graph,
    s: Vertex,
    t: Vertex,
    path: Sequence[Vertex] | None = None,
    weight: Weight = None,
    trace: Trace | None = None,
) -> tuple[WeightedArcs, list[int]]:
    """The graph and P. Without weights, P is the one that the paper's algorithm takes."""
    graph = (
        WeightedArcs.counting(Arcs.of(G)) if weight is None else WeightedArcs.of(G, weight, trace)
    )
    ends = graph.arcs.names.number(s), graph.arcs.names.number(t)
    found = bfs_path(graph.arcs, *ends, trace) if weight is None else graph.shortest_path(*ends)
    return graph, chosen_path(graph.arcs, s, t, found, path, graph.cost)


def guided_search(
    graph: WeightedArcs, path: Sequence[int], trace: Trace | None = None, best_only: bool = False
) -> GuidedSolution:
    """With `best_only`, an edge that cannot beat an earlier one's replacement is left at inf."""
    guide = Guide.along(graph, path)
    if trace:
        trace(GuideBuilt(guide))
    heap, limit = _Heap(guide, trace), math.inf
    keys, trails = [], []
    for edge, v in enumerate(guide.path[:-1]):
        scans = heap.scans
        heap.add_source(edge, v)
        key, trail = heap.settle_until_past(edge, limit)
        keys.append(key)
        trails.append(trail)
        if best_only:
            limit = min(limit, key)
        if trace:
            top = guide.names.vertices[trail[0]] if trail else None
            answer = graph.length(key, v, v), _length(guide, key), heap.scans - scans
            trace(EdgeAnswered(edge, top, *answer, guide, trail))
    return GuidedSolution(guide, keys, trails, heap.scans)


class _Heap:
    """An entry is the one integer key · n + vertex, so a tie goes to the first vertex."""

    def __init__(self, guide: Guide, trace: Trace | None) -> None:
        self.guide, self.trace, self.scans = guide, trace, 0
        self.n = n = len(guide.names)
        sidetracks = guide.sidetracks()
        self.offsets, self.heads = sidetracks.arcs.offsets.tolist(), sidetracks.arcs.heads.tolist()
        self.extras, self.meets = sidetracks.weights.tolist(), guide.meeting.tolist()
        self.entries: list[int] = []
        self.keys: list[Any] = [math.inf] * n
        self.came_by: list[Trail | None] = [None] * n

    def add_source(self, edge: int, v: int) -> None:
        if self.keys[v]:
            heappush(self.entries, v)
        self.keys[v], self.came_by[v] = 0, None
        if self.trace:
            self.trace(SourceAdded(edge, self.guide.names.vertices[v]))

    def settle_until_past(self, edge: int, limit: float) -> tuple[float, Trail | None]:
        """Dijkstra in G′ until the top's way meets P after this edge; then its key and route."""
        entries, keys, came_by, n = self.entries, self.keys, self.came_by, self.n
        offsets, heads, extras, meets = self.offsets, self.heads, self.extras, self.meets
        while entries:
            key, u = divmod(entries[0], n)
            if key > keys[u]:  # left behind when u's key improved
                heappop(entries)
                continue
            if key >= limit:
                break
            trail = u, came_by[u]
            if meets[u] > edge:
                return key, trail
            heappop(entries)
            arcs = range(offsets[u], offsets[u + 1])
            for arc in arcs:
                z, longer = heads[arc], key + extras[arc]
                if longer < keys[z]:
                    keys[z], came_by[z] = longer, trail
                    heappush(entries, longer * n + z)
            self.scans += len(arcs)
            if self.trace:
                self.trace(self._settled(edge, trail, arcs))
        return math.inf, None

    def _settled(self, edge: int, trail: Trail, arcs: range) -> VertexSettled:
        name, unscaled, (u, before) = self.guide.names.vertices, self.guide.graph.scale.undo, trail
        heads = (self.heads[arc] for arc in arcs)
        improved = {name[z]: unscaled(self.keys[z]) for z in heads if self.came_by[z] is trail}
        came_from = name[before[0]] if before else None
        return VertexSettled(edge, name[u], unscaled(self.keys[u]), came_from, improved)


def _length(guide: Guide, key: float) -> Any:
    s, t = guide.path[0], guide.path[-1]
    return key if key == math.inf else guide.graph.length(key + int(guide.to_t[s]), s, t)


def _detour(guide: Guide, trail: Trail) -> list[int]:
    return [*_backwards(trail[1])][::-1] + guide.onward(trail[0])


def _backwards(trail: Trail | None) -> Iterator[int]:
    while trail:
        vertex, trail = trail
        yield vertex
