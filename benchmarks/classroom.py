"""Measure one server: its response time and memory under a whole class, and after hundreds of graphs."""

import asyncio
import itertools
import random
import time
from collections.abc import Callable
from statistics import median, quantiles

import psutil
from playwright.async_api import async_playwright
from websockets.asyncio.client import connect

from degpart.graphs.catalog.lookup import label_of
from degpart.graphs.gallery import FIRST_EXAMPLE, GALLERY
from degpart.visit.hosting import DEFAULT_BUDGET
from degpart.wording import count
from tests.serving import QUIET, chromium_paths, serving

from .browser import chromium, generate, open_generator
from .heavy_visitor import Attempt, do_each_heaviest_thing
from .memory_log import logging_memory, megabytes
from .rows import TableRows, format_against_target
from .visitors import BrowserVisitor, SocketVisitor

TABS, CLIENTS = 4, 26
"""Most visitors are bare clients, since thirty tabs would take far more processor time than the server."""
ROUNDS, SECONDS_PER_ROUND = 12, 10.0
SUB_PATH = "degpart"


async def _act_as_visitor(
    visitor: BrowserVisitor | SocketVisitor, seed: int, goes_on: Callable[[], bool]
) -> list[float]:
    """Load an example and add a part to it, in turns, and return the seconds that each change took.

    Being shown anything but the run that was asked for ends the benchmark.
    """
    rng, key, waits = random.Random(seed), FIRST_EXAMPLE, []
    start = time.monotonic() + rng.uniform(0, SECONDS_PER_ROUND)
    for turn in itertools.count():
        if turn >= ROUNDS and not goes_on():
            break
        await asyncio.sleep(start + turn * SECONDS_PER_ROUND - time.monotonic())
        if turn % 2 == 0:
            key = rng.choice([other for other in GALLERY if other != key])
            parts = len(GALLERY[key].p)
            shown = await visitor.load(label_of(GALLERY[key].graph.title))
        else:
            parts = len(GALLERY[key].p) + 1
            shown = await visitor.add_a_part()
        graph = GALLERY[key].graph
        assert shown.text.startswith(graph.title), shown
        assert f"{len(graph.names)} vertices into {count(parts, 'part')}" in shown.text, shown
        waits.append(shown.seconds)
    return waits


async def _run_all_visitors(
    url: str, heavy_visitor: Callable[[str], list[Attempt]]
) -> tuple[list[list[float]], list[Attempt]]:
    """Return each visitor's waiting times, and the attempts of a heavy visitor, whom they all outstay."""
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=next(chromium_paths(), None), args=QUIET)
        visitors: list[BrowserVisitor | SocketVisitor] = []
        for _ in range(TABS):
            page = await browser.new_page(viewport={"width": 1366, "height": 768})
            await page.goto(url)
            await page.locator(".player .what").wait_for()
            visitors.append(BrowserVisitor(page))
        for _ in range(CLIENTS):
            client = SocketVisitor(
                await connect(f"ws{url.removeprefix('http')}/_stcore/stream", max_size=None, proxy=None)
            )
            await client.rerun()
            visitors.append(client)
        heavy = asyncio.create_task(asyncio.to_thread(heavy_visitor, url))
        waits = await asyncio.gather(
            *(_act_as_visitor(each, seed, lambda: not heavy.done()) for seed, each in enumerate(visitors))
        )
        return waits, await heavy


def thirty_visitors() -> TableRows:
    """Measure how long visitors wait for a change while they all use one server."""
    with serving() as server:
        waits, _ = asyncio.run(_run_all_visitors(server.url, heavy_visitor=lambda url: []))
    return _rows_of_waits(waits)


def with_a_heavy_visitor() -> TableRows:
    """Measure the same on a shared server, with one more visitor who does each heaviest thing in turn."""
    with serving(STREAMLIT_SERVER_BASE_URL_PATH=SUB_PATH) as server, logging_memory(server.pid) as log:
        waits, attempts = asyncio.run(_run_all_visitors(f"{server.url}/{SUB_PATH}", do_each_heaviest_thing))
    for attempt in attempts:
        yield {
            "The heavy visitor": attempt.action,
            "Outcome": attempt.outcome,
            "Time": f"{attempt.end - attempt.start:.0f} s",
            "Peak (target 1,000 MB)": format_against_target(
                DEFAULT_BUDGET / 1e6, log.peak(attempt.start, attempt.end) / 1e6, "{:,.0f} MB"
            ),
        }
    yield from _rows_of_waits(waits)


def _rows_of_waits(waits: list[list[float]]) -> TableRows:
    groups = {
        f"{TABS} browser tabs, until shown": waits[:TABS],
        f"{CLIENTS} clients, until received": waits[TABS:],
    }
    for title, group in groups.items():
        times = [wait for visitor in group for wait in visitor]
        yield {
            "Visitors": title,
            "Changes, all right": str(len(times)),
            "Median": f"{median(times):.2f} s",
            "95th percentile (target 3 s)": format_against_target(3, quantiles(times, n=20)[-1], "{:.2f} s"),
        }


def server_memory() -> TableRows:
    """Measure the server's memory while one visitor generates ever new graphs."""
    with serving() as server, chromium() as browser:
        page = open_generator(browser, server.url)
        for seed in range(1, 401):
            generate(page, 300, seed)
            if seed == 1 or seed % 50 == 0:
                resident = psutil.Process(server.pid).memory_info().rss
                yield {"Graphs of 300 vertices": str(seed), "Resident memory": megabytes(resident)}
