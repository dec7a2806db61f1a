"""The greedy counters as bars and as a question: shared by the lessons that pick R and B."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from algos.greedy import PivotPicked
from detour_lab.storyboard.marks import Light
from detour_lab.storyboard.panels import Bar, Bars
from detour_lab.storyboard.questions import Question
from detour_lab.words import count, listing


def counter_bars(
    title: str,
    counters: Mapping[str, int],
    order: Sequence[str],
    full: int,
    name: Callable[[str], str],
    light: Callable[[str], Light],
    picked: str | None = None,
) -> Bars:
    bars = (
        Bar(name(v), counters.get(v, 0), "pivot" if v == picked else None, light(v)) for v in order
    )
    return Bars(title, tuple(bars), full)


def tied_with(pick: PivotPicked) -> list[str]:
    return [v for v, counter in pick.counters.items() if counter == len(pick.hits)]


def which_pivot(pick: PivotPicked, drawn: Iterable[str], say: Callable[[str], str]) -> Question:
    tied = tied_with(pick)
    most = count(len(pick.hits), "path")
    return Question(
        "vertex",
        "Which vertex will greedy pick next?",
        tuple(tied),
        f"{listing(map(say, tied), 4)} tie with {most} each, and any of them is right."
        if len(tied) > 1
        else f"{say(pick.vertex)} lies on {most}, more than any other vertex.",
        {
            v: f"{say(v)} lies on only {count(pick.counters[v], 'path')} not yet hit."
            for v in drawn
            if v and pick.counters[v]
        },
        "That vertex lies on no path that is still to be hit.",
    )
