import math
from fractions import Fraction
from itertools import islice, pairwise

import networkx as nx
from hypothesis import given

from algos import k_shortest_paths, replacement_paths
from algos.replacement.guided import EdgeAnswered, GuideBuilt, SourceAdded, VertexSettled
from algos.replacement.k_paths import TaskSolved
from tests.algorithms import brute

any_weights = brute.weighted_graphs(10) | brute.weighted_graphs(10, negative=True)


def farthest(graph):
    return [*nx.single_source_shortest_path_length(graph, 0)][-1]


@given(any_weights)
def test_the_events_replay_as_a_heap_that_obeys_the_rule(graph):
    events, t = [], farthest(graph)
    result = replacement_paths(graph, 0, t, weight="weight", trace=events.append)
    (guide,) = (event.guide for event in events if isinstance(event, GuideBuilt))
    to_t = {v: brute.distance(graph, v, t) for v in graph}
    for v in graph:
        assert guide.distance(v) == float(to_t[v])
        if way := guide.way(v):
            assert brute.weigh(graph, way + result.path[guide.meets(v) + 1 :]) == to_t[v]
            assert set(way[:-1]).isdisjoint(result.path)
    heap = {}
    for event in events:
        top = min(heap, key=lambda v: (heap[v], v), default=None)
        match event:
            case SourceAdded(vertex=v):
                heap[v] = 0
            case VertexSettled(vertex=u):
                assert (u, heap.pop(u)) == (top, event.key)
                assert guide.meets(u) <= event.edge
                for z, key in event.improved.items():
                    assert key == round(event.key + guide.extra(u, z), 6)
                heap |= event.improved
            case EdgeAnswered(edge=i):
                assert (event.top, event.key) == (top, heap.get(top, math.inf))
                assert event.length == result.lengths[i] == round(float(to_t[0]) + event.key, 6)
                if top is not None:
                    assert guide.meets(top) > i
                    assert set(pairwise(event.detour)) <= set(pairwise(result.replacement(i)))


@given(any_weights)
def test_p_has_the_fewest_edges_and_then_the_first_vertices_counting_from_t(graph):
    t = farthest(graph)
    paths = list(nx.all_simple_paths(graph, 0, t))
    best = min(paths, key=lambda path: (brute.weigh(graph, path), len(path), path[::-1]))
    assert replacement_paths(graph, 0, t, weight="weight").path == best
    for path in [p for p in paths if brute.weigh(graph, p) == brute.weigh(graph, best)][-2:]:
        lengths = replacement_paths(graph, 0, t, path=path, weight="weight").lengths
        assert lengths == [float(d) for d in brute.replacement_lengths(graph, path)]


@given(any_weights)
def test_sums_too_large_for_floats_give_the_same_routes(graph):
    def huge(u, v, data):
        return brute.exact_weight(u, v, data) * (10**30 + 1)

    t = farthest(graph)
    usual, scaled = (replacement_paths(graph, 0, t, weight=w) for w in ("weight", huge))
    assert scaled.path == usual.path
    for i, length in enumerate(usual.lengths):
        assert scaled.replacement(i) == usual.replacement(i)
        assert length == math.inf or scaled.lengths[i] == Fraction(str(length)) * (10**30 + 1)


@given(any_weights)
def test_a_trace_gets_every_length_of_a_task_and_changes_no_path(graph):
    events, t = [], farthest(graph)
    traced = list(islice(k_shortest_paths(graph, 0, t, "weight", events.append), 8))
    assert traced == list(islice(k_shortest_paths(graph, 0, t, "weight"), 8))
    first = next(event for event in events if isinstance(event, TaskSolved))
    assert list(first.lengths) == [float(d) for d in brute.replacement_lengths(graph, traced[0])]
