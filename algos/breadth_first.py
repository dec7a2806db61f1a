"""Distances from SciPy's BFS, which is four times faster than its Dijkstra but gives only an order.

A chain of extra vertices serves as a clock. The search starts on it and takes one tick in each
layer, so the ticks divide the order into layers; and an edge from a tick starts a source late.
"""

from collections.abc import Mapping

import numpy as np
from scipy.sparse import csgraph, csr_array

from algos.numbering import Array


class BreadthFirst:
    def __init__(self, heads: Array, offsets: Array) -> None:
        self._heads, self._offsets = heads.astype(np.int32), offsets.astype(np.int32)
        self._n = len(offsets) - 1
        self._depth = 64  # a guess at how deep a search goes after its last source has started
        self._ones = np.ones(0)

    def distances(self, sources: Mapping[int, int]) -> Array:
        """From the nearest source, counting the distance at which it starts; inf if none arrives."""
        n = self._n
        while True:
            ticks = max(sources.values()) + self._depth
            order = csgraph.breadth_first_order(self._clocked(sources, ticks), n, True, False)
            if order[-1] >= n:
                break
            self._depth *= 2  # the clock stopped before the search did
        layer_ends = (order >= n).nonzero()[0]
        # Single precision halves the memory, and counts edges exactly up to 2²⁴.
        distances = np.full(n + ticks, np.inf, np.float32)
        layers = np.arange(ticks - 1, dtype=np.float32).repeat(layer_ends[1:] - layer_ends[:-1])
        distances[order[1:].astype(np.intp)] = layers
        return distances[:n]

    def _clocked(self, sources: Mapping[int, int], ticks: int) -> csr_array:
        """Tick j leads to the sources that start at j, then to tick j + 1: the last of its layer."""
        n, m = self._n, len(self._heads)
        starts = np.array([*sources.values()])
        clock = np.insert(np.arange(n + 1, n + ticks, dtype=np.int32), starts, [*sources])
        ends = m + (np.bincount(starts, minlength=ticks) + 1).cumsum()
        ends[-1] -= 1
        heads = np.concatenate((self._heads, clock))
        offsets = np.concatenate((self._offsets, ends), dtype=np.int32)
        if len(ones := self._ones) < len(heads):
            ones = self._ones = np.ones(len(heads) + ticks)
        return csr_array((ones[: len(heads)], heads, offsets), shape=(n + ticks, n + ticks))
