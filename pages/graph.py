import streamlit as st

from detour_lab.graphs.builtin.samples import DEFAULT
from detour_lab.ui import controls, editor, graph_sources, routes, text, upload
from detour_lab.ui.page import Page

page = Page("graph", "Your graph", DEFAULT)
controls.graph_and_ends(page)
with page.bar:
    graph_sources.downloads(page)
    routes.link("start", "Use it in the lessons")
with page.lead:
    text.paragraph(graph_sources.describe(page))
page.show_problem(page.visit.take_problem())

choose, show = st.columns([5, 9])
files, samples, networks, generated, table = choose.tabs(
    ["Open a file", "Samples", "Networks", "New", "Edge table"], key="graph-tab", on_change="rerun"
)
with samples:
    graph_sources.samples(page)
with networks:
    graph_sources.networks(page)
with generated:
    graph_sources.generators(page)
with files:
    upload.form(page)
drawing = editor.for_page(page)
if table.open:
    with table:
        editor.edge_table(drawing)
with show:
    editor.canvas(drawing)
