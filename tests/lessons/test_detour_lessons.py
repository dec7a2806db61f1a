"""What Start, lessons 1, 2 and 5 and the weighted lesson show."""

import math
import re
from functools import cache

import networkx as nx
import pytest

from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.builtin.samples import DEFAULT
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.lessons.replacement.run import run_for
from detour_lab.settings.choices import Settings
from detour_lab.settings.opening import opening
from detour_lab.storyboard.panels import Diagram
from tests.lessons.inputs import settings_of

ROUTES = ("shortest-path", "short-detours", "long-detours")


@cache
def default(route):
    return LESSONS[route].build(Settings.of_sample(DEFAULT))


def chapter(lesson, name):
    return [frame for frame in lesson.steps() if frame.chapter == name]


def edges_of(frame, role):
    return [edge for mark in frame.marks if mark.role == role for edge in mark.edges]


def texts(table):
    return [[cell.text for cell in row.cells] for row in table.rows]


@pytest.fixture(scope="module")
def germany():
    return Settings(built_in("network:sndlib/germany50"), "Aachen", "Passau")


def test_start_reveals_only_the_edge_that_failed():
    first, *_ = steps = default("start").steps()
    assert {cells[1] for cells in texts(first.panels[0])} == {"?"}
    for i, frame in enumerate(frame for frame in steps if frame.opened_by):
        assert edges_of(frame, "failed") == [frame.opened_by]
        assert [at for at, cells in enumerate(texts(frame.panels[0])) if cells[1] != "?"] == [i]


def test_start_answers_in_kilometres_between_towns_unless_told_to_count(germany):
    graph, lesson = germany.graph, LESSONS["start"].build(germany)
    table = texts(lesson.steps()[-1].panels[0])
    for (_, u, v, *_), cells in zip(lesson.results.rows, table, strict=True):
        rest = nx.restricted_view(graph, [], [(u, v)])
        km = nx.dijkstra_path_length(rest, "Aachen", "Passau")
        assert cells[:2] == [f"{u}–{v}", f"{km:g} km"]
    counting = germany.changed(lesson.controls[0].options[0].changes)
    assert "8 edges" in LESSONS["start"].build(counting).frames[0].narration
    assert not default("start").controls


def test_start_colours_each_edge_by_what_its_loss_costs():
    graph = nx.DiGraph(s="0", t="4")
    nx.add_path(graph, "01234", weight=1)
    for i, extra in enumerate([1, 5, 9]):
        nx.add_path(graph, [str(i), f"x{i}", str(i + 1)], weight=(1 + extra) / 2)
    lesson = LESSONS["start"].build(settings_of(graph))
    (frame,) = chapter(lesson, lesson.frames[0].offers[0].chapter)
    graded = [edges_of(frame, role) for role in ("cheap", "dear", "dearest", "failed")]
    assert graded == [[(str(i), str(i + 1))] for i in range(4)]
    assert list(frame.edge_labels.values()) == ["+9", "+5", "+1"]  # the dearest gets room first


def test_start_says_at_once_that_there_is_no_way_round_and_offers_a_move():
    tree = LESSONS["start"].build(settings_of(nx.balanced_tree(2, 2))).frames[0]
    assert "no way round" in tree.narration
    assert [offer.route for offer in tree.offers] == ["graph"]

    on_the_stick = settings_of(nx.lollipop_graph(4, 3)).changed({"s": "4", "t": "6"})
    elsewhere = LESSONS["start"].build(on_the_stick).frames[0].offers[0]
    rows = LESSONS["start"].build(on_the_stick.changed(elsewhere.changes)).results.rows
    assert all(row[3] < math.inf for row in rows)


