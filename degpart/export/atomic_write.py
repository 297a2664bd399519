"""Write files in such a way that a failure leaves the files that were there."""

import os
import secrets
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from itertools import filterfalse
from pathlib import Path
from typing import BinaryIO, TypeAlias

from ..core.errors import InvalidInput

Content: TypeAlias = bytes | Callable[[BinaryIO], object]
"""A file's bytes, or a function that writes them into the open file."""


def write_file(path: Path, content: Content) -> None:
    """Write the file completely or not at all. Raise `InvalidInput` with the reason if that fails."""
    with _refusing_on_error(path), ExitStack() as temporaries:
        if _is_special(path):  # A pipe or a device cannot be replaced.
            with path.open("wb") as file:
                _fill(file, content)
        else:
            _written_beside(_real(path), content, temporaries).replace(_real(path))


def write_files(files: Mapping[Path, bytes]) -> None:
    """Write all the files or none. Raise `InvalidInput` with the reason if that fails.

    The old files are moved aside before any new one is moved in, so the two never stand side by side.
    """
    with ExitStack() as temporaries, ExitStack() as undo:
        written = {}
        for path, data in files.items():
            with _refusing_on_error(path):
                if _is_special(path):
                    raise OSError("it is no plain file")
                written[path] = _written_beside(_real(path), data, temporaries)
        old_files = []
        for path in filter(Path.exists, files):
            with _refusing_on_error(path):
                old_files.append(_real(path).replace(_temporary_beside(_real(path))))
                undo.callback(old_files[-1].replace, _real(path))
        for path, temporary in written.items():
            with _refusing_on_error(path):
                undo.callback(temporary.replace(_real(path)).unlink)
        undo.pop_all()
        for old_file in old_files:
            temporaries.callback(old_file.unlink)


def write_folder(folder: Path, files: Mapping[str, bytes], mark: str, what: str) -> None:
    """Write a website into the folder, whole or not at all. Files of other names stay."""
    check_folder(folder, files, mark, what)
    with _refusing_on_error(folder), ExitStack() as undo:
        folders = {parent for name in files for parent in (folder / name).parents}
        for missing in sorted(filterfalse(Path.exists, folders)):
            missing.mkdir()
            undo.callback(missing.rmdir)
        write_files({folder / name: data for name, data in files.items()})
        undo.pop_all()


def check_folder(folder: Path, files: Mapping[str, bytes], mark: str, what: str) -> None:
    """Refuse a folder in which these files would change any but those of an earlier copy of the website.

    Such a copy has the `mark` in its index.html.
    """
    index = folder / "index.html"
    with _refusing_on_error(folder):
        if folder.exists() and not folder.is_dir():
            raise OSError("it is no folder")
        if index.exists() and mark.encode() in index.read_bytes():
            return
        for name, data in files.items():
            if (path := folder / name).exists() and path.read_bytes() != data:
                raise InvalidInput(
                    f"{path} is there already, and is not the {what}'s. Choose another folder."
                )


@contextmanager
def _refusing_on_error(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        is_locked = sys.platform == "win32" and isinstance(error, PermissionError)
        advice = " If it is open in another program, close it there." if is_locked else ""
        raise InvalidInput(f"Cannot write {path}: {error.strerror or error}.{advice}") from None


def _is_special(path: Path) -> bool:
    return path.exists() and not path.is_file()


def _real(path: Path) -> Path:
    """Return the file that a symbolic link leads to, so that the link stays a link."""
    return Path(os.path.realpath(path))


def _temporary_beside(target: Path) -> Path:
    return target.with_name(f".degpart-{secrets.token_hex(8)}.tmp")


def _fill(file: BinaryIO, content: Content) -> None:
    if isinstance(content, bytes):
        file.write(content)
    else:
        content(file)


def _written_beside(target: Path, content: Content, temporaries: ExitStack) -> Path:
    """Write a file beside the target, with the target's permissions. `temporaries` removes it in the end."""
    temporary = _temporary_beside(target)
    with temporary.open("xb") as file:
        temporaries.callback(temporary.unlink, missing_ok=True)
        if target.exists():
            target.open("ab").close()  # Fail on a read-only file, which renaming would replace.
            shutil.copymode(target, temporary)
        _fill(file, content)
        file.flush()
        os.fsync(file.fileno())
    return temporary
