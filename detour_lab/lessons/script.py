"""Writing a lesson step by step, and folding a long run down to the steps worth showing."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from algos.trace import Event
from detour_lab import progress
from detour_lab.lessons.frames import Frame, Mark, Panel, Part, Question
from detour_lab.words import count

T = TypeVar("T")
E = TypeVar("E", bound=Event)
Verdict = tuple[bool, str]  # whether an independent check agreed, and what it found

_MOST_DETAIL_STEPS = 160
_MOST_DETAIL_MARKS = 150_000  # marked vertices and edges: the browser has to receive them all


class Script:
    def __init__(self, part: Part) -> None:
        self.part = part
        self.frames: list[Frame] = []
        self.chapter = ""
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
        frame = Frame(self.part, self.chapter, narration, line, tuple(marks), panels=panels)
        self.frames.append(replace(frame, **extras))
        if self.frames[-1].detail:
            self._details += 1
            self._detail_marks += sum(len(m.vertices) + len(m.edges) for m in frame.marks)

    def ask(self, question: Question) -> None:
        """Ask over the latest main step, whose picture must not give the answer away."""
        at = max(i for i, frame in enumerate(self.frames) if not frame.detail)
        self.frames[at] = replace(self.frames[at], question=question)

    def certify(
        self, verdict: Verdict, marks: Iterable[Mark], *panels: Panel, **extras: Any
    ) -> None:
        self.chapter = "Certificate"
        self.step(verdict[1], None, marks, *panels, certified=verdict[0], **extras)


def of_kind(events: Iterable[Event], kind: type[E]) -> list[E]:
    return [event for event in events if isinstance(event, kind)]


def evenly(items: Sequence[T], most: int) -> list[T]:
    """At most `most` items, evenly spaced, the first and last among them.

    >>> evenly(range(10), 4)
    [0, 3, 6, 9]
    """
    if len(items) <= most:
        return list(items)
    return [items[i * (len(items) - 1) // max(most - 1, 1)] for i in range(most)]


def excerpt(
    items: Sequence[T], most: int, noun: str, telling: Callable[[T], object] = lambda _: True
) -> Iterator[tuple[T, str | None]]:
    """Every item, with the words that open its step, or None if it is folded away.

    >>> [opening for _, opening in excerpt("abcd", 2, "pick")]
    ['', None, None, '(Skipping 2 picks.) ']
    """
    shown = set(range(len(items)))
    if len(items) > most:
        preferred = [i for i, item in enumerate(items) if telling(item)]
        shown = {0, *evenly(preferred, most - 2), len(items) - 1}
    skipped = 0
    for i, item in enumerate(items):
        if i in shown:
            yield item, f"(Skipping {count(skipped, noun)}.) " if skipped else ""
        skipped = 0 if i in shown else skipped + 1
        if skipped:
            yield item, None


def window(size: int, around: int, most: int) -> range:
    """At most `most` positions out of `size`, near `around`. It moves in pages, not every step.

    >>> window(100, 50, 14)
    range(45, 59)
    """
    stride = max(most // 3, 1)
    start = max(0, min(around // stride * stride - stride + 1, size - most))
    return range(start, min(start + most, size))
