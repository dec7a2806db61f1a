"""Checks of FT-trees, of the pivots B and of a query, by Bellman–Ford on the graph itself."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import TypeVar

import networkx as nx

from detour_lab.lessons.certificates.common import (
    Verdict,
    affordable,
    exact_weight,
    first_fault,
    plain_distance,
    scope,
    without,
)
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.scene import Failure
from detour_lab.words import clipped, count, listing, number

T = TypeVar("T")

_MOST_SEARCHES = 160


@dataclass(frozen=True)
class Claim:
    """What a lesson shows as the best way from u to v without these failures."""

    u: str
    v: str
    failures: tuple[Failure, ...]
    length: float
    path: Sequence[str]  # empty if there is none
    unlimited: bool = False  # a leaf of the improved build may do better, with more than L edges

    def __str__(self) -> str:
        failed = listing("–".join(map(clipped, a)) for a in self.failures) or "nothing"
        return f"From {clipped(self.u)} to {clipped(self.v)} with {failed} failed"


def both(first: Verdict, second: Verdict) -> Verdict:
    return first_fault(first, second, (True, f"{first[1]} {second[1]}".strip()))


def path_fault(graph: nx.Graph, claim: Claim) -> str:
    """Empty if the path is real, avoids the failures and has the length shown."""
    rest, path, weight = without(graph, claim.failures), claim.path, math.inf
    if path:
        if (path[0], path[-1]) != (claim.u, claim.v) or not nx.is_path(rest, path):
            return f"{claim}, the path shown does not exist."
        weight = float(sum(exact_weight(a, b, rest[a][b]) for a, b in pairwise(path)))
    if weight != float(claim.length):
        return f"{claim}, the path weighs {number(weight)}, not {number(claim.length)}."
    return ""


def check_answer(graph: nx.Graph, claim: Claim) -> Verdict:
    plain = plain_distance(graph, claim.u, claim.v, claim.failures, weighted=True)
    if plain != float(claim.length):
        return False, f"{claim}, a plain search gives {number(plain)}, not {number(claim.length)}."
    fault = path_fault(graph, claim)
    return not fault, fault or (
        f"Checked independently: a plain search without the failed parts gives {number(plain)}, as "
        "the oracle did."
    )


def check_hops(graph: nx.Graph, hops: int, claims: Sequence[Claim], walks: int) -> Verdict:
    """The claims are all of that many walks, or some."""
    checked = _sample(graph, claims)
    fault = _hop_fault(_Plain(graph, hops), checked)
    found = scope(len(checked), walks, "tree walk")
    agreed = f"A search stopped after L edges checked {found}, and agreed." if claims else ""
    return not fault, fault or agreed


def check_tree(graph: nx.Graph, f: int, hops: int, claims: Sequence[Claim]) -> Verdict:
    def key(failures: Iterable[Failure]) -> frozenset[Failure]:
        return frozenset(a if graph.is_directed() else tuple(sorted(a)) for a in failures)

    present = {key(claim.failures) for claim in claims}
    for claim in claims:
        if len(claim.failures) < f:
            for a in (*pairwise(claim.path), *((v,) for v in claim.path[1:-1])):
                if key((*claim.failures, a)) not in present:
                    return False, f"{claim}, there is no child for {'–'.join(map(clipped, a))}."
    checked = _sample(graph, claims)
    fault = _hop_fault(_Plain(graph, hops), checked)
    return not fault, fault or (
        f"Checked independently: in {scope(len(checked), len(claims), 'node')} of this tree, the "
        "stored path is real, and no hop is shorter."
    )


def check_pivots(
    graph: nx.Graph, hops: int, pivots: Collection[str], claims: Sequence[Claim] = ()
) -> Verdict:
    """Best paths of ⌊L/2⌋ edges or more hold a pivot: with no failure, and with the claims'."""
    plain, half = _Plain(graph, hops, pivots), hops // 2
    starts: list[tuple[str, tuple[Failure, ...]]] = [(u, ()) for u in graph]
    failing = [(claim.u, claim.failures) for claim in claims if not claim.unlimited]
    seen = 0
    for u, failures in dict.fromkeys((*_sample(graph, starts), *_sample(graph, failing))):
        for v, (_, edges, unhit) in plain.best_from(u, failures).items():
            seen += edges >= half
            if edges >= half and unhit:
                return False, f"{Claim(u, v, failures, 0, ())}, the best path holds no pivot."
    return True, (
        f"A spot check of {count(seen, 'best path')} of at least {count(half, 'edge')} found a pivot "
        "on each."
    )


def _sample(graph: nx.Graph, items: Sequence[T]) -> list[T]:
    return evenly([items[i] for i in affordable(graph, len(items))], _MOST_SEARCHES)


class _Plain:
    """Bellman–Ford, stopped after L rounds. Weights are scaled to integers, for speed."""

    def __init__(self, graph: nx.Graph, hops: int, pivots: Collection[str] = ()) -> None:
        self.graph, self.hops, self.pivots = graph, hops, set(pivots)
        exact = {u: {v: exact_weight(u, v, d) for v, d in graph[u].items()} for u in graph}
        self.scale = math.lcm(*{w.denominator for out in exact.values() for w in out.values()})
        self.out = {u: {v: int(w * self.scale) for v, w in exact[u].items()} for u in graph}

    def best_from(self, u: str, failures: Collection[Failure]) -> dict[str, tuple[int, int, bool]]:
        """Each vertex's least weight, then fewest edges, then whether all such paths miss B."""
        gone = {*failures, *(() if self.graph.is_directed() else (a[::-1] for a in failures))}
        best = {u: (0, 0, u not in self.pivots)}
        fresh = dict(best)
        for _ in range(self.hops):
            earlier, fresh = fresh, {}
            for a, (weight, edges, unhit) in earlier.items():
                for b, step in self.out[a].items():
                    found = weight + step, edges + 1, unhit and b not in self.pivots
                    if (b not in best or found < best[b]) and gone.isdisjoint([(b,), (a, b)]):
                        best[b] = fresh[b] = found
        return best


def _hop_fault(plain: _Plain, claims: Iterable[Claim]) -> str:
    best_from = cache(plain.best_from)  # a query's walks share their failures
    for claim in claims:
        if fault := path_fault(plain.graph, claim):
            return fault
        found = best_from(claim.u, claim.failures).get(claim.v)
        best, shown = found[0] / plain.scale if found else math.inf, float(claim.length)
        if shown > best or (len(claim.path) > plain.hops + 1 and not claim.unlimited):
            return f"{claim}, the best hop has length {number(best)}, not {number(shown)}."
    return ""
