"""Time the site: its first picture, the loading of Python, and the answers to a student."""

import gzip
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from urllib.parse import urlsplit

from playwright.sync_api import Browser, Page

from degpart.graphs.generators import random_regular
from degpart.runs.link import query_of
from degpart.runs.run import Run
from degpart.site.building import write_site
from tests.serving import SUB_PATH, FileServer, serving_files

from .browser import CLICK_TO_PAINT, chromium, edit_times, generate, move_times
from .rows import TableRows, format_against_target

VISITS = 7
PICTURE = "document.querySelector('[data-component]')?.shadowRoot?.querySelector('.canvas[aria-busy=false]')"
PYTHON = "document.body?.dataset.python === 'idle' && !degpartOutbox.messages.length"
SECONDS_UNTIL = """async (condition) => {
    while (!eval(condition)) await new Promise((go) => setTimeout(go, 10));
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return performance.now() / 1000;
}"""

Measurement = tuple[str, float, list[float]]
"""What was measured, its target, and the values."""


def _open(browser: Browser, url: str) -> Page:
    page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
    page.goto(url, wait_until="commit")
    return page


def _megabytes_gzipped(site: FileServer) -> float:
    paths = (site.folder / urlsplit(path).path.removeprefix(f"{SUB_PATH}/") for path in site.downloads)
    files = (path / "index.html" if path.is_dir() else path for path in paths)
    return sum(len(gzip.compress(file.read_bytes())) for file in files) / 1e6


def _first_visits(browser: Browser, site: FileServer) -> Iterator[Measurement]:
    pictures, steps, pythons, megabytes = [], [], [], []
    for _ in range(VISITS):
        site.downloads.clear()
        page = _open(browser, f"{site.url}/")
        pictures.append(page.evaluate(SECONDS_UNTIL, PICTURE))
        steps.append(page.get_by_role("button", name="Next step").evaluate(CLICK_TO_PAINT) / 1000)
        pythons.append(page.evaluate(SECONDS_UNTIL, PYTHON))
        page.wait_for_function("navigator.serviceWorker.controller")
        megabytes.append(_megabytes_gzipped(site))
        page.context.close()
    yield "First picture, s", 1, pictures
    yield "A step while Python loads, s", 0.05, steps
    yield "Python has answered, s", 8, pythons
    yield "All that a first visit downloads, MB gzipped", 15, megabytes


def _answers(browser: Browser, site: FileServer) -> Iterator[Measurement]:
    page = _open(browser, f"{site.url}/")
    page.get_by_role("radio", name="Generate").click()
    yield "The walkthrough of 30 vertices, s", 0.5, [generate(page, 30, seed) for seed in range(1, 12)]
    run = Run(random_regular(30, 3, 1), (0, 1))
    page.goto(f"{site.url}/practice/?{query_of(run)}&task=run&exercise=10")
    yield "A click in Carry it out, s", 0.2, move_times(page, run)
    page.goto(f"{site.url}/draw/?{query_of(run)}")
    yield (
        "An edit in Draw, s",
        0.2,
        [answered for _, answered in edit_times(page, list(run.graph.edges[:20]))],
    )


def in_the_browser() -> TableRows:
    with tempfile.TemporaryDirectory() as folder:
        write_site(Path(folder), lambda _: None)
        with serving_files(Path(folder)) as site, chromium() as browser:
            for what, target, values in (*_first_visits(browser, site), *_answers(browser, site)):
                yield {
                    "Measured": what,
                    "Target": f"{target:g}",
                    "Median": format_against_target(target, median(values)),
                    "Largest": f"{max(values):.2f} of {len(values)}",
                }
