"""Real networks from TopoHub: the Internet Topology Zoo and SNDlib."""

from functools import cache
from importlib.resources import files

import networkx as nx
import topohub

from detour_lab.graphs.reading.files import ReadOptions, read_bytes

_COLLECTIONS = {"topozoo": "Topology Zoo", "sndlib": "SNDlib"}
FEATURED = ("topozoo/Bellcanada", "sndlib/germany50", "topozoo/TataNld")
# TopoHub takes their plane coordinates for degrees, so their lengths are not kilometres.
_ON_A_PLANE = {
    f"sndlib/{name}"
    for name in (
        "atlanta", "di-yuan", "france", "giul39", "newyork", "norway",
        "pioro40", "sun", "ta1", "ta2", "zib54",
    )
}  # fmt: skip


@cache
def network_keys() -> tuple[str, ...]:
    return tuple(
        f"{collection}/{name}"
        for collection in _COLLECTIONS
        for name in sorted(
            file.name.removesuffix(".json")
            for file in files(topohub).joinpath("data", collection).iterdir()
            if file.name.endswith(".json")
        )
    )


def network_title(key: str) -> str:
    collection, name = key.split("/")
    return f"{name} ({_COLLECTIONS[collection]})"


def load_network(key: str) -> nx.Graph:
    data = files(topohub).joinpath("data", *f"{key}.json".split("/")).read_bytes()
    graph = read_bytes(data, "network.json", ReadOptions(weight="dist")).graph
    graph.graph.update(name=network_title(key), description="A real network; lengths are in km.")
    if key in _ON_A_PLANE:
        graph.graph.update(description="A planning instance; lengths have no unit.", degrees=False)
    else:
        graph.graph.update(unit="km", degrees=True)
    return graph
