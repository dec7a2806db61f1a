"""Lesson 3: deleting P from t backwards, and the paths that enter D_n on the way."""

from collections.abc import Collection, Iterable
from itertools import pairwise

from algos.replacement.trimming import Place, SubtreeSettled
from detour_lab.lessons import controls
from detour_lab.lessons.certificates.critical import check_critical_paths
from detour_lab.lessons.entry import Entry
from detour_lab.lessons.replacement import phase_trees
from detour_lab.lessons.replacement.critical import (
    critical_marks,
    critical_results,
    critical_table,
    motivate,
)
from detour_lab.lessons.replacement.run import Run, run_for
from detour_lab.lessons.script import Script, of_kind
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.excerpts import excerpt
from detour_lab.storyboard.frames import Lesson, Part
from detour_lab.storyboard.marks import Mark, along, mark
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, listing, path_vertex, vertices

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
    {"long": "path of Dₙ", "faded": "deleted or dropped", "failed": "removed", "focus": "moved"},
)


def build(settings: Settings) -> Lesson:
    run = run_for(settings)
    read_off = settings.method == "phase-trees"
    script = phase_trees.tell(run) if read_off else _Trimming(run).tell()
    return Lesson(run.scene, script.frames, critical_results(run), suggestion=run.fuller_threshold)


def distance(place: Place) -> str:
    """
    >>> [distance(Place(3, origin, "parent")) for origin in range(3)]
    ['3', '3+ε', '3+2ε']
    """
    return f"{place.depth}+{_epsilons(place.origin)}" if place.origin else str(place.depth)


def _epsilons(n: int) -> str:
    return {0: "0", 1: "ε"}.get(n, f"{n}ε")


