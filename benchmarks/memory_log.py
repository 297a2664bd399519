"""Samples the resident memory of a server and its solvers, in a thread."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psutil

SAMPLE_SECONDS = 0.02


class MemoryLog:
    def __init__(self, pid: int) -> None:
        self.process = psutil.Process(pid)
        self.samples: list[tuple[float, int]] = []

    def now(self) -> int:
        total = self.process.memory_info().rss
        for child in self.process.children():
            with suppress(psutil.Error):
                if (
                    child.cmdline() != self.process.cmdline()
                ):  # until it has started, it shares the server's pages
                    total += child.memory_info().rss
        return int(total)

    def peak(self, start: float = 0, end: float = float("inf")) -> int:
        """Return the most bytes between two times of `time.monotonic`."""
        return max(size for at, size in self.samples if start <= at <= end)


@contextmanager
def logging_memory(pid: int) -> Iterator[MemoryLog]:
    log, is_over = MemoryLog(pid), threading.Event()

    def sample() -> None:
        while not is_over.wait(SAMPLE_SECONDS):
            log.samples.append((time.monotonic(), log.now()))

    (thread := threading.Thread(target=sample)).start()
    try:
        yield log
    finally:
        is_over.set()
        thread.join()


def megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"
