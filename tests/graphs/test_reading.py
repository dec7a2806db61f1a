"""What happens to every file after parsing: direction, merges, labels and positions."""

import json
import math

import pytest

from detour_lab import GraphFileError, read_graph
from detour_lab.graphs.reading.files import ReadOptions, read_bytes


def node_link(nodes, links=()):
    document = {"directed": False, "multigraph": False, "nodes": nodes, "links": list(links)}
    return read_bytes(json.dumps(document).encode(), "graph.json").graph


def test_summary_and_notices_tell_every_change():
    reading = read_bytes(b"u,v,cost\na,b,5\na,b,-2\nb,b,1\nb,c,\nc,d,0\n", "roads.csv.gz")
    assert list(reading.graph.edges(data="weight")) == [
        ("a", "b", -2),
        ("b", "c", 1),
        ("c", "d", 0),
    ]
    assert dict(reading.summary()) == {
        "Format": "CSV",
        "Direction": "undirected (assumed)",
        "Vertices": "4",
        "Edges": "3",
        "Source column": "u",
        "Target column": "v",
        "Weights": "cost",
        "Missing weights": "1 set to 1",
        "Self-loops": "1 dropped",
        "Parallel edges": "1 merged, keeping the lightest",
        "Coordinates": "none",
    }
    notices = " ".join(reading.graph.graph["notices"])
    assert all(word in notices for word in ("“cost”", "line 5", "undirected", "loop", "parallel"))
    assert reading.graph.graph["name"] == "roads"


@pytest.mark.parametrize(
    ("text", "chosen", "direction", "count"),
    [
        ("a b", None, "undirected (assumed)", 1),
        ("a b\nb a", None, "directed (assumed)", 2),
        ("source,target\na,b", None, "directed (assumed)", 1),
        ("a b", True, "directed (as chosen)", 1),
        ("# Undirected graph\na b\nb a", None, "undirected (stated in the file)", 1),
        ("graph { a -- b }", True, "directed (as chosen)", 2),
        ("a -> b\nb -> a", False, "undirected (as chosen)", 1),
    ],
)
def test_direction(text, chosen, direction, count):
    reading = read_bytes(text.encode(), "graph", ReadOptions(directed=chosen))
    assert dict(reading.summary())["Direction"] == direction
    assert reading.graph.number_of_edges() == count


def test_vertices_with_one_label_stay_apart():
    labels = ["Paris", "Paris", "Paris (2)"]
    graph = node_link([{"id": i, "label": label} for i, label in enumerate(labels)])
    assert list(graph) == ["Paris", "Paris (3)", "Paris (2)"]
    assert "“Paris (3)”" in graph.graph["notices"][0]


def test_degrees_are_projected_and_missing_ones_placed_near_neighbours():
    known = [{"id": "a", "lat": 59, "lon": 10}, {"id": "b", "lat": "61", "lon": "30"}]
    graph = node_link([*known, {"id": "c"}, {"id": "d"}], [{"source": "c", "target": "b"}])
    a, b, c, d = (pos for _, pos in graph.nodes(data="pos"))
    assert (b[0] - a[0], b[1] - a[1]) == pytest.approx((10, 2))
    assert 0 < math.dist(b, c) < math.dist(a, c)
    assert d not in (a, b, c)
    assert "“c”, “d”" in graph.graph["notices"][-1]


def test_a_map_across_the_pacific_stays_in_one_piece():
    graph = node_link([{"id": "a", "lat": 0, "lon": 170}, {"id": "b", "lat": 0, "lon": -170}])
    assert graph.nodes["b"]["pos"][0] - graph.nodes["a"]["pos"][0] == pytest.approx(20)


def test_equal_coordinates_are_ignored():
    graph = node_link([{"id": v, "x": 0, "y": 0} for v in "ab"])
    assert dict(graph.nodes(data="pos")) == {"a": None, "b": None}


def test_an_edge_table_can_place_its_vertices():
    graph = read_bytes(b"from,to,from_x,from_y,to_x,to_y\na,b,0,1,2,3", "table").graph
    assert dict(graph.nodes(data="pos")) == {"a": (0, 1), "b": (2, 3)}


def test_read_graph(tmp_path):
    path = tmp_path / "roads.txt"
    path.write_text("a b 1 7\nb c 2 8\n")
    graph = read_graph(path, directed=True, weight="column 4")
    assert list(graph.edges(data="weight")) == [("a", "b", 7), ("b", "c", 8)]
    with pytest.raises(GraphFileError, match="column 3"):
        read_graph(path, weight="length")
    for unreadable in (tmp_path / "missing.txt", tmp_path, "a\0b"):
        with pytest.raises(GraphFileError, match="Cannot open"):
            read_graph(unreadable)
