"""Lesson 3: deleting P from t backwards, and the paths that enter D_n on the way."""

from collections.abc import Sequence
from itertools import pairwise

from algos.replacement.trimming import SubtreeSettled
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.critical import check_critical_paths
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement import phase_trees, why_critical, why_few_moves
from detour_lab.lessons.replacement.critical import (
    counted,
    critical_marks,
    critical_results,
    critical_table,
    look,
    motivate,
)
from detour_lab.lessons.replacement.deletions import Deletions, Repair, most_telling
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.replacement.trimmed_tree import TrimmedTree, distance, repairs
from detour_lab.lessons.replacement.ways_out import with_warnings
from detour_lab.lessons.script import Script
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Action
from detour_lab.storyboard.frames import Lesson, Note, Part
from detour_lab.storyboard.marks import along, mark
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, path_vertex

TITLE = "3 · Trimming"
PART = Part(
    TITLE,
    (
        "give P’s edges weight ε, and all others 1",
        "grow a shortest-path tree from s, cut at depth L",
        "for i from k down to 1:",
        "    delete vᵢ; its subtree is orphaned",
        "    re-attach each orphan, or drop it",
        "    a vertex x at depth L puts its path in Dₙ",
    ),
    {
        "stored": "critical path",
        "deep": "end of a path",
        "focus": "re-attached",
    },
)
_NO_DELETIONS = Action("What if we never delete?", {"rule": "deletions"}, route="what-if")
_PRACTISE = Action("Practise trimming", {"phase": "trimming"}, route="practice")


def build(settings: Settings) -> Lesson:
    run = run_for(settings)
    trimming = settings.method == "trimming"
    script = Script(PART if trimming else phase_trees.PART)
    motivate(run, script)
    why_critical.tell(script)
    if trimming:
        _trim(run, script)
        why_few_moves.tell(script)
        verdict = check_critical_paths(run.graph, run.path, run.L, run.critical)
    else:
        phase_trees.tell(run, script)
        verdict = phase_trees.verdict(run)
    script.certify(
        verdict,
        [run.p, *critical_marks(run.critical.values())],
        critical_table(run, run.critical),
        camera=look(run, run.path, *run.critical.values()),
        offers=(_PRACTISE,),
    )
    played = Lesson(
        run.scene,
        script.frames,
        critical_results(run),
        suggestion=run.fuller_threshold,
        notes=_notes(run),
    )
    return with_warnings(played, run)


def _trim(run: Run, script: Script) -> None:
    tree = TrimmedTree(run)
    (first, placed), *deletions = repairs(run)
    tree.apply(first, placed)
    _first_tree(tree, script, first)
    _hidden(tree, script, deletions)
    Deletions(tree, script).tell(deletions)

    script.chapter = "Result"
    revealed = [x for x in tree.found if x not in first.critical]
    script.step(
        f"After the last deletion, Dₙ is complete: {count(len(tree.found), 'path')}, at most one for "
        f"each vertex. The first tree gave {len(first.critical):,}, and the deletions revealed "
        f"{len(revealed):,}."
        if tree.found
        else run.why_no_critical_paths,
        None,
        [run.p, *critical_marks(tree.found.values())],
        critical_table(run, tree.found, revealed),
        camera=look(run, run.path, *tree.found.values()),
        offers=(_NO_DELETIONS,),
    )


def _first_tree(tree: TrimmedTree, script: Script, first: SubtreeSettled) -> None:
    run, script.chapter = tree.run, "First tree"
    script.step(
        "Back on our graph, finding ρ(x) by a search from every vertex of P would be too slow. "
        "So give P’s edges a tiny weight ε: one search from s then starts everywhere on P "
        "almost at once.",
        0,
        [run.p],
        edge_labels=dict.fromkeys(pairwise(run.path), "ε"),
        camera=look(run, run.path),
    )
    if not tree.places:
        return
    deepest = max(tree.places, key=lambda v: (tree.places[v].depth, tree.places[v].origin > 1))
    place, branch = tree.places[deepest], tree.branch(deepest)
    few = len(tree.places) <= min(run.most_badges, 20)
    script.step(
        "Each vertex hangs from the nearest vertex of P, the earliest if they tie, down to a "
        f"depth of L = {count(run.L, 'edge')} off P. {run.say(deepest)} is at {distance(place)}: "
        f"along P to {path_vertex(place.origin)}, then {count(place.depth, 'edge')} deep.",
        1,
        tree.marks(along("focus", branch, ends=False), mark("focus", [deepest])),
        badges=tree.badges(tree.places if few else branch[::-1]),
        legend={"focus": f"path to {run.brief(deepest)}"},
        camera=look(run, branch),
    )
    if ends := sorted(first.critical, key=lambda x: x != deepest):
        origin = tree.found[ends[0]][0]
        beside = [x for x in ends if tree.found[x][0] == origin][:4]
        script.step(
            f"{run.say(ends[0])} hangs from {run.brief(origin)} at depth exactly L, and would "
            "hang from an earlier vertex of P if one were within L edges. So this branch is a "
            "critical path, as is every branch of depth L.",
            5,
            tree.marks(*critical_marks(tree.found.values())),
            critical_table(run, tree.found, ends),
            badges=tree.badges(ends),
            camera=look(run, *(tree.found[x] for x in (ends if len(ends) <= 4 else beside))),
        )


