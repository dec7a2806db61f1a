"""The built-in graphs. Share links name them, so a released one is never changed."""

import json
from functools import cache
from typing import Any

from detour_lab.locations import SAMPLES

DEFAULT = "ways-round"
ORACLE_DEFAULT = "thirteen-villages"
# Those not listed here belong to one challenge or one note on the paper.
OFFERED = (
    DEFAULT,
    "short-and-long-detours",
    "overlapping-paths",
    "easy-to-miss",
    "many-routes",
    "priced-roads",
    ORACLE_DEFAULT,
    "two-failures",
    "negative-weights",
    "negative-cycle",
)


@cache
def sample_documents() -> dict[str, dict[str, Any]]:
    """Saved graphs by file name. One may carry "settings" that suit it."""
    return {p.stem: json.loads(p.read_text("utf-8")) for p in sorted(SAMPLES.glob("*.json"))}
