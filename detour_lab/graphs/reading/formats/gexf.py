"""GEXF, Gephi's format, in any version."""

from xml.etree.ElementTree import Element

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.xml_tree import line_of

_DIRECTED = {"directed": True, "undirected": False, "mutual": False}


def parse(root: Element) -> Draft:
    graph = root.find("graph")
    if graph is None:
        raise GraphFileError("The GEXF file has no <graph> element.")
    draft = Draft("GEXF", lists_vertices=True, usually_directed=False)
    draft.directed = _DIRECTED.get(graph.get("defaultedgetype", "").lower())
    draft.about["name"] = graph.get("name", "")
    if graph.get("mode") == "dynamic":
        draft.notices.append("The graph changes over time; the edges of all times were read.")

    titles, defaults = _declared(graph, "node")
    for node in graph.iter("node"):
        attributes = defaults | _values(node, titles)
        if "label" in node.attrib:
            attributes["label"] = node.attrib["label"]
        if (position := node.find("position")) is not None:
            attributes |= position.attrib
        draft.declare_vertex(node.get("id"), attributes, f"Line {line_of(node)}")

    if draft.directed is None and any("type" in edge.attrib for edge in graph.iter("edge")):
        draft.directed = False  # the format's default, for the edges that have no type
    titles, defaults = _declared(graph, "edge")
    for edge in graph.iter("edge"):
        values = defaults | _values(edge, titles)
        values |= {key: edge.attrib[key] for key in ("weight", "label") if key in edge.attrib}
        directed = _DIRECTED.get(edge.get("type", "").lower())
        draft.add_edge(edge.get("source"), edge.get("target"), values, line_of(edge), directed)
    return draft


def _declared(graph: Element, kind: str) -> tuple[dict[str, str], dict[str, str]]:
    """The title of each attribute id, and the default under each title."""
    titles: dict[str, str] = {}
    defaults: dict[str, str] = {}
    for attribute in graph.findall(f"attributes[@class='{kind}']/attribute"):
        key = attribute.get("id", "")
        titles[key] = attribute.get("title", key)
        # Defaults are copied to every element, so thousands of them would multiply a small file.
        if (default := attribute.findtext("default")) and len(defaults) < 30:
            defaults[titles[key]] = default
    return titles, defaults


def _values(element: Element, titles: dict[str, str]) -> dict[str, str]:
    values = {}
    for group in element.findall("attvalues"):
        for value in group:
            key = value.get("for") or value.get("id", "")  # GEXF 1.0 says "id"
            values[titles.get(key, key)] = value.get("value", "")
    return values
