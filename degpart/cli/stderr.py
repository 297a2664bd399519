"""Messages and progress on standard error, which may be closed or full."""

import os
import sys
import time
from typing import TextIO

SECONDS_BETWEEN_PROGRESS_LINES = 2


def print_messages(*messages: str) -> None:
    """Print each message that is not empty on a line of standard error. Never fail if it is unwritable."""
    if not sys.stderr:
        return
    try:
        for message in filter(None, messages):
            print(f"degpart: {message}", file=sys.stderr, flush=True)
    except OSError:
        redirect_to_devnull(sys.stderr)


def redirect_to_devnull(stream: TextIO) -> None:
    """Discard what a failed stream still buffers, or Python would fail on it again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


class ProgressPrinter:
    """A callback that prints a line such as "slide 3 of 40" every few seconds, and none for quick work."""

    def __init__(self) -> None:
        self.silent_since = time.monotonic()

    def __call__(self, what: str, done: int, total: int) -> None:
        if time.monotonic() > self.silent_since + SECONDS_BETWEEN_PROGRESS_LINES:
            self.silent_since = time.monotonic()
            print_messages(f"{what} {done} of {total}")
