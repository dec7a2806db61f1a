"""The improved build (§6.3): the dynamic program stops at depth f − 1, and Dijkstra adds leaves.

A leaf's length lies between d(s, t, F) and d^L(s, t, F), and its path may exceed L edges, so the
trees can differ from the basic build's. The oracle's answers do not.
"""

from collections import defaultdict
from dataclasses import dataclass

from algos.oracle.dynamic_program import trees_to
from algos.oracle.ft_tree import NO_PATH, FTNode, TreesTo, levels, look_up
from algos.searches import dijkstra
from algos.trace import Event, Trace
from algos.weighted import Element, Weighted


@dataclass(frozen=True)
class LeavesSettled(Event):
    """One graph H_{F,t} and its shortest-path tree T_{F,t}."""

    target: int
    failures: frozenset[Element]
    waiting: tuple[int, ...]  # V′: the vertices whose trees have a leaf for these failures
    edges: tuple[tuple[int, int], ...]
    shortcuts: dict[int, FTNode]
    leaves: dict[int, FTNode]
    scans: int


def improved_trees_to(
    graph: Weighted, t: int, f: int, hops: int, reach: int, trace: Trace | None = None
) -> tuple[TreesTo, list[FTNode]]:
    """FT(s, t) for every s, and the nodes of X_{F,t} for branches of `reach` edges (§6.3.4)."""
    trees = trees_to(graph, t, f - 1, hops, trace)
    last_inner = [
        (s, failures, node)
        for s, root in trees.items()
        for depth, level in enumerate(levels(root))
        if depth == f - 1
        for failures, node in level.items()
        if node.rest
    ]
    waiting: dict[frozenset[Element], dict[int, None]] = defaultdict(dict)
    for s, failures, node in last_inner:
        for a in node.elements():
            waiting[failures | {a}][s] = None

    leaves, middles = {}, []
    for failures, vertices in waiting.items():
        leaves[failures], depths = _settle(graph, t, failures, vertices, trees, trace)
        middles += _middles(leaves[failures], depths, reach)
    for s, failures, node in last_inner:
        node.children = {a: leaves[failures | {a}].get(s, NO_PATH) for a in node.elements()}
    return trees, middles


def _settle(
    graph: Weighted,
    t: int,
    failures: frozenset[Element],
    waiting: dict[int, None],
    trees: TreesTo,
    trace: Trace | None,
) -> tuple[dict[int, FTNode], dict[int, int]]:
    """Dijkstra towards t in H_{F,t}: each vertex's node, and its depth in T_{F,t}."""
    entering = defaultdict(list)
    for s in waiting:
        for u, cost in graph.surviving(s, failures):
            entering[u].append((s, cost))
    # A neighbour outside V′ already knows its answer. (The paper tests V here; it must be V′.)
    known = {u: look_up(trees[u], failures) for u in entering if u in trees and u not in waiting}
    shortcuts = {u: node for u, node in known.items() if node.rest}
    edges = tuple((s, u) for u in entering for s, _ in entering[u]) if trace else ()
    entering[t] += [(u, int(node.cost)) for u, node in shortcuts.items()]

    nodes, depths = {t: trees[t]}, {t: 0}
    for s, cost, u in dijkstra(entering.__getitem__, t):
        if s != t:
            nodes[s] = shortcuts.get(s) or FTNode(cost, s, graph.out[s][u].edge, nodes[u])
            depths[s] = depths[u] + 1
    if trace:
        scans = sum(len(graph.out[s]) for s in waiting) + len(edges) + len(shortcuts)
        leaves = {s: nodes.get(s, NO_PATH) for s in waiting}
        trace(LeavesSettled(t, failures, tuple(waiting), edges, shortcuts, leaves, scans))
    return nodes, depths


def _middles(nodes: dict[int, FTNode], depths: dict[int, int], reach: int) -> list[FTNode]:
    """X_{F,t}: the vertices at depth ⌈reach / 2⌉ that have a descendant at depth `reach`."""
    deep = [s for s, depth in depths.items() if depth == reach]
    return [nodes[x] for x in dict.fromkeys(nodes[s].path()[reach // 2] for s in deep)]
