"""CSV and TSV, with whichever delimiter the file uses."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats import headers, table
from detour_lab.graphs.reading.formats.edge_list import COMMENTS
from detour_lab.graphs.reading.formats.rows import Row, limited
from detour_lab.graphs.reading.options import ReadOptions
from detour_lab.graphs.spreadsheet import OWN_COLUMNS

_FORMATS = {"\t": "TSV", ";": "CSV (semicolons)", "|": "CSV (vertical bars)", ",": "CSV"}
_NAME = r"[^\W\d][^\t,:>]*+"
_TWO_NAMES = re.compile(rf"{_NAME}(?:\t{_NAME}(?:\t[\d.,]++)?|, ?{_NAME}, ?[\d.]++)")


def is_own(head: str) -> bool:
    return head.startswith(",".join(OWN_COLUMNS) + "\n")


def has_header(head: str) -> bool:
    """Is the first line like "from,to,km", with no rule under it?"""
    top, _, rest = head.partition("\n")
    names = re.split(r"[,;\t]", top[:10_000])
    is_plain = not re.search(r"[=:{\[|>]|^\(|\d$", top) and not re.match(r"\s*+[-=+]{3}", rest)
    ends = headers.named_ends(names) if is_plain else None
    return bool(ends and ends[2])


def has_dashes_in_names(lines: list[str]) -> bool:
    """Are the lines like "Bank - East, Kew, 3", where the dash joins no vertices?"""
    return any(" - " in line for line in lines) and all(map(_TWO_NAMES.fullmatch, lines))


def find_delimiter(lines: list[str]) -> str | None:
    """The delimiter that splits most lines alike, or None if spaces separate the columns."""
    if lines and (declared := re.match(r'"?sep=([,;\t|])', lines[0])):
        return declared[1]
    lines = [re.sub(r'"[^"]*"', "q", line[:10_000]) for line in lines]
    # A tab or a semicolon at the end of a line alone separates nothing.
    counts = {
        mark: Counter(line.count(mark) for line in lines if mark in line.strip(" " + mark))
        for mark in _FORMATS
    }

    def agreement(mark: str) -> float:
        # Commas also turn up inside names and numbers, so they need more to win.
        lines_split = counts[mark].total() * (0.7 if mark == "," else 1)
        return lines_split + max(counts[mark].values(), default=0) / 10

    best = max(_FORMATS, key=agreement)
    in_most_lines = 2 * sum(best in line.strip() for line in lines) >= len(lines)
    return best if counts[best] and in_most_lines else None


def parse(text: str, delimiter: str, options: ReadOptions) -> Draft:
    draft = Draft(_FORMATS[delimiter], decimal_comma=delimiter == ";")
    comments: list[str] = []
    rows = list(limited(rows_of(text, delimiter, comments)))
    if rows and len(rows[0].cells) == 1 and re.fullmatch(r"\d+( +\d+)+ *", rows[0].cells[0]):
        rows[0] = Row(rows[0].line, rows[0].cells[0].split())  # counts, typed above the table
    return table.parse(draft, rows, comments, options)


def rows_of(text: str, delimiter: str, comments: list[str]) -> Iterator[Row]:
    """The rows that hold anything. Comments above the first of them go to `comments`."""
    started = ended = False

    def lines() -> Iterator[str]:
        nonlocal ended
        for line in io.StringIO(text, newline=""):
            is_comment = not started and line.lstrip().startswith((*COMMENTS, "sep=", '"sep='))
            # "#,from,to" is a header whose first column counts the rows.
            if is_comment and not line.startswith("#" + delimiter):
                comments.append(line.strip())
                line = "\n"
            yield line
        ended = True

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    first_line = 1
    try:
        for cells in reader:
            if ended:
                raise csv.Error
            if "".join(cells).strip():
                started = True
                is_comment = cells[0].startswith(COMMENTS) and not any(cells[1:])
                if not is_comment:
                    yield Row(first_line, cells)
            first_line = reader.line_num + 1
    except csv.Error:
        raise GraphFileError(
            f"Line {first_line}: a quotation mark is never closed, or a cell is far too long. "
            "The file may be cut off."
        ) from None
