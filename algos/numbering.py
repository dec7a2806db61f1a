"""Vertices as the numbers 0 … n−1, so that arrays can hold them and ties never depend on hashes."""

from collections.abc import Hashable, Iterable
from numbers import Integral
from typing import Any

import networkx as nx
from numpy.typing import NDArray

Vertex = Any  # anything hashable, as in networkx
Array = NDArray[Any]


class Numbering:
    """Numbers vertices in the order given."""

    def __init__(self, vertices: Iterable[Hashable]) -> None:
        self.vertices: list[Vertex] = list(vertices)
        self._numbers = {v: i for i, v in enumerate(self.vertices)}

    @classmethod
    def of(cls, graph: nx.Graph) -> "Numbering":
        if not isinstance(graph, nx.Graph) or graph.is_multigraph():
            raise ValueError(f"Expected a networkx Graph or DiGraph, not {type(graph).__name__}.")
        return cls(graph)

    def __len__(self) -> int:
        return len(self.vertices)

    def number(self, vertex: Vertex) -> int:
        try:
            return self._numbers[vertex]
        except (KeyError, TypeError):
            raise nx.NodeNotFound(f"Vertex {vertex!r} is not in the graph.") from None

    def named(self, numbers: Iterable[int]) -> list[Vertex]:
        return [self.vertices[i] for i in numbers]


def positive_integer(name: str, value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 1:
        raise ValueError(f"{name} must be a whole number of at least 1, not {value!r}.")
    return int(value)
