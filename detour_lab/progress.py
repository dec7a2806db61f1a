"""Long work reports here. Whoever is watching may show it, or stop the work by raising."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, float], None]
_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def report(doing: str, fraction: float) -> None:
    if watcher := _watcher.get():
        watcher(doing, min(max(fraction, 0), 1))


@contextmanager
def watched_by(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
