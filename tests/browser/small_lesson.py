"""Lessons of a few steps, so that the player's tests do not depend on what the real ones say."""

from detour_lab.storyboard.frames import Frame, Lesson, Part, Results
from detour_lab.storyboard.panels import Table, row
from detour_lab.storyboard.sketch import sketch

HOSTILE = "</script><img src=x onerror=alert(1)> **$x$**"
SQUARE = sketch(
    {"a": (200, 100), "b": (680, 100), "c": (680, 300), "d": (200, 300)},
    [("a", "b"), ("b", "c"), ("a", "d"), ("d", "c")],
)
PART = Part("A small lesson", ("first line", "second line"))
TABLE = Table("Lengths", ("to", "length"), (row("b", 1), row("c", 2)))


def step(narration="Some words.", chapter="One", **extras):
    return Frame(PART, chapter, narration, **{"line": 0, "panels": (TABLE,), **extras})


def lesson(*frames, **extras):
    return Lesson(SQUARE, frames, Results((), []), **extras)
