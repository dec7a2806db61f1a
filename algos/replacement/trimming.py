"""D_n by decremental trimming (§3.2, §5.4).

A vertex x off P gets a path in D_n when the first v_i that reaches it within L edges off P needs
exactly L; then ρ(x) = i. Definition 11 also counts paths that cross P, but a detour never does.
"""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from algos.numbering import Array, Numbering, Vertex
from algos.replacement.problem import Problem
from algos.replacement.shallow_tree import ShallowTree
from algos.trace import Event, Trace

CriticalPaths = dict[int, Array]  # x, and the L edges from v_ρ(x) to x
_BATCH = 24


class Place(NamedTuple):
    """Where a vertex hangs in the tree. Its distance in G^w is depth + origin · ε."""

    depth: int  # edges off P
    origin: int  # the index at which its path leaves P
    parent: Vertex


@dataclass(frozen=True)
class SubtreeSettled(Event):
    deleted: int | None  # the index of the vertex of P; None for the first tree
    critical: Mapping[Vertex, Array]  # the paths that entered D_n, in vertex numbers
    scans: int
    names: Numbering
    orphans: Array
    depths: Array  # inf for an orphan that dropped out
    origins: Array
    parents: Array

    def places(self, among: Set[Vertex] | None = None) -> Iterator[tuple[Vertex, Place | None]]:
        """Each orphan's new place, or None if it dropped out."""
        name = self.names.vertices
        for i, x in enumerate(self.names.named(self.orphans.tolist())):
            if among is not None and x not in among:
                continue
            if self.depths[i] == np.inf:
                yield x, None
            else:
                yield x, Place(int(self.depths[i]), int(self.origins[i]), name[self.parents[i]])


def trim(problem: Problem, trace: Trace | None, deletions: bool = True) -> CriticalPaths:
    """Delete P from t backwards, keeping a tree of depth L. A vertex moves at most L times."""
    tree = ShallowTree(problem)
    critical: CriticalPaths = {}

    def collect(settled: Array, deleted: int | None) -> None:
        entered = tree.branches(tree.at_depth_l(settled))
        critical.update(entered)
        if trace:
            names, where = problem.names, tree.places(settled)
            paths = {names.vertices[x]: path for x, path in entered.items()}
            trace(SubtreeSettled(deleted, paths, tree.scans(settled), names, settled, *where))

    collect(tree.grow(), deleted=None)
    if deletions:
        for batch in _batches(problem, one_by_one=bool(trace)):
            for i, orphans in tree.delete(batch):
                collect(orphans, deleted=i)
    return critical


def _batches(problem: Problem, one_by_one: bool) -> list[list[int]]:
    """v_k … v_1, grouped into calls of SciPy, which takes longer to start than to search.

    The trees are the same either way. A trace gets single deletions, so that its counts are true.
    """
    backwards = range(problem.k, 0, -1)
    if one_by_one:
        return [[i] for i in backwards]
    ways_off = problem.off_path.degrees[problem.path].tolist()
    parents = [i for i in backwards if ways_off[i]]
    return [parents[at : at + _BATCH] for at in range(0, len(parents), _BATCH)]
