"""Breaking the promise that a best long detour holds a pivot: no deletions, or one pivot fewer."""

import math
from collections.abc import Iterable, Sequence

from algos.replacement.solve import Solution
from algos.variants import solve_with
from detour_lab.lessons.replacement.critical import counted, critical_marks, critical_table, look
from detour_lab.lessons.replacement.example import Example
from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.replacement.trimmed_tree import TrimmedTree, repairs
from detour_lab.lessons.what_if.paths import on_graph, trial, wrong_edges
from detour_lab.lessons.what_if.trial import Experiment, Fault, Trial, back_to, picture
from detour_lab.storyboard.frames import Frame
from detour_lab.storyboard.marks import Mark, along, mark
from detour_lab.storyboard.roles import Role
from detour_lab.words import count, listing, path_vertex

_LEGEND: dict[Role, str] = {"stored": "critical path", "deep": "end of a path"}
_MOST_TRIED = 4


def no_deletions(run: Run) -> Trial:
    broken = solve_with(run.problem, deletions=False)
    tree = TrimmedTree(run)
    tree.apply(*repairs(run)[0])
    pivots = run.named(broken.pivots)
    rule = _paths(
        run,
        "After its first tree, the trimming deletes P from t backwards, collecting paths "
        f"as it goes. Here Dₙ ends up with {count(len(run.critical), 'path')}, and greedy hits "
        f"them with {count(len(run.pivots), 'pivot')}.",
        run.critical,
        mark("pivot", run.pivots),
    )
    change = _paths(
        run,
        f"Stop after the first tree, and skip all the repairs. Dₙ has "
        f"{count(len(tree.found), 'path')}, and greedy takes {count(len(pivots), 'pivot')}.",
        tree.found,
        mark("pivot", pivots),
    )
    fault = None
    if wrong := wrong_edges(run, broken.lengths):
        route = run.critical[(run.detour(wrong[0]) or [])[run.L]]
        x = route[-1]
        place = tree.places.get(x)
        nearer = f"{path_vertex(place.origin)}, at depth {place.depth}" if place else "a later one"
        hidden = picture(
            f"{run.brief(route[0])} reaches {run.say(x)} in exactly L = {count(run.L, 'edge')}, so "
            f"this path belongs in Dₙ. But the first tree hangs {run.brief(x)} from {nearer}, and "
            "takes only paths of depth L.",
            tree.marks(along("rival", route, ends=False), mark("deep", [x])),
            badges=counted(route),
            legend={"rival": "hidden path", "deep": "x", "tree": "the first tree"},
            camera=look(run, route, tree.branch(x)),
        )
        mended = _mended(
            run,
            wrong[0],
            f"With the rule back, deleting the later vertices of P lets {run.brief(x)} sink to "
            "depth L. Its path enters Dₙ and gets a pivot, whose searches find the detour.",
        )
        fault = Fault(wrong[0], _missed(run, broken, wrong[0]), [hidden, mended])
    return trial(run, rule, change, broken.lengths, fault)


def one_pivot_fewer(run: Run) -> Trial:
    removed, broken = _without_a_pivot(run)
    rest = run.named(broken.pivots)
    rule = _paths(
        run,
        "Greedy goes on until every critical path holds a pivot. Here that takes "
        f"{count(len(run.pivots), 'pivot')} for {count(len(run.critical), 'path')}.",
        run.critical,
        mark("pivot", run.pivots),
    )
    change = _paths(
        run,
        f"Leave out the pivot {run.say(removed[0])}, and skip its two searches."
        + " The pivots that remain still search the whole graph." * bool(rest)
        if removed
        else "We would leave one pivot out, but this graph needs none at this L.",
        run.critical,
        mark("pivot", rest),
        mark("rival", removed),
    )
    fault = None
    if wrong := wrong_edges(run, broken.lengths):
        route = run.critical[(run.detour(wrong[0]) or [])[run.L]]
        unhit = picture(
            "A pivot’s searches find only routes through that pivot. This detour begins with the "
            f"critical path to {run.say(route[-1])}, and {run.say(removed[0])} was that path’s "
            "only pivot.",
            [run.p, *critical_marks([route]), mark("pivot", rest), mark("wrong", removed)],
            legend=_LEGEND | {"wrong": "pivot left out"},
            camera=look(run, route),
        )
        mended = _mended(
            run,
            wrong[0],
            f"With {run.say(removed[0])} back, the search to it and the search from it join into "
            "the detour. One path without a pivot is enough to spoil an answer.",
        )
        fault = Fault(wrong[0], _missed(run, broken, wrong[0]), [unhit, mended])
    return trial(run, rule, change, broken.lengths, fault)


