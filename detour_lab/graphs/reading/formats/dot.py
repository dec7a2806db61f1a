"""Graphviz DOT, with chains, subgraphs and default attributes."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_depth, check_size
from detour_lab.graphs.reading.labels import unescaped
from detour_lab.graphs.reading.options import NO_WEIGHTS
from detour_lab.graphs.reading.phrases import quoted

_SKIPPED = r"(?:\s++|//[^\n]*+|#[^\n]*+|/\*.*?\*/)*+"
_QUOTED = r'"(?:[^"\\]++|\\.)*+"'
SIGNATURE = re.compile(
    rf"{_SKIPPED}(?:strict\s+)?(?:di)?graph\b{_SKIPPED}(?:{_QUOTED}|[^\s{{=:]++)?{_SKIPPED}\{{",
    re.I | re.S,
)
_NAME = r"-?(?:[\w.]|[^\x00-\x7f\s])++(?:(?<=\d[eE])[-+]\d++)?"
_TOKEN = re.compile(rf"{_SKIPPED}(?:({_QUOTED})|({_NAME})|(->|--|.|\Z))", re.S)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_MOST_TOKENS = 5_000_000
_MOST_ATTRIBUTES = 50  # defaults are copied to every edge, so thousands would multiply a small file

Attributes = dict[str, str]


class _Token(NamedTuple):
    kind: str  # "name", "end", or the keyword or symbol itself
    text: str
    line: int


def parse(text: str) -> Draft:
    draft = _Parser(text).graph()
    for vertex, attributes in draft.vertices.items():
        label = attributes.pop("label", "").replace("\\N", vertex)
        if "record" not in attributes.get("shape", "").lower():
            attributes["label"] = unescaped(re.sub(r"\\[nlr]", " ", label))
    if draft.directed and any(e.values.get("dir", "forward") != "forward" for e in draft.edges):
        draft.notices.append("Edges run as their -> points; “dir” only changes the drawing.")
    weighted = sum("weight" in edge.values for edge in draft.edges)
    if 0 < 2 * weighted < len(draft.edges):
        # On a few edges, "weight" is a hint for the layout.
        labelled = all(edge.values.get("label", "")[:1].isdigit() for edge in draft.edges)
        draft.weight = "label" if labelled else NO_WEIGHTS
    return draft


class _Parser:
    """Recursive descent over the grammar at graphviz.org/doc/info/lang.html."""

    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.next = next(self.tokens)
        self.draft = Draft("DOT")
        self.strict = self.skip("strict")
        self.subgraphs: dict[str, list[str]] = {}  # one that is named again goes on
        self.edges: dict[tuple[str, ...], Attributes] = {}  # of a strict graph

    def graph(self) -> Draft:
        self.draft.directed = self.take(self.next.kind) == "digraph"
        if self.next.kind == "name":
            self.draft.about["name"] = self.name()
        self.block({"node": {}, "edge": {}, "graph": {}}, 1)
        if self.next.kind in ("strict", "graph", "digraph"):
            self.draft.notices.append("The file holds several graphs; the first was read.")
        return self.draft

    def block(self, inherited: dict[str, Attributes], depth: int) -> list[str]:
        """Read { … } and return the vertices in it."""
        check_depth(depth, self.next.line)
        defaults, members = dict(inherited), []
        self.take("{")
        while not self.skip("}"):
            if self.next.kind in defaults:
                kind = self.take(self.next.kind)
                defaults[kind] = self.attributes(defaults[kind])
            elif not self.skip(";"):
                members += self.statement(defaults, depth)
        return list(dict.fromkeys(members))

    def statement(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        line, is_subgraph = self.next.line, self.next.kind != "name"
        groups = [self.group(defaults, depth)]
        while self.skip("->") or self.skip("--"):
            groups.append(self.group(defaults, depth))
        if len(groups) == 1:
            attributes = self.attributes({})
            for vertex in [] if is_subgraph else groups[0]:
                self.draft.add_vertex(vertex, attributes)
            return groups[0]
        own = self.attributes({})
        values = defaults["edge"] | own
        for tails, heads in pairwise(groups):
            check_size(edges=len(tails) * len(heads))
            for tail in tails:
                for head in heads:
                    self.edge(tail, head, values, own, line)
        return [vertex for group in groups for vertex in group]

    def edge(self, tail: str, head: str, values: Attributes, own: Attributes, line: int) -> None:
        """In a strict graph, naming an edge again only changes its attributes."""
        if self.strict:
            key = (tail, head) if self.draft.directed else tuple(sorted((tail, head)))
            if key in self.edges:
                self.edges[key].update(own)
                return
            values = self.edges[key] = dict(values)
        self.draft.add_edge(tail, head, values, line)

    def group(self, defaults: dict[str, Attributes], depth: int) -> list[str]:
        """One side of an edge: a subgraph, or vertices with commas between them."""
        if self.skip("subgraph"):
            known = self.subgraphs.setdefault(self.name(), []) if self.next.kind == "name" else []
            if self.next.kind == "{":
                known[:] = dict.fromkeys(known + self.block(defaults, depth + 1))
            return list(known)
        if self.next.kind == "{":
            return self.block(defaults, depth + 1)
        vertices: list[str] = []
        while not vertices or (self.skip(",") and self.next.kind == "name"):
            vertex = self.name() or "unnamed"
            if self.skip("="):  # an attribute of the graph
                self.name()
                self.skip(",")
                break
            while self.skip(":"):  # a port
                self.name()
            if vertex not in self.draft.vertices:
                self.draft.add_vertex(vertex, defaults["node"])
            vertices.append(vertex)
        return vertices

    def attributes(self, defaults: Attributes) -> Attributes:
        found = dict(defaults)
        while self.skip("["):
            while not self.skip("]"):
                key = self.name()
                value = self.name() if self.skip("=") else "true"
                if key in found or len(found) < _MOST_ATTRIBUTES:
                    found[key] = value
                if not self.skip(","):
                    self.skip(";")
        return found

    def name(self) -> str:
        parts = [self.take("name")]
        while self.skip("+"):
            parts.append(self.take("name"))
        return "".join(parts)

    def skip(self, kind: str) -> bool:
        if self.next.kind != kind:
            return False
        self.next = next(self.tokens, self.next)
        return True

    def take(self, kind: str) -> str:
        token = self.next
        if self.skip(kind):
            return token.text
        if token.kind == "end":
            raise GraphFileError(f"Line {token.line}: the DOT file is cut off before its last }}.")
        raise GraphFileError(f"Line {token.line}: DOT does not allow {quoted(token.text)} here.")


def _tokens(text: str) -> Iterator[_Token]:
    position, line = 0, 1
    for _ in range(_MOST_TOKENS):
        match = _TOKEN.match(text, position)
        assert match, "the pattern takes any character, and the end"
        string, word, symbol = match.groups()
        line += text.count("\n", position, match.end())
        position = match.end()
        if string:
            yield _Token("name", string[1:-1].replace("\\\n", "").replace('\\"', '"'), line)
        elif word and word.lower() in _KEYWORDS:
            yield _Token(word.lower(), word.lower(), line)
        elif word:
            yield _Token("name", word, line)
        elif symbol == "<":
            start, position = position, _end_of_html(text, position)
            line += text.count("\n", start, position)
            plain = re.sub(r"(?i)<(br|/td)\b[^<>]*>", " ", text[start : position - 1])
            yield _Token("name", html.unescape(re.sub(r"<[^<>]*>", "", plain)).strip(), line)
        elif symbol:
            yield _Token(symbol, symbol, line)
        else:
            yield _Token("end", "", line)
            return
    raise GraphFileError(f"The DOT file has more words than the limit of {_MOST_TOKENS:,}.")


def _end_of_html(text: str, start: int) -> int:
    depth = 1
    for bracket in re.compile("[<>]").finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if depth == 0:
            return bracket.end()
    return len(text)
