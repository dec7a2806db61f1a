"""A query (§6.2): look up the short hops between pivots, and let Dijkstra join them."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import pairwise

from algos.oracle.build import Oracle
from algos.oracle.ft_tree import NO_PATH, FTNode, look_up, walk
from algos.searches import path_to
from algos.trace import Event, Trace
from algos.weighted import Element


@dataclass(frozen=True)
class HubSettled(Event):
    """Dijkstra settled a vertex of H."""

    vertex: int
    cost: int
    came_from: int
    scans: int  # the edges of H out of it that Dijkstra then considered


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
    oracle: Oracle,
    s: int,
    t: int,
    failures: Collection[Element],
    trace: Trace | None = None,
    all_of_h: bool = True,
) -> Answer:
    """The shortest path from s to t without the failures, from at most (|B| + 2)² look-ups.

    Dijkstra looks up an edge of H only if it could help. A trace is first shown every edge of H,
    or, without `all_of_h`, just those look-ups.
    """
    if s in failures or t in failures:
        return NO_ANSWER
    if trace and all_of_h:
        _walk_all(oracle, s, t, failures, trace)
    watch = None if all_of_h else trace
    best: dict[int, float] = {s: 0}
    came_from: dict[int, int] = {}
    legs: dict[tuple[int, int], FTNode] = {}
    frontier: list[tuple[float, int, int]] = [(0, s, s)]
    while frontier and t not in came_from:
        cost, previous, u = heappop(frontier)
        if u in came_from:
            continue
        came_from[u], scans = previous, 0
        for v, root in _trees_from(oracle, u, t):
            scans += 1
            # Failures only lengthen a hop, so the root says the least that it can cost.
            least = cost + root.cost
            if least > best.get(t, math.inf) and v != t:
                break
            if v in came_from or v in failures or least > best.get(v, math.inf):
                continue
            node = walk(root, u, v, failures, watch) if watch else look_up(root, failures)
            if node is not NO_PATH and cost + node.cost <= best.get(v, math.inf):
                best[v], legs[u, v] = cost + node.cost, node
                heappush(frontier, (best[v], u, v))
        if trace:
            trace(HubSettled(u, int(cost), previous, scans))
    if t not in came_from:
        return NO_ANSWER
    stops = path_to(t, came_from)
    return Answer(cost, stops, [legs[hop].path() for hop in pairwise(stops)])


def _trees_from(oracle: Oracle, u: int, t: int) -> Iterator[tuple[int, FTNode]]:
    """FT(u, t), then FT(u, v) for the pivots v, nearest first."""
    if u != t:
        if u in oracle.trees[t]:
            yield t, oracle.trees[t][u]
        yield from oracle.to_pivots[u]


def _walk_all(oracle: Oracle, s: int, t: int, failures: Collection[Element], trace: Trace) -> None:
    hubs = dict.fromkeys(u for u in (s, *oracle.pivots, t) if u not in failures)
    for v in hubs:
        for u, root in oracle.trees[v].items():
            if u in hubs and u != v:
                walk(root, u, v, failures, trace)
