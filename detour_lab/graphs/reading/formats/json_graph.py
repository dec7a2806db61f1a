"""JSON: Detour Lab's own, node-link, d3, vis, graphology, Cytoscape and plain data."""

import json
import re
from typing import Any

from detour_lab.graphs.document import FORMAT, TRACE_FORMAT, TRACE_NAME, from_document, traced_graph
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.limits import MAX_DEPTH
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats import geojson, headers, program, shapes
from detour_lab.graphs.reading.numerals import looks_numeric

SIGNATURE = re.compile(r"""\{\s*(?:["'}]|\Z)|\[\s*(?:[\[{\]"]|[\d\s,.]*\]\s*\Z|\Z)""")

_VERTEX_LISTS, _EDGE_LISTS = shapes.VERTEX_LISTS, shapes.EDGE_LISTS
_IDS = ("id", "key", "name", "label")
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("start", "end"))
_NESTED = ("data", "attributes", "properties", "metadata")

Record = dict[str, Any]


def parse(text: str) -> Draft:
    """JSON, or else the data in a piece of a program."""
    aside = Draft("JSON")
    draft = _read(_load(text, aside), aside).after(aside)
    if aside.format != "JSON":
        draft.format = re.sub(r"JSON( \(node-link\))?", aside.format, draft.format)
        draft.free_text = True
    return draft


def _read(document: Any, aside: Draft) -> Draft:
    if isinstance(document, dict) and document.get("format") == FORMAT:
        return _own(document)
    if isinstance(document, dict) and document.get("format") == TRACE_FORMAT:
        return _own(traced_graph(document), TRACE_NAME)
    if geojson.recognises(document):
        return geojson.parse(document)
    document = _unwrap(document)
    if "elements" in _record(document):
        return _cytoscape(document)
    nodes = _listed(_record(document).get("nodes"))
    if nodes and isinstance(nodes[0], dict) and "adjacency" in document:
        document["edges"] = _adjacency_edges(document)
    document = shapes.as_node_link(document, aside)
    if isinstance(document, Draft):
        return document

    draft = Draft("JSON (node-link)", unit="Edge")
    # Those who write records draw undirected graphs; a plain list is judged by its edges.
    if aside.format == "JSON" or any(isinstance(e, dict) for e in _listed(document["edges"])[:1]):
        draft.usually_directed = False
    about = _record(document.get("graph"))
    draft.about = {key: name for key in ("name", "s", "t") if (name := _id(about.get(key)))}
    draft.geographic = "4326" in str(about.get("crs"))
    stated = document.get("directed", _record(document.get("options")).get("type"))
    draft.directed = {"true": True, "directed": True, "1": True}.get(str(stated).lower())
    if str(stated).lower() in ("false", "undirected", "0"):
        draft.directed = False
    # Only networkx writes "multigraph"; the others draw in a browser, where y points down.
    draft.y_down = "multigraph" not in document
    _fill(draft, _items(document, _VERTEX_LISTS), _items(document, ("edges",)))
    return draft


def _load(text: str, aside: Draft) -> Any:
    too_deep = GraphFileError(f"The JSON is nested deeper than the limit of {MAX_DEPTH} levels.")
    try:
        document = json.loads(text, strict=False)
    except json.JSONDecodeError:
        aside.format = "lists and dicts"
        return program.data_in(text, aside)
    except ValueError:
        raise GraphFileError("The JSON holds a number with thousands of digits.") from None
    except RecursionError:
        raise too_deep from None
    level = [document] if isinstance(document, dict | list) else []
    for _ in range(MAX_DEPTH):
        inside = (item.values() if isinstance(item, dict) else item for item in level)
        level = [child for children in inside for child in children if type(child) in (dict, list)]
    if level:
        raise too_deep
    return document


def _own(document: Record, name: str = "Detour Lab JSON") -> Draft:
    graph = from_document(document)
    draft = Draft(name, unit="Edge", directed=graph.is_directed(), exact=True)
    draft.about = {key: value for key, value in graph.graph.items() if key != "notices"}
    draft.vertices = dict(graph.nodes(data=True))
    for number, edge in enumerate(document["edges"], 1):
        draft.add_edge(edge["source"], edge["target"], {"weight": edge.get("weight", 1)}, number)
    return draft


def _unwrap(document: Any) -> Any:
    """The object that holds the lists of vertices and edges."""
    if isinstance(document, list):
        is_cytoscape = any("data" in _record(item) for item in document[:1])
        return {"elements": document} if is_cytoscape else document
    if isinstance(document, dict) and _first(document, _EDGE_LISTS) is None:
        graphs = document.get("graphs")
        for inner in (document.get("graph"), document.get("data"), *_listed(graphs)[:1]):
            if _first(_record(inner), _EDGE_LISTS[:3]) is not None:
                return inner
    return document


