"""A progress bar for work that turns out to be slow."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from detour_lab import progress

_PATIENCE, _INTERVAL = 0.4, 0.15  # seconds before the bar appears, and between its updates


@contextmanager
def progress_bar(name: str = "page") -> Iterator[None]:
    """Each update also lets Streamlit stop the work, if the learner has moved on."""
    place = st.container(key=f"progress-{name}").empty()
    due = time.monotonic() + _PATIENCE

    def show(doing: str, fraction: float) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + _INTERVAL
            place.progress(fraction, f"{doing}…")

    try:
        with progress.watched_by(show):
            yield
    except Exception:  # not Streamlit's signal to stop, after which nothing may be drawn
        place.empty()
        raise
    place.empty()
