"""A cold start: from launching the server until its first page is painted."""

import sys
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from tests.serving import CHECKOUT, serving

from .browser import chromium
from .rows import Rows, at_most

STARTS = 15
PAINTED = """async (sign) => {
    const roots = () => [document, ...[...document.querySelectorAll("*")].flatMap((e) => e.shadowRoot ?? [])];
    while (!roots().some((root) => root.querySelector(sign))) await new Promise((go) => setTimeout(go, 20));
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
}"""


def _seconds_until(sign: str, command: Sequence[str], browser: Browser) -> float:
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, start = context.new_page(), time.perf_counter()
        with serving(command) as server:
            page.goto(server.url, wait_until="commit")
            page.evaluate(PAINTED, sign)  # Playwright itself looks only every half second
            return time.perf_counter() - start


def cold_start() -> Rows:
    streamlit = (sys.executable, "-m", "streamlit", "run", str(Path(__file__).with_name("one_line.py")))
    with chromium() as browser:
        pairs = [
            (
                _seconds_until(".canvas[aria-busy=false]", CHECKOUT, browser),
                _seconds_until("[data-testid=stMarkdown] p", streamlit, browser),
            )
            for _ in range(STARTS)
        ]
    own, plain = map(median, zip(*pairs, strict=True))
    yield {
        "First picture": f"{own:.2f} s",
        "A page of one line": f"{plain:.2f} s",
        "Ratio (target 1.5)": at_most(1.5, own / plain),
    }
