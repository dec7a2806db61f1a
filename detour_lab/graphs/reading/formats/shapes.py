"""Plain lists and dicts that hold a graph, brought to one shape: "nodes" and "edges"."""

import re
from typing import Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats import headers, links, matrix, typed
from detour_lab.graphs.reading.formats.rows import Row
from detour_lab.graphs.reading.numerals import looks_numeric, to_number
from detour_lab.graphs.reading.phrases import listing, quoted
from detour_lab.graphs.reading.weights import is_weight_name

Record = dict[str, Any]

VERTEX_LISTS = ("nodes", "vertices", "V", "vl", "labels", "names", "cities")
EDGE_LISTS = ("edges", "links", "arcs", "E", "el")
_TARGETS = ("to", "target", "node", "vertex", "neighbor", "neighbour", "dest", "id", "name")
_ENDS = {"s": ("s", "src", "source", "start"), "t": ("t", "dst", "dest", "target", "end", "goal")}


def as_node_link(document: Any, aside: Draft) -> Record | Draft:
    """A record with a list of edges, or the finished draft of a matrix or of typed edges."""
    record = document if isinstance(document, dict) else {"": document}
    key = next((key for key in EDGE_LISTS if _is_nested(record.get(key), texts=True)), None)
    if _is_neighbour_map(record) and (key is None or len(key) == 1):
        return _matrix(list(record.values()), list(record)) or _from_neighbours(record)
    if key is None and (columns := _from_columns(record)):
        return {**record, "edges": columns}
    key = _largest(record, aside) if key is None else key
    data = record[key]
    names: list[Any] = next(
        (record[k] for k in VERTEX_LISTS if isinstance(record.get(k), list)), []
    )
    ends = {end: record[k] for end, keys in _ENDS.items() for k in keys if k in record}
    rest = {"graph": ends, **{k: value for k, value in record.items() if k != key}}

    if isinstance(data, dict):
        if key in EDGE_LISTS and not _is_neighbour_map(data):
            return rest | {"edges": data}
        inner = as_node_link(data, aside)
        return inner if isinstance(inner, Draft) else rest | inner
    if data and all(isinstance(item, str) for item in data):
        return _from_texts(data, names, rest)
    weights = next((x for k, x in record.items() if is_weight_name(k) and k != key), None)
    is_paired = isinstance(weights, list) and len(weights) == len(data) and not _is_nested(weights)
    if is_paired and all(isinstance(edge, list) and len(edge) == 2 for edge in data):
        data = [[*edge, weight] for edge, weight in zip(data, weights or [])]
        return rest | {"edges": data}
    if key not in EDGE_LISTS and data and all(isinstance(row, list) for row in data):
        if "edge" not in key.lower() and (found := _matrix(data, names)):
            return found
        if _lists_neighbours(data, key):
            aside.notices.append("Each inner list was read as one vertex's neighbours, from 0.")
            return rest | _from_neighbours({str(i): row for i, row in enumerate(data)})
        if key.lower() in ("graph", "g") and _lists_neighbours(data, "adj"):
            aside.warnings.append(
                f"Each inner list of {quoted(key)} was read as an edge. If it holds one vertex's "
                "neighbours, call the variable “adj”."
            )
    return rest | {"edges": data}


def _is_nested(value: Any, texts: bool = False) -> bool:
    if isinstance(value, list) and texts:
        return True
    inside = value.values() if isinstance(value, dict) else value
    return isinstance(value, list | dict) and any(isinstance(x, list | dict) for x in inside)


def _largest(record: Record, aside: Draft) -> str:
    """Of several variables, the one that holds the graph."""
    keys = [
        key
        for key, value in record.items()
        if key not in (*VERTEX_LISTS, "pos", "positions") and _is_nested(value, texts=not key)
    ]
    if not keys:
        raise GraphFileError(
            "This data holds no graph: it needs a list of edges, a matrix, or each vertex's "
            'neighbours, as in {"a": ["b"], "b": []}.'
        )
    best = max(keys, key=lambda k: (bool(re.search("(?i)graph|adj|edge", k)), len(repr(record[k]))))
    if others := [key for key in keys if key != best]:
        aside.warnings.append(f"Only {quoted(best)} was read, and not {listing(others)}.")
    return best


def _is_neighbour_map(record: Record) -> bool:
    """{"a": {"b": 2}} or {"a": ["b"]}, as in most tutorials."""
    if not all(isinstance(value, dict | list) for value in record.values()) or "" in record:
        return False
    targets = [pair[0] for value in record.values() for pair in _pairs(value)]
    if "V" in record and "E" in record and _is_nested(record["E"]) and len(record) == 2:
        return False
    is_flat = all(isinstance(v, dict) and not _is_nested(v) for v in record.values())
    weighs = is_flat and all(looks_numeric(w) for v in record.values() for w in v.values())
    is_star = weighs and len(record) == 1 and bool(targets)
    return is_star or any(_key(target) in record for target in targets)


