"""D_n by decremental trimming (§3.2, §5.4).

A vertex x off P gets a path in D_n when the first v_i that reaches it within L edges off P needs
exactly L; then ρ(x) = i. Definition 11 also counts paths that cross P, but a detour never does.
"""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from algos.arcs import with_source
from algos.numbering import Array, Numbering, Vertex
from algos.replacement.problem import Problem
from algos.trace import Event, Trace

CriticalPaths = dict[int, Array]  # x, and the L edges from v_ρ(x) to x


class Place(NamedTuple):
    """Where a vertex hangs in the tree. Its distance in G^w is depth + origin · ε."""

    depth: int  # edges off P
    origin: int  # the index at which its path leaves P
    parent: Vertex


@dataclass(frozen=True)
class SubtreeSettled(Event):
    deleted: int | None  # the index of the vertex of P; None for the first tree
    critical: Mapping[Vertex, Array]  # the paths that entered D_n, in vertex numbers
    scans: int
    names: Numbering
    orphans: Array
    depths: Array  # inf for an orphan that dropped out
    origins: Array
    parents: Array

    def places(self, among: Set[Vertex] | None = None) -> Iterator[tuple[Vertex, Place | None]]:
        """Each orphan's new place, or None if it dropped out."""
        name = self.names.vertices
        for i, x in enumerate(self.names.named(self.orphans.tolist())):
            if among is not None and x not in among:
                continue
            if self.depths[i] == np.inf:
                yield x, None
            else:
                yield x, Place(int(self.depths[i]), int(self.origins[i]), name[self.parents[i]])


def trim(problem: Problem, trace: Trace | None, deletions: bool = True) -> CriticalPaths:
    """Delete P from t backwards, keeping a tree of depth L. A vertex moves at most L times."""
    tree = _Tree(problem, trace)
    tree.settle(np.flatnonzero(problem.index < 0), deleted=None)
    for i in range(problem.k, 0, -1) if deletions else ():
        tree.settle(tree.delete(i), deleted=i)
    return tree.critical


class _Tree:
    """Shortest paths from s in G^w, where P's edges weigh ε, cut at depth L.

    ε stays exact: distances are counted in units of ε, and an edge off P costs k + 1 of them.
    """

    def __init__(self, problem: Problem, trace: Trace | None) -> None:
        n = len(problem.names)
        self.problem, self.trace = problem, trace
        self.unit = problem.k + 1
        self.distance = np.full(n, np.inf)
        self.distance[problem.path] = np.arange(problem.k + 1)
        self.parent = np.full(n, -1)
        self.subtrees: list[list[Array]] = [[] for _ in problem.path]  # what hangs from each v_i
        self.critical: CriticalPaths = {}
        self._local = np.full(n, -1)  # a vertex's number among the orphans being settled

    def delete(self, i: int) -> Array:
        """Remove v_i, by now the last vertex of P, and return its orphans."""
        orphans = np.concatenate([np.empty(0, np.intp), *self.subtrees[i]])
        self.subtrees[i] = []
        self.distance[orphans] = self.distance[self.problem.path[i]] = np.inf
        return orphans

    def settle(self, orphans: Array, deleted: int | None) -> None:
        """Re-attach or drop the orphans, looking at no other vertex's edges."""
        if not len(orphans) and not self.trace:
            return
        scans = self._search(orphans) if len(orphans) else 0
        distance = self.distance[orphans]
        kept = distance < np.inf
        depths, origins = np.divmod(distance[kept].astype(np.intp), self.unit)
        self._hang(orphans[kept], origins)
        at_depth_l = orphans[kept][depths == self.problem.threshold].tolist()
        entered = {x: self._last_edges(x) for x in at_depth_l}
        self.critical |= entered
        if self.trace:
            names = self.problem.names
            origin = np.zeros(len(orphans), np.int32)
            distance[kept], origin[kept] = depths, origins
            critical = {names.vertices[x]: path for x, path in entered.items()}
            where = (orphans, distance, origin, self.parent[orphans])
            self.trace(SubtreeSettled(deleted, critical, scans, names, *where))

    def _search(self, orphans: Array) -> int:
        """Dijkstra among the orphans, from a source that stands for the rest of the tree."""
        graph, source = self.problem.off_path, len(orphans)
        in_degrees, arcs = graph.reverse.leaving(orphans)
        tails = graph.reverse.heads[arcs]
        entered = np.arange(source).repeat(in_degrees)
        shortcuts = np.full(source, np.inf)
        np.minimum.at(shortcuts, entered, self.distance[tails] + self.unit)
        deepest = self.unit * (self.problem.threshold + 1) - 1
        attached = (shortcuts <= deepest).nonzero()[0]
        if not len(attached):
            return len(tails)

        out_degrees, arcs = graph.leaving(orphans)
        heads = graph.heads[arcs]
        self._local[orphans] = np.arange(source)
        local_heads = self._local[heads]
        self._local[orphans] = -1
        local_heads[local_heads < 0] = source  # arcs that leave the subtree lead nowhere new
        offsets = np.concatenate(([0], out_degrees.cumsum()))
        subgraph = with_source(local_heads, offsets, self.unit, attached, shortcuts[attached])
        distance = csgraph.dijkstra(subgraph, indices=source, limit=deepest)[:source]

        self.distance[orphans] = distance
        tight = self.distance[tails] + self.unit == distance[entered]
        self.parent[orphans[entered[tight]][::-1]] = tails[tight][::-1]
        return len(tails) + len(heads)

    def _hang(self, vertices: Array, origins: Array) -> None:
        if len(vertices):
            order = origins.argsort(kind="stable")
            vertices, origins = vertices[order], origins[order]
            changes = (origins[1:] != origins[:-1]).nonzero()[0] + 1
            for start, stop in pairwise([0, *changes.tolist(), len(origins)]):
                self.subtrees[origins[start]].append(vertices[start:stop])

    def _last_edges(self, x: int) -> Array:
        parent = self.parent.data  # a memoryview indexes several times faster than its array
        path = [x] + [x := parent[x] for _ in range(self.problem.threshold)]
        return np.array(path[::-1], np.int32)
