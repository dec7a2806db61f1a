"""GML, with the liberties that Gephi, yEd and the Topology Zoo take."""

import re
from typing import Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_depth, check_size
from detour_lab.graphs.reading.labels import unescaped
from detour_lab.graphs.reading.phrases import quoted

SIGNATURE = re.compile(
    r"(?:[^\n]*+\n){0,100}?(?:(?:Creator|Version) [^\n]*?)?[ \t]*+graph\s*+\[(?!\S+\])"
)
_VALUE = r'"(?:[^"\\]++|\\"(?![ \t]*+(?:\n|\]))|\\)*+"|\[|[^\s\[\]"]++'
_ENTRY = re.compile(rf'\s*+(?:#[^\n]*+|(\])|([^\s\[\]"]++)\s*+({_VALUE})|(\S))')
_LINE = "source line"

Block = dict[str, Any]


def parse(text: str) -> Draft:
    graph, nodes, edges = _blocks(text)
    draft = Draft("GML", lists_vertices=True, usually_directed=False)
    if "directed" in graph:
        draft.directed = str(graph["directed"]).lower() in ("1", "true")
    draft.about["name"] = _text(graph, "name") or _text(graph, "label") or ""
    draft.y_down = "gephi" not in text[:200].lower() and any("graphics" in node for node in nodes)
    for node in nodes:
        attributes = _inner(node, "graphics") | node
        if label := _text(_inner(node, "LabelGraphics"), "text"):
            attributes.setdefault("label", label)
        vertex = _text(node, "id") or _text(node, "label")
        draft.declare_vertex(vertex, attributes, f"Line {node[_LINE]}")
    for edge in edges:
        source, target, line = _text(edge, "source"), _text(edge, "target"), edge[_LINE]
        values = {k: v for k, v in edge.items() if k not in ("id", "source", "target", _LINE)}
        directed = {"1": True, "0": False}.get(str(values.pop("directed", "")))
        draft.add_edge(source, target, values, line, directed)
    return draft


def _blocks(text: str) -> tuple[Block, list[Block], list[Block]]:
    """The first graph's own entries, its nodes and its edges."""
    found: dict[str, list[Block]] = {"node": [], "edge": []}
    stack: list[Block] = [{}]
    opening = re.search(r"(?m)^[^#\n]*?(?<![^\s])(graph\s*\[)", text)
    line, counted_to = 1, 0
    for entry in _ENTRY.finditer(text, opening.start(1) if opening else 0, len(text.rstrip())):
        closing, key, value, stray = entry.groups()
        if value == "[" or stray:
            line += text.count("\n", counted_to, entry.end())
            counted_to = entry.end()
        if stray:
            rest = text[entry.end() - 1 : entry.end() + 30].partition("\n")[0]
            raise GraphFileError(f"Line {line}: the GML is damaged or cut off at {quoted(rest)}.")
        if closing:
            block = stack.pop()
            if len(stack) <= 1:
                return block, found["node"], found["edge"]
        elif value == "[":
            check_depth(len(stack), line)
            block = {_LINE: line}
            if len(stack) == 2 and key in found:
                found[key].append(block)
                check_size(len(found["node"]), len(found["edge"]))
            else:
                stack[-1][key] = block
            stack.append(block)
        elif key:
            if value[0] == '"':
                value = unescaped(value[1:-1]).replace('\\"', '"')
            # networkx writes the two halves of a position as a repeated key.
            stack[-1][key] = [stack[-1][key], value] if _is_second_half(stack[-1], key) else value
    raise GraphFileError(
        f"Line {stack[-1].get(_LINE, 1)}: this bracket is never closed. The GML is cut off."
    )


def _is_second_half(block: Block, key: str) -> bool:
    return key == "pos" and isinstance(block.get(key), str)


def _text(block: Block, key: str) -> str | None:
    value = block.get(key)
    return value if isinstance(value, str) else None


def _inner(block: Block, key: str) -> Block:
    value = block.get(key)
    return value if isinstance(value, dict) else {}
