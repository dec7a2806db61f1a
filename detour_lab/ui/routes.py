"""The catalogue’s pages, as Streamlit pages."""

import streamlit as st

from detour_lab.lessons.catalogue import STOPS
from detour_lab.locations import PAGES


def page(route: str) -> st.Page:
    script = PAGES / f"{route.replace('-', '_')}.py"
    first = route == "start"
    return st.Page(
        script, title="Start" if first else STOPS[route].title, url_path=route, default=first
    )


def link(route: str, label: str | None = None) -> None:
    st.page_link(page(route), label=label or STOPS[route].title, icon=":material/arrow_forward:")
