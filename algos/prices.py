"""Price functions (§6.4.1): negative weights made non-negative, with the same shortest paths."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import networkx as nx

from algos.numbering import Numbering, Vertex
from algos.trace import Event, Trace


@dataclass(frozen=True)
class PricesLowered(Event):
    prices: tuple[int, ...]  # φ after this round, by vertex number, in scaled units
    lowered_by: Mapping[int, int]  # each vertex that changed, and the tail of the arc responsible


class NegativeCycle(nx.NetworkXUnbounded):
    def __init__(self, cycle: list[Vertex]) -> None:
        super().__init__(f"Negative cycle: {' → '.join(map(str, cycle))}.")
        self.cycle = cycle  # the first vertex stands again at the end


def feasible_prices(
    names: Numbering, arcs: Sequence[tuple[int, int, int]], trace: Trace | None
) -> list[int]:
    """φ(v), the distance to v from a new vertex with a free arc to everyone, by Bellman–Ford."""
    prices = [0] * len(names)
    came_from: dict[int, int] = {}
    while True:
        lowered_by = {}
        for u, z, weight in arcs:
            if prices[u] + weight < prices[z]:
                prices[z] = prices[u] + weight
                lowered_by[z] = u
        if not lowered_by:
            return prices
        if trace:
            trace(PricesLowered(tuple(prices), lowered_by))
        came_from |= lowered_by
        # Pointers can close only round a negative cycle, usually long before round n.
        if cycle := _cycle_in(came_from):
            raise NegativeCycle(names.named(cycle))


def _cycle_in(came_from: Mapping[int, int]) -> list[int]:
    reached_from: dict[int, int] = {}
    for start in came_from:
        walk, v = [], start
        while v in came_from and v not in reached_from:
            reached_from[v] = start
            walk.append(v)
            v = came_from[v]
        if reached_from.get(v) == start and v in walk:
            return [*walk[walk.index(v) :], v][::-1]
    return []
