"""Edges in round brackets whose unquoted names no program would hold: `(a:1, http://b.org, 3)`."""

import re

from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.formats.edge_list import COMMENTS

_EDGE = re.compile(r"\(([^(),]++),([^(),]++)(?:,([^(),{]++))?\)")
_PUNCTUATION = re.compile(r"(?:\w++ *+=)?[\s\[{]*+(?:\(\)[\s,;]*+)++[\s\]};]*+")
_LITERAL = re.compile(r"""\s*+(?:-?[\w.]++|"[^"]*+"|'[^']*+')\s*+""")
_FIELD = re.compile(r"\s*+(?:source|src|from|start|u) ?[:=]")  # as in (from="a", to="b")


def recognises(lines: list[str]) -> bool:
    """Also takes a lone edge, which in a program would be a list of two or three things."""
    text = "\n".join(lines)
    text = text[: text.rfind(")") + 1]  # the sample may end in the middle of an edge
    if not _PUNCTUATION.fullmatch(_EDGE.sub("()", text)):
        return False
    names = [name for edge in _EDGE.findall(text) for name in edge[:2]]
    is_odd = len(names) == 2 or not all(map(_LITERAL.fullmatch, names))
    return is_odd and not all(map(_FIELD.match, names[::2]))


def parse(text: str) -> Draft | None:
    """None if the text goes on with something other than such edges."""
    lines = list(numbered_lines(text, COMMENTS))
    if not _PUNCTUATION.fullmatch("\n".join(_EDGE.sub("()", line) for _, line in lines)):
        return None
    draft = Draft("list of pairs", weight="weight", free_text=True)
    for number, line in lines:
        for edge in _EDGE.findall(line):
            source, target, weight = (part.strip(" \t'\"") for part in edge)
            draft.add_edge(source, target, {"weight": weight} if weight else {}, number)
    return draft
