"""Edges as people type them: `a -> b`, `a -- b: 3`, `a → b → c`."""

import re

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.formats.edge_list import COMMENTS
from detour_lab.graphs.reading.formats.rows import limited
from detour_lab.graphs.reading.numerals import looks_numeric
from detour_lab.graphs.reading.phrases import listing, quoted

_ARROW = re.compile(r"(<--?>|↔|--?>|=>|→|<--?|←|--|(?<=\s)[-–—](?=\s))")
_HYPHENATED = re.compile(r"(\w++)[-–](\w++)(?:[ \t:,=]++-?[\d.]++)?")
_BACKWARD = ("<-", "<--", "←")
_FORWARD = ("->", "-->", "=>", "→")
_MARKED_WEIGHT = re.compile(
    r"[:=(\[]\s*+(?:\w++\s*+=\s*+)?\"?([^\s:=()\[\]\"]{1,50}+)\"?\s*+[)\]]?$"
)
_BARE_WEIGHT = re.compile(r"(?<=\S)(?:,\s*+|\s++)(\S{1,50}+)$")


def recognises(lines: list[str]) -> bool:
    return 2 * sum(map(_is_arrow_line, lines)) > len(lines) or _are_hyphenated(lines)


def _are_hyphenated(lines: list[str]) -> bool:
    """Is every line like "A-B 3", with some vertex on both sides of a hyphen?"""
    pairs = [match for line in lines if (match := _HYPHENATED.fullmatch(line.strip()))]
    return len(pairs) == len(lines) and bool({p[1] for p in pairs} & {p[2] for p in pairs})


def _split(line: str) -> list[str]:
    """Names and arrows in turn."""
    if pair := _HYPHENATED.fullmatch(line):
        return [pair[1], "-", line[pair.start(2) :]]
    return _ARROW.split(line.rstrip(";"))


def parse(text: str) -> Draft:
    draft = Draft("edge list with arrows", weight="weight")
    lines = [(n, _split(line)) for n, line in limited(numbered_lines(text, COMMENTS))]
    sources = {_name(part) for _, parts in lines for part in parts[:-1:2]}
    # In "Node 1 -> Node 2" the last number belongs to the name.
    numbered = {name.rpartition(" ")[0] for name in sources if name[-1:].isdigit()} - sources
    ends = [_split_weight(parts[-1], sources, numbered) for _, parts in lines]
    # Then a second word after the arrow is a faulty weight, not part of a name.
    one_word_names = any(weight for _, weight in ends) and not any(" " in v for v in sources)
    titles, lone = [], []
    for (number, parts), (last, weight) in zip(lines, ends):
        if len(parts) == 1:
            if " " not in parts[0] and not parts[0].endswith((":", "-")):
                lone.append(parts[0])
                draft.add_vertex(parts[0])
            elif draft.edges:
                raise GraphFileError(
                    f"Line {number}: {quoted(parts[0])} is not an edge such as “a -> b”."
                )
            else:
                titles.append(parts[0])
            continue
        if one_word_names and not weight and ", " not in last:
            last, _, weight = last.partition(" ")
        names = [*map(_name, parts[:-1:2]), last]
        values = {"weight": weight} if weight else {}
        for left, arrow, right in zip(names, parts[1::2], names[1:]):
            source, targets = (right, left) if arrow in _BACKWARD else (left, right)
            # "a -> b, c" lists two targets.
            for target in [targets] if targets in sources else targets.split(", "):
                draft.add_edge(source, target, values, number, arrow in _BACKWARD + _FORWARD)
                draft.add_vertex(source)
                draft.add_vertex(target)
    if titles:
        draft.notices.append(f"Skipped the text above the edges: {listing(titles)}.")
    if lone:
        draft.notices.append(f"A line without an arrow was read as a vertex: {listing(lone)}.")
    return draft


def _is_arrow_line(line: str) -> bool:
    """An arrow inside a later cell of a table does not count."""
    before, *rest = _ARROW.split(line, maxsplit=1)
    if not rest or re.search(r"[,;\t|]", before.strip()) or not before.strip():
        return False
    if rest[0] in "-–—":  # also found in names, and in matrices for "no edge"
        return not re.search(r"[,;\t|]|\s[-–—](\s|$)", rest[1].strip()) and len(before.split()) == 1
    return True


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
