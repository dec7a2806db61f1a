from itertools import combinations

import pytest

from detour_lab.lessons.catalogue import LESSONS
from detour_lab.lessons.further import challenges
from detour_lab.settings.choices import Settings
from detour_lab.studies.paper import DEPARTURES
from detour_lab.workbench import Workbench
from tests.algorithms import brute


def test_the_pivot_challenge_needs_every_path_hit_with_few_enough():
    opening = Settings.of_sample("short-and-long-detours")

    def solved(*picks):
        attempt = opening.changed({"attempt": [[v] for v in picks]})
        return challenges.hit_the_paths(attempt).frames[0].certified

    assert solved("b5", "d3")
    assert not solved("b5")
    assert not solved("b5", "d6", "d7")


def test_the_detour_challenge_can_be_solved_by_editing():
    bench = Workbench(Settings.of_sample("only-short-detours"))
    assert not challenges.needs_long_detour(bench.sheet.settings)[0]
    bench.apply({"do": "delete", "edge": ["a2", "2"]})
    bench.apply({"do": "connect", "edge": ["a2", "b1"]})
    assert challenges.needs_long_detour(bench.sheet.settings)[0]


def test_the_worst_failures_match_trying_every_pair():
    opening = Settings.of_sample("priced-roads")
    graph = opening.graph
    things = [*((v,) for v in graph if v not in "ST"), *graph.edges]

    def distance(pair):
        vertices, edges = [a[0] for a in pair if len(a) == 1], [a for a in pair if len(a) == 2]
        return brute.distance(graph, "S", "T", vertices, edges)

    worst = max((p for p in combinations(things, 2) if distance(p) < float("inf")), key=distance)
    lesson = challenges.worst_failures(opening.changed({"attempt": worst}))
    assert lesson.results.rows == [(distance(worst), distance(worst))]
    assert lesson.frames[0].certified


@pytest.mark.parametrize("note", [n for n in DEPARTURES if n.example], ids=lambda note: note.title)
def test_each_example_in_the_notes_opens(note):
    sample, route, changes = note.example
    assert LESSONS[route].build(Settings.of_sample(sample).changed(changes)).frames[-1].certified


def test_the_counterexamples_show_what_their_notes_say():
    def results(sample, route, **changes):
        return LESSONS[route].build(Settings.of_sample(sample).changed(changes)).results.rows

    assert results("last-column", "short-detours") == [(0, 2, "0", "2", 2)]
    assert results("crossing-p", "trimming") == []
    assert ("17", 10) in [row[:2] for row in results("captured-vertex", "trimming")]
    assert "17" not in [
        row[0] for row in results("captured-vertex", "trimming", method="phase-trees")
    ]
    assert ("s", "t", 20, "s → a → t") in results("near-tie", "oracle")
