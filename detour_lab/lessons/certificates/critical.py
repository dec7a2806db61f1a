"""Checks of the critical paths, and of the pivots that hit them."""

from collections.abc import Collection, Sequence

import networkx as nx

from detour_lab.lessons.certificates.common import Verdict, affordable, scope
from detour_lab.words import clipped, count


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
