"""Writing a file so that a failure leaves the one that was there."""

import os
import secrets
import shutil
import sys
from pathlib import Path

from ..core.errors import InvalidInput


def write_file(path: Path, data: bytes) -> None:
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            path.write_bytes(data)
        else:
            _replace_atomically(Path(os.path.realpath(path)), data)  # through any link, to its target
    except OSError as error:
        is_locked = sys.platform == "win32" and isinstance(error, PermissionError)
        advice = " If it is open in another program, close it there." if is_locked else ""
        raise InvalidInput(f"Cannot write {path}: {error.strerror or error}.{advice}") from None


def _replace_atomically(target: Path, data: bytes) -> None:
    beside = target.with_name(f".degpart-{secrets.token_hex(8)}.tmp")
    try:
        with beside.open("xb") as file:
            if target.exists():
                target.open("ab").close()  # renaming would get past a read-only file
                shutil.copymode(target, beside)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        beside.replace(target)
    finally:
        beside.unlink(missing_ok=True)
