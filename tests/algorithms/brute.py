"""Random graphs, and answers computed from the definitions with no help from algos/."""

import math
import random
from fractions import Fraction
from itertools import pairwise

import networkx as nx
from hypothesis import strategies as st


@st.composite
def graphs_with_detours(draw, largest=26):
    """A long path with chains and stray edges attached: plain random graphs have a short P."""
    dice = random.Random(draw(st.integers(0, 10**6)))
    graph = nx.path_graph(dice.randint(2, 11), nx.DiGraph if draw(st.booleans()) else nx.Graph)
    t = len(graph) - 1
    for _ in range(dice.randint(0, 7)):
        n = len(graph)
        inner = range(n, min(n + dice.randint(0, 6), largest))
        nx.add_path(graph, [dice.randrange(n), *inner, dice.randrange(n)])
    return graph, 0, t


@st.composite
def weighted_graphs(draw, largest=8, negative=False):
    dice = random.Random(draw(st.integers(0, 10**6)))
    n, directed = dice.randint(2, largest), negative or draw(st.booleans())
    graph = nx.gnm_random_graph(n, dice.randint(0, n + 2), seed=dice, directed=directed)
    nx.add_path(graph, dice.sample(range(n), n))
    pool = dice.choice([[1], [0, 1], [0, 1, 2, 3], [0.1, 0.2, 0.3], range(1, 30)])
    price = [dice.randint(0, 6) if negative else 0 for _ in graph]
    for u, v in graph.edges:
        graph[u][v]["weight"] = round(dice.choice(pool) + price[u] - price[v], 1)
    return graph


def exact_weight(u, v, data):
    return Fraction(str(data.get("weight", 1)))


def weigh(graph, path):
    return sum(exact_weight(u, v, graph[u][v]) for u, v in pairwise(path))


def distance(graph, s, t, vertices=(), edges=()):
    rest = nx.restricted_view(graph, vertices, edges)
    if s not in rest or t not in rest or not nx.has_path(rest, s, t):
        return math.inf
    return nx.bellman_ford_path_length(rest, s, t, exact_weight)


def replacement_lengths(graph, path):
    return [distance(graph, path[0], path[-1], edges=[edge]) for edge in pairwise(path)]


def detour_table(graph, path, threshold):
    off_path = nx.restricted_view(graph, [], list(pairwise(path)))
    table = {}
    for i, v in enumerate(path):
        near = nx.single_source_shortest_path_length(off_path, v, cutoff=threshold)
        table |= {(i, j): near[w] for j, w in enumerate(path[i:]) if j and w in near}
    return table


def rho(graph, path, threshold):
    """x: i, where the first v_i that reaches x within L edges off P needs exactly L."""
    first = {}
    for i, v in enumerate(path):
        off_path = nx.restricted_view(graph, set(path) - {v}, [])
        for x, d in nx.single_source_shortest_path_length(off_path, v, cutoff=threshold).items():
            first.setdefault(x, (i, d))
    return {x: i for x, (i, d) in first.items() if d == threshold}


def best_short_path(graph, u, v, hops, vertices, edges):
    """P^L(u, v, F) by trying every path, in the order (weight, edges, vertex sequence)."""
    paths = nx.all_simple_paths(nx.restricted_view(graph, vertices, edges), u, v, cutoff=hops)
    return min(paths, key=lambda p: (weigh(graph, p), len(p), p), default=None)


def assert_greedy(sets, pivots):
    unhit = [set(s) for s in sets]
    for pivot in pivots:
        counters = {v: sum(v in s for s in unhit) for s in unhit for v in s}
        assert counters[pivot] == max(counters.values())
        unhit = [s for s in unhit if pivot not in s]
    assert not unhit
