"""k simple shortest paths: the deviation tree, and the heap of candidates."""

import math
from collections.abc import Sequence
from itertools import chain as chained
from itertools import islice, pairwise

from algos import k_shortest_paths
from algos.replacement.k_paths import PathOutput, TaskSolved
from algos.trace import Event
from detour_lab import progress
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.lessons.certificates.ranking import check_ranking
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement.run import counts_edges
from detour_lab.lessons.scenes import scene_for
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import MOST_PATHS, Settings
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.excerpts import evenly, rounded, route_text
from detour_lab.storyboard.frames import Lesson, Note, Part, Results
from detour_lab.storyboard.marks import Light, Mark, along, mark
from detour_lab.storyboard.panels import Table, Tree, TreeNode, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import clipped, compact, count, subscript

TITLE = "k shortest paths"
PART = Part(
    TITLE,
    (
        "output the shortest path; push its best replacement",
        "repeat: pop the best candidate Q and output it",
        "    run 1: Q’s parent again, without Q’s first new edge",
        "    run 2: Q itself, leaving only after that edge",
    ),
    {
        "path": "path searched from",
        "answer": "path output",
        "detour": "candidate’s detour",
        "failed": "banned",
        "tree": "fixed prefix",
    },
    {"k": "How many paths are asked for."},
)
NOTES = (
    Note(
        "Invariant",
        "Each simple path not yet output belongs to exactly one search in the heap, and that "
        "search’s candidate is at least as short. So the heap’s best is the next path.",
    ),
    Note(
        "Proof idea",
        "Outputting a candidate splits its search in two: the paths that take its first new edge "
        "at that point, and those that do not. Each half is again a second-shortest-path problem.",
    ),
    Note(
        "Cost",
        r"Two replacement-path runs for each path: $\tilde O(km\sqrt n)$ for $k$ paths, where Yen’s "
        "algorithm takes $O(kmn)$. With weights, each run is a guided search, which is usually fast "
        "but has no better guarantee than Yen’s.",
    ),
    Note(
        "Try this",
        "Ask for many paths, and see the deviation tree deepen or the heap run dry.",
        Action(f"List {MOST_PATHS} paths", {"paths": MOST_PATHS}),
    ),
)


def build(settings: Settings) -> Lesson:
    return _Ranking(settings).lesson()


def _name(rank: int) -> str:
    return "P" + subscript(rank + 1)


