"""Lesson 3, the other way (§5.5): D_n read off the short-detour phases' own trees."""

from algos.replacement.phase_trees import PhaseTreeRead
from algos.replacement.short_detours import PhaseSearched
from detour_lab.lessons.certificates.common import Verdict
from detour_lab.lessons.certificates.critical import check_routes
from detour_lab.lessons.replacement.critical import critical_marks, critical_table, look
from detour_lab.lessons.replacement.run import Run
from detour_lab.lessons.script import Script, of_kind
from detour_lab.storyboard.excerpts import excerpt
from detour_lab.storyboard.frames import Part
from detour_lab.storyboard.marks import mark
from detour_lab.words import count, listing, path_vertex

PART = Part(
    "3 · Dₙ from the phase trees",
    (
        "for each phase’s search tree:",
        "    find every x off P exactly L edges below a source",
        "    keep its path, unless one from an earlier vᵢ is held",
    ),
    {
        "stored": "critical path",
        "deep": "end of a path",
        "focus": "source",
        "rival": "passed over",
    },
)


def verdict(run: Run) -> Verdict:
    """This D_n has no definition to be compared with, so the answers that it leads to are checked."""
    real, finding = check_routes(run.graph, run.path, run.L, run.critical)
    return run.verdict if real else (False, finding)


def tell(run: Run, script: Script) -> None:
    found: dict[str, list[str]] = {}
    script.chapter = "Phase trees"
    script.step(
        "Such paths can be had with no new search. Lesson 2’s phases already grew a tree from "
        "every vertex of P, so collect their branches of exactly L edges.",
        0,
        run.g_prime,
        critical_table(run, found),
    )
    phases = list(zip(of_kind(run.events, PhaseSearched), of_kind(run.events, PhaseTreeRead)))
    for (phase, read), opening in excerpt(phases, 6, "phase", lambda pair: pair[1].kept):
        replaced = [x for x in read.kept if x in found]
        kept = {x: run.named(path) for x, path in read.kept.items()}
        found |= kept
        if opening is None:
            continue
        said = [
            f"{opening}Phase {phase.phase}, from {listing(map(path_vertex, phase.sources), 3)}."
        ]
        if kept:
            ends = listing(map(run.say, kept), 2)
            said.append(f"Keep the path{'s' * (len(kept) > 1)} to {ends}, at depth L = {run.L}.")
        if any(v in run.index for path in kept.values() for v in path[1:]):
            said.append("A path that touches P again is not needed, but does no harm.")
        elif replaced:
            said.append(f"For {run.say(replaced[0])} it replaces one that left P later.")
        elif read.passed_over:
            name = run.say(read.passed_over[0])
            said.append(f"Pass over {name}: its path from earlier on P is held already.")
        if len(said) == 1:
            said.append(f"No vertex off P hangs exactly L = {count(run.L, 'edge')} below a source.")
        marks = [
            *run.g_prime,
            run.tree_mark(phase.tree, run.reached(phase.tree)),
            *critical_marks(kept.values()),
            mark("rival", read.passed_over),
            mark("focus", (run.path[i] for i in phase.sources)),
        ]
        camera = look(run, *list(kept.values())[:4])
        table = critical_table(run, found, kept)
        script.step(" ".join(said), 2 if kept else 1, marks, table, camera=camera)

    script.chapter = "Result"
    marks, table = [run.p, *critical_marks(found.values())], critical_table(run, found)
    script.step(
        f"That gives {count(len(found), 'path')}. The set can differ from the trimming’s: it may hold "
        "extra paths, or lack one that no best detour uses. So we check the final answers, not the set."
        if found
        else run.why_no_critical_paths,
        None,
        marks,
        table,
    )