def test_a_route_that_leaves_p_twice_is_straightened_and_the_plan_is_true():
    why = chapter(default("shortest-path"), "Why it works")
    departures = [[u for u, _ in edges_of(frame, "rival") if u.isdecimal()] for frame in why]
    assert [len(departures[0]), len(departures[2])] == [2, 1]
    assert "from 12 edges to 10" in why[2].narration
    assert "b2 has 10 edges and the one by the short detour 11" in why[-1].narration
    (pivot,) = (v for mark in why[-2].marks if mark.role == "pivot" for v in mark.vertices)
    stored = [mark.vertices for mark in why[-2].marks if mark.role == "stored"]
    assert set.intersection(*map(set, stored)) == {pivot}


def test_an_intruder_lands_in_the_watched_band_only_when_a_rule_is_broken():
    outcomes = []
    for frame in chapter(default("short-detours"), "Why it works"):
        boxes = [shape for shape in frame.shapes if shape.kind == "box"]
        spans = [(box.points[0][0], box.points[1][0]) for box in boxes]
        assert [x for span in spans for x in span] == sorted(x for span in spans for x in span)
        for arrow in (s for s in frame.shapes if s.kind == "arrow" and s.role != "detour"):
            ((low, high),) = (span for span, box in zip(spans, boxes) if box.role == "focus")
            red = any(cell.role == "wrong" for row in frame.panels[0].rows for cell in row.cells)
            outcomes.append((low < arrow.points[-1][0] < high, red, bool(frame.offers)))
    assert outcomes == [(broken,) * 3 for broken in (True, False, False, True)]


def test_a_column_is_shown_reading_the_l_vertices_after_its_source():
    frame = chapter(default("short-detours"), "Why it works")[0]
    assert [mark.vertices for mark in frame.marks if mark.role == "answer"] == [("7", "8", "9")]


def test_the_route_that_the_two_searches_find_is_drawn_with_its_prefix_and_suffix():
    frame = chapter(default("long-detours"), "Why it works")[-1]
    assert edges_of(frame, "faded") == [("3", "4"), ("4", "5"), ("5", "6")]


def test_the_window_only_slides_forwards():
    germany = opening(built_in("network:sndlib/germany50"))
    lesson, along = LESSONS["short-detours"].build(germany), run_for(germany).index
    failed = [edge for f in chapter(lesson, "The window") for edge in edges_of(f, "failed")]
    order = [along[u] for u, _ in failed]
    assert len(order) > 2 and order == sorted(order)


def test_the_queue_is_drawn_with_the_detours_that_get_round_the_failure():
    lesson = default("short-detours")
    drawn = [f for f in lesson.frames if f.panels and isinstance(f.panels[0], Diagram)]
    assert len(drawn) == 14
    for frame in drawn:
        edge = int(edges_of(frame, "failed")[0][0])
        cells = [(14 - j + d, i, j) for i, j, _, _, d in lesson.results.rows if i <= edge < i + j]
        bars = [s.key for s in frame.panels[0].shapes if s.kind == "box" and s.role != "faded"]
        assert bars == [f"RD[{i}, {j}]" for _, i, j in sorted(cells)]


def test_the_two_minima_meet_in_the_best_cell_and_a_search_crosses_p():
    why = chapter(default("long-detours"), "Why it works")
    sums = [[int(text) for text in cells[1:]] for cells in texts(why[3].panels[0])]
    assert sums == [[8, 9, 7], [7, 8, 6], [9, 10, 8]]
    assert "3 + 3 = 6" in why[3].narration
    assert [u for u, _ in edges_of(why[4], "long") if u.isdecimal()] == ["1", "3"]


def test_the_bill_adds_up_and_admits_a_loss():
    def bill(lesson):
        frame = chapter(lesson, "The bill")[0]
        *phases, ours, plain = (bar.value for bar in frame.figure.bars)
        assert sum(phases) == ours
        return ours < plain, "does not pay" in frame.narration

    assert bill(default("long-detours")) == (True, False)
    assert bill(LESSONS["long-detours"].build(settings_of(nx.petersen_graph()))) == (False, True)


