"""Lesson 2: the table RD, and the phases that fill it."""

from collections.abc import Iterable
from itertools import islice, pairwise

from algos.replacement.short_detours import PhaseSearched
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.common import first_fault
from detour_lab.lessons.certificates.detours import check_detour_table, check_windows
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement import sliding_window, why_phases
from detour_lab.lessons.replacement.detour_table import Place, cell_name, columns, grid
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.replacement.ways_out import with_warnings
from detour_lab.lessons.script import Script, choose, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.frames import Lesson, Note, Part, Results
from detour_lab.storyboard.marks import Link, Mark, along, mark
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import SOURCE
from detour_lab.words import count, listing, number, path_vertex

TITLE = "2 · Short detours"
PART = Part(
    TITLE,
    (
        "for each of the 2L phases:",
        "    sources ← every 2L-th vertex of P",
        "    join r to them: head starts 0, L, 2L …",
        "    Dijkstra from r in G′",
        "    RD ← distance − head start, if ≤ L",
        "slide the window along P; take its best",
    ),
    {"focus": "source", "faded": "not used", "detour": "short detour"},
)
NOTES = (
    Note(
        "Invariant",
        r"After its phase, $RD[i, j]$ is the distance from $v_i$ to $v_{i+j}$ in $G'$ if that is "
        r"at most $L$, and $\infty$ otherwise. At edge $v_i \to v_{i+1}$, the window holds exactly "
        "the detours that leave at or before $v_i$ and rejoin after it.",
    ),
    Note(
        "Proof idea",
        r"Source number $q$ starts at $qL$, and its column accepts distances up to $qL + L$. A "
        r"later source starts at $qL + L$ already. An earlier one saves $L$ but lies $2L$ further "
        "back on a shortest path, so it arrives too late as well.",
        why_phases.CLOSER,
    ),
    Note(
        "Cost",
        r"At most $2L$ searches of $\tilde O(m)$ each, and $kL$ cells that each enter and leave "
        r"the queue once. At $L = \sqrt n$ that is $\tilde O(m\sqrt n)$.",
    ),
    Note(
        "Try this",
        "Start every source at 0, and see a backward edge invent a detour.",
        why_phases.LEVEL,
    ),
    Note(
        "Why edges are counted",
        r"With weights, a detour of few edges can skip any stretch of $P$, so $L$ rows no longer "
        "hold the short ones. Lesson 5 has another method for weights.",
        why_phases.HEAVY,
    ),
)
_MOST_DRAWN = 60


def build(settings: Settings) -> Lesson:
    run, script = run_for(settings), Script(PART)
    phases = sorted(of_kind(run.events, PhaseSearched), key=lambda phase: _dullness(run, phase))
    table = run.solution.table
    _introduce(run, script)
    _Phase(run, script, phases[0]).explain()
    why_phases.tell(script)
    _other_phases(run, script, phases)
    sliding_window.tell(run, script)

    detours = {place: run.short_detour(*place) for place in evenly(list(table), 2000)}
    best = {i: (run.solution.short_length(i), run.short_candidate(i)) for i in range(run.k)}
    script.certify(
        first_fault(
            check_windows(run.graph, run.path, table, best),
            check_detour_table(run.graph, run.path, run.L, table, detours),
        ),
        [run.p, *_detours(run, table)],
        grid(run, range(run.k)),
        camera=run.whole,
        offers=(Action("Practise filling RD", {"phase": "table"}, route="practice"),),
    )
    results = Results(
        ("i", "j", "from", "to", "edges"),
        [(i, j, run.path[i], run.path[i + j], edges) for (i, j), edges in sorted(table.items())],
        "All of RD’s finite cells",
    )
    lesson = Lesson(
        run.scene,
        script.frames,
        results,
        suggestion=_fuller(run),
        notes=NOTES,
    )
    return with_warnings(lesson, run)


def _fuller(run: Run) -> Action | None:
    """When RD is empty: an L that makes the shortest detour short."""
    if run.solution.table:
        return None
    L = min((len(d) - 1 for i in range(min(run.k, 200)) if (d := run.detour(i))), default=0)
    fits = 0 < L <= run.settings.most_threshold
    return Action(f"Set L = {L} to fill RD", {"threshold": L}) if fits else None


def _dullness(run: Run, phase: PhaseSearched) -> tuple[bool, int, bool]:
    """The phase to explain has a head start to subtract, and several sources that find something."""
    finders = {i for i, j in islice(phase.entries, 40) if run.is_drawn(run.short_detour(i, j))}
    return not any(phase.sources[i] for i in finders), -min(len(finders), 3), len(phase.sources) < 2


def _detours(run: Run, places: Iterable[Place]) -> list[Mark]:
    drawn = evenly(list(places), _MOST_DRAWN)
    return [along("detour", run.short_detour(*place), ends=False) for place in drawn]


