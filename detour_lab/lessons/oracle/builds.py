"""The chapters on how FT-tree nodes are filled: by the dynamic program, or by Dijkstra."""

from algos.oracle.build import stage_lengths
from algos.oracle.dynamic_program import NodeFilled, trees_to
from algos.oracle.ft_tree import NO_PATH, FTNode
from algos.oracle.last_layer import LeavesSettled, improved_trees_to
from algos.trace import Event
from detour_lab.lessons.oracle.run import OracleRun
from detour_lab.lessons.oracle.tree_panel import TreePanel
from detour_lab.lessons.script import Script, of_kind
from detour_lab.storyboard.marks import Light, Link, Mark, along, mark
from detour_lab.storyboard.panels import Cell, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, listing

_MOST_NEIGHBOURS = 5


def explain(run: OracleRun, script: Script, tree: TreePanel) -> None:
    """Replay the real build for this tree's target, this time with its events kept."""
    improved = run.settings.build == "improved"
    events: list[Event] = []
    trees_to(run.graph, tree.v, run.f - improved, run.L, events.append, watch=tree.u)
    telling = max(of_kind(events, NodeFilled), key=_interest)
    _OneNode(run, tree, telling).tell(script)
    if improved:
        improved_trees_to(run.graph, tree.v, run.f, run.L, stage_lengths(run.L)[1], events.append)
        ours = [event for event in of_kind(events, LeavesSettled) if tree.u in event.waiting]
        if ours:
            _last_layer(run, script, tree, max(ours, key=_leaf_interest))


def _interest(event: NodeFilled) -> tuple[int, bool]:
    finite = sum(option is not NO_PATH for option in event.options.values())
    return min(finite, 2), len(event.failures) == 1


def _leaf_interest(event: LeavesSettled) -> tuple[bool, int]:
    solved = sum(leaf is not NO_PATH for leaf in event.leaves.values())
    return bool(event.shortcuts), -abs(solved - 3)


class _OneNode:
    def __init__(self, run: OracleRun, tree: TreePanel, event: NodeFilled) -> None:
        self.run, self.tree, self.event = run, tree, event
        self.arcs = run.graph.out[tree.u]
        self.winner = event.node.rest.vertex if event.node.rest else None
        ranked = sorted(self.arcs, key=lambda z: (z != self.winner, self._total(z)))
        self.neighbours = sorted(ranked[:_MOST_NEIGHBOURS])
        self.ends = mark("focus", run.named((tree.u, tree.v)))
        self.failed = run.failed(event.failures)

    def tell(self, script: Script) -> None:
        run, tree, event = self.run, self.tree, self.event
        u, v = run.say(tree.u), run.say(tree.v)
        which = "the root"
        if event.failures:
            which = f"the node where {listing(map(run.spoken, event.failures))} failed"
        script.chapter = "Filling a node"
        script.step(
            f"How is a node filled without a search? Take {which}. A path from {u} is one edge to "
            f"a neighbour z, then at most L − 1 = {count(run.L - 1, 'edge')} to {v}. The trees for "
            "L − 1 were built first, so each neighbour’s tree already knows that part.",
            2,
            [self.ends, self.failed],
            self._table(0),
        )
        if self.winner is not None and len(self.arcs) > 1:
            script.ask(self._which_neighbour())
        for done, z in enumerate(self.neighbours, 1):
            script.step(self._option(z), 2, self._marks(z), self._table(done, z))
        outcome = (
            f"The smallest total wins: the node stores {run.describe(event.node)}."
            if self.winner is not None
            else "No neighbour has a way, so the node is a dead end."
        )
        script.step(
            f"{outcome} That took one look-up for each neighbour. Starting from trees for 0 edges "
            f"and repeating L times builds every tree: {count(run.built.size, 'node')} in this graph.",
            2,
            run.node_marks(tree.u, tree.v, event.node, event.failures),
            self._table(len(self.neighbours), won=True),
        )

    def _rest(self, z: int) -> FTNode:
        return self.event.options.get(z, NO_PATH)

    def _total(self, z: int) -> float:
        rest = self._rest(z)
        return rest.cost if rest is NO_PATH else self.arcs[z].cost + rest.cost

    def _blocked(self, z: int) -> bool:
        return not self.event.failures.isdisjoint((z, self.arcs[z].edge))

    def _option(self, z: int) -> str:
        run, rest, name = self.run, self._rest(z), self.run.say(z)
        if self._blocked(z):
            return f"The step to {name} has failed, so it is not an option."
        asked = f"FT({name}, {run.say(self.tree.v)}) for {count(run.L - 1, 'edge')}"
        if rest is NO_PATH:
            return f"Through {name}: {asked}, asked with the same failures, has no path."
        return (
            f"Through {name}: {asked}, asked with the same failures, gives {run.route(rest.path())}. "
            f"With the first edge that is {run.length(self.arcs[z].cost)} + {run.length(rest.cost)} "
            f"= {run.length(self._total(z))}."
        )

    def _marks(self, z: int) -> tuple[Mark, ...]:
        rest = self._rest(z)
        path = [self.tree.u, *([z] if rest is NO_PATH else rest.path())]
        return along("tree", self.run.named(path)), self.ends, self.failed

    def _table(self, done: int, current: int | None = None, won: bool = False) -> Table:
        run, rows = self.run, []
        for i, z in enumerate(self.neighbours):
            rest = "failed" if self._blocked(z) else run.length(self._rest(z).cost)
            total = Cell(run.length(self._total(z)), "detour" if won and z == self.winner else None)
            known = (rest, total) if i < done else ("", "")
            light = Light(self._marks(z), self._option(z)) if i < done else None
            edge = run.length(self.arcs[z].cost)
            rows.append(row(run.say(z), edge, *known, current=z == current, light=light))
        title = f"Neighbours of {run.say(self.tree.u)}"
        if len(rows) < len(self.arcs):
            title += f" (the best {len(rows)} of {len(self.arcs)})"
        return Table(title, ("z", "Edge to z", "From z’s tree", "Total"), tuple(rows))

    def _which_neighbour(self) -> Question:
        run, best = self.run, self.run.length(self.event.node.cost)
        return Question(
            "vertex",
            f"Through which neighbour of {run.say(self.tree.u)} will the best path go?",
            tuple(run.names[z] for z in self.arcs if run.length(self._total(z)) == best),
            f"The best total is {best}.",
            {run.names[z]: self._option(z) for z in self.neighbours},
            "That is not one of the neighbours in the table.",
        )


