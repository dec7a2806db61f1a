import json
import re

import networkx as nx
from playwright.sync_api import expect

from detour_lab.graphs.writing import to_json

HOSTILE = "</script><img src=x onerror=alert(1)> **$x$**"


def test_the_presenter_goes_through_the_whole_story_in_full_screen(tab):
    tab.open("replacement-story")
    size = tab.narration.evaluate("node => parseFloat(getComputedStyle(node).fontSize)")
    tab.press("f")
    tab.page.wait_for_function("document.fullscreenElement")
    assert (
        tab.narration.evaluate("node => parseFloat(getComputedStyle(node).fontSize)") > 1.3 * size
    )
    tab.press(*["PageDown"] * 30, "PageUp", "c")
    tab.expect_step(29)
    expect(tab.player.locator(".heading")).to_have_text("2 · Short detours")
    expect(tab.page.get_by_label("Pseudocode")).to_be_hidden()
    tab.press("End", "?")
    expect(tab.page.get_by_role("dialog", name="Keys")).to_contain_text("Page Down")
    assert tab.page.evaluate("Boolean(document.fullscreenElement)")


def test_changing_a_failure_does_not_leave_full_screen(tab):
    tab.open("oracle-story").press("f")
    tab.page.wait_for_function("document.fullscreenElement")
    tab.button("7 · The oracle").click()
    tab.settle()
    tab.click("W")
    expect(tab.narration).to_contain_text("vertex W have failed")
    assert tab.page.evaluate("Boolean(document.fullscreenElement)")


def test_a_quiz_takes_any_tie_explains_a_wrong_answer_and_scores(tab):
    tab.open("pivots").press("q")
    tab.to_question()
    tab.click("b5")  # greedy itself takes b2
    expect(tab.question).to_contain_text("Right")
    tab.button("Continue").click()
    tab.to_question()
    answer = tab.page.get_by_label("Your answer")
    answer.fill("nobody")
    answer.press("Enter")
    expect(tab.question).to_contain_text("No vertex is called")
    answer.fill("d6")
    answer.press("Enter")
    expect(tab.question).to_contain_text("Not quite. d6 lies on only 1 path")
    tab.press("End")
    expect(tab.page.get_by_test_id("score")).to_contain_text("1 of 2")


def test_number_set_and_choice_questions(tab):
    tab.open("short-detours").press("q")
    tab.to_question()
    tab.page.get_by_label("Your answer").fill("4")
    tab.press("Enter")
    expect(tab.question).to_contain_text("Count edges, not vertices")
    tab.open("trimming").press("q")
    tab.to_question()
    tab.click("e2")
    tab.button("Check").click()
    expect(tab.question).to_contain_text("Right")
    tab.open("oracle").press("q")
    tab.to_question()
    tab.button("None: stop here").click()
    expect(tab.question).to_contain_text("This path is broken")


def test_a_link_restores_an_uploaded_graph_in_a_fresh_browser_and_survives_a_reload(new_tab):
    tab = new_tab().open("graph")
    graph = nx.relabel_nodes(nx.cycle_graph(7), lambda v: HOSTILE if v == 1 else f"n{v}")
    graph.graph.update(s="n0", t="n3")
    tab.upload("ring.json", to_json(graph))
    expect(tab.editor).to_have_attribute("data-vertices", "7")
    tab.navigate("Oracles", "7 · The oracle")
    expect(tab.narration).to_contain_text("s = n0")
    tab.choose("f, the most failures", "f = 1")
    expect(tab.narration).to_contain_text("f = 1")
    tab.settle()
    tab.click(HOSTILE)
    expect(tab.narration).to_contain_text("vertex </script><img")
    tab.press("ArrowRight", "ArrowRight", "ArrowRight")
    story = tab.narration.inner_text()
    tab.button("Share").click()
    link = tab.page.get_by_label("Share link").input_value()

    other = new_tab().open(link)
    other.expect_step(3)
    assert other.narration.inner_text() == story
    assert other.marked("failed") == [HOSTILE]
    tab.page.reload()
    expect(tab.narration).to_have_text(story)
    expect(new_tab().open("oracle").narration).to_contain_text("s = S")


