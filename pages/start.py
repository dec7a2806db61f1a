import streamlit as st

from detour_lab.ui import routes
from detour_lab.ui.lesson_page import LessonPage

page = LessonPage("start")
page.play()

st.header("One idea, used twice", anchor=False)
st.markdown(
    "Short ways round a failure are easy: they stay local. A long one passes many vertices, so a "
    "random sample of vertices probably touches it, and earlier algorithms relied on that luck. "
    "Alon, Chechik and Cohen remove it: **find a few critical paths, then hit them greedily.** "
    "You need only BFS and Dijkstra, and about half an hour."
)
LESSON_MAP = {
    "One edge of one path fails": {
        "shortest-path": "Find P, and see that the problem is to find detours.",
        "short-detours": "All the short ones, from about √n searches.",
        "trimming": "The critical paths: a few that stand for every long detour.",
        "pivots": "Hit them greedily.",
        "long-detours": "Search from the pivots, and compare.",
    },
    "Any f things fail, for any pair": {
        "ft-trees": "Store every short hop for every failure, then hit those paths greedily.",
        "oracle": "Answer a query by joining hops between pivots.",
    },
    "Going further": {
        "graph": "Run every lesson on a graph of your own.",
        "k-paths": "The second-shortest path, the third, and so on.",
        "randomized": "Watch a random sample miss.",
        "cost": "Measure where the method wins, and where it loses.",
        "challenges": "Build something, and have it checked.",
    },
}
for column, (heading, lessons) in zip(st.columns(3, border=True), LESSON_MAP.items()):
    with column.container(gap=None):
        st.markdown(f"**{heading}**")
        for route, summary in lessons.items():
            routes.link(route)
            st.caption(summary)
st.caption(
    "N. Alon, S. Chechik and S. Cohen, “Deterministic Combinatorial Replacement Paths and Distance "
    "Sensitivity Oracles”, ICALP 2019."
)
