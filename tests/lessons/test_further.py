import pytest

from detour_lab.lessons.catalogue import LESSONS
from detour_lab.settings.choices import Settings
from detour_lab.studies.paper import DEPARTURES


@pytest.mark.parametrize("note", [n for n in DEPARTURES if n.example], ids=lambda note: note.title)
def test_each_example_in_the_notes_opens(note):
    sample, route, changes = note.example
    assert LESSONS[route].build(Settings.of_sample(sample).changed(changes)).frames[-1].certified


def test_the_counterexamples_show_what_their_notes_say():
    def results(sample, route, **changes):
        return LESSONS[route].build(Settings.of_sample(sample).changed(changes)).results.rows

    assert results("last-column", "short-detours") == [(0, 2, "0", "2", 2)]
    assert results("crossing-p", "trimming") == []
    assert ("17", 10) in [row[:2] for row in results("captured-vertex", "trimming")]
    assert "17" not in [
        row[0] for row in results("captured-vertex", "trimming", method="phase-trees")
    ]
    assert ("s", "t", 20, "s → a → t") in results("near-tie", "oracle")
