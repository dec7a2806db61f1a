"""Checks of the weighted lesson: the guide, the payments and the most vital edge."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import networkx as nx

from detour_lab.lessons.certificates.common import Verdict, exact_weight, has_negative_weight
from detour_lab.words import clipped, number


def check_guide(graph: nx.Graph, t: str, distances: Mapping[str, float]) -> Verdict:
    backwards = graph.reverse(copy=False) if graph.is_directed() else graph
    if has_negative_weight(graph):
        plain = nx.single_source_bellman_ford_path_length(backwards, t, exact_weight)
    else:
        plain = nx.single_source_dijkstra_path_length(backwards, t)
    for v, distance in distances.items():
        if not math.isclose(real := plain.get(v, math.inf), distance):
            return False, f"{clipped(v)} is {number(real)} from t, not {number(distance)}."
    return True, "Checked independently: a plain search gives the same distances to t."


def check_payments(
    graph: nx.Graph,
    path: Sequence[str],
    lengths: Sequence[float],
    payments: Sequence[float],
    vital: int,
) -> Verdict:
    """At the price paid, P must tie with the best route that avoids the edge."""
    weights = [exact_weight(u, v, graph[u][v]) for u, v in pairwise(path)]
    total = sum(weights)
    for v, weight, length, paid in zip(path[:-1], weights, lengths, payments, strict=True):
        others = float(total - weight)
        if not math.isclose(others + paid, length, abs_tol=1e-9 * abs(others)):
            return False, f"At a price of {number(paid)} after {clipped(v)}, P does not break even."
    if lengths[vital] != max(lengths):
        return False, f"The edge after {clipped(path[vital])} is not the most vital."
    return True, "Checked: at each payment P breaks even, and no edge is more vital."
