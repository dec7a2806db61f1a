"""What the site builds ahead, and how it treats the folder. tests/browser drives the pages."""

import networkx as nx
import pytest

from detour_lab.cli import main
from detour_lab.graphs.source import Source
from detour_lab.settings.choices import RULES
from detour_lab.site import course
from detour_lab.site.files import MANIFEST, File, write
from detour_lab.site.variants import Budget, Variants
from detour_lab.storyboard.actions import Refusal


def built(route, variants=0, size=10**9, own=None):
    found = Variants(own, [route])
    found.build([], Budget(variants, size))
    return found.files


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def test_every_experiment_is_built_whatever_the_budget():
    assert {settings.rule for _, settings in built("what-if", size=0)} == set(RULES)


def test_the_budget_goes_to_the_useful_thresholds_and_is_kept():
    files = built("pivots", 5)
    assert {settings.detour_limit for _, settings in files} == {1, 2, 3, 4, 5, 6}
    room = sum(len(file.content) for file in files.values()) - 1
    assert len(built("pivots", 5, room)) == 5


def test_a_lecturers_graph_replaces_the_samples():
    own = Source.of(nx.relabel_nodes(nx.cycle_graph(7), str))
    assert {settings.source for _, settings in built("short-detours", 2, own=own)} == {own}


def test_a_rebuild_removes_only_its_own_unedited_files(tmp_path):
    (tmp_path / "syllabus.html").write_bytes(b"mine")
    write(tmp_path, [File(name, b"1") for name in ("index.html", "a/stale.js", "a/edited.js")])
    (tmp_path / "a/edited.js").write_bytes(b"mine")
    write(tmp_path, [File("index.html", b"2")])
    left = contents(tmp_path)
    del left[MANIFEST]
    assert left == {"syllabus.html": b"mine", "a/edited.js": b"mine", "index.html": b"2"}

    (tmp_path / "index.html").write_bytes(b"mine")
    before = contents(tmp_path)
    with pytest.raises(Refusal, match=r"index\.html"):
        write(tmp_path, [File("new.html", b"3"), File("index.html", b"3")])
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["-o", "."], "already holds index.html"),
        (["-o", "index.html"], "must be a folder"),
        (["-o", "index.html/site"], "Cannot write"),
        (["-o", "site", "--app", "localhost:8501"], "--app must be an address"),
        (["-o", "site", "--variants", "-1"], "0 or more"),
        (["missing.csv", "-o", "site"], "missing.csv"),
    ],
)
def test_the_command_refuses_before_it_builds(arguments, says, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(course, "build", lambda plan: pytest.fail("it began to build"))
    (tmp_path / "index.html").write_bytes(b"mine")
    assert main(["site", *arguments]) == 1
    assert says in capsys.readouterr().err
    assert contents(tmp_path) == {"index.html": b"mine"}
