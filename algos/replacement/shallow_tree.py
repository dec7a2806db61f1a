"""The tree that the trimming keeps: shortest paths from s in G^w, cut at depth L (§5.4).

In G^w an edge of P weighs ε. That stays exact here: distances are counted in units of ε, and an
edge off P costs k + 1 of them.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from algos.numbering import Array
from algos.replacement.problem import Problem
from algos.subgraphs import EdgesInto, Subgraphs

_NOBODY = np.empty(0, np.intp)


class ShallowTree:
    def __init__(self, problem: Problem) -> None:
        """At first it is P alone."""
        self.problem = problem
        self._unit = problem.k + 1
        self._depth_l = self._unit * problem.threshold
        self._limit = self._depth_l + problem.k
        self._subgraphs = Subgraphs(problem.off_path, self._unit)
        self._below: dict[int, list[Array]] = defaultdict(list)  # what hangs from each v_i
        self.distance = np.full(len(problem.names), np.inf)
        self.distance[problem.path] = np.arange(problem.k + 1)
        self.parent = np.full(len(problem.names), -1)

    def grow(self) -> Array:
        """The first tree. Returns the vertices that it tried to attach: all those off P."""
        vertices = np.flatnonzero(self.problem.index < 0)
        edges = self._subgraphs.edges_into(vertices)
        self._reattach(edges, *self._dijkstra_within(edges, leaving=()))
        self._hang(vertices)
        return vertices

    def delete(self, batch: Sequence[int]) -> Iterator[tuple[int, Array]]:
        """Delete each v_i in turn, by then the last of P. Yield i and its orphans, once settled.

        Only edges into the batch's subtrees are looked at: no other vertex can move.
        """
        subtrees = self._subtrees_of(batch)
        edges = self._subgraphs.edges_into(subtrees)
        self._remove(batch[0])
        for i, distances in zip(batch, self._dijkstra_within(edges, leaving=batch[1:])):
            self._remove(i)
            yield i, self._reattach(edges, distances)
        self._hang(subtrees)

    def at_depth_l(self, vertices: Array) -> Array:
        distances = self.distance[vertices]
        return vertices[(distances >= self._depth_l) & (distances < np.inf)]

    def branches(self, ends: Array) -> dict[int, Array]:
        """For vertices at depth L, the L edges that lead to each from P."""
        L, parent = self.problem.threshold, self.parent.data  # a memoryview is quicker to index
        found, walked, branch = {}, [-1] * (L + 1), np.empty(L + 1, np.int32)
        for end in sorted(ends.tolist()):
            # Neighbouring branches soon merge, so only the part that differs is walked.
            x, depth = end, L
            while depth >= 0 and walked[depth] != x:
                walked[depth] = x
                x = parent[x]
                depth -= 1
            found[end] = branch = branch.copy()
            branch[depth + 1 :] = walked[depth + 1 :]
        return found

    def places(self, vertices: Array) -> tuple[Array, Array, Array]:
        """Depths, origins and parents. The depth is inf for a vertex outside the tree."""
        distances = self.distance[vertices]
        origins = np.where(distances < np.inf, distances, 0).astype(np.int64) % self._unit
        return (distances - origins) / self._unit, origins.astype(np.int32), self.parent[vertices]

    def scans(self, orphans: Array) -> int:
        """Settling read each edge into an orphan, then those out of the ones that it kept."""
        graph, kept = self.problem.off_path, orphans[self.distance[orphans] < np.inf]
        return int(graph.reverse.degrees[orphans].sum() + graph.degrees[kept].sum())

    def _subtrees_of(self, batch: Sequence[int]) -> Array:
        return np.concatenate(
            [_NOBODY, *(group for i in batch for group in self._below.pop(i, ()))]
        )

    def _remove(self, i: int) -> None:
        self.distance[self.problem.path[i]] = np.inf

    def _dijkstra_within(self, edges: EdgesInto, leaving: Sequence[int]) -> Array:
        if not len(edges.vertices):
            return np.empty((len(leaving) + 1, 0))
        vertices = self.problem.path[[*leaving]]
        return self._subgraphs.dijkstra_within(edges, self.distance, self._limit, vertices)

    def _reattach(self, edges: EdgesInto, distances: Array) -> Array:
        """Give each vertex its distance and the first parent that fits; return those that moved."""
        vertices, tails, heads = edges
        moved = vertices[distances != self.distance[vertices]]
        self.distance[vertices] = distances
        fitting = (self.distance[tails] + self._unit == self.distance[heads]).nonzero()[0][::-1]
        self.parent[heads[fitting]] = tails[fitting]  # backwards, as the last assignment stands
        return moved

    def _hang(self, vertices: Array) -> None:
        """File each vertex that is still in the tree under the v_i that its branch leaves from."""
        kept = vertices[self.distance[vertices] < np.inf]
        for origin, group in _grouped(kept, self.distance[kept].astype(np.int64) % self._unit):
            self._below[origin].append(group)


def _grouped(values: Array, keys: Array) -> list[tuple[int, Array]]:
    if not len(keys):
        return []
    order = keys.argsort(kind="stable")
    values, keys = values[order], keys[order]
    changes = (keys[1:] != keys[:-1]).nonzero()[0] + 1
    return [(int(keys[a]), values[a:b]) for a, b in pairwise([0, *changes.tolist(), len(keys)])]
