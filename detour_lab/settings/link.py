"""Share links: the settings, graph included, as a query string. See docs/formats.md."""

import base64
import json
import zlib
from collections.abc import Mapping
from dataclasses import fields
from typing import Any
from urllib.parse import urlencode

from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.document import from_document, to_document
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.source import Source
from detour_lab.settings.choices import Settings
from detour_lab.settings.opening import opening
from detour_lab.storyboard.actions import Refusal

VERSION = "2"
# The server refuses a request of over 16,384 bytes, and a browser's headers take their share.
MOST_CHARACTERS = 15_500
_HOST_AND_PLACE = 300  # characters kept for what the browser adds before and after the settings
_VERSION_1_DEFAULTS = {"start_weighted": False, "telling": False}
MOST_UNPACKED_BYTES = 2_000_000
_MOST_ELEMENTS = 6_000  # vertices and edges; with more, packing is not worth trying
_DROPPED = "too-large"
TOO_LARGE = urlencode({"v": VERSION, "graph": _DROPPED})
TOO_LARGE_WARNING = " This graph is too large for a link, so a reload will drop it."
_OPTIONS = [field.name for field in fields(Settings) if field.name not in ("source", "s", "t")]


def to_query(
    settings: Settings, example: bool = False, drawing: Source | None = None
) -> str | None:
    """None if the graph is too large for a link. A drawing is left out if it does not fit too."""
    graph = settings.source.key or packed(settings.source)
    if graph is None:
        return None
    needed = {"v": VERSION, "graph": graph, **options(settings)}
    if example:
        needed["auto"] = "1"
    drawn = packed(drawing) if drawing else None
    attempts = [needed | {"drawing": drawn}, needed] if drawn else [needed]
    queries = (urlencode(attempt, safe=":/,") for attempt in attempts)
    return next((q for q in queries if len(q) + _HOST_AND_PLACE <= MOST_CHARACTERS), None)


def options(settings: Settings, everything: bool = False) -> dict[str, str]:
    """s, t, and as JSON whatever differs from this graph's fixed defaults."""
    defaults = Settings.opening(settings.source)
    return {"s": settings.s, "t": settings.t} | {
        name: json.dumps(getattr(settings, name), separators=(",", ":"), ensure_ascii=False)
        for name in _OPTIONS
        if everything or getattr(settings, name) != getattr(defaults, name)
    }


def from_query(query: Mapping[str, str]) -> Settings:
    """Raises Refusal or GraphFileError, naming what is wrong with the link."""
    if query.get("v") not in ("1", VERSION):
        raise Refusal(
            f"Its format version is {query.get('v', 'missing')[:20]}, and this copy reads "
            f"versions up to {VERSION}. Update Detour Lab, or ask for the link again."
        )
    graph = query.get("graph", "")
    if graph == _DROPPED:
        raise Refusal("Its graph was too large for a link. Open the file on the Graph page.")
    source = unpacked(graph) if graph.startswith("data:") else built_in(graph)
    return with_options(source, query)


def with_options(source: Source, query: Mapping[str, str]) -> Settings:
    """The inverse of `options`, for a link or a trace.

    A trace has no `v`, but lists every setting of its version: one it lacks had its old default.
    """
    changes: dict[str, Any] = {} if query.get("v") == VERSION else dict(_VERSION_1_DEFAULTS)
    changes |= {name: query[name] for name in "st" if name in query}
    for name in (name for name in _OPTIONS if name in query):
        try:
            changes[name] = json.loads(query[name])
        except (ValueError, TypeError, RecursionError):
            raise Refusal(f"Its setting {name} is damaged. Ask for the link again.") from None
    names_nothing = query.get("v") == VERSION and "s" not in query and "t" not in query
    return (opening if names_nothing else Settings.opening)(source).changed(changes)


def packed(source: Source) -> str | None:
    if len(source.graph) + source.graph.number_of_edges() > _MOST_ELEMENTS:
        return None
    text = json.dumps(to_document(source.graph), separators=(",", ":")).encode()
    if len(text) > MOST_UNPACKED_BYTES:
        return None
    return "data:" + base64.urlsafe_b64encode(zlib.compress(text, 9)).decode().rstrip("=")


def unpacked(text: str) -> Source:
    damaged = GraphFileError("Its graph is cut short or damaged. Copy the whole link again.")
    unpacker = zlib.decompressobj()
    try:
        compressed = base64.urlsafe_b64decode(text.removeprefix("data:") + "===")
        content = unpacker.decompress(compressed, MOST_UNPACKED_BYTES + 1)
    except (ValueError, zlib.error):
        raise damaged from None
    if len(content) > MOST_UNPACKED_BYTES:
        raise GraphFileError(f"Its graph unpacks to more than {MOST_UNPACKED_BYTES:,} bytes.")
    try:
        document = json.loads(content)
    except (ValueError, RecursionError):
        raise damaged from None
    if not unpacker.eof:
        raise damaged
    return Source.of(from_document(document))
