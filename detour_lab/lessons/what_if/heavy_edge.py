"""Breaking the assumption that every edge counts 1."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

import networkx as nx

from algos import replacement_paths
from algos.replacement.replacement_paths import ReplacementPaths
from detour_lab.lessons.certificates.detours import check_lengths
from detour_lab.lessons.replacement.critical import look
from detour_lab.lessons.replacement.example import Example
from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.what_if.paths import band, on_graph, trial, wrong_edges
from detour_lab.lessons.what_if.trial import Experiment, Fault, Trial, back_to, picture
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.marks import along, mark
from detour_lab.storyboard.scene import Edge
from detour_lab.words import count, number

_MOST_TRIED = 4


def one_heavy_edge(run: Run) -> Trial:
    weight = max(10, 2 * run.L)
    rule = picture(
        "Every edge counts 1. A detour’s length is then its number of edges, so it is "
        "either short enough for the table RD or has enough edges to meet a pivot.",
        [run.p],
        edge_labels=dict.fromkeys(run.scene.edges if len(run.scene.edges) <= 50 else (), "1"),
    )
    tried = None
    for heavy in islice(_candidates(run), _MOST_TRIED):
        graph = _with_weight(run.graph, heavy, weight)
        true = replacement_paths(graph, run.path[0], run.path[-1], path=run.path, weight="weight")
        tried = heavy, graph, true
        if wrong_edges(run, true.lengths):
            break
    if not tried:
        change = picture("We would make one edge of a detour heavy, but P has no detour.", [run.p])
        return trial(run, rule, change, run.solution.lengths, None)

    heavy, graph, true = tried
    labels = {heavy: str(weight)}
    change = picture(
        f"Let one edge, from {run.say(heavy[0])} to {run.say(heavy[1])}, weigh {weight}; P is "
        "still shortest. The algorithm is unchanged, so it still counts that edge as 1.",
        [run.p, mark("focus", edges=[heavy])],
        edge_labels=labels,
        legend={"focus": "heavy edge"},
        camera=look(run, run.path, heavy),
    )
    wrong = wrong_edges(run, true.lengths)
    fault = _fault(run, true, wrong[0], heavy, weight) if wrong else None
    verdict = check_lengths(graph, run.path, true.lengths, weighted=True)
    result = trial(run, rule, change, run.solution.lengths, fault, (true.lengths, verdict))
    return replace(result, overview=replace(result.overview, edge_labels=labels))


def _candidates(run: Run) -> Iterator[Edge]:
    """The middle edge of each best detour, short detours first."""
    detours = (run.detour(i) for i in evenly(range(run.k), 14))
    for detour in sorted({tuple(d): None for d in detours if d}, key=len):
        yield list(pairwise(detour))[(len(detour) - 1) // 2]


def _with_weight(graph: nx.Graph, edge: Edge, weight: int) -> nx.Graph:
    copy = graph.__class__()
    copy.add_nodes_from(graph)
    copy.add_edges_from(graph.edges)
    copy.edges[edge]["weight"] = weight
    return copy


def _fault(run: Run, true: ReplacementPaths, edge: int, heavy: Edge, weight: int) -> Fault:
    taken: Sequence[str] = run.detour(edge) or []
    best = run.detour_of(true.replacement(edge) or [])
    edges, claimed = len(taken) - 1, run.solution.lengths[edge]
    labels, camera = {heavy: str(weight)}, look(run, taken, best)
    better = [along("answer", best, ends=False)] if best != taken else []
    route = picture(
        f"It takes the route of {claimed} edges, which really weighs {claimed + weight - 1}."
        + f" It misses this other one, which weighs {number(true.lengths[edge])}." * bool(better),
        [*run.rerouted(edge, taken, "wrong"), *better],
        edge_labels=labels,
        legend={"wrong": "detour taken", "answer": "missed detour"},
        camera=camera,
    )
    length, source = edges + weight - 1, run.brief(taken[0])
    searched = picture(
        f"Could its searches simply add up weights? This detour would then measure {length}, "
        f"beyond its source’s band of L = {run.L} distances, so RD would not record it.",
        run.rerouted(edge, taken, "detour" if edges <= run.L else "long"),
        band(0, run.L, source, [(edges, "rival", "in edges"), (length, "wrong", "in weight")]),
        edge_labels=labels,
        camera=camera,
    )
    unhit = picture(
        f"Yet it has only {count(edges, 'edge')}, and a pivot is promised only to detours of "
        f"more than L = {run.L}. Were it the best way round, both halves could miss it: that is "
        "why the paper counts edges.",
        [*run.rerouted(edge, taken, "detour"), mark("pivot", run.pivots)],
        badges={v: str(i) for i, v in enumerate(taken) if i},
        edge_labels=labels,
        camera=camera,
    )
    return Fault(edge, route, [searched, unhit] if edges <= run.L else [searched])


HEAVY_EDGE = Experiment(
    "One heavy edge",
    "What if one edge is much longer than the others?",
    back_to(2, "short-detours"),
    lambda: one_heavy_edge(
        Example(5, 3, 190, {"1 a1 a2 3": 130, "1 b1 b2 b3 b4 4": -160}, {"b2": (2.2, 340)})
    ),
    on_graph(one_heavy_edge),
    "The $\\tilde O(m\\sqrt n)$ bound is for unweighted graphs. With weights, this app uses a "
    "different search, which is exact but has no such guarantee.",
)
