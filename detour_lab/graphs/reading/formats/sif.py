"""Cytoscape's SIF: a source, a kind of interaction, and any number of targets."""

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.numerals import looks_numeric
from detour_lab.graphs.reading.phrases import quoted

_USUAL_KINDS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts", "interacts with"}


def recognises(lines: list[str], extension: str) -> bool:
    tabs = any("\t" in line.strip() for line in lines)
    rows = [_cells(line, tabs) for line in lines]
    edges = [row for row in rows if len(row) > 2]
    if not edges:
        return False
    kinds = {row[1] for row in edges}
    if extension == ".sif":
        # A weighted edge list under this name has vertices in the middle and numbers at the end.
        return not (kinds & {row[0] for row in rows} and looks_numeric(edges[-1][2]))
    return kinds <= _USUAL_KINDS and not any(looks_numeric(row[2]) for row in edges)


def parse(text: str) -> Draft:
    draft = Draft("SIF", usually_directed=True)
    lines = numbered_lines(text, ("#",))
    # The format's own rule: spaces separate only in a file without tabs.
    tabs = any("\t" in line for _, line in numbered_lines(text, ("#",)))
    for number, line in lines:
        cells = _cells(line, tabs)
        if len(cells) == 2:
            raise GraphFileError(f"Line {number}: {quoted(line)} has an interaction but no target.")
        draft.add_vertex(cells[0])
        for target in cells[2:]:
            draft.add_vertex(target)
            draft.add_edge(cells[0], target, {}, number)
    return draft


def _cells(line: str, tabs: bool) -> list[str]:
    return [cell.strip() for cell in line.split("\t" if tabs else None) if cell.strip()]
