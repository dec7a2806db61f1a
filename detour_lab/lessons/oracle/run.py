"""A built oracle, and the words and marks that its lessons share."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import islice, pairwise

from algos.oracle.build import Oracle, build
from algos.oracle.dynamic_program import TreesBuilt
from algos.oracle.ft_tree import NO_PATH, FTNode, levels
from algos.oracle.last_layer import LeavesSettled
from algos.oracle.query import Answer, query
from algos.trace import Event
from algos.weighted import Element, Weighted
from detour_lab import progress
from detour_lab.caching import remembered
from detour_lab.graphs.source import Source
from detour_lab.lessons.oracle.budget import require_room
from detour_lab.lessons.scenes import scene_for
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action, Picks
from detour_lab.storyboard.marks import Mark, along, mark
from detour_lab.storyboard.scene import Edge, Failure, Scene
from detour_lab.words import chain, clipped, number

WALK_CHAPTER = "Tree walk"


class Built:
    """The preprocessing. It depends on neither s and t nor the failures."""

    def __init__(self, source: Source, f: int, hops: int, method: str) -> None:
        require_room(source.graph, f, hops)
        self.source = source
        self.events: list[Event] = []
        graph = Weighted(source.graph, "weight", self._note)
        self.oracle: Oracle = build(graph, f, hops, method, self._note)
        self.size = self.oracle.size()

    def _note(self, event: Event) -> None:
        if isinstance(event, TreesBuilt):
            progress.report("Building the FT-trees", event.target / len(self.source.graph))
        elif not isinstance(event, LeavesSettled):  # too many to keep; a lesson replays its own
            self.events.append(event)
            progress.report("Choosing pivots", len(self.events) / len(self.source.graph))


@remembered(400, lambda built: built.source.bytes + 250 * built.size)
def built_for(source: Source, f: int, hops: int, method: str) -> Built:
    return Built(source, f, hops, method)


class OracleRun:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.f, self.L = settings, settings.f, settings.hop_limit
        self.built = built_for(settings.source, self.f, self.L, settings.build)
        self.oracle = self.built.oracle
        self.graph = self.oracle.graph
        self.names = self.graph.names.vertices
        self.s, self.t = self.numbers((settings.s, settings.t))
        self.pivots = self.named(self.oracle.pivots)
        self.reweighted = any(self.graph.prices)

    def named(self, numbers: Iterable[int]) -> list[str]:
        return self.graph.names.named(numbers)

    def numbers(self, names: Iterable[str]) -> list[int]:
        return [self.graph.names.number(v) for v in names]

    def say(self, v: int) -> str:
        return clipped(self.names[v])

    def route(self, path: Sequence[int], most: int = 7) -> str:
        return chain(map(self.say, path), most)

    def length(self, cost: float) -> str:
        """In the weights on screen, which are the reduced ones if any weight is negative."""
        return "∞" if cost == math.inf else number(self.graph.reduced_length(int(cost)))

    def failure(self, element: Element) -> Failure:
        n = self.graph.n
        return tuple(self.named([element] if element < n else self.graph.edges[element - n]))

    def elements(self, failures: Iterable[Failure]) -> tuple[Element, ...]:
        each = (self.graph.elements(*((a, ()) if len(a) == 1 else ((), [a]))) for a in failures)
        return tuple(dict.fromkeys(element for (element,) in each))

    def label(self, element: Element) -> str:
        joint = "→" if self.settings.graph.is_directed() else "–"
        return joint.join(clipped(v, 18) for v in self.failure(element))

    def spoken(self, element: Element) -> str:
        return f"{'vertex' if element < self.graph.n else 'edge'} {self.label(element)}"

    def failed(self, elements: Iterable[Element]) -> Mark:
        failures = [self.failure(a) for a in elements]
        edges = ((a[0], a[1]) for a in failures if len(a) == 2)
        return mark("failed", (a[0] for a in failures if len(a) == 1), edges)

    def node_marks(
        self, u: int, v: int, node: FTNode, failures: Iterable[Element]
    ) -> tuple[Mark, ...]:
        path = [] if node is NO_PATH else self.named(node.path())
        return along("detour", path), mark("focus", self.named((u, v))), self.failed(failures)

    def describe(self, node: FTNode) -> str:
        if node is NO_PATH:
            return f"no path of at most {self.L} edges"
        return f"{self.route(node.path())}, of length {self.length(node.cost)}"

    def ask(self, failures: Sequence[Element]) -> Answer:
        return query(self.oracle, self.s, self.t, failures)

    @cached_property
    def failures(self) -> tuple[Element, ...]:
        """The learner's, or else ones from the middle of the route that leave a way through."""
        if self.settings.failures is not None:
            return self.elements(self.settings.failures)
        failures: tuple[Element, ...] = ()
        for turn in range(self.f):
            on_route = self.on_route(self.ask(failures).path or [])
            middle = len(on_route) // 2
            # Edges stand at even places and vertices at odd ones; alternate, to show both kinds.
            order = sorted(range(len(on_route)), key=lambda i: ((i + turn) % 2, abs(i - middle)))
            survivable = (on_route[i] for i in order[:6] if self.ask((*failures, on_route[i])).path)
            if (found := next(survivable, None)) is not None:
                failures += (found,)
        return failures

    @property
    def picks(self) -> Picks:
        return Picks("failures", "Failures", tuple(map(self.failure, self.failures)), True, self.f)

    def walk(self, u: int, v: int) -> Action:
        return Action("Show this walk", {"walk": tuple(self.named((u, v)))}, chapter=WALK_CHAPTER)

    def on_route(self, path: Sequence[int]) -> list[Element]:
        """A path's edges and inner vertices, in order."""
        steps = ((u, self.graph.out[u][z].edge) for u, z in pairwise(path))
        return [element for step in steps for element in step][1:]

    @cached_property
    def pair(self) -> tuple[int, int]:
        """The learner's FT-tree, or else a varied one of moderate size that starts at s."""
        if self.settings.pair:
            u, v = self.numbers(self.settings.pair)
            return u, v

        def variety(v: int) -> tuple[bool, int]:
            root = self.oracle.tree(self.s, v)
            # Leaves are left out, so that both builds open on the same pair.
            inner = [node for level in islice(levels(root), self.f) for node in level.values()]
            branching = len({node.cost for node in inner}) + sum(bool(n.children) for n in inner)
            return 3 <= len(root.path()) <= 4, branching

        near = [v for v, trees in enumerate(self.oracle.trees) if self.s in trees and v != self.s]
        return self.s, max(near[:80], key=variety)

    @cached_property
    def edge_labels(self) -> dict[Edge, str]:
        """The reduced weights, where they differ from the graph's own."""
        if not self.reweighted:
            return {}
        return {edge: self.reduced_weight(edge) for edge in self.scene.edges}

    def reduced_weight(self, edge: Edge) -> str:
        u, z = self.numbers(edge)
        return self.length(self.graph.out[u][z].cost)

    @cached_property
    def scene(self) -> Scene:
        touched = [self.s, self.t, *self.pair, *self.numbers(self.settings.walk or ())]
        for failures in ((), self.failures):
            touched += self.ask(failures).path or ()
        return scene_for(self.settings, self.named(touched), weights=True)
