import networkx as nx
import pytest

from detour_lab.graphs.editing import table
from detour_lab.graphs.source import Source
from detour_lab.settings.choices import Settings
from detour_lab.workbench import Workbench


@pytest.fixture
def bench():
    return Workbench(Settings.of_sample("priced-roads"))


def test_edits_change_a_copy_and_undo_restores_each_state(bench):
    states = [bench.sheet.settings]
    for edit in (
        {"do": "add", "at": [100, 50]},
        {"do": "connect", "edge": ["n1", "S"]},
        {"do": "weigh", "edge": ["n1", "S"], "weight": "2.5"},
        {"do": "rename", "vertex": "n1", "name": " <b>東京</b> "},
        {"do": "s", "vertex": "<b>東京</b>"},
        {"do": "move", "vertex": "A", "at": [300, 20]},
        {"do": "delete", "vertex": "C"},
    ):
        assert bench.apply(edit), bench.remark
        states.append(bench.sheet.settings)
    last = states[-1]
    assert (last.s, last.graph["S"][last.s]["weight"], "C" in last.graph) == (
        "<b>東京</b>",
        2.5,
        False,
    )
    assert last.graph.nodes["A"]["pos"][1] > 1
    assert last.graph.nodes["S"]["pos"] == (0, 0)
    for state in reversed(states[:-1]):
        bench.apply({"do": "undo"})
        assert bench.sheet.settings == state
    assert "n1" not in bench.sheet.settings.graph
    bench.apply({"do": "redo"})
    assert bench.sheet.settings == states[1]


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        ({"do": "rename", "vertex": "A", "name": "C"}, "already called"),
        ({"do": "rename", "vertex": "A", "name": "  "}, "needs a name"),
        ({"do": "weigh", "edge": ["S", "A"], "weight": "nan"}, "finite number"),
        ({"do": "connect", "edge": ["A", "S"]}, "already an edge"),
        ({"do": "t", "vertex": "S"}, "different"),
        ({"do": "delete", "vertex": "gone"}, "no vertex"),
        ({"do": "table", "edges": [("S", "S", "1")]}, "itself"),
        ({"do": "table", "edges": []}, "no edges"),
    ],
)
def test_a_bad_edit_says_why_and_changes_nothing(bench, edit, reason):
    before = bench.sheet
    assert not bench.apply(edit)
    assert reason in bench.remark
    assert bench.sheet is before


def test_cutting_t_off_borrows_a_pair_until_it_is_joined_again():
    bench = Workbench(Settings.of_sample("short-and-long-detours"))
    bench.apply({"do": "delete", "edge": ["13", "14"]})
    assert bench.sheet.settings.t != "14"
    assert "no path" in bench.remark
    bench.apply({"do": "connect", "edge": ["e2", "14"]})
    assert (bench.sheet.settings.s, bench.sheet.settings.t) == ("0", "14")


def test_a_graph_without_coordinates_keeps_its_picture_once_edited():
    bench = Workbench(Settings.opening(Source.of(nx.Graph(["ab", "bc"]))))
    before = dict(bench.sheet.positions)
    bench.apply({"do": "table", "edges": [("a", "b", "1"), ("b", "c", ""), ("c", "new", "4")]})
    assert before.items() < bench.sheet.positions.items()
    assert all(pos for _, pos in bench.sheet.settings.graph.nodes(data="pos"))


def test_opening_another_graph_can_be_undone(bench):
    bench.apply({"do": "add", "at": [1, 1]})
    bench.follow(Settings.of_sample("many-routes"))
    bench.apply({"do": "undo"})
    assert "n1" in bench.sheet.settings.graph


def test_a_vertex_dropped_on_a_map_gets_the_coordinates_of_that_spot():
    graph = nx.cycle_graph("abcd")
    corners = {"a": (5.1, 48), "b": (9.1, 48), "c": (9.1, 55), "d": (5.1, 55)}
    nx.set_node_attributes(graph, corners, "pos")
    bench = Workbench(Settings.opening(Source.of(graph)))
    (x1, y1), (x2, y2) = (bench.sheet.positions[v] for v in "ac")
    bench.apply({"do": "add", "at": [(3 * x1 + x2) / 4, (3 * y1 + y2) / 4]})
    placed = dict(bench.sheet.settings.graph.nodes(data="pos"))
    assert placed.pop("n1") == pytest.approx((6.1, 49.75), abs=0.01)
    assert placed == corners


def test_a_bad_row_of_the_table_holds_up_no_other():
    rows = table.rows_of(nx.path_graph("abcd"))
    changes = {
        "edited_rows": {0: {"From": "c"}, 1: {"Weight": "7"}},
        "added_rows": [{}, {"From": "d"}, {"From": "d", "To": "e"}],
        "deleted_rows": [2],
    }
    edges, problems = table.edges_after(
        rows, changes | {"edited_rows": {0: {"Weight": "x"}}}, False
    )
    assert edges == [("a", "b", 1), ("b", "c", 1), ("d", "e", 1)]
    assert [problem[:17] for problem in problems] == ["Row 1 keeps its o", "Row 4 is not in t"]
    assert ("c", "b", 1) in table.edges_after(rows, changes, True)[0]


def test_a_mistyped_name_leaves_no_vertex_behind(bench):
    graph = bench.sheet.settings.graph
    for name in ("Brn", "Bern"):
        edges = [*graph.edges(data="weight"), ("S", name, 1)]
        bench.apply({"do": "table", "edges": edges, "keep": frozenset(graph)})
    assert list(bench.sheet.settings.graph) == list(bench.sheet.positions) == [*graph, "Bern"]
