import streamlit as st

from detour_lab.ui import components
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("start", "Detour Lab")
page.play()

st.header("One idea, used twice", anchor=False)
st.markdown(
    "Short ways round a failure are easy: they stay local. A long one passes many vertices, so a "
    "random sample of vertices probably touches it, and earlier algorithms relied on that luck. "
    "Alon, Chechik and Cohen remove it: **find a few critical paths, then hit them greedily.** "
    "You need only BFS and Dijkstra, and about half an hour."
)
components.course("lesson-map", "start")
page.explain()
st.caption(
    "N. Alon, S. Chechik and S. Cohen, “Deterministic Combinatorial Replacement Paths and Distance "
    "Sensitivity Oracles”, ICALP 2019."
)