def test_a_damaged_link_says_so_and_shows_a_sample(tab):
    tab.open("pivots?v=1&graph=data:AAAA&step=banana")
    expect(tab.page.get_by_role("alert")).to_contain_text("cut short or damaged")
    tab.expect_step(0)


def test_a_graph_too_large_for_a_link_is_offered_as_a_file(tab):
    tab.open("graph")
    tab.page.get_by_role("tab", name="New").click()
    tab.choose("Generate", "Road-like graph")
    tab.page.get_by_role("spinbutton", name="Vertices").fill("1500")
    tab.button("Generate").click()
    expect(tab.page.get_by_text("a reload will drop it")).to_be_visible()
    tab.navigate(None, "Start")
    expect(tab.page.get_by_test_id("caption")).to_contain_text("of 1,500 vertices")
    tab.button("Share").click()
    with tab.page.expect_download() as download:
        tab.button("Download the graph").click()
    assert len(json.loads(download.value.path().read_text())["nodes"]) == 1500


def test_the_html_file_steps_and_quizzes_from_disk_with_no_network(new_tab, tmp_path):
    tab = new_tab().open("graph")
    tab.upload(
        "odd.json", to_json(nx.Graph([("a", HOSTILE), (HOSTILE, "b"), ("b", "c"), ("c", "a")]))
    )
    expect(tab.editor).to_have_attribute("data-vertices", "4")
    tab.navigate("Replacement paths", "Lessons 1–5 in one run")
    tab.export("Offline HTML").save_as(file := tmp_path / "story.html")

    offline = new_tab(offline=True).open(file.as_uri())
    offline.press("ArrowRight")
    offline.expect_step(1)
    expect(offline.narration).to_contain_text("Layer 1")
    offline.press("q")
    offline.to_question()
    offline.page.get_by_label("Your answer").fill("2")
    offline.press("Enter")
    expect(offline.question).to_contain_text("Right")
    assert offline.requests == [file.as_uri()]


def test_a_figure_keeps_the_step_and_the_dragged_positions(tab):
    tab.open("trimming").press("ArrowRight", "ArrowRight")
    first = tab.export("TikZ")
    tab.drag("b4", 0, 90)
    second = tab.export("TikZ")
    assert first.suggested_filename == "trimming-step-3.tex"
    before, after = (re.search(r".*\bb4\b.*", x.path().read_text())[0] for x in (first, second))
    assert before != after
    tab.expect_step(2)


def test_a_trace_reopens_with_its_settings(new_tab):
    trace = (
        new_tab().open("pivots?v=1&graph=sample:easy-to-miss&threshold=3").export("Trace (JSON)")
    )
    tab = new_tab().open("graph")
    tab.upload("trace.json", trace.path().read_bytes())
    tab.page.get_by_role("link", name="Open the lesson in this trace").click()
    tab.player.wait_for()
    tab.button("Forward").click()
    expect(tab.narration).to_contain_text("L + 1 = 4 of the 33 vertices")


def test_the_challenges_judge_clicks_and_edits(tab):
    tab.open("challenges?v=1&graph=sample:short-and-long-detours")
    tab.click("b3")
    tab.click("d4")
    expect(tab.narration).to_contain_text("as few as greedy’s 2")
    tab.page.get_by_role("radio", name="Do your worst").click()
    expect(tab.narration).to_contain_text("is possible")
    tab.page.get_by_role("radio", name="Force a long detour").click()
    expect(tab.editor).to_have_attribute("data-vertices", "11")
    tab.settle()
    tab.click("a2", "2")
    tab.button("Delete").click()
    expect(tab.editor).to_have_attribute("data-edges", "12")
    tab.button("Add edge").click()
    tab.click("a2")
    tab.click("b1")
    expect(tab.page.get_by_text("Solved. The edge from 0 to 1")).to_be_visible()
    tab.settle()
    tab.page.reload()
    expect(tab.page.get_by_text("Solved. The edge from 0 to 1")).to_be_visible()
