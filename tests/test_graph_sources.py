from types import SimpleNamespace

import networkx as nx
import pytest

from detour_lab.ui.graph_sources import describe


@pytest.mark.parametrize(
    ("graph", "warned"),
    [
        (nx.balanced_tree(2, 2), True),
        (nx.path_graph(4).to_directed(), True),  # two-way streets
        (nx.DiGraph(["ab", "bc", "ac"]), False),
        (nx.Graph(["ab", "bc", "ca", "de"]), False),  # fewer edges than vertices
    ],
)
def test_the_graph_page_says_when_there_is_no_cycle(graph, warned):
    settings = SimpleNamespace(graph=graph, source=SimpleNamespace(name="Roads"))
    assert ("no cycle" in describe(SimpleNamespace(settings=settings, shareable=True))) == warned
