"""The check of the k shortest paths."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

import networkx as nx

from detour_lab.lessons.certificates.common import (
    Verdict,
    exact_weight,
    has_negative_weight,
    plain_distance,
)
from detour_lab.words import count, listing, number

Ranked = Sequence[tuple[Sequence[str], float]]  # each path, with the length shown for it
_MOST_WORK = 3_000_000  # searches × edges that Yen's algorithm gets


def check_ranking(
    graph: nx.Graph, s: str, t: str, asked: int, output: Ranked, waiting: Ranked, weighted: bool
) -> Verdict:
    """`waiting` holds the candidates left in the heap."""

    def length(path: Sequence[str]) -> float:
        steps = (exact_weight(u, v, graph[u][v]) if weighted else 1 for u, v in pairwise(path))
        return float(sum(steps))

    everything = [*output, *waiting]
    for path, shown in everything:
        if (path[0], path[-1]) != (s, t) or not nx.is_simple_path(graph, list(path)):
            return False, "One of the paths is not a simple path from s to t."
        if length(path) != float(shown):
            return False, f"A path of length {number(length(path))} is shown as {number(shown)}."
    if len({tuple(path) for path, _ in everything}) < len(everything):
        return False, "One path is listed twice."
    lengths = [float(shown) for _, shown in output]
    if lengths != sorted(lengths) or any(float(shown) < lengths[-1] for _, shown in waiting):
        return False, "The paths are not in order of length."
    sound = f"Checked: {count(len(output), 'path')}, real, simple, distinct and in order."
    if len(output) * len(output[0][0]) * graph.number_of_edges() > _MOST_WORK:
        if lengths[0] != plain_distance(graph, s, t, (), weighted):
            return False, "A plain search finds a shorter path than the first."
        return True, f"{sound} The first is shortest; the graph is too large to check for gaps."
    expected = [length(path) for path in islice(_yen(graph, s, t, weighted), asked)]
    theirs = listing(map(number, expected), 6)
    if expected != lengths:
        return False, f"Yen’s algorithm gives other lengths: {theirs}."
    return True, f"{sound} Yen’s classic algorithm independently gives the same lengths."


def _yen(graph: nx.Graph, s: str, t: str, weighted: bool) -> Iterator[list[str]]:
    if not weighted:
        return iter(nx.shortest_simple_paths(graph, s, t))
    # Yen needs weights of at least 0. Shifting by distances from s keeps the paths' order.
    shift = dict.fromkeys(graph, 0)
    if has_negative_weight(graph):
        shift = nx.single_source_bellman_ford_path_length(graph, s, exact_weight)
    shifted = graph.__class__()
    shifted.add_weighted_edges_from(
        (u, v, exact_weight(u, v, data) + shift[u] - shift[v])
        for u, v, data in graph.edges(data=True)
        if u in shift
    )
    return iter(nx.shortest_simple_paths(shifted, s, t, "weight"))
