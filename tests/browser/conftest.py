"""One browser and one server for each worker. No page may have an error, or ask another host."""

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from degpart.export.offline import offline_page
from degpart.runs.run import Run

from ..samples import story_of
from ..serving import launch, serving
from ..support import tool_missing

PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        try:
            browser = launch(playwright, lean=True)
        except Error as error:
            tool_missing(f"NO BROWSER TEST RAN: no Chromium was found, and none could be installed. {error}")
        yield browser


@pytest.fixture(scope="session")
def server(browser):
    with serving() as server:
        yield server


@pytest.fixture(scope="session")
def idle_tab(browser, server):
    """It keeps a profile and its process alive, and with them Streamlit's scripts, loaded and compiled."""
    tab = browser.new_context().new_page()
    tab.goto(f"{server.url}/_stcore/health")
    return tab


@pytest.fixture
def new_page(browser):
    """Each page is another visitor, with a profile of their own unless it is given one."""
    to_close, trouble = [], []

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:")):
            trouble.append(request.url)

    def new_page(
        width=1366, height=768, color_scheme="light", reduced_motion="reduce", profile=None, **options
    ):
        page = (profile or browser.new_context(**options)).new_page()
        to_close.append(page if profile else page.context)
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(color_scheme=color_scheme, reduced_motion=reduced_motion)
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", trouble.append)
        page.on("request", watch)
        return page

    yield new_page
    for opened in to_close:
        opened.close()
    assert trouble == []


@pytest.fixture
def visit(new_page, server, idle_tab):
    """A test's first visitor gets the warm profile, with all that the test before left there wiped."""
    idle_tab.context.clear_cookies()
    idle_tab.evaluate("localStorage.clear()")
    warm = iter([idle_tab.context])

    def visit(path="/", **options):
        page = new_page(profile=next(warm, None), **options)
        page.goto(server.url + path)
        return page

    return visit


@pytest.fixture
def offline(new_page, tmp_path):
    def offline(run=None, **options):
        file = tmp_path / "walkthrough.html"
        file.write_text(offline_page(story_of(run or Run.of_example("three_blocks"))), "utf-8")
        page = new_page(offline=True, **options)
        page.goto(file.as_uri())
        return page

    return offline
