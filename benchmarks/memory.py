"""Whether the cache's bound is true: what it books against what it really holds, on large graphs."""

import gc
import tracemalloc
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from benchmarks.report import Row
from detour_lab.caching import MEGABYTE, shared
from detour_lab.graphs.builtin.lookup import generated
from detour_lab.settings.opening import opening
from detour_lab.ui.prepared import prepare

_VERTICES = 100_000
# As the graph opens, and at the paper's L, whose run is the largest result that the app makes.
_VISITS: list[tuple[tuple[str, ...], dict[str, None]]] = [
    (("start", "trimming", "oracle"), {}),
    (("pivots",), {"threshold": None}),
]


def _visit(seed: int, routes: tuple[str, ...], changes: dict[str, None]) -> None:
    settings = opening(generated("Road-like graph", _VERTICES, seed)).changed(changes)
    for route in routes:
        prepare(route, settings)


def run() -> Iterator[Row]:
    shared.clear()
    tracemalloc.start()
    readings = []
    for seed, (routes, changes) in enumerate(_VISITS):
        with ThreadPoolExecutor(1) as visitor:
            visitor.submit(_visit, seed, routes, changes).result()
        gc.collect()
        readings.append((tracemalloc.get_traced_memory()[0] / MEGABYTE, shared.bytes / MEGABYTE))
    tracemalloc.stop()
    shared.clear()
    yield Row(
        f"Memory still held after each of two visits, n = {_VERTICES:,}",
        "; ".join(f"{held:.0f} MB, booked as {booked:.0f}" for held, booked in readings),
        "at most what is booked, and 1 GB",
        all(held <= booked <= 1000 for held, booked in readings),
    )
