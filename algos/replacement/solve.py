"""`replacement_paths`: from a networkx graph to the answers, in the graph's own vertices."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import networkx as nx

from algos.arcs import Arcs
from algos.numbering import Numbering, Vertex, positive_integer
from algos.replacement.deterministic import METHODS, solve
from algos.replacement.per_edge import dijkstra_per_edge, shortest_avoiding
from algos.replacement.problem import Problem, default_threshold
from algos.replacement.trimming import CriticalPaths
from algos.searches import bfs_path
from algos.trace import Trace
from algos.weighted import Weighted


@dataclass(frozen=True, eq=False)
class ReplacementPaths:
    path: list[Vertex]  # P = v_0 … v_k
    lengths: list[float]  # lengths[i]: the distance without the edge (v_i, v_{i+1})
    short_detours: Mapping[tuple[int, int], int] = field(repr=False)  # RD's finite entries
    critical_paths: Mapping[Vertex, list[Vertex]] = field(repr=False)  # D_n: v_ρ(x) … x, by x
    pivots: list[Vertex]  # R, in the order picked
    _names: Numbering = field(repr=False)
    _replacement: Callable[[int], list[int] | None] = field(repr=False)

    def replacement(self, i: int) -> list[Vertex] | None:
        """A shortest path that avoids (v_i, v_{i+1}), as prefix, one detour and suffix."""
        if i not in range(len(self.lengths)):
            raise ValueError(f"P has {len(self.lengths)} edges, counted from 0; not {i!r}.")
        found = self._replacement(i)
        return found and self._names.named(found)


def replacement_paths(
    G: nx.Graph,
    s: Vertex,
    t: Vertex,
    threshold: int | None = None,
    path: Sequence[Vertex] | None = None,
    method: str = "trimming",
    weight: str | None = None,
    trace: Trace | None = None,
) -> ReplacementPaths:
    """For each edge of a shortest path from s to t, the shortest path that avoids it.

    Takes Õ(m√n) time at the default threshold L = ⌈√n⌉; every L gives the same lengths. With
    `weight`, it runs Dijkstra once for each edge instead, and the paper's tables are empty.

    >>> r = replacement_paths(nx.DiGraph(["ab", "bc", "ad", "db"]), "a", "c")
    >>> r.path, r.lengths, r.replacement(0)
    (['a', 'b', 'c'], [3, inf], ['a', 'd', 'b', 'c'])
    """
    if method not in METHODS:
        raise ValueError(f"method must be one of {METHODS}, not {method!r}.")
    if threshold is not None:
        threshold = positive_integer("threshold", threshold)
    if weight is not None:
        return _weighted(G, s, t, path, weight, trace)
    problem = pose(G, s, t, threshold, path, trace)
    solution, names = solve(problem, method, trace), problem.names
    return ReplacementPaths(
        names.named(problem.path),
        solution.lengths,
        dict(solution.table),
        NamedPaths(names, solution.critical),
        names.named(solution.pivots),
        names,
        solution.replacement,
    )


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
    shortest = _shortest(G, graph.names, s, t, found, path, len)
    # No detour has n edges, so a larger L would change nothing.
    threshold = min(threshold or default_threshold(len(G)), len(G))
    return Problem.of(graph, shortest, threshold, G.is_directed())


def _weighted(
    G: nx.Graph,
    s: Vertex,
    t: Vertex,
    path: Sequence[Vertex] | None,
    weight: str,
    trace: Trace | None,
) -> ReplacementPaths:
    graph = Weighted(G, weight, trace)
    names = graph.names
    found = shortest_avoiding(graph, names.number(s), names.number(t))
    shortest = _shortest(G, names, s, t, found, path, graph.scaled_weight)
    paths = list(dijkstra_per_edge(graph, shortest, trace=trace))
    lengths = [graph.path_length(replacement) for replacement in paths]
    return ReplacementPaths(names.named(shortest), lengths, {}, {}, [], names, paths.__getitem__)


def _shortest(
    G: nx.Graph,
    names: Numbering,
    s: Vertex,
    t: Vertex,
    found: list[int] | None,
    given: Sequence[Vertex] | None,
    measure: Callable[[list[int]], int],
) -> list[int]:
    """The caller's path if there is one and it is as short as the one found."""
    if found is None:
        raise nx.NetworkXNoPath(f"No path from {s!r} to {t!r}.")
    if given is None:
        return found
    given = list(given)
    joined = all(G.has_edge(u, v) for u, v in pairwise(given))
    if given[:1] != [s] or given[-1:] != [t] or not joined or len(set(given)) < len(given):
        raise ValueError(f"path must be a simple path of the graph from {s!r} to {t!r}.")
    numbers = [names.number(v) for v in given]
    if measure(numbers) != measure(found):
        raise ValueError(f"path is not a shortest path from {s!r} to {t!r}.")
    return numbers


class NamedPaths(Mapping[Vertex, list[Vertex]]):
    """D_n in the graph's own vertices. It holds n√n of them, so each path is named on demand."""

    def __init__(self, names: Numbering, paths: CriticalPaths) -> None:
        self._names = names
        self._paths = {names.vertices[x]: path for x, path in paths.items()}

    def __getitem__(self, x: Vertex) -> list[Vertex]:
        return self._names.named(self._paths[x].tolist())

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)

    def __repr__(self) -> str:
        return repr(dict(self))
