"""Graphs for measuring cost: one family where P is long, and one where it is short."""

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
