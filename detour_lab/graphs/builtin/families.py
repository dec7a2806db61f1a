"""Graphs for measuring cost. Each family is the best or the worst case of some method."""

import math
import random
from typing import Any

import networkx as nx


def four_rows(n: int, seed: int = 0) -> tuple[nx.DiGraph, int, int]:
    """Four directed rows of n/4 vertices, with P the first. Ways back up into P are rare."""
    dice, width = random.Random(seed), n // 4
    graph = nx.empty_graph(4 * width, nx.DiGraph)
    for v in range(4 * width):
        row, column = divmod(v, width)
        if column + 1 < width:
            graph.add_edge(v, v + 1)
            if row > 0 and dice.random() < 0.5:
                graph.add_edge(v + 1, v)
        if row < 3 and dice.random() < 0.5:
            graph.add_edge(v, v + width)
        if row > 0 and dice.random() < (2 / math.sqrt(n) if row == 1 else 0.7):
            graph.add_edge(v, v - width)
    return graph, 0, width - 1


def square_grid(n: int, seed: int = 0) -> tuple[nx.DiGraph, int, int]:
    """A two-way grid crossed corner to corner, so P has only about 2√n edges. Weights are 1–9."""
    dice, side = random.Random(seed), math.isqrt(n)
    grid: Any = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    for *_, data in grid.edges(data=True):
        data["weight"] = dice.randint(1, 9)
    return grid.to_directed(), 0, side * side - 1


def long_chain(n: int) -> tuple[nx.DiGraph, int, int]:
    """The guided search's worst case: each v_i finds a better way into a chain that leads to s."""
    k = n // 5
    graph, chain = nx.path_graph(k + 1, nx.DiGraph), range(k + 1, n)
    nx.add_path(graph, [*chain, 0])
    graph.add_edges_from((i, chain[2 * i]) for i in range(k))
    return graph, 0, k


def complete(n: int, seed: int = 0) -> tuple[nx.DiGraph, int, int]:
    """Every ordered pair is an edge, of weight 1–1000, so shortest paths have few edges."""
    dice, graph = random.Random(seed), nx.complete_graph(n, nx.DiGraph)
    for *_, data in graph.edges(data=True):
        data["weight"] = dice.randint(1, 1000)
    return graph, 0, n - 1
