"""TNTP network files from the Transportation Networks collection."""

import re

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.numerals import is_count
from detour_lab.graphs.reading.phrases import quoted

SIGNATURE = re.compile(r"(?:~[^\n]*+\n|\s)*+<(?:NUMBER OF|FIRST THRU) ", re.I)
# The format fixes this order; the files spell the names in many ways.
_COLUMNS = "init_node term_node capacity length free_flow_time b power speed toll link_type"


def parse(text: str) -> Draft:
    draft = Draft("TNTP", directed=True, weight="length", columns=tuple(_COLUMNS.split()))
    stated = {
        key.upper(): int(count)
        for key, count in re.findall(r"<([A-Za-z ]+)>[ \t]*(\d{1,50})", text)
    }
    if "NUMBER OF LINKS" not in stated:
        raise GraphFileError(
            "This TNTP file has no <NUMBER OF LINKS>. Open the file whose name ends in _net.tntp."
        )
    check_size(stated.get("NUMBER OF NODES", 0), stated["NUMBER OF LINKS"])
    for number, line in numbered_lines(text, ("<", "~", ";")):
        words = line.replace(";", " ").split()
        if len(words) < 4 or not (is_count(words[0]) and is_count(words[1])):
            raise GraphFileError(f"Line {number}: {quoted(line)} is not a whole TNTP link.")
        draft.add_edge(words[0], words[1], dict(zip(draft.columns[2:], words[2:])), number)
    draft.expect_edges(stated["NUMBER OF LINKS"], len(draft.edges))

    used = sorted({end for edge in draft.edges for end in edge[:2]}, key=lambda v: (int(v), v))
    if used and int(used[-1]) <= stated.get("NUMBER OF NODES", 0):
        draft.number_vertices(stated["NUMBER OF NODES"])
    for vertex in used:
        draft.add_vertex(vertex)
    if stated.get("FIRST THRU NODE", 1) > 1:
        draft.notices.append(
            f"The file bars through traffic from the vertices below {stated['FIRST THRU NODE']}. "
            "Here paths may pass through them."
        )
    return draft
