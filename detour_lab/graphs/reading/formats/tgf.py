"""yEd's Trivial Graph Format: numbered vertices, a line with only #, then the edges."""

import re

from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines

# Counting up from the start tells it from an edge list with an empty comment in it.
SIGNATURE = re.compile(
    r"(?:0\b.*\n1|1\b.*\n2)\b.*\n(?:\d++\b.*+\n)*+#[ \t]*\n(?=\d+ \d+)",
)


def parse(text: str) -> Draft:
    draft = Draft("TGF", usually_directed=True, lists_vertices=True)
    in_edges = False
    for number, line in numbered_lines(text):
        if line.startswith("#"):
            in_edges = True
        elif in_edges:
            source, target, label = [*line.split(maxsplit=2), "", ""][:3]
            draft.add_edge(source, target, {"label": label}, number)
        else:
            vertex, label = [*line.split(maxsplit=1), ""][:2]
            draft.declare_vertex(vertex, {"label": label}, f"Line {number}")
    return draft
