"""Time what one visitor waits for: a step, a new graph, and the answer to an edit or a move."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Browser, Page, sync_playwright

from degpart.graphs.generators import random_regular
from degpart.learn.practice.run_attempt import CHECK
from degpart.learn.practice.run_exercises import RUN_EXERCISES
from degpart.learn.referee.hand_run import HandRun
from degpart.runs.choosing_p import fitted_p
from degpart.runs.link import query_of
from degpart.runs.run import Run
from tests.serving import launch, serving

from .rows import TableRows, format_against_target

CLICK_TO_PAINT = """async (button) => {
    await new Promise((idle) => requestAnimationFrame(() => setTimeout(idle, 30 + 17 * Math.random())));
    const start = performance.now();
    button.click();
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return performance.now() - start;
}"""
CLICK_TO_FRESH_PAGE = """async (button) => {
    const start = performance.now();
    button.click();
    await new Promise((done) => addEventListener("message", ({data}) => /^painted/.test(data) && done()));
    return performance.now() - start;
}"""
CLICK_TO_NEW_PLAYER = """async (button, host) => {
    const old = host.firstElementChild, start = performance.now();
    button.click();
    while (host.firstElementChild === old) await new Promise(requestAnimationFrame);
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return (performance.now() - start) / 1000;
}"""
CLICK_TO_ANSWER = """async (button, answer) => {
    const frame = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const start = performance.now();
    button.click();
    await frame();
    const drawn = performance.now() - start;
    while (answer.ariaBusy === "true") await frame();
    return [drawn, (performance.now() - start) / 1000];
}"""


CLICK_TO_VERDICT = """async (button, host) => {
    const frame = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const picker = host.kept.instance, old = picker.controls, start = performance.now();
    button.click();
    while (JSON.stringify(picker.controls) === JSON.stringify(old)) await frame();
    return (performance.now() - start) / 1000;
}"""


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield launch(playwright)


def open_page(browser: Browser, url: str) -> Page:
    page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
    page.set_default_timeout(120_000)
    page.goto(url)
    page.get_by_role("button", name="Next step").wait_for()
    return page


def open_generator(browser: Browser, url: str) -> Page:
    page = open_page(browser, url)
    page.get_by_role("radio", name="Generate").click()
    return page


def generate(page: Page, n: int, seed: int) -> float:
    """Generate a graph, and return the seconds from the click until its first step is painted."""
    page.get_by_label("Vertices n", exact=True).fill(str(n))
    page.get_by_label("Seed", exact=True).fill(str(seed))
    page.get_by_label("Seed", exact=True).blur()
    host = page.locator(".host:has(.player)").element_handle()
    # Timed in the page: Playwright looks for an element only every half second.
    return float(page.get_by_role("button", name="Generate", exact=True).evaluate(CLICK_TO_NEW_PLAYER, host))


def _step_times(page: Page, clicks: int = 60) -> list[float]:
    """Time the first steps, which change the layout most often, and then steps spread over the rest."""
    slider, button = page.get_by_role("slider"), page.get_by_role("button", name="Next step")
    steps, half = int(slider.get_attribute("max") or 0), clicks // 2
    times = []
    for step in [*range(1, half + 1), *(half + i * (steps - half) // half for i in range(half))]:
        slider.fill(str(step))
        page.locator(".canvas[aria-busy=false]").wait_for()
        times.append(button.evaluate(CLICK_TO_PAINT))
    return times


def steps() -> TableRows:
    rival = (sys.executable, "-m", "streamlit", "run", str(Path(__file__).with_name("pyvis_rerun.py")))
    with serving() as ours, serving(rival) as theirs, chromium() as browser:
        for n, target in {30: 20, 300: 25, 2000: 35}.items():
            generate(page := open_generator(browser, ours.url), n, 1)
            times = _step_times(page)
            page.get_by_role("button", name="Cost").click()
            with_cost = _step_times(page)
            page.close()
            page = open_page(browser, f"{theirs.url}/?n={n}")
            page.frame_locator("iframe").locator("canvas").wait_for()
            button = page.get_by_role("button", name="Next step")
            reruns = [button.evaluate(CLICK_TO_FRESH_PAGE) for _ in range(8)]
            page.close()
            yield {
                "Vertices": f"{n:,}",
                "Target": f"{target} ms",
                "Median": format_against_target(target, median(times), "{:.0f} ms"),
                "95th percentile": f"{quantiles(times, n=20)[-1]:.0f} ms",
                "Median with Cost": format_against_target(target, median(with_cost), "{:.0f} ms"),
                "Rerun with a fresh pyvis page": f"{median(reruns[1:]):.0f} ms",
            }


def new_graphs() -> TableRows:
    with serving() as server, chromium() as browser:
        page = open_generator(browser, server.url)
        for n, target in {300: 0.6, 2000: 2.5}.items():
            times = [generate(page, n, seed) for seed in range(1, 8)]
            yield {
                "Vertices": f"{n:,}",
                "Target": f"{target} s",
                "Median": format_against_target(target, median(times), "{:.2f} s"),
                "Slowest of 7": f"{max(times):.2f} s",
            }


def edit_times(page: Page, edges: list[tuple[int, int]]) -> Iterator[list[float]]:
    """Remove each edge and put it back, and yield the times until each edit and its answer show."""
    answer = page.locator(".answer[aria-busy=false]").element_handle()
    for u, v in edges:
        page.get_by_placeholder("vertex").fill(str(u))
        page.get_by_placeholder("neighbor").fill(str(v))
        for name in ("Remove by name", "Add by name"):
            page.wait_for_timeout(300)
            yield page.get_by_role("button", name=name).evaluate(CLICK_TO_ANSWER, answer)


def drawing() -> TableRows:
    with serving() as server, chromium() as browser:
        for n, delta in ((16, 3), (40, 4), (60, 3), (60, 6)):
            graph = random_regular(n, delta, 1)
            page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
            page.goto(f"{server.url}/draw?{query_of(Run(graph, fitted_p(graph)))}")
            drawn, answered = zip(*edit_times(page, list(graph.edges[:20])), strict=True)
            page.close()
            yield {
                "Vertices": str(n),
                "Δ": str(delta),
                "The edit shows": f"{median(drawn):.0f} ms",
                "The answer shows (target 0.3 s)": format_against_target(0.3, median(answered), "{:.2f} s"),
                "95th percentile": f"{quantiles(answered, n=20)[-1]:.2f} s",
            }


def move_times(page: Page, run: Run) -> list[float]:
    """Carry out a run with right answers, and return the time from each click until its answer is painted."""
    host = page.locator(".host:has(.picker)").element_handle()
    hand = HandRun(run.graph.adjacency, run.p, run.root)
    times: list[float] = []
    while turn := hand.turn:
        labels = [*map(str, turn.right_answer), *([] if turn.picks else [CHECK])]
        for label in labels:
            row = ".answers" if turn.has_options or label == CHECK else ".vertices"
            button = page.locator(f"{row} button").get_by_text(label, exact=True)
            page.wait_for_timeout(300)
            times.append(button.evaluate(CLICK_TO_VERDICT, host))
        hand.play(turn.right_answer)
    return times


def practice() -> TableRows:
    runs = {title: exercise.run() for title, exercise in RUN_EXERCISES.items()}
    queries = {title: f"exercise={number}" for number, title in enumerate(runs, 1)}
    runs["The current graph, with 30 vertices"] = current = Run(random_regular(30, 3, 1), (0, 1))
    queries["The current graph, with 30 vertices"] = f"{query_of(current)}&exercise={len(runs)}"
    with serving() as server, chromium() as browser:
        for title, run in runs.items():
            page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
            page.goto(f"{server.url}/practice?task=run&{queries[title]}")
            times = move_times(page, run)
            page.close()
            yield {
                "Exercise": title,
                "Clicks": str(len(times)),
                "Median (target 0.15 s)": format_against_target(0.15, median(times), "{:.3f} s"),
                "95th percentile": f"{quantiles(times, n=20)[-1]:.3f} s",
                "Slowest": f"{max(times):.3f} s",
            }
