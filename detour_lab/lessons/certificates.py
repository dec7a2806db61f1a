"""The checks that end each lesson. They use networkx and plain loops, and nothing from algos/."""

import math
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any

import networkx as nx

from detour_lab import progress
from detour_lab.lessons.script import Verdict, evenly
from detour_lab.settings import Failure
from detour_lab.words import clipped, count, number

_SCAN_BUDGET = 400_000  # about a second; beyond it a check samples, and says so


def affordable(graph: nx.Graph, searches: int) -> list[int]:
    """Which of these whole-graph searches a check has time for."""
    return evenly(range(searches), max(3, _SCAN_BUDGET // (graph.number_of_edges() + len(graph))))


def scope(checked: int, total: int, noun: str) -> str:
    if checked < total:
        return f"{checked:,} of the {count(total, noun)} (a sample, for speed)"
    return f"all {count(total, noun)}" if total != 1 else f"the one {noun}"


def exact_weight(u: str, v: str, data: dict[str, Any]) -> Fraction | int:
    weight = data.get("weight", 1)
    return weight if isinstance(weight, int) else Fraction(str(weight))


def without(graph: nx.Graph, failures: Iterable[Failure]) -> nx.Graph:
    failures = list(failures)
    vertices = [a[0] for a in failures if len(a) == 1]
    return nx.restricted_view(graph, vertices, [a for a in failures if len(a) == 2])


def has_negative_weight(graph: nx.Graph) -> bool:
    return any(weight < 0 for *_, weight in graph.edges(data="weight", default=1))


def plain_distance(
    graph: nx.Graph, s: str, t: str, failures: Iterable[Failure], weighted: bool
) -> float:
    rest = without(graph, failures)
    try:
        if not weighted:
            return nx.shortest_path_length(rest, s, t)
        if has_negative_weight(graph):
            return float(nx.bellman_ford_path_length(rest, s, t, exact_weight))
        return float(nx.dijkstra_path_length(rest, s, t, exact_weight))
    except (nx.NetworkXNoPath, nx.NodeNotFound):
        return math.inf


def check_lengths(
    graph: nx.Graph, path: Sequence[str], lengths: Sequence[float], weighted: bool = False
) -> Verdict:
    search = "shortest-path search" if weighted else "BFS"
    checked = affordable(graph, len(lengths))
    for done, i in enumerate(checked):
        progress.report("Checking the answers", done / len(checked))
        plain = plain_distance(graph, path[0], path[-1], [(path[i], path[i + 1])], weighted)
        if plain != float(lengths[i]):
            return False, (
                f"Without the edge from {clipped(path[i])} to {clipped(path[i + 1])}, a plain "
                f"{search} gives {number(plain)}, not {number(lengths[i])}."
            )
    return True, (
        f"Checked independently: for {scope(len(checked), len(lengths), 'edge')} of P, the answer "
        f"equals a plain {search} without that edge."
    )


def check_detour_table(
    graph: nx.Graph, path: Sequence[str], limit: int, table: dict[tuple[int, int], int]
) -> Verdict:
    off_path = without(graph, pairwise(path))
    checked = affordable(graph, len(path) - 1)
    for i in checked:
        near = nx.single_source_shortest_path_length(off_path, path[i], cutoff=limit)
        for j, v in enumerate(path[i + 1 : i + limit + 1], 1):
            if table.get((i, j)) != near.get(v):
                return False, f"RD[{i}, {j}] differs from a plain BFS in G′."
    return True, (
        f"Checked independently: in {scope(len(checked), len(path) - 1, 'column')} of RD, every "
        "cell equals a separate BFS in G′ from that vertex of P."
    )


def check_critical_paths(
    graph: nx.Graph, path: Sequence[str], limit: int, critical: dict[str, list[str]]
) -> Verdict:
    """From the definition: search from v₀, v₁, … in turn and see who first comes within L of x."""
    on_path, last = set(path), len(affordable(graph, len(path)))
    first: dict[str, tuple[str, int]] = {}
    for v in path[:last]:
        off_path = nx.restricted_view(graph, on_path - {v}, [])
        for x, depth in nx.single_source_shortest_path_length(off_path, v, limit).items():
            first.setdefault(x, (v, depth))
    expected = {x: v for x, (v, depth) in first.items() if depth == limit}
    starts = set(path[:last])
    found = {x: route[0] for x, route in critical.items() if route[0] in starts}
    if wrong := sorted(x for x, _ in found.items() ^ expected.items()):
        return False, f"Vertex {clipped(wrong[0])} is in Dₙ or missing from it by mistake."
    sources = "each vertex of P" if last == len(path) else f"the first {last} vertices of P"
    return True, (
        f"Checked independently: a separate BFS from {sources} finds the same "
        f"{count(len(expected), 'path')} of Dₙ, with the same ρ."
    )


def check_hits(paths: Sequence[Sequence[str]], pivots: Collection[str]) -> Verdict:
    taken = set(pivots)
    for path in paths:
        if taken.isdisjoint(path):
            return False, f"No pivot lies on the path ending at {clipped(path[-1])}."
    if not paths:
        return True, "Checked: there is no path to hit, and no pivot was taken."
    these = "this pivot hits" if len(taken) == 1 else f"these {len(taken):,} pivots hit"
    return True, f"Checked path by path: {these} {scope(len(paths), len(paths), 'path')}."
