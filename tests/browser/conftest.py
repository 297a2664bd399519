"""One browser and one server for all these tests. No page may have an error, or ask another host."""

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from degpart.export.file_kinds import FILE_KINDS, Screen
from degpart.runs.run import Run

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


@pytest.fixture
def new_page(browser):
    contexts, trouble = [], []

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:")):
            trouble.append(request.url)

    def new_page(width=1366, height=768, **options):
        options = {"reduced_motion": "reduce"} | options
        contexts.append(browser.new_context(viewport={"width": width, "height": height}, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", trouble.append)
        page.on("request", watch)
        return page

    yield new_page
    for context in contexts:
        context.close()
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
        file.write_text(FILE_KINDS[".html"].write(Screen(run or Run.of_example("three_blocks"))), "utf-8")
        page = new_page(offline=True, **options)
        page.goto(file.as_uri())
        return page

    return offline
