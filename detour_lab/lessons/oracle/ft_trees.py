"""Lesson 6: one FT-tree grows; how its nodes are filled; the greedy choice of B."""

import math
from dataclasses import replace
from fractions import Fraction
from itertools import islice, pairwise

import networkx as nx

from algos.oracle.ft_tree import NO_PATH, levels
from detour_lab.graphs.builtin.samples import ORACLE_DEFAULT
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.common import Verdict, exact_weight, scope, without
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.oracle import builds, pivots
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.oracle.tree_panel import Address, TreePanel
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import MOST_HOPS, Settings
from detour_lab.storyboard.actions import Action, Pair
from detour_lab.storyboard.excerpts import excerpt
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import mark
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.roles import Role
from detour_lab.words import count, listing, number

TITLE = "6 · FT-trees"
_LEGEND: dict[Role, str] = {
    "path": "best route from s to t",
    "focus": "u and v",
    "detour": "the node’s path",
    "tree": "edges considered",
    "long": "a stored path",
    "orphan": "waits for a leaf",
    "link": "shortcut",
    "faded": "not in use",
}
_GROWING = (
    "a node: best u–v path of ≤ L edges, given its failures",
    "    one child for each edge and inner vertex, to depth f",
    "    fill it: best of edge u→z + z’s tree for L − 1 edges",
)
PARTS = {
    "basic": Part(TITLE, (*_GROWING, "pivots B ← greedy on stored paths of ≥ L/2 edges"), _LEGEND),
    "improved": Part(
        TITLE,
        (
            *_GROWING,
            "pivots B ← greedy on inner nodes, then on leaves",
            "leaves with the same failures: one Dijkstra for all u",
        ),
        _LEGEND,
    ),
}
_MOST_CHECKED = 150


def build(settings: Settings) -> Lesson:
    run = OracleRun(settings)
    script, tree = Script(PARTS[settings.build]), TreePanel(run, *run.pair)
    _introduce(run, script, tree)
    if tree.root.children:
        _grow(run, script, tree)
        builds.explain(run, script, tree)
    ends = dict(zip(run.named(run.pair), "uv"))
    script.frames = [replace(frame, badges=frame.badges or ends) for frame in script.frames]
    stages = pivots.choose(run, script)
    (nodes_agree, nodes), (all_hit, hits) = _check_nodes(run, tree), pivots.check(run, stages)
    verdict = nodes_agree and all_hit, f"{nodes} {hits}"
    hint = "Select a node to see its failures and its path."
    script.certify(verdict, [mark("pivot", run.pivots)], tree.draw(), hint=hint)

    frames = [replace(frame, edge_labels=run.edge_labels) for frame in script.frames]
    rows = [
        (
            "; ".join(" – ".join(run.failure(a)) for a in sorted(failures)),
            run.graph.length(node.cost, tree.u, tree.v),
            "" if node is NO_PATH else " → ".join(run.named(node.path())),
        )
        for level in levels(tree.root)
        for failures, node in level.items()
    ]
    results = Results(("failures", "length", "path"), rows)
    return Lesson(
        run.scene,
        frames,
        results,
        wide_panel=True,
        pairs=(Pair("pair", "Tree", (run.names[tree.u], run.names[tree.v])),),
        suggestion=_fuller(run, tree),
    )


def _fuller(run: OracleRun, tree: TreePanel) -> Action | None:
    if tree.root.children:
        return None
    graph, (u, v) = run.settings.graph, run.named((tree.u, tree.v))
    if u != v and nx.has_path(graph, u, v):
        hops = nx.shortest_path_length(graph, u, v)
        if hops <= min(MOST_HOPS, run.L + 3):
            return Action(f"Set L = {hops} to fill the tree", {"hops": hops})
    return Action("Pick a nearby pair", {"pair": None})


def _introduce(run: OracleRun, script: Script, tree: TreePanel) -> None:
    u, v, graph = run.say(tree.u), run.say(tree.v), run.settings.graph
    things = len(graph) + graph.number_of_edges()
    sets = sum(math.comb(things, size) for size in range(run.f + 1))
    reduced = " Negative weights have been shifted away; see lesson 7." * run.reweighted
    script.chapter = "The idea"
    script.step(
        "An oracle is built once, and then answers “how far from u to v if these things fail?” without "
        f"searching. Up to f = {run.f} edges or vertices may fail: {count(sets, 'set')} for each pair, too "
        f"many to store. But a failure matters only if it lies on the path in use. Take u = {u}, v = {v}."
        f"{reduced}",
        None,
        [mark("focus", run.named((tree.u, tree.v)))],
    )
    if tree.root is NO_PATH:
        narration = (
            f"An FT-tree keeps only paths of at most L = {count(run.L, 'edge')}, and there is none "
            f"from {u} to {v}, so this tree is empty. Raise L, or pick a nearer pair. The oracle "
            "serves distant pairs by joining short hops."
        )
    elif not tree.root.children:
        narration = "u and v are the same vertex, so the path has no edge to fail. Pick another v."
    else:
        narration = (
            f"A fault-tolerant tree, {tree.name}, keeps only paths of at most L = "
            f"{count(run.L, 'edge')}. Its root holds the best one when nothing has failed: "
            f"{run.describe(tree.root)}. Failures off this path cannot change the answer."
        )
    script.step(narration, 0, tree.light(()).marks, tree.draw((), lambda _: False))


