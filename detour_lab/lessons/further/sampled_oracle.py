"""Why derandomize, for the oracle: Weimann and Yuster's random subgraphs and pivots."""

from itertools import pairwise

from algos.oracle.randomized import SampledOracle, SubgraphsChosen
from algos.trace import Event
from detour_lab import progress
from detour_lab.lessons.certificates.common import plain_distance
from detour_lab.lessons.further.odds import Odds, counts_up_to
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action, Refusal
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Mark, along, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.words import count, listing, number

PART = Part(
    "Why derandomize?",
    (
        "make many random subgraphs; store all their distances",
        "B ← a random sample of the vertices",
        "query: keep the subgraphs that lack every failure",
        "    H’s edge u→v ← the best of their u–v distances",
        "    run Dijkstra on H",
    ),
    {"faded": "dropped", "detour": "the sample’s route", "answer": "best route", "long": "missed"},
)
_MOST_WORK = 10_000_000  # edge scans for one query


def sample_size(settings: Settings) -> int:
    return len(OracleRun(settings).pivots) if settings.sampled is None else settings.sampled


def _work(run: OracleRun, pivots: int) -> float:
    usable = run.settings.subgraphs / max(run.L, 2) ** len(run.failures)
    return (usable * (pivots + 2) + run.settings.subgraphs) * (run.graph.n + len(run.graph.edges))


