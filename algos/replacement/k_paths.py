"""k simple shortest paths, from two replacement-path runs for each path output (Corollary 4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

import networkx as nx
import numpy as np

from algos.arcs import Arcs
from algos.numbering import Vertex
from algos.replacement.per_edge import Banned, dijkstra_per_edge, shortest_avoiding
from algos.replacement.problem import Problem, default_threshold
from algos.replacement.solve import solve
from algos.searches import bfs_path
from algos.trace import Event, Trace
from algos.weighted import Weighted

Path = list[int]


@dataclass(frozen=True)
class TaskSolved(Event):
    """A task: the paths that follow path number `rank` up to `start` and leave it later."""

    task: int
    rank: int
    start: int
    banned: tuple[tuple[Vertex, Vertex], ...]
    lengths: tuple[float, ...]  # of the whole path, without each edge from `start` on
    candidate: tuple[Vertex, ...] | None  # the task's best path


@dataclass(frozen=True)
class PathOutput(Event):
    rank: int  # from 0
    path: tuple[Vertex, ...]
    length: float
    task: int | None  # the task it was the candidate of
    leaves_at: int | None  # the index at which it leaves that task's path


def k_shortest_paths(
    G: nx.Graph, s: Vertex, t: Vertex, weight: str | None = None, trace: Trace | None = None
) -> Iterator[list[Vertex]]:
    """Yield the simple paths from s to t, shortest first, in Õ(m√n) time each.

    Nothing is computed until it is asked for. With `weight`, each run is Dijkstra per edge.

    >>> list(k_shortest_paths(nx.cycle_graph(5), 0, 2))
    [[0, 1, 2], [0, 4, 3, 2]]
    """
    runs = _CountingEdges(G) if weight is None else _AddingWeights(G, weight)
    names = runs.graph.names
    first = runs.shortest(names.number(s), names.number(t))
    if first is None:
        raise nx.NetworkXNoPath(f"No path from {s!r} to {t!r}.")
    heap: list[tuple[int, int, Path, int, int, Banned]] = []
    paths, tasks = [first], count()

    def push(rank: int, start: int, banned: Banned) -> None:
        task, path = next(tasks), paths[rank]
        lengths, second = runs.second_shortest(path, start, banned)
        if second:
            heappush(heap, (runs.key(second), task, second, rank, start, banned))
        if trace:
            bans = tuple((names.vertices[u], names.vertices[z]) for u, z in banned)
            candidate = tuple(names.named(second)) if second else None
            trace(TaskSolved(task, rank, start, bans, tuple(lengths), candidate))

    if trace:
        trace(PathOutput(0, tuple(names.named(first)), runs.length(first), None, None))
    yield names.named(first)
    push(0, 0, ())
    while heap:
        _, task, path, rank, start, banned = heappop(heap)
        a = next(i for i, (u, v) in enumerate(zip(path, paths[rank])) if u != v) - 1
        if trace:
            trace(PathOutput(len(paths), tuple(names.named(path)), runs.length(path), task, a))
        paths.append(path)
        yield names.named(path)
        # The task's other paths either avoid this first edge off its path, or take it.
        push(rank, start, (*banned, (path[a], path[a + 1])))
        push(len(paths) - 1, a + 1, ())


class _CountingEdges:
    def __init__(self, G: nx.Graph) -> None:
        self.graph = Arcs.of(G)

    def shortest(self, s: int, t: int) -> Path | None:
        return bfs_path(self.graph, s, t)

    def key(self, path: Path) -> int:
        return len(path) - 1

    length = key

    def second_shortest(
        self, path: Path, start: int, banned: Banned
    ) -> tuple[list[float], Path | None]:
        """Any other path misses some edge of this one, so it is the best replacement path."""
        tails, heads, n = self.graph.tails, self.graph.heads, len(self.graph.names)
        gone = np.zeros(n, bool)
        gone[path[:start]] = True
        # A simple path never returns to its first vertex or leaves its last.
        keep = ~(gone[tails] | gone[heads]) & (heads != path[start]) & (tails != path[-1])
        for u, z in banned:
            keep &= (tails != u) | (heads != z)
        problem = Problem.of(self.graph.keeping(keep), path[start:], default_threshold(n), True)
        if not problem.k:
            return [], None
        solution = solve(problem)
        second = solution.replacement(int(np.argmin(solution.lengths)))
        return [start + length for length in solution.lengths], second and path[:start] + second


class _AddingWeights:
    def __init__(self, G: nx.Graph, weight: str) -> None:
        self.graph = Weighted(G, weight)
        self.key, self.length = self.graph.scaled_weight, self.graph.path_length

    def shortest(self, s: int, t: int) -> Path | None:
        return shortest_avoiding(self.graph, s, t)

    def second_shortest(
        self, path: Path, start: int, banned: Banned
    ) -> tuple[list[float], Path | None]:
        prefix = path[:start]
        replacements = dijkstra_per_edge(self.graph, path[start:], prefix, banned)
        whole = [p and prefix + p for p in replacements]
        best = min((p for p in whole if p), key=self.key, default=None)
        return [self.length(p) for p in whole], best
