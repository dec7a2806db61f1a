import streamlit as st

from detour_lab.graphs.builtin.samples import ORACLE_DEFAULT
from detour_lab.lessons.further import sampled_oracle, sampled_paths
from detour_lab.settings.choices import MOST_SEED, MOST_SUBGRAPHS
from detour_lab.ui import charts, controls, measurements
from detour_lab.ui.lesson_page import LessonPage
from detour_lab.ui.waiting import progress_bar

page = LessonPage("randomized")
settings = page.settings
of_oracle = settings.scheme == "oracle"


def switch_scheme(scheme: str) -> None:
    """Each algorithm has a sample that makes its point."""
    sample = ORACLE_DEFAULT if scheme == "oracle" else page.entry.sample
    page.visit.samples[page.route] = sample
    page.visit.change(sample, {"scheme": scheme, "sampled": None})


controls.graph(page)
controls.switch(page, "scheme", "Algorithm", {"paths": "Paths", "oracle": "Oracle"}, switch_scheme)
with page.bar.popover("Settings"):
    row = st.container(horizontal=True, width=420)
    st.number_input("Seed", 0, MOST_SEED, **page.bound("seed", settings.seed))
with controls.placed_in(page, row):
    controls.vertex(page, "s", settings.s)
    controls.vertex(page, "t", settings.t)
    (controls.oracle_size if of_oracle else controls.threshold)(page)
page.play(counts_edges=not of_oracle)

usable = not of_oracle or controls.oracle_run(page) is not None
if usable:
    size = (sampled_oracle if of_oracle else sampled_paths).sample_size(settings)
    most = len(settings.graph) if of_oracle else sampled_paths.most_sampled(settings)
    controls.slider(page, "sampled", "Random pivots", (0, most), size, "%d pivots")
    if of_oracle:
        limits = (1, MOST_SUBGRAPHS)
        controls.slider(page, "subgraphs", "Subgraphs", limits, settings.subgraphs, "%d subgraphs")
    next_seed = {"seed": (settings.seed + 1) % MOST_SEED}
    page.bar.button("Roll again", type="primary", on_click=page.change, kwargs=next_seed)

if usable and page.lesson:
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
page.explain(
    the_gamble=r"A sample that takes each vertex with probability $p$ misses a path of $L$ vertices "
    r"with probability $(1-p)^L$. At $p = c \ln n / L$ that is below $n^{-c}$: small, but never 0.",
    what_goes_wrong="Every candidate is a real route, so a miss makes an answer too long, never too "
    "short. Nothing in the run shows that it happened.",
    what_greedy_buys="The same running time up to factors of $\\log n$, and certainty. The price is "
    "finding the critical paths first.",
)
page.onward("cost")