def _hidden(tree: TrimmedTree, script: Script, deletions: Sequence[Repair]) -> None:
    """A critical path that the first tree does not show."""
    run = tree.run
    later = (
        x
        for event, moves in (*most_telling(deletions), *deletions)
        for x in moves
        if x in event.critical and tree.places[x].origin == event.deleted
    )
    x = next((x for x in later if run.is_drawn(run.critical[x])), None)
    if x is None:
        return
    route, place = run.critical[x], tree.places[x]
    nearest, first = path_vertex(place.origin), run.brief(route[0])
    table, camera = critical_table(run, tree.found), look(run, route, tree.branch(x))
    script.ask(
        Question(
            "number",
            f"ρ(x) is the index of the earliest vertex of P that reaches x within L = "
            f"{count(run.L, 'edge')}. What is ρ({run.brief(x)})?",
            (str(run.index[route[0]]),),
            f"{first} reaches it in exactly {count(run.L, 'edge')}, and no earlier vertex does.",
            {str(place.origin): f"{nearest} is the nearest, but not the earliest."},
            f"Walk back from {run.say(x)} for up to L edges, and see where you can meet P.",
        ),
        marks=tuple(tree.marks(mark("focus", [x]))),
        badges={},
        panels=(),
        legend={"focus": "x"},
        camera=camera,
    )
    script.step(
        f"But this tree hides some critical paths. {first} is the earliest vertex within L edges "
        f"of {run.say(x)}, and needs all L; the tree misses that path because the later "
        f"{nearest} is nearer.",
        None,
        tree.marks(
            along("rival", route, ends=False),
            along("answer", tree.branch(x), ends=False),
            mark("deep", [x]),
            near=(),
        ),
        table,
        badges=counted(route),
        legend={"rival": "hidden path", "answer": "path in the tree", "deep": "x"},
        camera=camera,
    )


def _notes(run: Run) -> tuple[Note, ...]:
    other = run.L - 1 or 2
    return (
        Note(
            "Invariant",
            r"With $v_0 \dots v_i$ left, each vertex in the tree hangs from the nearest of them, "
            r"the earliest if several tie. So $x$ reaches depth $L$ exactly when the first vertex "
            r"of $P$ within $L$ edges of it needs all $L$. That vertex is $v_{\rho(x)}$.",
        ),
        Note(
            "Proof idea",
            r"Let $x$ lie exactly $L$ edges into a best long detour. If an earlier $v_i$ reached "
            r"$x$ within $L$ edges, leaving there would be shorter. So the detour starts at "
            r"$v_{\rho(x)}$, and its first $L$ edges can be swapped for $x$’s path in $D_n$.",
        ),
        Note(
            "Cost",
            "A vertex’s edges are read only when it is orphaned, and each time it sinks. After "
            r"$L$ times it drops out: $\tilde O(mL)$ in all. The phase-tree method (§5.5) reuses "
            "the searches of lesson 2 instead.",
        ),
        Note(
            "Try this",
            "L decides where the tree is cut. Guess which vertices will end a critical path at "
            "another L, then look.",
            Action(f"Set L = {other}", {"threshold": other}),
        ),
        Note("Break it", "Stop after the first tree. Does any answer change?", _NO_DELETIONS),
    )


LESSON = Entry(
    "trimming",
    TITLE,
    "The critical paths: a few that stand for every long detour.",
    "There may be a great many long detours. Which few paths can stand for them all, and how do "
    "we find those fast?",
    build,
    lambda settings: [
        controls.threshold(settings),
        controls.choice(
            "method",
            "Method",
            {"trimming": "Trimming", "phase-trees": "Phase trees"},
            settings.method,
            "switch",
        ),
    ],
)
