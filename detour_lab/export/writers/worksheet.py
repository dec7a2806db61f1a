"""A printable worksheet on one lesson: its tasks, then the answer key on pages of its own."""

from collections.abc import Iterator

from detour_lab import progress
from detour_lab.export.page.drawing import Drawing
from detour_lab.export.page.sheets import key_pages, task_pages
from detour_lab.export.request import Request
from detour_lab.export.tasks import worksheet_tasks
from detour_lab.export.writers import painting


def worksheet(request: Request) -> bytes:
    return painting.pdf(pages(request), f"{request.title}: worksheet")


def pages(request: Request) -> Iterator[Drawing]:
    tasks = worksheet_tasks(request)
    progress.report("Drawing the questions", 0.2)
    yield from task_pages(request.title, tasks)
    progress.report("Drawing the answer key", 0.6)
    yield from key_pages(request.title, tasks)
