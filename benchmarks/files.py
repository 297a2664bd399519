"""Time large files, from their bytes to the verified answer or the refusal."""

from __future__ import annotations

import gzip
import io
import random
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from statistics import median

import networkx as nx
import openpyxl
import psutil

from degpart import InvalidInput, read_graph
from degpart.reading.graph_file import open_graphs
from tests.reading.habits import written
from tests.serving import serving

from .browser import chromium, open_page
from .core import best_times
from .large_files import listed
from .rows import TableRows, format_against_target

COMMAND = (sys.executable, "-c", "import degpart.cli; raise SystemExit(degpart.cli.main())")
RIVAL = "import sys, networkx as nx; nx.greedy_color(nx.read_edgelist(sys.argv[1]))"
MB = 2**20


def four_regular(n: int) -> list[tuple[int, int]]:
    edges = list(nx.random_regular_graph(4, n, seed=1).edges)
    random.Random(1).shuffle(edges)
    return edges


def reading() -> TableRows:
    edges = four_regular(200_000)
    forms = {
        "Plain": (b"", "{} {}\n", None),
        "CSV with a header": (b"source,target\n", "{},{}\n", ","),
        "CSV with quoted names": (b"", '"Town {}","Town {}"\n', ","),
    }
    with tempfile.TemporaryDirectory() as folder:
        for title, (header, form, delimiter) in forms.items():
            (path := Path(folder) / "edges.txt").write_bytes(header + listed(edges, form))
            readers = partial(read_graph, path), partial(nx.read_edgelist, path, delimiter=delimiter)
            ours, theirs = map(median, zip(*(best_times(1, *readers) for _ in range(5)), strict=True))
            yield {
                "File": title,
                "`read_graph`": f"{ours:.2f} s",
                "`read_edgelist`": f"{theirs:.2f} s",
                "Ratio (target 1)": format_against_target(1, ours / theirs),
            }


def recognition() -> TableRows:
    times, right, warned = [], 0, 0
    for text, G in map(written, range(1000)):
        start = time.process_time()
        with suppress(InvalidInput):
            graph, _, guesses = open_graphs(text.encode(), "page").reading()
            is_right = nx.utils.graphs_equal(nx.Graph(graph.G.edges), nx.Graph(G.edges)) and len(
                graph.G
            ) == len(G)
            right, warned = right + is_right, warned + bool(guesses)
        times.append(time.process_time() - start)
    times.sort()
    yield {
        "Texts": f"{len(times):,}",
        "Right": f"{right:,}",
        "With a warning": f"{warned:,}",
        "Median (target 0.2 s)": format_against_target(0.2, median(times), "{:.2f} s"),
        "99 of 100 within": f"{times[-11]:.2f} s",
    }


def run_measured(*command: str | Path) -> tuple[float, int, int]:
    """Run a command, and return its seconds, its exit status and its peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:  # the kernel's own peak would count this process, from before the fork
        with suppress(psutil.Error):
            peak = max(peak, psutil.Process(process.pid).memory_info().rss)
        time.sleep(0.005)
    return time.perf_counter() - start, process.returncode, peak // MB


LOOP = """
import sys, degpart, networkx as nx
for _ in range(60):
    {}(sys.argv[1]).number_of_edges()
