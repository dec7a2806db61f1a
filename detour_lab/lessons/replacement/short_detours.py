"""Lesson 2: the phases that fill the table RD, and the window that reads it."""

from collections.abc import Callable
from functools import cache

from algos.replacement.short_detours import PhaseSearched, WindowMoved
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.detours import check_detour_table
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.excerpts import excerpt, window
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light, Link, Mark, along, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import SOURCE
from detour_lab.words import chain, count, listing, number, path_vertex

TITLE = "2 · Short detours"
PART = Part(
    TITLE,
    (
        "for each phase p = 0 … 2L − 1:",
        "    sources: every 2L-th vertex of P, from vₚ",
        "    join r to them with weights 0, L, 2L, …",
        "    search from r in G′",
        "    RD[i, j] ← distance to vᵢ₊ⱼ − weight of vᵢ, if ≤ L",
        "for each edge of P: slide the window, take its best",
    ),
    {"focus": "r and its sources", "faded": "not used", "detour": "short detour"},
)


def build(settings: Settings) -> Lesson:
    run = run_for(settings)
    lesson = _ShortDetours(run)
    lesson.introduce()
    lesson.phases()
    lesson.slide()
    table, script = run.solution.table, lesson.script
    script.certify(check_detour_table(run.graph, run.path, run.L, table), [run.p], lesson.grid())
    results = Results(
        ("i", "j", "from", "to", "edges"),
        [(i, j, run.path[i], run.path[i + j], edges) for (i, j), edges in sorted(table.items())],
    )
    return Lesson(run.scene, script.frames, results, suggestion=_fuller(run))


def _fuller(run: Run) -> Action | None:
    """When RD is empty: an L that makes the shortest detour short."""
    if run.solution.table:
        return None
    L = min((len(d) - 1 for i in range(min(run.k, 200)) if (d := run.detour(i))), default=0)
    fits = 0 < L <= run.settings.most_threshold
    return Action(f"Set L = {L} to fill RD", {"threshold": L}) if fits else None


