"""Start the solver's script, `worker.py`, exchange lines of JSON with it, and find out why it failed."""

import json
import os
import subprocess
import sys
import threading
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path

from .clock import GaveUp

_OUT_OF_MEMORY = ("memoryerror", "bad_alloc", "allocate memory", "out of memory")
"""How Python, C++, the C library and clingo report a lack of memory."""
_SECONDS_TO_EXIT = 0.5


class WorkerProcess:
    """A running solver process, with a low priority and pipes to its standard streams."""

    def __init__(self) -> None:
        # A notebook may have put a Path object into sys.path. Imports ignore such an entry too.
        paths = [entry for entry in sys.path if isinstance(entry, str) and entry]
        flags = 0
        pipe = subprocess.PIPE
        if sys.platform == "win32":  # Elsewhere the worker lowers its own priority.
            flags = subprocess.BELOW_NORMAL_PRIORITY_CLASS | subprocess.CREATE_NO_WINDOW
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", str(Path(__file__).with_name("worker.py"))],
                stdin=pipe,
                stdout=pipe,
                stderr=pipe,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(paths), "MALLOC_ARENA_MAX": "1"},
                encoding="utf-8",
                errors="replace",
                creationflags=flags,
            )
        except OSError as error:
            raise GaveUp("solver_failed", f"it could not be started: {error}") from None

    def ask(self, problem: object | None, questions: Sequence[object]) -> Future[str]:
        """Send the problem, if any, and then each question, from a thread of their own.

        The future gets the line that answers the last question, without a newline if the process ended.
        """
        stdin = self._process.stdin
        stdout = self._process.stdout
        answer = Future[str]()
        assert stdin
        assert stdout

        def exchange() -> None:
            line = ""
            with suppress(OSError, ValueError):  # The process may be killed meanwhile.
                if problem is not None:
                    print(json.dumps(problem), file=stdin)
                for question in questions:
                    line = ""
                    print(json.dumps(question), file=stdin, flush=True)
                    line = stdout.readline()
            answer.set_result(line)

        threading.Thread(target=exchange, daemon=True).start()
        return answer

    def diagnose_failure(self) -> GaveUp:
        """End a process that has stopped answering, and return the exception that says why it did."""
        assert self._process.stderr
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_SECONDS_TO_EXIT)  # Killing it at once would hide its own exit status.
        self._process.kill()
        status = self._process.wait()
        error_output = self._process.stderr.read().strip()
        if any(sign in error_output.lower() for sign in _OUT_OF_MEMORY):
            return GaveUp("size_limit")
        if error_output:
            return GaveUp("solver_failed", error_output.splitlines()[-1])
        ending = f"was ended by signal {-status}" if status < 0 else f"ended with status {status}"
        return GaveUp("solver_failed", f"its process {ending}")

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()
        for stream in (self._process.stdin, self._process.stdout, self._process.stderr):
            with suppress(OSError):
                assert stream
                stream.close()
