"""The three files of a homework, in a folder or a zip: the sheets, the key, and homework.json."""

import io
import zipfile
from pathlib import Path
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...export.atomic_write import write_file
from ...reading.graph_file import bytes_at
from . import printing
from .assignment import JSON_NAME, Homework, homework_in, homework_json
from .task_generation import OnProgress

FILE_NAMES = ("sheets.pdf", "key.pdf", JSON_NAME)
"""In the order of writing. The JSON is last, so that a failure leaves the one that marking needs."""


class HomeworkFiles(NamedTuple):
    by_name: dict[str, bytes]
    notice: str
    """A sentence on the names that had to be printed as numbers, or "" if none had."""

    @staticmethod
    def of(homework: Homework, progress: OnProgress) -> "HomeworkFiles":
        """Print the sheets and the key, and write the JSON, all in memory."""
        sheets = printing.sheets_pdf(homework, progress)
        key = printing.key_pdf(homework, progress)
        contents = (sheets.pdf, key.pdf, homework_json(homework).encode())
        return HomeworkFiles(dict(zip(FILE_NAMES, contents, strict=True)), key.notice)

    def zipped(self) -> bytes:
        with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in self.by_name.items():
                archive.writestr(name, data)
        return file.getvalue()

    def write(self, folder: Path) -> None:
        for name, data in self.by_name.items():
            write_file(folder / name, data)


def prepare_folder(folder: Path, may_overwrite: bool) -> None:
    """Create the folder, and refuse one that holds homework. Call this before the slow work of making it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        taken = [name for name in FILE_NAMES if (folder / name).exists()]
    except OSError as error:
        raise InvalidInput(f"Cannot write to {folder}: {error.strerror}.") from None
    if taken and not may_overwrite:
        raise InvalidInput(
            f"{folder} holds homework already ({taken[-1]}). Choose another folder, or give --add to keep "
            "its tasks and add late students, or --overwrite to replace it."
        )


def homework_at(path: Path) -> Homework:
    """Read the homework from its folder, its homework.json, or its zip."""
    return homework_in(bytes_at(path / JSON_NAME if path.is_dir() else path))
