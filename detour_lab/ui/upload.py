"""Opening a file or pasted text, showing how it was read, and letting that be overruled."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from detour_lab.graphs.document import TRACE_NAME
from detour_lab.graphs.errors import GraphFileError
from detour_lab.graphs.reading.files import (
    NO_WEIGHTS,
    ColumnError,
    Reading,
    ReadOptions,
    read_bytes,
)
from detour_lab.graphs.source import Source
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.settings import link
from detour_lab.storyboard.actions import Refusal
from detour_lab.ui import routes, text
from detour_lab.ui.page import Page


@dataclass
class _Opened:
    content: bytes
    name: str
    options: ReadOptions
    reading: Reading | None = None
    error: ValueError | None = None
    source: Source | None = None
    lesson: str = ""  # the one a trace was exported from


def form(page: Page) -> None:
    def open_file() -> None:
        if file := st.session_state["upload"]:
            _read(page, _Opened(file.getvalue(), file.name, ReadOptions()))

    def open_text() -> None:
        _read(page, _Opened(st.session_state["pasted"].encode(), "Pasted graph", ReadOptions()))

    st.file_uploader(
        "A graph file", key="upload", on_change=open_file, label_visibility="collapsed"
    )
    report = st.container(gap="xsmall")
    with st.form("paste", border=False):
        st.text_area("Or paste one", key="pasted", placeholder="a -> b 3\nb -> c 1\na -> c 5")
        st.form_submit_button("Read the text", on_click=open_text)
    st.caption(
        "Edge lists, CSV, Excel, matrices, GraphML, GML, GEXF, DOT, Pajek, DIMACS, Matrix Market, "
        "TNTP, SIF or JSON; gzipped or not; up to 20 MB."
    )
    opened: _Opened | None = st.session_state.get("opened")
    if opened and (opened.error or opened.source == page.settings.source):
        with report:
            _report(page, opened)


def _read(page: Page, opened: _Opened) -> None:
    st.session_state.opened = opened
    try:
        with st.spinner("Reading the graph…"):
            opened.reading = read_bytes(opened.content, opened.name, opened.options)
            opened.source = Source.of(opened.reading.graph)
        if opened.reading.format == TRACE_NAME and opened.content.startswith(b"{"):
            trace = json.loads(opened.content.decode(errors="replace"))
            options = trace.get("settings")
            page.visit.picked = link.with_options(
                opened.source, options if isinstance(options, dict) else {}
            )
            opened.lesson = str(trace.get("lesson"))
        else:
            page.visit.pick(opened.source)
    except (GraphFileError, Refusal) as error:
        opened.error = error


def _report(page: Page, opened: _Opened) -> None:
    reading, error = opened.reading, opened.error
    if error:
        text.notice(f"{error} The graph you had is unchanged.")
    known = reading or (error if isinstance(error, ColumnError) else None)
    if known is None and opened.options == ReadOptions():
        return

    def option(name: str, label: str, choices: Sequence[Any], value: Any, show: Any = str) -> None:
        def reread(chosen: Any) -> None:
            options = replace(opened.options, **{name: chosen})
            if name == "header":  # the columns' names change with it
                options = ReadOptions(directed=options.directed, header=chosen)
            _read(page, _Opened(opened.content, opened.name, options))

        shown = value if value in choices else None
        st.selectbox(
            label,
            choices,
            None,
            show,
            placeholder="guess",
            width=145,
            **page.bound(name, shown, reread),
        )

    chosen = reading or opened.options
    if opened.lesson in LESSONS:
        routes.link(opened.lesson, "Open the lesson in this trace")
    with st.container(horizontal=True, gap="xsmall"):
        directed = reading.graph.is_directed() if reading else opened.options.directed
        option(
            "directed",
            "Direction",
            (True, False),
            directed,
            lambda d: "directed" if d else "undirected",
        )
        if known and known.weight_choices:
            option("weight", "Weights", (*known.weight_choices, NO_WEIGHTS), chosen.weight)
        if chosen.header is not None:
            option(
                "header",
                "First row",
                (True, False),
                chosen.header,
                lambda h: "a header" if h else "an edge",
            )
        if known and known.columns:
            option("source", "Source column", known.columns, chosen.source)
            option("target", "Target column", known.columns, chosen.target)
    if error and opened.options != ReadOptions():
        again = _Opened(opened.content, opened.name, ReadOptions())
        st.button("Read it as at first", on_click=_read, args=(page, again))
    if reading:
        text.facts(reading.summary())
        if notices := reading.graph.graph["notices"]:
            text.notice(" ".join(notices), "plain")
