"""Lesson 5: two searches from each pivot, the two queues, and the final table."""

import math

from algos.numbering import Array
from algos.replacement.long_detours import PivotSearched, ThroughPivot
from detour_lab.lessons import controls
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement import weighted
from detour_lab.lessons.replacement.problem import lengths_table
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import evenly, excerpt, window
from detour_lab.storyboard.frames import Lesson, Part
from detour_lab.storyboard.marks import Light, Mark, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.roles import Role
from detour_lab.words import count, listing, number, path_vertex

TITLE = "5 · Long detours"
PART = Part(
    TITLE,
    (
        "for each pivot r:",
        "    BFS into r in G′; Qᵢₙ key of vⱼ: j + d(vⱼ, r)",
        "    BFS out of r; Qₒᵤₜ key of vⱼ: d(r, vⱼ) + k − j",
        "    for each edge: min Qᵢₙ before it + min Qₒᵤₜ after",
        "each edge takes the better of short and long",
    ),
    {"faded": "not used", "detour": "short detour", "long": "detour through a pivot"},
)
_MOST_ROWS = 400


def build(settings: Settings) -> Lesson:
    if settings.weighted:
        return weighted.build(settings)
    run, script = run_for(settings), Script(PART)
    answers = _Answers(run)
    script.chapter = "The pivots"
    script.step(
        f"Every edge that needs a long detour has a best one through a pivot: "
        f"{listing(map(run.say, run.pivots), 4)}. So for each pivot, now called r, we ask: "
        "what is the best way "
        "round each edge of P that passes r?"
        if run.pivots
        else f"There are no pivots to search from. {run.why_no_critical_paths}",
        0,
        [*run.g_prime, mark("pivot", run.pivots)],
        answers.table(0),
    )
    searches = of_kind(run.events, PivotSearched)
    told = searches[:1] if run.scene.note else searches  # the others' routes are not in the picture
    for event, opening in excerpt(told, 4, "pivot", lambda event: len(event.improved)):
        if opening is not None:
            _Pivot(run, script, event.through).tell(opening, event is searches[0])
    answers.tell(script)
    return Lesson(run.scene, script.frames, lengths_table(run), suggestion=run.fuller_threshold)


