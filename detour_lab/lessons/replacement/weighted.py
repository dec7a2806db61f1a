"""Lesson 5 with weights: Dijkstra per edge, Vickrey payments and the most vital edge."""

import math
from fractions import Fraction
from itertools import chain as chained

from algos import replacement_paths
from algos.replacement.per_edge import EdgeAvoided
from algos.trace import Event
from detour_lab import progress
from detour_lab.lessons.certificates.common import exact_weight
from detour_lab.lessons.certificates.detours import check_lengths
from detour_lab.lessons.replacement.run import Spine
from detour_lab.lessons.scenes import scene_for
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import evenly, excerpt
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import number

PART = Part(
    "5 · With weights",
    (
        "P ← Dijkstra from s to t",
        "for each edge e of P:",
        "    d(e) ← Dijkstra from s to t without e",
        "    payment ← ω(e) + d(e) − length of P",
        "most vital edge ← the one with the largest d(e)",
    ),
    {"faded": "not used"},
)


def build(settings: Settings) -> Lesson:
    return _Auction(settings).lesson()


def _watch(event: Event) -> None:
    if isinstance(event, EdgeAvoided):  # the length of P is not known here, so the bar eases in
        progress.report(f"Dijkstra without edge {event.edge + 1:,}", 1 - 60 / (60 + event.edge))


class _Auction:
    def __init__(self, settings: Settings) -> None:
        self.settings, graph = settings, settings.graph
        found = replacement_paths(graph, settings.s, settings.t, weight="weight", trace=_watch)
        self.spine = spine = Spine(found.path, graph.is_directed())
        self.lengths = found.lengths
        self.weights = [exact_weight(u, v, graph[u][v]) for u, v in spine.p.edges]
        self.total = sum(self.weights)
        self.payments = [
            math.inf if length == math.inf else float(Fraction(str(length)) - self.total + weight)
            for length, weight in zip(self.lengths, self.weights)
        ]
        self.detours = {
            i: (path := found.replacement(i)) and spine.detour_of(path)
            for i in evenly(range(spine.k), 400)
        }
        self.lights = {
            i: Light(spine.rerouted(i, detour, "detour"), self._outcome(i))
            for i, detour in self.detours.items()
        }

    def lesson(self) -> Lesson:
        spine, script = self.spine, Script(PART)
        script.chapter = "With weights"
        script.step(
            f"With weights, P is the cheapest path, of length {number(float(self.total))}. The "
            "paper’s speed-up needs every edge to count 1, so here we run Dijkstra once for each "
            "edge of P.",
            0,
            [spine.p],
            self._table(0),
        )
        script.step(
            "Why would anyone want these lengths? Say each edge has an owner, and its weight is the "
            "price the owner asks. The Vickrey rule pays each owner on P the most they could have "
            "asked and still been chosen. Then nobody gains by lying about their cost.",
            3,
            [spine.p],
            self._table(0),
        )
        script.chapter = "Payments"
        for (i, light), opening in excerpt([*self.lights.items()], 14, "edge"):
            if opening == "" and i == 1 and self.lengths[i] < math.inf:
                script.ask(self._how_much(i))
            if opening is not None:
                script.step(opening + light.caption, 3, light.marks, self._table(i + 1, i))
        script.chapter = "Most vital"
        vital = max(range(spine.k), key=lambda i: self.lengths[i])
        harm = (
            "t cannot be reached at all"
            if self.lengths[vital] == math.inf
            else f"the best route costs {number(self.lengths[vital])}"
        )
        script.step(
            f"The most vital edge is the one whose failure hurts most: {spine.edge(vital)}, from "
            f"{spine.v(vital)} to {spine.v(vital + 1)}. Without it {harm}.",
            4,
            spine.rerouted(vital, self.detours.get(vital), "detour"),
            self._table(spine.k, vital),
        )
        verdict = check_lengths(self.settings.graph, spine.path, self.lengths, weighted=True)
        script.certify(verdict, [spine.p], self._table(spine.k))

        touched = chained(spine.path, *(detour or () for detour in self.detours.values()))
        results = Results(
            ("edge", "from", "to", "weight", "replacement length", "Vickrey payment"),
            [
                (i, *edge, float(self.weights[i]), self.lengths[i], self.payments[i])
                for i, edge in enumerate(spine.p.edges)
            ],
        )
        return Lesson(scene_for(self.settings, touched, spine.path, True), script.frames, results)

    def _table(self, decided: int, current: int | None = None) -> Table:
        rows = [
            row(
                self.spine.edge(i),
                number(float(self.weights[i])),
                number(self.lengths[i]) if i < decided else "",
                Cell(number(self.payments[i]), "detour") if i < decided else "",
                current=i == current,
                light=light,
            )
            for i, light in self.lights.items()
        ]
        title = f"P has length {number(float(self.total))}"
        return Table(title, ("Edge", "Weight", "Route without it", "Payment"), tuple(rows))

    def _outcome(self, i: int) -> str:
        edge, weight, total = self.spine.edge(i), float(self.weights[i]), float(self.total)
        if self.lengths[i] == math.inf:
            return (
                f"Without {edge} there is no route. Its owner has a monopoly, and no price limit."
            )
        return (
            f"Without {edge} the best route costs {number(self.lengths[i])}. Its owner asks "
            f"{number(weight)} and is paid {number(weight)} + {number(self.lengths[i])} − "
            f"{number(total)} = {number(self.payments[i])}: at any higher price, the detour wins."
        )

    def _how_much(self, i: int) -> Question:
        return Question(
            "number",
            f"Without {self.spine.edge(i)} the best route costs {number(self.lengths[i])}. What is "
            "its owner paid?",
            (number(self.payments[i]),),
            self._outcome(i),
            {number(float(self.weights[i])): "That is only the asking price."},
            "Add the asking price to what the edge saves.",
        )
