"""Things for the learner to build, each judged by the real algorithm."""

import math
from dataclasses import replace

from algos.replacement.long_detours import ThroughPivot, best_through
from algos.weighted import Element
from detour_lab import progress
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.replacement.critical import critical_light, critical_marks, long_example
from detour_lab.lessons.replacement.run import run_for
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action, Control, Picks, Refusal
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import along, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.words import chain, compact, count, listing, number

TITLE = "Challenges"
_BEAT_GREEDY = Part(
    "Match greedy",
    legend={"long": "path not yet hit", "deep": "end of a path", "pivot": "your pivot"},
)
_MOST_QUERIES = 4000


def hit_the_paths(settings: Settings) -> Lesson:
    run = run_for(settings)
    script = Script(_BEAT_GREEDY)
    chosen = [a[0] for a in settings.attempt if len(a) == 1]
    paths, target = list(run.critical.values()), len(run.pivots)
    hit_by = [next((v for v in chosen if v in path), None) for path in paths]
    unhit = [path for path, pivot in zip(paths, hit_by) if pivot is None]
    solved = bool(paths) and not unhit and len(chosen) <= target
    if not paths:
        text = run.why_no_critical_paths
    elif unhit:
        text = (
            f"Click vertices until every path of Dₙ holds one; click again to take one back. Greedy "
            f"needs {target}. You have {len(chosen)}, with {count(len(unhit), 'path')} still to hit."
        )
    else:
        number_of = run.problem.names.number
        searches = (ThroughPivot.search(run.problem, number_of(v)) for v in chosen)
        yours = replace(run.solution, long=best_through(run.problem, searches, None))
        right = sum(a == b for a, b in zip(yours.lengths, run.solution.lengths))
        ranking = "fewer than" if len(chosen) < target else "as few as" if solved else "more than"
        text = (
            f"Every path is hit with {count(len(chosen), 'pivot')}, {ranking} greedy’s {target}. Run "
            f"with your pivots, the algorithm gets {right} of {count(run.k, 'answer')} right."
            + " Can you do with fewer?"
            * (not solved)
        )
    rows = [
        row(
            compact(map(run.brief, path)),
            Cell(run.brief(pivot), "pivot") if pivot else "",
            light=critical_light(run, path),
        )
        for path, pivot in sorted(zip(paths, hit_by), key=lambda pair: pair[1] is not None)[:60]
    ]
    script.chapter = "Solved" if solved else "Your turn"
    script.step(
        text,
        None,
        [run.p, *critical_marks(unhit), mark("pivot", chosen)],
        Table("The paths of Dₙ", ("Path", "Hit by"), tuple(rows), empty="Dₙ is empty."),
        certified=solved or None,
    )
    results = Results(("pivot",), [(v,) for v in chosen])
    return Lesson(
        run.scene,
        script.frames,
        results,
        Picks("attempt", "Picks", settings.attempt, edges=False),
        suggestion=run.fuller_threshold,
    )


def needs_long_detour(settings: Settings) -> Verdict:
    run = run_for(settings)
    if example := long_example(run):
        edge, detour = example
        short = run.solution.short_length(edge)
        rival = "it has no short detour" if short == math.inf else f"a short one gives {short}"
        return True, (
            f"Solved. The edge from {run.path[edge]} to {run.path[edge + 1]} needs a long detour: "
            f"{chain(detour, 12)} has {len(detour) - 1} edges, more than L = {run.L}. It gives a route "
            f"of {run.solution.lengths[edge]} edges, and {rival}."
        )
    longest = max((len(d) - 1 for i in range(run.k) if (d := run.detour(i))), default=0)
    return False, (
        f"Not yet. With n = {len(run.graph)}, L is {run.L}, and the longest detour that any edge of P "
        f"needs has {count(longest, 'edge')}. Mind that new vertices can raise L."
    )


def worst_failures(settings: Settings) -> Lesson:
    run = OracleRun(settings)
    script = Script(Part("Do your worst", legend={"answer": "best route now"}))
    attempt = [a for a in settings.attempt if a not in ((settings.s,), (settings.t,))]
    failures = run.elements(attempt[-run.f :])
    path = run.ask(failures).path
    length, before = run.graph.path_length(path), run.graph.path_length(run.ask(()).path)
    worst = _longest_survivable(run)
    solved = length == worst and bool(failures)
    if length == math.inf:
        text = "That cuts t off altogether, which does not count. Click a failure to repair it."
    elif solved:
        text = f"The oracle says {number(length)}, and no {count(run.f, 'failure')} do worse."
    else:
        text = (
            f"Click up to {count(run.f, 'edge or vertex', 'edges or vertices')}, other than s and t, to "
            f"make the best route as long as you can without cutting t off. The oracle now says "
            f"{number(length)}; {number(worst)} is possible."
        )
    rows = (
        row("Nothing failed", number(before)),
        row(listing(map(run.spoken, failures)) or "Yours: none yet", number(length), current=True),
        row("The worst possible", number(worst)),
    )
    script.chapter = "Solved" if solved else "Your turn"
    script.step(
        text,
        None,
        [along("answer", run.named(path or [])), run.failed(failures)],
        Table("Distance from s to t", ("Failures", "Distance"), rows),
        certified=solved or None,
    )
    results = Results(("yours", "worst possible"), [(length, worst)])
    return Lesson(
        run.scene, script.frames, results, Picks("attempt", "Picks", settings.attempt, edges=True)
    )


def _longest_survivable(run: OracleRun) -> float:
    """Branch as an FT-tree does: only a failure on the current route can lengthen it."""
    worst = -math.inf
    level: set[frozenset[Element]] = {frozenset()}
    for depth in range(run.f + 1):
        if len(level) * (1 + len(run.pivots) // 30) > _MOST_QUERIES:
            raise Refusal("There are too many sets of failures to rank. Lower f, or move t nearer.")
        deeper = set()
        for done, failures in enumerate(level):
            progress.report("Finding the worst failures", done / len(level))
            if path := run.ask(sorted(failures)).path:
                worst = max(worst, run.graph.path_length(path))
                deeper |= {failures | {a} for a in run.on_route(path) if depth < run.f}
        level = deeper
    return worst


def build(settings: Settings) -> Lesson:
    return (worst_failures if settings.challenge == "failures" else hit_the_paths)(settings)


def _controls(settings: Settings) -> list[Control]:
    titles = {
        "pivots": "Match greedy",
        "detour": "Force a long detour",
        "failures": "Do your worst",
    }
    options = tuple(Action(title, {"challenge": c, "attempt": ()}) for c, title in titles.items())
    which = Control(
        "challenge", "Challenge", options, list(titles).index(settings.challenge), "switch"
    )
    sizes = {
        "pivots": [controls.threshold(settings)],
        "failures": [controls.most_failures(settings)],
    }
    return [which, *sizes.get(settings.challenge, [])]


LESSON = Entry(
    "challenges",
    TITLE,
    "Build something, and have it checked.",
    "Your turn: build something, and the real algorithm checks it.",
    build,
    _controls,
    "overlapping-paths",
)