def test_the_halves_trade_against_each_other_and_cross_at_root_n():
    _, trade, chart = (frame.figure for frame in chapter(default("long-detours"), "The bill"))
    work = [bar.value for bar in trade.bars]
    assert work[0] < work[1] < work[2] and work[3] > work[4] > work[5]
    for plot in chart.plots:
        short, long, together, plain = (curve.ys for curve in plot.curves)
        best = together.index(min(together))
        assert short[best] == long[best] == math.sqrt(plain[0]) == plot.landmarks[0][0]


@pytest.mark.parametrize("route", ("start", *ROUTES))
def test_a_question_pictures_the_edge_that_it_names_and_explains_wrong_answers(route):
    for frame in (frame for frame in default(route).steps() if frame.question):
        question, picture = frame.question, frame.while_asking or frame
        digits = question.prompt.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789"))
        if named := re.findall(r"v(\d+)→v(\d+)", digits):
            assert edges_of(picture, "failed") == named
        for wrong in set(question.choices) - set(question.answers):
            assert question.why_not[wrong]
        if question.kind == "number":
            assert question.otherwise
            assert question.answers[0] not in re.findall(r"(?<![v\w])\d+", picture.narration)


def test_lessons_lead_to_their_experiments_and_exercises():
    def offered(route):
        offers = (offer for frame in default(route).steps() for offer in frame.offers)
        return [value for offer in offers for value in offer.changes.values()]

    assert offered("short-detours") == ["head-starts", "spacing", "heavy-edge", "table"]
    assert offered("long-detours") == ["combine"]


@pytest.mark.parametrize("route", ROUTES)
def test_a_lesson_on_a_weighted_map_stays_short_and_says_that_it_counts_edges(route, germany):
    lesson = LESSONS[route].build(germany)
    assert len(lesson.steps()) <= 25
    assert "counts edges" in lesson.caveat
    assert not default(route).caveat


@pytest.mark.parametrize("route", ROUTES)
def test_a_lesson_on_a_tree_says_so_beside_its_question(route):
    lesson = LESSONS[route].build(settings_of(nx.balanced_tree(2, 2)))
    assert "no edge of P has a way round" in lesson.caveat
    assert lesson.suggestion.route == "graph"


def test_k_paths_asks_for_the_next_path_without_showing_the_lengths():
    lesson = LESSONS["k-paths"].build(Settings.of_sample("many-routes"))
    asked = [frame for frame in lesson.frames if frame.question]
    assert asked
    for frame in asked:
        assert not frame.while_asking.panels
        choices, fewest = frame.question.choices, min(map(len, frame.question.choices))
        assert frame.question.answers == tuple(c for c in choices if len(c) == fewest) != choices


def test_vickrey_payments_and_the_most_vital_edge():
    graph = nx.DiGraph(s="s", t="t")
    graph.add_weighted_edges_from([("s", "a", 0.1), ("a", "t", 2), ("s", "b", 1), ("b", "a", 0.5)])
    lesson = LESSONS["long-detours"].build(settings_of(graph).changed({"weighted": True}))
    assert [row[-1] for row in lesson.results.rows] == [1.5, math.inf]
    assert "hurts most: a→t" in lesson.frames[-2].narration


def test_the_guided_heap_has_its_answer_on_top():
    settings = Settings.of_sample("priced-roads").changed({"weighted": True})
    frames = LESSONS["long-detours"].build(settings).frames
    tops = [texts(frame.panels[0])[0] for frame in frames if frame.line == 5]
    assert tops == [["J", "+1", "v₂"], ["J", "+1", "v₂"], ["M", "+9", "v₄"]]


def test_equal_losses_are_said_to_be_equal_and_none_is_the_dearest():
    frames = LESSONS["start"].build(settings_of(nx.cycle_graph(7))).frames
    costs = next(frame for frame in frames if frame.chapter == "What each loss costs")
    assert costs.narration.endswith("Every way round adds the same, 1 edge.")
    assert [mark.role for mark in costs.marks] == ["path", "dear"]
