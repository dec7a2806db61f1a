"""A lesson as the JSON that the player reads; docs/formats.md describes it."""

import json
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from detour_lab.player.scene_payload import Json, digest, scene_payload
from detour_lab.storyboard.frames import Frame, Lesson
from detour_lab.storyboard.marks import Light, Mark
from detour_lab.storyboard.panels import Bars, Panel, Table, Tree
from detour_lab.storyboard.scene import Scene

_PANELS = {Table: ("table", "rows"), Bars: ("bars", "bars"), Tree: ("tree", "nodes")}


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
    return payload | {"id": digest(payload)}


def mark_payload(scene: Scene, mark: Mark) -> Json:
    return _Packer(scene).mark(mark)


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
