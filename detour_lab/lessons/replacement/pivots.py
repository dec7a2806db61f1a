"""Lesson 4: greedy picks pivots until every path of D_n holds one."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from itertools import pairwise

from algos.greedy import PivotPicked
from algos.numbering import Vertex
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.critical import check_hits
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.greedy import MOST_BARS, counter_bars, tied_with, which_pivot
from detour_lab.lessons.replacement.critical import critical_light, critical_marks, long_example
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import excerpt, window
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light, Mark, mark
from detour_lab.storyboard.panels import Bar, Bars, Cell, Table, row
from detour_lab.words import compact, count, listing, vertices

TITLE = "4 · Pivots"
PART = Part(
    TITLE,
    (
        "c(v) ← how many paths of Dₙ contain v",
        "while some path is not hit:",
        "    add the v with the largest c(v) to R",
        "    remove its paths; lower their counters",
    ),
    {"long": "path not yet hit", "answer": "path just hit", "deep": "end of a path"},
)


def build(settings: Settings) -> Lesson:
    run = run_for(settings)
    lesson = _Pivots(run)
    if run.critical:
        lesson.count_up()
        lesson.pick()
        lesson.bound()
    else:
        lesson.script.chapter = "Nothing to hit"
        lesson.script.step(run.why_no_critical_paths, 1, [run.p], lesson.table())
    marks = [run.p, *critical_marks(lesson.paths), mark("pivot", run.pivots)]
    lesson.script.certify(check_hits(lesson.paths, run.pivots), marks, lesson.table())
    rows = [(n, pick.vertex, len(pick.hits)) for n, pick in enumerate(lesson.picks, 1)]
    results = Results(("pick", "pivot", "paths hit"), rows)
    return Lesson(run.scene, lesson.script.frames, results, suggestion=run.fuller_threshold)


class _Pivots:
    def __init__(self, run: Run) -> None:
        self.run, self.script = run, Script(PART)
        self.paths = list(run.critical.values())
        self.picks = of_kind(run.events, PivotPicked)
        self.hit_by: dict[int, Vertex] = {}
        self.taken: list[str] = []

    def count_up(self) -> None:
        run, script, paths = self.run, self.script, self.paths
        script.chapter = "The goal"
        script.step(
            f"Dₙ has {count(len(paths), 'critical path')}, and wherever a long detour is needed, a best one "
            "begins with one of them. We want a small set R of vertices, the pivots, with at least "
            "one on every path. Each pivot will cost two searches, so fewer is faster.",
            None,
            self._state(),
            self.table(),
        )
        script.step(
            f"Each path has L + 1 = {run.L + 1} of the {vertices(len(run.graph))}, so a large "
            "enough random sample would probably hit them all. That is what earlier algorithms did. "
            "Because we know the paths, we can choose on purpose and be certain.",
            None,
            self._state(),
            self.table(),
        )
        script.chapter = "Counters"
        so_far: Counter[str] = Counter()
        for i, path in enumerate(paths[:5]):
            shared = [run.brief(v) for v in path if so_far[v]]
            so_far.update(path)
            lead = "Give each vertex a counter c(v): the number of paths it lies on. " * (i == 0)
            overlap = f" It overlaps earlier paths at {listing(shared, 4)}." if shared else ""
            script.step(
                f"{lead}The path to {run.say(path[-1])} adds 1 to each of its "
                f"{vertices(len(path))}.{overlap}",
                0,
                [run.p, *critical_marks([path])],
                self._bars(so_far, [v for v, _ in so_far.most_common(MOST_BARS)]),
                self.table([i]),
                badges=self._badges(so_far),
            )
        counters = self.picks[0].counters
        script.step(
            f"With all {count(len(paths), 'path')} counted, the counters show where they overlap. "
            "A pivot on a high counter hits many paths at once.",
            1,
            self._state(),
            self._bars(counters, counters.highest(MOST_BARS)),
            self.table(),
            badges=self._badges(counters),
        )

    def pick(self) -> None:
        run, script = self.run, self.script
        script.chapter = "Greedy picks"
        for (at, pick), opening in excerpt(list(enumerate(self.picks)), 10, "pick"):
            if opening == "" and at < 3 and pick.vertex in run.shown:
                script.ask(which_pivot(pick, run.shown, run.say))
            self.taken.append(pick.vertex)
            self.hit_by |= dict.fromkeys(pick.hits, pick.vertex)
            if opening is not None:
                self._show_pick(at, pick, opening)

    def _show_pick(self, at: int, pick: PivotPicked, opening: str) -> None:
        run, script = self.run, self.script
        ties = [run.brief(v) for v in tied_with(pick) if v != pick.vertex]
        tie = f" It ties with {listing(ties, 3)}; any would do." if ties else ""
        on_path = " A pivot may lie on P: its paths start there." * (pick.vertex in run.index)
        just_hit = [
            mark("answer", self.paths[i][1:], pairwise(self.paths[i])) for i in pick.hits[:12]
        ]
        script.step(
            f"{opening}Pick {at + 1} is {run.say(pick.vertex)}: it lies on "
            f"{count(len(pick.hits), 'path')} not yet hit, and no vertex lies on more.{tie}{on_path}",
            2,
            self._state(just_hit),
            self._bars(pick.counters, pick.counters.highest(MOST_BARS), pick.vertex),
            self.table(pick.hits),
            badges=self._badges(pick.counters),
        )
        left = len(self.paths) - len(self.hit_by)
        after = self.picks[at + 1].counters if left else {}
        script.step(
            f"Remove what {run.say(pick.vertex)} hits, and lower the counters along it, so that the "
            "next pick earns nothing for a path that is already hit. "
            + (f"Still to hit: {count(left, 'path')}." if left else "No path is left."),
            3,
            self._state(),
            self._bars(after, self.picks[at + bool(left)].counters.highest(MOST_BARS)),
            self.table(),
            badges=self._badges(after),
        )

    def bound(self) -> None:
        run, script = self.run, self.script
        n, q, size = len(run.graph), len(self.paths), run.L + 1
        bound = math.floor(n / size * math.log(q) + 1)
        bars = Bars(
            "Pivots, against the guarantee",
            (Bar("greedy took", len(self.taken), "pivot"), Bar("guaranteed at most", bound)),
            max(bound, len(self.taken)),
        )
        script.chapter = "Why so few"
        script.step(
            f"Each path covers {size} of the {n:,} vertices, so some vertex always lies on at least "
            f"{size}/{n:,} of the paths that are left. Removing that share each time takes at most "
            f"{count(bound, 'pick')}; greedy needed {len(self.taken):,}. The guarantee pays when there are "
            "many paths: even n of them need only about √n log n pivots.",
            1,
            self._state(),
            bars,
            self.table(),
        )
        example = long_example(run)
        if example and (passed := [v for v in self.taken if v in example[1]]):
            edge, detour = example
            script.step(
                f"This is what the pivots are for. The long detour round {run.edge(edge)} passes "
                f"{run.say(passed[0])}. Searching to and from that pivot will find it.",
                None,
                [*run.rerouted(edge, detour, "answer"), mark("pivot", self.taken)],
                bars,
                self.table(),
            )

    def _state(self, over: Collection[Mark] = ()) -> list[Mark]:
        unhit = [path for i, path in enumerate(self.paths) if i not in self.hit_by]
        return [self.run.p, *critical_marks(unhit), *over, mark("pivot", self.taken)]

    def _badges(self, counters: Mapping[str, int]) -> dict[str, str]:
        badged = [v for v in self.run.shown if counters.get(v)]
        return {
            v: str(counters[v])
            for v in sorted(badged, key=lambda v: -counters[v])[: self.run.most_badges]
        }

    def _bars(
        self, counters: Mapping[str, int], order: list[str], picked: str | None = None
    ) -> Bars:
        run = self.run

        def light(v: str) -> Light:
            caption = f"c({run.brief(v)}) = {counters.get(v, 0):,}"
            return Light((*self._state(), mark("focus", [v])), caption)

        full = len(self.picks[0].hits)
        return counter_bars(
            "The highest counters c(v)", counters, order, full, run.brief, light, picked
        )

    def table(self, current: Collection[int] = ()) -> Table:
        run = self.run
        rows = [
            row(
                compact(map(run.brief, self.paths[i])),
                Cell(run.brief(self.hit_by[i]), "pivot") if i in self.hit_by else "",
                current=i in current,
                light=critical_light(run, self.paths[i]),
            )
            for i in window(len(self.paths), min(current, default=0), 12)
        ]
        title = f"Dₙ: {len(self.hit_by):,} of {count(len(self.paths), 'path')} hit"
        return Table(title, ("Path", "Hit by"), tuple(rows), empty="Dₙ is empty.")


LESSON = Entry(
    "pivots",
    TITLE,
    "Hit them greedily.",
    "How do we put a vertex on every critical path, using few vertices and no luck?",
    build,
    lambda settings: [controls.threshold(settings)],
)
