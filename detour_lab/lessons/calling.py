"""What a lesson calls the vertices and edges of one graph."""

from collections.abc import Collection
from dataclasses import replace

import networkx as nx

from detour_lab.storyboard.scene import Scene
from detour_lab.words import clipped

_LONG_ID, _FEWEST_DIGITS = 7, 3


class Calling:
    def __init__(self, graph: nx.Graph) -> None:
        self._short = short_names(graph)
        arrow = "→" if graph.is_directed() else "–"
        self._joint = arrow if all(v.isalnum() for v in graph) else f" {arrow} "

    def vertex(self, v: str, most: int = 28) -> str:
        return self._short.get(v) or clipped(v, most)

    def edge(self, *ends: str, most: int = 28) -> str:
        return self._joint.join(self.vertex(v, most) for v in ends)

    def relabelled(self, scene: Scene) -> Scene:
        """With its vertices called what the narration calls them."""
        return replace(scene, beside={v: self._short.get(v, t) for v, t in scene.beside.items()})


def short_names(names: Collection[str]) -> dict[str, str]:
    """Each long id of a street map as its last digits, with as many as tell all the vertices apart.

    >>> short_names(["7655352447", "41571447", "1066"])
    {'7655352447': '#2447', '41571447': '#1447'}
    """
    ids = [name for name in names if name.isdecimal() and len(name) >= _LONG_ID]
    for digits in range(_FEWEST_DIGITS, _LONG_ID) if ids else ():
        short = {name: f"#{name[-digits:]}" for name in ids}
        if len({short.get(name, name) for name in names}) == len(names):
            return short
    return {}


def short_names_caveat(scene: Scene) -> str:
    is_short = any(v.isdecimal() and text.startswith("#") for v, text in scene.beside.items())
    return "A long id is shown as # and its last digits." * is_short
