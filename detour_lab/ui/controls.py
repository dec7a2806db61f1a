"""The inputs in a page's top bar. Each shows a setting and writes its change back."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from algos.prices import NegativeCycle
from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.builtin.networks import FEATURED, network_title
from detour_lab.graphs.builtin.samples import OFFERED, sample_documents
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.settings.choices import MOST_FAILURES, MOST_HOPS
from detour_lab.storyboard.actions import Refusal
from detour_lab.storyboard.scene import Failure
from detour_lab.ui.page import Page
from detour_lab.words import clipped

_MOST_LISTED = 5000  # beyond this a vertex is typed, not picked from a list


@contextmanager
def placed_in(page: Page, container: DeltaGenerator) -> Iterator[None]:
    """Send controls somewhere other than the top bar."""
    bar, page.bar = page.bar, container
    yield
    page.bar = bar


def choice(
    page: Page,
    name: str,
    label: str,
    options: Iterable[Any],
    value: Any,
    show: Callable[[Any], str],
    width: int,
    apply: Callable[[Any], None] | None = None,
) -> None:
    options = list(options)
    page.bar.selectbox(
        label,
        options if value in options else [value, *options],
        format_func=show,
        label_visibility="collapsed",
        width=width,
        **page.bound(name, value, apply),
    )


def switch(
    page: Page,
    name: str,
    label: str,
    options: dict[Any, str],
    apply: Callable[[Any], None] | None = None,
) -> None:
    page.bar.segmented_control(
        label,
        list(options),
        format_func=options.__getitem__,
        required=True,
        label_visibility="collapsed",
        **page.bound(name, getattr(page.settings, name), apply),
    )


@cache
def _offered() -> dict[str, str]:
    samples = {f"sample:{name}": sample_documents()[name]["graph"]["name"] for name in OFFERED}
    return samples | {f"network:{key}": network_title(key) for key in FEATURED}


def graph(page: Page) -> None:
    source = page.settings.source
    names = {source.key or "own": clipped(source.name)} | _offered()
    if list(names.values()).count(clipped(source.name)) > 1:
        names["own"] = f"{clipped(source.name)} (yours)"

    def pick(key: str) -> None:
        if key != "own":
            kept = {name: getattr(page.settings, name) for name in ("scheme", "challenge")}
            page.visit.pick(built_in(key), kept)

    choice(page, "graph", "Graph", _offered(), source.key or "own", names.__getitem__, 215, pick)


def vertex(page: Page, letter: str, value: str, apply: Callable[[Any], None] | None = None) -> None:
    vertices = page.settings.graph
    if len(vertices) > _MOST_LISTED:
        page.bar.markdown(f"{letter} =", width="content")
        bound = page.bound(letter, value, apply)
        page.bar.text_input(letter, label_visibility="collapsed", width=100, **bound)
    else:
        width = 95 if max(map(len, vertices)) <= 3 else 152
        choice(page, letter, letter, vertices, value, lambda v: f"{letter} = {v}", width, apply)


def graph_and_ends(page: Page) -> None:
    graph(page)
    vertex(page, "s", page.settings.s)
    vertex(page, "t", page.settings.t)


def slider(
    page: Page, name: str, label: str, limits: tuple[int, int], value: int, shown: str
) -> None:
    page.bar.slider(
        label,
        *limits,
        format=shown,
        label_visibility="collapsed",
        width=160,
        **page.bound(name, value),
    )


def threshold(page: Page) -> None:
    limits, value = (1, page.settings.most_threshold), page.settings.detour_limit
    slider(page, "threshold", "L, the longest short detour", limits, value, "L = %d")


def most_failures(page: Page) -> None:
    options = range(1, MOST_FAILURES + 1)
    choice(page, "f", "f, the most failures", options, page.settings.f, "f = {}".format, 85)


def oracle_size(page: Page) -> None:
    settings = page.settings
    most_failures(page)
    choice(
        page,
        "alpha",
        "α, which sets L",
        (0.0, 0.1, 0.25, 0.5, 0.75, 0.9),
        "free" if settings.hops else settings.alpha,
        lambda alpha: "α: off" if alpha == "free" else f"α = {alpha:g}",
        105,
        lambda alpha: page.change(alpha=alpha, hops=None),
    )
    hops = range(1, MOST_HOPS + 1)
    choice(page, "hops", "L, the longest hop", hops, settings.hop_limit, "L = {}".format, 92)


def oracle_run(page: Page) -> OracleRun | None:
    """For controls that show what the lesson chose. Call it after the lesson has been played."""
    try:
        return OracleRun(page.settings)
    except (Refusal, NegativeCycle):
        return None


def tree_pair(page: Page, run: OracleRun | None) -> None:
    if run:
        u, v = run.named(run.pair)
        vertex(page, "u", u, lambda chosen: page.change(pair=(chosen, v)))
        vertex(page, "v", v, lambda chosen: page.change(pair=(u, chosen)))


def pick_list(
    page: Page, name: str, label: str, chosen: Sequence[Failure], edges: bool, most: int | None
) -> None:
    """The form equivalent of clicking vertices, or edges too, in the picture."""
    graph = page.settings.graph
    joint = " → " if graph.is_directed() else " – "
    drawn = page.lesson.scene if page.lesson else None
    options: list[Failure] = [*chosen]
    if drawn:
        taken = {frozenset(a) for a in chosen} if not graph.is_directed() else set()
        options += [(v,) for v in drawn.vertices if v in graph]
        options += [edge for edge in drawn.edges if edges and frozenset(edge) not in taken]
    st.multiselect(
        label,
        list(dict.fromkeys(options)),
        format_func=lambda a: f"{'edge' if len(a) == 2 else 'vertex'} {joint.join(a)}",
        max_selections=most,
        select_all=False,
        width=340,
        **page.bound(name, list(chosen)),
    )


def failures(page: Page, run: OracleRun | None, open_walk: Callable[[Any], None]) -> None:
    if not run:
        return
    with page.bar.popover("Failures"):
        failed = [run.failure(a) for a in run.failures]
        pick_list(page, "failures", "Failed edges and vertices", failed, edges=True, most=run.f)
        hubs = list(dict.fromkeys(run.named((run.s, *run.oracle.pivots[:200], run.t))))
        u = st.selectbox("Tree walk from", hubs)
        v = st.selectbox("to", hubs, index=len(hubs) - 1)
        st.button("Show this walk", on_click=open_walk, args=[(u, v)])
