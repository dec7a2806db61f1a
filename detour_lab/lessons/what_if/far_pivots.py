"""Breaking the oracle’s pivots: B hits stored paths of L edges, not ⌊L/2⌋."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from detour_lab.lessons.certificates.common import Verdict
from detour_lab.lessons.what_if.oracles import Oracles, example, on_graph
from detour_lab.lessons.what_if.trial import Experiment, Fault, Trial, back_to, picture
from detour_lab.storyboard.excerpts import window
from detour_lab.storyboard.marks import Link, along, failed_mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.scene import Scene
from detour_lab.words import clipped, count, number, vertices

_MOST_ROWS = 8
_NOT_ENOUGH = "Every path of L edges holds a pivot, but that was not enough."


def _whole_paths(both: Oracles, scene: Scene, verdict: Verdict) -> Trial:
    L, route = both.L, along("path", both.best)
    shared: dict[str, Any] = {"legend": {"path": "shortest path"}, "camera": tuple(both.best)}
    rule = picture(
        f"The oracle of lessons 6 and 7 stores paths of up to L = {L} edges, and answers by "
        "hopping from pivot to pivot. The rule: its pivots B hit every stored path of ⌊L/2⌋ = "
        f"{count(L // 2, 'edge')}, which here takes {vertices(len(both.real.pivots))}.",
        [route, both.pivots(both.real)],
        **shared,
    )
    change = picture(
        f"Put pivots only on stored paths of the full L = {L} edges. B has "
        f"{vertices(len(both.broken.pivots))} now, and each such path still holds one.",
        [route, both.pivots(both.broken)],
        **shared,
    )
    overview = picture("", [route, both.pivots(both.broken)], **shared)
    fault = gap(both, both.wrong[0], _NOT_ENOUGH) if both.wrong else None
    return Trial(scene, rule, change, both.answers, overview, verdict, fault)


def gap(both: Oracles, at: int, cause: str) -> Fault:
    """An answer that is too long: two stops on the true route are more than a hop apart."""
    a, L, given = both.failures[at], both.L, both.answers[at].given
    true, taken = both.route(both.real, a), both.route(both.broken, a)
    pivots = {both.s, both.t, *both.named(both.broken.pivots)}
    spans = list(pairwise(i for i, v in enumerate(true) if v in pivots))
    first, last = max(spans, key=lambda span: span[1] - span[0])
    stretch, camera = true[first : last + 1], tuple(true)
    state = [both.pivots(both.broken), failed_mark(a)]
    outcome = "reports no path at all" if given == math.inf else f"settles for {number(given)}"
    missed = picture(
        f"The oracle missed this route, of length {number(both.answers[at].true)}, and {outcome}.",
        [along("wrong", taken), along("answer", true), *state],
        legend={"answer": "missed route", "wrong": "route taken instead"},
        camera=(*true, *taken),
    )
    too_far = picture(
        f"The hop from {clipped(stretch[0])} to {clipped(stretch[-1])} would take "
        f"{len(stretch) - 1} edges, and no stored path has more than L = {L}. {cause}",
        [along("path", true), along("wrong", stretch), *state],
        _hops(true, spans, L),
        links=tuple(Link(true[i], true[j], "link") for i, j in spans if j - i <= L),
        badges={v: str(i) for i, v in enumerate(stretch) if i},
        legend={"wrong": "too far for one hop", "path": "true route", "link": "hop"},
        camera=camera,
    )
    real = set(both.named(both.real.pivots))
    stops = [i for i, v in enumerate(true) if v in real or v in (both.s, both.t)]
    widest = max(j - i for i, j in pairwise(stops))
    mended = picture(
        f"With the rule back, no hop on this route has more than {count(widest, 'edge')}. Each "
        "is a stored path, so the hops join s to t.",
        [along("answer", true), both.pivots(both.real), failed_mark(a)],
        _hops(true, list(pairwise(stops)), L),
        links=both.hops([true[i] for i in stops]),
        legend={"answer": "route found", "link": "hop"},
        camera=camera,
    )
    return Fault(at, missed, [too_far, mended])


def _hops(route: Sequence[str], spans: Sequence[tuple[int, int]], limit: int) -> Table:
    widest = max(range(len(spans)), key=lambda at: spans[at][1] - spans[at][0])
    rows = (
        row(
            clipped(route[i]),
            clipped(route[j]),
            Cell(str(j - i), "wrong" if j - i > limit else None),
        )
        for i, j in (spans[at] for at in window(len(spans), widest, _MOST_ROWS))
    )
    return Table(f"A hop may have L = {count(limit, 'edge')}", ("From", "To", "Edges"), tuple(rows))


def _half_example() -> Trial:
    names = ["s", *(f"u{i}" for i in range(1, 13)), "t"]
    graph, scene = example({v: (35 + 62 * i, 220) for i, v in enumerate(names)}, [" ".join(names)])
    return Oracles(graph, "s", "t", 4, stretch=4).trial(scene, _whole_paths)


HALF = Experiment(
    "B hits L, not L/2",
    "What if the oracle’s pivots hit only paths of the full L edges?",
    back_to(6, "ft-trees"),
    _half_example,
    lambda settings: on_graph(settings, lambda L: {"stretch": L}, _whole_paths),
    "A pivot may sit at either end of the stretch that it hits, so neighbouring pivots can be "
    "farther apart than one stretch. Two stretches of $\\lfloor L/2 \\rfloor$ still fit in one hop.",
)
