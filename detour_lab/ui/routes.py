"""The pages, in the order of the one obvious way through."""

import streamlit as st

from detour_lab.locations import PAGES

SECTIONS = {
    "": {"start": "Start", "graph": "Graph"},
    "Replacement paths": {
        "shortest-path": "1 · The shortest path",
        "short-detours": "2 · Short detours",
        "trimming": "3 · Trimming",
        "pivots": "4 · Pivots",
        "long-detours": "5 · Long detours",
        "replacement-story": "Lessons 1–5 in one run",
    },
    "Oracles": {
        "ft-trees": "6 · FT-trees",
        "oracle": "7 · The oracle",
        "oracle-story": "Lessons 6–7 in one run",
    },
    "Going further": {
        "k-paths": "k shortest paths",
        "randomized": "Why derandomize?",
        "cost": "What it costs",
        "challenges": "Challenges",
        "paper-notes": "Notes on the paper",
    },
}
TITLES = {route: title for section in SECTIONS.values() for route, title in section.items()}


def page(route: str) -> st.Page:
    script = PAGES / f"{route.replace('-', '_')}.py"
    return st.Page(script, title=TITLES[route], url_path=route, default=route == "start")


def link(route: str, label: str | None = None) -> None:
    st.page_link(page(route), label=label or TITLES[route], icon=":material/arrow_forward:")
