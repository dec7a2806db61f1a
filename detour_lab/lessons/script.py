"""Writing a lesson step by step, and folding a long run down to the steps worth showing."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar
from zlib import crc32

from algos.trace import Event
from detour_lab import progress
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.storyboard.frames import Frame, Part
from detour_lab.storyboard.marks import Mark
from detour_lab.storyboard.panels import Panel
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.scene import Scene

E = TypeVar("E", bound=Event)

_MOST_DETAIL_STEPS = 160
_MOST_DETAIL_MARKS = 150_000  # marked vertices and edges: the browser has to receive them all


class Script:
    def __init__(self, part: Part) -> None:
        self.part = part
        self.frames: list[Frame] = []
        self.chapter = ""
        self.scene: Scene | None = None  # while set, steps are drawn on it
        self._details = self._detail_marks = 0

    @property
    def has_room_for_detail(self) -> bool:
        return self._details < _MOST_DETAIL_STEPS and self._detail_marks < _MOST_DETAIL_MARKS

    def step(
        self,
        narration: str,
        line: int | None,
        marks: Iterable[Mark],
        *panels: Panel,
        **extras: Any,
    ) -> None:
        progress.report("Writing the lesson", len(self.frames) / _MOST_DETAIL_STEPS)
        camera = () if self.scene else None  # a sketch is drawn to be seen whole
        extras = {"scene": self.scene, "panels": panels, "camera": camera} | extras
        frame = Frame(self.part, self.chapter, narration, line, tuple(marks), **extras)
        self.frames.append(frame)
        if self.frames[-1].detail:
            self._details += 1
            self._detail_marks += sum(len(m.vertices) + len(m.edges) for m in frame.marks)

    def ask(self, question: Question, **picture: Any) -> None:
        """Ask over the latest main step, which must not give the answer away.

        `picture` replaces fields of that frame while the question is open.
        """
        at = max(i for i, frame in enumerate(self.frames) if not frame.detail)
        shown = replace(self.frames[at], **picture) if picture else None
        self.frames[at] = replace(self.frames[at], question=question, while_asking=shown)

    def certify(
        self, verdict: Verdict, marks: Iterable[Mark], *panels: Panel, **extras: Any
    ) -> None:
        self.chapter, self.scene = "Certificate", None
        self.step(verdict[1], None, marks, *panels, certified=verdict[0], **extras)


def choose(prompt: str, right: str, because: str, wrong: Mapping[str, str]) -> Question:
    """`wrong` gives each other choice with its fault. The order does not tell which is right."""
    choices = tuple(sorted([right, *wrong], key=lambda text: crc32((prompt + text).encode())))
    return Question("choice", prompt, (right,), because, wrong, choices=choices)


def yes_or_no(prompt: str, yes: bool, because: str) -> Question:
    right, wrong = ("Yes", "No") if yes else ("No", "Yes")
    return Question("choice", prompt, (right,), because, {wrong: because}, choices=("Yes", "No"))


def of_kind(events: Iterable[Event], kind: type[E]) -> list[E]:
    return [event for event in events if isinstance(event, kind)]
