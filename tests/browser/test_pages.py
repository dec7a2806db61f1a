from playwright.sync_api import expect

TABLE = b"station1;station2;line;time\nA;**B**;7;1,5\n**B**;C;7;2\nA;A;7;1\n"


def test_an_upload_shows_how_it_was_read_and_can_be_read_otherwise(tab):
    tab.open("graph").upload("tube.csv", TABLE)
    facts = tab.page.locator(".facts")
    expect(facts).to_contain_text("Weightstime")
    tab.choose("Weights", "line")
    expect(facts).to_contain_text("Weightsline")
    tab.choose("Direction", "directed")
    expect(facts).to_contain_text("directed (as chosen)")
    tab.navigate("Replacement paths", "1 · The shortest path")
    expect(tab.page.get_by_text("counts edges and ignores weights")).to_be_visible()
    tab.button("Forward").click()
    expect(tab.narration).to_contain_text("Layer 1")


def test_bad_input_gets_a_message_and_the_graph_stays(tab):
    tab.open("graph")
    tab.page.get_by_label("Or paste one").fill("a b 1\nb c nan")
    tab.button("Read the text").click()
    expect(tab.page.get_by_role("alert")).to_contain_text("ine 2")
    expect(tab.editor).to_have_attribute("data-vertices", "36")
    tab.navigate(None, "Start")
    tab.player.wait_for()
    tab.choose("s", "s = 14")
    expect(tab.page.get_by_role("alert")).to_contain_text("both 14")
    tab.choose("t", "t = 3")
    expect(tab.narration).to_contain_text("3 edges")
    tab.choose("s", "s = 9")
    expect(tab.page.get_by_role("alert")).to_contain_text("No path leads from 9 to 3")
    expect(tab.narration).to_contain_text("3 edges")
    tab.button("Use that pair").click()
    expect(tab.narration).not_to_contain_text("3 edges")


def test_an_oracle_too_large_offers_settings_that_fit(tab):
    tab.page.goto(f"{tab.address}/oracle?v=1&graph=network:sndlib/germany50&f=4&hops=12")
    expect(tab.page.get_by_role("alert")).to_contain_text("tree nodes")
    tab.page.get_by_role("button", name="Use f =").click()
    expect(tab.narration).to_contain_text("the oracle answers", timeout=90_000)


def test_drawing_a_graph_reaches_the_table_the_download_and_the_lessons(tab):
    tab.open("graph")
    tab.page.get_by_role("tab", name="New").click()
    tab.button("Draw a directed graph").click()
    expect(tab.editor).to_have_attribute("data-vertices", "2")
    tab.page.get_by_role("tab", name="Edge table").click()
    tab.settle()
    x, y = tab.place("s", "t")
    tab.button("Add vertex").click()
    tab.page.mouse.click(x, y - 120)
    tab.page.mouse.click(x, y + 120)
    expect(tab.editor).to_have_attribute("data-vertices", "4")
    tab.button("Undo").click()
    expect(tab.editor).to_have_attribute("data-vertices", "3")
    tab.button("Add edge").click()
    for vertex in ("s", "n1", "n1", "t"):
        tab.click(vertex)
    expect(tab.editor).to_have_attribute("data-edges", "3")
    tab.button("Select").click()
    tab.click("n1")
    tab.editor.get_by_label("Name").fill("=top")
    tab.button("Rename").click()
    expect(tab.page.locator("td", has_text="=top")).to_have_count(2)

    tab.settle()
    grid = tab.page.get_by_test_id("data-grid-canvas")
    grid.dblclick(position={"x": grid.bounding_box()["width"] - 40, "y": 52}, force=True)
    tab.page.locator("textarea.gdg-input").fill("7")
    tab.press("Enter")
    tab.page.wait_for_function(
        "root => root.editor.scene.edges.some(({weight}) => weight === '7')",
        arg=tab.editor.element_handle(),
    )
    tab.page.get_by_role("button", name="Download").first.click()
    with tab.page.expect_download() as download:
        tab.button("CSV").click()
    assert "'=top" in download.value.path().read_text("utf-8-sig")
    tab.page.reload()
    expect(tab.editor).to_have_attribute("data-edges", "3")
    tab.navigate(None, "Start")
    tab.button("Forward").click()
    expect(tab.narration).to_contain_text("v₀ → =top → v₁")


def test_rolling_again_changes_the_sample_and_the_chart_marks_greedy(tab):
    tab.open("randomized")
    tab.button("The sample").click()
    expect(tab.narration).to_contain_text("Seed 10")
    tab.button("Roll again").click()
    expect(tab.narration).to_contain_text("Seed 11")
    expect(tab.page.get_by_test_id("stVegaLiteChart")).to_contain_text("greedy")
    tab.page.get_by_role("radio", name="Oracle").click()
    expect(tab.player).to_contain_text("Side by side")
    expect(tab.page.get_by_text("this query’s answer")).to_be_attached()
    tab.page.reload()
    expect(tab.player).to_contain_text("7, greedy")


def test_the_cost_page_measures_each_experiment(tab):
    tab.page.goto(f"{tab.address}/cost")
    expect(tab.page.get_by_test_id("stVegaLiteChart")).to_contain_text("slope")
    for name, finding in (
        ("Why L = √n", "least work measured"),
        ("The oracle", "does not pay"),
        ("Critical paths", "makes greedy affordable"),
    ):
        tab.page.get_by_role("radio", name=name).click()
        expect(tab.page.get_by_text(finding)).to_be_visible()


def test_one_click_loads_a_counterexample(tab):
    tab.page.goto(f"{tab.address}/paper-notes")
    tab.button("Load the example").first.click()
    expect(tab.narration).to_contain_text("at most L = 2 edges")
    assert "/short-detours" in tab.page.url
