"""The page round the player where there is no server: one file, a notebook's cell, or the site."""

import json
from dataclasses import asdict
from html import escape

from detour_lab.player import assets
from detour_lab.player.payload import lesson_payload
from detour_lab.player.pools import Json
from detour_lab.player.prose import prose_html
from detour_lab.storyboard.frames import Lesson, Note, Results
from detour_lab.words import number

_MOST_ROWS = 2000


def page_payload(lesson: Lesson) -> Json:
    """A lesson, with what stands above and below its player."""
    return {
        "lesson": lesson_payload(lesson),
        "question": f"{lesson.question} {lesson.caveat}".strip(),
        "suggestion": lesson.suggestion and asdict(lesson.suggestion),
        "notes": [note_payload(note) for note in lesson.notes],
        "results": _results_payload(lesson.results) if lesson.results.title else None,
    }


def note_payload(note: Note) -> Json:
    html = prose_html(f"**{note.heading}.** {note.text}")
    return {"html": html, "action": note.action and asdict(note.action)}


def _results_payload(results: Results) -> Json:
    rows = results.rows[:_MOST_ROWS]
    part = f" (the first {len(rows):,} of {len(results.rows):,})" * (len(rows) < len(results.rows))
    cells = [[x if isinstance(x, str) else number(x) for x in row] for row in rows]
    return {"title": results.title + part, "columns": results.columns, "rows": cells}


def script(entry: str) -> str:
    """Not a module: a page opened from disk may load only plain scripts."""
    return f'(() => {{\n"use strict";\n{assets.bundle(entry)}\n}})();'


def document(title: str, head: str, body: str, sources: str) -> str:
    """`sources` says where scripts and styles may come from. Nothing else can be requested."""
    policy = (
        f"default-src 'none'; script-src {sources}; style-src {sources} 'unsafe-inline'; "
        "img-src data:"
    )
    return f"""<!doctype html>
<html lang="en" class="standalone">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{escape(title)}</title>
{head}
</head>
<body>
<noscript>The lessons need JavaScript.</noscript>
{body}
</body>
</html>
"""


def single_file(lesson: Lesson, title: str) -> str:
    # With every "<" escaped, no name can close the script element.
    data = json.dumps(page_payload(lesson), separators=(",", ":")).replace("<", "\\u003c")
    body = f"""<script type="application/json" id="lesson">{data}</script>
<script>{assets.vis_network()}</script>
<script>{script("hosts/offline.js")}</script>"""
    return document(title, f"<style>{assets.stylesheet()}</style>", body, "'unsafe-inline'")
