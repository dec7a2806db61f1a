"""Checks of what negative weights lead to: prices that remove them, or a cycle that nothing can."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import networkx as nx

from detour_lab.lessons.certificates.common import Verdict, exact_weight
from detour_lab.storyboard.scene import Edge
from detour_lab.words import chain, clipped, number


def check_prices(
    graph: nx.Graph, prices: Mapping[str, float], shown: Mapping[Edge, str]
) -> Verdict:
    """No reduced weight is negative, and each one shown is weight + φ(from) − φ(to)."""
    for u, v, weight in graph.edges(data="weight", default=1):
        reduced = float(weight + prices[u] - prices[v])
        slack = 1e-9 * max(abs(weight), abs(prices[u]), abs(prices[v]))  # the prices are rounded
        written = float(shown.get((u, v), str(reduced)).replace("−", "-"))
        if reduced < -slack or not math.isclose(written, reduced, abs_tol=slack):
            edge = f"{clipped(u)}→{clipped(v)}"
            return False, f"The prices leave the edge {edge} with weight {number(reduced)}."
    return True, "No reduced weight is negative."


def check_cycle(graph: nx.Graph, cycle: Sequence[str], total: float) -> Verdict:
    if len(cycle) < 2 or cycle[0] != cycle[-1] or not nx.is_path(graph, cycle):
        return False, "What is shown is not a cycle of the graph."
    weights = [exact_weight(u, v, graph[u][v]) for u, v in pairwise(cycle)]
    found = float(sum(weights))
    added = chain((number(float(w)) for w in weights), 8, " + ")
    return found == total < 0, (
        f"Checked independently: the cycle closes, and the graph’s own weights give {added} = "
        f"{number(found)}."
    )
