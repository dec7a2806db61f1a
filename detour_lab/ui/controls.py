"""The inputs in a page's top bar. Each shows a setting and writes its change back."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.builtin.networks import FEATURED, network_title
from detour_lab.graphs.builtin.samples import OFFERED, sample_documents
from detour_lab.storyboard.actions import Action, Control, Pair, Picks
from detour_lab.storyboard.scene import Failure, Scene
from detour_lab.ui.page import Page
from detour_lab.words import clipped

_MOST_LISTED = 5000  # beyond this a vertex is typed, not picked from a list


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


def declared(page: Page, controls: Iterable[Control]) -> None:
    for control in controls:
        _declared(page, control)


def _declared(page: Page, control: Control) -> None:
    options = control.options
    if control.style == "button":
        page.bar.button(options[0].label, type="primary", on_click=page.act, args=options[:1])
        return
    shared: dict[str, Any] = {
        "options": range(len(options)),
        "format_func": lambda i: options[i].label,
        "label_visibility": "collapsed",
        **page.bound(control.name, control.current, lambda i: page.act(options[i])),
    }
    if control.style == "switch":
        page.bar.segmented_control(control.label, required=True, **shared)
    elif control.style == "slider":
        page.bar.select_slider(control.label, width=160, **shared)
    else:
        width = 50 + 8 * max(len(option.label) for option in options)
        page.bar.selectbox(control.label, width=width, placeholder="off", **shared)


def pair(page: Page, offered: Pair) -> None:
    def choose(chosen: tuple[str, str]) -> None:
        page.act(Action(offered.label, {offered.setting: chosen}, chapter=offered.chapter))

    u, v = offered.chosen
    vertex(page, "u", u, lambda chosen: choose((chosen, v)))
    vertex(page, "v", v, lambda chosen: choose((u, chosen)))


def pick_list(page: Page, picks: Picks, drawn: Scene) -> None:
    """The form equivalent of clicking vertices, or edges too, in the picture."""
    joint = " → " if drawn.directed else " – "
    taken = set() if drawn.directed else {frozenset(a) for a in picks.chosen}
    options: list[Failure] = [*picks.chosen]
    options += [(v,) for v in drawn.vertices if v in page.settings.graph]
    options += [edge for edge in drawn.edges if picks.edges and frozenset(edge) not in taken]
    page.bar.popover(picks.label).multiselect(
        picks.label,
        list(dict.fromkeys(options)),
        format_func=lambda a: f"{'edge' if len(a) == 2 else 'vertex'} {joint.join(a)}",
        max_selections=picks.most,
        select_all=False,
        width=340,
        **page.bound(picks.setting, list(picks.chosen)),
    )
