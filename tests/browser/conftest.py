import os
import warnings

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from benchmarks.rig import launch_browser, running_app
from detour_lab.export.request import Request
from detour_lab.export.writers import offline
from detour_lab.graphs.builtin.samples import DEFAULT
from detour_lab.settings.choices import Settings
from tests.browser.tab import Tab

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        try:
            launched = launch_browser(playwright)
        except Error as error:
            reason = (
                "BROWSER TESTS NOT RUN: install Chromium, or set DETOUR_LAB_BROWSER to its path."
            )
            if os.environ.get("CI"):
                pytest.fail(f"{reason}\n{error}")
            warnings.warn(reason, stacklevel=1)
            pytest.skip(reason)
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def address(browser):
    with running_app() as (address, _):
        yield address


@pytest.fixture
def new_tab(browser, request):
    """Each tab is a fresh browser context. None may raise an error or ask another host."""
    tabs = []

    def open_tab(site=None, **options):
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options})
        tabs.append(Tab(context.new_page(), lambda: site or request.getfixturevalue("address")))
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tracebacks = tab.page.get_by_test_id("stException").all_inner_texts()
        tab.page.context.close()
        assert not tracebacks
        assert not tab.errors
        elsewhere = [url for url in tab.requests if not url.startswith(("data:", "blob:", "file:"))]
        assert all(url.startswith(tab.address) for url in elsewhere)


@pytest.fixture
def tab(new_tab):
    return new_tab()


@pytest.fixture
def play(new_tab, tmp_path):
    """Opens a lesson from its offline file, which needs no server."""

    def open_lesson(lesson, **options):
        file = tmp_path / "lesson.html"
        file.write_bytes(offline.html(Request("", "", Settings.of_sample(DEFAULT), lesson)))
        return new_tab(**{"reduced_motion": "reduce", **options}).open(file.as_uri())

    return open_lesson
