"""The graph’s side of the payload: scenes, and the pictures drawn on them."""

import json
from collections.abc import Iterable
from dataclasses import asdict

from pyvis.network import Network

from detour_lab.player.pools import Json, Pools, digest
from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.marks import Light, Mark
from detour_lab.storyboard.mentions import Names
from detour_lab.storyboard.roles import STYLES
from detour_lab.storyboard.scene import HEIGHT, SOURCE, WIDTH, Scene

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
    return payload | {"id": digest(payload)}


class ScenePacker:
    """Packs what is drawn on one scene, leaving out whatever the scene does not show."""

    def __init__(self, scene: Scene, pools: Pools) -> None:
        self.scene, self.pools = scene, pools
        self.vertex = {v: i for i, v in enumerate(scene.vertices)}
        self.edge = scene.numbered_edges()
        self.names = Names(scene)

    def picture(self, frame: Frame) -> Json:
        vertex, edge = self.vertex, self.edge
        return {
            "marks": self._marks(frame.marks),
            "badges": [(vertex[v], text) for v, text in frame.badges.items() if v in vertex],
            "edgeLabels": [(edge[e], text) for e, text in frame.edge_labels.items() if e in edge],
            "links": [
                {
                    "from": vertex[link.u],
                    "to": vertex[link.v],
                    "role": link.role,
                    "label": link.label,
                    "arrow": link.arrow,
                    "action": link.action and asdict(link.action),
                }
                for link in frame.links
                if link.u in vertex and link.v in vertex
            ],
            "shapes": [vars(shape) | {"light": None} for shape in frame.shapes],
        }

    def light(self, light: Light) -> int:
        def pack(light: Light) -> Json:
            return {"marks": self._marks(light.marks), "caption": light.caption}

        return self.pools.number("lights", light, pack, self.scene)

    def mark(self, mark: Mark) -> Json:
        return {
            "role": mark.role,
            "vertices": [self.vertex[v] for v in mark.vertices if v in self.vertex],
            "edges": [self.edge[e] for e in mark.edges if e in self.edge],
        }

    def _marks(self, marks: Iterable[Mark]) -> list[int]:
        return [self.pools.number("marks", mark, self.mark, self.scene) for mark in marks]


def mark_payload(scene: Scene, mark: Mark) -> Json:
    return ScenePacker(scene, Pools()).mark(mark)
