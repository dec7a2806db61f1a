"""One HTML file that holds the player and a lesson, and asks nothing of any server."""

import json
from dataclasses import replace
from html import escape

from detour_lab.export.request import Request
from detour_lab.player import assets
from detour_lab.player.payload import lesson_payload

_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:"
_PAGE_STYLE = """
body { margin: 0; }
.dark { --st-background-color: #0e1117; --st-text-color: #fafafa; --st-primary-color: #2f8fcb; }
"""


def html(request: Request) -> bytes:
    scene, shown = request.lesson.scene, request.shown_layout_name
    others = {name: layout for name, layout in scene.layouts.items() if name != shown}
    scene = replace(scene, layouts={shown: request.layout} | others)
    lesson = lesson_payload(replace(request.lesson, scene=scene))
    # With every "<" escaped, no name can close the script element.
    data = json.dumps(lesson, separators=(",", ":")).replace("<", "\\u003c")
    title = escape(f"{request.title} · {request.settings.source.name} · Detour Lab")
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{_PAGE_STYLE}{assets.stylesheet()}</style>
</head>
<body>
<main></main>
<script type="application/json" id="lesson">{data}</script>
<script>{assets.vis_network()}</script>
<script type="module">{assets.bundle("hosts/offline.js")}</script>
</body>
</html>
""".encode(errors="replace")
