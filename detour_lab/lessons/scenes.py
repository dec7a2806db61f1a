"""Scenes, cached apart from lessons: changing L or a failure must not redo the layout."""

from collections.abc import Iterable, Sequence

from detour_lab.caching import remembered
from detour_lab.graphs.source import Source
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.scene import Scene
from detour_lab.storyboard.staging import make_scene, visible_part


def scene_for(
    settings: Settings, wanted: Iterable[str], path: Sequence[str] = (), weights: bool = False
) -> Scene:
    """`wanted` matters only for a graph too large to draw: it is what the lesson touches."""
    shown = visible_part(settings.graph, wanted)
    return _scene(settings.source, shown, settings.s, settings.t, tuple(path), weights)[0]


@remembered(100, lambda held: 2000 * len(held[0].vertices) + held[1].bytes)
def _scene(
    source: Source, shown: tuple[str, ...], s: str, t: str, path: tuple[str, ...], weights: bool
) -> tuple[Scene, Source]:
    return make_scene(source.graph, shown, s, t, path, weights), source
