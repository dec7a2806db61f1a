from playwright.sync_api import expect


def test_the_cost_page_measures_what_is_chosen_and_fits_a_phone(new_tab):
    tab = new_tab(viewport={"width": 390, "height": 844})
    tab.page.goto(f"{tab.address}/cost")
    chart = tab.page.get_by_test_id("stVegaLiteChart").first
    expect(chart).to_contain_text("the guided search (slope")
    assert chart.locator("g.mark-line").first.bounding_box()["width"] > 220
    dense = tab.page.get_by_role("radio", name="Dense graphs")
    expect(dense).to_be_in_viewport(ratio=1)
    dense.click()
    expect(tab.page.get_by_text("the oracle wins")).to_be_visible()
    expect(tab.page.get_by_text("Checked independently")).to_be_visible()
