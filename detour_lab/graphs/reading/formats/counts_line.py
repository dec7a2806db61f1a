"""A first line of counts, as in contests and textbooks: "n m", "n m s t", or n above m."""

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.formats.rows import Row
from detour_lab.graphs.reading.numerals import is_count
from detour_lab.graphs.reading.phrases import quoted


def take(draft: Draft, rows: list[Row]) -> list[Row] | None:
    """If the rows start with counts, note them in the draft and return the edges' rows."""
    widths = [len(row.filled()) for row in rows[:3]]
    if widths == [1, 1, 1]:
        return None  # a list of the vertices
    words, body = rows[0].filled(), rows[1:]
    counts_cases = widths == [1, 2, 3] or (words == ["1"] and widths == [1, 2, 2])
    if counts_cases and is_count(words[0]) and (edges := take(draft, body)):
        draft.notices.append(f"Line {rows[0].line} was read as the number of test cases.")
        return edges
    if len(words) == 1 and body and len(body[0].filled()) == 1:
        words, body = words + body[0].filled(), body[1:]
    if not 1 <= len(words) <= 4 or not all(map(is_count, words)) or not body:
        return None
    numbers = list(map(int, words))
    if len(numbers) == 3 and numbers[0] == numbers[1] and numbers[2] == len(body):
        numbers, words = numbers[1:], words[1:]  # rows, columns and entries of a matrix
    n, m = numbers[0], numbers[1] if len(numbers) > 1 else len(body)

    width = len(body[0].filled())
    after = body[m:] if m and all(len(row.filled()) < width for row in body[m : m + 1]) else []
    edges = body[: len(body) - len(after)]
    stands_out = len(rows[0].filled()) != width and (len(edges) > 1 or m == 1 or len(words) < 3)
    if not (stands_out or m >= len(edges)):
        return None
    ends = {row.cell(column) for row in edges for column in (0, 1)} - {""}
    stands_out = stands_out or (len(words) == 2 and not any(map(is_count, ends)))
    first = 0 if "0" in ends else 1
    numbered = all(is_count(v) and v == str(int(v)) and int(v) < n + first for v in ends)
    if not (numbered or (stands_out and len(ends) <= n and m == len(edges))):
        return None
    if not stands_out and not (m == len(edges) and {*words[2:]} <= ends):
        if len(words) == 2 and words[1] not in ends:
            draft.notices.append(
                "The first line was read as an edge. If it counts the vertices and edges, the "
                f"file is cut off after {len(edges):,} of {m:,} edges."
            )
        return None

    check_size(n, m)
    if len(edges) < m:
        raise GraphFileError(
            f"Line {rows[0].line} declares {m:,} edges, but the file ends after {len(edges):,}, "
            f"at line {edges[-1].line}. It seems to be cut off. If that first line is an edge, "
            "give it as many columns as the others."
        )
    draft.expect_edges(m, len(edges))
    if numbered:
        draft.number_vertices(n, first)
    meaning = f"{n:,} vertices and {m:,} edges"
    route = words[2:] or [word for row in after[:2] for word in row.filled()]
    if len(route) == 2 and len(after) <= 2:
        draft.about |= {"s": route[0], "t": route[1]}
        draft.usually_directed = True
        meaning += f", with s = {route[0]} and t = {route[1]}"
    elif after:
        draft.notices.append(f"What follows the edges, from line {after[0].line}, was skipped.")
    shown = quoted(" ".join(rows[0].filled()))
    draft.notices.append(f"The first line, {shown}, was read as counts, not an edge: {meaning}.")
    return edges
