"""Every lesson by the name of its route: its title, its question, and the graph it opens on."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from algos.prices import NegativeCycle
from detour_lab.graphs.builtin.samples import DEFAULT, ORACLE_DEFAULT
from detour_lab.lessons import negative_cycle
from detour_lab.lessons.further import challenges, k_paths, sampled_oracle, sampled_paths
from detour_lab.lessons.oracle import ft_trees, query
from detour_lab.lessons.replacement import (
    long_detours,
    pivots,
    problem,
    short_detours,
    shortest_path,
    trimming,
)
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.frames import Lesson

Builder = Callable[[Settings], Lesson]


@dataclass(frozen=True)
class Entry:
    title: str
    question: str
    builder: Builder
    sample: str = DEFAULT  # shown until the learner picks a graph

    def build(self, settings: Settings) -> Lesson:
        try:
            return self.builder(settings)
        except NegativeCycle as refusal:
            return negative_cycle.build(settings, refusal.cycle)


def _story(*builders: Builder) -> Builder:
    """Lessons on one scene, joined end to end."""

    def build(settings: Settings) -> Lesson:
        lessons = [builder(replace(settings, weighted=False)) for builder in builders]
        frames = [frame for lesson in lessons for frame in lesson.frames]
        return replace(lessons[-1], frames=frames, suggestion=None)

    return build


def _randomized(settings: Settings) -> Lesson:
    return (sampled_oracle if settings.scheme == "oracle" else sampled_paths).build(settings)


def _challenge(settings: Settings) -> Lesson:
    if settings.challenge == "failures":
        return challenges.worst_failures(settings)
    return challenges.hit_the_paths(settings)


LESSONS = {
    "start": Entry(
        "What if an edge fails?",
        "If an edge of the shortest path from s to t fails, what is the best route left? That is the "
        "edge’s replacement path.",
        problem.build,
    ),
    "shortest-path": Entry(
        "1 · The shortest path",
        "What does a route round a failed edge look like, and what does the obvious way of finding "
        "them all cost?",
        shortest_path.build,
    ),
    "short-detours": Entry(
        "2 · Short detours",
        "How can a few searches find every short detour, from every vertex of P?",
        short_detours.build,
    ),
    "trimming": Entry(
        "3 · Trimming",
        "There may be a great many long detours. Which few paths can stand for them all, and how do "
        "we find those fast?",
        trimming.build,
    ),
    "pivots": Entry(
        "4 · Pivots",
        "How do we put a vertex on every critical path, using few vertices and no luck?",
        pivots.build,
    ),
    "long-detours": Entry(
        "5 · Long detours",
        "How do the pivots reveal the long detours, and which kind of detour wins for each edge?",
        long_detours.build,
    ),
    "replacement-story": Entry(
        "The whole story",
        "Lessons 1 to 5 in one run. Press Present for full screen; a clicker steps through it.",
        _story(
            shortest_path.build,
            short_detours.build,
            trimming.build,
            pivots.build,
            long_detours.build,
        ),
    ),
    "ft-trees": Entry(
        "6 · FT-trees",
        "Now any pair may be asked about, with weights, and up to f things fail at once. What can we "
        "store in advance that covers every case?",
        ft_trees.build,
        ORACLE_DEFAULT,
    ),
    "oracle": Entry(
        "7 · The oracle",
        "Something has just failed. How do the stored trees give the new distance, without searching "
        "the graph?",
        query.build,
        ORACLE_DEFAULT,
    ),
    "oracle-story": Entry(
        "The whole story",
        "Lessons 6 and 7 in one run. Press Present for full screen; a clicker steps through it.",
        _story(ft_trees.build, query.build),
        ORACLE_DEFAULT,
    ),
    "k-paths": Entry(
        "k shortest paths",
        "What is the second-shortest route, and the third? Replacement paths list the k best in order.",
        k_paths.build,
        "many-routes",
    ),
    "randomized": Entry(
        "Why derandomize?",
        "Earlier algorithms drew their pivots at random. What happens when the dice fall badly?",
        _randomized,
        "easy-to-miss",
    ),
    "challenges": Entry(
        "Challenges",
        "Your turn: build something, and the real algorithm checks it.",
        _challenge,
        "overlapping-paths",
    ),
}
