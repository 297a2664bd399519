"""The three files of a homework, in a folder or as a zip."""

import io
import zipfile
from pathlib import Path
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...export.atomic_write import write_file
from ...reading.graph_file import bytes_at
from . import printing
from .assignment import JSON_NAME, Homework, homework_in, homework_json
from .setting import OnProgress

FILE_NAMES = ("sheets.pdf", "key.pdf", JSON_NAME)
"""In the order of writing, so that a failure leaves what marking needs."""


class Files(NamedTuple):
    by_name: dict[str, bytes]
    notice: str

    @staticmethod
    def of(homework: Homework, progress: OnProgress) -> "Files":
        sheets, key = printing.sheets_pdf(homework, progress), printing.key_pdf(homework, progress)
        return Files(
            dict(zip(FILE_NAMES, (sheets.pdf, key.pdf, homework_json(homework).encode()), strict=True)),
            key.notice,
        )

    def zipped(self) -> bytes:
        with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in self.by_name.items():
                archive.writestr(name, data)
        return file.getvalue()

    def write(self, folder: Path) -> None:
        for name, data in self.by_name.items():
            write_file(folder / name, data)


def prepare_folder(folder: Path, may_overwrite: bool) -> None:
    """Before the work, which takes a while."""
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
    """A folder, its homework.json, or the zip."""
    return homework_in(bytes_at(path / JSON_NAME if path.is_dir() else path))
