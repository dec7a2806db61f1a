import streamlit as st

from detour_lab.graphs.builtin.samples import DEFAULT
from detour_lab.studies.cost import FAMILIES
from detour_lab.ui import charts, measurements, routes, text
from detour_lab.ui.page import Page
from detour_lab.ui.waiting import progress_bar

page = Page("cost", "What it costs", DEFAULT)
page.show_problem(page.visit.take_problem())
EXPERIMENTS = {
    "growth": "As n grows",
    "threshold": "Why L = √n",
    "oracle": "The oracle",
    "critical": "Critical paths",
}
experiment = page.bar.segmented_control(
    "Experiment",
    list(EXPERIMENTS),
    default="growth",
    required=True,
    format_func=EXPERIMENTS.__getitem__,
    label_visibility="collapsed",
    key="experiment",
    persist_state="session",
)
family, largest = next(iter(FAMILIES)), 3200
if experiment in ("growth", "threshold"):
    family = page.bar.selectbox("Graphs", FAMILIES, label_visibility="collapsed", width=220)
if experiment != "oracle":
    largest = page.bar.selectbox(
        "Size",
        (3200, 12800, 25600),
        format_func=("n = {:,}" if experiment == "threshold" else "n up to {:,}").format,
        label_visibility="collapsed",
        width=160,
    )

with progress_bar():
    study = measurements.study(experiment, family, largest)
with page.lead:
    text.paragraph(study.question)
for column, plot in zip(st.columns(len(study.plots)), study.plots):
    column.altair_chart(charts.lines(plot))
st.markdown(study.reading)
text.notice(study.verdict[1], "good" if study.verdict[0] else "problem")
st.caption(study.method)
with st.expander("The numbers"):
    for plot in study.plots:
        st.dataframe(charts.numbers(plot), hide_index=True)
routes.link("challenges", "Next: Challenges")
