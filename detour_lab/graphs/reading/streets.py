"""Columns that say which way a street runs: OpenStreetMap's oneway and pgRouting's reverse_cost."""

from detour_lab.graphs.reading.draft import Draft, Edge
from detour_lab.graphs.reading.numerals import to_number
from detour_lab.graphs.reading.phrases import quoted
from detour_lab.graphs.reading.weights import words_of

_YES = {"yes", "true", "1", "1.0", "y", "t", "ja", "oui", "x"}
_NO = {"no", "false", "0", "0.0", "n", "nein", "non", "", "none", "nan"}
_BACKWARDS = {"-1", "-1.0", "reverse"}
_MEANS_ONE_WAY = {"oneway": True, "isoneway": True, "twoway": False, "bidirectional": False}


def direct_streets(draft: Draft) -> None:
    """Where the file gives its edges no direction of their own, take it from such a column."""
    if not draft.edges or any(edge.directed is not None for edge in draft.edges):
        return
    names = dict.fromkeys(name for edge in draft.edges for name in edge.values)
    columns = {"".join(words_of(name)): name for name in names}
    if "cost" in columns and "reversecost" in columns:
        _by_costs(draft, columns["cost"], columns["reversecost"])
    elif key := next((key for key in _MEANS_ONE_WAY if key in columns), None):
        _by_flag(draft, columns[key], _MEANS_ONE_WAY[key])


def _by_costs(draft: Draft, cost: str, reverse_cost: str) -> None:
    edges = []
    for edge in draft.edges:
        draft.add_vertex(edge.source)
        draft.add_vertex(edge.target)
        for way, column in ((edge, cost), (_reversed(edge), reverse_cost)):
            value = edge.values.get(column)
            if (value not in (None, "") or way is edge) and (to_number(value) or 0) >= 0:
                others = {k: x for k, x in edge.values.items() if k != reverse_cost}
                edges.append(way._replace(values=others | {cost: value}, directed=True))
    draft.edges, draft.weight = edges, cost
    draft.notices.append(
        f"{quoted(reverse_cost)} gave the way back. A negative cost means that a way is closed."
    )


def _by_flag(draft: Draft, column: str, means_one_way: bool) -> None:
    listed = {edge[:2] for edge in draft.edges}
    edges, unknown = [], []
    for edge in draft.edges:
        flag = str(edge.values.get(column, "")).strip().lower()
        if flag not in _YES | _NO | _BACKWARDS:
            unknown.append(edge)
        one_way = (flag in _YES) == means_one_way or flag in _BACKWARDS
        # OSMnx lists a two-way street once in each direction.
        directed = one_way or (edge.target, edge.source) in listed
        values = {name: value for name, value in edge.values.items() if name != column}
        way = _reversed(edge) if flag in _BACKWARDS else edge
        edges.append(way._replace(values=values, directed=directed))
    draft.edges = edges
    draft.notices.append(f"{quoted(column)} decided which edges run both ways.")
    for edge in unknown[:1]:
        value = quoted(edge.values[column])
        draft.warn(edge.place, f"{value} in {quoted(column)} was taken to mean “no”.")


def _reversed(edge: Edge) -> Edge:
    return edge._replace(source=edge.target, target=edge.source)
