"""Lesson 1: BFS finds P; what a replacement path looks like; what the plain method costs."""

from algos.arcs import Arcs
from algos.replacement.per_edge import bfs_without
from algos.searches import LayerReached
from algos.trace import Event
from detour_lab.lessons.certificates.common import affordable, plain_distance
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import evenly, excerpt, window
from detour_lab.storyboard.frames import Lesson, Part, Results
from detour_lab.storyboard.marks import Light, along, mark
from detour_lab.storyboard.panels import Bar, Bars, Table, row
from detour_lab.storyboard.questions import Question
from detour_lab.words import chain, count, listing, number, path_vertex, vertices

TITLE = "1 · The shortest path"
PART = Part(
    TITLE,
    (
        "frontier ← {s}",
        "until t is reached:",
        "    frontier ← its unvisited neighbours",
        "P ← follow came_from back from t",
        "G′ ← G without P’s edges",
        "plain method: one BFS per edge of P",
    ),
    {"focus": "frontier", "tree": "came_from", "faded": "not used"},
)


def build(settings: Settings) -> Lesson:
    run, script = run_for(settings), Script(PART)
    _search(run, script)
    _anatomy(run, script)
    costs = _plain_method(run, script)
    plain = plain_distance(run.graph, settings.s, settings.t, (), weighted=False)
    finding = f"Checked independently: another BFS also needs {count(plain, 'edge')} from s to t"
    script.certify((plain == run.k, f"{finding}, and P has {run.k:,}."), [run.p], costs)
    return Lesson(run.scene, script.frames, Results(("i", "vertex"), list(enumerate(run.path))))


def _search(run: Run, script: Script) -> None:
    s, shown = run.path[0], run.shown
    came_from: dict[str, str] = {}
    depths = {s: "0"}
    layers = [(0, run.brief(s), Light((mark("focus", [s]),), "Layer 0"))]

    def table() -> Table:
        last = len(layers) - 1
        lines = (layers[i] for i in window(len(layers), last, 30))
        rows = tuple(row(d, text, current=d == last, light=light) for d, text, light in lines)
        return Table("BFS layers", ("Edges from s", "Vertices"), rows)

    script.chapter = "BFS"
    script.step(
        f"First we need a shortest path from s = {run.v(0)} to t = {run.v(run.k)}. BFS starts with "
        "s alone in its frontier. The small number beside a vertex is its distance from s; the "
        "names v₀, v₁, … mark the path we are about to find.",
        0,
        [mark("focus", [s])],
        table(),
        badges=dict(depths),
    )
    for layer, opening in excerpt(of_kind(run.events, LayerReached), 15, "layer"):
        if layer.depth == 3 and opening == "" and len(layer.came_from) <= 6:
            script.ask(_next_layer(run, layer, depths))
        frontier = [v for v in layer.came_from if v in shown]
        came_from |= {v: layer.came_from[v] for v in frontier}
        depths |= dict.fromkeys(frontier, str(layer.depth))
        names = listing(map(run.brief, layer.came_from), 4)
        layers.append((layer.depth, names, Light((mark("focus", frontier),), names)))
        if opening is None:
            continue
        why = {
            1: " Each remembers the vertex it came from.",
            2: " A vertex seen before is skipped: its first visit was by a shortest path.",
            run.k: " That includes t, so the search can stop.",
        }
        script.step(
            f"{opening}Layer {layer.depth} is {names}: first reached in "
            f"{count(layer.depth, 'edge')}.{why.get(layer.depth, '')}",
            2,
            [mark("tree", depths, ((u, v) for v, u in came_from.items())), mark("focus", frontier)],
            table(),
            badges=dict(depths)
            if len(shown) <= 2 * run.most_badges
            else {v: depths[v] for v in frontier},
        )
    script.chapter = "P and G′"
    script.step(
        f"Following came_from back from t gives P, with k = {count(run.k, 'edge')}. Its vertices "
        f"are v₀ = s up to {path_vertex(run.k)} = t. Only these edges matter when one fails: "
        "losing any other leaves P intact.",
        3,
        [run.p],
        table(),
    )
    script.step(
        "Take P’s edges away and keep its vertices: what is left is called G′. A route that avoids "
        "a failed edge must use G′ to get past it.",
        4,
        run.g_prime,
        table(),
    )