def _introduce(run: Run, script: Script) -> None:
    script.chapter = "The table"
    table, L = run.solution.table, run.L
    drawn = [place for place in evenly(list(table), 200) if run.is_drawn(run.short_detour(*place))]
    if not drawn:
        script.step(
            f"A detour is short if it has at most L = {count(L, 'edge')}. The table RD records "
            "them: column i for where one leaves P, row j for how many edges of P it skips. "
            + ("None lies in the drawn part." if table else "At this L, P has none."),
            None,
            run.g_prime,
            grid(run),
        )
        return
    i, j = place = max(drawn, key=lambda place: (table[place] > place[1] > 1, table[place] <= 5))
    route, edges, skipped = run.short_detour(i, j), table[place], run.path[i : i + j + 1]
    detour, camera = along("detour", route, ends=False), (*route, *skipped)
    script.step(
        f"A detour is short if it has at most L = {count(L, 'edge')}. This one leaves P at "
        f"{run.v(i)}, rejoins it at {run.v(i + j)}, and has {edges}.",
        None,
        [run.p, detour],
        grid(run, around=place),
        edge_labels={edge: str(n) for n, edge in enumerate(pairwise(route), 1)},
        camera=camera,
    )
    panel = grid(run, [place], {place: "detour"}, place)
    script.step(
        f"The table RD will record them all. This one goes in column {i}, for where it leaves, "
        f"and row {j}, because it skips {count(j, 'edge')} of P.",
        None,
        [run.p, along("faded", skipped, ends=False), detour],
        panel,
        legend={"faded": "skipped"},
        camera=camera,
    )
    script.ask(
        choose(
            f"Could a detour of {count(edges, 'edge')} skip {edges + 1} edges of P?",
            "No, never",
            "It would be a shortcut, and P is a shortest path.",
            {"Yes, in some graphs": "Going that way would be shorter than P."},
        )
    )
    script.step(
        f"This detour has {count(edges, 'edge')} and skips {j}; to skip more than it has, it would "
        "have to beat P. So a short detour skips at most L, and L rows are enough.",
        None,
        [run.p, along("answer", skipped, ends=False), detour],
        grid(run, [place], columns(run, [i]) | {place: "detour"}, place),
        edge_labels={e: str(n) for way in (route, skipped) for n, e in enumerate(pairwise(way), 1)},
        legend={"answer": "P between the same ends"},
        camera=camera,
    )
    starts = [start for start, _ in drawn]
    i = max(starts, key=starts.count)
    found: dict[Place, Role] = {place: "detour" for place in table if place[0] == i}
    script.step(
        f"One search in G′ from {run.v(i)} fills its column, with ∞ where there is no short "
        f"detour. But {count(run.k, 'column')} that way would cost as many searches as the plain "
        "method.",
        None,
        [*run.g_prime, *_detours(run, found), mark("focus", [run.path[i]])],
        grid(run, [i], columns(run, [i]) | found, next(iter(found))),
        camera=tuple(v for place in found for v in run.short_detour(*place)),
    )


