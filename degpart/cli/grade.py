"""`degpart grade`, which marks the answers to a homework, and writes the feedback and the gradebook."""

import argparse
from pathlib import Path

from ..core.errors import InvalidInput
from ..export.atomic_write import write_file
from ..learn.homework import folder, printing
from ..learn.homework.grading import grade_table
from ..learn.homework.marking import ClassMarks
from ..learn.homework.tables.columns import Columns
from ..learn.homework.tables.gradebook import Gradebook, gradebook_with
from ..memory.garbage_collection import reduce_garbage_collection
from ..reading.graph_file import bytes_at
from ..wording import joined, quoted
from .arguments import read_input
from .homework import chosen_columns, column_option, suggesting_the_column_option
from .stderr import ProgressPrinter, print_messages


def grade(arguments: argparse.Namespace) -> None:
    """Print the marks as CSV and the remarks on standard error, and write each file that -o names."""
    reduce_garbage_collection()
    outputs = _checked_outputs(arguments)
    homework = folder.homework_at(Path(arguments.folder))
    questions = homework.settings.questions
    with suggesting_the_column_option():
        chosen = chosen_columns(arguments, questions)
        columns = Columns.of_file(read_input(arguments), chosen, questions, arguments.encoding)
        marks, notes, warnings = grade_table(homework, columns)
    gradebook = _gradebook(marks, arguments) if arguments.gradebook else None
    # A terminal or a pipe wants neither the byte order mark nor the line ends that Excel needs.
    print(marks.csv().removeprefix("\ufeff").replace("\r\n", "\n"), end="", flush=True)
    options = joined(map(column_option, ("student", "id", *questions)))
    print_messages(*notes, f"{options} choose other columns." if warnings else "", *marks.remarks)
    print_messages(*(f"gradebook: {note}" for note in (gradebook.notes if gradebook else ())))
    print_messages(marks.summary(), *warnings)
    _write(outputs, marks, gradebook)


def _gradebook(marks: ClassMarks, arguments: argparse.Namespace) -> Gradebook:
    data = bytes_at(arguments.gradebook)
    chosen = {"student": arguments.gradebook_column} if arguments.gradebook_column else {}
    try:
        with suggesting_the_column_option("--gradebook-column"):
            return gradebook_with(marks, Columns.of_file(data, chosen), data)
    except InvalidInput as error:
        raise InvalidInput(f"{arguments.gradebook}: {error}") from None


def _write(outputs: list[Path], marks: ClassMarks, gradebook: Gradebook | None) -> None:
    suffixes = [output.suffix.lower() for output in outputs]
    contents = {".csv": gradebook.csv if gradebook else marks.csv().encode()}
    if ".pdf" in suffixes or ".zip" in suffixes:
        feedback = printing.feedback(marks, ProgressPrinter(), singly=".zip" in suffixes)
        contents |= {".pdf": feedback.pdf, ".zip": feedback.singly}
        print_messages(feedback.notice)
    for output, suffix in zip(outputs, suffixes, strict=True):
        write_file(output, contents[suffix])
        print_messages(f"wrote {output}")


def _checked_outputs(arguments: argparse.Namespace) -> list[Path]:
    """Return the paths of -o, unless one has an unknown suffix or would overwrite what is being read."""
    outputs = [Path(output) for output in arguments.output]
    homework = Path(arguments.folder)
    homework_folder = homework if homework.is_dir() else homework.parent
    protected = [Path(arguments.file), homework, *(homework_folder / name for name in folder.FILE_NAMES)]
    for output in outputs:
        if output.suffix.lower() not in (".pdf", ".zip", ".csv"):
            raise InvalidInput(
                "-o writes the feedback as .pdf or .zip, and the marks as .csv. It cannot write "
                f"{quoted(output.name)}."
            )
        if any(_are_one_file(output, path) for path in protected):
            raise InvalidInput(f"{output} holds the answers or the homework. Choose another name.")
        if arguments.gradebook and _are_one_file(output, Path(arguments.gradebook)):
            raise InvalidInput(f"{output} is the gradebook that is read. Choose another name.")
    if arguments.gradebook and [output.suffix.lower() for output in outputs].count(".csv") != 1:
        raise InvalidInput(
            "With --gradebook, give one -o that ends in .csv, for the gradebook with the totals. "
            "The plain marks go to the standard output."
        )
    return outputs


def _are_one_file(first: Path, second: Path) -> bool:
    return first.exists() and second.exists() and first.samefile(second)
