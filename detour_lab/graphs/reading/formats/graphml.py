"""GraphML, as written by networkx, OSMnx, igraph, Gephi, yEd and Detour Lab."""

import json
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import Element

from detour_lab.graphs.document import FORMAT
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.xml_tree import line_of
from detour_lab.graphs.reading.numerals import to_number

_DIRECTED = {"directed": True, "true": True, "1": True}
_DIRECTED |= {"undirected": False, "false": False, "0": False}
_GRAPH_ONLINE = {"label": "mainText", "x": "positionX", "y": "positionY"}


def parse(root: Element) -> Draft:
    graphs = root.findall("graph")
    if not graphs:
        raise GraphFileError("The GraphML file has no <graph> element.")
    graph = graphs[0]
    draft = Draft("GraphML", lists_vertices=True)
    draft.directed = _DIRECTED.get(graph.get("edgedefault", "").lower())
    if len(graphs) > 1:
        draft.notices.append(f"The file holds {len(graphs)} graphs; the first was read.")
    if graph.find(".//hyperedge") is not None:
        draft.notices.append("Hyperedges were left out.")

    names = {key.get("id"): key.get("attr.name") or key.get("id", "") for key in root.iter("key")}
    about = _data(graph, names)
    draft.exact = about.get("format") == FORMAT
    draft.geographic = any(mark in about.get("crs", "").lower() for mark in ("4326", "longlat"))
    for key in ("name", "unit", "s", "t"):
        if key in about:
            draft.about[key] = about[key]

    defaults = _defaults(root, "node", names)
    for node in graph.iter("node"):
        attributes = defaults | _data(node, names)
        if (box := node.find("data//Geometry")) is not None:
            attributes |= _centre(box)
            draft.y_down = True
        if label := _drawn_label(node, "NodeLabel"):
            attributes["label"] = label
        if "mainText" in node.attrib:  # as Graph Online writes it
            attributes |= {ours: node.get(theirs) for ours, theirs in _GRAPH_ONLINE.items()}
            draft.y_down = True
        if draft.exact and "json_name" in attributes:
            with suppress(ValueError, RecursionError):
                attributes["label"] = json.loads(attributes["json_name"])
        draft.declare_vertex(node.get("id"), attributes, f"Line {line_of(node)}")

    defaults = _defaults(root, "edge", names)
    usual = {e: g.get("edgedefault", "") for g in graph.iter("graph") for e in g.findall("edge")}
    for edge in graph.iter("edge"):
        values = defaults | _data(edge, names)
        if "weight" in edge.attrib:
            values.setdefault("weight", edge.get("weight"))
        if draft.y_down and (label := _drawn_label(edge, "EdgeLabel")):
            values["label"] = label
        stated = edge.get("directed") or edge.get("isDirect") or usual.get(edge, "")
        directed = _DIRECTED.get(stated.lower())
        draft.add_edge(edge.get("source"), edge.get("target"), values, line_of(edge), directed)
    heads = {arrows.get(end) for arrows in graph.iter("Arrows") for end in ("source", "target")}
    if draft.directed and heads == {"none"}:
        draft.notices.append(
            "The edges are drawn without arrowheads but saved as directed, which yEd always does. "
            "Choose undirected if that was meant."
        )
    return draft


def _defaults(root: Element, kind: str, names: dict[str | None, str]) -> dict[str, Any]:
    keys = [key for key in root.findall("key[default]") if key.get("for", "all") in (kind, "all")]
    # Defaults are copied to every element, so thousands of them would multiply a small file.
    return {names[key.get("id")]: key.findtext("default") for key in keys[:30]}


def _data(element: Element, names: dict[str | None, str]) -> dict[str, Any]:
    return {
        names.get(data.get("key")) or data.get("key", ""): data.text or ""
        for data in element.findall("data")
    }


def _centre(box: Element) -> dict[str, float]:
    x, y, width, height = (to_number(box.get(key)) or 0 for key in ("x", "y", "width", "height"))
    return {"x": x + width / 2, "y": y + height / 2}


def _drawn_label(element: Element, tag: str) -> str:
    """yEd keeps the text inside the drawing, next to any number of empty labels."""
    labels = (label for data in element.findall("data") for label in data.iter(tag))
    return next((label.text for label in labels if label.text and label.text.strip()), "")
