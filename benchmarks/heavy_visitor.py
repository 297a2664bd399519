"""A visitor in a browser who does each heaviest thing in turn, at or past what a budget of 1 GB allows."""

import re
import time
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from playwright.sync_api import Locator, Page

from degpart.export.file_kinds import FILE_KINDS

from .browser import chromium, open_page
from .large_files import adjacency_matrix, listed, two_random_cycles

PATIENCE_MS = 600_000
REFUSAL = re.compile("MB to spare|lacks the memory|just now|or smaller")


class Attempt(NamedTuple):
    action: str
    outcome: str
    start: float
    end: float


def _press(page: Page, label: str) -> None:
    page.get_by_role("button", name=label, exact=True).first.click()


def _enter(page: Page, values: dict[str, object]) -> None:
    for label, value in values.items():
        page.get_by_role("spinbutton", name=label, exact=True).fill(str(value))
        page.keyboard.press("Tab")
        _wait_for_the_run(page)


def _wait_for_the_run(page: Page) -> None:
    page.wait_for_timeout(500)
    page.locator("[data-test-script-state=notRunning]").wait_for()


def _outcome(page: Page, success: Locator) -> str:
    """Wait for the sign of success, or for a refusal."""
    _wait_for_the_run(page)
    refusal = page.get_by_text(REFUSAL)
    success.or_(refusal).first.wait_for(state="attached")
    return "refused" if refusal.count() else "done"


def _upload(name: str, make: Callable[[], bytes], page: Page) -> str:
    page.get_by_role("radio", name="Upload").click()
    page.locator("input[type=file]").set_input_files(
        {"name": name, "mimeType": "text/plain", "buffer": make()}
    )
    return _outcome(page, page.get_by_test_id("stMain").get_by_text(re.compile(f"{name}.* edges")))


def _export(suffix: str, page: Page) -> str:
    _press(page, label := FILE_KINDS[suffix].label)
    if (outcome := _outcome(page, page.get_by_role("button", name=f"Save: {label}"))) == "done":
        with page.expect_download() as download:
            _press(page, f"Save: {label}")
        assert download.value.path().stat().st_size
    return outcome


def _search(p_2: int, page: Page) -> str:
    """Make the run stuck, and then have it searched for as long as the app allows."""
    while page.get_by_role("spinbutton", name="p₃").count() or page.get_by_label("p, with commas").count():
        _press(page, "Remove one")
        _wait_for_the_run(page)
    _enter(page, {"p₁": 0, "p₂": p_2})
    longer = page.get_by_role("button", name="Settle it")
    if longer.count():
        longer.click()
        _wait_for_the_run(page)
    return _outcome(page, page.get_by_text(re.compile("greedy pass gets stuck|is unknown whether")))


def _generate(n: int, delta: int, page: Page) -> str:
    page.get_by_role("radio", name="Generate").click()
    _enter(page, {"Vertices n": n, "Δ": delta})
    _press(page, "Generate")
    return _outcome(
        page, page.get_by_test_id("stMain").get_by_text(f"{n:,} vertices, {n * delta // 2:,} edges")
    )


def _deck(suffix: str, all_steps: bool, page: Page) -> str:
    _press(page, "Export")
    if all_steps:
        page.get_by_text("All steps").click()
    if suffix == ".gif":
        page.get_by_text("Data and other formats").click()
    _wait_for_the_run(page)
    outcome = _export(suffix, page)
    page.keyboard.press("Escape")
    return outcome


def _open(page: Page, name: str) -> None:
    page.goto(re.sub(r"(?<=/degpart)\b.*", f"/{name}", page.url))
    page.locator("[data-testid=stMain] button").first.wait_for(state="attached")
    _wait_for_the_run(page)


def _census(graphs: int, n: int, page: Page) -> str:
    _open(page, "census")
    _enter(page, {"Vertices n": n, "Graphs": graphs})
    _press(page, "Count")
    return _outcome(page, page.get_by_text(f"{graphs:,} graphs,"))


def _measure(page: Page) -> str:
    _open(page, "linear_time")
    page.get_by_role("radio", name="30 s").click()
    _press(page, "Measure")
    return _outcome(page, page.get_by_text("the sizes also end where"))


def _homework(students: int, page: Page) -> str:
    _open(page, "practice")
    page.get_by_role("button", name="Homework").click()
    _enter(page, {"Students, without a roster": students})
    _press(page, "Make the sheets")
    return _outcome(page, page.get_by_role("button", name="Save: sheets"))


def _edges(m: int) -> bytes:
    return listed(two_random_cycles(m // 2))


ACTIONS: dict[str, Callable[[Page], str]] = {
    "Upload 2,000,000 edges": partial(_upload, "largest", partial(_edges, 2_000_000)),
    "Upload 700,000 edges": partial(_upload, "larger", partial(_edges, 700_000)),
    "Upload 350,000 edges": partial(_upload, "large", partial(_edges, 350_000)),
    "Export it as GraphML": partial(_export, ".graphml"),
    "Export its trace": partial(_export, ".jsonl"),
    "Export its saved run": partial(_export, ".run.json"),
    "Search it with p = (0, 0)": partial(_search, 0),
    "Generate 200,000 edges": partial(_generate, 100_000, 4),
    "Upload a matrix of 2,000 rows": partial(_upload, "matrix", partial(adjacency_matrix, 2000)),
    "Generate 2,000 vertices, Δ = 10": partial(_generate, 2000, 10),
    "Export its slides as PowerPoint": partial(_deck, ".pptx", False),
    "Search it with p = (0, 2)": partial(_search, 2),
    "Generate 100 vertices": partial(_generate, 100, 3),
    "Export all its steps as a GIF": partial(_deck, ".gif", True),
    "Census of 130,000 graphs": partial(_census, 130_000, 4),
    "Census of 60,000 graphs": partial(_census, 60_000, 4),
    "Measure for 30 s": _measure,
    "Homework for 1,000 students": partial(_homework, 1000),
}


def do_each_heaviest_thing(url: str) -> list[Attempt]:
    attempts = []
    with chromium() as browser:
        page = open_page(browser, url)
        page.set_default_timeout(PATIENCE_MS)
        for action, do in ACTIONS.items():
            start = time.monotonic()
            attempts.append(Attempt(action, do(page), start, time.monotonic()))
    return attempts
