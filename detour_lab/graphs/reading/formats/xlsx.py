"""Excel workbooks: the sheet that holds the edges, read like any other table."""

import io
import warnings
from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.draft import Draft
from detour_lab.graphs.reading.formats import headers, table
from detour_lab.graphs.reading.formats.rows import Row, limited
from detour_lab.graphs.reading.options import ReadOptions
from detour_lab.graphs.reading.phrases import quoted

_MOST_CELLS = 10_000_000  # counting the empty ones, which cost a file nothing
_LAST_ROW = 1_048_576


def parse(data: bytes, options: ReadOptions) -> Draft:
    tables = sheets(data)
    if not tables:
        raise GraphFileError("The workbook is empty.")

    def promise(title: str) -> tuple[bool, bool, int]:
        rows = tables[title]
        has_ends = headers.named_header(rows) is not None
        return has_ends, not headers.lists_vertices(rows[0].cells), 0 if has_ends else len(rows)

    title = max(tables, key=promise)
    draft = Draft("Excel workbook", unit="Row")
    if len(tables) > 1:
        draft.notices.append(f"The edges were read from the sheet {quoted(title)}.")
    draft = table.parse(draft, tables.pop(title), [], options)
    draft.other_sheets = tables
    return draft


def sheets(data: bytes) -> dict[str, list[Row]]:
    import openpyxl  # slow to import, and most files are not workbooks

    found: dict[str, list[Row]] = {}
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not used
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for number, title, cells in limited(_filled_rows(book)):
                found.setdefault(title, []).append(Row(number, cells))
    except GraphFileError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise GraphFileError("The workbook is damaged. Save it again as xlsx or CSV.") from error
    return found


def _filled_rows(book: Any) -> Iterator[tuple[int, str, list[str]]]:
    cells = 0
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some tools declare a size that is too small
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            cells += len(values) + 1
            if cells > _MOST_CELLS or number > _LAST_ROW:
                raise GraphFileError(f"The workbook exceeds the limit of {_MOST_CELLS:,} cells.")
            row = [_text(value) for value in values]
            if "".join(row).strip():
                yield number, sheet.title, row


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value)
