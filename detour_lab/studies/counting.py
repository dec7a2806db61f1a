"""Counting the work of real runs, from their traces."""

import math
from collections import Counter
from dataclasses import dataclass

import networkx as nx

from algos.arcs import Arcs
from algos.oracle.build import PathsCollected, build
from algos.oracle.ft_tree import TreeWalked
from algos.oracle.query import query
from algos.replacement.deterministic import solve
from algos.replacement.long_detours import PivotSearched
from algos.replacement.per_edge import bfs_without
from algos.replacement.short_detours import PhaseSearched
from algos.replacement.solve import pose
from algos.replacement.trimming import SubtreeSettled
from algos.searches import LayerReached
from algos.trace import Event
from algos.weighted import Weighted
from detour_lab import progress
from detour_lab.lessons.certificates.common import plain_distance
from detour_lab.lessons.script import of_kind
from detour_lab.storyboard.excerpts import evenly

PLAIN_SAMPLE, QUERIES = 12, 8
_PHASES = {
    LayerReached: "finding P",
    PhaseSearched: "short detours",
    SubtreeSettled: "trimming",
    PivotSearched: "searches from pivots",
}


@dataclass(frozen=True)
class PathsWork:
    scans: dict[str, int]  # by phase
    plain: float  # one BFS per edge, scaled up from a sample of the edges
    critical: int  # |D_n|
    agreed: bool  # whether the sampled plain searches gave the same lengths

    @property
    def total(self) -> int:
        return sum(self.scans.values())


def count_paths(
    graph: nx.Graph, s: int, t: int, threshold: int | None, doing: tuple[str, float]
) -> PathsWork:
    scans: Counter[str] = Counter(dict.fromkeys(_PHASES.values(), 0))

    def note(event: Event) -> None:
        progress.report(*doing)
        if isinstance(event, LayerReached | PhaseSearched | SubtreeSettled | PivotSearched):
            scans[_PHASES[type(event)]] += event.scans

    problem = pose(graph, s, t, threshold, trace=note)
    solution = solve(problem, trace=note)
    # Greedy scans no edges, but it does touch each vertex of each path twice.
    scans["greedy"] = 2 * sum(map(len, solution.critical.values()))

    arcs, path, layers = Arcs.of(graph), problem.path.tolist(), list[Event]()
    sample, agreed = evenly(range(problem.k), PLAIN_SAMPLE), True
    for edge in sample:
        progress.report(*doing)
        found = bfs_without(arcs, path, edge, layers.append)
        agreed &= solution.lengths[edge] == (len(found) - 1 if found else math.inf)
    plain = sum(layer.scans for layer in of_kind(layers, LayerReached)) * problem.k / len(sample)
    return PathsWork(dict(scans), plain, len(solution.critical), agreed)


@dataclass(frozen=True)
class OracleWork:
    nodes: int
    pivots: int
    critical: int  # the distinct stored paths that greedy must hit
    query: float  # tree nodes visited, on average
    agreed: bool


def count_oracle(graph: nx.Graph, f: int, hops: int, doing: tuple[str, float]) -> OracleWork:
    """Queries run from the first vertex to the last, with failures spread over the edges."""
    events: list[Event] = []

    def note(event: Event) -> None:
        progress.report(*doing)
        events.append(event)

    weighted = Weighted(graph, "weight")
    oracle = build(weighted, f, hops, "basic", note)
    edges, names, agreed = list(graph.edges), weighted.names.vertices, True
    for start in evenly(range(len(edges) - f), QUERIES):
        failed = edges[start : start + f]
        answer = query(oracle, 0, weighted.n - 1, weighted.elements((), failed), note)
        plain = plain_distance(graph, names[0], names[-1], failed, weighted=True)
        agreed &= weighted.path_length(answer.path) == plain
    visits = sum(1 + len(walked.choices) for walked in of_kind(events, TreeWalked))
    critical = len(of_kind(events, PathsCollected)[0].paths)
    return OracleWork(oracle.size(), len(oracle.pivots), critical, visits / QUERIES, agreed)
