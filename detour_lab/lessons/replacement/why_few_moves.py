"""Why the trimming is fast: every move takes a vertex deeper, and there are only L depths."""

from collections.abc import Sequence
from functools import cache

from detour_lab.lessons.replacement.example import Example
from detour_lab.lessons.replacement.trimmed_tree import TrimmedTree, repairs
from detour_lab.lessons.script import Script
from detour_lab.storyboard.marks import along, mark
from detour_lab.storyboard.panels import Diagram
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.shapes import box, dot, label
from detour_lab.words import path_vertex


@cache
def example() -> Example:
    ways = {"3 x": 0, "2 c1 x": 5, "1 b1 b2 x": 45, "0 a1 a2 a3 x": 115, "x 4": 0}
    return Example(4, 3, 345, ways, {"x": (3, 110)})


def tell(script: Script) -> None:
    run = example()
    tree = TrimmedTree(run)
    script.chapter, script.scene = "Why it is fast", run.scene
    origins: list[int] = []  # of x, at depth 1, 2, …
    for event, moves in repairs(run):
        tree.apply(event, moves)
        if "x" not in moves:
            continue
        place = moves["x"]
        origins += [place.origin] if place else []
        cut = mark("failed", [] if event.deleted is None else [run.path[event.deleted]])
        followed = [along("focus", tree.branch("x"), False), mark("focus", ["x"])] if place else []
        script.step(
            _narration(origins, bool(place), run.L),
            4 if event.deleted else None,
            tree.marks(*followed, cut),
            _ladder(origins, bool(place), run.L),
            badges={"x": f"depth {place.depth}" if place else "out"},
            legend={"focus": "x and its path", "failed": "deleted", "faded": "gone"},
        )
        if event.deleted is None:
            script.ask(_SAME_DEPTH)
    script.scene = None


def _narration(origins: Sequence[int], hangs: bool, limit: int) -> str:
    depth, here = len(origins), path_vertex(origins[-1])
    if not hangs:
        return (
            f"Without {here}, x drops out for good. Only an orphan’s edges are scanned, and a "
            f"vertex is orphaned at most L = {limit} times, so all the repairs cost about L "
            "searches, however long P is."
        )
    if depth == 1:
        return (
            "P may be very long, so why are all these repairs cheap? In this small example, "
            f"follow x, which starts at depth {depth}, hanging from {here}."
        )
    deleted = path_vertex(origins[-2])
    if depth < limit:
        return (
            f"Delete {deleted}, and x sinks to depth {depth}. An orphan always sinks: only "
            "earlier vertices of P are left, and had one been as near, x would have hung from "
            "it already."
        )
    return f"Delete {deleted}, and x sinks again, to depth L = {depth}. The tree goes no deeper."


def _ladder(origins: Sequence[int], hangs: bool, limit: int) -> Diagram:
    shapes = []
    for rung in range(limit + 1):
        top = 8 + 46 * rung
        name = f"depth {rung + 1}" if rung < limit else "out"
        shapes.append(box((20, top), (130, top + 38), "tree" if rung < limit else "faded", name))
        if rung < len(origins):
            origin = f"from {path_vertex(origins[rung])}"
            shapes.append(label((215, top + 19), origin, anchor="start"))
    y = 27 + 46 * (len(origins) - hangs)
    shapes += [dot((155, y), "focus", key="x"), label((178, y), "x", "focus", key="x")]
    return Diagram("The depth of x", tuple(shapes), (330, 195))


_SAME_DEPTH = Question(
    "choice",
    "In any graph: when an orphan re-attaches, how deep can it be?",
    ("Always deeper than before",),
    "Ties go to the earlier vertex of P, so all that are left must be strictly farther.",
    {
        "As deep as before, or deeper": "An earlier vertex of P at that depth would have had it.",
        "Any depth": "A deletion only takes ways away, so no distance can fall.",
    },
    choices=("Any depth", "As deep as before, or deeper", "Always deeper than before"),
)
