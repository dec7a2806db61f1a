"""D_n as a panel, and the reason it is worth finding: shared by the lessons that build or hit it."""

from collections.abc import Collection, Mapping
from itertools import pairwise

from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.script import Script
from detour_lab.storyboard.excerpts import evenly, window
from detour_lab.storyboard.frames import Results
from detour_lab.storyboard.marks import Light, Mark, along, mark
from detour_lab.storyboard.panels import Table, row
from detour_lab.words import chain, compact, count

_MOST_ROWS = 14
_MOST_DRAWN = 40


def critical_marks(paths: Collection[list[str]]) -> list[Mark]:
    drawn = evenly(list(paths), _MOST_DRAWN)
    return [
        mark(
            "long",
            dict.fromkeys(v for path in drawn for v in path[1:]),
            dict.fromkeys(edge for path in drawn for edge in pairwise(path)),
        ),
        mark("deep", (path[-1] for path in drawn)),
    ]


def critical_light(run: Run, path: list[str]) -> Light:
    marks = (run.p, along("long", path, ends=False), mark("deep", path[-1:]))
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
    return Results(("x", "rho", "path"), rows)


def long_example(run: Run) -> tuple[int, list[str]] | None:
    """An edge that only a long detour serves best, with that detour."""
    solution = run.solution
    for edge in range(run.k):
        if solution.long_length(edge) < solution.short_length(edge):
            return edge, run.detour(edge) or []
    return None


def motivate(run: Run, script: Script) -> None:
    script.chapter = "The idea"
    table, L = critical_table(run, {}), run.L
    if example := long_example(run):
        edge, detour = example
        script.step(
            f"The best way round {run.edge(edge)} is a long detour: {len(detour) - 1} edges, more "
            f"than L = {L}. Knowing just one vertex on it would be enough to find it, by searching "
            "from there. But we do not know the long detours yet, and there could be n² of them.",
            None,
            run.rerouted(edge, detour, "long"),
            table,
        )
        marks = [run.p, *critical_marks([detour[: L + 1]])]
        x, start = (
            f"{run.say(detour[L])} here",
            f" Here ρ({run.brief(detour[L])}) = {run.index[detour[0]]}.",
        )
    else:
        script.step(
            f"A detour of more than L = {L} edges is long. Knowing just one vertex on it would be "
            "enough to find it, by searching from there. No edge of this P turns out to need one, "
            "but the algorithm cannot know that in advance.",
            None,
            [run.p],
            table,
        )
        marks, x, start = [run.p], "if there were one", ""
    script.step(
        f"So look only at a long detour’s first L = {count(L, 'edge')}, and call the vertex they end at x "
        f"({x}). Many detours may share that x. If we put a vertex on this first part, we catch them all.",
        None,
        marks,
        table,
    )
    script.step(
        "Where does a best detour through x leave P? At the earliest vertex of P that is within L edges of "
        f"x, since leaving later only adds steps along P. Call its index ρ(x).{start} So one path for each "
        "x is enough. These are the critical paths, and their set is Dₙ.",
        None,
        marks,
        table,
    )
