"""A graph in arrays with exact weights of at least 0: the form that the guided search works on."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import networkx as nx
import numpy as np
from scipy.sparse import csgraph

from algos.arcs import Arcs, arcs_as_listed, sparse_matrix
from algos.numbering import Array, Numbering
from algos.prices import feasible_prices
from algos.search_tree import SearchTree
from algos.searches import dijkstra
from algos.trace import Trace
from algos.weights import Scale, Weight, read_weights

UNREACHED = -1
_EXACT_IN_FLOATS = 2**53


@dataclass(frozen=True, eq=False)
class WeightedArcs:
    arcs: Arcs
    weights: Array  # after pricing; Python integers if a float could not hold their sum
    prices: Sequence[int]  # φ (§6.4.1); all 0 unless some weight is negative
    scale: Scale

    @classmethod
    def of(cls, G: nx.Graph, weight: Weight, trace: Trace | None = None) -> "WeightedArcs":
        names = Numbering.of(G)
        tails, heads = arcs_as_listed(G, names)
        given, scale = read_weights(G, names, weight)
        weights = np.array(given, object)
        order = np.argsort(tails * len(names) + heads, kind="stable")
        order = order[np.not_equal(weights, None)[order]]  # type: ignore[call-overload]
        tails, heads, weights = tails[order], heads[order], weights[order]
        prices = [0] * len(names)
        if weights.min(initial=0) < 0:
            prices = feasible_prices(names, [*zip(tails.tolist(), heads.tolist(), weights)], trace)
            price = np.array(prices, object)
            weights = weights + price[tails] - price[heads]
        if weights.sum() < _EXACT_IN_FLOATS:
            weights = weights.astype(np.int64)
        return cls(Arcs(names, tails, heads), weights, prices, scale)

    @classmethod
    def counting(cls, arcs: Arcs) -> "WeightedArcs":
        return cls(arcs, np.ones(len(arcs.heads), np.int64), [0] * len(arcs.names), Scale())

    def keeping(self, mask: Array) -> "WeightedArcs":
        return replace(self, arcs=self.arcs.keeping(mask), weights=self.weights[mask])

    def reversed(self) -> "WeightedArcs":
        return replace(self, arcs=self.arcs.reverse, weights=self.weights[self.arcs.by_head])

    def cost(self, path: Sequence[int]) -> int:
        """Its scaled and priced weight, which orders paths with the same ends as lengths do."""
        return int(self.weights[self.arcs.along(path)].sum())

    def length(self, cost: float, u: int, v: int) -> Any:
        """The true length of a path from u to v of this cost."""
        if cost == math.inf:
            return math.inf
        return self.scale.undo(int(cost) + self.prices[v] - self.prices[u])

    def shortest_paths(self, root: int) -> tuple[Array, SearchTree]:
        """Each vertex's cost from the root, and the tree of cheapest paths with fewest edges."""
        costs, tails, heads = self._costs_from(root), self.arcs.tails, self.arcs.heads
        tight = self.arcs.keeping(costs[tails] + self.weights == costs[heads])
        return costs, SearchTree.grow(tight, {root: 0})

    def shortest_path(self, s: int, t: int) -> list[int] | None:
        costs, tree = self.shortest_paths(s)
        return None if costs[t] == UNREACHED else tree.branch(t)

    def _costs_from(self, root: int) -> Array:
        arcs = self.arcs
        if self.weights.dtype != object:
            matrix = sparse_matrix(self.weights.astype(float), arcs.heads, arcs.offsets)
            found = csgraph.dijkstra(matrix, indices=root)
            return np.where(found < np.inf, found, UNREACHED).astype(np.int64)
        steps, offsets = [*zip(arcs.heads.tolist(), self.weights)], arcs.offsets.tolist()
        costs = np.full(len(arcs.names), UNREACHED, object)
        for u, cost, _ in dijkstra(lambda u: steps[offsets[u] : offsets[u + 1]], root):
            costs[u] = cost
        return costs
