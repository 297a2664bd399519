"""The caller's end of `worker.py`: starting it, talking to it, and telling why it fell silent."""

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
"""As Python, C++, the C library and clingo put it."""


class WorkerProcess:
    def __init__(self) -> None:
        # A notebook may have put a Path there, which imports pass over too.
        paths = [entry for entry in sys.path if isinstance(entry, str) and entry]
        flags, pipe = 0, subprocess.PIPE
        if sys.platform == "win32":  # elsewhere the worker lowers its own priority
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
        """The answer to the last question: a line, or less if the process has ended."""
        stdin, stdout, answer = self._process.stdin, self._process.stdout, Future[str]()
        assert stdin
        assert stdout

        def exchange() -> None:
            line = ""
            with suppress(OSError, ValueError):  # the process was ended meanwhile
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
        assert self._process.stderr
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(0.5)  # for its own exit status
        self._process.kill()
        status, last_words = self._process.wait(), self._process.stderr.read().strip()
        if any(sign in last_words.lower() for sign in _OUT_OF_MEMORY):
            return GaveUp("size_limit")
        if last_words:
            return GaveUp("solver_failed", last_words.splitlines()[-1])
        ending = f"was ended by signal {-status}" if status < 0 else f"ended with status {status}"
        return GaveUp("solver_failed", f"its process {ending}")

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        for stream in (self._process.stdin, self._process.stdout, self._process.stderr):
            with suppress(OSError):
                assert stream
                stream.close()
