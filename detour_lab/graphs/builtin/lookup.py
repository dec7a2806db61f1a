"""A sample or a network, by the key that a link holds."""

from functools import lru_cache

from detour_lab.graphs.builtin.networks import load_network, network_keys
from detour_lab.graphs.builtin.samples import sample_documents
from detour_lab.graphs.document import from_document
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.source import Source


@lru_cache(maxsize=64)
def built_in(key: str) -> Source:
    kind, _, name = key.partition(":")
    if kind == "sample" and name in sample_documents():
        return Source.of(from_document(sample_documents()[name]), key)
    if kind == "network" and name in network_keys():
        return Source.of(load_network(name), key)
    raise GraphFileError(f"This copy of Detour Lab has no built-in graph called {key[:60]!r}.")
