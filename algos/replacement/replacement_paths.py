"""`replacement_paths`: from a networkx graph to the answers, in the graph's own vertices."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import networkx as nx

from algos.numbering import Numbering, Vertex, one_of, positive_integer
from algos.replacement.guided import GUIDED, guided_search, pose_guided
from algos.replacement.solve import METHODS, pose, solve
from algos.replacement.trimming import CriticalPaths
from algos.trace import Trace
from algos.weights import Weight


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
    weight: Weight = None,
    trace: Trace | None = None,
) -> ReplacementPaths:
    """For each edge of a shortest path from s to t, the shortest path that avoids it.

    Takes Õ(m√n) time at the default threshold L = ⌈√n⌉; every L gives the same lengths. With
    `weight` or `method="guided"`, it runs one guided search instead: usually faster, but Θ(km) at
    worst. The paper's tables are then empty.

    >>> r = replacement_paths(nx.DiGraph(["ab", "bc", "ad", "db"]), "a", "c")
    >>> r.path, r.lengths, r.replacement(0)
    (['a', 'b', 'c'], [3, inf], ['a', 'd', 'b', 'c'])
    """
    one_of("method", method, (*METHODS, GUIDED))
    if threshold is not None:
        threshold = positive_integer("threshold", threshold)
    if weight is not None or method == GUIDED:
        graph, shortest = pose_guided(G, s, t, path, weight, trace)
        found, names = guided_search(graph, shortest, trace), graph.arcs.names
        return ReplacementPaths(
            names.named(shortest), found.lengths, {}, {}, [], names, found.replacement
        )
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
