"""Lesson 7: a query. Tree walks give the edges of H, and Dijkstra on H gives the answer."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import pairwise

from algos.oracle.ft_tree import NO_PATH, TreeWalked
from algos.oracle.query import HubSettled, query
from algos.trace import Event
from detour_lab.graphs.builtin.samples import ORACLE_DEFAULT
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.common import plain_distance
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.oracle import real_weights, tree_walk
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import excerpt
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light, Link, Mark, along, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.roles import Role
from detour_lab.words import chain, count, listing, number, vertices

TITLE = "7 · The oracle"
PART = Part(
    TITLE,
    (
        "H’s vertices: s, t and the pivots B",
        "for each pair u, v of them: walk down FT(u, v)",
        "    give H an edge u→v of the length found",
        "run Dijkstra on H from s",
        "unfold each edge of H into its stored path",
    ),
    {
        "path": "best route before the failures",
        "detour": "one hop’s path",
        "focus": "this step",
        "tree": "settled",
        "faded": "the graph G",
        "long": "negative weight",
    },
)
_MOST_GRID_HUBS, _MOST_LINKS = 11, 45


def build(settings: Settings) -> Lesson:
    return _Query(OracleRun(settings)).lesson()


class _Query:
    def __init__(self, run: OracleRun) -> None:
        self.run, self.script = run, Script(PART)
        events: list[Event] = []
        self.answer = query(run.oracle, run.s, run.t, run.failures, events.append)
        self.walks = {(w.u, w.v): w for w in of_kind(events, TreeWalked)}
        self.dense = {pair: w for pair, w in self.walks.items() if w.reached is not NO_PATH}
        self.settled = of_kind(events, HubSettled)
        everyone = (run.s, *(hub.vertex for hub in self.settled), *run.oracle.pivots, run.t)
        self.hubs = [v for v in dict.fromkeys(everyone) if v not in run.failures]
        self.hubs.sort(key=lambda v: v == run.t)
        self.rank = {v: i for i, v in enumerate(self.hubs)}
        texts = [
            *map(run.say, self.hubs),
            *(run.length(w.reached.cost) for w in self.dense.values()),
        ]
        self.fits_a_grid = (
            len(self.hubs) <= _MOST_GRID_HUBS and max(map(len, texts), default=0) <= 4
        )
        self.failed = run.failed(run.failures)
        self.hub_marks = (mark("pivot", run.pivots), self.failed)
        self.faded = mark("faded", run.scene.vertices[:-1], run.scene.edges)
        self.ends = mark("plain", run.named((run.s, run.t)))

    def lesson(self) -> Lesson:
        run, script = self.run, self.script
        self._failures()
        real_weights.reweight(run, script)
        reduced_from = len(script.frames)
        if run.s in run.failures or run.t in run.failures:
            script.step(
                "s or t itself has failed, so the answer is ∞ at once.", None, [self.failed]
            )
        else:
            self._hubs()
            tree_walk.explain(run, script, self.walks.values(), self.answer)
            self._gather()
            self._dijkstra()
            self._unfold()
        script.frames[reduced_from:] = [
            replace(frame, edge_labels=run.edge_labels) for frame in script.frames[reduced_from:]
        ]
        self._conclude()
        rows = [
            (
                *run.named(pair),
                run.graph.length(w.reached.cost, *pair),
                " → ".join(run.named(w.reached.path())),
            )
            for pair, w in self.dense.items()
        ]
        results = Results(("from", "to", "length in H", "path"), rows)
        return Lesson(run.scene, script.frames, results, run.picks, wide_panel=True)

    def _failures(self) -> None:
        run = self.run
        before = run.ask(())
        was, now = (number(run.graph.length(a.cost, run.s, run.t)) for a in (before, self.answer))
        what = listing(map(run.spoken, run.failures)) or "nothing"
        self.script.chapter = "Failures"
        self.script.step(
            f"With everything working, s = {run.say(run.s)} is {was} from t = {run.say(run.t)}. Now {what} "
            f"{'have' if len(run.failures) > 1 else 'has'} failed, and the oracle answers {now}. The next "
            "steps show how, without a search of the graph.",
            None,
            [
                along("path", run.named(before.path or [])),
                along("answer", run.named(self.answer.path or [])),
                self.failed,
            ],
            Table(
                f"Failures: {len(run.failures)} of at most {run.f}",
                ("Failed", "On the old route?"),
                tuple(
                    row(run.spoken(a), "yes" if a in run.on_route(before.path or []) else "no")
                    for a in run.failures
                ),
                empty="None.",
            ),
            app_hint=f"Click edges or vertices to fail or repair them. At most f = {run.f} can fail at once; "
            "another click repairs the first.",
        )

    def _hubs(self) -> None:
        self.script.chapter = "H"
        self.script.step(
            f"The query never searches the graph. It builds a smaller graph H on s, t and the "
            f"surviving pivots: {vertices(len(self.hubs))} out of {self.run.graph.n:,}. An edge of H "
            f"is the best hop of at most L = {count(self.run.L, 'edge')} that avoids the failures, "
            "and an FT-tree has it ready.",
            0,
            self.hub_marks,
            self._matrix(()),
        )

    def _gather(self) -> None:
        run, script = self.run, self.script
        script.chapter = "Edges of H"
        leaving: dict[int, list[int]] = {u: [] for u in self.hubs}
        for u, v in self.dense:
            leaving[u].append(v)
        done: set[int] = set()
        for u, opening in excerpt(self.hubs, 9, "pivot"):
            done.add(u)
            if opening is None:
                continue
            reached = listing(map(run.say, leaving[u]), 6) or "no other vertex of H"
            lead = "The same walk is done for every pair. " * (u == run.s)
            earlier = [(a, v) for a in self.hubs if a in done and a != u for v in leaving[a]]
            script.step(
                f"{opening}{lead}From {run.say(u)}, hops of at most {count(run.L, 'edge')} reach "
                f"{reached}.",
                2,
                (self.faded, self.ends, *self.hub_marks),
                self._matrix(done, [(u, v) for v in leaving[u]], "focus"),
                links=self._links(earlier, "link")
                + self._links([(u, v) for v in leaving[u]], "focus", labelled=True),
            )
        script.step(
            f"H is complete: {count(len(self.dense), 'edge')}, counting each direction.",
            2,
            (self.faded, self.ends, *self.hub_marks),
            self._matrix(self.rank),
            links=self._links(self.dense, "link"),
            app_hint="Click any of them, in the picture or the table, to see its own tree walk.",
        )

    def _dijkstra(self) -> None:
        run, script = self.run, self.script
        script.chapter = "Dijkstra on H"
        tree: list[tuple[int, int]] = []
        distances: dict[str, str] = {}
        for hub, opening in excerpt(
            self.settled, 9, "step", lambda h: h.vertex in self.answer.stops
        ):
            name, length = run.say(hub.vertex), run.length(hub.cost)
            distances[run.names[hub.vertex]] = length
            if hub.vertex == run.s:
                text = f"Now plain Dijkstra runs on H, starting from s = {name} at distance 0."
            else:
                tree.append((hub.came_from, hub.vertex))
                hop = run.length(self.dense[tree[-1]].reached.cost)
                text = (
                    f"The nearest vertex not yet settled is {name}, by a hop from "
                    f"{run.say(hub.came_from)}: {distances[run.names[hub.came_from]]} + {hop} = {length}."
                    + " That is t."
                    * (hub.vertex == run.t)
                )
            if opening is not None:
                script.step(
                    opening + text,
                    3,
                    (self.faded, self.ends, *self.hub_marks),
                    self._matrix(self.rank, tree[-1:]),
                    links=self._links(self.dense, "link")
                    + self._links(tree[:-1], "tree")
                    + self._links(tree[-1:], "focus", labelled=True),
                    badges=dict([*distances.items()][-30:]),
                )

    def _unfold(self) -> None:
        run, script, answer = self.run, self.script, self.answer
        script.chapter = "Answer"
        if not answer.stops:
            script.step(
                "Dijkstra has run out of vertices without reaching t. Any surviving route would "
                "have shown up in H, so there is none.",
                3,
                self.hub_marks,
                self._matrix(self.rank),
            )
            return
        hops = list(pairwise(answer.stops))
        script.step(
            f"The shortest path in H is {run.route(answer.stops)}, of length "
            f"{run.length(answer.cost)}. Nothing in G is shorter: the true best route meets a pivot "
            f"at least every {count(run.L, 'edge')}, so each piece of it is an edge of H.",
            3,
            (self.faded, self.ends, *self.hub_marks),
            self._legs(0),
            links=self._links(hops, "answer", labelled=True),
        )
        for i, opening in excerpt(range(len(hops)), 6, "hop"):
            if opening is not None:
                (u, v), leg = hops[i], answer.legs[i]
                unfolded = [along("answer", run.named(earlier)) for earlier in answer.legs[:i]]
                script.step(
                    f"{opening}The hop from {run.say(u)} to {run.say(v)} unfolds into the path that "
                    f"its tree node stores: {run.route(leg)}.",
                    4,
                    (*unfolded, along("detour", run.named(leg)), *self.hub_marks),
                    self._legs(i + 1, i),
                    links=self._links(hops[i + 1 :], "link", labelled=True),
                )
        real_weights.show_tie(run, script, run.named(answer.path or []))

    def _conclude(self) -> None:
        run, settings = self.run, self.run.settings
        length = run.graph.length(self.answer.cost, run.s, run.t)
        marks: list[Mark] = [along("answer", run.named(self.answer.path or [])), *self.hub_marks]
        if run.reweighted and self.answer.stops:
            first, last = (number(run.graph.unscaled(run.graph.prices[v])) for v in (run.s, run.t))
            self.script.step(
                f"Last, undo the prices by adding φ(t) − φ(s): {run.length(self.answer.cost)} + "
                f"({last}) − ({first}) = {number(length)}, in the graph’s own weights.",
                4,
                marks,
                self._legs(len(self.answer.legs)),
            )
        failures = map(run.failure, run.failures)
        plain = plain_distance(settings.graph, settings.s, settings.t, failures, weighted=True)
        self.script.certify(
            (
                plain == float(length),
                f"The oracle answers {number(length)}. Checked independently: a plain search of the "
                f"whole graph, with the failed parts removed, gives {number(plain)}.",
            ),
            marks,
            self._legs(len(self.answer.legs)),
            app_hint="Click to fail something else, and the answer follows.",
        )

    def _links(
        self, pairs: Iterable[tuple[int, int]], role: Role, labelled: bool = False
    ) -> tuple[Link, ...]:
        run = self.run
        links: dict[tuple[int, int], Link] = {}
        known = [pair for pair in pairs if pair in self.dense]
        # Of an undirected pair, the direction that leads away from s is the one kept.
        for u, v in sorted(known, key=lambda pair: self.rank[pair[0]]):
            label = run.length(self.dense[u, v].reached.cost) if labelled else ""
            key = (u, v) if run.settings.graph.is_directed() else (min(u, v), max(u, v))
            links.setdefault(
                key,
                Link(
                    run.names[u],
                    run.names[v],
                    role,
                    label,
                    run.walk(u, v),
                    run.settings.graph.is_directed(),
                ),
            )
        # A large H would bury the picture; the table and the other links still tell the story.
        return () if role == "link" and len(links) > _MOST_LINKS else tuple(links.values())

    def _light(self, u: int, v: int) -> Light:
        run = self.run
        node = self.dense[u, v].reached if (u, v) in self.dense else NO_PATH
        caption = f"{run.say(u)} to {run.say(v)}: {run.describe(node)}"
        return Light(run.node_marks(u, v, node, run.failures), caption)

    def _matrix(
        self, known: Collection[int], marked: Collection[tuple[int, int]] = (), role: Role = "focus"
    ) -> Table:
        run = self.run

        def cell(u: int, v: int) -> Cell:
            if u == v or u not in known:
                return Cell("", "faded" if u == v else None)
            length = run.length(self.dense[u, v].reached.cost) if (u, v) in self.dense else "∞"
            marking = role if (u, v) in marked else None
            return Cell(length, marking, self._light(u, v), run.walk(u, v))

        if not self.fits_a_grid:
            pairs = [pair for pair in self.dense if pair[0] in known]
            pairs.sort(key=lambda pair: (pair not in marked, self.rank[pair[0]]))
            lines = tuple(row(run.say(u), run.say(v), cell(u, v)) for u, v in pairs[:_MOST_LINKS])
            title = f"H: {count(len(pairs), 'edge')}" + f" ({len(lines)} shown)" * (
                len(lines) < len(pairs)
            )
            return Table(title, ("From", "To", "Length"), lines, empty="None yet.")
        rows = tuple(row(run.say(u), *(cell(u, v) for v in self.hubs)) for u in self.hubs)
        columns = ("", *map(run.say, self.hubs))
        return Table("H: the hop from row to column", columns, rows, grid=True)

    def _legs(self, unfolded: int, current: int | None = None) -> Table:
        run, rows = self.run, []
        for i, (u, v) in enumerate([*pairwise(self.answer.stops)][:60]):
            hop = chain((run.say(u), run.say(v)))
            path = run.route(self.answer.legs[i], 5) if i < unfolded else ""
            length = run.length(self.dense[u, v].reached.cost)
            rows.append(row(hop, length, path, current=i == current, light=self._light(u, v)))
        columns = ("Edge of H", "Length", "Path in G")
        return Table("The answer, hop by hop", columns, tuple(rows), empty="There is no path.")


LESSON = Entry(
    "oracle",
    TITLE,
    "Answer a query by joining hops between pivots.",
    "Something has just failed. How do the stored trees give the new distance, without searching "
    "the graph?",
    build,
    controls.oracle_size,
    ORACLE_DEFAULT,
)
