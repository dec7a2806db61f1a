"""FT-trees by dynamic programming (§4.2): trees for i edges from the trees for i − 1."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from algos.oracle.ft_tree import NO_PATH, FTNode, TreesTo, look_up
from algos.trace import Event, Trace
from algos.weighted import Element, Weighted

Branching = Callable[[FTNode], list[Element]]  # what a node has a child for


@dataclass(frozen=True)
class NodeFilled(Event):
    failures: frozenset[Element]
    options: dict[int, FTNode]  # each neighbour z that the failures spare, and its tree's answer
    node: FTNode


@dataclass(frozen=True)
class TreesBuilt(Event):
    target: int
    scans: int


def trees_to(
    graph: Weighted,
    v: int,
    f: int,
    hops: int,
    trace: Trace | None = None,
    watch: int = -1,
    branching: Branching = FTNode.elements,
) -> TreesTo:
    """FT(u, v) for every u. A run fills far too many nodes to report: only FT(watch, v)'s are."""
    trees = {v: FTNode(0, v)}
    scans = 0
    last = min(hops, graph.n - 1)
    for i in range(1, last + 1):
        shorter, trees = trees, {v: trees[v]}
        for u in sorted({u for z in shorter for u in graph.into[z]} - {v}):
            tree = _Tree(
                graph, u, shorter, f, branching, trace if u == watch and i == last else None
            )
            trees[u] = tree.fill(frozenset())
            scans += len(tree.nodes) * len(graph.out[u])
    if trace:
        trace(TreesBuilt(v, scans))
    return trees


class _Tree:
    def __init__(
        self,
        graph: Weighted,
        u: int,
        shorter: TreesTo,
        f: int,
        branching: Branching,
        trace: Trace | None,
    ) -> None:
        self.u, self.f, self.branching, self.trace = u, f, branching, trace
        self.steps = [
            (z, arc.cost, arc.edge, shorter[z]) for z, arc in graph.out[u].items() if z in shorter
        ]
        self.nodes: dict[frozenset[Element], FTNode] = {}

    def fill(self, failures: frozenset[Element]) -> FTNode:
        """d^i(u, v, F) = min over surviving edges (u, z) of ω(u, z) + d^{i−1}(z, v, F)."""
        best, first_edge, best_rest = math.inf, -1, NO_PATH
        options: dict[int, FTNode] | None = {} if self.trace else None
        for z, cost, edge, tree in self.steps:
            if edge not in failures and z not in failures:
                rest = look_up(tree, failures)
                if options is not None:
                    options[z] = rest
                if rest is not NO_PATH and cost + rest.cost < best:
                    best, first_edge, best_rest = cost + rest.cost, edge, rest
        node = NO_PATH if best_rest is NO_PATH else FTNode(best, self.u, first_edge, best_rest)
        self.nodes[failures] = node
        if self.trace:
            self.trace(NodeFilled(failures, options or {}, node))
        if len(failures) < self.f and node is not NO_PATH:
            node.children = {
                a: self.nodes.get(more := failures | {a}) or self.fill(more)
                for a in self.branching(node)
            }
        return node
