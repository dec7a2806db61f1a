"""One HTML file that holds the player, a lesson and its notes, and asks nothing of any server."""

from dataclasses import replace

from detour_lab.export.request import Request
from detour_lab.player.standalone import single_file


def html(request: Request) -> bytes:
    scene, shown = request.lesson.scene, request.shown_layout_name
    others = {name: layout for name, layout in scene.layouts.items() if name != shown}
    scene = replace(scene, layouts={shown: request.layout} | others)
    title = f"{request.title} · {request.settings.source.name} · Detour Lab"
    return single_file(replace(request.lesson, scene=scene), title).encode(errors="replace")