def _grow(run: OracleRun, script: Script, tree: TreePanel) -> None:
    grown: set[Address] = set()
    children = len(tree.root.children)
    script.ask(
        Question(
            "number",
            "The root gets one child for each thing whose failure would break its path, apart from "
            "u and v themselves. How many children is that?",
            (str(children),),
            f"They are {listing(map(run.spoken, tree.root.children))}.",
            {str(children // 2 + 1): "Vertices can fail too."},
            "Count the path’s edges, and the vertices between its ends.",
        )
    )
    parent: Address = ()
    for depth in range(1, run.f + 1):
        script.chapter = f"Depth {depth}"
        addresses = [(*parent, a) for a in tree.node(parent).children]
        for address, opening in excerpt(addresses, 7, "sibling"):
            grown.add(address)
            if opening is not None:
                first = address == addresses[0]
                if depth == 1 and address == addresses[-1] and opening == "" and not first:
                    script.ask(_how_long(run, tree, address))
                _show(run, script, tree, address, grown, opening, first)
        if depth == 2:
            for address in (
                (a, b) for a, child in tree.root.children.items() for b in child.children
            ):
                if address not in grown and script.has_room_for_detail:
                    grown.add(address)
                    _show(run, script, tree, address, grown, "", first=False, detail=True)
        fertile = [address for address in addresses if tree.node(address).children]
        if not fertile:
            break
        parent = max(fertile, key=lambda a: len({c.cost for c in tree.node(a).children.values()}))

    size = sum(map(len, levels(tree.root)))
    script.step(
        f"Growing every branch to depth f = {run.f} completes the tree: {count(size, 'node')}, "
        "counting equal sets of failures once. To answer a query, start at the root and step down "
        "by any failure that lies on the current path; when none does, that path is the answer.",
        1,
        tree.light(()).marks,
        tree.draw(()),
    )


def _show(
    run: OracleRun,
    script: Script,
    tree: TreePanel,
    address: Address,
    grown: set[Address],
    opening: str,
    first: bool,
    detail: bool = False,
) -> None:
    node, before = tree.node(address), tree.node(address[:-1])
    if first and len(address) == 1:
        opening += "Each edge and inner vertex of that path gets a child. "
    elif first:
        opening += (
            f"Children branch in turn. With {listing(map(run.spoken, address[:-1]))} gone the path "
            f"was {run.route(before.path(), 5)}, and only failures on it matter now. "
        )
    also = " too" * (len(address) > 1)
    if node is NO_PATH:
        outcome = f"no path of at most L = {count(run.L, 'edge')} is left: a dead end, ∞."
    else:
        outcome = f"the best is {run.describe(node)}."
        if len(node.path()) > run.L + 1:
            outcome += (
                f" Unlike inner nodes, a leaf of the improved build may exceed L = {run.L} edges"
            )
            outcome += ", which is how it can beat its parent." if node.cost < before.cost else "."
    script.step(
        f"{opening}If {run.spoken(address[-1])} fails{also}, {outcome}",
        1,
        tree.light(address).marks,
        tree.draw(address, grown.__contains__),
        detail=detail,
    )


def _how_long(run: OracleRun, tree: TreePanel, address: Address) -> Question:
    node = tree.node(address)
    limit = f" of at most {count(run.L, 'edge')}" * (run.f > 1 or run.settings.build == "basic")
    return Question(
        "number",
        f"Next: only {run.spoken(address[-1])} fails. What length does that child store for the "
        f"best path{limit} from {run.say(tree.u)} to {run.say(tree.v)}?",
        (run.length(node.cost),),
        f"It holds {run.describe(node)}.",
        {run.length(tree.root.cost): "That is the root’s path, which is broken."},
        "Add up the weights along the best path that is left.",
    )


def _check_nodes(run: OracleRun, tree: TreePanel) -> Verdict:
    nodes = [item for level in levels(tree.root) for item in level.items()]
    u, v = run.named((tree.u, tree.v))
    for failures, node in islice(nodes, _MOST_CHECKED):
        rest = without(run.settings.graph, map(run.failure, failures))
        best, stored = _within_hops(rest, u, v, run.L), math.inf
        if node is not NO_PATH and nx.is_path(rest, path := run.named(node.path())):
            stored = float(sum(exact_weight(a, b, rest[a][b]) for a, b in pairwise(path)))
        # A leaf of the improved build may do better, by using more than L edges.
        may_beat = run.settings.build == "improved" and len(failures) == run.f
        if stored > best or (stored < best and not may_beat):
            failed = listing(map(run.spoken, failures)) or "nothing"
            return False, f"With {failed} failed, {number(stored)} is stored, not {number(best)}."
    checked = scope(min(len(nodes), _MOST_CHECKED), len(nodes), "node")
    return True, f"Checked independently: at {checked} of {tree.name}, no L-edge path does better."


def _within_hops(graph: nx.Graph, u: str, v: str, hops: int) -> float:
    """Bellman–Ford, stopped after L rounds."""
    best: dict[str, Fraction | int] = {u: 0}
    for _ in range(hops):
        for a, so_far in list(best.items()):
            for b, data in graph[a].items():
                if so_far + exact_weight(a, b, data) < best.get(b, math.inf):
                    best[b] = so_far + exact_weight(a, b, data)
    return float(best.get(v, math.inf))


LESSON = Entry(
    "ft-trees",
    TITLE,
    "Store every short hop for every failure, then hit those paths greedily.",
    "Now any pair may be asked about, with weights, and up to f things fail at once. What can we "
    "store in advance that covers every case?",
    build,
    lambda settings: [
        *controls.oracle_size(settings),
        controls.choice(
            "build", "Build", {"basic": "Basic", "improved": "Improved"}, settings.build, "switch"
        ),
    ],
    ORACLE_DEFAULT,
    uses_ends=False,
)
