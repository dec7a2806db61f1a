"""Mermaid flowcharts: shapes and styles are taken off, which leaves typed edges."""

import re
from itertools import product

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats import links
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.labels import unescaped
from detour_lab.graphs.reading.phrases import quoted

SIGNATURE = re.compile(
    r"(?:---\n(?:.*+\n){1,20}?---\n|%%.*+\n|\s)*+"
    r"(?:(?:graph|flowchart) ++(?:LR|RL|TD|TB|BT)\b|flowchart(?= *+\n))(?! *+\{)"
)
_STYLING = re.compile(r"(?:subgraph|direction|style|linkStyle|classDef|class|click)\s|end$")
_SHAPE = re.compile(
    r"""\|[^|]*+\||(\w++)(?:[(\[{]++[/\\]?|>)(?:"([^"]*+)"|([^()\[\]{}]*?))[/\\]?[)\]}]++"""
)
_LABELLED = re.compile(
    r"(?<![-=.])(?:--|==|-\.) ?([\w\"$€£][^-=|>&]*?) ?(-{2,}>|-{3,}|={2,}[>=]|\.-+>?)"
)
_LINE = re.compile(r"(<?)(?:-\.++-|={2,}+|-{2,}+|\.-++)(>|[ox](?= ))?")


def parse(text: str) -> Draft:
    draft = Draft("Mermaid", free_text=True)
    text = text.rstrip()
    header = SIGNATURE.search(text)
    start = header.end() if header else 0
    body = "\n" * text.count("\n", 0, start) + text[start:]

    def take_shape(found: re.Match[str]) -> str:
        if found[1]:
            label = re.sub(r"<br ?/?>", " ", found[2] or found[3] or "")
            draft.add_vertex(found[1], {"label": unescaped(label)})
        return found[1] or found[0]

    for number, line in numbered_lines(body, ("%%",)):
        if not _STYLING.match(line):
            line = _SHAPE.sub(take_shape, re.sub(r":::\w+", "", line))
            for statement in filter(str.strip, line.split(";")):
                _read_statement(draft, statement, number)
    return draft


def _read_statement(draft: Draft, statement: str, number: int) -> None:
    plain = _LABELLED.sub(r"\2|\1|", statement)
    parts = links.LINK.split(_LINE.sub(lambda line: f"{line[1]}--{'>' * bool(line[2])}", plain))
    groups = [[v.strip() for v in part.split("&")] for part in parts[::3]]
    for vertex in (v for group in groups for v in group):
        if not re.fullmatch(r"[\w.-]+", vertex):
            raise GraphFileError(
                f"Line {number}: {quoted(statement.strip())} is not a Mermaid edge such as "
                "“A -->|3| B”."
            )
        draft.add_vertex(vertex)
    for tails, link, label, heads in zip(groups, parts[1::3], parts[2::3], groups[1:]):
        check_size(edges=len(tails) * len(heads))
        directed, backwards = links.direction(link)
        values = {"label": label.strip(' "')} if label else {}
        for u, v in product(heads, tails) if backwards else product(tails, heads):
            draft.add_edge(u, v, values, number, directed)
