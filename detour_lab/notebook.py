"""A lesson in a notebook's cell."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, fields
from html import escape
from typing import Any

import networkx as nx
import numpy as np

from detour_lab.graphs.adoption import adopt
from detour_lab.graphs.endpoints import farthest
from detour_lab.graphs.source import Source
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.player.standalone import single_file
from detour_lab.settings.choices import Settings
from detour_lab.settings.opening import opening
from detour_lab.storyboard.actions import Refusal
from detour_lab.words import listing

_SETTINGS = [known.name for known in fields(Settings) if known.name not in ("source", "s", "t")]
_HEIGHT = 660  # pixels


@dataclass(frozen=True)
class ShownLesson:
    title: str
    page: str = field(repr=False)

    def _repr_html_(self) -> str:
        """In a frame of its own, it shares no style, key or name with the notebook."""
        return (
            f'<iframe title="{escape(self.title)}" allow="fullscreen" '
            f'style="width: 100%; height: {_HEIGHT}px; border: 1px solid #8886; '
            f'box-sizing: border-box" srcdoc="{escape(self.page)}"></iframe>'
        )


def show(
    G: nx.Graph,
    s: Hashable | None = None,
    t: Hashable | None = None,
    lesson: str = "replacement-story",
    **settings: Any,
) -> ShownLesson:
    """Play a lesson on G, as the value of a notebook's cell. G is not changed.

    Without s and t, it chooses a pair that shows much. The settings are those of a link, and
    name vertices as G does: `failures=[v, (u, w)]` fails a vertex and an edge.

    >>> show(nx.grid_2d_graph(3, 4), (0, 0), (0, 3), lesson="short-detours", threshold=3)
    ShownLesson(title='2 · Short detours')
    """
    if not isinstance(G, nx.Graph):
        raise TypeError(f"G must be a networkx graph, not {type(G).__name__}.")
    if lesson not in list(LESSONS):
        raise ValueError(f"There is no lesson {lesson!r}. Choose {listing(LESSONS, 30, 'or')}.")
    if unknown := [name for name in settings if name not in _SETTINGS]:
        known = listing(_SETTINGS, 40, "or")
        raise TypeError(f"There is no setting {unknown[0]!r}. Choose {known}.")
    graph, names = adopt(G)
    ends = (None if v is None else _name(v, names) for v in (s, t))
    changes = {name: _spelled(name, value, names) for name, value in settings.items()}
    if "weighted" in changes:
        changes.setdefault("start_weighted", changes["weighted"])
    entry = LESSONS[lesson]
    try:
        chosen = _opened(Source.of(graph), *ends).changed(changes)
        if len(changes.get("failures") or ()) > chosen.f:
            raise Refusal(f"There are more failures than f = {chosen.f}. Raise f, or give fewer.")
        built = entry.build(chosen)
    except Refusal as refusal:
        raise ValueError(str(refusal)) from None
    return ShownLesson(entry.title, single_file(built, entry.title))


def _opened(source: Source, s: str | None, t: str | None) -> Settings:
    """With one end given, the other is the vertex farthest from it."""
    graph = source.graph
    if s is None and t is None:
        return opening(source)
    given = s or t or ""
    if s is None or t is None:
        other, distance = farthest(graph, given, backwards=s is None)
        if not distance:
            raise Refusal(f"No path leads {'from' if s else 'to'} {given}.")
        s, t = s or other, t or other
    return Settings(source, *source.ends).changed({"s": s, "t": t})


def _is_vertex(v: Any, names: Mapping[Hashable, str]) -> bool:
    try:
        return v in names
    except TypeError:
        return False


def _name(v: Any, names: Mapping[Hashable, str]) -> str:
    if not _is_vertex(v, names):
        raise nx.NodeNotFound(f"There is no vertex {v!r}. G has {listing(map(repr, names))}.")
    return names[v]


def _spelled(setting: str, value: Any, names: Mapping[Hashable, str]) -> Any:
    """The value as a link would hold it."""
    if setting not in ("failures", "attempt", "pair", "walk") or value is None:
        return value.item() if isinstance(value, np.generic) else value
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(f"{setting} must be a list, not {value!r}.")
    if setting in ("pair", "walk"):
        return [_name(v, names) for v in value]

    def failure(item: Any) -> list[str]:
        is_edge = isinstance(item, tuple | list) and not _is_vertex(item, names)
        return [_name(v, names) for v in (item if is_edge else [item])]

    return [failure(item) for item in value]
