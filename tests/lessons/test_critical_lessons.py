from detour_lab.lessons.catalogue import LESSONS
from detour_lab.lessons.certificates import critical, detours
from detour_lab.lessons.replacement.run import run_for
from detour_lab.settings.choices import Settings


def test_every_vertex_that_ties_answers_the_greedy_question():
    frames = LESSONS["pivots"].build(Settings.of_sample("short-and-long-detours")).frames
    question = next(frame.question for frame in frames if frame.question)
    assert set(question.answers) == {"b2", "b3", "b4", "b5"}
    assert "only 2 paths" in question.why_not["b6"]


def test_certificates_name_what_is_wrong():
    run = run_for(Settings.of_sample("short-and-long-detours"))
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
