"""A different sheet for each student, and all the keys in one more file."""

from collections.abc import Iterator
from io import BytesIO
from itertools import islice
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from detour_lab import progress
from detour_lab.export.assignment import Assignment
from detour_lab.export.page.drawing import Drawing
from detour_lab.export.page.sheets import key_pages, task_pages
from detour_lab.export.tasks import homework_sheets
from detour_lab.export.writers import painting


def files(assignment: Assignment) -> Iterator[tuple[str, bytes]]:
    """Each name and its content. No sheet tells its seed, from which the app would solve it."""
    copies, sheets = assignment.copies, []
    drawn = homework_sheets(assignment.phases, assignment.level, assignment.seed)
    for count, tasks in enumerate(islice(drawn, copies), 1):
        progress.report(f"Drawing sheet {count} of {copies}", (count - 1) / copies / 2)
        sheets.append(tasks)
        title = f"Homework, sheet {count}"
        yield f"sheet-{count:02}.pdf", painting.pdf(task_pages(title, tasks), title)

    def keys() -> Iterator[Drawing]:
        for count, tasks in enumerate(sheets, 1):
            progress.report(f"Drawing key {count} of {copies}", 0.5 + (count - 1) / copies / 2)
            yield from key_pages(f"sheet {count}", tasks, f"Seed {assignment.seed}")

    yield "keys.pdf", painting.pdf(keys(), "Homework: answer keys")


def archive(assignment: Assignment) -> bytes:
    file = BytesIO()
    with ZipFile(file, "w") as zipped:
        for name, content in files(assignment):
            zipped.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return file.getvalue()
