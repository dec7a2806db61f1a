"""The picture that stays the same through a lesson: which vertices, called what, and where."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

Edge = tuple[str, str]
Failure = tuple[str, ...]  # (vertex,) or (u, v)
Point = tuple[float, float]

WIDTH, HEIGHT = 880, 400  # layouts fill this box, with y pointing down
BARE_SIZE = 0.58  # a vertex with no text inside needs less room, and leaves it to the names
SOURCE = ""  # the added vertex r. No vertex of a graph has an empty name.


@dataclass(frozen=True)
class Layout:
    positions: Mapping[str, Point]
    radius: float
    # How far an edge bows to the left of its direction, as a fraction of its length.
    bends: Mapping[Edge, float] = field(default_factory=dict)
    to_scale: bool = False  # a map, which is never stretched to fill a screen or a page


@dataclass(frozen=True, eq=False)
class Scene:
    vertices: Sequence[str]  # SOURCE, if present, is drawn only while it is marked
    edges: Sequence[Edge]
    directed: bool
    layouts: Mapping[str, Layout]  # the first is the default
    inside: Mapping[str, str]  # text within a vertex
    beside: Mapping[str, str]  # text next to it
    flags: Mapping[str, str]  # "s" and "t"
    weights: Mapping[Edge, str] = field(default_factory=dict)
    note: str = ""  # says so when only part of the graph is drawn
    two_way: frozenset[Edge] = frozenset()  # arcs that share one line, with no arrow until marked

    def size_of(self, vertex: str) -> float:
        """Relative to the layout's radius."""
        return 1 if vertex in self.inside else BARE_SIZE

    def extent(self, edge: Edge) -> float:
        """How long it is drawn, in the default layout."""
        positions = next(iter(self.layouts.values())).positions
        return math.dist(positions[edge[0]], positions[edge[1]])

    def numbered_edges(self) -> dict[Edge, int]:
        """Each edge's position in `edges`, from either end if the graph is undirected."""
        numbers = {edge: i for i, edge in enumerate(self.edges)}
        return numbers if self.directed else {(v, u): i for (u, v), i in numbers.items()} | numbers
