"""One server under a class of real browser tabs, and under hundreds of different graphs."""

import asyncio
import random
import time
from statistics import median, quantiles

import psutil
from playwright.async_api import Error, Page, async_playwright, expect

from degpart.graphs.gallery import GALLERY
from degpart.story.text import count
from tests.serving import QUIET, chromium_paths, serving

from .browser import chromium, generate, open_generator
from .rows import Rows, at_most

VISITORS, ROUNDS, PAUSE = 30, 12, 10.0


class Visitor:
    """Loads an example and adds a part, in turns, and expects the player to show just that."""

    def __init__(self, page: Page, seed: int) -> None:
        self.page, self.rng = page, random.Random(seed)
        self.example = GALLERY["three_blocks"]
        self.waits: list[float] = []
        self.errors = 0
        page.on("pageerror", self.count_error)

    def count_error(self, error: Exception) -> None:
        print(error)
        self.errors += 1

    async def change(self, turn: int) -> None:
        if turn % 2:
            control = self.page.locator("button:has-text('Add a part'):visible")
        else:
            others = [other for other in GALLERY.values() if other.graph.title != self.example.graph.title]
            self.example = self.rng.choice(others)
            await self.page.locator(".st-key-example input").fill(self.example.graph.title)
            control = self.page.locator("[role=option]").first
            await control.wait_for()
        graph, parts = self.example.graph, len(self.example.p) + turn % 2
        await self.page.locator(".player").evaluate("(player) => player.classList.add('old')")
        start = time.perf_counter()
        await control.click(force=True)
        goal = await self.page.locator(".player:not(.old) .what").text_content()
        self.waits.append(time.perf_counter() - start)
        assert f"{len(graph.names)} vertices into {count(parts, 'part')}" in str(goal), goal
        await expect(self.page.locator(".stMain")).to_contain_text(graph.title)
        assert not await self.page.locator(".stException, .stAlert").count()

    async def attend(self, start: float) -> None:
        for turn in range(ROUNDS):
            await asyncio.sleep(start + turn * PAUSE - time.monotonic())
            try:
                await self.change(turn)
            except (AssertionError, Error) as error:
                self.count_error(error)


async def _lesson(url: str) -> list[Visitor]:
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=next(chromium_paths(), None), args=QUIET)
        visitors = []
        for seed in range(VISITORS):
            page = await browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
            await page.goto(url)
            await page.locator(".player .what").wait_for()
            visitors.append(Visitor(page, seed))
        now = time.monotonic()
        await asyncio.gather(*(visitor.attend(now + visitor.rng.uniform(0, PAUSE)) for visitor in visitors))
    return visitors


def thirty_visitors() -> Rows:
    with serving() as server:
        visitors = asyncio.run(_lesson(server.url))
        errors = sum(visitor.errors for visitor in visitors) + server.log.read_text().count("Traceback")
        busy = sum(psutil.Process(server.pid).cpu_times()[:2])
    waits = [wait for visitor in visitors for wait in visitor.waits]
    yield {
        "Changes": str(len(waits)),
        "Errors or wrong graphs": at_most(0, errors, "{}"),
        "Median": f"{median(waits):.2f} s",
        "95th percentile (target 3 s)": at_most(3, quantiles(waits, n=20)[-1], "{:.2f} s"),
        "Server's processor time": f"{busy:.0f} s",
    }


def server_memory() -> Rows:
    with serving() as server, chromium() as browser:
        page = open_generator(browser, server.url)
        for seed in range(1, 401):
            generate(page, 300, seed)
            if seed == 1 or seed % 50 == 0:
                resident = psutil.Process(server.pid).memory_info().rss
                yield {"Graphs of 300 vertices": str(seed), "Resident memory": f"{resident / 1e6:.0f} MB"}