class _Pivot:
    def __init__(self, run: Run, script: Script, through: ThroughPivot) -> None:
        self.run, self.script, self.through = run, script, through
        self.r = run.named([through.pivot])[0]
        self.served = [i for i in range(run.k) if through.lengths[i] < math.inf]

    def tell(self, opening: str, first: bool) -> None:
        self.script.chapter = f"Pivot {self.run.brief(self.r)}"
        self._search_in(opening)
        self._search_out()
        if not self.served:
            self.script.step(
                "No way in lies before a way out, so no route through this pivot gets round any "
                "edge. That is no harm: Dₙ holds every start a long detour could have, and some "
                "lead nowhere.",
                3,
                [*self.run.g_prime, mark("pivot", [self.r])],
                self._queues(3),
            )
        run, through = self.run, self.through
        drawn = [i for i in evenly(self.served, 60) if run.is_drawn(run.named(through.detour(i)))]
        main = evenly(drawn or self.served, 5 if first else 3)
        for edge in self.served:
            if edge in main or (len(self.served) <= 30 and self.script.has_room_for_detail):
                self._sweep(edge, explain=first and edge == main[0], detail=edge not in main)

    def _search_in(self, opening: str) -> None:
        run, through = self.run, self.through
        j = int(through.keys_in.argmin())
        if through.keys_in[j] < math.inf:
            d = number(through.inbound.distance(run.path[j]))
            example = (
                f"Leaving P at {path_vertex(j)} takes {j} along P + {d} to r = "
                f"{number(through.keys_in[j])}: that is its key in the queue Qᵢₙ, the cost from s."
            )
        else:
            example = "No vertex of P reaches it."
        self._show_search(
            f"{opening}Take r = {run.say(self.r)}. A BFS backwards from r, in G′, gives every "
            f"vertex’s distance to r. {example}",
            inbound=True,
            around=j,
        )

    def _search_out(self) -> None:
        run, through = self.run, self.through
        j = int(through.keys_out.argmin())
        if through.keys_out[j] < math.inf:
            d = number(through.outbound.distance(run.path[j]))
            example = (
                f"Rejoining at {path_vertex(j)} takes {d} from r + {run.k - j} along P = "
                f"{number(through.keys_out[j])}: that is its key in Qₒᵤₜ, the cost to t."
            )
        else:
            example = "It never gets back to P."
        self._show_search(
            f"A BFS forwards from r gives the distance from r to every vertex. {example}",
            inbound=False,
            around=j,
        )

    def _show_search(self, narration: str, inbound: bool, around: int) -> None:
        run = self.run
        tree = self.through.inbound if inbound else self.through.outbound
        reached = run.reached(tree)
        badged = (
            reached if len(reached) <= run.most_badges else [v for v in reached if v in run.index]
        )
        self.script.step(
            narration,
            1 if inbound else 2,
            [*run.g_prime, run.tree_mark(tree, reached, inbound), mark("pivot", [self.r])],
            self._queues(1 if inbound else 2, around=around),
            badges={v: number(tree.distance(v)) for v in badged},
        )

    def _sweep(self, edge: int, explain: bool, detail: bool) -> None:
        run, through = self.run, self.through
        a, b = through.leave(edge), through.rejoin(edge)
        lead = (
            f"To get round {run.edge(edge)}, leave P before it and rejoin after it. So Qᵢₙ holds "
            "only the vertices before the edge, and Qₒᵤₜ those after (shaded); moving on one edge "
            "moves one vertex across."
            if explain
            else f"For {run.edge(edge)}, Qᵢₙ holds the vertices up to {path_vertex(edge)}, and "
            "Qₒᵤₜ the rest."
        )
        self.script.step(
            f"{lead} The smallest keys are at {path_vertex(a)} and {path_vertex(b)}: "
            f"{number(through.keys_in[a])} + {number(through.keys_out[b])} = "
            f"{number(through.lengths[edge])} edges through {run.say(self.r)}.",
            3,
            [*run.rerouted(edge, run.named(through.detour(edge)), "long"), mark("pivot", [self.r])],
            self._queues(3, edge, edge),
            detail=detail,
        )

    def _queues(self, stage: int, edge: int | None = None, around: int = 0) -> Table:
        """Stage 1 has the keys into r, stage 2 both, and stage 3 the sums up to `edge`."""
        run, through = self.run, self.through
        columns = window(run.k + 1, around, run.grid_columns)

        def key(j: int, keys: Array, held: bool, best: int | None) -> Cell:
            role: Role | None = "long" if j == best else "focus" if held else None
            return Cell(number(keys[j]), role)

        leave, rejoin = (
            (None, None) if edge is None else (through.leave(edge), through.rejoin(edge))
        )
        ins = [key(j, through.keys_in, edge is not None and j <= edge, leave) for j in columns]
        outs = [key(j, through.keys_out, edge is not None and j > edge, rejoin) for j in columns]
        last = -1 if stage < 3 else run.k - 1 if edge is None else edge
        sums = [
            Cell(number(through.lengths[j]), "answer" if j == edge else None)
            if j <= last
            else Cell("", "faded" if j == run.k else None)
            for j in columns
        ]
        rows = (
            row("Qᵢₙ", *ins),
            row("Qₒᵤₜ", *(outs if stage > 1 else [""] * len(columns))),
            row("via r", *sums),
        )
        title = f"Keys for r = {run.brief(self.r)}; below, the best way round vⱼ→vⱼ₊₁"
        return Table(title, ("j =", *map(str, columns)), rows, grid=True)


