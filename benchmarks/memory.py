"""Measure the memory of the largest files without a budget, and what stays once their visitor has left."""

import tempfile
import time
from pathlib import Path

from playwright.sync_api import Browser, Page

from tests.serving import serving

from .browser import chromium, open_page
from .files import COMMAND, run_measured
from .large_files import adjacency_matrix, listed, two_random_cycles
from .memory_log import logging_memory, megabytes
from .rows import TableRows, format_against_target


def _upload(browser: Browser, url: str, path: Path) -> Page:
    page = open_page(browser, url)
    page.get_by_role("radio", name="Upload").click()
    page.locator("input[type=file]").set_input_files(path)
    page.get_by_text("Verified: an independent checker").wait_for()
    page.locator("[data-test-script-state=notRunning]").wait_for()
    return page


def _peak_of_the_command(*arguments: str | Path) -> int:
    _, status, peak = run_measured(*COMMAND, *arguments, "-p", "1,1")
    assert status == 0
    return peak * 2**20


def _peaks_of_the_app(path: Path) -> tuple[int, int]:
    with serving() as server, logging_memory(server.pid) as log, chromium() as browser:
        page = _upload(browser, server.url, path)
        uploaded = time.monotonic()
        with page.expect_download() as download:
            page.get_by_role("button", name="Partition (GraphML)").click()
        download.value.path()
        return log.peak(end=uploaded), log.peak(start=uploaded)


def graphml() -> TableRows:
    with tempfile.TemporaryDirectory() as folder:
        for n in (400_000, 1_000_000):
            (path := Path(folder) / "edges.txt").write_bytes(listed(two_random_cycles(n)))
            exporting = _peak_of_the_command("export", path, "-o", path.with_suffix(".graphml"))
            peaks = {
                "command": (_peak_of_the_command("partition", path), exporting),
                "app": _peaks_of_the_app(path),
            }
            for where, (partitioning, exporting) in peaks.items():
                yield {
                    "Graph": f"{n:,} vertices, {where}",
                    "Partition": megabytes(partitioning),
                    "GraphML": megabytes(exporting),
                    "Ratio (target 1.3)": format_against_target(1.3, exporting / partitioning),
                }


def matrix() -> TableRows:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "matrix.txt").write_bytes(adjacency_matrix(5000))
        seconds, status, peak = run_measured(*COMMAND, "partition", path, "-p", "1,1")
        assert status == 0
        yield {
            "File": megabytes(path.stat().st_size),
            "Time": f"{seconds:.1f} s",
            "Peak": megabytes(peak * 2**20),
        }


def leaving() -> TableRows:
    """Three times, open a tab, upload the largest graph and close the tab. Then wait with no visitor."""
    with tempfile.TemporaryDirectory() as folder, serving() as server, logging_memory(server.pid) as log:
        with chromium() as browser:
            open_page(browser, server.url).context.close()
            yield {"When": "After one small graph", "Resident": megabytes(log.now())}
            for number in (1, 2, 3):
                (path := Path(folder) / f"edges{number}.txt").write_bytes(
                    listed(two_random_cycles(1_000_000))
                )
                page = _upload(browser, server.url, path)
                yield {"When": f"After upload {number}", "Resident": megabytes(log.now())}
                page.context.close()
        left = time.monotonic()
        for seconds in (30, 180):
            time.sleep(left + seconds - time.monotonic())
            yield {"When": f"{seconds} s after the last tab closed", "Resident": megabytes(log.now())}
        yield {"When": "At the peak", "Resident": megabytes(log.peak())}
