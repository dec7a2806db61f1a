"""Progress on a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from detour_lab import progress

_WIDTH = 70


@contextmanager
def progress_line() -> Iterator[None]:
    """One line that rewrites itself. A log or a pipe gets none of it."""

    def show(text: str) -> None:
        if sys.stderr.isatty():
            print(f"{text:{_WIDTH}.{_WIDTH}}", end="\r", file=sys.stderr, flush=True)

    try:
        with progress.watched_by(lambda doing, fraction: show(f"{fraction:4.0%} {doing}")):
            yield
    finally:
        show("")
