"""The edge table's rows as edges. A row that cannot be one never holds up the others."""

from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx

from detour_lab.graphs.editing import edits

TableRow = Mapping[str, Any]


def rows_of(graph: nx.Graph) -> list[TableRow]:
    return [
        {"From": u, "To": v, "Weight": str(weight)}
        for u, v, weight in graph.edges(data="weight", default=1)
    ]


def edges_after(
    rows: Sequence[TableRow], changes: Mapping[str, Any], directed: bool
) -> tuple[list[tuple[str, str, float]], list[str]]:
    """The edges once Streamlit's `changes` are made to the rows, and why any change was not."""
    kept = [i for i in range(len(rows)) if i not in changes["deleted_rows"]]
    table: list[tuple[TableRow, TableRow | None]] = [
        *(({**rows[i], **changes["edited_rows"].get(i, {})}, rows[i]) for i in kept),
        *((row, None) for row in changes["added_rows"]),
    ]
    taken = nx.DiGraph() if directed else nx.Graph()
    edges: dict[int, tuple[str, str, float]] = {}
    problems: dict[int, str] = {}

    def take(number: int, row: TableRow) -> None:
        u, v = (edits.clean_name(row.get(end)) for end in ("From", "To"))
        edits.add_edge(taken, u, v, row.get("Weight") or 1)
        edges[number] = u, v, taken[u][v]["weight"]

    # Untouched rows go first, so that a repeat is blamed on the row that was changed.
    for number, (row, before) in sorted(enumerate(table, 1), key=lambda x: x[1][0] != x[1][1]):
        if before is None and not any(row.values()):
            continue
        try:
            take(number, row)
        except edits.EditError as error:
            stays = before is not None and not taken.has_edge(before["From"], before["To"])
            if before and stays:
                take(number, before)
            state = "keeps its old edge" if stays else "is not in the graph yet"
            problems[number] = f"Row {number} {state}. {error}"
    return [edges[n] for n in sorted(edges)], [problems[n] for n in sorted(problems)]
