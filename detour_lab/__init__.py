"""Detour Lab: what happens to shortest paths when edges fail."""

from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.files import read_graph

__all__ = ["GraphFileError", "read_graph"]
