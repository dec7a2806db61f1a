"""A weighted graph whose costs are positive integers, so that Dijkstra is exact (§6.4).

The paper makes shortest paths unique by adding a small ε′ to every weight, which can change the
shortest path. Here paths are ordered by (weight, number of edges, vertex sequence) instead: the
first two are packed into one integer, the cost, and each search breaks ties by vertex number.
"""

import math
from collections.abc import Container, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from numbers import Rational, Real
from typing import Any, NamedTuple

import networkx as nx

from algos.numbering import Numbering, Vertex
from algos.prices import feasible_prices
from algos.trace import Trace

# Something that can fail: a vertex is its number, and edge i is n + i.
Element = int


class Arc(NamedTuple):
    cost: int
    edge: Element  # the same in both directions of an undirected edge
    weight: int  # the graph's own, scaled


class Weighted:
    def __init__(self, graph: nx.Graph, weight: str | None, trace: Trace | None = None) -> None:
        self.names = names = Numbering.of(graph)
        self.n = n = len(names)
        given = [(u, v, data.get(weight, 1)) for u, v, data in graph.edges(data=True)]
        exact = [_exact(*edge) for edge in given]
        self._scale = math.lcm(*(w.denominator for w in exact))
        self._floats = any(not isinstance(w, Rational | Decimal) for *_, w in given)
        self._unit = n * n + 2  # more edges than any walk that gets compared
        self.edges = [(names.number(u), names.number(v)) for u, v, _ in given]

        arcs = [
            (u, z, int(w * self._scale), n + i)
            for i, ((u, z), w) in enumerate(zip(self.edges, exact))
        ]
        if not graph.is_directed():
            arcs += [(z, u, w, edge) for u, z, w, edge in arcs]
        arcs.sort()
        self.prices = feasible_prices(names, [arc[:3] for arc in arcs], trace)
        self.out: list[dict[int, Arc]] = [{} for _ in range(n)]  # heads in ascending order
        self.into: list[list[int]] = [[] for _ in range(n)]
        for u, z, w, edge in arcs:
            reduced = w + self.prices[u] - self.prices[z]
            self.out[u][z] = Arc(reduced * self._unit + 1, edge, w)
            self.into[z].append(u)

    def unscaled(self, amount: int) -> Any:
        """Back in the graph's own kind of number: int, float or Fraction."""
        if self._floats:
            return amount / self._scale
        return amount if self._scale == 1 else Fraction(amount, self._scale)

    def reduced_length(self, cost: int) -> Any:
        return self.unscaled(cost // self._unit)

    def length(self, cost: float, u: int, v: int) -> Any:
        """The true length of a u-to-v path of this cost: add φ(v) − φ(u) back."""
        if cost == math.inf:
            return math.inf
        return self.unscaled(int(cost) // self._unit + self.prices[v] - self.prices[u])

    def scaled_weight(self, path: Sequence[int]) -> int:
        return sum(self.out[u][z].weight for u, z in pairwise(path))

    def path_length(self, path: Sequence[int] | None) -> Any:
        return math.inf if path is None else self.unscaled(self.scaled_weight(path))

    def surviving(self, u: int, failures: Container[Element]) -> Iterable[tuple[int, int]]:
        """(head, cost) for the arcs leaving u that the failures spare."""
        for z, arc in self.out[u].items():
            if z not in failures and arc.edge not in failures:
                yield z, arc.cost

    def elements(self, vertices: Iterable[Vertex], edges: Iterable[Any]) -> tuple[Element, ...]:
        """Failures as numbers, in the order given, each once."""
        found = [self.names.number(v) for v in vertices]
        for edge in edges:
            if not isinstance(edge, tuple | list) or len(edge) != 2:
                raise ValueError(f"A failed edge is a pair (u, v), not {edge!r}.")
            arc = self.out[self.names.number(edge[0])].get(self.names.number(edge[1]))
            if arc is None:
                raise ValueError(f"Edge {tuple(edge)!r} is not in the graph.")
            found.append(arc.edge)
        return tuple(dict.fromkeys(found))


def _exact(u: Vertex, v: Vertex, weight: Any) -> Fraction | int:
    if isinstance(weight, Rational):
        whole = weight.denominator == 1
        return int(weight.numerator) if whole else Fraction(weight)
    if isinstance(weight, Real | Decimal) and math.isfinite(weight):
        return Fraction(str(weight))  # the decimal as written, so that 0.1 + 0.2 ties with 0.3
    raise ValueError(f"The weight of edge {(u, v)!r} is {weight!r}, not a finite number.")
