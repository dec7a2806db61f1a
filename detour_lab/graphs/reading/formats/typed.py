"""Edges as people type them: `a -> b: 3`, `a: b(3), c(4)`, `A-B, B-C`, `from a to b`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats import links
from detour_lab.graphs.reading.formats.neighbours import Habits, Neighbour, name_of, pieces
from detour_lab.graphs.reading.formats.rows import limited
from detour_lab.graphs.reading.phrases import listing, quoted

Line = tuple[int, str]

_LONGEST_JUDGED = 1000  # characters of a line that decide how the text is typed
_NO_VERTEX = {"none", "null", "nil"}
_FULL_WIDTH = str.maketrans("：，；", ":,;")
_FULL_WIDTH_BRACKETS = re.compile(
    r"（(?=[^（）]*[\d,])([^（）]*+)）"
)  # round a word, they are a name's
_EDGES_TITLE = re.compile(r"(?i:(?:\w++ )?(?:edge|arc|road|link)s|edge \d++)(?: \(.*?\))? ?[:=] ?")
_VERTICES = re.compile(r"(?:(?i:vertices|nodes|cities|towns) ?[:=]|V ?=) ?(.*)")
_END = re.compile(r"(?:(source|start)|target|destination|goal|end)(?: \w++)? ?[:=] ?(\w++)", re.I)


class _Statement(NamedTuple):
    line: int
    source: str
    link: str
    weight: str  # written on the link itself
    tail: list[str]
    goes_on: bool  # its target is the source of the next, as in "a -> b -> c"


def recognises(lines: list[str]) -> bool:
    return _rewriter(map(_tidy, lines)) is not None


def parse(lines: Iterable[Line]) -> Draft:
    draft = Draft("typed edges", weight="weight", free_text=True)
    tidy = [(number, _tidy(line)) for number, line in limited(lines)]
    rewrite = _rewriter(line for _, line in tidy[:200]) or str
    statements: list[_Statement] = []
    others: list[Line] = []
    for number, line in tidy:
        if listed := _VERTICES.fullmatch(line):
            for vertex in pieces(listed[1]):
                draft.add_vertex(name_of(vertex))
        elif end := _END.fullmatch(line):
            role = "s" if end[1] else "t"
            draft.about[role] = end[2]
            draft.notices.append(f"Line {number}, {quoted(line)}, was read as {role}, not an edge.")
        elif found := _statements(number, rewrite(line)):
            statements += found
        elif line:
            others.append((number, line))
    if not statements:
        raise GraphFileError("No line holds an edge such as “a -> b”.")
    lone = _read_other_lines(draft, others, statements)
    _add_edges(draft, statements)
    for vertex in lone:
        draft.add_vertex(vertex)
    return draft


def _tidy(line: str) -> str:
    if not line.isascii():
        line = _FULL_WIDTH_BRACKETS.sub(r"(\1)", line.translate(_FULL_WIDTH))
    line = " ".join(re.split(r"\s(?:#|//)\s", line)[0].split()).rstrip(";,")
    line = line.removesuffix(".") if line.count(".") == 1 or line[-2:-1].isdigit() else line
    title = _EDGES_TITLE.match(line)
    return line[title.end() :] if title else line


def _rewriter(lines: Iterable[str]) -> links.Rewriter | None:
    judged = [
        line if len(line) < _LONGEST_JUDGED else line[:_LONGEST_JUDGED].rpartition(",")[0]
        for line in lines
        if not (line.endswith(":") or _VERTICES.fullmatch(line) or _END.fullmatch(line))
    ]
    # A lone vertex says nothing about how the edges are typed.
    return links.find_rewriter([line for line in judged if not re.fullmatch(r"\w*", line)])


def _statements(number: int, line: str) -> list[_Statement]:
    source, *rest = links.LINK.split(line)
    if len(rest) == 3 and not rest[2].strip() and source.count(" ") > 2:
        return []  # a sentence that ends in a colon
    found = []
    may_be_wrapped = not source.startswith(("{", "["))  # "{a} -> {b}" names sets, and lists nothing
    for at in range(0, len(rest), 3):
        link, weight, tail = rest[at], rest[at + 1] or "", pieces(rest[at + 2], may_be_wrapped)
        is_last = at + 3 == len(rest)
        goes_on = not is_last and len(tail) == 1
        following = "" if is_last or goes_on or not tail else tail.pop()
        found.append(_Statement(number, name_of(source), link, weight.strip(), tail, goes_on))
        source = following
    return found


def _add_edges(draft: Draft, statements: list[_Statement]) -> None:
    habits = Habits(
        [s.source for s in statements if s.source],
        [s.tail for s in statements if s.tail],
        lists=statements[0].link == links.LISTS,
    )
    tails = [habits.read(statement.tail) for statement in statements]
    weighted = habits.one_word and any(n.weight for tail in tails for n in tail)
    for at in reversed(range(len(tails) - 1)):  # "a -> b -> c: 3" weighs both edges
        if statements[at].goes_on and tails[at] and tails[at + 1] and not tails[at][0].weight:
            tails[at] = [Neighbour(tails[at][0].name, tails[at + 1][0].weight)]
    previous = ""
    for statement, tail in zip(statements, tails):
        source = statement.source or previous
        directed, backwards = links.direction(statement.link)
        if not source:
            raise GraphFileError(f"Line {statement.line}: this edge lacks a source or a target.")
        if not tail:
            draft.add_vertex(source)
        for neighbour in tail:
            if weighted and not neighbour.weight and neighbour.name.count(" ") == 1:
                neighbour = Neighbour(*neighbour.name.split(" "))  # the second word is a bad weight
            weight = statement.weight or neighbour.weight
            u, v = (neighbour.name, source) if backwards else (source, neighbour.name)
            draft.add_edge(u, v, {"weight": weight} if weight else {}, statement.line, directed)
            draft.add_vertex(u)
            draft.add_vertex(v)
        previous = tail[0].name if statement.goes_on and tail else ""
    _warn_of_other_readings(draft, statements, habits)


def _warn_of_other_readings(draft: Draft, statements: list[_Statement], habits: Habits) -> None:
    if habits.may_be_weights:
        draft.warn(
            statements[0].line,
            "the number after the comma was read as a vertex. If it is a weight, write “0 -> 1: 5”.",
        )
    if len(statements) > 1 and not statements[-1].tail and statements[-1].link != links.LISTS:
        draft.notices.append(f"Line {statements[-1].line}, the last, has no target.")
    empty = (
        s
        for s in statements
        if any(v.lower() in _NO_VERTEX and v not in habits.known for v in s.tail)
    )
    if first := next(empty, None):
        draft.notices.append(f"Line {first.line}: “none”, “null” and “nil” were read as no vertex.")
    paths = {s.line for s in statements if s.goes_on}
    starts = [s.source for s in statements if s.source]
    if len(paths) > 1 and len(set(starts)) == len(starts):
        draft.warn(
            min(paths),
            "“a -> b -> c” was read as a path. If it lists a's neighbours, write “a -> b, c”.",
        )


def _read_other_lines(draft: Draft, others: list[Line], statements: list[_Statement]) -> list[str]:
    """Returns the lone vertices. Words before and after the edges are skipped."""
    lone, skipped = [], []
    for number, line in others:
        is_sentence = line.count(" ") > 3 and not re.search(r"\d", line)
        if re.fullmatch(r"\w[\w.']*", line):
            lone.append(line)
        elif number < statements[0].line or (number > statements[-1].line and is_sentence):
            skipped.append((number, line))
        else:
            raise GraphFileError(f"Line {number}: {quoted(line)} is not an edge such as “a -> b”.")
    draft.skip_text(skipped)
    if lone:
        draft.notices.append(f"A line without an edge was read as a vertex: {listing(lone)}.")
    return lone
