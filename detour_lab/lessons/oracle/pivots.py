"""The chapter on B: greedy hits the long paths that the FT-trees store."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from algos.greedy import PivotPicked
from algos.oracle.build import PathsCollected
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.lessons.certificates.critical import check_hits
from detour_lab.lessons.greedy import MOST_BARS, counter_bars, which_pivot
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.script import Script
from detour_lab.storyboard.excerpts import evenly, excerpt
from detour_lab.storyboard.marks import Light, Mark, along, mark
from detour_lab.storyboard.panels import Bars
from detour_lab.words import clipped, count, vertices


@dataclass
class Stage:
    input: PathsCollected
    picks: list[PivotPicked] = field(default_factory=list)


def choose(run: OracleRun, script: Script) -> list[Stage]:
    stages: list[Stage] = []
    for event in run.built.events:
        if isinstance(event, PathsCollected):
            stages.append(Stage(event))
        elif isinstance(event, PivotPicked):
            stages[-1].picks.append(event)

    script.chapter = "Pivots B"
    half, best = run.L // 2, run.named(run.ask(()).path or [])
    route = along("path", best)
    script.step(
        f"The trees know only paths of up to L = {count(run.L, 'edge')}. A longer route, like this one from "
        "s to t, must be cut into such hops at chosen vertices: the pivots, a set called B. They must "
        "work for every route, under any failures.",
        3,
        [route],
    )
    script.step(
        f"Any stretch of {count(half, 'edge')} (half of L) of a best route is itself a best path, so some "
        "tree stores it. Put a pivot on every stored path that long. Then two stretches in a row hold "
        "two pivots, and they are at most L edges apart."
        if half
        else "With L = 1 a hop is a single edge, so every vertex has to be a pivot.",
        3,
        [route, along("long", best[len(best) // 3 :][: half + 1])],
    )
    taken: list[str] = []
    for stage in stages:
        _stage(run, script, stage, taken)
    script.step(
        f"B has {len(taken):,} of the {vertices(run.graph.n)}. A share this large is normal for a "
        "small L: the guarantee is about (n ⁄ L) log n, which thins out only as L grows with n.",
        3,
        [route, mark("pivot", taken)],
    )
    return stages


def _stage(run: OracleRun, script: Script, stage: Stage, taken: list[str]) -> None:
    paths, picks = stage.input.paths, stage.picks
    found = count(len(paths), "path")
    fewest = count(stage.input.fewest_edges, "edge")
    if run.settings.build == "basic":
        narration = f"The trees hold {found} of at least {fewest}, counting each once."
    elif stage.input.stage == 1:
        narration = (
            "Reading every leaf’s path would be too slow, so greedy runs in two stages. The first "
            f"takes only inner nodes, roots included, but shorter paths: {found} of at least {fewest}."
        )
    else:
        narration = (
            "That leaves the leaves. One Dijkstra found many of their paths, and near its target they "
            f"merge, as branches of a tree do. So stage two hits just the shared last {fewest}, not each "
            f"path. It has {found} that stage one missed."
        )

    def bars(at: int, picked: str | None = None) -> Bars:
        counters = picks[at].counters

        def light(v: str) -> Light:
            caption = f"c({clipped(v)}) = {counters[v]:,}"
            return Light((mark("pivot", taken), mark("focus", [v])), caption)

        title, full = "The highest counters c(v): paths not yet hit", len(picks[at].hits)
        return counter_bars(
            title, counters, counters.highest(MOST_BARS), full, clipped, light, picked
        )

    if not picks:
        script.step(f"{narration} Nothing is left to do.", 3, [mark("pivot", taken)])
        return
    script.step(
        f"{narration} As in lesson 4, each vertex counts the paths it lies on.",
        3,
        [mark("pivot", taken)],
        bars(0),
    )
    if not taken:
        script.ask(which_pivot(picks[0], run.scene.vertices, clipped))
    left = len(paths)
    for (at, pick), opening in excerpt(list(enumerate(picks)), 7, "pick"):
        taken.append(pick.vertex)
        left -= len(pick.hits)
        if opening is not None:
            script.step(
                f"{opening}Greedy picks {clipped(pick.vertex)}, which lies on "
                f"{count(len(pick.hits), 'path')} not yet hit"
                f"{' (a few are drawn)' * (len(pick.hits) > 3)}. "
                + (f"Still to hit: {left:,}." if left else "All are hit."),
                3,
                [*_some(run, [paths[i] for i in evenly(pick.hits, 3)]), mark("pivot", taken)],
                bars(at, pick.vertex),
            )


def _some(run: OracleRun, paths: Sequence[Sequence[int]]) -> list[Mark]:
    return [along("long", run.named(path)) for path in paths]


def check(run: OracleRun, stages: Sequence[Stage]) -> Verdict:
    return check_hits([run.named(p) for stage in stages for p in stage.input.paths], run.pivots)
