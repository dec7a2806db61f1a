"""Edges as people type them: `a -> b`, `a -- b: 3`, `a → b → c`."""

import re

from detour_lab.graphs.draft import Draft
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.formats.decoding import numbered_lines
from detour_lab.graphs.formats.edge_list import COMMENTS
from detour_lab.graphs.numerals import looks_numeric
from detour_lab.graphs.phrases import quoted

_ARROW = re.compile(r"(<--?>|↔|--?>|=>|→|<--?|←|--|(?<=\s)[-–—](?=\s))")
_BACKWARD = ("<-", "<--", "←")
_FORWARD = ("->", "-->", "=>", "→")
_MARKED_WEIGHT = re.compile(r"[:=(\[]\s*+(?:\w++\s*+=\s*+)?\"?([^\s:=()\[\]\"]++)\"?\s*+[)\]]?$")
_BARE_WEIGHT = re.compile(r"(?<=\S)(?:,\s*+|\s++)(\S++)$")


def recognises(lines: list[str]) -> bool:
    return 2 * sum(map(_is_arrow_line, lines)) > len(lines)


def parse(text: str) -> Draft:
    draft = Draft("edge list with arrows", weight="weight")
    lines = [(n, _ARROW.split(line.rstrip(";"))) for n, line in numbered_lines(text, COMMENTS)]
    sources = {_name(part) for _, parts in lines for part in parts[:-1:2]}
    # In "Node 1 -> Node 2" the last number belongs to the name.
    numbered = {name.rpartition(" ")[0] for name in sources if name[-1:].isdigit()} - sources
    weighted = any(_split_weight(parts[-1], sources, numbered)[1] for _, parts in lines)
    for number, parts in lines:
        if len(parts) == 1:
            _read_lone_line(draft, parts[0], number)
            continue
        last, weight = _split_weight(parts[-1], sources, numbered)
        if weighted and not weight and last.rpartition(" ")[0] in sources and last not in sources:
            last, _, weight = last.rpartition(" ")  # a word where other lines have a number
        names = [*map(_name, parts[:-1:2]), last]
        for left, arrow, right in zip(names, parts[1::2], names[1:]):
            ends = (right, left) if arrow in _BACKWARD else (left, right)
            # "a -> b, c" lists two targets.
            for target in ends[1].split(", ") if ends[1] not in sources else [ends[1]]:
                values = {"weight": weight} if weight else {}
                draft.add_edge(ends[0], target, values, number, arrow in _BACKWARD + _FORWARD)
                draft.add_vertex(ends[0])
                draft.add_vertex(target)
    return draft


def _is_arrow_line(line: str) -> bool:
    """An arrow inside a later cell of a table does not count."""
    before, *rest = _ARROW.split(line, maxsplit=1)
    if not rest or re.search(r"[,;\t|]", before.strip()) or not before.strip():
        return False
    if rest[0] in "-–—":  # also found in names, and in matrices for "no edge"
        return not re.search(r"[,;\t|]|\s[-–—](\s|$)", line.strip()) and len(before.split()) == 1
    return True


def _read_lone_line(draft: Draft, line: str, number: int) -> None:
    if " " not in line and not line.endswith((":", "-")):
        draft.add_vertex(line)
        draft.notices.append(f"Line {number}, {quoted(line)}, was read as a vertex.")
    elif not draft.edges:
        draft.notices.append(f"Line {number}, {quoted(line)}, was skipped as a title.")
    else:
        raise GraphFileError(f"Line {number}: {quoted(line)} is not an edge such as “a -> b”.")


def _split_weight(text: str, sources: set[str], numbered: set[str]) -> tuple[str, str]:
    text = text.strip()
    if _name(text) not in sources:
        marked, bare = _MARKED_WEIGHT.search(text), _BARE_WEIGHT.search(text)
        if marked and marked.start() and (looks_numeric(marked[1]) or ": " in marked[0]):
            return _name(text[: marked.start()]), marked[1]
        if bare and looks_numeric(bare[1]) and text[: bare.start()] not in numbered:
            return _name(text[: bare.start()]), bare[1]
    return _name(text), ""


def _name(text: str) -> str:
    return text.strip().strip('"')
