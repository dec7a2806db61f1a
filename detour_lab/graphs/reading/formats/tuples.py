"""Edges as a textbook or a Python list has them: `E = {(a, b), (b, c, 3)}`."""

import re

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.formats.edge_list import COMMENTS
from detour_lab.graphs.reading.phrases import quoted

SIGNATURE = re.compile(r"(?:\w++ *+=)?[\s\[{]*+\([^(),\n]++,[^()\n]++\)[ \t]*+(?:[,;\n\]}]|\Z)")
_TUPLE = re.compile(r"\(([^()]*+)\)")
_BETWEEN = re.compile(r"(?:\w++ *+=)?[\s,;\[\]{}]*+")


def parse(text: str) -> Draft:
    draft = Draft("list of pairs", weight="weight")
    for number, line in numbered_lines(text, COMMENTS):
        edges = [
            [part.strip(" \t'\"") for part in edge.split(",")] for edge in _TUPLE.findall(line)
        ]
        if not _BETWEEN.fullmatch(_TUPLE.sub("", line)) or any(not 1 < len(e) < 4 for e in edges):
            raise GraphFileError(
                f"Line {number}: {quoted(line)} is not a list of edges such as (a, b) or (a, b, 3)."
            )
        for source, target, *weight in edges:
            draft.add_edge(source, target, dict(zip(["weight"], weight)), number)
    return draft
