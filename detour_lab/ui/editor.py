"""The canvas and the edge table: two views of one workbench."""

from collections.abc import Callable
from dataclasses import dataclass

import streamlit as st

from detour_lab.player.scene_payload import mark_payload, scene_payload
from detour_lab.storyboard.marks import along
from detour_lab.ui import components
from detour_lab.ui.components import Message
from detour_lab.ui.page import Page
from detour_lab.workbench import Workbench, shortest_path

_MOST_TABLE_ROWS = 5000


@dataclass(frozen=True)
class Editor:
    key: str
    bench: Workbench
    edited: Callable[[], None]

    def apply(self, edit: Message) -> None:
        if self.bench.apply(edit):
            self.edited()


def for_page(page: Page) -> Editor:
    """The editor of the graph that every lesson uses."""
    if "workbench" not in st.session_state:
        st.session_state.workbench = Workbench(page.settings)
    bench: Workbench = st.session_state.workbench
    bench.follow(page.settings)

    def edited() -> None:
        page.visit.picked = bench.sheet.settings

    return Editor("editor", bench, edited)


def canvas(editor: Editor) -> None:
    bench = editor.bench
    scene = bench.sheet.scene()
    path = along("path", shortest_path(bench.sheet.settings))
    data = {
        "scene": scene_payload(scene),
        "path": mark_payload(scene, path),
        "canUndo": bool(bench.past),
        "canRedo": bool(bench.future),
        "remark": bench.remark,
    }
    components.interactive("editor", editor.key, data, editor.apply)


def edge_table(editor: Editor) -> None:
    source = editor.bench.sheet.settings.source
    if source.graph.number_of_edges() > _MOST_TABLE_ROWS:
        st.caption(
            f"The table holds up to {_MOST_TABLE_ROWS:,} edges. Download the CSV to edit more."
        )
        return
    rows = [
        {"From": u, "To": v, "Weight": str(weight)}
        for u, v, weight in source.graph.edges(data="weight", default=1)
    ]
    # A new key after each edit, accepted or not, resets the table to what the graph now says.
    turn = st.session_state.setdefault(f"{editor.key}-table-turn", 0)
    key = f"{editor.key}-table-{source.digest}-{turn}"

    def apply() -> None:
        changes = st.session_state[key]
        if not all(row.get("From") and row.get("To") for row in changes["added_rows"]):
            return  # a row is still being typed
        kept = (i for i in range(len(rows)) if i not in changes["deleted_rows"])
        table = [
            *(rows[i] | changes["edited_rows"].get(i, {}) for i in kept),
            *changes["added_rows"],
        ]
        editor.apply(
            {"do": "table", "edges": [(r["From"], r["To"], r.get("Weight")) for r in table]}
        )
        st.session_state[f"{editor.key}-table-turn"] += 1

    st.caption(
        "Edit a cell, add a row at the end, or select rows to delete. A new name makes a vertex."
    )
    st.data_editor(rows, key=key, num_rows="dynamic", hide_index=True, height=460, on_change=apply)
