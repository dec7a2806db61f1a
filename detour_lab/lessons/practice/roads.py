"""A small weighted graph, and its FT-trees in words and pictures: for the two oracle exercises."""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from typing import Self

import networkx as nx

from algos.oracle.ft_tree import NO_PATH, FTNode
from algos.weighted import Element, Weighted
from detour_lab.lessons.oracle.tree_panel import Address
from detour_lab.lessons.practice.lattice import Lattice, spelled
from detour_lab.storyboard.marks import Mark, along, failed_mark
from detour_lab.storyboard.panels import Tree, TreeNode
from detour_lab.storyboard.roles import Role
from detour_lab.words import listing, number

_HEAVIEST = 9


@dataclass(frozen=True)
class Roads:
    graph: nx.Graph
    weighted: Weighted

    @classmethod
    def on(cls, lattice: Lattice, missing: int) -> Self | None:
        """None if one failed vertex could cut the graph in two."""
        lattice.mesh(missing)
        graph = lattice.graph(directed=False)
        if len(graph) < len(lattice.sites) or not nx.is_biconnected(graph):
            return None
        for edge in graph.edges:
            graph.edges[edge]["weight"] = lattice.dice.between(1, _HEAVIEST)
        return cls(graph, Weighted(graph, "weight"))

    def name(self, vertex: int) -> str:
        return self.weighted.names.vertices[vertex]

    def parts(self, element: Element) -> list[str]:
        n = self.weighted.n
        return [*map(self.name, [element] if element < n else self.weighted.edges[element - n])]

    def label(self, element: Element) -> str:
        return "–".join(self.parts(element))

    def spoken(self, *elements: Element) -> str:
        kinds = (("vertex" if a < self.weighted.n else "edge", a) for a in elements)
        return listing(f"{kind} {self.label(a)}" for kind, a in kinds)

    def path(self, node: FTNode) -> list[str]:
        return [] if node is NO_PATH else [*map(self.name, node.path())]

    def length(self, node: FTNode) -> float:
        return self.weighted.path_length(None if node is NO_PATH else node.path())

    def written(self, node: FTNode) -> str:
        return spelled(self.path(node)) or "no hop left"

    def failed(self, elements: Iterable[Element]) -> Mark:
        return failed_mark(*map(self.parts, elements))

    def stored(self, node: FTNode) -> Mark:
        return along("stored", self.path(node))

    def tree(
        self, name: str, nodes: dict[Address, FTNode], at: Address, empty: Container[Address] = ()
    ) -> Tree:
        """`nodes` lists parents before their children. The `empty` ones are still to be filled."""
        order, drawn = list(nodes), []
        for address, node in nodes.items():
            on_the_way = at[: len(address)] == address
            role: Role | None = "stored" if address == at else "link" if on_the_way else None
            label = f"✕ {self.label(address[-1])}" if address else "no failure"
            length, path = number(self.length(node)), self.written(node)
            if address in empty:
                length, path = "?", ""
            parent = order.index(address[:-1]) if address else None
            drawn.append(TreeNode(parent, label, length, role, path=path))
        return Tree(f"{name}: failure, length and stored path", tuple(drawn))


def nodes_below(node: FTNode, address: Address = ()) -> dict[Address, FTNode]:
    """Depth first."""
    nodes = {address: node}
    for failure, child in node.children.items():
        nodes |= nodes_below(child, (*address, failure))
    return nodes
