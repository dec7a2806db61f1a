"""Detour Lab: what happens to shortest paths when edges fail."""

from typing import TYPE_CHECKING, Any

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.files import read_graph

if TYPE_CHECKING:
    from detour_lab.notebook import show

__all__ = ["GraphFileError", "read_graph", "show"]


def __getattr__(name: str) -> Any:
    """The lessons take a second to import, so they wait until one is asked for."""
    if name != "show":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from detour_lab.notebook import show

    return show
