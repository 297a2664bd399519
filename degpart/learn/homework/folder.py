"""The files of a homework: the sheets together and singly, the key, and homework.json."""

from pathlib import Path
from typing import NamedTuple

from ...core.errors import InvalidInput
from ...export.atomic_write import write_files
from ...reading.graph_file import bytes_at
from . import printing
from .assignment import Homework
from .homework_json import JSON_NAME, homework_in, homework_json
from .task_generation import OnProgress

FILE_NAMES = ("sheets.pdf", "sheets.zip", "key.pdf", JSON_NAME)


class HomeworkFiles(NamedTuple):
    by_name: dict[str, bytes]
    notice: str
    """A sentence on the names that had to be printed as numbers, or "" if none had."""

    @staticmethod
    def of(homework: Homework, progress: OnProgress) -> "HomeworkFiles":
        """Print the sheets and the key, and write the JSON, all in memory."""
        sheets = printing.sheets(homework, progress)
        key = printing.key(homework, progress)
        contents = (sheets.pdf, sheets.singly, key.pdf, homework_json(homework).encode())
        return HomeworkFiles(dict(zip(FILE_NAMES, contents, strict=True)), key.notice)

    def write(self, folder: Path) -> None:
        """Replace all the folder's files of these names, or none."""
        write_files({folder / name: data for name, data in self.by_name.items()})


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
