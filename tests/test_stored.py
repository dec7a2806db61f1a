"""What released versions stored. Add files to tests/stored; never change or remove one."""

import hashlib
import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from detour_lab import GraphFileError, read_graph
from detour_lab.graphs.builtin.samples import sample_documents
from detour_lab.graphs.source import Source
from detour_lab.settings import link

STORED = Path(__file__).with_name("stored")


def assert_three_towns(graph):
    assert dict(graph.nodes(data="pos")) == {"São Paulo": (0, 0), "007": (1, 0.5), "東京": (2, 0)}
    assert [weight for *_, weight in graph.edges(data="weight")] == [0.1, 3, -2]
    assert (graph.is_directed(), graph.graph["s"], graph.graph["t"]) == (True, "São Paulo", "東京")


def assert_stored_settings(settings):
    assert_three_towns(settings.graph)
    assert (settings.f, settings.hops, settings.threshold) == (1, 2, 1)
    assert settings.failures == (("007",),)


def test_a_version_1_graph_opens():
    assert_three_towns(read_graph(STORED / "graph-1.json"))


def assert_settings_of(version, settings):
    assert_stored_settings(settings)
    assert (settings.telling, settings.start_weighted) == (version > 1, version > 1)
    if version > 1:
        assert (settings.rule, settings.phase, settings.instance) == ("half", "greedy", 7)


@pytest.mark.parametrize("version", [1, 2])
def test_a_link_of_each_version_opens(version):
    query = (STORED / f"link-{version}.txt").read_text("utf-8").strip()
    assert_settings_of(version, link.from_query(dict(parse_qsl(query))))


@pytest.mark.parametrize("version", [1, 2])
def test_a_trace_of_each_version_opens(version):
    file = STORED / f"trace-{version}.json"
    options = json.loads(file.read_bytes())["settings"]
    assert_settings_of(version, link.with_options(Source.of(read_graph(file)), options))


@pytest.mark.parametrize("name", ["graph-1.json", "trace-1.json"])
def test_a_later_version_is_refused_by_name(name, tmp_path):
    (tmp_path / name).write_text(
        json.dumps(json.loads((STORED / name).read_bytes()) | {"version": 99})
    )
    with pytest.raises(GraphFileError, match="version 99"):
        read_graph(tmp_path / name)


def test_samples_that_links_name_have_not_changed():
    for name, digest in json.loads((STORED / "samples.json").read_bytes()).items():
        assert (
            hashlib.sha256(json.dumps(sample_documents()[name]).encode()).hexdigest()[:16] == digest
        )
