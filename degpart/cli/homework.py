"""degpart homework and degpart grade"""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..core.errors import InvalidInput
from ..export.atomic_write import write_file
from ..graphs.collector import settle_the_heap
from ..graphs.wording import quoted
from ..learn.homework import folder, printing
from ..learn.homework.answers import Headings, answer_table, answers_in
from ..learn.homework.assignment import Homework
from ..learn.homework.marking import marks_for
from ..learn.homework.people import ColumnNotFound
from ..learn.homework.roster import numbered, roster_in, roster_table
from ..learn.homework.setting import remarks_on, set_for
from .arguments import read_input
from .stderr import ProgressPrinter, print_messages


@contextmanager
def _suggest_the_column_option() -> Iterator[None]:
    try:
        yield
    except ColumnNotFound as error:
        raise InvalidInput(f"{str(error)[:-1]}, with --{error.subject}-column.") from None


@_suggest_the_column_option()
def set_homework(arguments: argparse.Namespace) -> None:
    if (arguments.file is None) == (arguments.students is None):
        raise InvalidInput("Give either a roster, or --students with their number.")
    if arguments.file is None:
        roster = numbered(arguments.students)
    else:
        table = roster_table(read_input(arguments), arguments.student_column, arguments.encoding)
        roster = roster_in(table, arguments.student_column)
    settle_the_heap()
    output, progress = Path(arguments.output), ProgressPrinter()
    before = _starting_homework(output, arguments)
    folder.prepare_folder(output, may_overwrite=arguments.add or arguments.overwrite)
    print_messages(*roster.notes)
    homework = set_for(roster.people, before, progress)
    (files := folder.Files.of(homework, progress)).write(output)
    print_messages(*remarks_on(homework, before), files.notice)
    print_messages(f"wrote {', '.join(folder.FILE_NAMES)} to {output}")


def _starting_homework(output: Path, arguments: argparse.Namespace) -> Homework:
    asked = {name: value for name in ("level", "seed") if (value := getattr(arguments, name)) is not None}
    if not arguments.add:
        return Homework([], **asked)
    before = folder.homework_at(output)
    if before._replace(**asked) != before:
        raise InvalidInput(
            f"This homework has level {quoted(before.level)} and seed {before.seed}. --add keeps both."
        )
    return before


@_suggest_the_column_option()
def grade(arguments: argparse.Namespace) -> None:
    settle_the_heap()
    outputs = [_checked_output(Path(output), arguments) for output in arguments.output]
    homework = folder.homework_at(Path(arguments.folder))
    chosen = Headings(arguments.student_column, arguments.partition_column, arguments.neighborhood_column)
    table = answer_table(read_input(arguments), chosen, arguments.encoding)
    marks, progress = marks_for(homework, answers_in(table, chosen)), ProgressPrinter()
    print(marks.csv().removeprefix("\ufeff").replace("\r\n", "\n"), end="", flush=True)
    print_messages(*table.notes, *marks.remarks, marks.summary())
    for output in outputs:
        is_pdf = output.suffix.lower() == ".pdf"
        data, notice = printing.feedback(marks, progress) if is_pdf else (marks.csv().encode(), "")
        write_file(output, data)
        print_messages(f"wrote {output}", notice)


def _checked_output(output: Path, arguments: argparse.Namespace) -> Path:
    if output.suffix.lower() not in (".pdf", ".csv"):
        raise InvalidInput(
            f"-o writes the feedback as .pdf or the marks as .csv, and not {quoted(output.name)}."
        )
    home = Path(arguments.folder)
    kept = [
        Path(arguments.file),
        *((home if home.is_dir() else home.parent) / name for name in folder.FILE_NAMES),
    ]
    if output.exists() and any(own.exists() and output.samefile(own) for own in kept):
        raise InvalidInput(f"{output} holds the answers or the homework. Choose another name.")
    return output
