"""Why one path for each x can stand for every long detour: a race, and a swap (§3.1)."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from detour_lab.lessons.replacement.critical import counted
from detour_lab.lessons.replacement.example import Example
from detour_lab.lessons.script import Script
from detour_lab.storyboard.marks import Mark, along, mark
from detour_lab.storyboard.panels import Diagram
from detour_lab.storyboard.questions import Question
from detour_lab.storyboard.roles import Role
from detour_lab.storyboard.shapes import Shape, box, label
from detour_lab.words import count

_FAILED = 3
_EARLY, _LATE = ("1 a1 a2 x", "1 b1 b2 x"), "3 c1 c2 x"
_CELL = 35

Lane = tuple[str, Sequence[str], Role]  # a caption, a way from P to x, and its look


@cache
def example() -> Example:
    ways = {_EARLY[0]: 125, _EARLY[1]: 0, _LATE: 0, "x d1 5": 0}
    return Example(6, 3, 345, ways, {"b1": (2, 255), "b2": (3, 165), "x": (4.2, 75)})


def tell(script: Script) -> None:
    argument = _Argument(script)
    script.chapter, script.scene = "Why it works", argument.run.scene
    part, script.part = script.part, replace(script.part, code=())  # the method comes later
    argument.race()
    argument.swap()
    script.part, script.scene = part, None


class _Argument:
    def __init__(self, script: Script) -> None:
        self.script, self.run = script, example()
        self.stored, self.late = self.run.critical["x"], _LATE.split()
        self.early = next(way.split() for way in _EARLY if way.split() != self.stored)
        self.onward = (self.run.detour(_FAILED) or [])[self.run.L :]
        self.first, self.later = self.run.brief(self.early[0]), self.run.brief(self.late[0])

    def race(self) -> None:
        run, script, first, later = self.run, self.script, self.first, self.later
        lanes: list[Lane] = [
            (f"leaving at {first}", self.early, "long"),
            (f"leaving at {later}", self.late, "rival"),
        ]
        ways = [along(role, way, ends=False) for _, way, role in lanes]
        legend: dict[Role, str] = {role: name for name, _, role in lanes}
        legend |= {"focus": "runner", "deep": ""}
        arrival, late_arrival = (self.whole(way).index("x") for way in (self.early, self.late))
        script.step(
            f"Which path should x keep? In this small example, x is exactly L = {run.L} edges "
            f"into a detour from {later}, but the earlier {first} also reaches it within L.",
            None,
            self.marks(*ways),
            self.strips(lanes, run.index[self.early[0]]),
            badges=counted(self.early) | counted(self.late),
            legend=legend,
        )
        choices = (f"The one leaving at {first}", f"The one leaving at {later}", "They tie")
        script.ask(
            Question(
                "choice",
                "Two runners start at s and take these two ways. Which reaches x first?",
                choices[:1],
                f"It needs {arrival} edges from s, and the other needs {late_arrival}.",
                otherwise="Both spend L edges off P, but the edges along P count too.",
                choices=choices,
            )
        )
        behind = self.whole(self.late)[arrival]
        script.step(
            f"Race them from s: after {arrival} edges the early runner is at x. The late one is "
            f"only at {behind}, as it spent longer on P, and its way to x is no shorter.",
            None,
            self.marks(*ways, mark("focus", ["x", behind])),
            self.strips(lanes, arrival),
            badges={"x": "early", behind: "late"},
            legend=legend,
        )
        script.step(
            f"The late one loses, {len(self.whole(self.late)) - 1} edges to "
            f"{run.solution.lengths[_FAILED]}. So if x is exactly L edges into a best detour, "
            "that detour leaves P at the earliest vertex within L edges of x, whose index we "
            "call ρ(x).",
            None,
            self.marks(*ways, along("long", self.onward, False), mark("focus", self.early[:1])),
            self.strips(lanes),
            badges={self.early[0]: f"ρ(x) = {run.index[self.early[0]]}"},
            legend=legend | {"focus": ""},
        )

    def swap(self) -> None:
        run, script = self.run, self.script
        own: Lane = ("with our detour", self.early, "long")
        stored = along("stored", self.stored, ends=False)
        onward, pivot = along("long", self.onward, ends=False), mark("pivot", run.pivots)
        script.step(
            f"So Dₙ keeps one critical path from {self.first} to x, and it will get a pivot. Our "
            "detour reaches x another way, with no pivot: is it lost?",
            None,
            self.marks(along("long", self.early, False), onward, stored, pivot),
            self.strips([own]),
        )
        script.step(
            "No: swap in the critical path, which has the same ends and also L edges. So "
            "wherever a long detour is needed, some best one begins with a critical path, and "
            "passes its pivot.",
            None,
            self.marks(along("faded", self.early, False), onward, stored, pivot),
            self.strips([own, ("after the swap", self.stored, "stored")]),
            legend={"faded": "swapped out", "deep": ""},
        )

    def marks(self, *over: Mark) -> list[Mark]:
        return [self.run.p, mark("deep", ["x"]), *over, self.run.failed(_FAILED)]

    def whole(self, way: Sequence[str]) -> list[str]:
        path, index = self.run.path, self.run.index
        return [*path[: index[way[0]]], *way, *self.onward[1:-1], *path[index[self.onward[-1]] :]]

    def strips(self, lanes: Sequence[Lane], edges: int | None = None) -> Diagram:
        """Each route as one cell an edge, named for the vertex that it leads to."""
        shapes: list[Shape] = []
        for lane, (caption, way, role) in enumerate(lanes):
            top, steps = 40 + 85 * lane, self.whole(way)[1:][:edges]
            so_far = count(len(steps), "edge") + " so far" * (edges is not None)
            shapes.append(label((10, top - 16), f"{caption}: {so_far}", anchor="start"))
            for i, v in enumerate(steps):
                look: Role = role if v in way[1:] else "long" if v in self.onward else "path"
                left, text = 10 + _CELL * i, self.run.brief(v)
                corner = (left + _CELL - 3, top + 36)
                shapes.append(box((left, top), corner, look, text, f"{lane} {i}"))
        return Diagram("The race from s, one cell for each edge", tuple(shapes), (330, 170))
