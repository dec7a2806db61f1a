"""Dijkstra among a few vertices of a large graph, in time that depends only on their edges."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from algos.arcs import Arcs, sparse_matrix
from algos.numbering import Array


class EdgesInto(NamedTuple):
    vertices: Array
    tails: Array  # for each edge; ascending among the edges into one vertex
    heads: Array


class Subgraphs:
    """Every edge of the graph has the same weight."""

    def __init__(self, graph: Arcs, weight: int) -> None:
        self._reverse, self._weight = graph.reverse, float(weight)
        # A vertex's number within one search. Between searches all are 0, as its source is.
        self._local = np.zeros(len(graph.names), np.intp)

    def edges_into(self, vertices: Array) -> EdgesInto:
        places, arcs = self._reverse.leaving(vertices)
        return EdgesInto(vertices, self._reverse.heads[arcs], vertices[places])

    def dijkstra_within(
        self, edges: EdgesInto, known: Array, limit: float, leaving: Array
    ) -> Array:
        """New distances for `edges.vertices`, given those `known` elsewhere; inf beyond `limit`.

        There is one row of them, and one more as each vertex of `leaving` goes in turn.
        """
        # Source 0 stands for all vertices that stay: its edges are longer by their distances.
        # Source c stands for the vertex that is c-th from last to go, and leads on to c − 1.
        sources = np.arange(len(leaving) + 1)
        size = len(sources) + len(edges.vertices)
        self._local[leaving] = sources[:0:-1]
        self._local[edges.vertices] = np.arange(len(sources), size)
        tails, heads = self._local[edges.tails], self._local[edges.heads]
        self._local[leaving] = self._local[edges.vertices] = 0
        weights = np.where(tails < len(sources), known[edges.tails], 0) + self._weight

        tails, heads = np.append(tails, sources[1:]), np.append(heads, sources[:-1])
        weights = np.append(weights, np.zeros(len(leaving)))
        order = tails.argsort(kind="stable")
        offsets = np.searchsorted(tails[order], np.arange(size + 1))
        matrix = sparse_matrix(weights[order], heads[order], offsets)
        return csgraph.dijkstra(matrix, indices=sources[::-1], limit=limit)[:, len(sources) :]
