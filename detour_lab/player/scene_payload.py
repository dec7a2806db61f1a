"""The graph’s side of the payload: scenes, and the pictures drawn on them."""

import hashlib
import json
from dataclasses import asdict
from typing import Any

from pyvis.network import Network

from detour_lab.storyboard.roles import STYLES
from detour_lab.storyboard.scene import HEIGHT, SOURCE, WIDTH, Scene

Json = dict[str, Any]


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


def digest(payload: Json) -> str:
    return hashlib.sha256(json.dumps(payload).encode()).hexdigest()[:16]
