"""The exports on offer, for the Export menu and the command line alike."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from detour_lab.export.assignment import Assignment
from detour_lab.export.request import Request
from detour_lab.export.selection import chapters, selection
from detour_lab.export.writers import data, offline
from detour_lab.graphs.writing import to_json
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.frames import Lesson


@dataclass(frozen=True)
class Format:
    group: str  # its heading in the menu; empty keeps it out
    label: str
    ending: str  # of the file's name
    mime: str
    write: Callable[[Request], bytes]
    has_slides: bool = False  # so it can take one chapter, and may leave steps out

    def caveat(self, request: Request) -> str:
        return selection(request).caveat if self.has_slides else ""


def _drawn(module: str, function: str) -> Callable[[Any], bytes]:
    """Matplotlib takes a while to import, so it waits until a figure is asked for."""
    return lambda request: getattr(import_module(f"detour_lab.export.writers.{module}"), function)(
        request
    )


_STEP, _LESSON, _DATA = "This step, as a figure", "The whole lesson", "Data"
FORMATS = {
    "svg": Format(_STEP, "SVG", ".svg", "image/svg+xml", _drawn("figure", "svg")),
    "png": Format(_STEP, "PNG", ".png", "image/png", _drawn("figure", "png")),
    "tex": Format(_STEP, "TikZ", ".tex", "text/x-tex", _drawn("tikz", "tikz")),
    "html": Format(_LESSON, "Offline HTML", ".html", "text/html", offline.html),
    "pdf": Format(_LESSON, "PDF slides", ".pdf", "application/pdf", _drawn("slides", "pdf"), True),
    "gif": Format(_LESSON, "GIF", ".gif", "image/gif", _drawn("slides", "gif"), True),
    "worksheet": Format(
        _LESSON, "Worksheet", "-worksheet.pdf", "application/pdf", _drawn("worksheet", "worksheet")
    ),
    "csv": Format(_DATA, "Results (CSV)", ".csv", "text/csv", data.table),
    "json": Format(_DATA, "Trace (JSON)", "-trace.json", "application/json", data.trace),
    "graph": Format(
        "", "Graph", "-graph.json", "application/json", lambda r: to_json(r.settings.saved_graph())
    ),
}
homework_archive: Callable[[Assignment], bytes] = _drawn("homework", "archive")


def file_name(request: Request, kind: Format) -> str:
    part = f"-step-{request.step + 1}" if kind.group == _STEP else ""
    if kind.has_slides and request.chapter_only:
        part = f"-chapter-{sum(steps[0] <= request.position for steps in chapters(request.frames))}"
    return f"{request.route}{part}{kind.ending}"


def request_from_player(
    route: str, settings: Settings, lesson: Lesson, message: Mapping[str, Any]
) -> Request:
    dragged = {
        name: (float(x), float(y))
        for name, (x, y) in message.get("positions", ())
        if math.isfinite(x + y)
    }
    place = int(message.get("step", 0)), bool(message.get("detail")), message.get("layout")
    options = bool(message.get("chapterOnly")), bool(message.get("caption", True))
    return Request(route, LESSONS[route].title, settings, lesson, *place, dragged, *options)