class _ShortDetours:
    def __init__(self, run: Run) -> None:
        self.run, self.script = run, Script(PART)
        self.filled: set[int] = set()  # columns of RD
        self.light = cache(self._light)

    def introduce(self) -> None:
        run, script = self.run, self.script
        script.chapter = "The table"
        script.step(
            f"A detour is short if it has at most L = {count(run.L, 'edge')}. The table RD records "
            "them all: column i, row j will hold the length of the best short detour that leaves P "
            "at vᵢ and rejoins it j places later. P is shortest, so j cannot exceed L either.",
            None,
            run.g_prime,
            self.grid(),
        )
        saving = (
            f"But vertices 2L = {2 * run.L} apart on P can share one search, so {2 * run.L} "
            "searches, called phases, fill every column, however long P is. The gain is small at this "
            "size; with 10,000 vertices it is 200 searches instead of up to 10,000."
            if run.k > 2 * run.L
            else f"Vertices 2L = {2 * run.L} apart on P could share one search, called a phase. "
            f"This P has only {count(run.k, 'edge')}, so each phase has one source"
            + (f"; at L = {(run.k - 1) // 2} you would see them share." if run.k > 2 else ".")
        )
        script.step(
            f"One BFS in G′ from each vertex of P would fill one column each: "
            f"{count(run.k, 'search', 'searches')}. {saving}",
            0,
            run.g_prime,
            self.grid(),
        )

    def phases(self) -> None:
        phases = of_kind(self.run.events, PhaseSearched)
        for phase, opening in excerpt(phases, 12, "phase", lambda phase: phase.entries):
            if opening is None:
                self.filled |= phase.sources.keys()
                continue
            self.script.chapter = "Phases" if phase.phase else "Phase 0"
            self._phase(phase, opening)
            if phase.phase == 0 and len(phase.sources) > 1:
                self._why_apart(phase)

    def _phase(self, phase: PhaseSearched, opening: str) -> None:
        run, script = self.run, self.script
        first = phase.phase
        depths = self._depths(phase)
        sources = listing(map(path_vertex, phase.sources), 4)
        links = self._links(phase)
        around = next(iter(phase.entries), (first, 1))
        if len(phase.sources) > 1:
            weights = listing(map(str, phase.sources.values()), 4)
            joined = (
                f"A new vertex r is joined to the sources {sources} by edges of weight {weights}."
            )
        else:
            joined = f"Its only source is {run.v(first)}, joined to r by an edge of weight 0."
        heading = f"{opening}Phase {first}. {joined}"
        pending = self.grid(lambda i, j: "focus" if i in phase.sources else None, around)
        if phase.entries or first == 0:
            script.step(
                f"{heading} One search from r will fill the shaded cells of RD.",
                2,
                self._searched(phase, {}),
                pending,
                links=links,
            )
            heading = ""
        if phase.entries and sum(frame.question is not None for frame in script.frames) < 3:
            script.ask(self._which_length(phase, *around))
        self._waves(phase, depths, pending)

        self.filled |= phase.sources.keys()
        detours = [along("detour", self._route(i, j), ends=False) for i, j in [*phase.entries][:30]]
        script.step(
            f"{heading} {self._findings(phase)}".strip(),
            4,
            self._searched(phase, depths, detours),
            self.grid(lambda i, j: _fresh(phase, i, j), around),
            links=links,
            badges=self._distances(phase, depths),
        )

    def _waves(self, phase: PhaseSearched, depths: dict[str, int], grid: Table) -> None:
        distances = {v: int(phase.tree.distance(v)) for v, depth in depths.items() if depth}
        for distance in sorted(set(distances.values())):
            if not self.script.has_room_for_detail:
                return
            settled = {v: depths[v] for v, d in distances.items() if d <= distance}
            wave = listing(self.run.brief(v) for v, d in distances.items() if d == distance)
            self.script.step(
                f"At distance {distance} from r, the search reaches {wave}.",
                3,
                self._searched(phase, settled),
                grid,
                links=self._links(phase),
                badges=self._distances(phase, settled),
                detail=True,
            )

    def _findings(self, phase: PhaseSearched) -> str:
        if not phase.entries:
            return (
                f"The search comes back to no later vertex of P within L = {self.run.L} edges of a "
                "source: no short detour starts here, and the cells are ∞."
            )
        said = []
        for (i, j), edges in [*phase.entries.items()][:3]:
            weight = phase.sources[i]
            minus = f"{edges + weight} − {weight} = " if weight else ""
            said.append(
                f"{path_vertex(i + j)} at distance {edges + weight}, so RD[{i}, {j}] = {minus}{edges}"
            )
        more = len(phase.entries) - len(said)
        rest = f"{count(more, 'more cell')} fill the same way." if more > 1 else ""
        subtracted = any(phase.sources[i] for i, _ in [*phase.entries][:3])
        why = " Subtracting the weight of r’s edge leaves the detour’s own length." * subtracted
        return f"The search reaches {'; and '.join(said)}.{why} {rest}"

    def _why_apart(self, phase: PhaseSearched) -> None:
        run, L, script = self.run, self.run.L, self.script
        first, second = path_vertex(0), path_vertex(2 * L)
        base, links = self._searched(phase, {}), self._links(phase)
        script.chapter = "Why 2L apart"
        script.step(
            f"Could {second} spoil {first}’s column? That column accepts only distances up to "
            f"L = {L}. Anything that comes through {second} has paid {L} just to get there, and at "
            f"least 1 more: too much to be accepted.",
            4,
            base,
            self.grid(lambda i, j: "focus" if i == 0 else None),
            links=links,
            badges=dict.fromkeys(run.path[1 : L + 1], f"≥ {L + 1}"),
        )
        later = run.path[2 * L + 1 : 3 * L + 1]
        script.step(
            f"Could {first} spoil {second}’s column? That one accepts distances up to {L} + {L} = "
            f"{2 * L}. But P is a shortest path, so from {first} every vertex beyond {second} is "
            f"more than {2 * L} edges away. Neither source can pass for the other.",
            4,
            base,
            self.grid(lambda i, j: "focus" if i == 2 * L else None, (2 * L, 1)),
            links=links,
            badges={v: f"≥ {run.index[v]}" for v in later},
        )

    def slide(self) -> None:
        run, script = self.run, self.script
        script.chapter = "The window"
        for moved, opening in excerpt(
            of_kind(run.events, WindowMoved), 14, "edge", lambda m: m.best
        ):
            if opening is None:
                continue
            edge, best = moved.edge, moved.best
            cell = best and (best.leave, best.rejoin - best.leave)

            def role(i: int, j: int, edge: int = edge, cell: object = cell) -> Role | None:
                return "detour" if (i, j) == cell else "focus" if i <= edge < i + j else None

            if edge == 0:
                lead = (
                    f"Now use the table. A detour gets round {run.edge(0)} if it leaves before that "
                    "edge and rejoins after it: the shaded cells, called the window."
                )
            elif edge == 1:
                lead = (
                    f"For {run.edge(1)} the window slides: detours leaving at v₁ enter its priority "
                    "queue, and those rejoining at v₁ drop out."
                )
            else:
                lead = f"{opening}The window slides to {run.edge(edge)}."
            if best and cell:
                found = (
                    f"Its best is RD[{cell[0]}, {cell[1]}]: prefix {best.leave} + detour "
                    f"{run.solution.table[cell]} + suffix {run.k - best.rejoin} = {best.length}."
                )
            else:
                found = "It holds only ∞: if this edge can be avoided, it takes a long detour."
            script.step(
                f"{lead} {found}",
                5,
                run.rerouted(edge, self._route(*cell) if cell else None, "detour"),
                self.grid(role, (edge, cell[1] if cell else 1)),
            )

    def grid(
        self,
        role: Callable[[int, int], Role | None] = lambda i, j: None,
        around: tuple[int, int] = (0, 1),
    ) -> Table:
        run = self.run
        columns = window(run.k, around[0], run.grid_columns)
        spans = window(min(run.L, run.k), around[1] - 1, 9)

        def cell(i: int, j: int) -> Cell:
            if i + j > run.k:
                return Cell("", "faded")
            if i not in self.filled:
                return Cell("", role(i, j))
            if (i, j) not in run.solution.table:
                return Cell("∞", role(i, j))
            return Cell(str(run.solution.table[i, j]), role(i, j), self.light(i, j))

        rows = tuple(row(f"j = {j + 1}", *(cell(i, j + 1) for i in columns)) for j in spans)
        partial = len(columns) < run.k or len(spans) < min(run.L, run.k)
        title = "RD[i, j]: edges in a detour from vᵢ to vᵢ₊ⱼ" + " (part)" * partial
        return Table(title, ("i =", *map(str, columns)), rows, grid=True)

    def _route(self, i: int, j: int) -> list[str]:
        return self.run.named(self.run.solution.short_detour(i, i + j))

    def _light(self, i: int, j: int) -> Light:
        route = self._route(i, j)
        caption = f"RD[{i}, {j}] = {len(route) - 1}: {chain(map(self.run.brief, route))}"
        return Light((*self.run.g_prime, along("detour", route, ends=False)), caption)

    def _depths(self, phase: PhaseSearched) -> dict[str, int]:
        """The drawn vertices within L edges of their source; the rest of the tree is never read."""
        tree, number_of = phase.tree, self.run.problem.names.number
        roots = tree.roots()
        reached = self.run.reached(tree)
        depths = {v: tree.distance(v) - tree.distances[roots[number_of(v)]] for v in reached}
        return {v: int(depth) for v, depth in depths.items() if depth <= self.run.L}

    def _searched(
        self, phase: PhaseSearched, reached: dict[str, int], found: list[Mark] | None = None
    ) -> list[Mark]:
        run = self.run
        tree = run.tree_mark(phase.tree, reached)
        sources = mark("focus", [SOURCE, *(run.path[i] for i in phase.sources)])
        return [*run.g_prime, tree, *(found or ()), sources]

    def _links(self, phase: PhaseSearched) -> tuple[Link, ...]:
        path = self.run.path
        return tuple(Link(SOURCE, path[i], "focus", str(w)) for i, w in phase.sources.items())

    def _distances(self, phase: PhaseSearched, reached: dict[str, int]) -> dict[str, str]:
        few = len(reached) <= self.run.most_badges
        badged = (v for v in reached if few or v in self.run.index)
        return {v: number(phase.tree.distance(v)) for v in badged}

    def _which_length(self, phase: PhaseSearched, i: int, j: int) -> Question:
        edges, route = phase.entries[i, j], self._route(i, j)
        why_not = {
            str(edges + 1): "Count edges, not vertices.",
            str(edges + phase.sources[i]): "That includes the weight of r’s edge.",
            str(j): "That is the distance along P, whose edges are not in G′.",
            "inf": "There is such a detour, and it is short.",
        }
        return Question(
            "number",
            f"What goes in RD[{i}, {j}], the fewest edges from {self.run.v(i)} to "
            f"{self.run.v(i + j)} without using P’s edges?",
            (str(edges),),
            f"{chain(map(self.run.brief, route))} has {count(edges, 'edge')}.",
            why_not,
            f"Start at {path_vertex(i)}, and count only edges that are not P’s.",
        )


def _fresh(phase: PhaseSearched, i: int, j: int) -> Role | None:
    return "detour" if (i, j) in phase.entries else "focus" if i in phase.sources else None


LESSON = Entry(
    "short-detours",
    TITLE,
    "All the short ones, from about √n searches.",
    "How can a few searches find every short detour, from every vertex of P?",
    build,
    lambda settings: [controls.threshold(settings)],
)