def _cytoscape(document: Record) -> Draft:
    draft = Draft("JSON (Cytoscape)", unit="Edge", usually_directed=True, y_down=True)
    if isinstance(document.get("directed"), bool):
        draft.directed = document["directed"]
    draft.about["name"] = _id(_record(document.get("data")).get("name")) or ""
    elements = document["elements"]
    if isinstance(elements, dict):
        _fill(draft, _items(elements, _VERTEX_LISTS), _items(elements, _EDGE_LISTS))
    else:
        records = [_flat(element) for element in _listed(elements)]
        edges = [record for record in records if "source" in record]
        _fill(draft, [record for record in records if "source" not in record], edges)
    return draft


def _adjacency_edges(document: Record) -> list[Record]:
    """networkx's adjacency_data, which lists an undirected edge at both ends."""
    edges, done = [], set()
    for node, neighbours in zip(_listed(document.get("nodes")), _listed(document["adjacency"])):
        source = _id(_record(node).get("id"))
        for values in map(_record, _listed(neighbours)):
            if document.get("directed") or _id(values.get("id")) not in done:
                edges.append({**values, "source": source, "target": values.pop("id", None)})
        done.add(source)
    return edges


def _fill(draft: Draft, vertices: list[Any], edges: list[Any]) -> None:
    check_size(len(vertices), len(edges))
    records = [_flat(item) if isinstance(item, dict) else {"id": item} for item in vertices]
    links = [_link(item, number, draft) for number, item in enumerate(edges, 1)]
    ids = _vertex_ids(records, [end for link in links for end in link[:2]])
    draft.lists_vertices = bool(records)
    by_place = bool(records) and "id" not in records[0]
    for number, (vertex, record) in enumerate(zip(ids, records), 1):
        if "name" not in record and "label" not in record:
            record["name"] = _id(_first(record, _IDS))
        draft.declare_vertex(vertex, record, f"Vertex {number}")
    for number, (source, target, values) in enumerate(links, 1):
        for end in (source, target):
            if by_place and type(end) is int and str(end) not in draft.vertices:
                raise GraphFileError(f"Edge {number}: the file lists no vertex {end}.")
        directed = values.get("directed") if isinstance(values.get("directed"), bool) else None
        if values.get("undirected") is True:
            directed = False
        draft.add_edge(_id(source), _id(target), values, number, directed)


def _link(item: Any, number: int, draft: Draft) -> tuple[Any, Any, Record]:
    if isinstance(item, list) and len(item) in (2, 3):
        names = [end for end in item[1:] if isinstance(end, str) and not looks_numeric(end)]
        if len(names) == 2 and type(item[0]) in (int, float):
            item = [*item[1:], item[0]]  # the weight first, for sorting
        extra = item[2] if len(item) == 3 else {}
        return item[0], item[1], extra if isinstance(extra, dict) else {"weight": extra}
    values = _flat(item)
    ends = next((pair for pair in _ENDS if pair[0] in values and pair[1] in values), None)
    if not ends and (named := headers.named_ends(keys := list(values))):
        ends = keys[named[0]], keys[named[1]]
    if not ends:
        raise GraphFileError(
            f'Edge {number} needs a "source" and a "target", or the form [a, b] or [a, b, 3].'
        )
    draft.usually_directed = draft.usually_directed or ends[0].lower() == "from"
    values.pop("id", None)
    return _end(values.pop(ends[0])), _end(values.pop(ends[1], None)), values


def _end(end: Any) -> Any:
    """Once d3 has run, the ends of a link are copies of the vertices themselves."""
    return _first(end, _IDS) if isinstance(end, dict) else end


def _vertex_ids(records: list[Record], ends: list[Any]) -> list[str | None]:
    """The attribute by which the edges refer to vertices, or else their places in the list."""
    options = [[_id(record.get(key)) for record in records] for key in _IDS]
    if all(type(end) is int for end in ends):
        places: list[str | None] = [str(place) for place in range(len(records))]
        # Names that happen to be numbers do not outrank places, but ids do.
        options.insert(2, places)
    used = {_id(end) for end in ends}
    return max(options, key=lambda ids: (len(used.intersection(ids)), None not in ids))


def _items(document: Record, keys: tuple[str, ...]) -> list[Any]:
    items = _first(document, keys)
    if isinstance(items, dict):
        return [{"id": key, **_record(value)} for key, value in items.items()]
    if items is not None and not isinstance(items, list) and not looks_numeric(items):
        raise GraphFileError(f'"{keys[0]}" must be a list.')
    return _listed(items)


def _flat(item: Any) -> Record:
    flat: Record = {}
    for key in _NESTED:
        flat |= _record(_record(item).get(key))
    return flat | _record(item)


def _id(value: Any) -> str | None:
    if isinstance(value, str) or value is None:
        return value
    if isinstance(value, list):  # networkx writes the tuples of a grid as lists
        return f"({', '.join(map(str, value))})"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return None if isinstance(value, dict) else str(value)


def _first(record: Record, keys: tuple[str, ...]) -> Any:
    return next((record[key] for key in keys if key in record), None)


def _record(value: Any) -> Record:
    return value if isinstance(value, dict) else {}


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []
