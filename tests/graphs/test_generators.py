"""The seeded families of graphs."""

import networkx as nx
import pytest

from detour_lab.graphs.builtin.generators import GENERATORS, path_with_detours
from detour_lab.graphs.writing import to_json


@pytest.mark.parametrize("title", GENERATORS)
def test_size_is_exact_and_s_reaches_t(title):
    for size in (*range(6, 40), 1000):
        for seed in range(3):
            graph = GENERATORS[title](size, seed)
            s, t = graph.graph["s"], graph.graph["t"]
            assert len(graph) == size
            assert s != t and nx.has_path(graph, s, t)
            assert all(u != v and weight > 0 for u, v, weight in graph.edges(data="weight"))


@pytest.mark.parametrize("title", GENERATORS)
def test_the_seed_decides(title):
    first, same, other = (to_json(GENERATORS[title](100, seed)) for seed in (1, 1, 2))
    assert first == same != other


def test_the_path_is_long_with_detours_on_both_sides_of_the_threshold():
    graph = path_with_detours(100, 0)
    [path] = nx.all_shortest_paths(graph, "s", "t")
    graph.remove_nodes_from(path)
    lengths = [len(inner) + 1 for inner in nx.weakly_connected_components(graph)]
    assert len(path) > 30
    assert min(lengths) <= 10 < max(lengths)


def test_a_size_out_of_range_is_refused():
    with pytest.raises(ValueError, match="between 6 and"):
        path_with_detours(5, 0)
