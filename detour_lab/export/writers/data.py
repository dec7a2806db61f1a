"""A lesson as data: its result table as CSV, and its trace as JSON."""

import csv
import io
import json
import math

from detour_lab.export.request import Request
from detour_lab.graphs.document import TRACE_FORMAT, TRACE_VERSION, to_document
from detour_lab.graphs.spreadsheet import spreadsheet_safe
from detour_lab.player.payload import lesson_payload
from detour_lab.settings import link


def table(request: Request) -> bytes:
    results, out = request.lesson.results, io.StringIO()
    writer = csv.writer(out)
    writer.writerow(results.columns)
    writer.writerows(map(_cell, cells) for cells in results.rows)
    return out.getvalue().encode("utf-8-sig", "replace")  # Excel needs the mark to read UTF-8


def _cell(value: str | float) -> str | float:
    if isinstance(value, str):
        return spreadsheet_safe(value)
    return value if math.isinf(value) or value != int(value) else int(value)


def trace(request: Request) -> bytes:
    document = {
        "format": TRACE_FORMAT,
        "version": TRACE_VERSION,
        "lesson": request.route,
        "settings": link.options(request.settings, everything=True),
        "graph": to_document(request.settings.graph),
        "playback": lesson_payload(request.lesson),
    }
    return json.dumps(document, separators=(",", ":")).encode()
