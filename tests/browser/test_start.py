"""Start on a weighted graph, as a visitor meets it."""

from playwright.sync_api import expect


def test_a_click_reveals_one_cost_and_the_switch_counts_edges_instead(tab):
    tab.open("?v=2&graph=sample:priced-roads")
    tab.click("C", "D")
    expect(tab.narration).to_contain_text("9 more than P: 21 in all")
    expect(
        tab.player.get_by_text("?", exact=True).and_(tab.player.locator("td, td *"))
    ).to_have_count(4)

    tab.press("Home")
    tab.button("Colour P by cost of loss").click()
    expect(tab.narration).to_contain_text("at C–D, adds 9")

    tab.page.get_by_role("radio", name="Count edges").click()
    tab.expect_setting("start_weighted", "false")
    expect(tab.player).to_contain_text("edges")
    expect(tab.narration).not_to_contain_text("adds 9")
