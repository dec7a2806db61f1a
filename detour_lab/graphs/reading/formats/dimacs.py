"""DIMACS: shortest-path, flow and colouring problems."""

import re

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.numerals import is_count
from detour_lab.graphs.reading.options import NO_WEIGHTS
from detour_lab.graphs.reading.phrases import quoted

SIGNATURE = re.compile(r"(?:[c#%][^\n]*+\n|\s)*+p[ \t]+([a-zA-Z]{2,})[ \t]+\d+[ \t]+\d+")
# After "a u v", a minimum-cost flow has two bounds before its cost; a maximum flow has a capacity.
_WEIGHTS = {"min": "column 6", "max": NO_WEIGHTS}


def parse(text: str) -> Draft:
    draft = Draft("DIMACS")
    lines = numbered_lines(text, ("c", "#", "%"))
    problem_line, problem = next(lines)
    kind, vertices, edges = problem.split()[1:4]
    if kind == "cnf" or not (is_count(vertices) and is_count(edges)):
        raise GraphFileError(f"Line {problem_line}: {quoted(problem)} does not declare a graph.")
    check_size(int(vertices), int(edges))
    draft.number_vertices(int(vertices))
    draft.weight = _WEIGHTS.get(kind, "column 4")
    if re.search(r"^[ae][ \t]+(0[ \t]|\d+[ \t]+0\b)", text, re.M):
        draft.number_vertices(int(vertices), first=0)

    for number, line in lines:
        words = line.split()
        if words[0] in ("a", "e") and len(words) >= (4 if kind == "sp" else 3):
            values = dict(zip(("column 4", "column 5", "column 6"), words[3:]))
            ends, directed = words[1:3], words[0] == "a"
        elif len(words) == 2 and is_count(words[0]):  # the PACE challenges leave out the letter
            values, ends, directed = {}, words, False
        elif words[0] in ("n", "v", "d", "x", "s", "t"):
            if words[0] == "n" and words[2:] in (["s"], ["t"]):
                draft.about[words[2]] = words[1]
            elif words[0] == "v" and len(words) == 4:
                vertex = draft.numbered_vertex(words[1], number)
                draft.add_vertex(vertex, {"x": words[2], "y": words[3]})
            continue
        else:
            raise GraphFileError(
                f"Line {number}: {quoted(line)} is not a whole DIMACS line such as “a 1 2 7”."
            )
        source, target = (draft.numbered_vertex(end, number) for end in ends)
        draft.add_edge(source, target, values, number, directed)
    # Many colouring instances count each undirected edge twice.
    if kind == "sp" or 2 * len(draft.edges) != int(edges):
        draft.expect_edges(int(edges), len(draft.edges))
    return draft
