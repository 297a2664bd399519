"""The main ways through the product in Firefox, by Marionette: Playwright drives only its own build."""

import shutil

import pytest
from marionette_driver import Wait
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.runs.run import Run

from ..support import tool_missing

# The components stand in shadow roots, which a selector does not enter.
FIND = """
const roots = [document, ...[...document.querySelectorAll("*")].map((e) => e.shadowRoot).filter(Boolean)];
const find = (selector) => roots.map((root) => root.querySelector(selector)).find(Boolean);
"""
INK = """
const canvas = find(".canvas:not([aria-busy=true]) canvas");
const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
return pixels && new Set(new Uint32Array(pixels.buffer)).size > 100 && canvas.toDataURL();
"""


class Tab:
    def __init__(self, driver):
        self.driver = driver

    def open(self, url):
        self.driver.navigate(url)

    def run(self, script, *arguments):
        return self.driver.execute_script(FIND + script, arguments, sandbox=None)

    def wait(self, script, *arguments):
        wait = Wait(None, timeout=60, interval=0.1)
        return wait.until(lambda _: self.run(script, *arguments), message=f"{script} {arguments}")

    def shows(self, words):
        self.wait("return find('.degpart [role=status]')?.textContent.includes(arguments[0])", words)

    def picture(self):
        return self.wait(INK)

    def click(self, selector, right=0):
        """With the real pointer, this far to the right of the middle."""
        box = self.wait(
            "const box = find(arguments[0])?.getBoundingClientRect(); return box?.width && box.toJSON()",
            selector,
        )
        x, y = round(box["x"] + box["width"] / 2 + right), round(box["y"] + box["height"] / 2)
        mouse = self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        mouse.pointer_move(x, y).click().perform()

    def type(self, keys):
        self.driver.actions.sequence("key", "keyboard").send_keys(keys).perform()


@pytest.fixture(scope="module")
def tab(tmp_path_factory):
    path = shutil.which("firefox-esr") or shutil.which("firefox")
    if not path:
        tool_missing("No Firefox was found.")
    folder = tmp_path_factory.mktemp("firefox")
    calm = {"ui.prefersReducedMotion": 1}
    driver = Marionette(bin=path, port=0, headless=True, prefs=calm, gecko_log=str(folder / "log"))
    try:
        driver.start_session()
        driver.set_window_rect(width=1366, height=850)
        yield Tab(driver)
    finally:
        driver.cleanup()


def test_the_walkthrough_steps_and_keeps_its_place_in_the_address(tab, server):
    tab.open(server.url + "/?example=petersen")
    tab.shows("10 vertices")
    first = tab.picture()
    tab.click("[data-action=next]")
    tab.type(Keys.END)
    tab.shows("Verified")
    tab.wait(f"return (() => {{{INK}}})() !== arguments[0]", first)
    tab.open(tab.wait("return location.search.includes('at=apart') && location.href"))
    tab.shows("Verified")


def test_a_drawing_goes_to_the_walkthrough(tab, server):
    tab.open(server.url + "/draw")
    tab.picture()
    tab.click("[data-action=clear]")
    for right in [-200, 200, -200, 200]:
        tab.click(".canvas canvas", right)
    tab.shows("Vertices: 2. Edges: 1.")
    tab.click("[data-action=regular]")
    tab.shows("3-regular")
    tab.click("[data-action=use]")
    tab.shows("split 6 vertices")


def test_the_site_runs_a_graph_of_ones_own_and_keeps_it_over_a_reload(tab, site):
    tab.open(site.url + "/")
    tab.shows("The goal")
    tab.picture()
    tab.click('[aria-label="A graph\'s name"]')
    tab.type("Heawood" + Keys.ENTER)
    tab.shows("14 vertices")
    tab.click("[data-action=next]")
    tab.type(Keys.END)
    tab.shows("Verified")
    tab.wait("return location.search.includes('at=apart')")
    tab.driver.refresh()
    tab.shows("Verified")
    tab.click("[data-page=practice]")
    tab.shows("Which case is this?")
    tab.click(".answers button:nth-child(2)")
    tab.wait("return find('.verdict.good')")


def test_the_offline_file_opens_at_a_stage_and_finds_a_vertex(tab, tmp_path):
    file = tmp_path / "run.html"
    file.write_bytes(FILE_KINDS[".html"].data(ExportRequest(Run.of_example("three_blocks"))))
    tab.open(file.as_uri() + "#stage=(z,%20X)")
    tab.shows("the fewest is k = 1")
    tab.picture()
    tab.click(".opener")
    tab.click(".find input")
    tab.type("14" + Keys.ENTER)
    tab.shows("14 joins")
