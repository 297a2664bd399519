"""The `degpart` command. Exit status: 0 done, 1 no partition or unknown, 2 bad input or output."""

import io
import signal
import sys
from collections.abc import Sequence

from ..core.errors import DegpartError, InvalidInput
from .parser import build_parser
from .stderr import print_messages, redirect_to_devnull

DONE, NO_RESULT, BAD_INPUT_OR_OUTPUT = 0, 1, 2
INTERRUPTED = 128 + signal.SIGINT


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status. An expected error is printed without a traceback."""
    _write_utf_8()
    try:
        _run_command(argv)
    except DegpartError as error:
        print_messages(str(error))
        return BAD_INPUT_OR_OUTPUT if isinstance(error, InvalidInput) else NO_RESULT
    except OSError as error:
        redirect_to_devnull(sys.stdout)
        if not isinstance(error, BrokenPipeError):  # A closed pipe means that `head`, say, has read enough.
            print_messages(f"Cannot write the output: {error.strerror or error}.")
            return BAD_INPUT_OR_OUTPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return DONE


def _write_utf_8() -> None:
    """Switch both output streams to UTF-8, since the locale may lack Σ or the letters of a name."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _run_command(argv: Sequence[str] | None) -> None:
    try:
        arguments = build_parser().parse_args(argv)
        arguments.command(arguments)
    finally:
        if sys.stdout:
            sys.stdout.flush()  # If this were left until exit, a failure could not be reported.
