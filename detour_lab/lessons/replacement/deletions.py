"""Lesson 3's deletions: one repair in slow motion, one at speed, and the rest folded away."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from algos.replacement.trimming import Place, SubtreeSettled
from detour_lab.lessons.replacement.critical import critical_marks, critical_table, look
from detour_lab.lessons.replacement.trimmed_tree import Moves, TrimmedTree, distance, kept
from detour_lab.lessons.script import Script
from detour_lab.storyboard.marks import Mark, mark
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, listing, path_vertex, vertices

Repair = tuple[SubtreeSettled, Moves]

_MOST_TO_CLICK = 6
_MOST_OFFERS = 5


def most_telling(repairs: Sequence[Repair]) -> list[Repair]:
    """Up to two, in order. The best are small, all drawn, and move, drop and reveal something."""

    def merit(repair: Repair) -> tuple[int, ...]:
        event, moves = repair
        moved, size = len(kept(moves)), len(event.orphans)
        reveals = any(x in moves for x in event.critical)
        return moved > 0, reveals, len(moves) == size <= 12, moved < size, -abs(size - 4)

    best = sorted((repair for repair in repairs if repair[1]), key=merit, reverse=True)[:2]
    if len(best) == 2 and merit(best[1])[0] < merit(best[0])[0]:
        best.pop()  # the slow one must have something to re-attach
    return sorted(best, key=lambda repair: -(repair[0].deleted or 0))


class Deletions:
    def __init__(self, tree: TrimmedTree, script: Script) -> None:
        self.tree, self.run, self.script = tree, tree.run, script
        self.camera: tuple[str, ...] = ()
        self.near: list[str] = []  # the vertices whose branches this repair is about
        self.found_when_shown = len(tree.found)

    def tell(self, repairs: Sequence[Repair]) -> None:
        self.script.chapter = "Deletions"
        telling = [event.deleted for event, _ in most_telling(repairs)]
        for event, moves in repairs:
            if event.deleted not in telling:
                self._folded(event, moves)
            elif event.deleted == telling[0]:
                self._slowly(event, moves)
            else:
                self._quickly(event, moves)

    def _folded(self, event: SubtreeSettled, moves: Moves) -> None:
        self.tree.apply(event, moves)
        if self.script.has_room_for_detail:
            self._aim(event, moves)
            outcome = self._outcome(event, moves) or "Nothing drawn here hangs from it."
            self._step(
                f"Delete {self.run.v(event.deleted or 0)}. {outcome}",
                4,
                self._settled(event, moves),
                event.critical,
                badges=self.tree.badges(moves),
                detail=True,
            )

    def _slowly(self, event: SubtreeSettled, moves: Moves) -> None:
        run, tree, i = self.run, self.tree, event.deleted or 0
        self._aim(event, moves)
        first = f"First comes {run.v(i)}"
        if i < run.k:
            first = f"We skip ahead to {run.v(i)}{self._gained()}"
        self._step(
            "To uncover hidden paths, delete P’s vertices one by one from t backwards, and "
            f"repair the tree each time. {first}.",
            2,
            [mark("focus", [run.path[i]])],
            whole=True,
            legend={"focus": "next to go"},
        )
        if len(moves) == len(event.orphans) <= _MOST_TO_CLICK:
            self.script.ask(self._which_orphans(i, moves), panels=())  # a row could list them
        before = tree.delete(i, moves)
        loose = [self._loose(before), self._cut(event)]
        self._step(
            f"Deleting {path_vertex(i)} orphans what hung from it: {self._names(event, moves)}. "
            "No other path in the tree used it, so only the orphans need repair.",
            3,
            loose,
        )
        if placed := kept(moves):
            self._reattach(event, moves, placed, before)
        tree.settle(event, moves)
        self._step(
            self._outcome(event, moves, moved=False) or "The tree is whole again.",
            5 if event.critical else 4,
            self._settled(event, moves),
            event.critical,
            badges=tree.badges(moves),
        )

    def _reattach(
        self,
        event: SubtreeSettled,
        moves: Moves,
        placed: Mapping[str, Place],
        before: Mapping[str, Place],
    ) -> None:
        run, tree = self.run, self.tree
        x, place = next(iter(placed.items()))
        if place.parent in run.shown and place.parent not in moves:
            self.script.ask(self._which_parent(x, place, moves))
        offers = [(u, v, at) for v in moves for u, at in tree.offers(v).items()]
        offers.sort(key=lambda offer: (offer[2][:2], offer[:2] != (place.parent, x)))
        del offers[_MOST_OFFERS:]
        is_tie = sum(at[:2] == place[:2] for _, _, at in offers) > 1
        self._step(
            "Look only at the edges that enter an orphan from the rest of the tree. "
            f"{'One of the best' if is_tie else 'The best'} is "
            f"from {run.say(place.parent)}, at depth {place.depth - 1}: one more edge brings "
            f"{run.say(x)} to {distance(place)}.",
            4,
            [
                mark("orphan", moves),
                mark("focus", edges=((u, v) for u, v, _ in offers)),
                self._cut(event),
            ],
            badges=tree.badges(u for u, _, _ in offers),
            edge_labels={(place.parent, x): "+1"},
            legend={"focus": "way back in"},
        )
        tree.places |= placed
        waiting = [v for v in moves if v not in placed]
        too_deep = {
            v: f"{min(at.depth for at in ways_in.values())} > L"
            for v in waiting[:_MOST_OFFERS]
            if (ways_in := tree.offers(v))
        }
        others = [run.say(v) for v in placed if v != x]
        beyond = f"other orphan can be reached within L = {count(run.L, 'edge')}."
        if others:
            rest = f" Dijkstra goes on to {listing(others, 2)}" + (
                f"; no {beyond}" if waiting else "."
            )
        else:
            rest = f" No {beyond}" * bool(waiting)
        self._step(
            f"{run.say(x)} re-attaches there, and sinks from depth {before[x].depth} to "
            f"{place.depth}.{rest}",
            4,
            [mark("orphan", waiting), self._moved(placed), self._cut(event)],
            badges=tree.badges(placed) | too_deep,
        )

    def _quickly(self, event: SubtreeSettled, moves: Moves) -> None:
        i = event.deleted or 0
        self._aim(event, moves)
        before = self.tree.delete(i, moves)
        self._step(
            f"Go on deleting, back to {self.run.v(i)}{self._gained()}. It leaves "
            f"{count(len(event.orphans), 'orphan')}.",
            3,
            [self._loose(before), self._cut(event)],
        )
        self.tree.settle(event, moves)
        self._step(
            self._outcome(event, moves),
            5 if event.critical else 4,
            self._settled(event, moves),
            event.critical,
            badges=self.tree.badges(moves),
        )

    def _gained(self) -> str:
        """What the deletions that were skipped have added."""
        gained = len(self.tree.found) - self.found_when_shown
        return f", gaining {count(gained, 'path')} on the way" * bool(gained)

    def _outcome(self, event: SubtreeSettled, moves: Moves, moved: bool = True) -> str:
        run, said = self.run, []
        placed, ends = kept(moves), list(event.critical)
        fates = []
        if placed and moved:
            fates.append(f"{self._few(placed)} re-attach{'es' * (len(placed) == 1)} deeper down")
        if lost := [v for v in moves if v not in placed]:
            fates.append(f"{self._few(lost)} drop{'s' * (len(lost) == 1)} out for good")
        if fates:
            said.append("; ".join(fates) + ".")
        if len(ends) == 1:
            origin = run.index[run.critical[ends[0]][0]]
            said.append(
                f"{run.say(ends[0])} is now at depth exactly L, so its hidden path enters Dₙ, "
                f"with ρ({run.brief(ends[0])}) = {origin}."
            )
        elif ends:
            names = listing(map(run.say, ends), 2)
            said.append(f"{names} are now at depth L, so their paths enter Dₙ.")
        return " ".join(said)

    def _few(self, orphans: Collection[str]) -> str:
        """By name, where a sentence has room for that."""
        names = listing(map(self.run.say, orphans), 2)
        return names if len(names) <= 30 or len(orphans) == 1 else count(len(orphans), "orphan")

    def _names(self, event: SubtreeSettled, moves: Moves) -> str:
        if len(moves) < len(event.orphans):
            return vertices(len(event.orphans))
        return listing(map(self.run.say, moves), 3)

    def _aim(self, event: SubtreeSettled, moves: Moves) -> None:
        i, path = event.deleted or 0, self.run.path
        ways_in = (self.tree.branch(at.parent) for at in kept(moves).values())
        self.camera = look(self.run, path[i - 1 : i + 1], moves, *ways_in)
        rivals = (u for x in [*kept(moves)][:1] for u in self.tree.offers(x))
        self.near = [*moves, *rivals, *(at.parent for at in kept(moves).values())]

    def _cut(self, event: SubtreeSettled) -> Mark:
        return mark("failed", [self.run.path[event.deleted or 0]])

    def _loose(self, before: Mapping[str, Place]) -> Mark:
        return mark("orphan", before, ((at.parent, v) for v, at in before.items()))

    def _moved(self, placed: Mapping[str, Place]) -> Mark:
        return mark("focus", placed, ((at.parent, v) for v, at in placed.items()))

    def _settled(self, event: SubtreeSettled, moves: Moves) -> list[Mark]:
        entered = critical_marks(self.run.critical[x] for x in event.critical)
        return [self._moved(kept(moves)), *entered, self._cut(event)]

    def _step(
        self,
        text: str,
        line: int,
        over: Iterable[Mark],
        new: Iterable[str] = (),
        whole: bool = False,
        **extras: Any,
    ) -> None:
        table = critical_table(self.run, self.tree.found, list(new))
        near = None if whole else [*self.near, *extras.get("badges", ())]
        legend = {"failed": "deleted", "faded": "gone", "deep": ""}
        if self.tree.is_large and not whole:
            legend["tree"] = "part of the tree"
        extras["legend"] = legend | extras.get("legend", {})
        marks = self.tree.marks(*over, near=near)
        self.script.step(text, line, marks, table, camera=self.camera, **extras)
        if not extras.get("detail"):
            self.found_when_shown = len(self.tree.found)

    def _which_orphans(self, i: int, orphans: Moves) -> Question:
        run = self.run
        why_not = {
            v: f"You left out {run.say(v)}, whose tree path also runs through {path_vertex(i)}."
            if v in orphans
            else f"{run.say(v)} hangs from {path_vertex(at.origin)}, which stays."
            for v, at in self.tree.places.items()
        }
        return Question(
            "vertices",
            f"Next we delete {run.v(i)}. Which vertices lose their path in the tree?",
            tuple(orphans),
            f"Its subtree has {vertices(len(orphans))}: {listing(map(run.say, orphans), 6)}.",
            why_not,
            "Only vertices off P that are still in the tree can lose their path.",
        )

    def _which_parent(self, x: str, place: Place, orphans: Moves) -> Question:
        run, offers = self.run, self.tree.offers(x)
        why_not = {v: f"{run.say(v)} is an orphan itself." for v in orphans}
        why_not |= {
            u: f"Through {run.say(u)} it would be at {distance(at)}, which is farther."
            for u, at in offers.items()
            if at[:2] != place[:2]
        }
        return Question(
            "vertex",
            f"{run.say(x)} re-attaches first. Which vertex becomes its parent?",
            tuple(u for u, at in offers.items() if at[:2] == place[:2]),
            f"Through {run.say(place.parent)} it is at {distance(place)}, the least on offer.",
            why_not,
            f"The parent must be in the tree still, and have an edge to {run.say(x)}.",
        )
