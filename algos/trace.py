"""How an algorithm reports what it does: it calls `trace` with one frozen event at a time."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Event:
    """Something that happened in a run. Without a trace, none is built."""


Trace = Callable[[Event], object]
