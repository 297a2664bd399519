"""One browser and one server for each worker. No page may have an error, or ask another host."""

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from degpart.export.offline import offline_page
from degpart.runs.run import Run

from ..samples import story_of
from ..serving import free_port, launch, serving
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
def spare_port():
    """For the servers that tests start. At one address, their scripts stay in the browser's cache."""
    return free_port()


@pytest.fixture(scope="session")
def idle_tabs(browser, server, tmp_path_factory):
    """Each keeps a profile and its process alive, with the scripts compiled there. One has no network."""
    (blank := tmp_path_factory.mktemp("idle") / "blank.html").touch()
    tabs = {offline: browser.new_context(offline=offline).new_page() for offline in (False, True)}
    tabs[False].goto(f"{server.url}/_stcore/health")
    tabs[True].goto(blank.as_uri())
    return tabs


@pytest.fixture
def profiles(idle_tabs, server, spare_port):
    """By whether they are offline, and without what earlier tests left in them."""
    for tab in idle_tabs.values():
        tab.context.clear_cookies()
        devtools = tab.context.new_cdp_session(tab)
        for origin in (server.url, f"http://127.0.0.1:{spare_port}", "file://"):
            devtools.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "local_storage"})
        devtools.detach()
    return {offline: tab.context for offline, tab in idle_tabs.items()}


@pytest.fixture
def new_page(browser, profiles):
    """A new tab. A stranger, or another device, gets a new profile too."""
    to_close, trouble = [], []

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:")):
            trouble.append(request.url)

    def new_page(width=1366, height=768, offline=False, stranger=False, device=None, **media):
        profile = (
            browser.new_context(offline=offline, **device or {}) if stranger or device else profiles[offline]
        )
        page = profile.new_page()
        to_close.append(page if profile is profiles[offline] else profile)
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(**{"reduced_motion": "reduce"} | media)
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", trouble.append)
        page.on("request", watch)
        return page

    yield new_page
    for opened in to_close:
        opened.close()
    assert trouble == []


@pytest.fixture
def visit(new_page, server):
    def visit(path="/", **options):
        page = new_page(**options)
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
