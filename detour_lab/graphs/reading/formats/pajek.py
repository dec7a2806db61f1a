"""Pajek .net and .paj: *Vertices, then *Arcs, *Edges, their list forms or *Matrix."""

import re

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.formats.edge_list import split_words
from detour_lab.graphs.reading.numerals import is_count, looks_numeric, to_number

SIGNATURE = re.compile(r"(?:[^\n]*+\n){0,200}?[ \t]*+\*vertices\b", re.I)
_DIRECTED = {"*arcs": True, "*arcslist": True, "*matrix": True}
_DIRECTED |= {"*edges": False, "*edgeslist": False}


def parse(text: str) -> Draft:
    draft = Draft("Pajek", y_down=True, weight="column 3")
    section, cells, first_mode = "", 0, 0
    for number, line in numbered_lines(text, ("%", "#")):
        words = split_words(line)
        if line.startswith("*"):
            _check_matrix_is_whole(draft, section, cells, first_mode)
            section, cells = words[0].lower(), 0
            if section == "*network" and draft.vertices:
                draft.notices.append("The file holds several networks; the first was read.")
                break
            if section == "*network":
                draft.about["name"] = " ".join(words[1:])
            elif section == "*vertices" and draft.vertices:
                section = ""  # the values of a partition or a vector
            elif section == "*vertices":
                if len(words) < 2 or not is_count(words[1]):
                    raise GraphFileError(f"Line {number}: *Vertices needs the number of vertices.")
                draft.number_vertices(int(words[1]))
                first_mode = int(words[2]) if len(words) > 2 and is_count(words[2]) else 0
        elif section == "*vertices":
            _read_vertex(draft, words, number)
        elif section == "*matrix":
            width = max(1, len(draft.vertices) - first_mode)
            for word in words:
                row, column = divmod(cells, width)
                cells += 1
                if to_number(word) != 0:
                    ends = [str(row + 1), str(first_mode + column + 1)]
                    _read_edges(draft, section, [*ends, word], number)
        elif section in _DIRECTED:
            _read_edges(draft, section, words, number)
    _check_matrix_is_whole(draft, section, cells, first_mode)
    if not draft.edges and not re.search(r"(?i)\*(arcs|edges|matrix)", text):
        raise GraphFileError("The Pajek file has no *Arcs or *Edges line. It may be cut off.")
    return draft


def _read_vertex(draft: Draft, words: list[str], line: int) -> None:
    if words[0] == "0" and "0" not in draft.vertices and not any(draft.vertices.values()):
        draft.number_vertices(len(draft.vertices), first=0)  # as some converters count
    attributes = dict(zip(("label", "x", "y"), words[1:]))
    draft.add_vertex(draft.numbered_vertex(words[0], line), attributes)


def _read_edges(draft: Draft, section: str, words: list[str], line: int) -> None:
    if words[0].endswith(":"):  # the number of a relation
        words = words[1:]
    is_list = section.endswith("list")
    if len(words) < (1 if is_list else 2):
        raise GraphFileError(f"Line {line}: an edge needs two vertices. The file may be cut off.")
    source = draft.numbered_vertex(words[0].lstrip("-"), line)
    # Drawing options such as "c Blue" may follow the ends directly.
    has_value = not is_list and len(words) > 2 and (len(words) == 3 or looks_numeric(words[2]))
    values = {"column 3": words[2]} if has_value else {}
    for word in words[1:] if is_list else words[1:2]:
        target = draft.numbered_vertex(word.lstrip("-"), line)
        draft.add_edge(source, target, values, line, _DIRECTED[section])


def _check_matrix_is_whole(draft: Draft, section: str, cells: int, first_mode: int) -> None:
    expected = (first_mode or len(draft.vertices)) * (len(draft.vertices) - first_mode)
    if section == "*matrix" and cells < expected:
        raise GraphFileError(f"The *Matrix is cut off after {cells:,} of {expected:,} numbers.")
