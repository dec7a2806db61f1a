"""The rows of a table, whichever kind of file they came from."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from detour_lab.graphs.limits import MAX_VERTICES
from detour_lab.graphs.reading.draft import check_size

T = TypeVar("T")


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""

    def filled(self) -> list[str]:
        return [text for cell in self.cells if (text := cell.strip())]


def limited(rows: Iterable[T]) -> Iterator[T]:
    """Stop as soon as there are more rows than any graph within the limits could fill."""
    for count, row in enumerate(rows):
        if count % 1000 == 0:
            check_size(edges=count - MAX_VERTICES)
        yield row
