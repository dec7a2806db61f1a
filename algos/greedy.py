"""GreedyPivotsSelection (§1.3): the deterministic stand-in for a random sample."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from algos.numbering import Array, Numbering, Vertex
from algos.once import once
from algos.trace import Event, Trace


@dataclass(frozen=True, eq=False)
class Counters(Mapping[Vertex, int]):
    """c(v) as it stood before one pick. Worked out when read: n numbers a pick would fill memory."""

    names: Numbering
    incidence: csr_array
    hit_by: Array  # for each set, the number of the pick that hits it
    pick: int

    @once
    def _array(self) -> Array:
        return (self.hit_by >= self.pick).astype(int) @ self.incidence

    def __getitem__(self, vertex: Vertex) -> int:
        return int(self._array[self.names.number(vertex)])

    def __iter__(self) -> Iterator[Vertex]:
        return iter(self.names.named(np.flatnonzero(self._array)))

    def __len__(self) -> int:
        return int(np.count_nonzero(self._array))

    def highest(self, most: int) -> list[Vertex]:
        order = np.argsort(-self._array, kind="stable")[:most]
        return self.names.named(order[self._array[order] > 0])


@dataclass(frozen=True)
class PivotPicked(Event):
    vertex: Vertex
    hits: tuple[int, ...]  # positions of the sets that this pick removes
    counters: Counters


def greedy_pivots(sets: Iterable[Collection[Vertex]], trace: Trace | None = None) -> list[Vertex]:
    """Hit every set by repeatedly taking the vertex that lies in most of them (§1.3).

    For q sets of L vertices out of n, at most (n / L) ln q + 1 are taken. A tie goes to the vertex
    seen first.

    >>> greedy_pivots([[1, 2], [2, 3], [4]])
    [2, 4]
    """
    # A Python set iterates in hash order, which changes from run to run.
    members = [sorted(s, key=repr) if isinstance(s, Set) else dict.fromkeys(s) for s in sets]
    if not all(members):
        raise ValueError("An empty set cannot be hit.")
    names = Numbering(dict.fromkeys(v for s in members for v in s))
    numbered = [np.array([names.number(v) for v in s]) for s in members]
    return names.named(hit_greedily(numbered, names, trace))


def hit_greedily(sets: Sequence[Array], names: Numbering, trace: Trace | None) -> list[int]:
    """`greedy_pivots` on numbered vertices; a tie goes to the lowest number."""
    if not sets:
        return []
    unhit = _UnhitSets(sets, names)
    pivots: list[int] = []
    while unhit.remain():
        pivot = unhit.most_common_vertex()
        hits = unhit.remove_those_with(pivot)
        if trace:
            trace(PivotPicked(names.vertices[pivot], tuple(hits), unhit.counters_at(len(pivots))))
        pivots.append(pivot)
    return pivots


class _UnhitSets:
    """The sets that no pivot has hit yet, and c(v): how many of them contain v."""

    def __init__(self, sets: Sequence[Array], names: Numbering) -> None:
        self._sets, self._names = sets, names
        members = np.concatenate(sets, dtype=np.int32)
        offsets = np.cumsum([0, *map(len, sets)], dtype=np.int32)
        shape = len(sets), len(names)
        self._incidence = csr_array((np.ones(len(members), bool), members, offsets), shape)
        self._by_vertex = self._incidence.tocsc()
        self._counters = np.diff(self._by_vertex.indptr)
        self._picks, self._never = 0, len(sets)
        self._hit_by = np.full(len(sets), self._never)

    def remain(self) -> bool:
        return bool(self._counters.any())

    def most_common_vertex(self) -> int:
        return int(self._counters.argmax())

    def remove_those_with(self, pivot: int) -> list[int]:
        """Lower the counters of their vertices, and return the sets' positions."""
        start, stop = self._by_vertex.indptr[pivot : pivot + 2]
        containing = self._by_vertex.indices[start:stop]
        hits = containing[self._hit_by[containing] == self._never].tolist()
        self._hit_by[hits] = self._picks
        self._picks += 1
        members = np.concatenate([self._sets[i] for i in hits])
        np.subtract.at(self._counters, members, self._counters.dtype.type(1))
        return hits

    def counters_at(self, pick: int) -> Counters:
        return Counters(self._names, self._incidence, self._hit_by, pick)
