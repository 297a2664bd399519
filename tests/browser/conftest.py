"""One browser and one server for each worker. No page may have an error, or ask another host."""

import shutil
import subprocess
import sys
from collections import defaultdict
from functools import cache
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import Error, expect, sync_playwright

from degpart.export.offline import offline_page
from degpart.runs.run import Run

from ..samples import story_of
from ..serving import free_port, launch, serving, serving_files
from ..support import tool_missing

PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)
WITHOUT_FADING = """{
    const sheet = new CSSStyleSheet();
    sheet.insertRule("[data-testid] {transition: none !important}");
    sheet.insertRule("[data-stale=true] {opacity: 1 !important}");
    document.adoptedStyleSheets.push(sheet);
}"""
"""Streamlit fades every element at every run, and without a GPU those frames are dear."""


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
def site_folder(tmp_path_factory):
    if not shutil.which("npm"):
        tool_missing("The site cannot be built without npm.")
    folder = tmp_path_factory.mktemp("site")
    subprocess.run(
        [sys.executable, "-c", "from degpart.cli import main; exit(main())", "site", "-o", folder], check=True
    )
    return folder


@pytest.fixture
def site(site_folder):
    """Serve the site on a port of its own, so that no browser has any of it yet."""
    with serving_files(site_folder) as server:
        yield server


@pytest.fixture(scope="session")
def spare_port():
    """Return one port for all the servers that tests start, so that the browser's cache serves them all."""
    return free_port()


@pytest.fixture(scope="session")
def idle_tab(browser, tmp_path_factory):
    """Keep a tab open in each kind of profile, so that its process lives on with its compiled scripts."""
    (blank := tmp_path_factory.mktemp("idle") / "blank.html").touch()

    @cache
    def idle_tab(offline, phone):
        tab = new_profile(browser, offline, phone).new_page()
        tab.goto(blank.as_uri())
        return tab

    return idle_tab


def new_profile(browser, offline, phone):
    profile = browser.new_context(offline=offline, has_touch=phone, is_mobile=phone)
    profile.add_init_script(WITHOUT_FADING)
    return profile


@pytest.fixture
def new_page(browser, idle_tab):
    """Return a function that opens a tab without cookies or storage. A `stranger` gets a new profile."""
    to_close, trouble, origins = [], [], defaultdict(set)

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:")):
            trouble.append(request.url)

    def new_page(width=1366, height=768, offline=False, phone=False, stranger=False, **media):
        if stranger:
            to_close.append(profile := new_profile(browser, offline, phone))
            page = profile.new_page()
        else:
            tab = idle_tab(offline, phone)
            to_close.append(page := tab.context.new_page())
            page.on("framenavigated", lambda frame: origins[tab].add(origin_of(frame.url)))
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(**{"reduced_motion": "reduce"} | media)
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", trouble.append)
        page.on("request", watch)
        return page

    yield new_page
    for opened in to_close:
        opened.close()
    for tab, visited in origins.items():
        forget(tab, visited)
    assert trouble == []


def origin_of(url):
    address = urlsplit(url)
    return f"{address.scheme}://{address.netloc}"


def forget(tab, origins):
    tab.context.clear_cookies()
    devtools = tab.context.new_cdp_session(tab)
    for origin in origins:
        devtools.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "local_storage"})
    devtools.detach()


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
