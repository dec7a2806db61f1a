"""What the experiments on the oracle share."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

import networkx as nx

from algos.oracle.build import Oracle
from algos.oracle.dynamic_program import TreesBuilt
from algos.oracle.query import Answer as Found
from algos.oracle.query import query
from algos.trace import Event
from algos.variants import build_with
from algos.weighted import Weighted
from detour_lab import progress
from detour_lab.lessons.certificates.common import Verdict, plain_distance
from detour_lab.lessons.certificates.oracle import check_pivots
from detour_lab.lessons.oracle.budget import fits
from detour_lab.lessons.scenes import scene_for
from detour_lab.lessons.what_if.trial import Answer, Trial, picture
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action, Refusal
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.marks import Link, Mark, mark
from detour_lab.storyboard.scene import Failure, Point, Scene
from detour_lab.storyboard.sketch import sketch
from detour_lab.words import clipped, number

Telling = Callable[["Oracles", Scene, Verdict], Trial]
_LIMITS = (4, 3, 2)  # with L = 1 no stored path has an inner vertex, or a half
_MOST_FAILURES = 12
_SHARE = 0.1  # of a lesson's budget, for each of the two builds


class Oracles:
    """The real oracle and a broken one, for one failure, asked about one s and t."""

    def __init__(self, graph: nx.Graph, s: str, t: str, limit: int, **broken_rule: Any) -> None:
        self.plain, self.s, self.t, self.L = graph, s, t, limit
        self.graph, self._built = Weighted(graph, "weight"), 0
        self.real = build_with(self.graph, 1, limit, self._note)
        self.broken = build_with(self.graph, 1, limit, self._note, **broken_rule)
        self.best = self.route(self.real, ())
        inner = [(v,) for v in evenly(self.best[1:-1], _MOST_FAILURES // 2)]
        edges = evenly(list(pairwise(self.best)), _MOST_FAILURES // 2)
        tried: list[Failure] = [(), *edges, *inner]
        lengths = {a: (self.length(self.real, a), self.length(self.broken, a)) for a in tried}
        self.failures = [a for a in tried if not a or min(lengths[a]) < math.inf]
        self.answers = [Answer(self.say(a), *lengths[a]) for a in self.failures]
        self.wrong = [i for i, answer in enumerate(self.answers) if answer.is_wrong]

    def _note(self, event: Event) -> None:
        self._built += isinstance(event, TreesBuilt)
        progress.report("Building two oracles", self._built / (2 * self.graph.n))

    def named(self, numbers: Iterable[int]) -> list[str]:
        return self.graph.names.named(numbers)

    def ask(self, oracle: Oracle, a: Failure) -> Found:
        failed = self.graph.elements(a * (len(a) == 1), [a] * (len(a) == 2))
        s, t = map(self.graph.names.number, (self.s, self.t))
        return query(oracle, s, t, failed)

    def route(self, oracle: Oracle, a: Failure) -> list[str]:
        return self.named(self.ask(oracle, a).path or ())

    def length(self, oracle: Oracle, a: Failure) -> float:
        return float(self.graph.path_length(self.ask(oracle, a).path))

    def say(self, a: Failure) -> str:
        joint = "→" if self.plain.is_directed() else "–"
        return "vertex " * (len(a) == 1) + joint.join(clipped(v, 16) for v in a) or "nothing"

    def pivots(self, oracle: Oracle) -> Mark:
        return mark("pivot", self.named(oracle.pivots))

    def hops(self, stops: Sequence[str]) -> tuple[Link, ...]:
        return tuple(Link(u, v, "link") for u, v in pairwise(stops))

    def touched(self) -> list[str]:
        shown = [self.failures[i] for i in self.wrong[:1]]
        routes = (self.route(oracle, a) for a in shown for oracle in (self.real, self.broken))
        return [*self.best, *(v for route in routes for v in route)]

    def trial(self, scene: Scene, tell: Telling) -> Trial:
        """An experiment can blame the broken rule only if the real oracle is sound."""
        verdict = self.verdict()
        if verdict[0]:
            return tell(self, scene, verdict)
        bare = picture("", [self.pivots(self.real)])
        return Trial(scene, bare, bare, self.answers, bare, verdict, None)

    def verdict(self) -> Verdict:
        pivots = check_pivots(self.plain, self.L, self.named(self.real.pivots))
        if not pivots[0]:
            return pivots
        for a, answer in zip(self.failures, self.answers):
            plain = plain_distance(self.plain, self.s, self.t, [a] if a else [], weighted=True)
            if plain != answer.true:
                return False, f"When {answer.failure} fails, a plain search gives {number(plain)}."
        cases = f" in all {len(self.answers):,} cases" * (len(self.answers) > 1)
        return True, f"Checked independently: a plain search gives the true answer{cases}."


def example(positions: dict[str, Point], ways: Iterable[str]) -> tuple[nx.Graph, Scene]:
    graph = nx.DiGraph()
    graph.add_nodes_from(positions)
    graph.add_edges_from(edge for way in ways for edge in pairwise(way.split()))
    return graph, sketch(positions, graph.edges, note="A small example")


def on_graph(
    settings: Settings, broken_rule: Callable[[int], dict[str, Any]], tell: Telling
) -> Trial:
    """At the largest L that fits, which `broken_rule` is told."""
    limit = next((L for L in _LIMITS if fits(settings.graph, 1, L, _SHARE)), None)
    if limit is None:
        raise Refusal(
            "This graph is too large to build two oracles on. Choose a smaller one.",
            Action("Use the example", {"own_graph": False}),
        )
    both = Oracles(settings.graph, settings.s, settings.t, limit, **broken_rule(limit))
    return both.trial(scene_for(settings, both.touched(), weights=True), tell)
