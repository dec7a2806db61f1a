"""A quick estimate of what the lessons would show for one s and t, at each L."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

Neighbours = Sequence[Sequence[int]]
_LONGEST_USEFUL_P = 12  # edges; a longer P shows nothing more


class Promise(NamedTuple):
    """Compared in this order."""

    both_kinds: bool  # a short detour wins for one edge, and a long one for another
    critical: bool  # Dₙ is not empty
    detours: bool  # some edge has a way round
    richness: float


def search(
    neighbours: Neighbours, start: int, stops: Mapping[int, int] | None = None
) -> tuple[dict[int, int], dict[int, int]]:
    """Depths and parents by BFS. With `stops`, the indices along P, it stays off P."""
    stops = stops or {}
    depth, parent, queue = {start: 0}, {}, [start]
    for u in queue:
        heads, deeper = neighbours[u], depth[u] + 1
        if u in stops:
            heads = [v for v in heads if u == start and abs(stops.get(v, -9) - stops[u]) != 1]
        for v in heads:
            if v not in depth:
                depth[v], parent[v] = deeper, u
                queue.append(v)
    return depth, parent


def promises(
    neighbours: Neighbours, path: Sequence[int], limits: Sequence[int]
) -> Iterator[tuple[int, Promise]]:
    index, k = {v: i for i, v in enumerate(path)}, len(path) - 1
    depths = [search(neighbours, v, index)[0] for v in path[:-1]]
    # For each edge, its best detour as (route length, detour length).
    best = [(math.inf, math.inf)] * k
    for i, depth in enumerate(depths):
        further = (math.inf, math.inf)
        for j in range(k, i, -1):
            if path[j] in depth:
                further = min(further, (i + depth[path[j]] + k - j, depth[path[j]]))
            best[j - 1] = min(best[j - 1], further)
    needed = [edges for _, edges in best if edges < math.inf]
    costs = {length - k for length, _ in best} - {0, math.inf}  # ties with P teach little
    reach = max(max(depth.values()) for depth in depths)
    for L in limits:
        first: dict[int, int] = {}
        for depth in depths if reach >= L else ():
            for x, d in depth.items():
                if d > L:
                    break
                first.setdefault(x, d)
        critical = sum(d == L and x not in index for x, d in first.items())
        short = sum(edges <= L for edges in needed)
        long = len(needed) - short
        richness = (
            min(k, _LONGEST_USEFUL_P)
            + 1.5 * (min(short, 3) + min(long, 3))
            + min(critical, 6)
            + min(len(set(best)), 5)
            + 1.5 * min(len(costs), 3)
            - 0.7 * (k - len(needed))
            - 0.3 * max(k - 2 * _LONGEST_USEFUL_P, 0)
            + 2 * (k > 2 * L)  # some phase has two sources
            - 1.5 * (L == 2)
            - 8 * (L == 1)
        )
        yield L, Promise(bool(short and long), bool(critical), bool(needed), richness)
