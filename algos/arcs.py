"""An unweighted directed graph in arrays: the form the replacement-path algorithm works on."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import networkx as nx
import numpy as np
from scipy.sparse import csr_array

from algos.breadth_first import BreadthFirst
from algos.numbering import Array, Numbering
from algos.once import once


@dataclass(frozen=True, eq=False)
class Arcs:
    names: Numbering
    tails: Array  # ascending, so each vertex's arcs lie together
    heads: Array

    @classmethod
    def of(cls, graph: nx.Graph) -> "Arcs":
        """An undirected edge becomes two arcs."""
        names = Numbering.of(graph)
        tails, heads = arcs_as_listed(graph, names)
        # Sorted, so that the order in which edges were added never decides a tie.
        return cls(names, tails, heads[np.argsort(tails * len(names) + heads, kind="stable")])

    def keeping(self, mask: Array) -> "Arcs":
        return Arcs(self.names, self.tails[mask], self.heads[mask])

    @once
    def by_head(self) -> Array:
        """For each arc of `reverse`, its position here."""
        positions = np.arange(len(self.heads))
        return sparse_matrix(positions, self.heads, self.offsets).tocsc().data  # a counting sort

    @once
    def reverse(self) -> "Arcs":
        return Arcs(self.names, self.heads[self.by_head], self.tails[self.by_head])

    @once
    def degrees(self) -> Array:
        return np.bincount(self.tails, minlength=len(self.names))

    @once
    def offsets(self) -> Array:
        """The arcs leaving v are those from offsets[v] up to offsets[v + 1]."""
        return np.concatenate(([0], self.degrees.cumsum()))

    @once
    def breadth_first(self) -> BreadthFirst:
        return BreadthFirst(self.heads, self.offsets)

    def along(self, path: Sequence[int]) -> Array:
        """The positions of a path's arcs."""
        tails, heads = np.array(path[:-1], np.intp), np.array(path[1:], np.intp)
        places, arcs = self.leaving(tails)
        return arcs[self.heads[arcs] == heads[places]]

    def has(self, u: int, z: int) -> bool:
        return z in self.heads[self.offsets[u] : self.offsets[u + 1]]

    def leaving(self, vertices: Array) -> tuple[Array, Array]:
        """For each arc leaving them: its tail's place in `vertices`, and its own position."""
        degrees = self.degrees[vertices]
        places = np.arange(len(vertices)).repeat(degrees)
        shifts = self.offsets[1:][vertices] - degrees.cumsum()
        return places, shifts[places] + np.arange(len(places))


def arcs_as_listed(graph: nx.Graph, names: Numbering) -> tuple[Array, Array]:
    """Tails and heads: by tail, then in the order of `graph[tail]`. Parallel edges are one arc."""
    adjacency = dict(graph.adjacency())
    neighbours = [adjacency[v] for v in names.vertices]
    tails = np.repeat(np.arange(len(names)), np.fromiter(map(len, neighbours), np.intp))
    return tails, names.numbers(chain.from_iterable(neighbours))


def sparse_matrix(weights: Array, heads: Array, offsets: Array) -> csr_array:
    n = len(offsets) - 1
    return csr_array((weights, heads.astype(np.int32), offsets.astype(np.int32)), shape=(n, n))
