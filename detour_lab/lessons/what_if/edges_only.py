"""Breaking the FT-trees: children for edges, and none for vertices."""

from typing import Any

from algos.oracle.ft_tree import NO_PATH, FTNode
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.lessons.what_if.far_pivots import gap
from detour_lab.lessons.what_if.oracles import Oracles, example, on_graph
from detour_lab.lessons.what_if.trial import Experiment, Fault, Trial, back_to, picture
from detour_lab.storyboard.marks import along, failed_mark, mark
from detour_lab.storyboard.panels import Tree, TreeNode
from detour_lab.storyboard.scene import Failure, Point, Scene
from detour_lab.words import clipped, compact, number


def _edges_only(both: Oracles, scene: Scene, verdict: Verdict) -> Trial:
    leg, fault = max(both.ask(both.real, ()).legs, key=len), None
    if too_short := [i for i in both.wrong if both.answers[i].given < both.answers[i].true]:
        leg = _leg_through(both, both.failures[too_short[0]])
        fault = _through_failure(both, too_short[0], leg)
    elif both.wrong:
        fault = gap(
            both, both.wrong[0], "No tree stored this way round, so no pivot was put on it."
        )
    stored, ends = both.named(leg), (leg[0], leg[-1])
    real, broken = (_tree(both, oracle.tree(*ends)) for oracle in (both.real, both.broken))
    shared: dict[str, Any] = {"camera": tuple(both.best)}
    rule = picture(
        f"In lesson 6, an FT-tree’s root stores a best path, here from {clipped(stored[0])} to "
        f"{clipped(stored[-1])}. The rule: it has a child for each edge and each inner vertex of "
        "that path, with the best way round it.",
        [along("stored", stored), mark("focus", stored[1:-1])],
        real,
        legend={"focus": "inner vertex"},
        **shared,
    )
    change = picture(
        "Give the trees children for edges only. They get about half as wide, and a path through "
        "a vertex uses two of its edges anyway.",
        [along("stored", stored)],
        broken,
        **shared,
    )
    spoilt = mark("wrong", (v for i in both.wrong for v in both.failures[i]))
    legend = {"path": "shortest path", "wrong": "vertex whose answer is wrong"}
    overview = picture("", [along("path", both.best), spoilt], legend=legend, **shared)
    return Trial(scene, rule, change, both.answers, overview, verdict, fault)


def _leg_through(both: Oracles, a: Failure) -> list[int]:
    v = both.graph.names.number(a[0])
    return next(leg for leg in both.ask(both.broken, a).legs if v in leg)


def _through_failure(both: Oracles, at: int, leg: list[int]) -> Fault:
    a, stored = both.failures[at], both.named(leg)
    name, v = clipped(a[0]), both.graph.names.number(a[0])
    taken, true = both.route(both.broken, a), both.route(both.real, a)
    invented = picture(
        f"The oracle’s route runs straight through {name}, which has failed. "
        + ("The true route has to go round." if true else "In truth there is no route left."),
        [along("answer", true), along("wrong", taken), failed_mark(a)],
        legend={"wrong": "invented route", "answer": "true route"},
        camera=(*taken, *true),
    )
    root, real_root = (oracle.tree(leg[0], leg[-1]) for oracle in (both.broken, both.real))
    stuck = picture(
        f"A look-up walks down to the child for the failure, and stops if there is none. No child "
        f"is labelled {name}, so it stops at the root and takes the stored path to be intact.",
        [along("stored", stored), failed_mark(a)],
        _tree(both, root, v),
        camera=tuple(stored),
    )
    child = real_root.children[v]
    way = [] if child is NO_PATH else both.named(child.path())
    holds = "the best way round it" if way else f"that no path of up to {both.L} edges avoids it"
    mended = picture(
        f"With the rule back, the look-up finds a child for {name}. That child stores {holds}.",
        [along("stored", way), failed_mark(a)],
        _tree(both, real_root, v),
        camera=(*stored, *way),
    )
    return Fault(at, invented, [stuck, mended])


def _tree(both: Oracles, root: FTNode, failed: int | None = None) -> Tree:
    """With the node at which a look-up for this failure stops."""
    graph = both.graph

    def node(parent: int | None, text: str, at: FTNode, here: bool) -> TreeNode:
        path = None if at is NO_PATH else at.path()
        written = compact(map(clipped, both.named(path or ())))
        return TreeNode(
            parent, text, number(graph.path_length(path)), "focus" if here else None, path=written
        )

    nodes = [node(None, "root", root, failed is not None and failed not in root.children)]
    for a, child in root.children.items():
        failure = tuple(both.named([a] if a < graph.n else graph.edges[a - graph.n]))
        nodes.append(node(0, both.say(failure), child, a == failed))
    return Tree("The FT-tree, for one failure", tuple(nodes))


def _vertices_example() -> Trial:
    positions: dict[str, Point] = {"u1": (440, 110), "s": (140, 110), "t": (740, 110)}
    positions |= {"u2": (320, 310), "u3": (560, 310)}
    graph, scene = example(positions, ["s u1 t", "s u2 u3 t"])
    return Oracles(graph, "s", "t", 4, edges_only=True).trial(scene, _edges_only)


VERTICES = Experiment(
    "FT-trees for edges only",
    "What if FT-trees have children for edges only?",
    back_to(6, "ft-trees"),
    _vertices_example,
    lambda settings: on_graph(settings, lambda _: {"edges_only": True}, _edges_only),
    "A look-up stops when no child matches a failure. That is right only if everything that can "
    "break the stored path has a child.",
)
