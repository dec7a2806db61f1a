"""Why B is enough: two brackets of ⌊L/2⌋ edges slide along a route, and each holds a pivot."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from algos.oracle.ft_tree import look_up
from algos.weighted import Element
from detour_lab.lessons.oracle.rows import Rows, most_in_a_row
from detour_lab.lessons.oracle.run import EXAMPLE_NOTE, OracleRun, example
from detour_lab.lessons.oracle.tree_panel import TreePanel
from detour_lab.lessons.script import Script, choose
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.marks import Link, along, mark
from detour_lab.storyboard.panels import Table, row
from detour_lab.storyboard.shapes import Shape, brace, dot
from detour_lab.words import count

BREAK_HALF = Action("What if B hit only paths of L edges?", {"rule": "half"}, route="what-if")
_LINE, _BELOW = 150, 215
_WHY_HALF = choose(
    "Why does greedy hit paths of half of L edges, and not just those of L?",
    "So that two brackets fit in one hop",
    "From one pivot, a hop must reach the pivot in the next bracket.",
    {
        "Trees store nothing longer": "They store paths of up to L edges.",
        "It needs fewer pivots": "It needs more: there are more paths to hit, and they are shorter.",
    },
)


def slide(run: OracleRun, script: Script) -> None:
    if stretch := _clean_stretch(run):
        _Brackets(run, script, stretch, "").tell()
    else:
        run = example()
        _Brackets(run, script, _clean_stretch(run), f"{EXAMPLE_NOTE} L = {run.L}.").tell()


def _clean_stretch(run: OracleRun) -> list[int]:
    """As much of the route as fits, from a pivot on, with the fewest pivots to crowd it."""
    route, half, pivots = run.answer.path or [], run.L // 2, set(run.oracle.pivots)

    def is_stored(piece: list[int]) -> bool:  # of equally short routes, the trees store one
        stored = look_up(run.oracle.tree(piece[0], piece[-1]), run.failures).path()
        return stored == piece and not pivots.isdisjoint(piece)

    size = most_in_a_row(run, route) + 1
    stretches = (route[i : i + size] for i, v in enumerate(route[:60]) if v in pivots)
    clean = (
        s
        for s in stretches
        if half and len(s) > 3 * half + 1
        if all(is_stored(s[i : i + half + 1]) for i in range(len(s) - half))
    )
    return max(clean, key=lambda s: (len(s), -len(pivots.intersection(s))), default=[])


class _Brackets:
    def __init__(self, run: OracleRun, script: Script, route: list[int], note: str) -> None:
        self.run, self.script, self.route, self.half = run, script, route, run.L // 2
        rows = Rows(run)
        self.ids = rows.route(route, 60, 820, _LINE)
        self.xs = [rows.positions[v][0] for v in self.ids]
        self.pivots = [i for i, v in enumerate(route) if v in run.oracle.pivots]
        whole = route == run.answer.path
        script.scene = rows.scene(
            note or "A part of the route from s to t." * (not whole), weights=False
        )

    def tell(self) -> None:
        run, half, route = self.run, self.half, self.route
        self._one_bracket(1)
        self.script.ask(_WHY_HALF)
        stops = [0]
        while stops[-1] + 2 * half < len(route):
            stops.append(max(i for i in self.pivots if i <= stops[-1] + 2 * half))
        # Begin where the two brackets hold different pivots.
        first = next((i for i, (a, b) in enumerate(pairwise(stops)) if b - a > half), 0)
        start, reached, *later = (run.say(route[i]) for i in stops[first:])
        self._step(
            f"Lay two brackets end to end from the pivot {start}. The second holds a pivot too, "
            f"{reached}, and together they span at most L = {count(run.L, 'edge')}: one hop gets there.",
            stops[first : first + 2],
        )
        if later:
            self._step(
                f"Slide both along to {reached}. Again the second bracket holds a pivot, "
                f"{later[0]}, within one hop.",
                stops[first : first + 3],
            )
        if route[-1] == run.t and stops[-1] != len(route) - 1:
            stops.append(len(route) - 1)
        self._step(
            "The brackets never get stuck. So every best route, after any f failures, is a chain of "
            "hops that meet at pivots.",
            stops,
            offers=(BREAK_HALF,),
        )

    def _one_bracket(self, at: int) -> None:
        run, end = self.run, at + self.half
        tree = TreePanel(run, self.route[at], self.route[end], lit=False)
        address: list[Element] = []
        look_up(tree.root, run.failures, address)
        self.script.step(
            f"To see why these pivots are enough, straighten a best route and bracket any ⌊L/2⌋ = "
            f"{count(self.half, 'edge')}. That stretch is itself a best path, so a tree stores it, "
            "so greedy put a pivot on it.",
            3,
            [
                along("answer", self.ids[: at + 1]),
                along("answer", self.ids[end:]),
                along("stored", self.ids[at : end + 1]),
                mark("pivot", (self.ids[i] for i in self.pivots if at <= i <= end)),
            ],
            tree.draw(tuple(address), lambda node: list(node) == address[: len(node)]),
            shapes=self._bracket(at, "first", min),
        )

    def _step(self, narration: str, stops: list[int], **extras: Any) -> None:
        run, ids, hops = self.run, self.ids, list(pairwise(stops))
        at = min(stops[-2], len(ids) - 1 - 2 * self.half)
        left, right = self.xs[at], self.xs[at + 2 * self.half]
        rows = tuple(
            row(run.say(self.route[a]), run.say(self.route[b]), b - a, current=b == stops[-1])
            for a, b in hops
        )
        self.script.step(
            narration,
            3,
            [along("answer", ids), mark("pivot", (ids[i] for i in self.pivots))],
            Table(
                f"Hops, each of at most L = {count(run.L, 'edge')}", ("From", "To", "Edges"), rows
            ),
            shapes=(
                *self._bracket(at, "first", min),
                *self._bracket(at + self.half, "second", max),
                brace(
                    (right, _BELOW + 60), (left, _BELOW + 60), f"at most L = {run.L}", key="both"
                ),
            ),
            links=tuple(Link(ids[a], ids[b], "stored") for a, b in hops),
            legend={"stored": "one hop"},
            **extras,
        )

    def _bracket(self, at: int, key: str, pick: Callable[[list[int]], int]) -> tuple[Shape, ...]:
        """With a pointer to the pivot that it holds."""
        right, left = (self.xs[at + self.half] - 3, _BELOW), (self.xs[at] + 3, _BELOW)
        x = self.xs[pick([i for i in self.pivots if at <= i <= at + self.half])]
        x = min(max(x, left[0]), right[0])
        return (
            brace(right, left, count(self.half, "edge"), "focus", key),
            dot((x, _BELOW - 8), "pivot", key=f"{key} pivot"),
        )
