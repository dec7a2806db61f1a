import json
import math
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings

from algos.replacement.short_detours import PhaseSearched
from algos.replacement.trimming import SubtreeSettled
from detour_lab.graphs.builtin.generators import GENERATORS
from detour_lab.graphs.builtin.lookup import built_in
from detour_lab.graphs.builtin.networks import FEATURED, network_keys
from detour_lab.graphs.builtin.samples import DEFAULT, ORACLE_DEFAULT, sample_documents
from detour_lab.graphs.editing.edits import blank
from detour_lab.graphs.source import Source
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.lessons.certificates import critical, detours
from detour_lab.lessons.oracle import budget
from detour_lab.lessons.oracle import run as oracle_run
from detour_lab.lessons.oracle.tree_walk import WALK_CHAPTER
from detour_lab.lessons.replacement.run import run_for
from detour_lab.lessons.script import of_kind
from detour_lab.player.payload import lesson_payload
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Refusal
from detour_lab.storyboard.scene import HEIGHT, SOURCE, WIDTH
from detour_lab.storyboard.staging import MOST_VERTICES
from tests.algorithms import brute

VARIANTS = [
    *((route, {}) for route in LESSONS if route != "challenges"),
    ("short-detours", {"threshold": 1}),
    ("trimming", {"method": "phase-trees"}),
    ("long-detours", {"weighted": True}),
    ("k-paths", {"weighted": True, "paths": 12}),
    ("ft-trees", {"build": "improved"}),
    ("ft-trees", {"build": "improved", "f": 1, "hops": 1}),
    ("oracle", {"failures": []}),
    ("randomized", {"scheme": "oracle", "subgraphs": 20}),
]


def settings_of(graph):
    return Settings.opening(Source.of(nx.relabel_nodes(graph, str)))


def disconnected():
    return nx.relabel_nodes(nx.union(nx.cycle_graph(5), nx.empty_graph(range(5, 8))), str)


def assert_every_lesson_certifies(opening):
    for route, changes in VARIANTS:
        lesson = LESSONS[route].build(opening.changed(changes))
        assert lesson.frames[-1].certified, (route, changes, lesson.frames[-1].narration)
        for frame in lesson.frames:
            assert frame.line is None or frame.line < len(frame.part.code)
            if question := frame.question:
                assert question.answers
                assert question.kind != "choice" or set(question.answers) <= set(question.choices)
        json.dumps(lesson_payload(lesson), allow_nan=False)


@pytest.mark.parametrize(
    "source",
    [
        *(built_in(f"sample:{name}") for name in sample_documents()),
        built_in(f"network:{FEATURED[0]}"),
        Source.of(blank(directed=True)),
        Source.of(disconnected()),
    ],
    ids=lambda source: source.name,
)
def test_every_lesson_ends_certified(source):
    assert_every_lesson_certifies(Settings.opening(source))


@settings(max_examples=25)
@given(brute.graphs_with_detours(18).map(lambda x: x[0]) | brute.weighted_graphs(negative=True))
def test_every_lesson_ends_certified_on_random_graphs(graph):
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    assert_every_lesson_certifies(settings_of(graph))


@pytest.mark.parametrize("route", [r for r in LESSONS if "story" not in r and r != "challenges"])
def test_a_default_lesson_is_filled_and_takes_15_to_60_steps(route):
    lesson = LESSONS[route].build(Settings.of_sample(LESSONS[route].sample))
    assert 15 <= len(lesson.steps()) <= 60
    assert lesson.suggestion is None
    assert any(frame.question for frame in lesson.steps())


def test_the_default_sample_exercises_everything():
    run = run_for(Settings.of_sample(DEFAULT))
    solution = run.solution
    outcomes = [(solution.short_length(i), solution.long_length(i)) for i in range(run.k)]
    assert 25 <= len(run.graph) <= 40
    assert any(len(phase.sources) == 2 for phase in of_kind(run.events, PhaseSearched))
    assert any(short < long for short, long in outcomes)
    assert any(long < short == math.inf for short, long in outcomes)
    assert (math.inf, math.inf) in outcomes
    deletions = of_kind(run.events, SubtreeSettled)[1:]
    assert {at is None for event in deletions for _, at in event.places()} == {True, False}
    inner = [v for path in run.critical.values() for v in path[1:]]
    assert len(set(inner)) < len(inner)
    assert len(run.pivots) >= 2


def test_the_oracle_sample_walks_to_depth_two_and_passes_two_pivots():
    opening = Settings.of_sample(ORACLE_DEFAULT)
    run = oracle_run.OracleRun(opening)
    assert len(set(run.ask(run.failures).stops[1:-1]) & set(run.oracle.pivots)) >= 2
    last = [f for f in LESSONS["oracle"].build(opening).frames if f.chapter == WALK_CHAPTER][-1]
    assert "It took 2 steps down" in last.narration


def test_every_real_network_loads_with_a_map_and_weights():
    for key in network_keys():
        graph = built_in(f"network:{key}").graph
        assert all("pos" in data for _, data in graph.nodes(data=True))
        assert all(weight >= 0 for *_, weight in graph.edges(data="weight"))
    assert "Vancouver" in built_in("network:topozoo/Bellcanada").graph


