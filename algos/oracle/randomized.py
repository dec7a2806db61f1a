"""Weimann and Yuster's randomized oracle (Lemma 31), which the FT-trees and greedy replace."""

import random
from collections.abc import Collection
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from algos.oracle.query import NO_ANSWER, Answer
from algos.searches import dijkstra, dijkstra_path, path_to
from algos.trace import Event, Trace
from algos.weighted import Element, Weighted


@dataclass(frozen=True)
class SubgraphsChosen(Event):
    usable: tuple[int, ...]  # the subgraphs that happen to lack every failure


class SampledOracle:
    """Random subgraphs stand in for the FT-trees, and a random sample for B.

    Its answer is always a real path, but only probably a shortest one.
    """

    def __init__(self, graph: Weighted, hops: int, subgraphs: int, pivots: int, seed: int) -> None:
        self.graph = graph
        dice = random.Random(seed)
        self.pivots = dice.sample(range(graph.n), graph.n)[:pivots]
        self.drop_rate = 1 / max(hops, 2)  # 1/L, except that at L = 1 nothing would be left
        # The paper drops only edges; to survive failed vertices, vertices must go too.
        elements = range(graph.n + len(graph.edges))
        self.dropped = [
            frozenset(a for a in elements if dice.random() < self.drop_rate)
            for _ in range(subgraphs)
        ]

    def query(
        self, s: int, t: int, failures: Collection[Element], trace: Trace | None = None
    ) -> Answer:
        if s in failures or t in failures:
            return NO_ANSWER
        usable = [i for i, dropped in enumerate(self.dropped) if dropped.issuperset(failures)]
        if trace:
            trace(SubgraphsChosen(tuple(usable)))
        hubs = [u for u in dict.fromkeys((s, *self.pivots, t)) if u not in failures]
        dense: dict[int, dict[int, tuple[int, list[int]]]] = {u: {} for u in hubs}  # H
        for i in usable:
            # The paper precomputes all pairs in every subgraph; these are the rows a query reads.
            arcs_of = partial(self.graph.surviving, failures=self.dropped[i])
            for u in (u for u in hubs if u not in self.dropped[i]):
                came_from = {}
                for v, cost, previous in dijkstra(arcs_of, u):
                    came_from[v] = previous
                    if v in dense and v != u and (v not in dense[u] or cost < dense[u][v][0]):
                        dense[u][v] = cost, path_to(v, came_from)
        stops = dijkstra_path(lambda u: ((v, cost) for v, (cost, _) in dense[u].items()), s, t)
        if stops is None:
            return NO_ANSWER
        legs = [dense[u][v] for u, v in pairwise(stops)]
        return Answer(sum(cost for cost, _ in legs), stops, [path for _, path in legs])
