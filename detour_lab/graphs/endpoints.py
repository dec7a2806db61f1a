"""Choosing s and t for a graph that names none."""

import networkx as nx

_STARTS = 8


def farthest(graph: nx.Graph, start: str, backwards: bool = False) -> tuple[str, int]:
    """The vertex most edges away from the start, or to it, and how many that is."""
    if backwards and graph.is_directed():
        graph = graph.reverse(copy=False)
    return max(nx.single_source_shortest_path_length(graph, start).items(), key=lambda x: x[1])


def far_apart_pair(graph: nx.Graph) -> tuple[str, str]:
    """Sweep out and back from a few starts: a long P without computing the diameter."""
    tails = [v for v in graph if graph[v]]
    pairs = []
    for start in tails[:: max(1, len(tails) // _STARTS)]:
        t, _ = farthest(graph, start)
        s, length = farthest(graph, t, backwards=True)
        pairs.append((length, s, t))
    _, s, t = max(pairs, key=lambda pair: pair[0])
    return s, t
