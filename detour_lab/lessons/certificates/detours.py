"""Checks of replacement lengths and of the table RD."""

from collections.abc import Sequence
from itertools import pairwise

import networkx as nx

from detour_lab import progress
from detour_lab.lessons.certificates.common import (
    Verdict,
    affordable,
    plain_distance,
    scope,
    without,
)
from detour_lab.words import clipped, number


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
