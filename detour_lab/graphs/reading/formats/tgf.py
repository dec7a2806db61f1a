"""yEd's Trivial Graph Format: the vertices, a line with only #, then the edges."""

import re

from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines

_DIVIDER = re.compile(r"(?m)^#[ \t]*$")


def recognises(head: str) -> bool:
    """Does the part above # list, once each, the vertices that the part below joins?"""
    above, *below = _DIVIDER.split(head, maxsplit=1)
    if not below:
        return False
    listed = [line.split() for line in above.split("\n") if line.strip()]
    edges = [line.split()[:2] for line in below[0].split("\n") if line.strip()]
    ids = {words[0] for words in listed}
    known = sum(len(ends) == 2 and ids.issuperset(ends) for ends in edges)
    # An edge list may have an empty comment in it too.
    are_edges = all(words[1:2] != words[:1] and ids.intersection(words[1:2]) for words in listed)
    return len(ids) == len(listed) and 2 * known > len(edges) and not are_edges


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