class _Phase:
    def __init__(self, run: Run, script: Script, phase: PhaseSearched) -> None:
        self.run, self.script, self.phase = run, script, phase
        self.sources = listing(map(path_vertex, phase.sources), 3)
        self.links = tuple(
            Link(SOURCE, run.path[i], "focus", str(start)) for i, start in phase.sources.items()
        )
        drawn = (p for p in phase.entries if run.is_drawn(run.short_detour(*p)))
        self.example = max(islice(drawn, 40), key=lambda p: phase.sources[p[0]] > 0, default=None)
        self.around = self.example or (phase.phase, 1)

    def explain(self) -> None:
        run, script, phase = self.run, self.script, self.phase
        script.chapter = f"Phase {phase.phase}"
        pending = grid(run, (), columns(run, phase.sources), self.around)
        starts = listing(map(str, phase.sources.values()), 3)
        if len(phase.sources) > 1:
            sharing = (
                f"So let sources 2L = {2 * run.L} apart share one search, called a phase. This "
                f"one will fill the columns of {self.sources} at once."
            )
            joined = (
                f"Join a new vertex r to them, by edges of weight {starts}. These head starts "
                "make each source begin counting L higher than the one before."
            )
        else:
            sharing = (
                f"So let sources 2L = {2 * run.L} apart share one search, called a phase. This P "
                f"is so short that {self.sources} has its phase to itself."
            )
            joined = (
                "A new vertex r is joined to each source. The edge’s weight is the source’s head "
                "start, where it begins counting: 0 for the first, then L, 2L, …"
            )
        sources = mark("focus", (run.path[i] for i in phase.sources))
        smaller = Action(f"Set L = {(run.k - 1) // 2}", {"threshold": (run.k - 1) // 2})
        offers = (smaller,) if 2 < run.k <= 2 * run.L else ()
        script.step(sharing, 1, [*run.g_prime, sources], pending, camera=run.whole, offers=offers)
        script.step(
            joined, 2, self._marks({}), pending, links=self.links, camera=(SOURCE, *run.whole)
        )
        reached = self._reached()
        for distance in sorted(set(reached.values()))[1:-1]:
            if script.has_room_for_detail:
                so_far = {v: d for v, d in reached.items() if d <= distance}
                wave = run.some([v for v, d in so_far.items() if d == distance])
                self._show(f"At distance {distance}, the search reaches {wave}.", so_far, True)
        self._show(
            "Run Dijkstra once, from r; we need only the first L edges after each source. Each "
            "number is a head start, plus the edges taken since.",
            reached,
        )
        if self.example:
            script.ask(
                self._which_length(self.example), camera=tuple(run.short_detour(*self.example))
            )
        self.read(self._subtraction(), set(phase.sources))

    def read(self, narration: str, filled: set[int], detail: bool = False) -> None:
        run, phase = self.run, self.phase
        badged = evenly(list(phase.entries), run.most_badges // 2)
        ends = (
            run.path[at]
            for i, j in [self.around] * bool(self.example) + badged
            for at in (i, i + j)
        )
        found: dict[Place, Role] = dict.fromkeys(phase.entries, "detour")
        self.script.step(
            narration,
            4,
            self._marks({}, _detours(run, phase.entries)),
            grid(run, filled, columns(run, phase.sources) | found, self.around),
            links=self.links,
            badges={v: number(phase.tree.distance(v)) for v in ends},
            camera=run.whole,
            detail=detail,
        )

    def _show(self, narration: str, reached: dict[str, int], detail: bool = False) -> None:
        run = self.run
        few = len(reached) <= run.most_badges
        self.script.step(
            narration,
            3,
            self._marks(reached),
            grid(run, (), columns(run, self.phase.sources), self.around),
            links=self.links,
            badges={v: str(d) for v, d in reached.items() if few or v in run.index},
            camera=run.whole,
            detail=detail,
        )

    def _reached(self) -> dict[str, int]:
        """The drawn vertices within L edges of their source; the rest of the tree is never read."""
        run, tree = self.run, self.phase.tree
        roots, number_of = tree.roots(), run.problem.names.number
        distances = {v: int(tree.distance(v)) for v in run.reached(tree)}
        return {
            v: d for v, d in distances.items() if d - tree.distances[roots[number_of(v)]] <= run.L
        }

    def _marks(self, reached: dict[str, int], found: Iterable[Mark] = ()) -> list[Mark]:
        run = self.run
        sources = mark("focus", [SOURCE, *(run.path[i] for i in self.phase.sources)])
        return [*run.g_prime, run.tree_mark(self.phase.tree, reached), *found, sources]

    def _subtraction(self) -> str:
        if not self.example:
            return (
                "Subtract the head start from a distance on P, and what is left is a detour’s "
                f"length. Here none that is drawn comes to L = {self.run.L} or less."
            )
        i, j = self.example
        edges, start = self.phase.entries[i, j], self.phase.sources[i]
        return (
            f"Subtract the head start to get the detour’s own length: {path_vertex(i + j)} is at "
            f"{edges + start}, so {cell_name((i, j))} = {edges + start} − {start} = {edges}. "
            "Anything above L becomes ∞."
        )

    def _which_length(self, place: Place) -> Question:
        (i, j), edges = place, self.phase.entries[place]
        return Question(
            "number",
            f"What goes in {cell_name(place)}, the length of the detour from {path_vertex(i)} to "
            f"{path_vertex(i + j)}?",
            (str(edges),),
            f"{self.run.route(self.run.short_detour(i, j))} has {count(edges, 'edge')}.",
            {
                str(j): "That is the distance along P, whose edges are not in G′.",
                str(edges + self.phase.sources[i]): "That still includes the head start.",
            },
            f"Subtract the head start of {path_vertex(i)} from the distance.",
        )


def _other_phases(run: Run, script: Script, phases: list[PhaseSearched]) -> None:
    script.chapter, script.scene = "Phases", None
    filled = set(phases[0].sources)
    for at, event in enumerate(phases[1:]):
        filled |= event.sources.keys()
        if at == 0 or (at < 40 and script.has_room_for_detail):
            phase = _Phase(run, script, event)
            lead = "Back on our graph, shift" if at == 0 else "Shift"
            phase.read(
                f"{lead} the sources along P, to {phase.sources}. One more search fills their "
                f"columns, and finds {count(len(event.entries), 'short detour')}.",
                filled,
                detail=at > 0,
            )
    saving = f"in place of {run.k:,}" if len(phases) < run.k else "as P is short"
    script.step(
        f"The other phases fill the rest: {count(len(phases), 'search', 'searches')} in all, "
        f"{saving}. However long P is, 2L = {2 * run.L} phases are enough.",
        0,
        [*run.g_prime, *_detours(run, run.solution.table)],
        grid(run, filled, dict.fromkeys(run.solution.table, "detour")),
        camera=run.whole,
    )


LESSON = Entry(
    "short-detours",
    TITLE,
    "All the short ones, from about √n searches.",
    "How can a few searches find every short detour, from every vertex of P?",
    build,
    lambda settings: [controls.threshold(settings)],
)
