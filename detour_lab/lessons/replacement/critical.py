"""D_n as marks and as a panel, and why it is worth finding."""

from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise

from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.script import Script
from detour_lab.storyboard.excerpts import evenly, window
from detour_lab.storyboard.frames import Results
from detour_lab.storyboard.marks import Light, Mark, along, mark
from detour_lab.storyboard.panels import Table, row
from detour_lab.words import chain, compact, count

_MOST_ROWS = 9
_MOST_DRAWN = 150


def critical_marks(paths: Iterable[list[str]]) -> list[Mark]:
    drawn = evenly(list(paths), _MOST_DRAWN)
    return [
        mark(
            "stored",
            dict.fromkeys(v for path in drawn for v in path[1:]),
            dict.fromkeys(edge for path in drawn for edge in pairwise(path)),
        ),
        mark("deep", (path[-1] for path in drawn)),
    ]


def critical_light(run: Run, path: list[str]) -> Light:
    marks = (run.p, along("stored", path, ends=False), mark("deep", path[-1:]))
    return Light(marks, chain(map(run.brief, path)))


def critical_table(run: Run, paths: Mapping[str, list[str]], new: Collection[str] = ()) -> Table:
    ends = list(paths)
    latest = ends.index(next(iter(new))) if new else len(ends)
    rows = [
        row(
            run.brief(x),
            run.index[paths[x][0]],
            compact(map(run.brief, paths[x])),
            current=x in new,
            light=critical_light(run, paths[x]),
        )
        for x in (ends[i] for i in window(len(ends), latest, _MOST_ROWS))
    ]
    shown = f" ({len(rows)} shown)" if len(rows) < len(ends) else ""
    title = f"Dₙ: {count(len(ends), 'path')} of L = {count(run.L, 'edge')}{shown}"
    return Table(title, ("x", "ρ(x)", "Path"), tuple(rows), empty="None so far.")


def critical_results(run: Run) -> Results:
    rows = [(x, run.index[path[0]], " → ".join(path)) for x, path in run.critical.items()]
    return Results(("x", "rho", "path"), rows, "All of Dₙ")


def look(run: Run, *routes: Iterable[str]) -> tuple[str, ...]:
    """The camera for a step about these vertices."""
    return tuple(dict.fromkeys(v for route in routes for v in route if v in run.shown))


def counted(route: list[str]) -> dict[str, str]:
    """Badges that count a route's edges; of a long one, only some."""
    return {route[i]: str(i) for i in evenly(range(1, len(route)), 9)}


def long_example(run: Run) -> tuple[int, list[str]] | None:
    """An edge that only a long detour serves best, with that detour: drawn, and not huge.

    If it can, the detour passes a pivot and does not just begin at one.
    """
    examples = [(i, run.detour(i) or []) for i in evenly(run.needing_long, 14)]
    return min(
        examples,
        key=lambda pair: (
            not run.is_drawn(pair[1]),
            set(run.pivots).isdisjoint(pair[1][1:-1]),
            abs(len(pair[1]) - run.L - 4),
        ),
        default=None,
    )


def motivate(run: Run, script: Script) -> None:
    script.chapter, L = "The idea", run.L
    example = long_example(run)
    if not example:
        script.step(
            f"A detour of more than L = {count(L, 'edge')} is long, and one vertex on it, a "
            "pivot, is enough to find it. No edge of this P needs one, but the algorithm cannot know that in "
            "advance: it lists how a long detour could begin.",
            None,
            [run.p, *(m for m in critical_marks(run.critical.values()) if m.role == "stored")],
            camera=look(run, run.path, *run.critical.values()),
        )
        first = next(filter(run.is_drawn, run.critical.values()), [])
        _trimmed(run, script, first, look(run, first))
        return
    edge, detour = example
    camera = look(run, detour)
    rerouted = run.rerouted(edge, detour, "long")
    script.step(
        f"The best way round {run.road(edge)} is a long detour: {len(detour) - 1} edges, more than "
        f"L = {L}. The table of short detours does not hold it.",
        None,
        rerouted,
        badges=counted(detour),
        camera=camera,
    )
    middle = len(detour) // 2
    halves = along("tree", detour[: middle + 1], False), along("rival", detour[middle:], False)
    script.step(
        "To find it, we need only one of its vertices, called a pivot. Given "
        f"{run.say(detour[middle])}, a search to it finds the first half and a search from it "
        "finds the second.",
        None,
        [*(m for m in rerouted if m.role != "long"), *halves, mark("pivot", [detour[middle]])],
        legend={"tree": "search to the pivot", "rival": "search from the pivot"},
        camera=camera,
    )
    _trimmed(run, script, detour[: L + 1], camera, run.failed(edge))


def _trimmed(
    run: Run, script: Script, beginning: list[str], camera: tuple[str, ...], *failed: Mark
) -> None:
    ends = beginning[-1:]
    script.step(
        f"To place pivots, trim every possible long detour to its first L = {count(run.L, 'edge')}, "
        "from P to some vertex x. We keep just one such critical path for each x: at most n "
        "paths, called Dₙ.",
        None,
        [run.p, along("long", beginning, ends=False), mark("deep", ends), *failed],
        badges=counted(beginning) | dict.fromkeys(ends, "x"),
        legend={"long": "first L edges of the detour", "deep": "x"},
        camera=camera,
    )
