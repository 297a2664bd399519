"""Write a file in such a way that a failure leaves the file that was there."""

import os
import secrets
import shutil
import sys
from pathlib import Path

from ..core.errors import InvalidInput


def write_file(path: Path, data: bytes) -> None:
    """Write the file completely or not at all. Raise `InvalidInput` with the reason if that fails."""
    try:
        if path.exists() and not path.is_file():  # A pipe or a device cannot be replaced.
            path.write_bytes(data)
        else:
            _replace_atomically(Path(os.path.realpath(path)), data)  # A symbolic link stays a link.
    except OSError as error:
        is_locked = sys.platform == "win32" and isinstance(error, PermissionError)
        advice = " If it is open in another program, close it there." if is_locked else ""
        raise InvalidInput(f"Cannot write {path}: {error.strerror or error}.{advice}") from None


def _replace_atomically(target: Path, data: bytes) -> None:
    """Write a temporary file beside the target, with the target's permissions, and rename it."""
    temporary = target.with_name(f".degpart-{secrets.token_hex(8)}.tmp")
    try:
        with temporary.open("xb") as file:
            if target.exists():
                target.open("ab").close()  # Fail on a read-only file, which renaming would replace.
                shutil.copymode(target, temporary)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)
