"""Detours of more than L edges, found by searching from each pivot (§5.1.2)."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from algos.numbering import Array
from algos.once import once
from algos.replacement.problem import Problem
from algos.search_tree import SearchTree
from algos.trace import Event, Trace


@dataclass(frozen=True, eq=False)
class ThroughPivot:
    """For every edge of P, the best way round it that passes one pivot r."""

    problem: Problem
    pivot: int
    inbound: SearchTree  # d(v, r) in G′
    outbound: SearchTree  # d(r, v) in G′

    @classmethod
    def search(cls, problem: Problem, pivot: int) -> "ThroughPivot":
        graph, source = problem.off_path, {pivot: 0}
        inbound, outbound = SearchTree.grow(graph.reverse, source), SearchTree.grow(graph, source)
        return cls(problem, pivot, inbound, outbound)

    @once
    def keys_in(self) -> Array:
        """Q_in's key for j: from s along P to v_j, then to r."""
        path = self.problem.path
        return np.arange(len(path), dtype=np.float32) + self.inbound.distances[path]

    @once
    def keys_out(self) -> Array:
        """Q_out's key for j: from r to v_j, then along P to t."""
        path = self.problem.path
        return self.outbound.distances[path] + np.arange(len(path), dtype=np.float32)[::-1]

    @once
    def lengths(self) -> Array:
        """At edge i, Q_in holds 0 … i and Q_out the rest, so running minima are their find-min."""
        best_in = np.minimum.accumulate(self.keys_in)
        best_out = np.minimum.accumulate(self.keys_out[::-1])[::-1]
        return best_in[:-1] + best_out[1:]

    def leave(self, edge: int) -> int:
        """Of equal keys, the latest: the route then stays on P for as long as it can."""
        return edge - int(self.keys_in[edge::-1].argmin())

    def rejoin(self, edge: int) -> int:
        return edge + 1 + int(self.keys_out[edge + 1 :].argmin())

    def detour(self, edge: int) -> list[int]:
        path = self.problem.path
        to_pivot = self.inbound.branch(path[self.leave(edge)])[::-1]
        return to_pivot + self.outbound.branch(path[self.rejoin(edge)])[1:]


@dataclass(frozen=True)
class PivotSearched(Event):
    through: ThroughPivot
    improved: Array  # the edges for which this pivot beats all earlier ones
    scans: int


def best_through(
    problem: Problem, searches: Iterable[ThroughPivot], trace: Trace | None
) -> list[ThroughPivot | None]:
    """For each edge of P, the pivot with the shortest way round it."""
    lengths = np.full(problem.k, np.inf)
    winners = np.full(problem.k, None)
    for through in searches:
        improved = np.flatnonzero(through.lengths < lengths)
        lengths[improved] = through.lengths[improved]
        winners[improved] = through
        if trace:
            graph = problem.off_path
            scans = through.inbound.scans(graph.reverse) + through.outbound.scans(graph)
            trace(PivotSearched(through, improved, scans))
    return list(winners)
