"""The whole deterministic algorithm (Theorem 3): short detours, D_n, pivots, long detours."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import networkx as nx

from algos.arcs import Arcs
from algos.greedy import hit_greedily
from algos.numbering import Vertex
from algos.once import once
from algos.replacement.long_detours import ThroughPivot, best_through
from algos.replacement.phase_trees import read_phase_trees
from algos.replacement.problem import Problem, chosen_path, default_threshold, with_one_detour
from algos.replacement.short_detours import ShortDetour, Table, detour_table, slide_window
from algos.replacement.trimming import CriticalPaths, trim
from algos.search_tree import SearchTree
from algos.searches import bfs_path
from algos.trace import Trace

METHODS = ("trimming", "phase-trees")


@dataclass(frozen=True, eq=False)
class Solution:
    problem: Problem
    table: Table
    phase_trees: Sequence[SearchTree]
    short: Sequence[ShortDetour | None]  # for each edge of P
    critical: CriticalPaths
    pivots: list[int]
    long: Sequence[ThroughPivot | None]  # for each edge of P

    def short_length(self, edge: int) -> float:
        short = self.short[edge]
        return short.length if short else math.inf

    def long_length(self, edge: int) -> float:
        through = self.long[edge]
        return int(through.lengths[edge]) if through else math.inf

    @once
    def lengths(self) -> list[float]:
        return [min(self.short_length(i), self.long_length(i)) for i in range(self.problem.k)]

    def short_detour(self, leave: int, rejoin: int) -> list[int]:
        """The path behind a finite cell of RD."""
        tree = self.phase_trees[leave % len(self.phase_trees)]
        return tree.branch(self.problem.path[rejoin])

    def replacement(self, edge: int) -> list[int] | None:
        short, through = self.short[edge], self.long[edge]
        if short and short.length == self.lengths[edge]:
            detour = self.short_detour(short.leave, short.rejoin)
        elif through:
            detour = through.detour(edge)
        else:
            return None
        return with_one_detour(self.problem.path.tolist(), edge, detour)


def pose(
    G: nx.Graph,
    s: Vertex,
    t: Vertex,
    threshold: int | None = None,
    path: Sequence[Vertex] | None = None,
    trace: Trace | None = None,
) -> Problem:
    """Find P by BFS and take its edges out of the graph."""
    graph = Arcs.of(G)
    found = bfs_path(graph, graph.names.number(s), graph.names.number(t), trace)
    shortest = chosen_path(graph, s, t, found, path, len)
    # No detour has n edges, so a larger L would change nothing.
    threshold = min(threshold or default_threshold(len(G)), len(G))
    return Problem.of(graph, shortest, threshold, G.is_directed())


def solve(problem: Problem, method: str = "trimming", trace: Trace | None = None) -> Solution:
    table, trees = detour_table(problem, trace)
    short = slide_window(table, problem.k, trace)
    trimming = method == "trimming"
    critical = trim(problem, trace) if trimming else read_phase_trees(problem, trees, trace)
    pivots = hit_greedily([*critical.values()], problem.names, trace)
    long = best_through(problem, (ThroughPivot.search(problem, r) for r in pivots), trace)
    return Solution(problem, table, trees, short, critical, pivots, long)
