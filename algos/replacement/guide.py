"""What steers the guided search: every vertex's shortest way to t, with P as the way from s."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from algos.numbering import Array, Numbering, Vertex
from algos.search_tree import roots_of
from algos.weighted_arcs import UNREACHED, WeightedArcs


@dataclass(frozen=True, eq=False)
class Guide:
    """The arrays go by vertex number. The methods below `onward` speak in the graph's own terms."""

    graph: WeightedArcs
    path: list[int]  # P
    to_t: Array  # d(v, t), as a cost
    next_off_path: Array  # the next vertex on the way to t; −1 on P, and where there is no way
    meeting: Array  # the index at which that way first touches P; −1 where there is no way

    @classmethod
    def along(cls, graph: WeightedArcs, path: Sequence[int]) -> "Guide":
        path = list(path)
        to_t, tree = graph.reversed().shortest_paths(path[-1])
        following = tree.parents.copy()
        following[path] = -1
        index = np.full(len(following), -1)
        index[path] = np.arange(len(path))
        return cls(graph, path, to_t, following, index[roots_of(following)])

    @property
    def names(self) -> Numbering:
        return self.graph.arcs.names

    def sidetracks(self) -> WeightedArcs:
        """G′ without dead ends, each arc weighing what it adds: w(u, z) + d(z, t) − d(u, t)."""
        graph, arcs = self.graph, self.graph.arcs
        useful = self.to_t[arcs.heads] != UNREACHED
        useful[arcs.along(self.path)] = False
        added = graph.weights + self.to_t[arcs.heads] - self.to_t[arcs.tails]
        return WeightedArcs(arcs, added, [0] * len(self.to_t), graph.scale).keeping(useful)

    def onward(self, u: int) -> list[int]:
        """The way from u towards t, as far as P."""
        way, following = [u], self.next_off_path.data
        while (u := following[u]) >= 0:
            way.append(u)
        return way

    def distance(self, vertex: Vertex) -> Any:
        """d(vertex, t)."""
        u = self.names.number(vertex)
        cost = math.inf if self.to_t[u] == UNREACHED else self.to_t[u]
        return self.graph.length(cost, u, self.path[-1])

    def meets(self, vertex: Vertex) -> int | None:
        index = int(self.meeting[self.names.number(vertex)])
        return index if index >= 0 else None

    def way(self, vertex: Vertex) -> list[Vertex] | None:
        """From a vertex to v_meets; the rest of its way to t is P."""
        if self.meets(vertex) is None:
            return None
        return self.names.named(self.onward(self.names.number(vertex)))

    def extra(self, tail: Vertex, head: Vertex) -> Any:
        """How much longer a route to t gets by taking this edge."""
        u, z = self.names.number(tail), self.names.number(head)
        if self.to_t[z] == UNREACHED:
            return math.inf
        return self.graph.scale.undo(int(self.graph.cost([u, z]) + self.to_t[z] - self.to_t[u]))
