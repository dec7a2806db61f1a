"""Choosing s and t for a graph that names none."""

import networkx as nx

_STARTS = 8


def farthest(graph: nx.Graph, source: str) -> tuple[str, int]:
    """The vertex most edges away from the source, and how many that is."""
    return max(nx.single_source_shortest_path_length(graph, source).items(), key=lambda x: x[1])


def far_apart_pair(graph: nx.Graph) -> tuple[str, str]:
    """Sweep out and back from a few starts: a long P without computing the diameter."""
    backwards = graph.reverse(copy=False) if graph.is_directed() else graph
    tails = [v for v in graph if graph[v]]
    pairs = []
    for start in tails[:: max(1, len(tails) // _STARTS)]:
        t, _ = farthest(graph, start)
        s, length = farthest(backwards, t)
        pairs.append((length, s, t))
    _, s, t = max(pairs, key=lambda pair: pair[0])
    return s, t