def _next_layer(run: Run, layer: LayerReached, seen: dict[str, str]) -> Question:
    why_not = {v: f"{run.say(v)} was already reached, in layer {d}." for v, d in seen.items()}
    for v, u in layer.came_from.items():
        why_not[v] = f"You left out {run.say(v)}, a neighbour of {run.say(u)}."
    return Question(
        "vertices",
        "Which vertices form the next layer?",
        tuple(layer.came_from),
        f"The frontier’s unvisited neighbours are {listing(map(run.say, layer.came_from))}.",
        why_not,
        "One of those is not a neighbour of the frontier.",
    )


def _anatomy(run: Run, script: Script) -> None:
    script.chapter = "Detours"
    found = [(i, detour) for i in evenly(range(run.k), 30) if (detour := run.detour(i))]
    if not found:
        script.step(
            "A replacement path would leave P, take a detour and rejoin it. Here none exists: "
            "every edge tried cuts s from t. Choose other ends or another graph to see one.",
            None,
            [run.p],
        )
        return
    edge, detour = max(found, key=lambda x: (x[1][0] != run.path[0], len(x[1]) < 10, len(x[1])))
    a, b, length = run.index[detour[0]], run.index[detour[-1]], len(detour) - 1
    pieces = [
        ("Prefix", run.path[: a + 1]),
        ("Detour", detour),
        ("Suffix", run.path[b:]),
    ]
    narrations = [
        f"Suppose {run.edge(edge)} fails. The best way round has three parts. The prefix follows P "
        f"to {run.v(a)}: {count(a, 'edge')}. Nothing beats P here, as P is a shortest path.",
        f"The detour leaves P at {run.v(a)} and stays off it, inside G′, until it rejoins beyond "
        f"the failure at {run.v(b)}: {count(length, 'edge')}.",
        f"The suffix follows P again to t: {count(run.k - b, 'edge')}. In all, {a} + {length} + "
        f"{run.k - b} = {number(run.solution.lengths[edge])}. Prefix and suffix are known in "
        "advance, so the whole problem is to find detours.",
    ]
    marks = [along("faded", run.path)]
    for part, ((_, route), narration) in enumerate(zip(pieces, narrations)):
        marks.append(along("detour", route, ends=False) if part == 1 else along("path", route))
        rows = [
            row(name, chain(map(run.brief, path), 4), len(path) - 1, current=i == part)
            for i, (name, path) in enumerate(pieces[: part + 1])
        ]
        table = Table(f"The way round {run.edge(edge)}", ("Part", "Route", "Edges"), tuple(rows))
        script.step(narration, None, [*marks, run.failed(edge)], table)


def _plain_method(run: Run, script: Script) -> Bars:
    script.chapter = "Plain method"
    arcs, path = Arcs.of(run.graph), run.problem.path.tolist()
    tried = evenly(affordable(run.graph, run.k), 16)
    bars = []
    for i in tried:
        events: list[Event] = []
        bfs_without(arcs, path, i, events.append)
        scans = sum(layer.scans for layer in of_kind(events, LayerReached))
        caption = f"BFS without {run.edge(i)} scans {count(scans, 'edge')}."
        bars.append(Bar(run.edge(i), scans, light=Light((run.p, run.failed(i)), caption)))
    panel = Bars("Edges scanned, one BFS per failure", tuple(bars), max(b.value for b in bars))
    total = sum(bar.value for bar in bars) * run.k / len(tried)
    script.step(
        f"The plain method removes each edge of P in turn and runs BFS again: "
        f"{count(run.k, 'search', 'searches')} and {'about ' if len(tried) < run.k else ''}"
        f"{count(total, 'edge scan')} here. With n vertices and m edges that is k·m, and k can be "
        "almost n. The paper needs only about √n searches.",
        5,
        [run.p, run.failed(0)],
        panel,
    )
    script.step(
        f"The plan is to split detours by length at a threshold L, normally √n rounded up. This "
        f"graph has {vertices(len(run.graph))}, and L = {run.L}. Short detours, of at most L "
        "edges, stay local, so many can be found in one search. Long ones pass many vertices, so "
        "a few well-placed vertices catch them all.",
        None,
        [run.p],
        panel,
    )
    return panel


LESSON = Entry(
    "shortest-path",
    TITLE,
    "Find P, and see that the problem is to find detours.",
    "What does a route round a failed edge look like, and what does the obvious way of finding "
    "them all cost?",
    build,
)
