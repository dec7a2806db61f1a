import pytest
from playwright.sync_api import expect

from detour_lab.lessons.catalogue import LESSONS

OVERFLOWING = """(root) => {
  const {player} = root, bad = [];
  for (let step = 0; step < player.steps.length; step++) {
    player.go(step);
    for (const part of root.querySelectorAll(".words, .code, .transport")) {
      if (part.scrollHeight > part.clientHeight + 3 || part.scrollWidth > part.clientWidth + 1) {
        bad.push(`${step} ${part.className}`);
      }
    }
  }
  return bad;
}"""


@pytest.mark.parametrize("route", LESSONS)
def test_a_cold_deep_link_opens_a_lesson_that_fits_a_projector(tab, route):
    tab.open("" if route == "start" else route)
    expect(tab.page.get_by_role("heading", name=LESSONS[route].title)).to_be_visible()
    box = tab.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    assert tab.player.evaluate(OVERFLOWING) == []


def test_stepping_by_buttons_keys_scrubber_and_play_never_calls_python(tab):
    tab.open("trimming")
    sent, last = len(tab.sent), int(tab.player.get_attribute("data-steps")) - 1
    tab.press("ArrowRight", "ArrowRight", "PageDown", "ArrowLeft", "r")
    tab.expect_step(2)
    for name, step in (
        ("Last", last),
        ("Back", last - 1),
        ("First", 0),
        ("Forward", 1),
        ("First tree", 3),
    ):
        tab.button(name).click()
        tab.expect_step(step)
    tab.page.get_by_role("slider", name="Step", exact=True).fill(str(last - 3))
    tab.page.get_by_label("Speed").select_option("8")
    tab.player.focus()
    tab.press("Space")
    tab.expect_step(last)
    expect(tab.narration).to_contain_text("same 5 paths")
    tab.press("d")
    assert int(tab.player.get_attribute("data-steps")) > last + 1
    expect(tab.narration).to_contain_text("same 5 paths")
    assert len(tab.sent) == sent


def test_clicking_an_edge_of_p_shows_its_detour(tab):
    tab.open("")
    tab.click("3", "4")
    expect(tab.narration).to_contain_text("Without v₃→v₄")
    assert tab.marked("detour") == ["c1", "c2"]


def test_zoom_and_drags_survive_steps_settings_and_pages(tab):
    tab.open("trimming")
    start = tab.place("b4")
    tab.drag("b4", 30, 60)
    dragged = tab.place("b4")
    assert dragged[1] > start[1] + 40
    tab.button("Zoom in").click()
    zoomed = tab.place("b4")
    assert zoomed != dragged
    tab.press("End")
    tab.page.get_by_role("radio", name="Phase trees").click()
    expect(tab.narration).to_contain_text("plain BFS")
    tab.press("Home")  # the keys come back to the player after a click on a control
    tab.expect_step(0)
    assert tab.place("b4") == pytest.approx(zoomed, abs=1)
    tab.navigate("Replacement paths", "4 · Pivots")
    expect(tab.narration).to_contain_text("We want a small set R")
    tab.settle()
    assert tab.place("b4") == pytest.approx(dragged, abs=2)
    assert tab.open(tab.page.url).place("b4") == pytest.approx(dragged, abs=2)


def test_selecting_a_row_draws_its_replacement_path(tab):
    tab.open("long-detours").press("End")
    tab.page.get_by_role("row", name="v₈→v₉").click()
    tab.page.mouse.move(0, 0)
    assert tab.marked("long") == ["d2", "d3", "d4", "d5", "d6"]
    tab.page.get_by_text("The whole table").click()
    expect(tab.page.get_by_test_id("stDataFrame")).to_contain_text("replacement length")
    assert tab.marked("long") == ["d2", "d3", "d4", "d5", "d6"]


def test_a_large_tree_folds_and_its_nodes_light_their_paths(tab):
    tab.open("ft-trees?v=1&graph=sample:two-failures&f=3").press("End")
    nodes = tab.player.locator(".tree .node")
    before = nodes.count()
    tab.page.get_by_role("button", name="Unfold").first.click()
    assert nodes.count() > before
    nodes.nth(1).click()
    expect(tab.page.get_by_test_id("caption")).to_contain_text("Without edge")


def test_clicks_fail_and_repair_and_an_edge_of_h_opens_its_walk(tab):
    tab.open("oracle?v=1&graph=sample:two-failures&failures=[]")
    tab.click("S", "A")
    tab.click("C")
    expect(tab.narration).to_contain_text(
        "edge S–A and vertex C have failed, and the oracle answers ∞"
    )
    tab.click("C")
    expect(tab.narration).to_contain_text("edge S–A has failed")
    tab.button("Dijkstra on H").click()
    tab.press("ArrowLeft")
    tab.settle()
    tab.click("N", "T")
    expect(tab.narration).to_contain_text("FT(N, T)")


def test_the_canvas_follows_the_theme(new_tab):
    brightness = []
    for scheme in ("light", "dark"):
        tab = new_tab(color_scheme=scheme).open("pivots")
        brightness.append(tab.player.evaluate("root => root.player.view.theme.roles.plain.fill"))
    light, dark = (sum(map(int, colour[4:-1].split(","))) for colour in brightness)
    assert dark < 200 < 700 < light


def test_a_tablet_shows_everything_without_sideways_scrolling(new_tab):
    tab = new_tab(viewport={"width": 820, "height": 1180}).open("short-detours")
    box = tab.player.bounding_box()
    assert box["x"] + box["width"] <= 820
    assert box["y"] + box["height"] <= 1180
    assert tab.player.evaluate(OVERFLOWING) == []
