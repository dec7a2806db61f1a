"""What an experiment hands to the storyline that all of them share."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from detour_lab.lessons.certificates.common import Verdict
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.frames import Frame, Part
from detour_lab.storyboard.marks import Mark
from detour_lab.storyboard.panels import Panel
from detour_lab.storyboard.scene import Scene

_UNPLACED = Part("")


@dataclass(frozen=True)
class Answer:
    failure: str  # what fails
    true: float
    given: float  # with the rule broken

    @property
    def is_wrong(self) -> bool:
        return self.given != self.true


@dataclass(frozen=True)
class Fault:
    """One wrong answer or cell, looked at closely."""

    at: int | None  # its place among the answers; None if only a cell is wrong
    route: Frame  # the one missed or invented
    why: Sequence[Frame]


@dataclass(frozen=True)
class Trial:
    scene: Scene
    rule: Frame
    change: Frame
    answers: Sequence[Answer]
    overview: Frame  # the picture beside the answers; the storyline writes its narration
    verdict: Verdict  # on the true answers
    fault: Fault | None


@dataclass(frozen=True)
class Experiment:
    name: str
    question: str
    lesson: Action  # the way back
    on_example: Callable[[], Trial]
    on_graph: Callable[[Settings], Trial]
    moral: str  # Markdown


def picture(narration: str, marks: Iterable[Mark], *panels: Panel, **extras: Any) -> Frame:
    """A step that the storyline has yet to give a chapter."""
    return Frame(_UNPLACED, "", narration, None, tuple(marks), panels=panels, **extras)


def back_to(lesson: int, route: str) -> Action:
    return Action(f"Back to lesson {lesson}", route=route, chapter="Why it works")
