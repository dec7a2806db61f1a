import streamlit as st

from detour_lab.ui import charts, measurements
from detour_lab.ui.lesson_page import LessonPage
from detour_lab.ui.waiting import progress_bar

page = LessonPage("randomized")
page.play()
settings = page.settings
of_oracle = settings.scheme == "oracle"
if page.lesson:
    st.header("How often is it wrong?", anchor=False)
    with progress_bar("odds"):
        odds = measurements.odds(settings)
    if odds:
        st.altair_chart(charts.failure_rates(odds))
        counted = "this query’s answer" if of_oracle else "at least one edge’s answer"
        st.caption(
            f"The share of {odds.seeds} seeds for which {counted} is wrong. The diamond is the greedy "
            f"set: {odds.greedy} pivots, never wrong."
        )
    else:
        st.caption(
            "This graph is too large to roll many times. Choose a smaller one for the chart."
        )
page.explain()
