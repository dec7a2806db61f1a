"""Matrix Market, read by line: scipy allocates what a header declares, and names no faulty line."""

import re
from collections.abc import Iterator

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats.decoding import numbered_lines
from detour_lab.graphs.reading.numerals import is_count, to_number
from detour_lab.graphs.reading.phrases import quoted

SIGNATURE = re.compile(r"%%? ?MatrixMarket", re.I)


def parse(text: str) -> Draft:
    banner = text.lstrip().partition("\n")[0].lower().split()
    if "complex" in banner:
        raise GraphFileError("Line 1: the entries are complex numbers, which cannot be lengths.")
    skew = "skew-symmetric" in banner
    symmetric = "symmetric" in banner or "hermitian" in banner
    draft = Draft("Matrix Market", directed=not symmetric, weight="column 3")
    lines = numbered_lines(text, ("%",))
    number, line = next(lines, (1, ""))
    size = line.split()
    if len(size) != (2 if "array" in banner else 3) or not all(map(is_count, size)):
        raise GraphFileError(f"Line {number}: the size of the matrix is missing or incomplete.")
    height, width = int(size[0]), int(size[1])
    shift = 0 if height == width else height
    draft.number_vertices(shift + width)
    if shift:
        draft.notices.append(
            f"The matrix is not square: its columns became the vertices after {height:,}."
        )

    if "array" in banner:
        below = 1 if skew else 0
        declared = (height - below) * (height - below + 1) // 2
        declared = declared if symmetric or skew else height * width
        entries = _array_entries(lines, height, width, below if symmetric or skew else None)
    else:
        declared = int(size[2])
        check_size(edges=declared)
        entries = ((number, line.split()) for number, line in lines)

    found = 0
    for number, words in entries:
        found += 1
        if len(words) < (2 if "pattern" in banner else 3) or not is_count(words[1]):
            raise GraphFileError(f"Line {number}: {quoted(' '.join(words))} is not a whole entry.")
        if "array" in banner and to_number(words[2]) == 0:
            continue
        row = draft.numbered_vertex(words[0], number)
        column = draft.numbered_vertex(str(int(words[1]) + shift), number)
        draft.add_edge(row, column, dict(zip(["column 3"], words[2:])), number)
        if skew and len(words) > 2:
            draft.add_edge(column, row, {"column 3": -(to_number(words[2]) or 0)}, number)
    draft.expect_edges(declared, found)
    return draft


def _array_entries(
    lines: Iterator[tuple[int, str]], height: int, width: int, below: int | None
) -> Iterator[tuple[int, list[str]]]:
    """A dense matrix comes column by column; a symmetric one from `below` the diagonal down."""
    for column in range(1, width + 1):
        rows = range(1 if below is None else column + below, height + 1)
        for row, (number, line) in zip(rows, lines):
            yield number, [str(row), str(column), line]
