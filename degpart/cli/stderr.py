"""Standard error, which may be closed, full or a terminal."""

import os
import sys
import time
from typing import TextIO


def print_messages(*messages: str) -> None:
    """Each on a line, unless it is empty."""
    try:
        for message in filter(None, messages if sys.stderr else ()):
            print(f"degpart: {message}", file=sys.stderr, flush=True)
    except OSError:
        redirect_to_devnull(sys.stderr)


def redirect_to_devnull(stream: TextIO) -> None:
    """Let what is still buffered go nowhere, or Python would fail on it again at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


class ProgressPrinter:
    """Silent for the first two seconds, and then a line every two."""

    def __init__(self) -> None:
        self.last = time.monotonic()

    def __call__(self, what: str, done: int, total: int) -> None:
        if time.monotonic() > self.last + 2:
            self.last = time.monotonic()
            print_messages(f"{what} {done} of {total}")