class _Ranking:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.script = settings, Script(PART)
        self.events: list[Event] = []
        weight = "weight" if settings.weighted else None
        paths = k_shortest_paths(settings.graph, settings.s, settings.t, weight, self._note)
        self.exhausted = len(list(islice(paths, settings.paths))) < settings.paths
        self.output: list[PathOutput] = []
        self.tasks: dict[int, TaskSolved] = {}
        self.heap: list[TaskSolved] = []

    def _note(self, event: Event) -> None:
        self.events.append(event)
        progress.report("Ranking paths", len(self.events) / (3 * self.settings.paths))

    def lesson(self) -> Lesson:
        settings, script = self.settings, self.script
        for before, event in pairwise([None, *self.events]):
            if isinstance(event, PathOutput):
                self._output(event)
            elif isinstance(event, TaskSolved):
                self._task(event, first_run=isinstance(before, PathOutput))
        last = [along("answer", self.output[-1].path)]
        script.step(
            "The heap is empty: there are no more simple paths."
            if self.exhausted
            else f"That makes {count(len(self.output), 'path')}; later ones are not "
            "computed until they are asked for. "
            "Every path belongs to exactly one search, so none is missed or repeated, and "
            "each costs two replacement-path runs.",
            1,
            last,
            *self._panels(),
        )
        script.certify(self._check(), last, *self._panels())
        candidates = (task.candidate or () for task in self.tasks.values())
        touched = chained(self.output[0].path, *candidates)
        rows = [(out.rank + 1, out.length, " → ".join(out.path)) for out in self.output]
        return Lesson(
            scene_for(settings, touched, weights=settings.weighted),
            script.frames,
            Results(("rank", "length", "path"), rows, "The paths in order"),
            wide_panel=True,
            notes=NOTES,
            caveat="" if settings.weighted else counts_edges(settings),
        )

    def _output(self, event: PathOutput) -> None:
        script, name = self.script, _name(event.rank)
        if event.task is None:
            script.chapter = name
            text = (
                f"The shortest path is {name}: {_route(event.path)}, of length "
                f"{rounded(event.length)}. Which comes second? Any other simple path, one that repeats "
                f"no vertex, must miss at least one edge of {name}. So it is the best of {name}’s "
                "replacement paths."
            )
        else:
            if len(set(map(_key, self.heap))) > 1 and self._heap_is_legible:
                routes = tuple(along("rival", task.candidate or ()) for task in self.heap)
                legend = {"rival": "the candidates"}
                script.ask(self._which_next(event), marks=routes, panels=(), legend=legend)
            script.chapter = name
            task = self.tasks[event.task]
            self.heap.remove(task)
            text = (
                f"The best candidate leaves the heap and becomes {name}: {_route(event.path)}, of "
                f"length {rounded(event.length)}. It branches off {_name(task.rank)} at "
                f"{clipped(event.path[event.leaves_at or 0])}, so it hangs below it in the tree."
            )
        self.output.append(event)
        marks = [along("answer", event.path)]
        script.step(text, min(event.rank, 1), marks, *self._panels(focus=event.rank))

    def _task(self, task: TaskSolved, first_run: bool) -> None:
        path, name, latest = self.output[task.rank].path, _name(task.rank), self.output[-1]
        self.tasks[task.task] = task
        if task.task == 0:
            self._each_edge(task, path)
            line, lead = (
                0,
                f"One replacement-path run gives all {count(len(task.lengths), 'length')}.",
            )
        elif first_run:
            u, v = map(clipped, task.banned[-1])
            line = 2
            lead = (
                f"That search’s other paths either avoid the edge from {u} to {v}, or take it as "
                f"{_name(latest.rank)} does. Run 1 bans it, and searches from {name} again."
            )
        else:
            line = 3
            lead = (
                f"Run 2 is for the paths that take it: keep {name} fixed as far as "
                f"{clipped(path[task.start])}, and find its best replacement from there on."
            )
        if task.candidate:
            self.heap.append(task)
            found = f"The best joins the heap, with length {_key(task)}."
        else:
            found = "There is none, so nothing joins the heap."
        self.script.step(f"{lead} {found}", line, self._marks(task), *self._panels(new=task))

    def _each_edge(self, task: TaskSolved, path: Sequence[str]) -> None:
        edges = list(pairwise(path))
        for done, i in enumerate(shown := evenly(range(len(edges)), 5), 1):
            rows = [
                row("→".join(map(clipped, edges[j])), rounded(task.lengths[j]), current=j == i)
                for j in shown[:done]
            ]
            length = task.lengths[i]
            outcome = "there is no path" if length == math.inf else f"the best is {rounded(length)}"
            self.script.step(
                f"Without {'→'.join(map(clipped, edges[i]))}, {outcome}.",
                0,
                [along("path", path), mark("failed", edges=[edges[i]])],
                Table("Replacement paths of P₁", ("Without", "Length"), tuple(rows)),
            )

    def _marks(self, task: TaskSolved) -> tuple[Mark, ...]:
        path = self.output[task.rank].path
        own = set(pairwise(path))
        new = [edge for edge in pairwise(task.candidate or ()) if edge not in own]
        return (
            along("path", path),
            along("tree", path[: task.start + 1] if task.start else ()),
            mark("detour", (v for _, v in new[:-1]), new),
            mark("failed", edges=task.banned),
        )

    def _panels(
        self, focus: int | None = None, new: TaskSolved | None = None
    ) -> tuple[Tree, Table]:
        nodes = tuple(
            TreeNode(
                None if out.task is None else self.tasks[out.task].rank,
                _name(out.rank)
                + ("" if out.leaves_at is None else f" at {clipped(out.path[out.leaves_at])}"),
                rounded(out.length),
                "focus" if out.rank == focus else None,
                Light((along("answer", out.path),), f"{_name(out.rank)}: {_route(out.path)}"),
            )
            for out in self.output
        )
        rows = tuple(
            row(
                _label(task),
                _key(task),
                _name(task.rank),
                compact(map(clipped, task.candidate or ())),
                current=task is new,
                light=Light(self._marks(task), _route(task.candidate or ())),
            )
            for task in self.heap
        )
        columns = ("Candidate", "Length", "Off", "Path")
        return (
            Tree("Deviation tree: where each path leaves its parent", nodes),
            Table("Heap of candidates", columns, rows, empty="Empty."),
        )

    @property
    def _heap_is_legible(self) -> bool:
        """Whether each candidate can be written out in full, for the learner to measure."""
        paths = [task.candidate or () for task in self.heap]
        return len(paths) <= 5 and all(len(" ".join(path)) <= 24 for path in paths)

    def _which_next(self, event: PathOutput) -> Question:
        best = rounded(event.length)
        return Question(
            "choice",
            f"Which candidate becomes {_name(event.rank)}?",
            tuple(_spelt(task) for task in self.heap if _key(task) == best),
            f"The smallest length in the heap is {best}. Any candidate that short is right; the "
            "algorithm takes the oldest.",
            {_spelt(task): f"That one has length {_key(task)}." for task in self.heap},
            choices=tuple(map(_spelt, self.heap)),
        )

    def _check(self) -> Verdict:
        settings = self.settings
        output = [(out.path, out.length) for out in self.output]
        waiting = [(task.candidate or (), min(task.lengths)) for task in self.heap]
        ends = settings.s, settings.t
        return check_ranking(
            settings.graph, *ends, settings.paths, output, waiting, settings.weighted
        )


def _route(path: Sequence[str]) -> str:
    return route_text([clipped(v) for v in path])


def _key(task: TaskSolved) -> str:
    return rounded(min(task.lengths))


def _spelt(task: TaskSolved) -> str:
    return " ".join(task.candidate or ())


def _label(task: TaskSolved) -> str:
    return f"#{task.task + 1}"


LESSON = Entry(
    "k-paths",
    TITLE,
    "The second-shortest path, the third, and so on.",
    "What is the second-shortest route, and the third? Replacement paths list the k best in order.",
    build,
    lambda settings: [
        controls.choice(
            "paths",
            "How many paths",
            {k: count(k, "path") for k in range(1, MOST_PATHS + 1)},
            settings.paths,
        ),
        controls.lengths(settings),
    ],
    "many-routes",
)
