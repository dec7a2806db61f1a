"""Lessons ready to send, cached for all visitors by their settings."""

import json
from dataclasses import dataclass, replace

from detour_lab.caching import shared
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.player.old_steps import nearest_step
from detour_lab.player.payload import lesson_payload
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.frames import Lesson
from detour_lab.ui import turns
from detour_lab.ui.second_core import SecondCore

_CROWD = 3  # visitors who wait or compute
_MOST_ELEMENTS = 600  # vertices and edges of a graph whose lessons are quick
_second_core = SecondCore()


@dataclass(frozen=True)
class Prepared:
    settings: Settings
    lesson: Lesson  # without its frames, which are most of its memory and are in the payload
    payload: str


def _bytes(prepared: Prepared) -> int:
    """The payload's share also covers the scene, which it describes."""
    cells = len(prepared.lesson.results.rows) * len(prepared.lesson.results.columns)
    return 8 * len(prepared.payload) + 200 * cells + prepared.settings.source.bytes


@shared(_bytes)
def prepare(route: str, settings: Settings) -> Prepared:
    if _better_elsewhere(settings) and (found := _second_core.call(packed, route, settings)):
        return Prepared(settings, *found)
    with turns.turn():
        return Prepared(settings, *packed(route, settings))


@shared(lambda found: found[1].source.bytes)
def step_for_old_link(
    route: str, settings: Settings, step: int, detail: bool
) -> tuple[int, Settings]:
    """With the settings, so that the cache books the graph that its key holds."""
    with turns.turn():
        return nearest_step(route, LESSONS[route].build(settings), step, detail), settings


def packed(route: str, settings: Settings) -> tuple[Lesson, str]:
    lesson = LESSONS[route].build(settings)
    payload = json.dumps(lesson_payload(lesson), separators=(",", ":"))
    return replace(lesson, frames=(), branches=()), payload


def _better_elsewhere(settings: Settings) -> bool:
    """Only quick work goes: the second core shows no progress, and cannot be stopped."""
    graph = settings.graph
    small = len(graph) <= _MOST_ELEMENTS and len(graph) + graph.number_of_edges() <= _MOST_ELEMENTS
    if not small or settings.f > 2 or settings.hop_limit > 4 or settings.subgraphs > 100:
        return False
    if turns.waiting() >= _CROWD:
        _second_core.start()
    # Most graphs lean there, as this process also draws the pages. Each stays where its run is cached.
    lean = _CROWD if int(settings.source.digest, 16) % 3 else -_CROWD
    return _second_core.ready and _second_core.waiting < turns.waiting() + lean