class _Answers:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.edges = evenly(range(run.k), _MOST_ROWS)
        self.lights = {i: Light(self._marks(i), self._outcome(i)) for i in self.edges}

    def tell(self, script: Script) -> None:
        run = self.run
        script.chapter = "Final table"
        script.step(
            "Each edge now has two candidates: the best short detour, from the table RD, and the "
            "best route through any pivot. The shorter one is its replacement path.",
            4,
            [run.p, mark("pivot", run.pivots)],
            self.table(0),
        )
        asked: set[tuple[str, bool]] = set()
        for i, opening in excerpt(self.edges, 14, "edge", self._is_telling):
            if opening is None:
                continue
            # The short column is on show, so an edge that it wins would give its answer away.
            kind = self._winner(i), run.solution.short_length(i) < math.inf
            if opening == "" and kind not in asked and kind[0] != "short":
                asked.add(kind)
                script.ask(self._how_long(i))
            light = self.lights[i]
            script.step(opening + light.caption, 4, light.marks, self.table(i + 1, i))
        script.certify(
            run.verdict,
            [run.p, mark("pivot", run.pivots)],
            self.table(run.k),
            hint="Select a row of the table to draw its replacement path.",
        )

    def table(self, decided: int, current: int | None = None) -> Table:
        run, solution = self.run, self.run.solution
        rows = []
        complete = decided == run.k and current is None
        near = window(len(self.edges), self.edges.index(current or 0), 30)
        for i in self.edges if complete else (self.edges[at] for at in near):
            if i >= decided:
                rows.append(row(run.edge(i), number(solution.short_length(i)), "", ""))
                continue
            winner = self._winner(i)
            short = Cell(number(solution.short_length(i)), "detour" if winner == "short" else None)
            long = Cell(number(solution.long_length(i)), "long" if winner == "long" else None)
            verdict = Cell("no path", "failed") if winner == "none" else winner
            rows.append(
                row(run.edge(i), short, long, verdict, current=i == current, light=self.lights[i])
            )
        title = f"Edges from s to t after a failure (P has {run.k:,})"
        return Table(title, ("Failed edge", "Short", "Long (via pivot)", "Winner"), tuple(rows))

    def _is_telling(self, i: int) -> bool:
        varied = i == 0 or self._winner(i) != self._winner(i - 1) or i % 3 == 0
        return varied and self.run.is_drawn(self.run.detour(i))

    def _winner(self, i: int) -> str:
        solution = self.run.solution
        if solution.lengths[i] == math.inf:
            return "none"
        return "short" if solution.short_length(i) == solution.lengths[i] else "long"

    def _marks(self, i: int) -> tuple[Mark, ...]:
        run, through = self.run, self.run.solution.long[i]
        if through and self._winner(i) == "long":
            return *run.rerouted(i, run.detour(i), "long"), mark(
                "pivot", run.named([through.pivot])
            )
        return run.rerouted(i, run.detour(i), "detour")

    def _outcome(self, i: int) -> str:
        run, solution = self.run, self.run.solution
        short, long, edge = solution.short_length(i), solution.long_length(i), run.edge(i)
        through = solution.long[i]
        if through is None:
            if short == math.inf:
                return f"{edge} has neither kind of detour: without it, t cannot be reached."
            return (
                f"{edge}: a short detour gives {count(short, 'edge')}, and no pivot offers a way."
            )
        pivot = run.say(run.named([through.pivot])[0])
        if short == math.inf:
            return f"{edge} has no short detour. Only the long one through {pivot} saves it: {long} edges."
        if long < short:
            return (
                f"{edge}: the long detour through {pivot} wins, {long} edges against {short}. A "
                "longer detour can give a shorter route, because it replaces more of P."
            )
        outcome = "wins" if short < long else "ties and is kept"
        return f"{edge}: the short detour {outcome}, {short} edges against {long} through {pivot}."

    def _how_long(self, i: int) -> Question:
        run, solution = self.run, self.run.solution
        why_not = {
            str(run.k): "That is the length of P, which is broken.",
            number(solution.long_length(i)): "A short detour does better.",
            number(solution.short_length(i)): "Short detours are not the only candidates.",
        }
        return Question(
            "number",
            f"If {run.edge(i)} fails, how many edges has the best route from s to t?",
            (number(solution.lengths[i]),),
            self._outcome(i),
            why_not,
            "Add up the prefix, the detour and the suffix.",
        )


LESSON = Entry(
    "long-detours",
    TITLE,
    "Search from the pivots, and compare.",
    "How do the pivots reveal the long detours, and which kind of detour wins for each edge?",
    build,
    lambda settings: (
        [controls.threshold(settings)] * (not settings.weighted) + [controls.lengths(settings)]
    ),
)
