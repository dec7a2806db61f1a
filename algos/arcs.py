"""An unweighted directed graph in arrays: the form the replacement-path algorithm works on."""

from dataclasses import dataclass

import networkx as nx
import numpy as np
from scipy.sparse import csr_array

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
        adjacency = dict(graph.adjacency())
        neighbours = [adjacency[v] for v in names.vertices]
        tails = np.repeat(np.arange(len(names)), [len(adjacent) for adjacent in neighbours])
        heads = np.array([names.number(z) for adjacent in neighbours for z in adjacent], np.intp)
        # Sorted, so that the order in which edges were added never decides a tie.
        return cls(names, tails, heads[np.lexsort((heads, tails))])

    def keeping(self, mask: Array) -> "Arcs":
        return Arcs(self.names, self.tails[mask], self.heads[mask])

    @once
    def reverse(self) -> "Arcs":
        order = np.argsort(self.heads, kind="stable")
        return Arcs(self.names, self.heads[order], self.tails[order])

    @once
    def degrees(self) -> Array:
        return np.bincount(self.tails, minlength=len(self.names))

    @once
    def offsets(self) -> Array:
        """The arcs leaving v are those from offsets[v] up to offsets[v + 1]."""
        return np.concatenate(([0], self.degrees.cumsum()))

    @once
    def matrix(self) -> csr_array:
        return weighted_matrix(np.ones(len(self.heads)), self.heads, self.offsets)

    def leaving(self, vertices: Array) -> tuple[Array, Array]:
        """The degrees of these vertices and their arcs' heads, in time linear in those arcs."""
        degrees = self.degrees[vertices]
        shifts = (self.offsets[vertices] - degrees.cumsum() + degrees).repeat(degrees)
        return degrees, self.heads[shifts + np.arange(len(shifts))]


def weighted_matrix(weights: Array, heads: Array, offsets: Array) -> csr_array:
    n = len(offsets) - 1
    return csr_array((weights, heads.astype(np.int32), offsets.astype(np.int32)), shape=(n, n))


def with_source(
    heads: Array, offsets: Array, weight: float, targets: Array, target_weights: Array
) -> csr_array:
    """Arcs of one weight, and a new last vertex with a weighted arc to each target."""
    return weighted_matrix(
        np.concatenate((np.full(len(heads), float(weight)), target_weights)),
        np.concatenate((heads, targets)),
        np.concatenate((offsets, [len(heads) + len(targets)])),
    )