def odds(settings: Settings) -> Odds | None:
    """How often this one query goes wrong. None if the graph is too large."""
    run, seeds = OracleRun(settings), 60
    counts = counts_up_to(run.graph.n)
    if _work(run, run.graph.n // 2) * seeds * len(counts) > 4 * _MOST_WORK:
        return None
    best = run.graph.path_length(run.ask(run.failures).path)
    wrong = dict.fromkeys(counts, 0)
    for seed in range(seeds):
        progress.report("Rolling many oracles", seed / seeds)
        for size in counts:
            sampled = SampledOracle(run.graph, run.L, settings.subgraphs, size, seed)
            if run.graph.path_length(sampled.query(run.s, run.t, run.failures).path) == best:
                break  # a larger sample with this seed contains this one
            wrong[size] += 1
    return Odds({size: times / seeds for size, times in wrong.items()}, seeds, len(run.pivots))


def build(settings: Settings) -> Lesson:
    run, size = OracleRun(settings), sample_size(settings)
    if _work(run, size) > _MOST_WORK:
        raise Refusal(
            f"{count(settings.subgraphs, 'subgraph')} with {count(size, 'pivot')} is too much work "
            "on this graph. Use fewer of either.",
            Action("Use 10 of each", {"subgraphs": 10, "sampled": min(10, run.graph.n)}),
        )
    return _Roll(run, size).lesson()


class _Roll:
    def __init__(self, run: OracleRun, size: int) -> None:
        self.run, self.script = run, Script(PART)
        settings = run.settings
        self.sampled = SampledOracle(run.graph, run.L, settings.subgraphs, size, settings.seed)
        events: list[Event] = []
        self.answer = self.sampled.query(run.s, run.t, run.failures, events.append)
        self.usable = [i for event in of_kind(events, SubgraphsChosen) for i in event.usable]
        self.best = run.ask(run.failures).path or []
        self.got, self.exact = (
            run.graph.path_length(p or None) for p in (self.answer.path, self.best)
        )
        self.failed = run.failed(run.failures)
        self.pivots = mark("pivot", run.named(self.sampled.pivots))

    def lesson(self) -> Lesson:
        run, script, settings = self.run, self.script, self.run.settings
        best = [along("answer", run.named(self.best)), mark("pivot", run.pivots), self.failed]
        script.chapter = "Two ways"
        script.step(
            f"With {listing(map(run.spoken, run.failures)) or 'nothing'} failed, the deterministic "
            f"oracle answers {number(self.exact)}, for certain. Weimann and Yuster’s earlier oracle "
            "has neither FT-trees nor greedy. It uses luck twice.",
            None,
            best,
            self._table(0),
            app_hint="Click edges or vertices to change the failures.",
        )
        self._subgraphs()
        script.chapter = "The sample"
        script.step(
            f"Second, its pivots are a random sample: {len(self.sampled.pivots)} here. The hope is that "
            "the best route meets them often, and that each piece between two of them survives whole "
            "in some usable subgraph.",
            1,
            [self.pivots, self.failed],
            self._table(2),
        )
        self._outcome()
        failures = map(run.failure, run.failures)
        plain = plain_distance(settings.graph, settings.s, settings.t, failures, weighted=True)
        finding = (
            f"Checked independently: a plain search with the failed parts removed gives "
            f"{number(plain)}. The "
            f"deterministic oracle said {number(self.exact)}, and the randomized one {number(self.got)}."
        )
        script.certify((plain == float(self.exact), finding), best, self._table(3))
        results = Results(
            ("oracle", "answer"), [("deterministic", self.exact), ("randomized", self.got)]
        )
        return Lesson(run.scene, script.frames, results, run.picks)

    def _subgraphs(self) -> None:
        run, script = self.run, self.script
        total = len(self.sampled.dropped)
        script.chapter = "Subgraphs"
        script.step(
            f"First, before any query, it makes {count(total, 'random subgraph')} and stores all their "
            f"distances. Each drops every edge and vertex with probability "
            f"1/{round(1 / self.sampled.drop_rate)}. This is the first one.",
            0,
            self._subgraph(0),
            self._table(0),
        )
        script.step(
            f"A subgraph is usable for this query only if it happened to drop every failure; then "
            f"its paths are safe. That is true of {len(self.usable)} of the {total}.",
            2,
            [self.failed],
            self._table(1),
        )
        for i in evenly(self.usable, 5):
            kept = sum(self._survives(i, step) for step in pairwise(self.best))
            script.step(
                f"Subgraph {i + 1} is usable. Of the {count(max(len(self.best) - 1, 0), 'edge')} of the "
                f"best route, it keeps {kept}.",
                3,
                [
                    *self._subgraph(i),
                    *(
                        along("answer", run.named(e))
                        for e in pairwise(self.best)
                        if self._survives(i, e)
                    ),
                    self.failed,
                ],
                self._table(1),
            )

    def _outcome(self) -> None:
        run, script = self.run, self.script
        script.chapter = "Outcome"
        route = [along("detour", run.named(self.answer.path or [])), self.pivots, self.failed]
        if self.got == self.exact:
            text = f"Dijkstra on H gives {number(self.got)}, which is right. But this oracle cannot tell."
            script.step(
                text, 4, route, self._table(3), app_hint="Roll again, or use fewer subgraphs."
            )
            return
        stops = {run.s, run.t, *self.sampled.pivots}
        cuts = [at for at, v in enumerate(self.best) if v in stops]
        pieces = (self.best[a : b + 1] for a, b in pairwise(cuts))
        lost = next(p for p in pieces if not any(self._survives(i, p) for i in self.usable))
        script.step(
            f"Missed: the marked piece of the best route, from {run.say(lost[0])} to "
            f"{run.say(lost[-1])}, has no pivot inside it, and no "
            "usable subgraph kept it whole. So H does not know it.",
            3,
            [
                along("answer", run.named(self.best)),
                along("long", run.named(lost)),
                self.pivots,
                self.failed,
            ],
            self._table(2),
        )
        script.step(
            f"Dijkstra on H then wrongly reports {number(self.got)} instead of {number(self.exact)}, "
            "with no warning. More subgraphs and more pivots make that rarer, never impossible.",
            4,
            route,
            self._table(3),
        )

    def _survives(self, subgraph: int, path: list[int] | tuple[int, int]) -> bool:
        return self.sampled.dropped[subgraph].isdisjoint((*path, *self.run.on_route(path)))

    def _subgraph(self, i: int) -> list[Mark]:
        dropped = self.run.failed(sorted(self.sampled.dropped[i]))
        gone = set(dropped.vertices)
        touching = (edge for edge in self.run.scene.edges if not gone.isdisjoint(edge))
        return [mark("faded", dropped.vertices, (*dropped.edges, *touching))]

    def _table(self, known: int) -> Table:
        run, wrong = self.run, self.got != self.exact
        subgraphs = f"{len(self.usable)} usable of {len(self.sampled.dropped)} subgraphs"
        answer = Cell(number(self.got) + "  wrong" * wrong, "failed" if wrong else "answer")
        rows = (
            row("Short hops", "FT-trees", subgraphs if known >= 1 else ""),
            row(
                "Pivots",
                f"{len(run.pivots)}, greedy",
                f"{len(self.sampled.pivots)}, random" * (known >= 2),
            ),
            row("Answer", number(self.exact), answer if known >= 3 else ""),
        )
        return Table("Side by side", ("", "Deterministic", "Randomized"), rows)
