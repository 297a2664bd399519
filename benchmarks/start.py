"""Time a cold start, from launching the server until its first page is painted."""

import sys
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from tests.serving import CHECKOUT, serving

from .browser import chromium
from .rows import TableRows, format_against_target

STARTS = 45
PICTURE, LAST_CONTROL = ".canvas[aria-busy=false]", "[data-testid=stCheckbox] input"
ONE_LINE = "[data-testid=stMarkdown] p"
PAINTED = """async (selector) => {
    const roots = () => [document, ...[...document.querySelectorAll("*")].flatMap((e) => e.shadowRoot ?? [])];
    const isThere = () => roots().some((root) => root.querySelector(selector));
    while (!isThere()) await new Promise((go) => setTimeout(go, 20));
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
}"""


def _seconds_until(selectors: Sequence[str], command: Sequence[str], browser: Browser) -> list[float]:
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, start, seconds = context.new_page(), time.perf_counter(), []
        with serving(command) as server:
            page.goto(server.url, wait_until="commit")
            for selector in selectors:
                page.evaluate(PAINTED, selector)  # Playwright itself looks only every half second
                seconds.append(time.perf_counter() - start)
        return seconds


def cold_start() -> TableRows:
    streamlit = (sys.executable, "-m", "streamlit", "run", str(Path(__file__).with_name("one_line.py")))
    with chromium() as browser:
        starts = [
            _seconds_until([PICTURE, LAST_CONTROL], CHECKOUT, browser)
            + _seconds_until([ONE_LINE], streamlit, browser)
            for _ in range(STARTS)
        ]
    picture, controls, plain = map(median, zip(*starts, strict=True))
    yield {
        "First picture": f"{picture:.2f} s",
        "A page of one line": f"{plain:.2f} s",
        "Ratio (target 2)": format_against_target(2, picture / plain),
        "The sidebar's controls": f"{controls:.2f} s",
    }