"""


def reading_again() -> TableRows:
    """Measure the memory of reading one file many times.

    Asking for its size ties a graph into a reference cycle, so that only a full collection frees it.
    """
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "edges.txt").write_bytes(listed(four_regular(45_000)))
        (_, failed, ours), (_, also_failed, theirs) = (
            run_measured(sys.executable, "-c", LOOP.format(reader), path)
            for reader in ("degpart.read_graph", "nx.read_edgelist")
        )
    assert failed == also_failed == 0
    yield {
        "`read_graph`": f"{ours} MB",
        "`read_edgelist`": f"{theirs} MB",
        "Ratio (target 2)": format_against_target(2, ours / theirs),
    }


def command() -> TableRows:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "edges.txt").write_bytes(listed(four_regular(200_000)))
        for p in ("1,1", "0,0,0,0"):
            rounds = [
                (
                    run_measured(*COMMAND, "partition", path, "-p", p),
                    run_measured(sys.executable, "-c", RIVAL, path),
                )
                for _ in range(3)
            ]
            assert not any(status for pair in rounds for _, status, _ in pair)
            ours, theirs = (median(pair[side][0] for pair in rounds) for side in (0, 1))
            yield {
                "p": p,
                "`degpart partition`": f"{ours:.1f} s",
                "networkx": f"{theirs:.1f} s",
                "Ratio (target 1.5)": format_against_target(1.5, ours / theirs),
            }


def upload() -> TableRows:
    edges, times = four_regular(400_000), []
    with serving() as server, chromium() as browser, tempfile.TemporaryDirectory() as folder:
        for number in range(3):
            (path := Path(folder) / f"edges{number}.txt").write_bytes(listed(edges))
            page = open_page(browser, server.url)
            page.get_by_role("radio", name="Upload").click()
            page.locator("input[type=file]").wait_for(state="attached")
            start = time.perf_counter()
            page.locator("input[type=file]").set_input_files(path)
            page.get_by_text("Reading the file…").or_(page.get_by_text("Partitioning…")).wait_for()
            page.get_by_text("Verified: an independent checker").wait_for()
            times.append(time.perf_counter() - start)
            page.context.close()
    yield {
        "Edges": f"{len(edges):,}",
        "Median (target 15 s)": format_against_target(15, median(times), "{:.1f} s"),
        "Slowest of 3": f"{max(times):.1f} s",
    }


def _workbook(rows: bytes) -> bytes:
    openpyxl.Workbook().save(empty := io.BytesIO())
    with (
        zipfile.ZipFile(empty) as old,
        zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            content = old.read(name).replace(b"<sheetData></sheetData>", b"<sheetData/>")
            content = content.replace(b"<sheetData />", b"<sheetData/>")
            new.writestr(name, content.replace(b"<sheetData/>", b"<sheetData>" + rows + b"</sheetData>"))
    return file.getvalue()


def _matching(form: str) -> bytes:
    return listed(((v, v + 1) for v in range(0, 1_100_000, 2)), form)


def _filled(piece: bytes) -> bytes:
    return piece * (49 * MB // len(piece))


ROW = "<row><c><v>{}</v></c><c><v>{}</v></c></row>"
REFUSED: dict[str, Callable[[], bytes]] = {
    "Random bytes, 49 MB": lambda: random.Random(1).randbytes(49 * MB),
    "Prose, 49 MB": lambda: _filled(b"Bring the slides on coloring.\nThen let the class try an odd cycle.\n"),
    "One word, 49 MB": lambda: _filled(b"ab"),
    "One line of words, 49 MB": lambda: _filled(b"ab cd "),
    "Opening brackets, 49 MB": lambda: _filled(b"[("),
    "A log, 49 MB": lambda: _filled(b"10:00:11 INFO [main] user=7 logged in\n10:00:12 WARN slow (12 ms)\n"),
    "A gzip of 500 MB": lambda: gzip.compress(b"1 2\n" * (125 * MB), 1),
    "2,100,000 edges": lambda: listed((v % 1000, v // 1000) for v in range(2_100_000)),
    "1,100,000 vertices": lambda: _matching("{} {}\n"),
    "The same, quoted": lambda: _matching('"v{}","v{}"\n'),
    "The same, with dashes": lambda: _matching("{} -- {}\n"),
    "The same, as pairs in brackets": lambda: b"[" + _matching("({}, {}), ") + b"]",
    "The same, as lists of neighbors": lambda: _matching("{}: {}\n"),
    "The same, as JSON": lambda: b'{"edges": [' + _matching("[{}, {}],") + b"[0, 1]]}",
    "The same, in a workbook": lambda: _workbook(_matching(ROW)),
    "A workbook of 2,100,000 edges": lambda: _workbook(ROW.format(1, 2).encode() * 2_100_000),
}


def refusals() -> TableRows:
    with tempfile.TemporaryDirectory() as folder:
        for title, make in REFUSED.items():
            (path := Path(folder) / "upload").write_bytes(make())
            seconds, status, peak = sorted(
                run_measured(*COMMAND, "partition", path, "-p", "0,1") for _ in range(3)
            )[1]
            yield {
                "File": title if status == 2 else f"{title} NOT REFUSED",
                "Time (target 2 s)": format_against_target(2, seconds, "{:.1f} s"),
                "Memory (target 1,000 MB)": format_against_target(1000, peak, "{:,} MB"),
            }