def _key(target: Any) -> str:
    return f"({', '.join(map(str, target))})" if isinstance(target, list) else str(target)


def _pairs(neighbours: Any) -> list[tuple[Any, Record]]:
    """Each neighbour with its edge's attributes."""
    found = []
    for item in map(list, neighbours.items()) if isinstance(neighbours, dict) else neighbours:
        value: Any = {}
        if isinstance(item, dict) and (key := next((k for k in _TARGETS if k in item), None)):
            item, value = item[key], {k: x for k, x in item.items() if k != key}
        elif isinstance(item, dict) and len(item) == 1:
            [(item, value)] = item.items()
        elif isinstance(item, list) and len(item) == 2:
            weight_first = not isinstance(item[0], str | list) and isinstance(item[1], str)
            item, value = item[::-1] if weight_first and not looks_numeric(item[1]) else item
        found.append((item, value if isinstance(value, dict) else {"weight": value}))
    return found


def _from_neighbours(record: Record) -> Record:
    on_grid = all(key.startswith("(") for key in record)  # there, a pair is a vertex
    edges = [
        {**values, "source": source, "target": target}
        for source, neighbours in record.items()
        for target, values in (
            [(v, {}) for v in neighbours]
            if on_grid and isinstance(neighbours, list) and not any(map(_is_nested, neighbours))
            else _pairs(neighbours)
        )
        if values.get("weight") != "inf"
    ]
    return {"nodes": list(record), "edges": edges, "directed": True}


def _from_columns(record: Record) -> list[Record]:
    """{"source": […], "target": […]}, as pandas and MATLAB keep edges."""
    columns = {k: v for k, v in record.items() if isinstance(v, list) and not _is_nested(v)}
    names = [{"s": "source", "t": "target"}.get(name, name) for name in columns]
    if not (ends := headers.named_ends(names)):
        return []
    names[ends[0]], names[ends[1]] = "source", "target"
    kept = {
        name: column
        for name, column in zip(names, columns.values())
        if name in ("source", "target") or is_weight_name(name)
    }
    if len(set(map(len, kept.values()))) > 1:
        raise GraphFileError(f"The lists {listing(list(kept))} differ in length.")
    return [dict(zip(kept, row)) for row in zip(*kept.values())]


def _from_texts(texts: list[str], names: list[Any], rest: Record) -> Record | Draft:
    """E = {ab, bc} or ["a -> b", "b -> c"]."""
    if all(len(text) == 2 and text.isalpha() for text in texts):
        return rest | {"edges": list(map(list, texts))}
    if not links.find_rewriter(texts[:200]):
        return rest | {"edges": [texts] if len(texts) < 4 else texts}
    draft = typed.parse(enumerate(texts, 1))
    draft.unit = "Edge"
    draft.vertices = {str(name): {} for name in names} | draft.vertices
    return draft


def _matrix(rows: list[Any], names: list[Any]) -> Draft | None:
    if not all(isinstance(row, list) and not _is_nested(row) for row in rows):
        return None
    check_size(edges=len(rows))
    table = [
        Row(number, [str(int(x) if isinstance(x, bool) else x) for x in row])
        for number, row in enumerate(rows, 1)
    ]
    if len(names) == len(rows):
        if not all(len(r.cells) == len(rows) and all(map(matrix.is_entry, r.cells)) for r in table):
            return None
        if any(to_number(row.cells[i]) for i, row in enumerate(table)):
            return None  # three edges between three vertices are square too
        top = Row(0, ["", *map(str, names)])
        table = [top, *(Row(row.line, [str(v), *row.cells]) for v, row in zip(names, table))]
    draft = Draft("JSON", unit="Row")
    return draft if matrix.fill(draft, table) else None


def _lists_neighbours(rows: list[list[Any]], name: str) -> bool:
    """Is it [[1, 2], [2], []], with the neighbours of 0 first, rather than a list of edges?"""
    targets = [[target for target, _ in _pairs(row)] for row in rows]
    if not all(type(v) is int and 0 <= v < len(rows) for row in targets for v in row):
        return False
    widths = set(map(len, rows))
    if not widths <= {2, 3} or name.lower().startswith("adj"):
        return True
    if all(map(_is_nested, rows)):
        return len(widths) > 1 or bool(name)
    arcs = {(u, v) for u, row in enumerate(targets) for v in row}
    return "edge" not in name.lower() and all(u != v and (v, u) in arcs for u, v in arcs)
