"""Edges with spaces between the columns: SNAP, KONECT, networkx and contest input."""

import re

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats import table
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.formats.rows import Row, limited
from detour_lab.graphs.reading.options import ReadOptions

COMMENTS = ("#", "%", "//")
_WORD = re.compile(r'"([^"]*)"(?!\S)|(\([-\d, ]++\)|\S+)')
_DICT_ENTRY = re.compile(r"""['"]([^'"]++)['"]: *+(?:np\.\w++\()?('[^']*+'|"[^"]*+"|[^,})]*+)""")
_ADJACENCY = re.compile(r"[^\s:,;]+ ?:(\s|$)")


_SPACED = re.compile(
    r"""[^\s,;]++[ ]++[^\s,;]++[ ]++(?:
        -?[\d.]++,\d++              # a decimal comma
        | \{.*\}                    # networkx's attributes
        | (?:\S++[ ]++)?\#[ ].*     # a remark
    )
    | \([^()]++\)[ ]\([^()]++\)(?:[ ].*)?   # networkx's grids
    | (?=.*\d[ ]++\d)[-\d.\s]++     # KONECT mixes spaces and tabs
    """,
    re.X,
)


def is_spaced(lines: list[str]) -> bool:
    """Do spaces separate the columns, although the lines hold commas or tabs?"""
    lines = [re.sub(r'"[^"]*"', "q", line.strip()[:1000]) for line in lines]
    with_marks = [line for line in lines if re.search(r"[,;|\t]", line)]
    if with_marks and all(_SPACED.fullmatch(line) for line in with_marks):
        return True
    # Tabs typed to line up columns, as against tabs around an empty cell.
    is_uneven = len({line.count("\t") for line in lines}) > 1
    is_typed = any("\t\t" in line or "\t" not in line for line in lines)
    return is_uneven and is_typed and len({len(line.split()) for line in lines}) == 1


def split_words(line: str) -> list[str]:
    """Split at spaces, except inside double quotes or a tuple of numbers."""
    if '"' not in line and "(" not in line:
        return line.split()
    return [bare or inside for inside, bare in _WORD.findall(line)]


def parse(text: str, options: ReadOptions) -> Draft:
    rows: list[Row] = []
    comments, attributes = [], {}
    for number, line in limited(numbered_lines(text)):
        if line.startswith(COMMENTS):
            if not rows:
                comments.append(line)
            continue
        if " #" in line and '"' not in line and "{" not in line:
            line = re.split(r"(?<=\s)#(?:\s|$)", line)[0]
        if line.endswith("}") and (start := line.find("{")) > 0:  # networkx's write_edgelist
            entries = _DICT_ENTRY.findall(line, start)
            attributes[number] = {key: value.strip("'\"") for key, value in entries}
            line = line[:start]
        rows.append(Row(number, split_words(line)))
    draft = table.parse(Draft("edge list"), rows, comments, options, spaced=True)
    if attributes:
        draft.edges = [e._replace(values=attributes.get(e.place, e.values)) for e in draft.edges]
    return draft


def is_adjacency_list(lines: list[str]) -> bool:
    """Is every line like "a: b c", with some vertex on both sides of a colon?"""
    if not all(_ADJACENCY.match(line.strip()) for line in lines):
        return False
    rows = [_adjacency_row(line) for line in lines]
    return bool({row[0] for row in rows} & {v for row in rows for v in row[1:]})


def parse_adjacency_list(text: str) -> Draft:
    draft = Draft("adjacency list")
    for number, line in numbered_lines(text, COMMENTS):
        if "(" in line or not (row := _adjacency_row(line)):
            raise GraphFileError(
                f"Line {number}: an adjacency list can only name neighbours. For weights, write "
                "one edge to a line, such as “a b 3”."
            )
        draft.add_vertex(row[0])
        for target in row[1:]:
            draft.add_edge(row[0], target, {}, number)
    return draft


def _adjacency_row(line: str) -> list[str]:
    return re.sub(r":(?=\s|$)|[,\[\]]", " ", line).split()
