"""Breaking the oracle’s pivots: B hits stored paths of L edges, not ⌊L/2⌋."""

import math
from itertools import pairwise
from typing import Any

from detour_lab.lessons.what_if.oracles import Oracles, example, failed_mark, on_graph
from detour_lab.lessons.what_if.trial import Experiment, Fault, Trial, back_to, picture
from detour_lab.storyboard.marks import Link, along
from detour_lab.storyboard.scene import Scene
from detour_lab.words import clipped, count, number, vertices

_NOT_ENOUGH = "A pivot on every path of L edges does not keep the pivots within L of each other."


def _whole_paths(both: Oracles, scene: Scene) -> Trial:
    L, route = both.L, along("path", both.best)
    shared: dict[str, Any] = {"legend": {"path": "shortest path"}, "camera": tuple(both.best)}
    rule = picture(
        f"An FT-tree stores paths of up to L = {L} edges, and a query hops from pivot to pivot. The "
        f"rule: B has a pivot on every stored path of ⌊L/2⌋ = {count(L // 2, 'edge')}. That takes "
        f"{vertices(len(both.real.pivots))}.",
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
    return Trial(scene, rule, change, both.answers, overview, both.verdict(), fault)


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
        f"From {clipped(stretch[0])} to {clipped(stretch[-1])}, the next stop, is {len(stretch) - 1} edges. "
        f"An FT-tree stores at most L = {L}, so H has no edge for this stretch. {cause}",
        [along("path", true), along("wrong", stretch), *state],
        links=tuple(Link(true[i], true[j], "link") for i, j in spans if j - i <= L),
        badges={v: str(i) for i, v in enumerate(stretch) if i},
        legend={"wrong": "too far for one hop", "path": "true route"},
        camera=camera,
    )
    real = set(both.named(both.real.pivots))
    stops = [i for i, v in enumerate(true) if v in real or v in (both.s, both.t)]
    widest = max(j - i for i, j in pairwise(stops))
    mended = picture(
        f"With the rule back, this route never goes more than {count(widest, 'edge')} between "
        "stops. Every hop fits in an FT-tree, and H joins s to t.",
        [along("answer", true), both.pivots(both.real), failed_mark(a)],
        links=both.hops([true[i] for i in stops]),
        legend={"answer": "route found"},
        camera=camera,
    )
    return Fault(at, missed, [too_far, mended])


def _half_example() -> Trial:
    names = ["s", *(f"u{i}" for i in range(1, 13)), "t"]
    graph, scene = example({v: (35 + 62 * i, 220) for i, v in enumerate(names)}, [" ".join(names)])
    return _whole_paths(Oracles(graph, "s", "t", 4, stretch=4), scene)


HALF = Experiment(
    "B hits L, not L/2",
    "What if the oracle’s pivots hit only paths of the full L edges?",
    back_to(6, "ft-trees"),
    _half_example,
    lambda settings: _whole_paths(*on_graph(settings, lambda L: {"stretch": L})),
    "A pivot may sit at either end of the stretch that it hits, so neighbouring pivots can be "
    "farther apart than one stretch. Two stretches of $\\lfloor L/2 \\rfloor$ still fit in one hop.",
)