def _without_a_pivot(run: Run) -> tuple[list[str], Solution]:
    """A pivot whose loss shows, if one of those that give an answer does."""
    real = run.solution
    needed = (real.long[i] for i in run.needing_long)
    suspects = list(dict.fromkeys(through.pivot for through in needed if through))
    removed, broken = [], real
    for pivot in suspects[::-1][:_MOST_TRIED] or real.pivots[-1:]:
        removed = run.named([pivot])
        broken = solve_with(run.problem, pivots=(p for p in real.pivots if p != pivot))
        if broken.lengths != real.lengths:
            break
    return removed, broken


def _paths(run: Run, text: str, ends: Iterable[str], *over: Mark) -> Frame:
    paths = {x: run.critical[x] for x in ends}
    return picture(
        text,
        [run.p, *critical_marks(paths.values()), *over],
        critical_table(run, paths),
        legend=_LEGEND | {"rival": "pivot left out"},
        camera=look(run, run.path, run.critical),
    )


def _missed(run: Run, broken: Solution, edge: int) -> Frame:
    detour, pivots = run.detour(edge) or [], run.named(broken.pivots)
    instead: Sequence[str] = ()
    outcome = "so the algorithm reports no way round"
    if broken.lengths[edge] < math.inf:
        instead = run.detour_of(run.named(broken.replacement(edge) or []))
        outcome = f"so the algorithm settles for a route of {broken.lengths[edge]} edges"
    none = f"the pivot{'s' * (len(pivots) > 1)} {listing(map(run.say, pivots), 2)}"
    return picture(
        f"It missed this route of {run.solution.lengths[edge]} edges. The detour is too long for "
        f"the table RD and {f'avoids {none}' if pivots else 'has no pivot'}, {outcome}.",
        [
            run.p,
            along("wrong", instead, ends=False),
            along("answer", detour, ends=False),
            run.failed(edge),
            mark("pivot", pivots),
        ],
        legend={"answer": "missed detour", "wrong": "detour taken instead"},
        camera=look(run, detour, instead),
    )


def _mended(run: Run, edge: int, text: str) -> Frame:
    detour = run.detour(edge) or []
    marks = [*run.rerouted(edge, detour, "answer"), mark("pivot", run.pivots)]
    table = critical_table(run, run.critical, [detour[run.L]])
    return picture(text, marks, table, legend={"answer": "detour found"}, camera=look(run, detour))


DELETIONS = Experiment(
    "No deletions",
    "What if the trimming stops after its first tree?",
    back_to(3, "trimming"),
    lambda: no_deletions(
        Example(
            7,
            3,
            300,
            {"0 a1 a2 a3": 45, "a3 3": 0, "2 a3": 0, "4 b1 b2 b3 7": 170},
            {"a3": (2.4, 130), "b2": (5.5, 130)},
        )
    ),
    on_graph(no_deletions),
    "The first tree knows only the nearest vertex of $P$. A detour round an early edge cannot "
    "leave from a later vertex, however near that is.",
)
PIVOT = Experiment(
    "One pivot removed",
    "What if one of greedy’s pivots is left out?",
    back_to(4, "pivots"),
    lambda: one_pivot_fewer(
        Example(
            6,
            3,
            250,
            {"0 a1": 0, "a1 a2 a3 a4 a5 a6 5": 150, "3 b1": 0, "b1 b2 b3 6": -35},
            {"a1": (0.3, 140), "b1": (3.6, 345)},
        )
    ),
    on_graph(one_pivot_fewer),
    "Every answer is still the length of a real route, so a missing pivot can only make it too "
    "long. This is the risk that a random sample takes, and greedy does not.",
)
