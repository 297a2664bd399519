"""`degpart homework`, which writes tasks for a class, and `degpart grade`, which marks the answers."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..core.errors import InvalidInput
from ..export.atomic_write import write_file
from ..graphs.garbage_collection import reduce_garbage_collection
from ..learn.homework import folder, printing
from ..learn.homework.assignment import Homework
from ..learn.homework.marking import marks_for
from ..learn.homework.tables.answers import ChosenHeadings, answer_table, answers_in
from ..learn.homework.tables.columns import ColumnNotFound
from ..learn.homework.tables.roster import numbered_roster, roster_in, roster_table
from ..learn.homework.task_generation import add_tasks_for, remarks_on
from ..wording import quoted
from .arguments import read_input
from .stderr import ProgressPrinter, print_messages


@contextmanager
def _suggest_the_column_option() -> Iterator[None]:
    """If a table's column is not found, end the error with the option that names the column."""
    try:
        yield
    except ColumnNotFound as error:
        sentence = str(error).removesuffix(".")
        raise InvalidInput(f"{sentence}, with --{error.subject}-column.") from None


@_suggest_the_column_option()
def set_homework(arguments: argparse.Namespace) -> None:
    """Write the sheets, the key and homework.json into the output folder."""
    if (arguments.file is None) == (arguments.students is None):
        raise InvalidInput("Give either a roster, or --students with their number.")
    if arguments.file is None:
        roster = numbered_roster(arguments.students)
    else:
        table = roster_table(read_input(arguments), arguments.student_column, arguments.encoding)
        roster = roster_in(table, arguments.student_column)
    reduce_garbage_collection()
    output = Path(arguments.output)
    progress = ProgressPrinter()
    before = _starting_homework(output, arguments)
    folder.prepare_folder(output, may_overwrite=arguments.add or arguments.overwrite)
    print_messages(*roster.notes)
    homework = add_tasks_for(roster.people, before, progress)
    files = folder.HomeworkFiles.of(homework, progress)
    files.write(output)
    print_messages(*remarks_on(homework, before), files.notice)
    print_messages(f"wrote {', '.join(folder.FILE_NAMES)} to {output}")


def _starting_homework(output: Path, arguments: argparse.Namespace) -> Homework:
    """Return the homework that gets the new students: the folder's with --add, or else an empty one."""
    options = {"level": arguments.level, "seed": arguments.seed}
    given = {name: value for name, value in options.items() if value is not None}
    if not arguments.add:
        return Homework([], **given)
    before = folder.homework_at(output)
    if before._replace(**given) != before:
        raise InvalidInput(
            f"This homework has level {quoted(before.level)} and seed {before.seed}. --add keeps both."
        )
    return before


@_suggest_the_column_option()
def grade(arguments: argparse.Namespace) -> None:
    """Print the marks as CSV and the remarks on standard error, and write each file that -o names."""
    reduce_garbage_collection()
    outputs = [_checked_output(Path(output), arguments) for output in arguments.output]
    homework = folder.homework_at(Path(arguments.folder))
    chosen = ChosenHeadings(
        arguments.student_column, arguments.partition_column, arguments.neighborhood_column
    )
    table = answer_table(read_input(arguments), chosen, arguments.encoding)
    marks = marks_for(homework, answers_in(table, chosen))
    progress = ProgressPrinter()
    # A terminal or a pipe wants neither the byte order mark nor the line ends that Excel needs.
    print(marks.csv().removeprefix("\ufeff").replace("\r\n", "\n"), end="", flush=True)
    print_messages(*table.notes, *marks.remarks, marks.summary())
    for output in outputs:
        if output.suffix.lower() == ".pdf":
            data, notice = printing.feedback_pdf(marks, progress)
        else:
            data = marks.csv().encode()
            notice = ""
        write_file(output, data)
        print_messages(f"wrote {output}", notice)


def _checked_output(output: Path, arguments: argparse.Namespace) -> Path:
    """Return the path, unless its suffix is unknown or it would overwrite the answers or the homework."""
    if output.suffix.lower() not in (".pdf", ".csv"):
        raise InvalidInput(
            f"-o writes the feedback as .pdf or the marks as .csv, and not {quoted(output.name)}."
        )
    homework_path = Path(arguments.folder)
    homework_folder = homework_path if homework_path.is_dir() else homework_path.parent
    protected = [Path(arguments.file), *(homework_folder / name for name in folder.FILE_NAMES)]
    if output.exists() and any(path.exists() and output.samefile(path) for path in protected):
        raise InvalidInput(f"{output} holds the answers or the homework. Choose another name.")
    return output
