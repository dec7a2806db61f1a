"""What every check needs: plain searches by networkx, and a budget for them."""

import math
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import networkx as nx

from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.scene import Failure
from detour_lab.words import all_of, count

Verdict = tuple[bool, str]  # whether an independent check agreed, and what it found

_SCAN_BUDGET = 400_000  # about a second; beyond it a check samples, and says so


def first_fault(*verdicts: Verdict) -> Verdict:
    """The first check that disagreed, or else the last one."""
    return next((verdict for verdict in verdicts if not verdict[0]), verdicts[-1])


def affordable(graph: nx.Graph, searches: int) -> list[int]:
    """Which of these whole-graph searches a check has time for."""
    return evenly(range(searches), max(3, _SCAN_BUDGET // (graph.number_of_edges() + len(graph))))


def scope(checked: int, total: int, noun: str) -> str:
    if checked < total:
        return f"{checked:,} of the {count(total, noun)} (a sample, for speed)"
    return all_of(total, noun)


def exact_weight(u: str, v: str, data: dict[str, Any]) -> Fraction | int:
    weight = data.get("weight", 1)
    return weight if isinstance(weight, int) else Fraction(str(weight))


def without(graph: nx.Graph, failures: Iterable[Failure]) -> nx.Graph:
    failures = list(failures)
    vertices = [a[0] for a in failures if len(a) == 1]
    return nx.restricted_view(graph, vertices, [a for a in failures if len(a) == 2])


def has_negative_weight(graph: nx.Graph) -> bool:
    return any(d.get("weight", 1) < 0 for _, heads in graph.adjacency() for d in heads.values())


def plain_distance(
    graph: nx.Graph, s: str, t: str, failures: Iterable[Failure], weighted: bool
) -> float:
    failures = set(failures)
    rest = without(graph, failures)
    if not graph.is_directed():
        failures |= {failure[::-1] for failure in failures}

    # As exact as fractions in a view, for any sum that a float can show, and several times faster.
    def surviving(u: str, v: str, data: dict[str, Any]) -> Decimal | None:
        alive = failures.isdisjoint([(u,), (v,), (u, v)])
        return Decimal(str(data.get("weight", 1))) if alive else None

    if s not in rest or t not in rest:
        return math.inf
    try:
        if not weighted:
            return nx.shortest_path_length(rest, s, t)
        if has_negative_weight(graph):
            return float(nx.bellman_ford_path_length(rest, s, t, exact_weight))
        return float(nx.bidirectional_dijkstra(graph, s, t, surviving)[0])
    except nx.NetworkXNoPath:
        return math.inf
