"""k simple shortest paths, from two replacement-path runs for each path output (Corollary 4)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count

import networkx as nx
import numpy as np

from algos.arcs import Arcs
from algos.numbering import Array, Vertex, one_of
from algos.replacement.guided import GUIDED, GuidedSolution, guided_search, pose_guided
from algos.replacement.problem import Problem, default_threshold
from algos.replacement.solve import METHODS, Solution, solve
from algos.trace import Event, Trace
from algos.weighted_arcs import WeightedArcs
from algos.weights import Weight

Path = list[int]
Banned = tuple[tuple[int, int], ...]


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
    G: nx.Graph,
    s: Vertex,
    t: Vertex,
    weight: Weight = None,
    trace: Trace | None = None,
    method: str = "trimming",
) -> Iterator[list[Vertex]]:
    """Yield the simple paths from s to t, shortest first, in Õ(m√n) time each.

    Nothing is computed until it is asked for. With `weight` or `method="guided"`, each run is a
    guided search instead.

    >>> list(k_shortest_paths(nx.cycle_graph(5), 0, 2))
    [[0, 1, 2], [0, 4, 3, 2]]
    """
    one_of("method", method, (*METHODS, GUIDED))
    return _ranked(G, s, t, weight, trace, method if weight is None else GUIDED)


def _ranked(
    G: nx.Graph, s: Vertex, t: Vertex, weight: Weight, trace: Trace | None, method: str
) -> Iterator[list[Vertex]]:
    graph, first = pose_guided(G, s, t, weight=weight)
    names = graph.arcs.names
    heap: list[tuple[int, int, Path, int, int, Banned]] = []
    paths, tasks = [first], count()

    def length(cost: int, added: float = 0) -> float:
        return added if added == math.inf else graph.length(cost + added, first[0], first[-1])

    def push(rank: int, start: int, banned: Banned) -> None:
        task, path = next(tasks), paths[rank]
        added, second = _second_shortest(graph, path, start, banned, method, best_only=not trace)
        if second:
            heappush(heap, (graph.cost(second), task, second, rank, start, banned))
        if trace:
            bans = tuple((names.vertices[u], names.vertices[z]) for u, z in banned)
            cost = graph.cost(path)
            lengths = tuple(length(cost, more) for more in added)
            candidate = tuple(names.named(second)) if second else None
            trace(TaskSolved(task, rank, start, bans, lengths, candidate))

    if trace:
        trace(PathOutput(0, tuple(names.named(first)), length(graph.cost(first)), None, None))
    yield names.named(first)
    push(0, 0, ())
    while heap:
        cost, task, path, rank, start, banned = heappop(heap)
        a = next(i for i, (u, v) in enumerate(zip(path, paths[rank])) if u != v) - 1
        if trace:
            trace(PathOutput(len(paths), tuple(names.named(path)), length(cost), task, a))
        paths.append(path)
        yield names.named(path)
        # The task's other paths either avoid this first edge off its path, or take it.
        push(rank, start, (*banned, (path[a], path[a + 1])))
        push(len(paths) - 1, a + 1, ())


def _second_shortest(
    graph: WeightedArcs, path: Path, start: int, banned: Banned, method: str, best_only: bool
) -> tuple[list[float], Path | None]:
    """Any other path misses some edge of this one, so it is the best replacement path.

    Also returns what each edge's replacement adds to the cost of the path.
    """
    rest = path[start:]
    if len(rest) == 1:
        return [], None
    allowed = graph.keeping(_allowed(graph.arcs, path, start, banned))
    solution: GuidedSolution | Solution
    if method == GUIDED:
        solution = guided_search(allowed, rest, best_only=best_only)
        added = list(solution.keys)
    else:
        threshold = default_threshold(len(graph.arcs.names))
        solution = solve(Problem.of(allowed.arcs, rest, threshold, True), method)
        added = [length - (len(rest) - 1) for length in solution.lengths]
    second = solution.replacement(added.index(min(added)))
    return added, second and path[:start] + second


def _allowed(arcs: Arcs, path: Path, start: int, banned: Banned) -> Array:
    """Which arcs a task may use. A banned undirected edge stays open the other way."""
    tails, heads = arcs.tails, arcs.heads
    gone = np.zeros(len(arcs.names), bool)
    gone[path[:start]] = True
    # A simple path never returns to its first vertex or leaves its last.
    allowed = ~(gone[tails] | gone[heads]) & (heads != path[start]) & (tails != path[-1])
    for arc in banned:
        allowed[arcs.along(arc)] = False
    return allowed
