import os
import warnings

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from benchmarks.rig import launch_browser, running_app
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
def new_tab(browser, address):
    """Each tab is a fresh browser context. None may raise an error or ask another host."""
    tabs = []

    def open_tab(**options):
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options})
        tabs.append(Tab(context.new_page(), address))
        return tabs[-1]

    yield open_tab
    for tab in tabs:
        tracebacks = tab.page.get_by_test_id("stException").all_inner_texts()
        tab.page.context.close()
        assert not tracebacks
        assert not tab.errors
        assert all(url.startswith((address, "data:", "blob:", "file:")) for url in tab.requests)


@pytest.fixture
def tab(new_tab):
    return new_tab()
