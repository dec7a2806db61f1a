import networkx as nx
import pytest

from detour_lab.graphs.builtin.samples import ORACLE_DEFAULT
from detour_lab.graphs.source import Source
from detour_lab.lessons.catalogue import LESSONS
from detour_lab.lessons.oracle import budget
from detour_lab.lessons.oracle import run as oracle_run
from detour_lab.lessons.oracle.run import WALK_CHAPTER
from detour_lab.settings.choices import Settings
from detour_lab.storyboard.actions import Refusal
from tests.lessons.inputs import settings_of


def test_the_oracle_sample_walks_to_depth_two_and_passes_two_pivots():
    opening = Settings.of_sample(ORACLE_DEFAULT)
    run = oracle_run.OracleRun(opening)
    assert len(set(run.ask(run.failures).stops[1:-1]) & set(run.oracle.pivots)) >= 2
    last = [f for f in LESSONS["oracle"].build(opening).frames if f.chapter == WALK_CHAPTER][-1]
    assert "It took 2 steps down" in last.narration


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