@pytest.mark.parametrize("key", [f"sample:{DEFAULT}", *(f"network:{key}" for key in FEATURED)])
def test_vertices_keep_apart_and_p_can_be_drawn_straight(key):
    run = run_for(Settings.opening(built_in(key)))
    for layout in run.scene.layouts.values():
        points = [point for v, point in layout.positions.items() if v != SOURCE]
        assert all(0 < x < WIDTH and 0 < y < HEIGHT for x, y in points)
        closest = min(math.dist(a, b) for i, a in enumerate(points) for b in points[:i])
        assert closest >= 2 * layout.radius
    xs, ys = zip(*([*run.scene.layouts.values()][-1].positions[v] for v in run.path))
    assert list(xs) == sorted(xs)
    assert len(set(ys)) == 1


@pytest.mark.parametrize(("route", "threshold"), [("short-detours", 1), ("pivots", 12)])
def test_an_empty_phase_offers_a_setting_that_fills_it(route, threshold):
    empty = Settings.of_sample(DEFAULT).changed({"threshold": threshold})
    lesson = LESSONS[route].build(empty)
    assert not lesson.results.rows
    assert LESSONS[route].build(empty.changed(lesson.suggestion.changes)).results.rows


def test_a_large_graph_is_solved_whole_but_drawn_and_told_in_part():
    opening = Settings.opening(Source.of(GENERATORS["Road-like graph"](2500, 1)))
    for route in ("short-detours", "trimming", "long-detours"):
        lesson = LESSONS[route].build(opening)
        assert len(lesson.steps()) <= 70
        assert lesson.frames[-1].certified
    assert len(lesson.scene.vertices) <= MOST_VERTICES + 1
    assert "of 2,500 vertices" in lesson.scene.note
    assert set(run_for(opening).path) <= set(lesson.scene.vertices)
    assert len(lesson.results.rows) == nx.shortest_path_length(opening.graph, opening.s, opening.t)


def test_an_oracle_too_large_is_refused_with_settings_that_fit():
    opening = settings_of(nx.grid_2d_graph(20, 20)).changed({"f": 4, "hops": 8})
    with pytest.raises(Refusal, match="tree nodes") as refusal:
        LESSONS["oracle"].build(opening)
    smaller = refusal.value.suggestion.changes
    assert budget.fits(opening.graph, smaller["f"], smaller["hops"])


@pytest.mark.parametrize(("f", "hops"), [(1, 6), (2, 4), (3, 3)])
def test_the_size_estimate_errs_on_the_high_side(f, hops):
    source = Source.of(nx.relabel_nodes(nx.grid_2d_graph(6, 6), str))
    size = oracle_run.built_for(source, f, hops, "basic").size
    assert size * 0.9 <= budget.estimate(source.graph, f, hops)[0] <= size * 3


def test_changing_failures_or_ends_never_rebuilds_the_oracle(monkeypatch):
    opening = Settings.of_sample(ORACLE_DEFAULT)
    LESSONS["oracle"].build(opening)
    monkeypatch.setattr(oracle_run, "build", None)
    for changes in ({"failures": [["J"]]}, {"s": "A"}, {"failures": [["S"]]}):
        assert LESSONS["oracle"].build(opening.changed(changes)).frames[-1].certified


def test_real_weights_get_a_chapter_and_a_negative_cycle_is_drawn():
    frames = LESSONS["oracle"].build(Settings.of_sample("negative-weights")).frames
    priced = [frame for frame in frames if frame.chapter == "Real weights"]
    assert priced[-2].badges["D"] == "φ = −3"
    assert not any(label.startswith("−") for label in priced[-2].edge_labels.values())
    assert any("exact tie" in frame.narration for frame in frames)
    refused = LESSONS["oracle"].build(Settings.of_sample("negative-cycle")).frames[0]
    assert set(refused.marks[0].vertices) == {"A", "C", "D"}


def test_vickrey_payments_and_the_most_vital_edge():
    graph = nx.DiGraph(s="s", t="t")
    graph.add_weighted_edges_from([("s", "a", 0.1), ("a", "t", 2), ("s", "b", 1), ("b", "a", 0.5)])
    lesson = LESSONS["long-detours"].build(settings_of(graph).changed({"weighted": True}))
    assert [row[-1] for row in lesson.results.rows] == [1.5, math.inf]
    assert "hurts most: v₁→v₂" in lesson.frames[-2].narration


def test_every_vertex_that_ties_answers_the_greedy_question():
    frames = LESSONS["pivots"].build(Settings.of_sample(DEFAULT)).frames
    question = next(frame.question for frame in frames if frame.question)
    assert set(question.answers) == {"b2", "b3", "b4", "b5"}
    assert "only 2 paths" in question.why_not["b6"]


def test_certificates_name_what_is_wrong():
    run = run_for(Settings.of_sample(DEFAULT))
    graph, path = run.graph, run.path
    wrong_lengths = [99, *run.solution.lengths[1:]]
    verdicts = {
        "from 0 to 1": detours.check_lengths(graph, path, wrong_lengths),
        "RD[0, 2]": detours.check_detour_table(graph, path, run.L, {}),
        "b6": critical.check_critical_paths(graph, path, run.L, {}),
        "d6": critical.check_hits(list(run.critical.values()), ["b2"]),
    }
    for fault, (agreed, finding) in verdicts.items():
        assert not agreed
        assert fault in finding


def test_a_story_is_its_lessons_in_order_on_one_scene():
    opening = replace(Settings.of_sample(DEFAULT), weighted=True)
    story = LESSONS["replacement-story"].build(opening)
    titles = list(dict.fromkeys(frame.part.title for frame in story.frames))
    assert [title[0] for title in titles] == list("12345")
    assert story.scene is run_for(opening).scene
