"""Bytes that wait in a temporary file if they are many, so that keeping them takes no memory."""

import tempfile
import threading
import weakref
from contextlib import suppress

MAX_BYTES_IN_MEMORY = 2**20


class Spooled:
    """The file has no name, and goes with this object. If it cannot be written, the bytes stay in memory."""

    def __init__(self, data: bytes) -> None:
        self._size = len(data)
        self._data: bytes | None = data
        self._lock = threading.Lock()
        if self._size > MAX_BYTES_IN_MEMORY:
            with suppress(OSError):
                self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 (the next line closes it)
                weakref.finalize(self, self._file.close)
                if self._file.write(data) == self._size:
                    self._data = None

    def __len__(self) -> int:
        return self._size

    def read(self) -> bytes:
        if self._data is not None:
            return self._data
        with self._lock:
            self._file.seek(0)
            return self._file.readall()
