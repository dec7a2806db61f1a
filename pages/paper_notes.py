import streamlit as st

from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.builtin.samples import DEFAULT
from detour_lab.studies.paper import DEPARTURES, NOTATION, SECTIONS
from detour_lab.ui import routes
from detour_lab.ui.page import Page

page = Page("paper-notes", "Notes on the paper", DEFAULT)
page.show_problem(page.visit.take_problem())
st.markdown(
    "N. Alon, S. Chechik and S. Cohen, “Deterministic Combinatorial Replacement Paths and Distance "
    "Sensitivity Oracles”, ICALP 2019, doi:10.4230/LIPIcs.ICALP.2019.12. Numbers here are those of "
    "the full version, arXiv:1905.07483."
)
notation, sections = st.columns(2, gap="large")
with notation:
    st.header("Notation", anchor=False)
    rows = "\n".join(f"| {symbol} | {meaning} |" for symbol, meaning in NOTATION.items())
    st.markdown(f"| Symbol | Meaning |\n| --- | --- |\n{rows}")
with sections:
    st.header("From section to lesson", anchor=False)
    for where, topic, route in SECTIONS:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"**{where}** {topic}", width="stretch")
            routes.link(route)

st.header("Where this app departs from the printed text", anchor=False)
st.markdown(
    "The paper’s theorems stand. Running its steps as a program brings out a few details that a proof "
    "can leave to the reader, and a few slips of the kind every long paper has."
)
for note in DEPARTURES:
    with st.container(horizontal=True, vertical_alignment="center", border=True):
        st.markdown(f"**{note.title}** ({note.where}). {note.text}", width="stretch")
        if note.example and st.button("Load the example", key=note.title):
            sample, route, changes = note.example
            page.visit.pick(built_in(f"sample:{sample}"), changes)
            st.switch_page(routes.page(route))
