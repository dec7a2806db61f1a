"""The chapter that follows one look-up from the root of an FT-tree to its answer."""

from collections.abc import Iterable
from itertools import pairwise

from algos.oracle.ft_tree import NO_PATH, TreeWalked, walk
from algos.oracle.query import Answer
from algos.trace import Event
from detour_lab.lessons.oracle.run import WALK_CHAPTER, OracleRun
from detour_lab.lessons.oracle.tree_panel import TreePanel
from detour_lab.lessons.script import Script, of_kind
from detour_lab.storyboard.marks import Link
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, listing


def _chosen(run: OracleRun, walks: Iterable[TreeWalked], answer: Answer) -> TreeWalked | None:
    """The learner's, or else a deep one that ends in a path, on the answer if possible."""
    if run.settings.walk:
        u, v = run.numbers(run.settings.walk)
        found: list[Event] = []
        walk(run.oracle.tree(u, v), u, v, run.failures, found.append)
        return of_kind(found, TreeWalked)[0]
    legs = set(pairwise(answer.stops))
    return max(
        walks,
        key=lambda w: (
            bool(w.choices),
            w.reached is not NO_PATH,
            len(w.choices),
            (w.u, w.v) in legs,
        ),
        default=None,
    )


def explain(run: OracleRun, script: Script, walks: Iterable[TreeWalked], answer: Answer) -> None:
    walked = _chosen(run, walks, answer)
    if walked is None:
        return
    script.chapter = WALK_CHAPTER
    tree, (u, v) = TreePanel(run, walked.u, walked.v), map(run.say, (walked.u, walked.v))
    for depth in range(len(walked.choices) + 1):
        address = walked.choices[:depth]
        node = tree.node(address)
        if depth:
            chosen = run.spoken(address[-1])
            text = (
                f"The failed {chosen} lies on that path, so we step down to its child, which holds"
            )
        else:
            text = f"To find H’s edge from {u} to {v}, start at the root of {tree.name}. It holds"
        marks = run.node_marks(walked.u, walked.v, node, run.failures)
        script.step(f"{text} {run.describe(node)}.", 1, marks, tree.draw(address))
        if node is not NO_PATH and run.failures:
            script.ask(_which_child(run, tree, address))
    links: tuple[Link, ...] = ()
    if walked.reached is NO_PATH:
        outcome = f"So H gets no edge from {u} to {v}; a longer way must go through other pivots."
    else:
        ends = run.names[walked.u], run.names[walked.v]
        links = (
            Link(
                *ends,
                "link",
                run.length(walked.reached.cost),
                None,
                run.settings.graph.is_directed(),
            ),
        )
        outcome = (
            f"No failure lies on this path, so the walk stops: H gets the edge {u}→{v} of length "
            f"{run.length(walked.reached.cost)}."
        )
    script.step(
        f"{outcome} It took {count(len(walked.choices), 'step')} down, and never takes more than "
        f"f = {run.f}, however large the graph.",
        2,
        marks,
        tree.draw(walked.choices),
        links=links,
    )


def _which_child(run: OracleRun, tree: TreePanel, address: tuple[int, ...]) -> Question:
    stop = "None: stop here"
    on_path = [a for a in run.failures if a in tree.node(address).children]
    names = {a: f"{i}. {run.spoken(a)}" for i, a in enumerate(run.failures, 1)}
    why_not = {
        name: f"The {run.spoken(a)} is not on this node’s path." for a, name in names.items()
    }
    return Question(
        "choice",
        "Which failure picks the child that the query goes to next?",
        tuple(names[a] for a in on_path) or (stop,),
        f"On the path: {listing(map(run.spoken, on_path))}."
        + " Either will do." * (len(on_path) > 1)
        if on_path
        else "The path avoids every failure, so it is the answer.",
        why_not | {stop: "This path is broken."},
        choices=(*names.values(), stop),
    )
