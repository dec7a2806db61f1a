import math

import networkx as nx

from detour_lab.lessons.catalogue import LESSONS
from tests.lessons.inputs import settings_of


def test_vickrey_payments_and_the_most_vital_edge():
    graph = nx.DiGraph(s="s", t="t")
    graph.add_weighted_edges_from([("s", "a", 0.1), ("a", "t", 2), ("s", "b", 1), ("b", "a", 0.5)])
    lesson = LESSONS["long-detours"].build(settings_of(graph).changed({"weighted": True}))
    assert [row[-1] for row in lesson.results.rows] == [1.5, math.inf]
    assert "hurts most: a→t" in lesson.frames[-2].narration
