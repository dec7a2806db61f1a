"""Where a version 1 link's step number falls in today's lesson."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from detour_lab.storyboard.frames import Lesson


class _Chapter(NamedTuple):
    part: int  # which lesson of a story
    name: str
    steps: int
    steps_with_detail: int


@cache
def _released() -> dict[str, list[_Chapter]]:
    """By route, the chapters that each lesson had on its default graph when links stored steps."""
    routes = json.loads(Path(__file__).with_name("version_1_chapters.json").read_bytes())
    return {route: [_Chapter(*row) for row in rows] for route, rows in routes.items()}


def _whereabouts(part: int, chapter: str) -> tuple[int, str, str]:
    """From coarse to fine. The first word joins "Pivot b2" to "Pivot c1"."""
    return part, chapter.removeprefix("The ").partition(" ")[0].lower(), chapter


def nearest_step(route: str, lesson: Lesson, step: int, detail: bool) -> int:
    """As far through the same chapter; failing that one that begins alike, the part, or the whole."""
    old = [
        _whereabouts(chapter.part, chapter.name)
        for chapter in _released().get(route, ())
        for _ in range(chapter.steps_with_detail if detail else chapter.steps)
    ]
    titles = list(dict.fromkeys(frame.part.title for frame in lesson.frames))
    new = [_whereabouts(titles.index(f.part.title), f.chapter) for f in lesson.steps(detail)]
    if not old:
        return 0
    step = max(0, min(step, len(old) - 1))
    for shared in (3, 2, 1, 0):
        wanted = old[step][:shared]
        then, now = ([i for i, at in enumerate(x) if at[:shared] == wanted] for x in (old, new))
        if now:
            return now[round(then.index(step) / max(len(then) - 1, 1) * (len(now) - 1))]
    return 0
