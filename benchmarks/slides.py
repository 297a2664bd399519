"""Measure how long the slides of the gallery's examples take to make, and how large their files are."""

import math
import time

from degpart.export.file_kinds import FILE_KINDS, ExportRequest
from degpart.graphs.gallery import GALLERY
from degpart.runs.run import Run

from .rows import TableRows, format_against_target

TARGET_SECONDS = {".pdf": 3, ".pptx": 3, ".beamer.tex": 3, ".gif": 6}
MAX_GIF_MEGABYTES = 3


def times_and_sizes() -> TableRows:
    for suffix, target in TARGET_SECONDS.items():
        times, megabytes = [], []
        for key in GALLERY:
            start = time.perf_counter()
            megabytes.append(len(FILE_KINDS[suffix].data(ExportRequest(Run.of_example(key)))) / 1e6)
            times.append(time.perf_counter() - start)
        largest = max(megabytes)
        yield {
            "Format": f"`{suffix}`",
            "Target": f"{target} s",
            "Slowest example": format_against_target(target, max(times), "{:.1f} s"),
            "Largest": format_against_target(
                MAX_GIF_MEGABYTES if suffix == ".gif" else math.inf, largest, "{:.1f} MB"
            ),
        }
