"""Breaking lesson 2's shared search: sources too close together, or with no head starts."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from algos.replacement.short_detours import PhaseSearched
from algos.replacement.solve import Solution
from algos.trace import Event
from algos.variants import solve_with
from detour_lab.lessons.replacement.critical import look
from detour_lab.lessons.replacement.example import Example
from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.script import of_kind
from detour_lab.lessons.what_if.paths import band, on_graph, trial, wrong_edges
from detour_lab.lessons.what_if.trial import Experiment, Fault, Trial, back_to, picture
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.marks import Link, Mark, along, mark
from detour_lab.storyboard.panels import Cell, Panel, Table, row
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.scene import SOURCE
from detour_lab.words import count, number, path_vertex

_LEGEND: dict[Role, str] = {"link": "head start", "focus": "source"}


def too_close(run: Run) -> Trial:
    return _Search(run, spacing=run.L).trial(
        f"One search from r finds the short detours of several sources at once. The rule: they "
        f"stand 2L = {2 * run.L} apart on P, and each has a head start of L = {run.L} more than "
        "the last.",
        f"Put the sources only L = {run.L} apart. That needs half as many searches.",
    )


def no_head_starts(run: Run) -> Trial:
    return _Search(run, stagger=0).trial(
        "One search from r finds the short detours of several sources at once. The rule: r’s edge "
        f"to each source, its head start, weighs L = {run.L} more than the last.",
        "Let all of r’s edges weigh 0, so that every source counts from 0. They are still 2L "
        "apart.",
    )


class _Search:
    def __init__(self, run: Run, **broken_rule: Any) -> None:
        events: list[Event] = []
        self.run = run
        self.broken: Solution = solve_with(run.problem, events.append, **broken_rule)
        self.wrong = wrong_edges(run, self.broken.lengths)
        self.cell = self._false_cell()
        leave = self.cell[0] if self.cell else 0
        self.real, self.changed = (
            next(phase for phase in of_kind(log, PhaseSearched) if leave in phase.sources)
            for log in (run.events, events)
        )

    def _false_cell(self) -> tuple[int, int] | None:
        if self.wrong and (used := self.broken.short[self.wrong[0]]):
            return used.leave, used.rejoin - used.leave
        true = self.run.solution.table
        return next((at for at, value in self.broken.table.items() if true.get(at) != value), None)

    def trial(self, rule: str, change: str) -> Trial:
        before, after = self._sources(rule, self.real), self._sources(change, self.changed)
        fault = self._fault(*self.cell) if self.cell else None
        return trial(self.run, before, after, self.broken.lengths, fault)

    def _sources(
        self,
        text: str,
        phase: PhaseSearched,
        over: Sequence[Mark] = (),
        *panels: Panel,
        only: Sequence[int] = (),
        **extras: Any,
    ) -> Frame:
        run = self.run
        drawn = sorted(phase.sources.keys() & (only or evenly(list(phase.sources), 6)))
        return picture(
            text,
            [*run.g_prime, mark("focus", [SOURCE, *(run.path[i] for i in drawn)]), *over],
            *panels,
            links=tuple(Link(SOURCE, run.path[i], "link", str(phase.sources[i])) for i in drawn),
            legend=_LEGEND | {"wrong": "how the search got there"},
            **extras,
        )

    def _fault(self, i: int, j: int) -> Fault:
        run, L = self.run, self.run.L
        source, target = path_vertex(i), path_vertex(i + j)
        claimed, true = self.broken.table[i, j], run.solution.table.get((i, j), math.inf)
        walked = run.named(self.broken.short_detour(i, i + j))
        other, start = run.index[walked[0]], self.changed.sources[i]
        cells = Table(
            "The false cell",
            ("", "True", "Rule broken"),
            (row(f"RD[{i}, {j}]", number(true), Cell(str(claimed), "wrong")),),
        )
        truth = f"the best has {true}" if true < math.inf else "there is no short one"
        invented = picture(
            f"The table RD now promises a detour of {count(claimed, 'edge')} from {source} to "
            f"{target}. That route is invented: {truth}.",
            [run.p, *self._true_detour(i, j), *map(run.failed, self.wrong[:1])],
            cells,
            links=(Link(run.path[i], run.path[i + j], "wrong", f"{count(claimed, 'edge')}?"),),
            legend={"wrong": "invented detour", "detour": "true detour"},
            camera=look(run, run.path[i : i + j + 1]),
        )
        how = (
            f"{target} is now a source itself, so the search reaches it straight from r"
            if len(walked) == 1
            else f"The search reached {target} from another source, {path_vertex(other)}"
        )
        arrival: tuple[int, Role, str] = (start + claimed, "wrong", f"from {path_vertex(other)}")
        mistaken = self._sources(
            f"{how}, at distance {start + claimed}. That is in the band of {source}, the L "
            f"distances just above its head start, so it is taken for a detour from {source}.",
            self.changed,
            [along("wrong", walked)],
            band(start, L, source, [arrival]),
            cells,
            only=(i, other),
            badges={walked[-1]: str(start + claimed)},
        )
        return Fault(
            self.wrong[0] if self.wrong else None, invented, [mistaken, self._mended(i, j, walked)]
        )

    def _mended(self, i: int, j: int, walked: Sequence[str]) -> Frame:
        run, other = self.run, self.run.index[walked[0]]
        start, name = self.real.sources[i], path_vertex(other)
        true = run.solution.table.get((i, j), math.inf)
        arrivals: list[tuple[int, Role, str]] = []
        over = self._true_detour(i, j)
        if other in self.real.sources:
            late = self.real.sources[other] + len(walked) - 1
            arrivals.append((late, "rival", f"from {name}"))
            over.append(along("rival", walked, ends=False))
            said = f"the way from {name} arrives at {late}, too late to be mistaken"
        else:
            said = f"{name} is not a source of this search"
        if true < math.inf:
            arrivals.append((start + int(true), "detour", f"from {path_vertex(i)}"))
        elif not arrivals and (far := self.real.tree.distance(run.path[i + j])) < math.inf:
            arrivals.append((int(far), "rival", path_vertex(i + j)))
            over.append(along("rival", self.real.tree.path(run.path[i + j]), ends=False))
        return self._sources(
            f"With the rule back, {said}. Only a detour from {path_vertex(i)} can reach "
            f"{path_vertex(i + j)} inside that band, so RD[{i}, {j}] reads {number(true)}.",
            self.real,
            over,
            band(start, run.L, path_vertex(i), arrivals),
            only=(i, other, i + 2 * run.L),
        )

    def _true_detour(self, i: int, j: int) -> list[Mark]:
        solution = self.run.solution
        if (i, j) not in solution.table:
            return []
        return [along("detour", self.run.named(solution.short_detour(i, i + j)), ends=False)]


def _example(k: int, ways: Mapping[str, float]) -> Run:
    """With r below P."""
    run = Example(k, 3, 200, ways)
    ((name, layout),) = run.scene.layouts.items()
    layout = replace(layout, positions={**layout.positions, SOURCE: (run.x(3), 375)})
    run.scene = replace(run.scene, vertices=[*run.scene.vertices, SOURCE], layouts={name: layout})
    return run


SPACING = Experiment(
    "Sources L apart",
    "What if a search’s sources are L apart, not 2L?",
    back_to(2, "short-detours"),
    lambda: too_close(_example(7, {"0 a1 a2 a3 3": 140, "3 b1 b2 5": 110, "5 c1 c2 7": 110})),
    on_graph(too_close),
    "A source reads the $L$ vertices after it. With sources $2L$ apart, no other source lies "
    "among those, and the one before is too far back to reach them in time.",
)
HEAD_STARTS = Experiment(
    "No head starts",
    "What if the sources get no head starts?",
    back_to(2, "short-detours"),
    lambda: no_head_starts(_example(8, {"0 a1 a2 2": 110, "6 b1 2": 130, "6 c1 c2 8": 110})),
    on_graph(no_head_starts),
    "Spacing keeps earlier sources away, but an edge may lead backwards. Head starts make every "
    "later source arrive too late to be mistaken for this one.",
)
