"""Lesson 3, the other way (§5.5): D_n read off the short-detour phases' own trees."""

from algos.replacement.phase_trees import PhaseTreeRead
from algos.replacement.short_detours import PhaseSearched
from detour_lab.lessons.replacement.critical import critical_marks, critical_table, motivate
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
    {"long": "path of Dₙ", "faded": "not used", "focus": "source", "orphan": "passed over"},
)


def tell(run: Run) -> Script:
    script = Script(PART)
    motivate(run, script)
    found: dict[str, list[str]] = {}
    script.chapter = "Phase trees"
    script.step(
        "There is a way to get such paths with no new search. The short-detour phases already grew "
        "a tree from every vertex of P. Go through those trees and collect the branches of exactly "
        "L edges. Some touch P on the way; no detour needs those, but hitting them does no harm.",
        0,
        run.g_prime,
        critical_table(run, found),
    )
    phases = list(zip(of_kind(run.events, PhaseSearched), of_kind(run.events, PhaseTreeRead)))
    for (phase, read), opening in excerpt(phases, 14, "phase", lambda pair: pair[1].kept):
        replaced = [x for x in read.kept if x in found]
        kept = {x: run.named(path) for x, path in read.kept.items()}
        found |= kept
        if opening is None:
            continue
        said = [
            f"{opening}Phase {phase.phase}, from {listing(map(path_vertex, phase.sources), 3)}."
        ]
        if kept:
            said.append(
                f"Keep the path to {listing(map(run.say, kept), 4)}, L = {run.L} edges down."
            )
        if replaced:
            said.append(
                f"For {listing(map(run.say, replaced), 2)} it replaces one that left P later."
            )
        if read.passed_over:
            names = listing(map(run.say, read.passed_over), 3)
            said.append(f"Pass over {names}, also at depth L but already held from earlier on P.")
        if len(said) == 1:
            said.append(f"No vertex off P hangs exactly L = {count(run.L, 'edge')} below a source.")
        marks = [
            *run.g_prime,
            run.tree_mark(phase.tree, run.reached(phase.tree)),
            *critical_marks(kept.values()),
            mark("orphan", read.passed_over),
            mark("focus", (run.path[i] for i in phase.sources)),
        ]
        script.step(" ".join(said), 2 if kept else 1, marks, critical_table(run, found, kept))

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
    script.certify(run.verdict, marks, table)
    return script
