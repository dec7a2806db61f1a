"""A query (§6.2): look up the short hops between pivots, and let Dijkstra join them."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

from algos.oracle.build import Oracle
from algos.oracle.ft_tree import NO_PATH, FTNode, look_up, walk
from algos.searches import dijkstra, path_to
from algos.trace import Event, Trace
from algos.weighted import Element


@dataclass(frozen=True)
class HubSettled(Event):
    """Dijkstra settled a vertex of H."""

    vertex: int
    cost: int
    came_from: int


@dataclass(frozen=True)
class Answer:
    cost: float
    stops: list[int]  # the shortest path in H
    legs: list[list[int]]  # the path in G behind each of its edges

    @property
    def path(self) -> list[int] | None:
        return self.stops[:1] + [v for leg in self.legs for v in leg[1:]] if self.stops else None


NO_ANSWER = Answer(math.inf, [], [])


def query(
    oracle: Oracle, s: int, t: int, failures: Collection[Element], trace: Trace | None = None
) -> Answer:
    """The shortest path from s to t without the failures, from at most (|B| + 2)² look-ups."""
    if s in failures or t in failures:
        return NO_ANSWER
    dense: dict[int, dict[int, FTNode]] = {  # H
        u: {} for u in (s, *oracle.pivots, t) if u not in failures
    }
    for v in dense:
        for u, root in oracle.trees[v].items():
            if u in dense and u != v:
                node = walk(root, u, v, failures, trace) if trace else look_up(root, failures)
                if node is not NO_PATH:
                    dense[u][v] = node

    came_from = {}
    for u, cost, previous in dijkstra(lambda u: ((v, int(x.cost)) for v, x in dense[u].items()), s):
        came_from[u] = previous
        if trace:
            trace(HubSettled(u, cost, previous))
        if u == t:
            stops = path_to(t, came_from)
            return Answer(cost, stops, [dense[u][v].path() for u, v in pairwise(stops)])
    return NO_ANSWER
