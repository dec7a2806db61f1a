"""How much the lessons show on each built-in network as it opens, and how long choosing takes.

`python -m benchmarks.openings` writes the order of the app's list of networks.
"""

import json
from collections.abc import Iterator

from benchmarks.report import Row, timed
from detour_lab.caching import shared
from detour_lab.graphs.builtin.lookup import built_in, generated
from detour_lab.graphs.builtin.networks import KINDS, RANKING, network_keys
from detour_lab.graphs.source import Source
from detour_lab.settings.opening import opening, shows
from detour_lab.settings.scouting import Promise


def teaches(key: str) -> tuple[str, Promise]:
    settings = opening(built_in(f"network:{key}"))
    shown = shows(settings.graph, settings.s, settings.t, settings.detour_limit)
    return KINDS[0 if shown.both_kinds else 1 if shown.detours else 2], shown


def _choosing(source: Source) -> float:
    shared.clear()
    return timed(lambda: opening(source), 1)[0]


def run() -> Iterator[Row]:
    keys = network_keys()
    slowest = max(_choosing(built_in(f"network:{key}")) for key in keys)
    both = sum(teaches(key)[1].both_kinds for key in keys)
    work = "Networks that open with both a short and a long detour winning"
    yield Row(work, f"{both} of {len(keys)}", "150", both >= 150)
    large = _choosing(generated("Road-like graph", 100_000, 1))
    measured = f"slowest network {slowest:.2f} s; road-like, n = 100,000: {large:.2f} s"
    yield Row("Choosing s, t and L", measured, "about 0.5 s", max(slowest, large) <= 0.6)


if __name__ == "__main__":
    found = {key: teaches(key) for key in network_keys()}
    order = sorted(found, key=lambda key: found[key][1].richness, reverse=True)
    ranking = {kind: [key for key in order if found[key][0] == kind] for kind in KINDS}
    RANKING.write_text(json.dumps(ranking, indent=0) + "\n", "utf-8")
    print({kind: len(keys) for kind, keys in ranking.items()})
