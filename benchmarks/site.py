"""The static site: its size, and what a first visit has to load."""

import gzip
import re
from collections.abc import Iterator

from benchmarks.report import Row, timed
from detour_lab.site import course
from detour_lab.site.files import File


def first_visit(files: list[File], route: str) -> int:
    """The bytes of a page, its scripts and style and its opening variant, gzipped as hosts do."""
    content = dict(files)
    page = content[course.page_name(route)]
    linked = [content[path.decode()] for path in re.findall(rb'"(detour-lab/[^"]+)"', page)]
    (opening,) = re.findall(rf'"{route}":\[\[\{{\}},"([^"]+)"'.encode(), b"".join(linked))
    return sum(len(gzip.compress(part, 6)) for part in (page, *linked, content[opening.decode()]))


def run() -> Iterator[Row]:
    seconds, files = timed(lambda: course.build(course.Plan()), 1)
    first = first_visit(files, "shortest-path") / 1e3
    yield Row("Static site: lesson 1, compressed", f"{first:.0f} KB", "400 KB", first <= 400)
    size = sum(len(file.content) for file in files) / 1e6
    measured = f"{size:.1f} MB in {len(files)} files, built in {seconds:.0f} s"
    yield Row("Static site: everything", measured, "25 MB", size < 25)
