"""The chapter that follows one look-up from the root of an FT-tree to its answer."""

from algos.oracle.ft_tree import NO_PATH, TreeWalked, walk
from algos.trace import Event
from detour_lab.lessons.oracle.hub_graph import HubGraph
from detour_lab.lessons.oracle.run import WALK_CHAPTER, OracleRun
from detour_lab.lessons.oracle.tree_panel import Address, TreePanel
from detour_lab.lessons.script import Script, of_kind
from detour_lab.storyboard.marks import Link
from detour_lab.storyboard.questions import Question
from detour_lab.words import count


def chosen(run: OracleRun, hubs: HubGraph) -> TreeWalked | None:
    """The learner's, or else a deep one that ends in a path, on the answer if possible."""
    if run.settings.walk:
        u, v = run.numbers(run.settings.walk)
        found: list[Event] = []
        walk(run.oracle.tree(u, v), u, v, run.failures, found.append)
        return of_kind(found, TreeWalked)[0]

    def worth(w: TreeWalked) -> tuple[float, ...]:
        alive, small = w.reached is not NO_PATH, -abs(len(w.root.children) - 3.5)
        return bool(w.choices), alive, len(w.choices), (w.u, w.v) in legs, small

    legs = set(hubs.legs)
    return max(hubs.walks, key=worth, default=None)


def explain(run: OracleRun, script: Script, walked: TreeWalked) -> None:
    script.chapter = WALK_CHAPTER
    tree, (u, v) = TreePanel(run, walked.u, walked.v), map(run.say, (walked.u, walked.v))
    addresses = [walked.choices[:depth] for depth in range(len(walked.choices) + 1)]
    nodes = [node for node in map(tree.node, addresses) if node is not NO_PATH]
    camera = run.camera((walked.u, walked.v), *(node.path() for node in nodes))
    for address in addresses:
        node = tree.node(address)
        if not address:
            text = f"Each edge of H comes from a tree. For {u} to {v}, start at the root of "
            text += f"{tree.name}, which"
        elif len(address) == 1:
            text = f"The failed {run.spoken(address[0])} lies on that path, so step down to its "
            text += "child. That"
        else:
            text = f"This path is broken too, by {run.spoken(address[-1])}. One more step down, "
            text += "and the node"
        holds = (
            "is a dead end"
            if node is NO_PATH
            else f"holds a path of length {run.length(node.cost)}"
        )
        marks = run.node_marks(walked.u, walked.v, node, run.failures)
        script.step(f"{text} {holds}.", 1, marks, tree.draw(address), camera=camera)
        on_path = [a for a in run.failures if a in node.children]
        if run.failures and node is not NO_PATH and len(on_path) <= 1 and not address:
            script.ask(_which_child(run, tree, address))
    links: tuple[Link, ...] = ()
    if walked.reached is NO_PATH:
        outcome = f"So H gets no edge from {u} to {v}."
    else:
        length, directed = run.length(walked.reached.cost), run.settings.graph.is_directed()
        ends = run.names[walked.u], run.names[walked.v]
        links = (Link(*ends, "link", length, None, directed),) * (walked.u != walked.v)
        outcome = (
            f"No failure lies on this path, so H gets an edge from {u} to {v} of length {length}."
        )
    script.step(
        f"{outcome} It took {count(len(walked.choices), 'step')} down, and never takes more than "
        f"f = {run.f}, however large the graph.",
        2,
        marks,
        tree.draw(walked.choices),
        links=links,
        camera=camera,
    )


def _which_child(run: OracleRun, tree: TreePanel, address: Address) -> Question:
    stay = "Nowhere: this path is the answer"
    names = {a: f"To the child for {run.spoken(a)}" for a in run.failures}
    right = [names[a] for a in run.failures if a in tree.node(address).children]
    why_not = dict.fromkeys(names.values(), "That failure is not on this node’s path.")
    why_not[stay] = "This path is broken."
    answer = right[0] if right else stay
    return Question(
        "choice",
        "Where does the walk go from the root?",
        (answer,),
        "That failure lies on the stored path." if right else "The path avoids every failure.",
        {choice: why for choice, why in why_not.items() if choice != answer},
        choices=tuple(why_not),
    )
