"""A printable A4 worksheet: a page for each question, then the answer key."""

from collections.abc import Iterator
from dataclasses import replace

from detour_lab import progress
from detour_lab.export.page import lettering
from detour_lab.export.page.drawing import INK, LEADING, QUIET, Box, Drawing, Pen, Rectangle, Text
from detour_lab.export.page.exercises import Exercise, exercises
from detour_lab.export.page.geometry import Geometry
from detour_lab.export.page.panels import draw_panels
from detour_lab.export.request import Request
from detour_lab.export.writers import painting
from detour_lab.export.writers.figure import draw_graph

_A4 = Box(0, 0, 210 / 25.4 * painting.PIXELS_PER_INCH, 297 / 25.4 * painting.PIXELS_PER_INCH)
_BODY = _A4.inset(48, 52).below(96)
_SIZE, _PROMPT_SIZE = 13.5, 15
_GRAPH_HEIGHT = 350
_ANSWER_LINE, _LEAST_LINES, _MOST_LINES = 30, 3, 7
_CHOICE_ROW = 24


def worksheet(request: Request) -> bytes:
    return painting.pdf(pages(request), f"{request.title}: worksheet")


def pages(request: Request) -> Iterator[Drawing]:
    tasks = exercises(request.lesson)
    box = replace(_BODY, height=_GRAPH_HEIGHT)
    geometry = Geometry(request.lesson.scene, request.layout, box)
    for count, task in enumerate(tasks, 1):
        progress.report(f"Drawing question {count} of {len(tasks)}", (count - 1) / len(tasks))
        page = _page(request.title, "Name: ______________________" if count == 1 else "")
        footer = f"Question {count} of {len(tasks)}"
        page.add(Text(footer, complex(_BODY.right, _BODY.bottom + 18), 11, "right", QUIET))
        _draw_exercise(page, geometry, count, task)
        yield page
    yield from _answer_key(request.title, tasks)


def _page(title: str, corner: str) -> Drawing:
    page, y = Drawing(_A4.width, _A4.height), _BODY.top - 32
    aside = Text(corner, complex(_BODY.right, y + 2), _SIZE, "right")
    title = lettering.shortened(title, aside.box.left - _BODY.left - 16, 19, True)
    page.add(Text(title, complex(_BODY.left, y), 19, bold=True), aside)
    page.rule(_BODY.left, _BODY.right, _BODY.top - 12)
    return page


def _draw_exercise(page: Drawing, geometry: Geometry, count: int, task: Exercise) -> None:
    left, width = _BODY.left, _BODY.width
    narration = lettering.wrapped(task.frame.narration, width, _SIZE, most=6)
    top = page.write(narration, left, draw_graph(page, geometry, task.frame) + 8, _SIZE) + 12

    prompt = lettering.wrapped(f"{count}. {task.prompt}", width, _PROMPT_SIZE, True, most=5)
    choices, choices_height = _flowed(task.choices)
    asking = LEADING * (len(prompt) * _PROMPT_SIZE + _SIZE) + choices_height + 24
    room = _BODY.bottom - top - asking - _LEAST_LINES * _ANSWER_LINE
    top = draw_panels(page, task.frame.panels, Box(left, top, width, room))

    top = page.write(prompt, left, top + 8, _PROMPT_SIZE, bold=True)
    top = page.write([task.instruction], left, top, _SIZE, QUIET) + 4
    for text, offset in choices:
        at = complex(left, top) + offset
        page.add(Rectangle(Box.around(at + 7, 13, 13), Pen(INK), 2), Text(text, at + 21, _SIZE))
    top += choices_height
    for line in range(1, min(_MOST_LINES, int((_BODY.bottom - top) / _ANSWER_LINE + 0.01)) + 1):
        page.rule(left, _BODY.right, top + line * _ANSWER_LINE)


def _flowed(choices: tuple[str, ...]) -> tuple[list[tuple[str, complex]], float]:
    """Each choice with its offset, several to a line, and the height of them all."""
    placed, x, rows = [], _BODY.width, 0
    for choice in choices:
        text = lettering.shortened(choice, _BODY.width - 21, _SIZE)
        width = 21 + lettering.width(text, _SIZE)
        if x + width > _BODY.width:
            x, rows = 0, rows + 1
        placed.append((text, complex(x, (rows - 0.5) * _CHOICE_ROW)))
        x += width + 28
    return placed, rows * _CHOICE_ROW


def _answer_key(title: str, tasks: list[Exercise]) -> Iterator[Drawing]:
    heading, indent, line_height = f"Answer key · {title}", 30, LEADING * _SIZE
    page, top = _page(heading, ""), _BODY.top
    for count, task in enumerate(tasks, 1):
        parts = (task.prompt, QUIET, False), (task.answer, INK, True), (task.because, INK, False)
        lines = [
            (line, colour, bold)
            for text, colour, bold in parts
            for line in lettering.wrapped(text, _BODY.width - indent, _SIZE, bold)
        ]
        for i, (line, colour, bold) in enumerate(lines):
            # An answer starts a new page rather than break, unless it is very long.
            needed = line_height * (min(len(lines), 12) if i == 0 else 1)
            if top + needed > _BODY.bottom:
                yield page
                page, top = _page(heading, ""), _BODY.top
            if i == 0:
                page.write([f"{count}."], _BODY.left, top, _SIZE, bold=True)
            top = page.write([line], _BODY.left + indent, top, _SIZE, colour, bold)
        top += 14
    yield page
