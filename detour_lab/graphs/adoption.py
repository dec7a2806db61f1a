"""Any networkx graph as the app holds one: simple, with text for names and plain numbers."""

import math
from collections.abc import Hashable, Mapping
from numbers import Integral
from typing import Any

import networkx as nx

from detour_lab.graphs.reading.draft import Draft, check_size
from detour_lab.graphs.reading.labels import printable
from detour_lab.graphs.reading.positions import place_vertices


def adopt(given: nx.Graph) -> tuple[nx.Graph, dict[Hashable, str]]:
    """A copy, in the same order, and each vertex's name in it.

    Self-loops are dropped, and the lightest of parallel edges is kept.

    >>> graph, names = adopt(nx.MultiGraph([(1, "1", {"weight": 5}), (1, "1"), (1, 1)]))
    >>> names, list(graph.edges(data="weight"))
    ({1: '1', '1': '1 (2)'}, [('1', '1 (2)', 1)])
    """
    check_size(len(given), given.number_of_edges())
    names = _names(given)
    graph = nx.DiGraph(notices=[]) if given.is_directed() else nx.Graph(notices=[])
    graph.add_nodes_from(names.values())
    for u, v, weight in given.edges(data="weight", default=1):
        if names[u] != names[v]:
            weight = _plain_weight(weight, (u, v))
            known = graph.get_edge_data(names[u], names[v], {"weight": weight})
            graph.add_edge(names[u], names[v], weight=min(weight, known["weight"]))
    _place(graph, given, names)
    about = given.graph
    texts = (key for key in ("name", "unit") if isinstance(about.get(key), str))
    graph.graph |= {key: printable(about[key]) for key in texts}
    graph.graph |= {end: names[about[end]] for end in "st" if about.get(end) in given}
    return graph, names


def _names(given: nx.Graph) -> dict[Hashable, str]:
    wanted = {v: printable(str(v)).replace("\0", "\ufffd").strip() or "unnamed" for v in given}
    taken, uses, names = set(wanted.values()), dict.fromkeys(wanted.values(), 0), {}
    for v, text in wanted.items():
        uses[text] += 1
        names[v] = text
        if uses[text] > 1:
            while (name := f"{text} ({uses[text]})") in taken:
                uses[text] += 1
            names[v] = name
    return names


def _plain_weight(weight: Any, edge: tuple[Hashable, Hashable]) -> int | float:
    try:
        if not isinstance(weight, str | bytes) and math.isfinite(weight):
            return int(weight) if isinstance(weight, Integral) else float(weight)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"The weight of edge {edge!r} is {weight!r}, not a finite number.")


def _place(graph: nx.Graph, given: nx.Graph, names: Mapping[Hashable, str]) -> None:
    """Positions are read as they are from a file. OSMnx says that its x and y are degrees."""
    draft = Draft("networkx", geographic=str(given.graph.get("crs")).lower() == "epsg:4326")
    for v, attributes in given.nodes(data=True):
        draft.add_vertex(names[v], {str(key): _listed(x) for key, x in attributes.items()})
    place_vertices(graph, draft, {name: name for name in graph})


def _listed(value: Any) -> Any:
    """NumPy's arrays and numbers, which networkx's layouts return, as Python's own."""
    if isinstance(value, tuple | list):
        return [_listed(item) for item in value]
    return value.tolist() if hasattr(value, "tolist") else value
