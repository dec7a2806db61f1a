"""Lessons ready to send, cached for all visitors by their settings."""

import json
from dataclasses import dataclass

from detour_lab.caching import shared
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.player.payload import lesson_payload
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.frames import Lesson
from detour_lab.ui.turns import turn


@dataclass(frozen=True)
class Prepared:
    settings: Settings
    lesson: Lesson
    payload: str


@shared(lambda prepared: 8 * len(prepared.payload) + prepared.settings.source.bytes)
def prepare(route: str, settings: Settings) -> Prepared:
    with turn():
        lesson = LESSONS[route].build(settings)
        return Prepared(settings, lesson, json.dumps(lesson_payload(lesson), separators=(",", ":")))