class _Trimming:
    def __init__(self, run: Run) -> None:
        self.run, self.script = run, Script(PART)
        self.places: dict[str, Place] = {}  # of the drawn vertices that are in the tree
        self.dropped: list[str] = []
        self.found: dict[str, list[str]] = {}
        self.last = run.k  # the last vertex of P that is left
        self.questions = 0

    def tell(self) -> Script:
        run, script = self.run, self.script
        motivate(run, script)
        first, *deletions = of_kind(run.events, SubtreeSettled)
        self._first_tree(first)
        script.chapter = "Deletions"
        for event, opening in excerpt(deletions, 16, "deletion", lambda e: len(e.orphans)):
            if opening is None:
                self._apply(event)
            else:
                self._deletion(event, opening)

        script.chapter = "Result"
        marks = [run.p, *critical_marks(self.found.values())]
        table = critical_table(run, self.found)
        outcome = (
            f"Dₙ is complete: {count(len(self.found), 'path')}, at most one for each vertex. "
            "Wherever a long detour is needed, a best one begins with one of them."
            if self.found
            else run.why_no_critical_paths
        )
        script.step(
            f"{outcome} Every move took a vertex at least one edge deeper, so none moved more than "
            "L times: about m·L work in all.",
            None,
            marks,
            table,
        )
        script.certify(check_critical_paths(run.graph, run.path, run.L, self.found), marks, table)
        return script

    def _first_tree(self, event: SubtreeSettled) -> None:
        run, script = self.run, self.script
        script.chapter = "First tree"
        script.step(
            "To find Dₙ without one search from each vertex of P, give P’s edges a tiny weight ε. "
            "Walking along P is then almost free: a distance of 3+2ε means “leave P at v₂, then "
            "take 3 edges”. The 3 is the vertex’s depth.",
            0,
            [run.p],
            critical_table(run, {}),
            edge_labels=dict.fromkeys(pairwise(run.path), "ε"),
        )
        self._apply(event)
        script.step(
            "One search from s now hangs each vertex below the nearest vertex of P; a tie goes to "
            f"the earlier one, which has fewer ε. Vertices deeper than L = {run.L} are left out.",
            1,
            self._tree(),
            critical_table(run, {}),
            badges=self._badges(),
        )
        self._entries(event, "")
        script.step(
            "Other vertices may belong in Dₙ too, hidden because a later vertex of P is nearer to "
            "them. To uncover them, delete P’s vertices one at a time from t backwards, and repair "
            "the tree each time.",
            2,
            self._tree(),
            critical_table(run, self.found),
            badges=self._badges(),
        )

    def _deletion(self, event: SubtreeSettled, opening: str) -> None:
        run, script = self.run, self.script
        i = event.deleted or 0
        moves = dict(event.places())
        before = dict(self.places)
        if (
            opening == ""
            and 0 < len(moves) <= 6
            and self.run.shown >= moves.keys()
            and self.questions < 3
        ):
            self.questions += 1
            script.ask(self._which_orphans(i, moves))
        self.last = i - 1
        cut = mark("failed", [run.path[i]])
        if not moves:
            script.step(
                f"{opening}Delete {run.v(i)}. Nothing hangs below it, so nothing needs repair.",
                3,
                [*self._tree(), cut],
                critical_table(run, self.found),
                badges=self._badges(),
            )
            return
        orphans = [v for v in moves if v in self.run.shown]
        loose = mark("orphan", orphans, ((before[v].parent, v) for v in orphans))
        script.step(
            f"{opening}Deleting {run.v(i)} orphans {listing(map(run.say, moves))}. No other "
            "vertex’s path ran through it, so no other vertex is looked at.",
            3,
            [*self._tree(), loose, cut],
            critical_table(run, self.found),
            badges=self._badges(orphans),
        )
        self._one_by_one(moves, orphans, cut)
        table = critical_table(run, self.found)
        self._apply(event)
        script.step(
            self._repair(moves, before),
            4,
            [*self._tree(), mark("focus", (v for v in orphans if moves[v])), cut],
            table,
            badges=self._badges(orphans),
        )
        self._entries(event, " now")

    def _one_by_one(self, moves: dict[str, Place | None], orphans: list[str], cut: Mark) -> None:
        run, script = self.run, self.script
        kept = sorted(((at, v) for v in orphans if (at := moves[v])), key=lambda x: x[0][:2])
        waiting = dict.fromkeys(orphans)
        for v in orphans:
            del self.places[v]
        for at, v in kept[:8]:
            if not script.has_room_for_detail:
                return
            self.places[v] = at
            del waiting[v]
            script.step(
                f"Dijkstra among the orphans takes the nearest first: {run.say(v)} re-attaches "
                f"below {run.say(at.parent)}, at distance {distance(at)}.",
                4,
                [*self._tree(), mark("orphan", waiting), mark("focus", [v]), cut],
                critical_table(run, self.found),
                badges=self._badges([v]),
                detail=True,
            )

    def _repair(self, moves: dict[str, Place | None], before: dict[str, Place]) -> str:
        run = self.run
        kept = sorted(((at, v) for v, at in moves.items() if at), key=lambda x: x[0][:2])
        lost = [v for v, at in moves.items() if not at]
        said = []
        if kept:
            at, v = next((pair for pair in kept if pair[1] in before), kept[0])
            rise = f", up from {before[v].depth}" if v in before else ""
            said.append(
                f"The best way to {run.say(v)} now leaves P at {path_vertex(at.origin)} and takes "
                f"{count(at.depth, 'edge')}{rise}."
            )
            if others := [run.say(other) for _, other in kept if other != v]:
                verb = "re-attach" if len(others) > 1 else "re-attaches"
                said.append(f"{listing(others, 3)} also {verb}, deeper than before.")
        if lost:
            verb = "they drop" if len(lost) > 1 else "it drops"
            said.append(
                f"What is left of P cannot reach {listing(map(run.say, lost), 3, 'or')} within "
                f"L = {count(run.L, 'edge')}, so {verb} out for good."
            )
        return " ".join(said)

    def _entries(self, event: SubtreeSettled, now: str) -> None:
        run, ends = self.run, list(event.critical)
        if not ends:
            return
        x = next((v for v in ends if v in self.run.shown), ends[0])
        origin = run.index[self.found[x][0]]
        others = [run.say(v) for v in ends if v != x]
        also = f" The same goes for {listing(others, 3)}." if others else ""
        self.script.step(
            f"{run.say(x)} is{now} at depth exactly L = {run.L}, below {path_vertex(origin)}. If an "
            "earlier vertex of P were within L edges, it would hang there instead. So its path "
            f"enters Dₙ, with ρ = {origin}.{also}",
            5,
            [*self._tree(), *critical_marks([self.found[v] for v in ends])],
            critical_table(run, self.found, ends),
            badges=self._badges(ends),
        )

    def _apply(self, event: SubtreeSettled) -> None:
        if event.deleted is not None:
            self.last = event.deleted - 1
        for v, place in event.places(among=self.run.shown):
            if place:
                self.places[v] = place
            else:
                self.places.pop(v, None)
                self.dropped.append(v)
        self.found |= {x: self.run.critical[x] for x in event.critical}

    def _tree(self) -> list[Mark]:
        path = self.run.path
        gone = {*path[self.last + 1 :], *self.dropped}
        return [
            mark(
                "faded", sorted(gone), (e for e in self.run.scene.edges if not gone.isdisjoint(e))
            ),
            mark("tree", self.places, ((at.parent, v) for v, at in self.places.items())),
            along("path", path[: self.last + 1]),
        ]

    def _badges(self, changed: Iterable[str] = ()) -> dict[str, str]:
        most = self.run.most_badges
        badged = [*changed, *self.places] if len(self.places) <= most else [*changed][:most]
        return {v: distance(self.places[v]) for v in badged if v in self.places}

    def _which_orphans(self, i: int, orphans: Collection[str]) -> Question:
        run = self.run
        why_not = {
            v: f"You left out {run.say(v)}, whose tree path also runs through {path_vertex(i)}."
            if v in orphans
            else f"{run.say(v)} hangs below {path_vertex(at.origin)}, which stays."
            for v, at in self.places.items()
        }
        return Question(
            "vertices",
            f"Next we delete {run.v(i)}. Which vertices are orphaned, that is, hang below it in the tree?",
            tuple(orphans),
            f"Its subtree has {vertices(len(orphans))}: {listing(map(run.say, orphans), 6)}.",
            why_not,
            "Only vertices off P that are still in the tree can be orphaned.",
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