def _last_layer(run: OracleRun, script: Script, tree: TreePanel, event: LeavesSettled) -> None:
    v, target = run.say(tree.v), run.names[tree.v]
    waiting = mark("orphan", run.named(event.waiting))
    base = [waiting, mark("focus", [target]), run.failed(event.failures)]
    unused = mark("faded", edges=run.scene.edges)
    kept = mark("tree", edges=((run.names[a], run.names[b]) for a, b in event.edges))
    shortcuts = tuple(
        Link(run.names[u], target, "link", run.length(node.cost))
        for u, node in event.shortcuts.items()
    )

    def table(solved: bool) -> Table:
        rows = [
            row(
                run.say(s),
                run.length(leaf.cost),
                "none" if leaf is NO_PATH else run.route(leaf.path(), 5),
                light=Light(run.node_marks(s, tree.v, leaf, event.failures), run.describe(leaf)),
            )
            if solved
            else row(run.say(s), "?", "")
            for s, leaf in [*event.leaves.items()][:30]
        ]
        return Table(
            f"Leaves for these failures, towards {v}", ("From", "Length", "Path"), tuple(rows)
        )

    script.chapter = "Leaves by Dijkstra"
    script.step(
        "Most nodes are leaves, so the improved build fills those another way, in batches. Take the "
        f"failures F = {listing(map(run.spoken, event.failures))}. The trees towards {v} that need "
        f"a leaf for F start at {listing(map(run.say, event.waiting), 4)}: call this set V′.",
        4,
        base,
        table(False),
    )
    script.step(
        f"Build a small graph H(F, {v}). It keeps only the surviving edges that leave a vertex of V′.",
        4,
        [unused, kept, *base],
        table(False),
    )
    script.step(
        f"Those edges also reach {listing(map(run.say, event.shortcuts), 3)}, outside V′. Such a "
        f"vertex needs no leaf: an inner node of its tree already avoids F. One shortcut to {v}, of "
        "that length, stands for its whole path."
        if shortcuts
        else f"A neighbour outside V′ would get a shortcut to {v}, with the length that an inner "
        "node of its tree already holds. Here there is none.",
        4,
        [unused, kept, *base],
        table(False),
        links=shortcuts,
    )
    leaf = event.leaves[tree.u]
    script.step(
        f"One Dijkstra backwards from {v} fills all these leaves together. For {run.say(tree.u)} it "
        f"gives {run.describe(leaf)}. Dijkstra ignores the limit L, so a leaf may beat the basic "
        "build’s; it is still a real path that avoids F.",
        4,
        [unused, kept, along("detour", [] if leaf is NO_PATH else run.named(leaf.path())), *base],
        table(True),
        badges={run.names[s]: run.length(node.cost) for s, node in event.leaves.items()},
    )
