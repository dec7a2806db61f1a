"""The problem before any theory: fail an edge of P and see the way round it."""

import math

from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import evenly
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import chain, count, number

TITLE = "What if an edge fails?"
_MOST_EDGES = 120


def build(settings: Settings) -> Lesson:
    run = run_for(settings)
    script = Script(Part(TITLE, legend={"faded": "bypassed"}))
    edges = evenly(range(run.k), _MOST_EDGES)
    lights = {i: Light(run.rerouted(i, run.detour(i), "detour"), _story(run, i)) for i in edges}
    rows = {i: _cells(run, i) for i in edges}

    def table(current: int | None, revealed: bool = True) -> Table:
        lines = [
            row(
                *(rows[i] if revealed else (rows[i][0], "?", "")), current=i == current, light=light
            )
            for i, light in lights.items()
        ]
        title = f"P has {count(run.k, 'edge')}. If one of them fails…"
        return Table(title, ("Failed edge", "Best route", "Extra"), tuple(lines))

    script.chapter = "Try it"
    script.step(
        f"The thick line is P, a shortest path from s to t: {count(run.k, 'edge')}.",
        None,
        [run.p],
        table(None, revealed=False),
        hint="Click any edge of P to make it fail, and the best way round it appears. The arrow keys go "
        "through them one by one.",
    )
    script.ask(_first_guess(run))
    script.chapter = "An edge fails"
    for i, light in lights.items():
        opened_by = (run.path[i], run.path[i + 1])
        script.step(light.caption, None, light.marks, table(i), opened_by=opened_by)
    agreed, finding = run.verdict
    finding += " Finding this whole table faster than by one BFS per edge is what comes next."
    script.certify((agreed, finding), [run.p], table(None))
    return Lesson(run.scene, script.frames, lengths_table(run))


def lengths_table(run: Run) -> Results:
    solution = run.solution
    return Results(
        ("edge", "from", "to", "short detour", "through a pivot", "replacement length"),
        [
            (i, *run.path[i : i + 2], solution.short_length(i), solution.long_length(i), length)
            for i, length in enumerate(solution.lengths)
        ],
    )


def _first_guess(run: Run) -> Question:
    return Question(
        "number",
        f"If {run.edge(0)} fails, how many edges has the best route from s to t?",
        (number(run.solution.lengths[0]),),
        _story(run, 0),
        otherwise="Count every edge from s to t, not just the detour’s.",
    )


def _cells(run: Run, i: int) -> tuple[Cell | str, ...]:
    length = run.solution.lengths[i]
    if length == math.inf:
        return run.edge(i), "none", Cell("cut off", "failed")
    return run.edge(i), count(length, "edge"), f"+{number(length - run.k)}"


def _story(run: Run, i: int) -> str:
    detour, length = run.detour(i), run.solution.lengths[i]
    if detour is None:
        return f"Without {run.edge(i)} there is no way from s to t: every route uses this edge."
    extra = f"{number(length - run.k)} more than P" if length > run.k else "no more than P"
    return (
        f"Without {run.edge(i)}, the best route takes the detour "
        f"{chain(map(run.brief, detour), 8)}. It has {count(length, 'edge')}, {extra}."
    )


LESSON = Entry(
    "start",
    TITLE,
    "",
    "If an edge of the shortest path from s to t fails, what is the best route left? That is the "
    "edge’s replacement path.",
    build,
)
