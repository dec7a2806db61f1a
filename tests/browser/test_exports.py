"""The Export menu's options, and homework from the page."""

from zipfile import ZipFile

from pypdf import PdfReader


def test_a_chapter_a_bare_figure_and_homework_can_be_downloaded(new_tab):
    tab = new_tab().open("practice")
    page = tab.page
    page.get_by_test_id("stPopoverButton").filter(has_text="Homework").click()
    page.get_by_test_id("stForm").get_by_label("Copies").fill("1")
    with page.expect_download(timeout=60_000) as download:
        tab.button("Download homework").click()
    assert ZipFile(download.value.path()).namelist() == ["sheet-01.pdf", "keys.pdf"]

    tab.press("Escape")
    tab.go_to("what-if")
    captioned = tab.export("TikZ").path().read_text()
    tab.button("Export").click()
    page.get_by_label("With its caption").uncheck()
    page.get_by_label("this chapter only").check()
    page.get_by_label("Copies").fill("1")
    page.get_by_label("Seed").press_sequentially("0")  # also a key of the player's
    seed = page.get_by_label("Seed").input_value()
    assert len(seed) == 2
    with page.expect_download(timeout=60_000) as download:
        tab.button("Homework").click()
    assert download.value.suggested_filename == f"homework-seed-{int(seed)}.zip"

    assert "The narration" in captioned
    assert "The narration" not in tab.export("TikZ").path().read_text()
    slides = tab.export("PDF slides")
    assert slides.suggested_filename == "what-if-chapter-1.pdf"
    steps = tab.player.evaluate(
        "({player}) => player.steps.filter(({chapter}) => chapter === player.frame.chapter).length"
    )
    assert len(PdfReader(slides.path()).pages) == steps
