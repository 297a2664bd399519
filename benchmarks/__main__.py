"""Run the benchmarks that are named, or else all, and print their tables in Markdown."""

import os
import platform
import sys

import networkx as nx

from . import browser, classroom, core, exact, files, homework, memory, site, slides, start, variable

BENCHMARKS = {
    "speed": core.against_networkx,
    "growth": core.growth,
    "memory": core.peak_memory,
    "lists": variable.lists_against_networkx,
    "growth-with-bounds": variable.growth_with_bounds,
    "census": core.census,
    "reading": files.reading,
    "reading-again": files.reading_again,
    "recognition": files.recognition,
    "command": files.command,
    "upload": files.upload,
    "refusals": files.refusals,
    "graphml": memory.graphml,
    "matrix": memory.matrix,
    "known-answers": exact.known_answers,
    "among-long-searches": exact.among_long_searches,
    "all-p": exact.all_p,
    "slides": slides.times_and_sizes,
    "homework": homework.large_class_times,
    "guessing": homework.points_without_the_algorithm,
    "cold-start": start.cold_start,
    "steps": browser.steps,
    "new-graph": browser.new_graphs,
    "drawing": browser.drawing,
    "practice": browser.practice,
    "site": site.in_the_browser,
    "classroom": classroom.thirty_visitors,
    "heavy-visitor": classroom.with_a_heavy_visitor,
    "leaving": memory.leaving,
    "server-memory": classroom.server_memory,
}

if unknown := set(sys.argv[1:]) - BENCHMARKS.keys():
    sys.exit(f"There is no benchmark {unknown.pop()}. Choose among: {' '.join(BENCHMARKS)}")
print(
    f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, "
    f"networkx {nx.__version__}"
)
for name in sys.argv[1:] or BENCHMARKS:
    print(f"\n## {name}")
    headings: list[str] = []
    for row in BENCHMARKS[name]():
        if list(row) != headings:
            headings = list(row)
            print("\n|", " | ".join(row), "|")
            print("|---" * len(row) + "|")
        print("|", " | ".join(row.values()), "|", flush=True)
