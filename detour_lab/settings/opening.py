"""The s, t and L that a graph opens with when it names none: those that show the most.

The work is counted, not timed, so the choice is the same on every machine.
"""

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random

import networkx as nx

from algos.replacement.deterministic import solve
from algos.replacement.problem import default_threshold
from algos.replacement.solve import pose
from detour_lab.caching import shared
from detour_lab.graphs.source import Source
from detour_lab.settings.choices import Settings
from detour_lab.settings.scouting import Neighbours, Promise, promises, search

_MOST_VERTICES, _MOST_ARCS = 400, 6000  # of a larger graph, one neighbourhood is searched
_SCANS = 900_000  # vertices and arcs that the scouting may look at
_MOST_PAIRS, _MOST_TRIED = 250, 12
_LIMITS = range(1, 8)


@shared(lambda settings: settings.source.bytes)
def opening(source: Source) -> Settings:
    graph = source.graph
    named = (graph.graph.get("s"), graph.graph.get("t"))
    for s, t in (named, ("s", "t"), ("S", "T")):
        if s in graph and t in graph and s != t and nx.has_path(graph, s, t):
            return Settings.opening(source) if (s, t) == named else Settings(source, s, t)

    part = _neighbourhood(graph)
    usual = default_threshold(len(graph))
    ranked = sorted(_candidates(part, usual), key=lambda found: found[0], reverse=True)
    # Scouting ignores how ties fall and which routes the pivots find, so the algorithm has a say.
    hopeful = islice((c for c in ranked if c[0].both_kinds), min(_MOST_TRIED, 800 // len(part)))
    _, s, t, L = next((c for c in hopeful if shows(part, *c[1:]).both_kinds), ranked[0])
    return replace(Settings(source, s, t), threshold=None if usual == L else L)


def shows(graph: nx.Graph, s: str, t: str, L: int) -> Promise:
    """What the algorithm really does with this opening."""
    solution = solve(pose(graph, s, t, L))
    kinds = [(solution.short_length(i), solution.long_length(i)) for i in range(solution.problem.k)]
    short, long = sum(a < b for a, b in kinds), sum(b < a for a, b in kinds)
    detours = any(length < math.inf for length in solution.lengths)
    richness = min(short, long, 4) + min(len(solution.pivots), 4)
    return Promise(bool(short and long), bool(solution.critical), detours, richness)


def _neighbourhood(graph: nx.Graph) -> nx.Graph:
    """The graph if it is small; else the best connected of the balls round a few vertices."""
    if len(graph) <= _MOST_VERTICES and graph.number_of_edges() <= _MOST_ARCS:
        return graph
    tails = [v for v, heads in graph.adjacency() if heads]
    balls = (_ball(graph, centre) for centre in tails[:: -(-len(tails) // 4)])
    return max(balls, key=lambda ball: (len(ball), ball.number_of_edges()))


def _ball(graph: nx.Graph, centre: str) -> nx.Graph:
    ball, queue, arcs = graph.__class__(), deque([centre]), 0
    ball.add_node(centre)
    while queue and arcs < _MOST_ARCS:
        u = queue.popleft()
        for v in islice(graph[u], _MOST_VERTICES):
            if v not in ball and len(ball) < _MOST_VERTICES:
                ball.add_node(v)
                queue.append(v)
            if v in ball:
                ball.add_edge(u, v)
                arcs += 1
    return ball


def _candidates(graph: nx.Graph, usual: int) -> Iterator[tuple[Promise, str, str, int]]:
    names = list(graph)
    number = {v: i for i, v in enumerate(names)}
    neighbours = [sorted(number[v] for v in graph[u]) for u in names]
    limits = sorted({usual, *(L for L in _LIMITS if len(names) > L)})
    one_search, scans = len(names) + sum(map(len, neighbours)), 0
    for path in islice(_paths(neighbours), _MOST_PAIRS):
        for L, promise in promises(neighbours, path, limits):
            # Where nothing is gained, the paper's L stays.
            bonus = 3 * (usual == L) + 20 * (usual == L and not promise.detours)
            promise = promise._replace(
                critical=promise.critical and promise.detours, richness=promise.richness + bonus
            )
            yield promise, names[path[0]], names[path[-1]], L
        scans += len(path) * one_search
        if scans > _SCANS:
            return


def _paths(neighbours: Neighbours) -> Iterator[list[int]]:
    """Shortest paths from scattered starts: to the farthest vertex, and to a few others."""
    dice = Random(0)
    starts = [u for u, heads in enumerate(neighbours) if heads]
    each = max(3, _MOST_PAIRS // len(starts))
    for s in sorted(starts, key=lambda _: dice.random()):
        depth, parent = search(neighbours, s)
        ends = sorted(parent, key=lambda t: -depth[t] * dice.random())
        for t in dict.fromkeys([*list(parent)[-1:], *ends[:each]]):
            path = [t]
            while path[-1] != s:
                path.append(parent[path[-1]])
            yield path[::-1]
