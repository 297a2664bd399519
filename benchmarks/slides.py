"""How long the decks of the examples take, and how large they are."""

import time

from degpart.export.file_kinds import FILE_KINDS, Screen
from degpart.graphs.gallery import GALLERY
from degpart.runs.run import Run

from .rows import Rows, at_most


def decks() -> Rows:
    for suffix, target in {".pdf": 3, ".pptx": 3, ".beamer.tex": 3, ".gif": 6}.items():
        times, sizes = [], []
        for key in GALLERY:
            start = time.perf_counter()
            sizes.append(len(FILE_KINDS[suffix].data(Screen(Run.of_example(key)))) / 1e6)
            times.append(time.perf_counter() - start)
        yield {
            "Format": f"`{suffix}`",
            "Target": f"{target} s",
            "Slowest example": at_most(target, max(times), "{:.1f} s"),
            "Largest": at_most(3, max(sizes), "{:.1f} MB") if suffix == ".gif" else f"{max(sizes):.1f} MB",
        }
