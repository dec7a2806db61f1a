"""A lesson as the JSON that the player reads; docs/formats.md describes it."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from pyvis.network import Network

from detour_lab.lessons.frames import Bars, Frame, Lesson, Light, Mark, Panel, Table, Tree
from detour_lab.player.roles import STYLES
from detour_lab.player.scene import HEIGHT, SOURCE, WIDTH, Scene

Json = dict[str, Any]

_PANELS = {Table: ("table", "rows"), Bars: ("bars", "bars"), Tree: ("tree", "nodes")}
_VIS_OPTIONS = {
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False},
    "autoResize": False,
    "nodes": {"chosen": False},
    "edges": {"chosen": False, "smooth": False, "arrowStrikethrough": False},
    "interaction": {"selectConnectedEdges": False, "zoomSpeed": 0.6},
}


def scene_payload(scene: Scene) -> Json:
    """Vertices and edges go by their position in the scene, so no name is ever an id or markup."""
    number = {v: i for i, v in enumerate(scene.vertices)}
    # Always directed: pyvis checks each undirected edge against all the others.
    network = Network(directed=True)
    network.options = _VIS_OPTIONS
    for i in number.values():
        network.add_node(i)
    for i, (u, v) in enumerate(scene.edges):
        network.add_edge(number[u], number[v], id=i)
    nodes, edges, _, _, _, options = network.get_network_data()
    payload = {
        "size": [WIDTH, HEIGHT],
        "directed": scene.directed,
        "note": scene.note,
        "options": json.loads(options),
        "vertices": [
            {
                "id": node["id"],
                "name": v,
                "inside": scene.inside.get(v, ""),
                "beside": scene.beside.get(v, ""),
                "flag": scene.flags.get(v, ""),
                "added": v == SOURCE,
                "size": scene.size_of(v),
            }
            for node, v in zip(nodes, scene.vertices)
        ],
        "edges": [
            {key: edge[key] for key in ("id", "from", "to")} | {"weight": scene.weights.get(e, "")}
            for edge, e in zip(edges, scene.edges)
        ],
        "layouts": [
            {
                "name": name,
                "radius": layout.radius,
                "positions": [layout.positions[v] for v in scene.vertices],
                "bends": [layout.bends.get(edge, 0) for edge in scene.edges],
            }
            for name, layout in scene.layouts.items()
        ],
        "styles": {role: asdict(style) for role, style in STYLES.items()},
    }
    return payload | {"id": _digest(payload)}


def lesson_payload(lesson: Lesson) -> Json:
    packer = _Packer(lesson.scene)
    frames = [packer.frame(frame) for frame in lesson.frames]
    payload = {
        "scene": scene_payload(lesson.scene),
        "frames": frames,
        **packer.pools,
        "picks": lesson.picks,
        "widePanel": lesson.wide_panel,
    }
    return payload | {"id": _digest(payload)}


def mark_payload(scene: Scene, mark: Mark) -> Json:
    return _Packer(scene).mark(mark)


def _digest(payload: Json) -> str:
    return hashlib.sha256(json.dumps(payload).encode()).hexdigest()[:16]


class _Packer:
    """Frames repeat most of their neighbours, so what repeats is stored once and numbered."""

    def __init__(self, scene: Scene) -> None:
        self.vertex = {v: i for i, v in enumerate(scene.vertices)}
        self.edge = scene.numbered_edges()
        self.pools: dict[str, list[Json]] = {"parts": [], "marks": [], "lights": [], "panels": []}
        self._by_identity: dict[int, int] = {}
        self._by_content: dict[str, int] = {}

    def frame(self, frame: Frame) -> Json:
        vertex, edge = self.vertex, self.edge
        return {
            "part": self._pooled("parts", frame.part, asdict),
            "chapter": frame.chapter,
            "narration": frame.narration,
            "hint": frame.hint,
            "appHint": frame.app_hint,
            "line": frame.line,
            "marks": self._marks(frame.marks),
            "badges": [(vertex[v], text) for v, text in frame.badges.items() if v in vertex],
            "edgeLabels": [(edge[e], text) for e, text in frame.edge_labels.items() if e in edge],
            "links": [
                {
                    "from": vertex[link.u],
                    "to": vertex[link.v],
                    "role": link.role,
                    "label": link.label,
                    "opensWalk": link.opens_walk,
                }
                for link in frame.links
                if link.u in vertex and link.v in vertex
            ],
            "panels": [self._pooled("panels", panel, self._panel) for panel in frame.panels],
            "detail": frame.detail,
            "question": frame.question and asdict(frame.question),
            "certified": frame.certified,
            "openedBy": edge.get(frame.opened_by) if frame.opened_by else None,
        }

    def _pooled(self, pool: str, item: Any, pack: Any) -> int:
        if id(item) not in self._by_identity:
            packed = pack(item)
            key = pool + json.dumps(packed)
            if key not in self._by_content:
                self._by_content[key] = len(self.pools[pool])
                self.pools[pool].append(packed)
            self._by_identity[id(item)] = self._by_content[key]
        return self._by_identity[id(item)]

    def _marks(self, marks: Iterable[Mark]) -> list[int]:
        return [self._pooled("marks", mark, self.mark) for mark in marks]

    def mark(self, mark: Mark) -> Json:
        return {
            "role": mark.role,
            "vertices": [self.vertex[v] for v in mark.vertices if v in self.vertex],
            "edges": [self.edge[e] for e in mark.edges if e in self.edge],
        }

    def _light(self, light: Light) -> Json:
        return {"marks": self._marks(light.marks), "caption": light.caption}

    def _item(self, item: Any) -> Json:
        """A cell, row, bar or tree node, without the fields it does not use."""
        packed = {key: value for key, value in vars(item).items() if value is not None}
        if item.light:
            packed["light"] = self._pooled("lights", item.light, self._light)
        if "cells" in packed:
            packed["cells"] = [self._item(cell) for cell in item.cells]
        return packed

    def _panel(self, panel: Panel) -> Json:
        kind, items = _PANELS[type(panel)]
        return {**vars(panel), "kind": kind, items: [self._item(x) for x in getattr(panel, items)]}
